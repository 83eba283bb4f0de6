const LONGEST_ECHO = 120;
const LONGEST_LIST = 30;

/** Spells out whatever could move the cursor, restyle the terminal or reorder the text around it. */
export function printable(text: string): string {
  return text.replace(
    // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being escaped
    /[\0-\x1f\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ud800-\udfff]/gu,
    (character) =>
      character < ' '
        ? JSON.stringify(character).slice(1, -1)
        : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Cuts out the middle of a long text: the end of a path often says the most. */
export function shorten(text: string, longest = LONGEST_ECHO): string {
  return text.length > longest ? `${text.slice(0, longest - 40)}...${text.slice(-37)}` : text;
}

/** Puts a user's text in quotes for a message: escaped, and cut when long. */
export function quote(text: string): string {
  return `'${printable(shorten(text))}'`;
}

/** Joins items as `a, b or c`, or with commas alone. A long list ends in a count. */
export function enumerate<T>(items: readonly T[], show: (item: T) => string, conjunction?: 'and' | 'or'): string {
  const shown = items.slice(0, LONGEST_LIST).map((item) => show(item));
  if (items.length > LONGEST_LIST) shown.push(`${items.length - LONGEST_LIST} more`);
  const last = shown.pop() ?? '';
  return shown.length ? `${shown.join(', ')}${conjunction ? ` ${conjunction}` : ','} ${last}` : last;
}

/** The source of a regular expression that matches `text` as it stands. */
export const escapeRegExp = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** For a pattern with classes such as `\p{L}`. V8 builds those of a literal as it loads the file, which takes a millisecond of every start. */
export const unicodePattern = (source: string, flags = ''): RegExp => new RegExp(source, `u${flags}`);
