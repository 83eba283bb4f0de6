import { maskQuoted } from '@argloom/base';
import { FileError } from './file-error';
import { type Parser, readerOf } from './format';
import { lineAt } from './read-text';
import { type Spellings, spellingsIn } from './spellings';
import {
  checkSize,
  numberScalar,
  type Scalar,
  singleBackslashes,
  stringScalar,
  type Tree,
  tooDeep,
  unknownTag,
} from './tree';

function dateScalar(value: Date, candidates: readonly string[], text: string): Scalar {
  // A TOML date overrides `toISOString` to stay a plain day or a local time.
  const iso = Number.isNaN(value.getTime()) ? String(value) : value.toISOString().replace('.000', '');
  const written = candidates.length > 1 ? undefined : (candidates[0] ?? (text.includes(iso) ? iso : undefined));
  // A parser may have rolled 30 February over into March. Its spelling is passed on, for `date()` to refuse.
  const impossible = candidates.find((word) => {
    const [day] = /^\d{4}-\d\d-\d\d/.exec(word) ?? [];
    return day && !new Date(day).toJSON()?.startsWith(day);
  });
  return { kind: 'scalar', text: impossible ?? iso, written };
}

function toScalar(value: unknown, key: string, spellings: Spellings, text: string): Scalar {
  if (isDate(value)) return dateScalar(value, spellings.of(value, key), text);
  if (typeof value !== 'number' && typeof value !== 'bigint' && typeof value !== 'boolean')
    return stringScalar(String(value));
  const [first, second] = spellings.of(value, key);
  const isRounded = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  const written = second ? undefined : (first ?? (isRounded ? undefined : String(value)));
  if (typeof value === 'boolean') return { kind: 'scalar', text: String(value), written, value };
  return { ...numberScalar(value, written), isComputed: !first };
}

/** The characters that a backslash makes of these letters, in YAML or TOML. */
const ESCAPED = { letters: '0abtnvfreNLP', characters: '\0\x07\b\t\n\v\f\r\x1b\x85\u2028\u2029' };

/** Refuses a text that the parser made of a Windows path, by reading its first backslash as an escape. */
function checkPath(value: string, text: string): void {
  const [start] = /^([A-Za-z]:|\.\.?|\\[\w.-]+)/.exec(value) ?? [];
  if (!start) return;
  const letter = ESCAPED.letters[ESCAPED.characters.indexOf(value[start.length] ?? '-')];
  if (!letter) return;
  const at = text.indexOf(`"${start.replace('\\', '\\\\')}\\${letter}`);
  if (at >= 0) throw singleBackslashes(lineAt(text, at));
}

const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);
const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';

/** The keys whose whole value is a YAML tag, with its offset. A parser may make the empty text of `password: !abc`. */
const bareTagsIn = (text: string) =>
  new Map(
    Array.from(text.matchAll(/^[ \t]*([\w.-]+): +![^\s!]\S*(?: +#.*| *)$/gm), (match) => [match[1], match.index]),
  );

function toTree(data: unknown, text: string): Tree {
  const spellings = spellingsIn(text);
  const bareTags = bareTagsIn(text);
  let values = 0;
  const convert = (value: unknown, depth: number, under: string): Tree => {
    const isMap = tagOf(value) === 'Map';
    const isList = Array.isArray(value) || tagOf(value) === 'Set';
    const isNested = isMap || isList || tagOf(value) === 'Object';
    checkSize(++values, isNested ? depth + 1 : depth);
    if (value === null || value === undefined) return { kind: 'null' };
    const tagAt = value === '' ? bareTags.get(under) : undefined;
    if (tagAt !== undefined) throw unknownTag(lineAt(text, tagAt));
    if (ArrayBuffer.isView(value)) throw new FileError('binary data cannot be a value');
    if (typeof value === 'string') checkPath(value, text);
    if (!isNested) return toScalar(value, under, spellings, text);
    if (isList)
      return { kind: 'array', items: Array.from(value as Iterable<unknown>, (item) => convert(item, depth + 1, '')) };
    const entries = isMap ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
    const members = entries.map(([key, member]) => {
      const [first = String(key), second] = spellings.ofKey(String(key));
      return {
        key: second ? String(key) : first,
        isKeyInDoubt: !!second,
        line: undefined,
        value: convert(member, depth + 1, String(key)),
      };
    });
    return { kind: 'table', members };
  };
  return convert(data, 0, '');
}

/** Where the common parsers put the line of an error. */
interface ParserError {
  message?: string;
  line?: number;
  lineNumber?: number;
  linePos?: readonly { line: number }[];
  mark?: { line: number };
}

function explain(thrown: unknown, text: string, hasSecrets: boolean): FileError {
  const error: ParserError = Object(thrown);
  const { message = String(thrown) } = error;
  const line = error.linePos?.[0]?.line ?? error.line ?? error.lineNumber ?? (error.mark && error.mark.line + 1);
  if (
    /escape|hexadecimal|code point/i.test(message) &&
    /"([A-Za-z]:|\.\.?)\\\w/.test(text.split('\n')[(line ?? 0) - 1] ?? '')
  )
    return singleBackslashes(line);
  if (/call stack|excessively nested/i.test(message)) return tooDeep();
  // After its first line, a parser's message quotes the file.
  const [first = ''] = message.slice(0, 300).split('\n', 1);
  const cause = first.replace(/( at line \d+, column \d+)?:?$/, '');
  // The first line too may quote a piece of the file, which could be a secret.
  return new FileError(hasSecrets ? maskQuoted(text, cause) : cause, { line });
}

/** Reads a file with a parser that the program supplied. */
export function parseForeign(text: string, parser: Parser, hasSecrets: boolean): Tree {
  const read = readerOf(parser);
  let data: unknown;
  try {
    if (read) return read(text);
    data = text.trim() ? parser(text) : undefined;
  } catch (error) {
    // A reader's own refusals are of its bundle's copy of the class, so `instanceof` would miss them.
    const { message = '', details }: Partial<FileError> = Object(error);
    throw read && details ? new FileError(message, details) : explain(error, text, hasSecrets);
  }
  return toTree(data, text);
}
