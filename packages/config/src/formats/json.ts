import { echo, type Message, quote, sayOfContent, sayOfJson } from '@argloom/base';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { FileError } from '../files/file-error';
import { checkSize, type Member, numberScalar, stringScalar, type Tree } from '../files/tree';
import { escapedPathIn, singleBackslashes } from './backslashes';

const expected = (mark: string) => sayOfJson('jsonMarkExpected', { mark: quote(mark) });

/** Our wording for each of the scanner's errors. */
const syntaxErrors = (): Record<string, Message | undefined> => ({
  InvalidSymbol: sayOfJson('jsonUnquoted'),
  InvalidNumberFormat: sayOfJson('jsonBadNumber'),
  PropertyNameExpected: sayOfJson('jsonKeyExpected'),
  ValueExpected: sayOfJson('jsonValueExpected'),
  ColonExpected: expected(':'),
  CommaExpected: expected(','),
  CloseBraceExpected: expected('}'),
  CloseBracketExpected: expected(']'),
  EndOfFileExpected: sayOfJson('jsonAfterEnd'),
  UnexpectedEndOfComment: sayOfJson('jsonOpenComment'),
  UnexpectedEndOfString: sayOfJson('jsonOpenString'),
  UnexpectedEndOfNumber: sayOfJson('jsonBadNumber'),
  InvalidUnicode: sayOfJson('jsonBadUnicode'),
  InvalidEscapeCharacter: sayOfJson('jsonBadEscape'),
  InvalidCharacter: sayOfJson('jsonControlCharacter'),
});

/** A table or an array whose end has not been reached. */
interface Open {
  readonly offset: number;
  readonly line: number;
  /** The lines of a table's keys so far. */
  lines?: Map<string, number>;
  key: string;
}

interface JsonOptions {
  /** The keys that lead to the program's table. Elsewhere a key may repeat, as `"//"` does in many a package.json. */
  readonly section: readonly string[];
  /** Goes with a syntax error. */
  readonly tip: Message | undefined;
}

/**
 * A table or an array inside the file. It is taken apart only when its parts are asked for: `json()` needs just the
 * source, and a tree takes many times the memory of its text.
 */
class Nested {
  constructor(
    readonly kind: 'table' | 'array',
    readonly source: string,
    private readonly line: number,
  ) {}

  get members(): Member[] {
    return readLevel(this.source, this.line).parts;
  }

  get items(): Tree[] {
    return this.members.map(({ value }) => value);
  }
}

function literalOf(value: unknown, written: string): Tree {
  if (typeof value === 'number') return numberScalar(value, written);
  if (typeof value === 'boolean') return { ...stringScalar(written), value };
  return value === null ? { kind: 'null' } : stringScalar(String(value));
}

/**
 * Reads a text that starts on `firstLine`, and keeps its value and the parts directly inside that. The file's rules are
 * checked at every depth, if `options` are given. A piece of a file that has passed them needs none.
 */
function readLevel(text: string, firstLine: number, options?: JsonOptions): { whole: Tree; parts: Member[] } {
  let whole: Tree = { kind: 'null' };
  const parts: Member[] = [];
  const open: Open[] = [];
  let values = 0;
  const isOurs = () => options?.section.every((key, depth) => (open[depth]?.key ?? key) === key);
  const keep = (value: Tree) => {
    const [parent] = open;
    if (parent) parts.push({ key: parent.key, line: parent.lines?.get(parent.key), value });
    else whole = value;
  };
  const begin = (offset: number, _length: number, row: number) => {
    const line = firstLine + row;
    checkSize(++values, open.push({ offset, line, key: '' }), line);
  };
  const end = (kind: 'table' | 'array') => (last: number) => {
    const { offset, line } = open.pop() as Open;
    if (open.length < 2) keep(new Nested(kind, text.slice(offset, last + 1), line));
  };
  visit(
    text,
    {
      onObjectBegin: begin,
      onArrayBegin: begin,
      onObjectEnd: end('table'),
      onArrayEnd: end('array'),
      onObjectProperty(key, _offset, _length, row) {
        const line = firstLine + row;
        const parent = open.at(-1) as Open;
        parent.lines ??= new Map();
        const earlier = parent.lines.get(key);
        parent.key = key;
        if (earlier && isOurs())
          throw new FileError(sayOfContent('keyTwice', { key: echo(key), line: earlier }), { line });
        parent.lines.set(key, line);
      },
      onLiteralValue(value: unknown, offset, length, row) {
        checkSize(++values, 0);
        const written = text.slice(offset, offset + length);
        if (escapedPathIn(written) && isOurs()) throw singleBackslashes(firstLine + row);
        if (open.length < 2) keep(literalOf(value, written));
      },
      onError(code, _offset, _length, row) {
        const reason = syntaxErrors()[printParseErrorCode(code)] ?? sayOfJson('jsonUnexpected');
        throw new FileError(sayOfJson('invalidJsonFile', { reason }), { line: firstLine + row, tip: options?.tip });
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return { whole, parts };
}

/** Reads JSON with comments and trailing commas. Unlike `JSON.parse`, it keeps lines, every digit and repeated keys. */
export function parseJson(text: string, options: JsonOptions): Tree {
  const { whole, parts } = readLevel(text, 1, options);
  return whole.kind === 'table' ? { kind: 'table', members: parts } : whole;
}
