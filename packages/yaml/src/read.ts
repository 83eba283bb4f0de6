import { echo, sayOfContent, sayOfYaml } from '@argloom/base';
import {
  checkSize,
  FileError,
  type Member,
  MOST_BYTES,
  type Tree,
  tooDeep,
  unknownTag,
} from '@argloom/config/formats/format';
import {
  type Alias,
  isAlias,
  isMap,
  isNode,
  isPair,
  isScalar,
  isSeq,
  LineCounter,
  type Node,
  type Pair,
  parseDocument,
  type YAMLError,
} from 'yaml';
import { checkScalar, toScalar } from './scalars';
import { checkYamlSize } from './size';

/** A node with an anchor. Its aliases share its tree, but count towards the limits as if they were copies. */
interface Anchor {
  readonly node: Node;
  /** Absent while the node is still being read. */
  read?: { readonly tree: Tree; readonly values: number; readonly characters: number; readonly height: number };
}

interface Walk {
  readonly text: string;
  readonly lineOf: (node: unknown) => number;
  readonly anchors: Map<string, Anchor>;
  readonly aliased: Set<unknown>;
  /** How many anchors have been read. `anchors` holds only the last of each name. */
  anchorCount: number;
  values: number;
  characters: number;
  deepest: number;
}

function count(walk: Walk, added: { values: number; characters: number; depth: number }, line: number): void {
  walk.values += added.values;
  walk.characters += added.characters;
  walk.deepest = Math.max(walk.deepest, added.depth);
  checkSize(walk.values, added.depth, line);
  if (walk.characters > MOST_BYTES) throw new FileError(sayOfYaml('yamlAliasesTooLarge'), { code: 'limit', line });
}

function follow(walk: Walk, alias: Alias, depth: number): Tree {
  const line = walk.lineOf(alias);
  const anchor = walk.anchors.get(alias.source);
  if (!anchor) throw new FileError(sayOfYaml('yamlNoAnchor'), { line, tip: sayOfYaml('yamlNoAnchorTip') });
  if (!anchor.read) throw tooDeep(line);
  walk.aliased.add(anchor.node);
  count(walk, { ...anchor.read, depth: depth + anchor.read.height }, line);
  return anchor.read.tree;
}

function keyOf(walk: Walk, node: unknown, depth: number): string {
  const tree = convert(walk, node, depth);
  const key = isScalar(node) ? node.source : tree.kind === 'scalar' ? tree.written : undefined;
  if (key === undefined) throw new FileError(sayOfYaml('yamlComplexKey'), { line: walk.lineOf(node) });
  return key;
}

/** The members that `<<` brings in. Of several tables, the first wins. */
function mergedBy(value: Tree, line: number): Member[] {
  return (value.kind === 'array' ? value.items : [value]).flatMap((table) => {
    if (table.kind !== 'table') throw new FileError(sayOfYaml('yamlBadMerge'), { line });
    return table.members;
  });
}

function toTable(walk: Walk, pairs: readonly Pair[], depth: number): Tree {
  const members = new Map<string, Member>();
  const merged: Member[][] = [];
  for (const pair of pairs) {
    const line = walk.lineOf(pair.key);
    const key = keyOf(walk, pair.key, depth);
    const { anchorCount } = walk;
    const value = convert(walk, pair.value, depth);
    const earlier = members.get(key);
    if (key === '<<' && isScalar(pair.key) && pair.key.type === 'PLAIN') merged.push(mergedBy(value, line));
    else if (earlier)
      throw new FileError(sayOfContent('keyTwice', { key: echo(key), line: earlier.line ?? line }), { line });
    else {
      members.set(key, {
        key,
        line,
        value,
        holdsAnchor: walk.anchorCount > anchorCount,
        // The aliases come later in the file.
        get isReused() {
          return walk.aliased.has(pair.value);
        },
      });
    }
  }
  for (const member of merged.flat()) if (!members.has(member.key)) members.set(member.key, member);
  return { kind: 'table', members: [...members.values()] };
}

function contentOf(walk: Walk, node: Node, depth: number): Tree {
  const line = walk.lineOf(node);
  if (isScalar(node)) {
    count(walk, { values: 1, characters: node.source?.length ?? 0, depth }, line);
    checkScalar(node, walk.text, line);
    return toScalar(node, walk.text, line);
  }
  count(walk, { values: 1, characters: 0, depth: depth + 1 }, line);
  const items: unknown[] = isMap(node) || isSeq(node) ? node.items : [];
  const pairs = items.filter(isPair);
  const isSet = node.tag === 'tag:yaml.org,2002:set';
  if (!isSet && (isMap(node) || pairs.length)) return toTable(walk, pairs, depth + 1);
  const values = isSet ? pairs.map(({ key }) => key) : items;
  return { kind: 'array', items: values.map((item) => convert(walk, item, depth + 1)) };
}

function convert(walk: Walk, node: unknown, depth: number): Tree {
  if (isAlias(node)) return follow(walk, node, depth);
  if (!isNode(node)) return { kind: 'null' };
  if (!node.anchor) return contentOf(walk, node, depth);
  const anchor: Anchor = { node };
  const { values, characters, deepest } = walk;
  walk.anchors.set(node.anchor, anchor);
  walk.anchorCount++;
  walk.deepest = depth;
  const tree = contentOf(walk, node, depth);
  anchor.read = {
    tree,
    values: walk.values - values,
    characters: walk.characters - characters,
    height: walk.deepest - depth,
  };
  walk.deepest = Math.max(deepest, walk.deepest);
  return tree;
}

function explain({ code, message }: YAMLError, line: number): Error {
  if (code === 'MULTIPLE_DOCS') return new FileError(sayOfYaml('yamlSecondDocument'), { line });
  if (code === 'TAG_RESOLVE_FAILED') return unknownTag(line);
  return Object.assign(new SyntaxError(message), { line });
}

export function readYaml(text: string): Tree {
  checkYamlSize(text);
  const lineCounter = new LineCounter();
  // Repeated keys are found by their spelling instead, so that `1.1` and `1.10` are two keys.
  const document = parseDocument(text, { lineCounter, intAsBigInt: true, prettyErrors: false, uniqueKeys: false });
  const lineAt = (offset = 0) => lineCounter.linePos(offset).line;
  // An unknown tag is only a warning to the library, which then drops a part of the value.
  const problem = document.errors[0] ?? document.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (problem) throw explain(problem, lineAt(problem.pos[0]));
  const lineOf = (node: unknown) => lineAt(isNode(node) ? node.range?.[0] : 0);
  const walk: Walk = {
    text,
    lineOf,
    anchors: new Map(),
    aliased: new Set(),
    anchorCount: 0,
    values: 0,
    characters: 0,
    deepest: 0,
  };
  return convert(walk, document.contents, 0);
}
