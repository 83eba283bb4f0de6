// `${NAME}` in the texts of a config file, replaced after parsing so that no variable can change the file's structure.

import { type Expanded, expand, type LookUp } from '../files/references';
import { type Member, stringScalar, type Tree } from '../files/tree';

/** A key's value with its references replaced, and the secrets that have flowed into it. Throws a `FileError`. */
export function expandMember({ key, line, value }: Member, lookUp: LookUp): { value: Tree } & Omit<Expanded, 'text'> {
  let secrets: readonly string[] | undefined;
  function replaced(tree: Tree, at: number | undefined): Tree {
    if (tree.kind === 'scalar') {
      if (!tree.text.includes('${')) return tree;
      const expanded = expand(tree.text, lookUp, { name: key, line: at, isConfig: true });
      secrets = [...new Set([secrets ?? [], expanded.secrets ?? []].flat())];
      return stringScalar(expanded.text);
    }
    if (tree.kind === 'null' || tree.kind === 'opaque') return tree;
    // A large piece of JSON is passed on as its text, and need not be walked if that has no reference.
    if (tree.source && !/\$|\\u0024/.test(tree.source)) return tree;
    const kept = 'original' in tree && { original: tree.original };
    if (tree.kind === 'array') return { kind: 'array', ...kept, items: tree.items.map((item) => replaced(item, at)) };
    const members = tree.members.map((one) => ({ ...one, value: replaced(one.value, one.line ?? at) }));
    return { kind: 'table', ...kept, members };
  }
  return { value: replaced(value, line), secrets };
}
