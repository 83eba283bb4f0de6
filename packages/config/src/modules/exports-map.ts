// A package's `exports` and `imports`, read as Node reads them. Node tells only what `require` would get from another folder.
// resolve.exports and resolve-pkg-maps stop at a nested condition that gives nothing, and so lead to another file than Node.

/** What would lead out of the package, or is no valid part of a file's URL. */
const FORBIDDEN = /(^|[\\/])(\.\.?|node_modules)([\\/]|$)|%2f|%5c|%(?![\da-f]{2})/i;

/** A target is a path within the package. One of `imports` may also name another package. */
const isAllowed = (target: string, isImport: boolean): boolean =>
  target.startsWith('./') ? !FORBIDDEN.test(target.slice(2)) : isImport && /^[^./#]/.test(target);

/** `null` is a path that the package hides, and `undefined` one for which no condition holds. */
function targetOf(target: unknown, conditions: readonly string[], isImport: boolean): string | null | undefined {
  if (typeof target === 'string') return isAllowed(target, isImport) ? target : undefined;
  if (!target || typeof target !== 'object') return null;
  const isList = Array.isArray(target);
  for (const [condition, inner] of Object.entries(target)) {
    const found = isList || conditions.includes(condition) ? targetOf(inner, conditions, isImport) : undefined;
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

/** What `exports` gives for a subpath such as `.` or `./strict.json`, or `imports` for one such as `#rules`. */
export function mappedTarget(map: unknown, subpath: string, conditions: readonly string[]): string | undefined {
  const isImport = subpath[0] === '#';
  const listed = Object.entries<unknown>(typeof map === 'object' ? Object(map) : {});
  const targets = new Map(isImport || listed.some(([key]) => key[0] === '.') ? listed : [['.', map]]);
  if (targets.has(subpath)) return targetOf(targets.get(subpath), conditions, isImport) ?? undefined;
  // The pattern with the longest start wins, and then the longest one.
  const [pattern] = [...targets.keys()]
    .filter((key) => starIn(key, subpath) !== undefined)
    .sort((a, b) => b.indexOf('*') - a.indexOf('*') || b.length - a.length);
  const star = pattern && starIn(pattern, subpath);
  if (!star || FORBIDDEN.test(star)) return undefined;
  return targetOf(targets.get(pattern), conditions, isImport)?.split('*').join(star);
}
