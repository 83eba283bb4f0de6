// A class without arguments has no name to clash with when its module runs again, but its methods must not run twice.

import { addTo, fileWithoutQuery, framesOf } from '@argloom/base';
import {
  type CallbackDeclaration,
  commandOf,
  type Draft,
  evidenceOfRerun,
  findRef,
  type Group,
  locate,
  originOfGroup,
} from '@argloom/core/machinery';

/** The calls that led to a class, back to the loader of its module. They tell two uses of a function that makes classes apart. */
function callersOf({ site }: Group): string {
  // The first two frames are the decorator and its place.
  const callers = framesOf(site).slice(2);
  const loader = callers.findIndex(
    ({ file, isRuntime, isAwait }) => isRuntime || isAwait || file.includes('node_modules'),
  );
  return (loader < 0 ? callers : callers.slice(0, loader))
    .map((frame) => fileWithoutQuery(frame) + frame.position)
    .join();
}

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
  const evidence = evidenceOfRerun(originOfGroup(earlier), originOfGroup(later));
  if (evidence === 'site') {
    const isAlike = `${before}` === `${after}` && callersOf(earlier) === callersOf(later);
    // The places differ only if a query made the module run again.
    const hasOtherQuery = locate(earlier.site) !== locate(later.site);
    return isAlike && (hasOtherQuery || !before.length || isRedeclaredBetween(draft, earlier, later));
  }
  // An edit may have added, removed or renamed methods.
  return !!evidence && (!before.length || before.some((role) => after.includes(role)));
}

export function withoutCopies(draft: Draft, groups: readonly Group[]): Group[] {
  const kept = new Map<string, Group[]>();
  const isLatest = (group: Group) => {
    const name = `${group.options.command} ${group.options.key ?? group.className}`;
    if (!group.fields.length && kept.get(name)?.some((later) => isCopy(draft, group, later))) return false;
    addTo(kept, name, group);
    return true;
  };
  return groups.toReversed().filter(isLatest).reverse();
}
