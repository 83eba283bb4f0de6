// A class without arguments has no name to clash with when its module runs again, but its methods must not run twice.

import { addTo } from '@argloom/base';
import {
  type CallbackDeclaration,
  commandOf,
  type Draft,
  declaredGroup,
  evidenceOfRerun,
  findRef,
  type Group,
  noteMerge,
} from '@argloom/core/machinery';

const argumentOf = (draft: Draft, group: Group, { ref, site }: CallbackDeclaration) =>
  findRef(draft, ref, commandOf(draft, group) ?? draft.root, { group, site });

function isCopy(draft: Draft, earlier: Group, later: Group): boolean {
  const [before = [], after = []] = [earlier, later].map((group) =>
    group.callbacks.map((callback) => callback.stage + argumentOf(draft, group, callback)?.slot),
  );
  // An edit may have added, removed or renamed methods.
  const sharesRole = !before.length || before.some((role) => after.includes(role));
  return sharesRole && !!evidenceOfRerun(declaredGroup(earlier), declaredGroup(later));
}

export function withoutCopies(draft: Draft, groups: readonly Group[]): Group[] {
  const kept = new Map<string, Group[]>();
  const isLatest = (group: Group) => {
    const name = `${group.options.command} ${group.options.key ?? group.className}`;
    const later = group.fields.length ? undefined : kept.get(name)?.find((one) => isCopy(draft, group, one));
    if (!later) addTo(kept, name, group);
    else if (group.callbacks.length)
      noteMerge(draft.state, `the class ${later.className}`, declaredGroup(group), declaredGroup(later));
    return !later;
  };
  return groups.toReversed().filter(isLatest).reverse();
}
