// Finds the group that `adjustGroup` names, with its copies.

import { closest, forProgrammer, groupBy, quote, remember } from '@argloom/base';
import { locate } from '../../model/errors/site';
import { hasUnloaded } from '../../model/schema/commands';
import { idIn } from '../../model/schema/names';
import { notDeclared } from '../../model/schema/refs';
import type { Group, Site } from '../../records/declarations';
import type { GroupRef } from '../../records/spec';
import type { Draft } from '../../records/state';
import { declaredGroup, evidenceOfRerun, loadOf } from '../reruns/evidence';

const idsOf = ({ options, fields }: Group): string[] => fields.map((declaration) => idIn(options, declaration));

const evidenceFor = (a: Group, b: Group) => evidenceOfRerun(declaredGroup(a), declaredGroup(b));

/** Groups that give the same text here are no `reload` of each other, nor copies by a `key`. */
const batchOf = (group: Group): string | Group => (group.options.key ? group : loadOf(declaredGroup(group)));

/** Returns a function that gives the groups that a ref names, or else why there are none. */
export function groupFinder(draft: Draft): (which: GroupRef, site: Site) => Group[] | string {
  const { groups } = draft.state;
  const byOwner = new Map(groups.map((group) => [group.owner, group]));
  const byKey = groupBy(groups, ({ options }) => (options.key === undefined ? [] : [options.key]));
  const byId = groupBy(groups, idsOf);
  const batches = new Map<string, Map<string | Group, Group[]>>();
  const mayStillCome = draft.isPartial || hasUnloaded(draft);

  function withCopies(owned: Group): Group[] {
    const found = new Set([owned]);
    for (const id of idsOf(owned).filter((one) => byId.get(one)?.[1])) {
      for (const [batch, others] of remember(batches, id, () => groupBy(byId.get(id) ?? [], (one) => [batchOf(one)]))) {
        if (batch === batchOf(owned)) continue;
        for (const other of others) if (evidenceFor(owned, other)) found.add(other);
      }
    }
    return [...found];
  }

  /** A lazy command's module may still declare the name, so it is only noted. It has a tip if it is nearly another's. */
  function notFound(what: string, name: string, known: Iterable<string>, site: Site): Group[] | string {
    if (!mayStillCome) return notDeclared(what, name, known);
    const meant = closest(name, known, true);
    const tip = meant === undefined ? undefined : forProgrammer(`did you mean ${quote(meant)}?`);
    const message = `adjustGroup() (${locate(site)}) changes nothing: no ${what} is declared as ${quote(name)}`;
    draft.unmatched.push({ message, tip });
    return [];
  }

  return (which, site) => {
    const owned = byOwner.get(which);
    if (owned) return withCopies(owned);
    const { key, has }: { key?: unknown; has?: unknown } = typeof which === 'object' ? Object(which) : {};
    if (typeof key === 'string') return byKey.get(key) ?? notFound('group key', key, byKey.keys(), site);
    if (typeof has !== 'string')
      return 'name the group by its class, by what define() returned, or with { key } or { has }';
    const found = byId.get(has);
    if (!found) return notFound('argument', has, byId.keys(), site);
    if (found.slice(1).every((group) => evidenceFor(found[0] as Group, group))) return found;
    const places = found.map((group) => `\n    ${locate(group.site)}`).join('');
    return `several groups declare ${quote(has)}: name an id that only one of them has${places}`;
  };
}
