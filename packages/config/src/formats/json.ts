import { quote } from 'argloom';
import { printParseErrorCode, visit } from 'jsonc-parser';
import { FileError } from '../files/file-error';
import { checkSize, type Items, numberScalar, stringScalar, type Table, type Tree } from '../files/tree';
import { escapedScalar } from './backslashes';

const SYNTAX_ERRORS: Record<string, string | undefined> = {
  InvalidSymbol: 'unexpected text: keys and strings need double quotes',
  InvalidNumberFormat: 'a malformed number',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: "expected ':'",
  CommaExpected: "expected ','",
  CloseBraceExpected: "expected '}'",
  CloseBracketExpected: "expected ']'",
  EndOfFileExpected: 'unexpected text after the end',
  UnexpectedEndOfComment: 'a comment is not closed',
  UnexpectedEndOfString: 'a string is not closed',
  UnexpectedEndOfNumber: 'a malformed number',
  InvalidUnicode: 'a malformed \\u escape',
  InvalidEscapeCharacter: 'an unknown escape: write each backslash twice',
  InvalidCharacter: 'a control character in a string',
};

interface Open {
  readonly node: Table | Items;
  /** The lines of a table's keys so far. */
  readonly lines: Map<string, number>;
  key: string;
}

interface JsonOptions {
  /** The keys that lead to the program's table. Elsewhere a key may repeat, as `"//"` does in many a package.json. */
  readonly section: readonly string[];
  /** Goes with a syntax error. */
  readonly tip: string | undefined;
}

/** Reads JSON with comments and trailing commas. Unlike `JSON.parse`, it keeps lines, every digit and repeated keys. */
export function parseJson(text: string, { section, tip }: JsonOptions): Tree {
  let root: Tree = { kind: 'null' };
  let values = 0;
  const open: Open[] = [];
  const add = (value: Tree) => {
    const parent = open.at(-1);
    checkSize(++values, 0);
    if (!parent) root = value;
    else if (parent.node.kind === 'array') parent.node.items.push(value);
    else parent.node.members.push({ key: parent.key, line: parent.lines.get(parent.key), value });
  };
  const begin = (node: Table | Items, line: number) => {
    add(node);
    checkSize(values, open.push({ node, lines: new Map(), key: '' }), line + 1);
  };
  const isOurs = () => section.every((key, depth) => (open[depth]?.key ?? key) === key);
  const end = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({ kind: 'table', members: [] }, line),
      onArrayBegin: (_offset, _length, line) => begin({ kind: 'array', items: [] }, line),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty(key, _offset, _length, line) {
        const parent = open.at(-1) as Open;
        const earlier = parent.lines.get(key);
        parent.key = key;
        if (earlier && isOurs())
          throw new FileError(`the key ${quote(key)} is given twice, first on line ${earlier}`, { line: line + 1 });
        parent.lines.set(key, line + 1);
      },
      onLiteralValue(value: unknown, offset, length, line) {
        const written = text.slice(offset, offset + length);
        if (typeof value === 'number') add(numberScalar(value, written));
        else if (typeof value === 'boolean') add({ ...stringScalar(written), isJsonBoolean: true });
        else if (value === null) add({ kind: 'null' });
        else add(isOurs() ? escapedScalar(String(value), written, line + 1) : stringScalar(String(value)));
      },
      onError(code, _offset, _length, line) {
        throw new FileError(`not valid JSON: ${SYNTAX_ERRORS[printParseErrorCode(code)] ?? 'unexpected text'}`, {
          line: line + 1,
          tip,
        });
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return root;
}
