// What `argloom/yaml` and `argloom/toml` are built from. Each is bundled with its own copy of this code.
import { sharedByCopies } from '@argloom/base';
import type { Tree } from '../files/tree';

export { FileError } from '../files/file-error';
export { MOST_BYTES } from '../files/limits';
export { ODD_SPACE, oddSpaceError } from '../files/odd-spaces';
export * from '../files/tree';
export { escapedScalar } from './backslashes';
export { memoryBudget } from './memory';

/** Turns a file's text into plain data, as the `parse` of a YAML or TOML package does. */
export type Parser = (text: string) => unknown;

type Reader = (text: string) => Tree;

/** For each of this build's parsers, the reader that gives spellings and lines too. */
const readers = () => sharedByCopies('config readers', () => new WeakMap<Parser, Reader>());

export const readerOf = (parser: Parser): Reader | undefined => readers().get(parser);

function dataOf(tree: Tree): unknown {
  if (tree.kind === 'table') return Object.fromEntries(tree.members.map(({ key, value }) => [key, dataOf(value)]));
  if (tree.kind === 'array') return tree.items.map(dataOf);
  if (tree.kind === 'opaque') return tree.original;
  return tree.kind === 'null' ? null : (tree.value ?? tree.written);
}

/** The parser's `name` tells tools which format it reads. */
export function parserFrom(format: string, read: Reader): Parser {
  const parser: Parser = (text) => {
    if (typeof text !== 'string')
      throw new TypeError("a parser takes a file's text: in configFile()'s parsers, name it without calling it");
    return dataOf(read(text));
  };
  readers().set(parser, read);
  return Object.defineProperty(parser, 'name', { value: format });
}
