packages:
  - packages/*
  - examples/*
  - examples/integrity/libraries/*
  - bench
