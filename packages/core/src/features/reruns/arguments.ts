// Test runners, hot reloading and dual packages run a module again. What it declares again is then no duplicate.

import { addNew, remember } from '@argloom/base';
import { keyOf } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import type { Group } from '../../records/declarations';
import type { Argument } from '../../records/schema';
import type { Draft } from '../../records/state';
import { declaredGroup, type Evidence, evidenceOfRerun, noteMerge } from './evidence';
import { originAt } from './origin';

export const looksAlike = (a: Argument, b: Argument): boolean => a.field === b.field && a.kind === b.kind;

/** How `later` is `earlier` declared again, if it is. */
export function evidenceForArguments(earlier: Argument, later: Argument): Evidence | undefined {
  if (earlier.group.builtin || later.group.builtin || earlier.group === later.group) return undefined;
  return evidenceOfRerun(declaredGroup(earlier.group), declaredGroup(later.group));
}

const shortKeyOf = ({ command, short }: Argument): string => (short ? `${command.name} -${short}` : '');

/** Takes out of one group's `members` those that have a copy among the `latest` arguments, which are listed by id and by short name. */
function dropReplaced({ state }: Draft, members: Argument[], latest: ReadonlyMap<string, Argument>): void {
  const judged = new Map<Group, Evidence | 'none'>();
  const kept = members.filter((argument) => {
    const withSameId = latest.get(keyOf(argument));
    const later = withSameId ?? latest.get(shortKeyOf(argument));
    if (!later) return true;
    const evidence = remember(judged, later.group, () => evidenceForArguments(argument, later) ?? 'none');
    if (evidence === 'none' || (!withSameId && evidence !== 'reload')) return true;
    noteMerge(state, quotedLabel(later), declaredGroup(argument.group), declaredGroup(later.group));
    if (withSameId) {
      withSameId.copies ??= [];
      withSameId.copies.push(argument, ...(argument.copies ?? []));
    }
    return false;
  });
  members.length = 0;
  if (![...judged.values()].includes('reload')) for (const argument of kept) members.push(argument);
}

/**
 * Takes out of `groups`, which are in the order declared, each argument that a later copy replaces. A reloaded group goes
 * whole, as what it no longer declares is gone. Unless `isFinal`, those without a `key` are left for `adjust` to tell apart.
 */
export function mergeCopies(draft: Draft, groups: readonly Argument[][], isFinal: boolean): void {
  const latest = new Map<string, Argument>();
  const gone = new Set<Group>();
  for (const members of groups.toReversed()) {
    const group = members[0]?.group;
    if (isFinal || group?.options.key) dropReplaced(draft, members, latest);
    if (group && !members.length) gone.add(group);
    for (const argument of members) {
      remember(latest, keyOf(argument), () => argument);
      if (argument.short) remember(latest, shortKeyOf(argument), () => argument);
    }
  }
  draft.groups = draft.groups?.filter((group) => !gone.has(group)) ?? [];
}

/** For a clash of two arguments that one line declared: the two places that led to it. */
export function callersOfBoth(a: Argument, b: Argument): string[] {
  const [first = [], second = []] = [a, b].map(({ declaration }) =>
    originAt(declaration.site).path.map(({ file, position }) => file + position),
  );
  const fork = first.findIndex((place, at) => place !== second[at]);
  return fork > 0 && second[fork] ? [`called from ${first[fork]} and from ${second[fork]}`] : [];
}

/** Whether any id or short name stands twice. If none does, nothing has been declared again. */
export function hasRepeatedNames(groups: readonly Argument[][]): boolean {
  const names = new Set<string>();
  const isRepeated = ({ id, short }: Argument) => !addNew(names, id) || (!!short && !addNew(names, `-${short}`));
  return groups.length > 1 && groups.some((members) => members.some(isRepeated));
}
