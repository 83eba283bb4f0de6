// A class without arguments has no name to clash with when its module runs again, but its methods must not run twice.

import { addTo } from '@argloom/base';
import { commandOf, type Draft, findRef, type Group, kinshipOf, originOfGroup } from '@argloom/core/machinery';

/** The calls that led to a class, back to the loader of its module. They tell two uses of a function that makes classes apart. */
const callersOf = ({ site }: Group): string | undefined =>
  String(site.stack)
    .split('\n')
    .slice(3)
    .join('\n')
    .replace(/\?.*(?=:\d+:\d+)/g, '')
    .split(/^.*(?:node[:_]|native|ext:|async )/m)[0];

function isCopy(draft: Draft, earlier: Group, later: Group): boolean {
  const [before = [], after = []] = [earlier, later].map((group) =>
    group.callbacks.map(
      ({ stage, ref, site }) =>
        stage + findRef(draft, ref, commandOf(draft, group) ?? draft.root, { group, site })?.slot,
    ),
  );
  const kinship = kinshipOf(originOfGroup(earlier), originOfGroup(later));
  if (kinship === 'site') return `${before}` === `${after}` && callersOf(earlier) === callersOf(later);
  // An edit may have added, removed or renamed methods.
  return !!kinship && (!before.length || before.some((role) => after.includes(role)));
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
