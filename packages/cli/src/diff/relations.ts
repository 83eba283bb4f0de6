// What relations do besides refusing lines, which is all that the solver judges.

import { demandsOf, groupBy, reachable } from '@argloom/base';
import type { ArgumentInfo, RelationInfo } from 'argloom';
import { mustFollow, type Scope } from '../logic/scope';
import { isOpaque } from '../logic/values';
import { nameOf } from '../schema/commands';
import { isMutual, relationsOf } from '../schema/relations';
import { isKnownRelation } from '../schema/stored';
import type { Changes } from './changes';
import { differ, type Verdict } from './fields';
import { hasHook, type Pair, relinked, type Versions } from './match';

/** Whether a variable or a file can give an old argument, by itself or as a subset. */
export function isLayered(versions: Versions, argument: ArgumentInfo): boolean {
  const givers = reachable([argument], ({ key }) => versions.before.parents.get(key) ?? []);
  return hasHook(versions, 'values') || [...givers].some(({ env }) => env);
}

function judgeSubsets(pair: Pair): Verdict {
  const { old, now, after } = pair;
  const was = old.subsets.map((one) => relinked(pair, one));
  const lacks = (list: ArgumentInfo['subsets']) => (one: (typeof was)[number]) =>
    !list.some(({ arg, turnsOff }) => arg === one.arg && turnsOff === one.turnsOff);
  const [lost, gained] = [was.find(lacks(now.subsets)), now.subsets.find(lacks(was))];
  if (gained?.turnsOff) return ['subset-changed', `now turns ${after.labelOf(gained.arg)} off`];
  if (lost) return ['subset-changed', `no longer ${lost.turnsOff ? 'turns off' : 'sets'} ${after.labelOf(lost.arg)}`];
  if (gained) return ['subset-added', `now sets ${after.labelOf(gained.arg)} too`];
  return differ(was, now.subsets) && ['subset-value-changed', 'sets its subsets to other values, or in another order'];
}

export function judgeRelations(pair: Pair): Verdict[] {
  const { old, now, after } = pair;
  const was = { ...old, dependsOn: old.dependsOn.map((one) => relinked(pair, one)) };
  const first = mustFollow(now).find((key) => after.byKey.has(key) && !mustFollow(was).includes(key));
  const [had, has] = [relationsOf(old).map((one) => relinked(pair, one)), relationsOf(now)];
  const isNew = (relation: RelationInfo) => had.every((one) => differ(one, relation));
  const unknownIn = (relations: RelationInfo[]) => relations.filter((one) => !isKnownRelation(one));
  return [
    judgeSubsets(pair),
    !!first && ['order-required', `must now come after ${after.labelOf(first)}`],
    has.some((one) => isOpaque(after, now, one) && isNew(one)) && [
      'opaque-check-added',
      'has a new relation on a secret value, which may refuse what was accepted',
    ],
    differ(unknownIn(had), unknownIn(has)) && ['unknown-change', 'has a relation that only a later argloom can judge'],
  ];
}

/** For each argument, the rules that can drop its value or free it of an operand, with the other arguments in them. */
function tiesIn({ active, byKey }: Scope, keyOf: (argument: ArgumentInfo) => string | undefined) {
  const pairs = (rule: string, owner: ArgumentInfo, relations: readonly RelationInfo[]) =>
    relations.map(({ arg }) => ({ rule, members: [owner, byKey.get(arg)] }));
  const sets = [...groupBy(active, (one) => one.sets.map(({ rule, tag }) => `${rule} ${tag}`))].map(
    ([name, members]) => {
      const { rule = 'atLeastOneOf' } = members[0]?.sets.find((one) => `${one.rule} ${one.tag}` === name) ?? {};
      return { rule: demandsOf(rule).includes('at-most-one') ? 'conflict' : rule, members };
    },
  );
  const conflicts = active.flatMap((one) => pairs('conflict', one, one.conflictsWith.filter(isMutual)));
  const needs = active.flatMap((one) => pairs(`needed by ${keyOf(one)}`, one, one.dependsOn));
  const ties = [...sets, ...conflicts, ...needs]
    .map(({ rule, members }) => ({ rule, keys: members.flatMap((one) => (one && keyOf(one)) ?? []).sort() }))
    .filter(({ keys }) => keys.length > 1);
  // Without a conflict nothing is dropped, so nothing takes another value with it.
  const inForce = ties.some(({ rule }) => rule === 'conflict') ? ties : [];
  const byMember = groupBy(inForce, ({ keys }) => keys);
  return (key: string) => [...new Set(byMember.get(key)?.map(({ rule, keys }) => `${rule}: ${keys}`))].sort();
}

/** A conflict drops the values of lower layers along with those that need them, and frees a required positional. */
export function comparePrecedence(versions: Versions, changes: Changes): void {
  const { before, after, successors } = versions;
  const kept = new Set(successors.values());
  const tiesBefore = tiesIn(before, (old) => successors.get(old)?.key);
  const tiesAfter = tiesIn(after, (now) => (kept.has(now) ? now.key : undefined));
  for (const [old, { key, kind }] of successors) {
    if (!differ(tiesBefore(key), tiesAfter(key))) continue;
    if (!isLayered(versions, old) && (kind !== 'positional' || after.dealt.length < 2)) continue;
    const text = `${nameOf(old)} has other relations, which decide whether a variable, a file or an operand counts for it`;
    changes.add('precedence-changed', text, { argument: old });
  }
}
