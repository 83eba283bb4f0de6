const joined = (type: Intl.ListFormatType) => (items: readonly string[]) =>
  new Intl.ListFormat('de', { type }).format(items);

export const and = joined('conjunction');

export const or = joined('disjunction');
