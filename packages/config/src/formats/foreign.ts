import { type Eventually, isPromise, maskQuoted, sayOfContent } from '@argloom/base';
import { FileError } from '../files/file-error';
import { tagOf } from '../files/options';
import { lineAt } from '../files/read-text';
import { checkSize, numberScalar, type Scalar, stringScalar, type Tree, tooDeep, unknownTag } from '../files/tree';
import { escapedPathIn, singleBackslashes } from './backslashes';
import { type Parser, readerOf } from './format';
import { type Spellings, spellingsIn } from './spellings';

/** The characters that YAML or TOML makes of a backslash before these. */
const ESCAPED = { letters: '\\0abtnvfreNLP', characters: '\\\0\x07\b\t\n\v\f\r\x1b\x85\u2028\u2029' };
const ANY_ESCAPED = new RegExp(`[\\${ESCAPED.characters}]`, 'g');

/** Refuses a text that a parser found in `file`, if the file writes it as a Windows path whose backslash was eaten. */
function checkBackslashes(value: string, file: string): void {
  const written = value.replace(ANY_ESCAPED, (one) => `\\${ESCAPED.letters[ESCAPED.characters.indexOf(one)]}`);
  const start = escapedPathIn(`"${written}`);
  const offset = start ? file.indexOf(start) : -1;
  if (offset >= 0) throw singleBackslashes(lineAt(file, offset));
}

function dateScalar(value: Date, candidates: readonly string[], spellings: Spellings): Scalar {
  // A TOML date overrides `toISOString` to stay a plain day or a local time.
  const iso = Number.isNaN(value.getTime()) ? String(value) : value.toISOString().replace('.000', '');
  const written = candidates.length > 1 ? undefined : (candidates[0] ?? (spellings.has(iso) ? iso : undefined));
  // A day alone stays one, so that the `zone` of `date()` applies to it.
  const isDay = iso === `${written}T00:00:00Z`;
  // A parser may have rolled 30 February over into March. Its spelling is passed on, for `date()` to refuse.
  const impossible = candidates.find((word) => {
    const [day] = /^\d{4}-\d\d-\d\d/.exec(word) ?? [];
    return day && !new Date(day).toJSON()?.startsWith(day);
  });
  return { kind: 'scalar', text: impossible ?? (isDay ? iso.slice(0, 10) : iso), written };
}

function toScalar(value: unknown, key: string, spellings: Spellings): Scalar {
  if (isDate(value)) return dateScalar(value, spellings.of(value, key), spellings);
  if (typeof value !== 'number' && typeof value !== 'bigint' && typeof value !== 'boolean')
    return stringScalar(String(value));
  const [first, second] = spellings.of(value, key);
  const isRounded = typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
  const written = second ? undefined : (first ?? (isRounded ? undefined : String(value)));
  if (typeof value === 'boolean') return { kind: 'scalar', text: String(value), written, value };
  return { ...numberScalar(value, written), isComputed: !first };
}

const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';

/** The keys whose whole value is a YAML tag, with its offset. A parser may make the empty text of `password: !abc`. */
const bareTagsIn = (text: string) =>
  new Map(
    Array.from(text.matchAll(/^[ \t]*([\w.-]+): +![^\s!]\S*(?: +#.*| *)$/gm), (match) => [match[1], match.index]),
  );

const isList = (value: unknown): value is Iterable<unknown> => Array.isArray(value) || tagOf(value) === 'Set';
const isMap = (value: unknown): value is Map<unknown, unknown> => tagOf(value) === 'Map';
const isNested = (value: unknown): value is object => isList(value) || isMap(value) || tagOf(value) === 'Object';

/** Checks the limits before anything is made of the data, which takes many times its memory. */
function checkData(data: unknown): void {
  let values = 0;
  const visit = (value: unknown, depth: number): void => {
    checkSize(++values, depth);
    if (typeof value !== 'object' || !isNested(value)) return;
    checkSize(values, depth + 1);
    for (const part of isList(value) ? value : isMap(value) ? value.values() : Object.values(value))
      visit(part, depth + 1);
  };
  visit(data, 0);
}

function toTree(data: unknown, text: string): Tree {
  checkData(data);
  const spellings = spellingsIn(text);
  const bareTags = bareTagsIn(text);
  const convert = (value: unknown, under: string): Tree => {
    if (value === null || value === undefined) return { kind: 'null' };
    const tagAt = value === '' ? bareTags.get(under) : undefined;
    if (tagAt !== undefined) throw unknownTag(lineAt(text, tagAt));
    if (ArrayBuffer.isView(value)) throw new FileError(sayOfContent('binaryValue'));
    if (typeof value === 'string') checkBackslashes(value, text);
    if (!isNested(value)) return toScalar(value, under, spellings);
    if (isList(value)) return { kind: 'array', items: Array.from(value, (item) => convert(item, '')) };
    const entries = isMap(value) ? [...value] : Object.entries(value);
    const members = entries.map(([key, member]) => {
      const [first = String(key), second] = spellings.ofKey(String(key));
      return {
        key: second ? String(key) : first,
        isKeyAmbiguous: !!second,
        line: undefined,
        value: convert(member, String(key)),
      };
    });
    return { kind: 'table', members };
  };
  return convert(data, '');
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
  return new FileError(causeIn(message, text, hasSecrets), { line });
}

function causeIn(message: string, text: string, hasSecrets: boolean): string {
  // After its first line, a parser's message quotes the file.
  const [first = ''] = message.slice(0, 300).split('\n', 1);
  const cause = first.replace(/( at line \d+, column \d+)?:?$/, '');
  // The first line too may quote a piece of the file, which could be a secret.
  return hasSecrets ? maskQuoted(text, cause) : cause;
}

/** Calls a parser, and masks the warnings that it sends to the process meanwhile, as those of `yaml` quote the file. */
function parseMasked(parser: Parser, text: string): unknown {
  const { emitWarning } = process;
  Reflect.set(process, 'emitWarning', (warning: string | Error, ...details: unknown[]) => {
    const [message, rest] = typeof warning === 'string' ? [warning, details] : [warning.message, [warning.name]];
    Reflect.apply(emitWarning, process, [causeIn(message, text, true), ...rest]);
  });
  try {
    return parser(text);
  } finally {
    Reflect.set(process, 'emitWarning', emitWarning);
  }
}

/** Reads a file with a parser that the program supplied. */
export function parseForeign(text: string, parser: Parser, hasSecrets: boolean): Eventually<Tree> {
  const read = readerOf(parser);
  let data: unknown;
  try {
    if (read) return read(text);
    if (text.trim()) data = hasSecrets ? parseMasked(parser, text) : parser(text);
  } catch (error) {
    // A reader's own refusals are of its bundle's copy of the class, so `instanceof` would miss them.
    const { reason = '', details }: Partial<FileError> = Object(error);
    throw read && details ? new FileError(reason, details) : explain(error, text, hasSecrets);
  }
  if (!isPromise(data)) return toTree(data, text);
  return data.then(
    (arrived) => toTree(arrived, text),
    (error) => {
      throw explain(error, text, hasSecrets);
    },
  );
}
