import { FileError } from './file-error';
import { checkSize, numberScalar, type Scalar, stringScalar, type Tree } from './tree';

/** Turns a file's text into plain data, as the `parse` of a YAML or TOML package does. */
export type Parser = (text: string) => unknown;

/** Strings in quotes and comments, which hold no typed value, or else a run of characters that may be one. */
const TOKEN = /"[^"\n]*"|'[^'\n]*'|#.*|\d{4}-\d\d-\d\d(?:[Tt ]\d\d:[\d:.]+(?:[Zz]|[+-][\d:]+)?)?|[\w.+-]+/g;

function meaningOf(token: string): string | undefined {
  if (/^(true|false)$/i.test(token)) return token.toLowerCase();
  if (/^\d{4}-\d\d-/.test(token)) return `date ${Date.parse(token)}`;
  const number = /^[+-]?\.?\d/.test(token) ? Number(token.replaceAll('_', '')) : Number.NaN;
  return Number.isNaN(number) ? undefined : `number ${number}`;
}

/**
 * A parser has typed its values already, and `007` or `1.10` would reach a text option as 7 or 1.1. This finds
 * how the file spells each value: `null` where it is spelled in more than one way.
 */
function spellingsIn(text: string): Map<string, string | null> {
  const spellings = new Map<string, string | null>();
  for (const [token] of text.matchAll(TOKEN)) {
    const meaning = meaningOf(token);
    if (meaning) spellings.set(meaning, spellings.has(meaning) && spellings.get(meaning) !== token ? null : token);
  }
  return spellings;
}

function toScalar(value: unknown, spellings: ReadonlyMap<string, string | null>): Scalar {
  const spelled = (meaning: string, otherwise: string | undefined) => {
    const spelling = spellings.get(meaning);
    return spelling === undefined ? otherwise : (spelling ?? undefined);
  };
  if (typeof value === 'number') {
    return numberScalar(
      value,
      spelled(`number ${value}`, Math.abs(value) <= Number.MAX_SAFE_INTEGER ? String(value) : undefined),
    );
  }
  if (typeof value === 'boolean')
    return { kind: 'scalar', text: String(value), written: spelled(String(value), String(value)) };
  if (!isDate(value)) return stringScalar(String(value));
  // A TOML date overrides `toISOString` to stay a plain day or a local time.
  const text = Number.isNaN(value.getTime()) ? String(value) : value.toISOString().replace('.000', '');
  return { kind: 'scalar', text, written: spelled(`date ${value.getTime()}`, text) };
}

const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);
const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';

function toTree(data: unknown, text: string): Tree {
  const spellings = spellingsIn(text);
  let values = 0;
  const convert = (value: unknown, depth: number): Tree => {
    const isMap = tagOf(value) === 'Map';
    const isList = Array.isArray(value) || tagOf(value) === 'Set';
    const isNested = isMap || isList || tagOf(value) === 'Object';
    checkSize(++values, isNested ? depth + 1 : depth);
    if (value === null || value === undefined) return { kind: 'null' };
    if (!isNested) return toScalar(value, spellings);
    if (isList)
      return { kind: 'array', items: Array.from(value as Iterable<unknown>, (item) => convert(item, depth + 1)) };
    const entries = isMap ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
    const members = entries.map(([key, member]) => ({
      key: String(key),
      line: undefined,
      value: convert(member, depth + 1),
    }));
    return { kind: 'table', members };
  };
  return convert(data, 0);
}

/** Where the common parsers put the line of an error. */
interface ParserError {
  message?: string;
  line?: number;
  linePos?: readonly { line: number }[];
  mark?: { line: number };
}

function explain(thrown: unknown, text: string, hasSecrets: boolean): FileError {
  const { message = String(thrown), line, linePos, mark }: ParserError = Object(thrown);
  if (/call stack|excessively nested/i.test(message))
    return new FileError('nested deeper than the limit of 32', { code: 'limit' });
  // After its first line, a parser's message quotes the file.
  const [first = ''] = message.slice(0, 300).split('\n', 1);
  const cause = first.replace(/( at line \d+, column \d+)?:?$/, '');
  // Even the first may name what it stumbled on, after a colon or in quotes.
  const masked = cause.replace(/(?<=: |["'])[^"']+/g, (part) =>
    part.length > 2 && text.includes(part.slice(0, 8)) ? '***' : part,
  );
  return new FileError(hasSecrets ? masked : cause, { line: linePos?.[0]?.line ?? line ?? (mark && mark.line + 1) });
}

/** Reads a file with a parser that the program supplied. */
export function parseForeign(text: string, parser: Parser, hasSecrets: boolean): Tree {
  let data: unknown;
  try {
    data = text.trim() ? parser(text) : undefined;
  } catch (error) {
    throw explain(error, text, hasSecrets);
  }
  return toTree(data, text);
}
