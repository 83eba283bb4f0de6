max-length: 72
