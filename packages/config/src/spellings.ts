import { lineAt } from './read-text';
import { checkBackslashes } from './tree';

/** A string in quotes, a comment, a date, or a run of characters that may be a number or a boolean. */
const TOKEN =
  /(?<![\w"'])(?:"(?:[^"\\\n]|\\.){0,999}"|'[^'\n]{0,999}')|(?<!\S)#.*|\d{4}-\d\d-\d\d(?:[Tt ]\d\d:[\d:.]+(?:[Zz]|[+-][\d:]+)?)?|[\w.+-]+/g;

type Typed = number | boolean | Date;

/** How a YAML or TOML file spells what its parser has typed, since `007` or `1.10` must not reach a text as 7 or 1.1. */
export interface Spellings {
  /** `undefined` where the file spells the value in several ways, and `otherwise` where it does not seem to hold it. */
  of(value: Typed, key: string, otherwise: string | undefined): string | undefined;
  ofKey(key: string): string;
}

const meaningOf = (value: Typed) => (typeof value === 'object' ? `date ${value.getTime()}` : String(value));

function typedValue(token: string): Typed | undefined {
  if (/^(true|false)$/i.test(token)) return token.toLowerCase() === 'true';
  // Parsers keep a time without an offset as if it were UTC.
  if (/^\d{4}-\d\d-\d\d/.test(token))
    return new Date(/:[\d.]+$/.test(token) && !/[+-]\d+:\d+$/.test(token) ? `${token}Z` : token);
  const number = /^[+-]?\.?\d/.test(token) ? Number(token.replaceAll('_', '')) : Number.NaN;
  return Number.isNaN(number) ? undefined : number;
}

export function spellingsIn(text: string): Spellings {
  // Each spelling is filed under its parsed value (`7`), and under the token before it plus that value (`port 7`). A
  // spelling that is itself a key is filed as `: 7`. `null` marks a value that is spelled in several ways.
  const found = new Map<string, string | null>();
  const note = (name: string, token: string) =>
    found.set(name, found.has(name) && found.get(name) !== token ? null : token);
  let previous = '';
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    checkBackslashes(token, () => lineAt(text, index));
    const value = typedValue(token);
    if (value !== undefined && text[index + token.length] === ':') note(`: ${meaningOf(value)}`, token);
    else if (value !== undefined) {
      note(meaningOf(value), token);
      note(`${previous} ${meaningOf(value)}`, token);
    }
    previous = token;
  }
  return {
    of(value, key, otherwise) {
      const own = `${key} ${meaningOf(value)}`;
      const spelling = found.get(found.has(own) ? own : meaningOf(value));
      return spelling === undefined ? otherwise : (spelling ?? undefined);
    },
    ofKey: (key) => found.get(`: ${key}`) ?? key,
  };
}
