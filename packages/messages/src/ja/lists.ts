// The items are names in Latin letters, which need the spaces that `Intl.ListFormat` leaves out.

const JAPANESE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ー]/u;

/** A space sets Latin text apart, so none stands where the Japanese of a nested phrase meets that of the sentence. */
const attach = (left: string, right: string) => {
  if (left.endsWith(' ') && JAPANESE.test(left.slice(-2, -1)) && JAPANESE.test(right.charAt(0))) {
    return left.slice(0, -1) + right;
  }
  const isTight = right.startsWith(' ') && JAPANESE.test(left.slice(-1)) && JAPANESE.test(right.charAt(1));
  return left + (isTight ? right.slice(1) : right);
};

/** A template whose parameters may start or end with Japanese. */
export const phrase = (texts: TemplateStringsArray, ...values: readonly string[]) =>
  texts.reduce((whole, text, index) => attach(attach(whole, values[index - 1] ?? ''), text));

const joined = (conjunction: string) => (items: readonly string[]) =>
  items.length > 1 ? phrase`${items.slice(0, -1).join('、')} ${conjunction} ${items.at(-1) ?? ''}` : (items[0] ?? '');

export const and = joined('と');

export const or = joined('または');
