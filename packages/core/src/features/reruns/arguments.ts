// Test runners, hot reloading and dual packages run a module again. What it declares again is then no duplicate.

import { addNew, remember } from '@argloom/base';
import { keyOf } from '../../model/schema/commands';
import type { Argument } from '../../records/schema';
import type { Draft } from '../../records/state';
import { type Evidence, evidenceOfRerun, originOfGroup } from './evidence';

export const looksAlike = (a: Argument, b: Argument): boolean => a.field === b.field && a.kind === b.kind;

/** How `later` is `earlier` declared again, if it is. A function that makes several groups gives them all one site. */
export function evidenceForArguments(earlier: Argument, later: Argument): Evidence | undefined {
  if (earlier.group.builtin || later.group.builtin || earlier.group === later.group) return undefined;
  const evidence = evidenceOfRerun(originOfGroup(earlier.group), originOfGroup(later.group));
  // A function that wraps a decorator gives one site to every class that uses it.
  const isAlike = looksAlike(earlier, later) && earlier.group.className === later.group.className;
  return evidence === 'site' && !isAlike ? undefined : evidence;
}

const shortKeyOf = ({ command, short }: Argument): string => (short ? `${command.name} -${short}` : '');

/** Takes out of one group's `members` those that have a copy among the `latest` arguments, which are listed by id and by short name. */
function dropReplaced(members: Argument[], latest: ReadonlyMap<string, Argument>): void {
  let isReloaded = false;
  const kept = members.filter((argument) => {
    const withSameId = latest.get(keyOf(argument));
    const later = withSameId ?? latest.get(shortKeyOf(argument));
    const evidence = later && evidenceForArguments(argument, later);
    isReloaded ||= evidence === 'reload';
    if (!withSameId || !evidence) return true;
    withSameId.copies = [...(withSameId.copies ?? []), argument, ...(argument.copies ?? [])];
    return false;
  });
  if (isReloaded) members.length = 0;
  else if (kept.length < members.length) members.splice(0, Infinity, ...kept);
}

/**
 * Takes out of `groups`, which are in the order declared, each argument that a later copy replaces. A reloaded group goes
 * whole, as what it no longer declares is gone. Unless `isFinal`, those without a `key` are left for `adjust` to tell apart.
 */
export function mergeCopies(draft: Draft, groups: readonly Argument[][], isFinal: boolean): void {
  const latest = new Map<string, Argument>();
  for (const members of groups.toReversed()) {
    const group = members[0]?.group;
    if (isFinal || group?.options.key) dropReplaced(members, latest);
    if (group && !members.length) draft.groups = draft.groups?.filter((one) => one !== group) ?? [];
    for (const argument of members) {
      remember(latest, keyOf(argument), () => argument);
      if (argument.short) remember(latest, shortKeyOf(argument), () => argument);
    }
  }
}

/** Whether any id or short name stands twice. If none does, nothing has been declared again. */
export function hasRepeatedNames(groups: readonly Argument[][]): boolean {
  const names = new Set<string>();
  const isRepeated = ({ id, short }: Argument) => !addNew(names, id) || (!!short && !addNew(names, `-${short}`));
  return groups.length > 1 && groups.some((members) => members.some(isRepeated));
}
