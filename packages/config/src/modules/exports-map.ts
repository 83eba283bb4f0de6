// A package's `exports` and `imports`. Node itself tells only what `require` would get from another folder.
// The library differs from Node in two rare cases. Of two patterns that match, it takes the longer one, not the one with
// the longer start. And where a nested condition gives nothing, it does not go on to the next.

import { type Package, resolve } from 'resolve.exports';

/** What would lead out of the package, or is no valid part of a file's URL. */
const FORBIDDEN = /(^|[\\/])(\.\.?|node_modules)([\\/]|$)|%2f|%5c|%(?![\da-f]{2})/i;

/** A target is a path within the package. One of `imports` may also name another package. */
const isAllowed = (target: string, isImport: boolean): boolean =>
  (target.startsWith('./') || (isImport && /^[^./#]/.test(target))) && !FORBIDDEN.test(target.replace(/^\.\//, ''));

/** What `exports` gives for a subpath such as `.` or `./strict.json`, or `imports` for one such as `#rules`. */
export function mappedTarget(
  manifest: Partial<Package>,
  subpath: string,
  conditions: readonly string[],
): string | undefined {
  try {
    // With `unsafe`, the library adds no condition of its own but `default`.
    const targets: string[] = resolve(manifest, subpath, { conditions, unsafe: true }) ?? [];
    return targets.find((target) => isAllowed(target, subpath[0] === '#'));
  } catch {
    // The library throws for a subpath that the map hides or does not list.
    return undefined;
  }
}
