// A package's `exports`, read as Node reads them. Node tells only what `require` would get from another folder.

/** `null` is a path that the package hides, and `undefined` one for which no condition holds. */
function targetOf(target: unknown, conditions: readonly string[]): string | null | undefined {
  if (typeof target === 'string') return target.startsWith('./') ? target : undefined;
  if (!target || typeof target !== 'object') return null;
  const isList = Array.isArray(target);
  for (const [condition, inner] of Object.entries(target)) {
    const found = isList || conditions.includes(condition) ? targetOf(inner, conditions) : undefined;
    if (isList ? found : found !== undefined) return found;
  }
  return undefined;
}

/** What the `*` of a pattern stands for in a subpath, if the pattern matches. */
function starIn(pattern: string, subpath: string): string | undefined {
  const [start = '', end, more] = pattern.split('*');
  if (end === undefined || more !== undefined || subpath.length < pattern.length) return undefined;
  const matches = subpath.startsWith(start) && subpath.endsWith(end);
  return matches ? subpath.slice(start.length, subpath.length - end.length) : undefined;
}

/** The file, relative to its package, that `exports` gives for a subpath such as `.` or `./strict.json`. */
export function exportedFile(exports: unknown, subpath: string, conditions: readonly string[]): string | undefined {
  const listed = Object.entries<unknown>(typeof exports === 'object' ? Object(exports) : {});
  const targets = new Map(listed.some(([key]) => key[0] === '.') ? listed : [['.', exports]]);
  if (targets.has(subpath)) return targetOf(targets.get(subpath), conditions) ?? undefined;
  // The pattern with the longest start wins, and then the longest one.
  const [pattern] = [...targets.keys()]
    .filter((key) => starIn(key, subpath) !== undefined)
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  const star = pattern && starIn(pattern, subpath);
  if (!star || /(^|[\\/])(\.\.?|node_modules)([\\/]|$)/.test(star)) return undefined;
  return targetOf(targets.get(pattern), conditions)?.split('*').join(star);
}
