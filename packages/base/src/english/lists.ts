/** Joins texts as English does: `a, b or c`. */
const joined = (conjunction: string) => (items: readonly string[]) =>
  items.length > 1 ? `${items.slice(0, -1).join(', ')} ${conjunction} ${items.at(-1)}` : (items[0] ?? '');

export const or = /* @__PURE__ */ joined('or');

export const and = /* @__PURE__ */ joined('and');
