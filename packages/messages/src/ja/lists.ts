// The items are names in Latin letters, which need the spaces that `Intl.ListFormat` leaves out.

const joined = (conjunction: string) => (items: readonly string[]) =>
  items.length > 1 ? `${items.slice(0, -1).join('、')} ${conjunction} ${items.at(-1)}` : (items[0] ?? '');

export const and = joined('と');

export const or = joined('または');
