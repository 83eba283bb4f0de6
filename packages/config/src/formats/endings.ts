import { basename, extname } from 'node:path';

/** Of rows that start with the end of a name, the one for a file. The longest wins, and the empty one takes the files without an extension. */
export function rowFor<Row extends readonly [ending?: string, ...unknown[]]>(
  file: string,
  rows: readonly Row[],
): Row | undefined {
  const name = basename(file).toLowerCase();
  const matching = rows.filter(([ending]) => (ending ? name.endsWith(ending) : !extname(name)));
  return matching.sort(([a = ''], [b = '']) => b.length - a.length)[0];
}
