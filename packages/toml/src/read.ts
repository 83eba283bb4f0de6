import { type Message, sayOfToml } from '@argloom/base';
import {
  checkSize,
  escapedScalar,
  FileError,
  type Items,
  numberScalar,
  stringScalar,
  type Table,
  type Tree,
} from '@argloom/config/formats/format';
import { type AST, parseTOML } from 'toml-eslint-parser';
import { checkTomlSize } from './size';

/** A table's key or an array's index. */
type Step = string | number;

interface Walk {
  readonly text: string;
  /** What each table holds so far, as later headers and dotted keys come back to it. */
  readonly children: Map<Tree, Map<Step, Tree>>;
  values: number;
}

const emptyTable = (): Table => ({ kind: 'table', members: [] });

function toScalar(node: AST.TOMLValue, text: string): Tree {
  const written = text.slice(...node.range);
  if (node.kind === 'integer') return numberScalar(node.bigint, written);
  if (node.kind === 'float') return numberScalar(node.value, written);
  if (node.kind === 'boolean') return { kind: 'scalar', text: written, written, value: node.value };
  if (node.kind !== 'string') return stringScalar(written);
  if (node.style === 'literal') return stringScalar(node.value);
  return escapedScalar(node.value, written.replace(/^"""\n?/, '"'), node.loc.start.line);
}

/** Puts `leaf` at the end of a path, unless it is there, and returns what is. The parser has refused every clash. */
function place(walk: Walk, root: Table, path: readonly Step[], leaf: Tree, line: number): Tree {
  return path.reduce((parent: Tree, step, at) => {
    const children = walk.children.get(parent) ?? new Map<Step, Tree>();
    const known = children.get(step);
    if (known) return known;
    const next = path[at + 1];
    const between: Table | Items = typeof next === 'number' ? { kind: 'array', items: [] } : emptyTable();
    const value = next === undefined ? leaf : between;
    if (parent.kind === 'array') parent.items.push(value);
    if (parent.kind === 'table') parent.members.push({ key: String(step), line, value });
    walk.children.set(parent, children.set(step, value));
    return value;
  }, root);
}

function fill(walk: Walk, table: Table, pairs: readonly AST.TOMLKeyValue[], depth: number): Table {
  for (const { key, value, loc } of pairs) {
    const path = key.keys.map((part) => (part.type === 'TOMLBare' ? part.name : part.value));
    place(walk, table, path, convert(walk, value, depth + path.length - 1), loc.start.line);
  }
  return table;
}

function convert(walk: Walk, node: AST.TOMLContentNode, depth: number): Tree {
  checkSize(++walk.values, node.type === 'TOMLValue' ? depth : depth + 1, node.loc.start.line);
  if (node.type === 'TOMLValue') return toScalar(node, walk.text);
  if (node.type === 'TOMLInlineTable') return fill(walk, emptyTable(), node.body, depth + 1);
  return { kind: 'array', items: node.elements.map((item) => convert(walk, item, depth + 1)) };
}

/** What to write in place of a value that another format would take. The parser only calls it unexpected. */
function tipFor(line: string): Message | undefined {
  const [, value = ''] = /^[\w.\- \t]+=[ \t]*(.*)/.exec(line) ?? [];
  if (/^[“„‘]/.test(value)) return sayOfToml('tomlStraightQuotesTip');
  if (/^(true|false|yes|no|on|off)[ \t]*(#|$)/i.test(value) && !/^(true|false)/.test(value))
    return sayOfToml('tomlBooleanTip');
  return /^(?!(true|false|inf|nan)\b)[\p{L}/~.]/u.test(value) ? sayOfToml('tomlQuoteTextTip') : undefined;
}

function parse(text: string): AST.TOMLProgram {
  try {
    return parseTOML(text);
  } catch (error) {
    const { message = '', lineNumber: line = 0 }: { message?: string; lineNumber?: number } = Object(error);
    // The depth has been checked, so the stack overflowed where the parser passes each letter of a value as an argument.
    if (/call stack/i.test(message)) throw new FileError(sayOfToml('tomlTooLong'), { code: 'limit' });
    const tip = message.startsWith('Unexpected') ? tipFor(text.split('\n')[line - 1] ?? '') : undefined;
    throw tip ? new FileError(sayOfToml('tomlBadValue'), { line, tip }) : error;
  }
}

export function readToml(text: string): Tree {
  checkTomlSize(text);
  const walk: Walk = { text, children: new Map(), values: 0 };
  const root = emptyTable();
  for (const node of parse(text).body[0].body) {
    if (node.type === 'TOMLKeyValue') {
      fill(walk, root, [node], 1);
      continue;
    }
    const { resolvedKey, body, loc } = node;
    checkSize(++walk.values, resolvedKey.length + 1, loc.start.line);
    const table = place(walk, root, resolvedKey, emptyTable(), loc.start.line) as Table;
    fill(walk, table, body, resolvedKey.length + 1);
  }
  return root;
}
