// Test runners, hot reloading and dual packages run a module again. What it declares again is then no duplicate.

import { type Kinship, kinshipOf, originOfGroup } from '../../model/errors/site';
import { keyOf } from '../../model/schema/commands';
import type { Argument } from '../../records/schema';
import type { Draft } from '../../records/state';

export const looksAlike = (a: Argument, b: Argument): boolean => a.field === b.field && a.kind === b.kind;

/** How `later` is `earlier` declared again, if it is. A function that makes several groups gives them all one site. */
export function kinshipOfArguments(earlier: Argument, later: Argument): Kinship | undefined {
  if (earlier.group.builtin || later.group.builtin || earlier.group === later.group) return undefined;
  const kinship = kinshipOf(originOfGroup(earlier.group), originOfGroup(later.group));
  // A function that wraps a decorator gives one site to every class that uses it.
  const isAlike = looksAlike(earlier, later) && earlier.group.className === later.group.className;
  return kinship === 'site' && !isAlike ? undefined : kinship;
}

const keysOf = (argument: Argument): string[] => [
  keyOf(argument),
  ...(argument.short ? [`${argument.command.name} -${argument.short}`] : []),
];

function merge(draft: Draft, groups: readonly Argument[][], isFinal: boolean): void {
  const latest = new Map<string, Argument>();
  for (const members of groups.toReversed()) {
    const group = members[0]?.group;
    let isReloaded = false;
    const kept = members.filter((argument) => {
      const [same, withShort] = keysOf(argument).map((key) => latest.get(key));
      const later = same ?? withShort;
      const kinship = later && (isFinal || group?.options.key) && kinshipOfArguments(argument, later);
      isReloaded ||= kinship === 'reload';
      if (!same || !kinship) return true;
      same.copies = [...(same.copies ?? []), argument, ...(argument.copies ?? [])];
      return false;
    });
    if (isReloaded || kept.length < members.length) members.splice(0, Infinity, ...(isReloaded ? [] : kept));
    if (group && !members.length) draft.groups = draft.groups?.filter((one) => one !== group) ?? [];
    for (const argument of members) for (const key of keysOf(argument)) if (!latest.has(key)) latest.set(key, argument);
  }
}

/**
 * Takes out of `groups`, which are in the order declared, each argument that a later copy replaces. A reloaded group goes
 * whole, as what it no longer declares is gone. Unless `isFinal`, those without a `key` are left for `adjust` to tell apart.
 */
export function mergeCopies(draft: Draft, groups: readonly Argument[][], isFinal: boolean): void {
  const names = groups.flat().flatMap(({ id, short }) => (short ? [id, short] : id));
  if (new Set(names).size < names.length) merge(draft, groups, isFinal);
}
