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

/** A loop makes classes at one site too. Only a module that runs again also declares their argument again in between. */
function isRedeclaredBetween(draft: Draft, earlier: Group, later: Group): boolean {
  const turnOf = ({ owner }: Group) => draft.state.groups.findIndex((group) => group.owner === owner);
  const isBetween = ({ group }: { group: Group }) => turnOf(earlier) < turnOf(group) && turnOf(group) < turnOf(later);
  return later.callbacks.some((callback) => {
    const argument = argumentOf(draft, later, callback);
    return argument?.copies && [argument, ...argument.copies].some(isBetween);
  });
}

function isCopy(draft: Draft, earlier: Group, later: Group): boolean {
  const [before = [], after = []] = [earlier, later].map((group) =>
    group.callbacks.map((callback) => callback.stage + argumentOf(draft, group, callback)?.slot),
  );
  const evidence = evidenceOfRerun(declaredGroup(earlier), declaredGroup(later));
  if (evidence === 'repeat')
    return `${before}` === `${after}` && (!before.length || isRedeclaredBetween(draft, earlier, later));
  // An edit may have added, removed or renamed methods.
  return !!evidence && (!before.length || before.some((role) => after.includes(role)));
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
