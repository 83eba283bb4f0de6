import { maskQuoted } from '@argloom/base';
import { FileError } from './file-error';
import { type Spellings, spellingsIn } from './spellings';
import { checkSize, numberScalar, type Scalar, stringScalar, type Tree, tooDeep } from './tree';

/** Turns a file's text into plain data, as the `parse` of a YAML or TOML package does. */
export type Parser = (text: string) => unknown;

function toScalar(value: unknown, key: string, spellings: Spellings): Scalar {
  if (typeof value === 'number') {
    const isExact = Math.abs(value) <= Number.MAX_SAFE_INTEGER;
    return numberScalar(value, spellings.of(value, key, isExact ? String(value) : undefined));
  }
  if (typeof value === 'boolean')
    return { kind: 'scalar', text: String(value), written: spellings.of(value, key, String(value)) };
  if (!isDate(value)) return stringScalar(String(value));
  // A TOML date overrides `toISOString` to stay a plain day or a local time.
  const iso = Number.isNaN(value.getTime()) ? String(value) : value.toISOString().replace('.000', '');
  // The spelling comes first, as a parser may have rolled 30 February over into March.
  const written = spellings.of(value, key, iso);
  return { kind: 'scalar', text: written ?? iso, written };
}

const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1);
const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';

function toTree(data: unknown, text: string): Tree {
  const spellings = spellingsIn(text);
  let values = 0;
  const convert = (value: unknown, depth: number, under: string): Tree => {
    const isMap = tagOf(value) === 'Map';
    const isList = Array.isArray(value) || tagOf(value) === 'Set';
    const isNested = isMap || isList || tagOf(value) === 'Object';
    checkSize(++values, isNested ? depth + 1 : depth);
    if (value === null || value === undefined) return { kind: 'null' };
    if (!isNested) return toScalar(value, under, spellings);
    if (isList)
      return { kind: 'array', items: Array.from(value as Iterable<unknown>, (item) => convert(item, depth + 1, '')) };
    const entries = isMap ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
    const members = entries.map(([key, member]) => ({
      key: spellings.ofKey(String(key)),
      line: undefined,
      value: convert(member, depth + 1, String(key)),
    }));
    return { kind: 'table', members };
  };
  return convert(data, 0, '');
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
  if (/call stack|excessively nested/i.test(message)) return tooDeep();
  // After its first line, a parser's message quotes the file.
  const [first = ''] = message.slice(0, 300).split('\n', 1);
  const cause = first.replace(/( at line \d+, column \d+)?:?$/, '');
  // The first line too may quote a piece of the file, which could be a secret.
  return new FileError(hasSecrets ? maskQuoted(text, cause) : cause, {
    line: linePos?.[0]?.line ?? line ?? (mark && mark.line + 1),
  });
}

/** Reads a file with a parser that the program supplied. */
export function parseForeign(text: string, parser: Parser, hasSecrets: boolean): Tree {
  const { emitWarning } = process;
  let data: unknown;
  // The yaml package drops an unknown tag such as `!abc` with only a warning, which prints the line and any secret on
  // it. Throwing the warning makes it an error instead.
  process.emitWarning = (warning) => {
    throw warning;
  };
  try {
    data = text.trim() ? parser(text) : undefined;
  } catch (error) {
    throw explain(error, text, hasSecrets);
  } finally {
    process.emitWarning = emitWarning;
  }
  return toTree(data, text);
}
