// A conflict does more than refuse lines: it drops the values of lower layers, and frees a required positional.

import { demandsOf, groupBy, reachable } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';
import type { Scope } from '../logic/scope';
import { nameOf } from '../schema/commands';
import { isMutual } from '../schema/relations';
import type { Changes } from './changes';
import type { Versions } from './match';
import { hasHook } from './plugins';

const subsetKeys = (argument: ArgumentInfo | undefined) => argument?.subsets.map(({ arg }) => arg) ?? [];

/** The keys of the old arguments that a variable or a file can give, by themselves or as subsets. */
export function givenByLayers(versions: Versions): Set<string> {
  const { active, byKey } = versions.before;
  const direct = hasHook(versions, 'values') ? active : active.filter(({ env }) => env);
  return reachable(
    direct.map(({ key }) => key),
    (key) => subsetKeys(byKey.get(key)),
  );
}

/** The same, and those that a parent on the line can give. */
export const givenIndirectly = (versions: Versions): Set<string> =>
  new Set([...givenByLayers(versions), ...versions.before.active.flatMap(subsetKeys)]);

const exclusiveTags = ({ sets }: ArgumentInfo) =>
  sets.filter(({ rule }) => demandsOf(rule).includes('at-most-one')).map(({ rule, tag }) => `${rule} ${tag}`);

const ownConflicts = ({ conflictsWith }: ArgumentInfo) => conflictsWith.filter(isMutual).map(({ arg }) => arg);

/** Returns a look-up of the arguments that cannot be set together with one. */
export function conflictsIn({ active, byKey }: Scope): (argument: ArgumentInfo) => ArgumentInfo[] {
  const [members, objectors] = [groupBy(active, exclusiveTags), groupBy(active, ownConflicts)];
  return (argument) =>
    [
      ...ownConflicts(argument).flatMap((key) => byKey.get(key) ?? []),
      ...(objectors.get(argument.key) ?? []),
      ...exclusiveTags(argument).flatMap((tag) => members.get(tag) ?? []),
    ].filter((other) => other !== argument);
}

export function comparePrecedence(versions: Versions, changes: Changes): void {
  const { before, after, successors } = versions;
  const [conflictedWith, conflictsWith] = [conflictsIn(before), conflictsIn(after)];
  const layered = givenByLayers(versions);
  const existing = new Set(successors.values());
  for (const [old, now] of successors) {
    const mayBeFreed = old.kind === 'positional' && (old.required === true || now.required === true);
    if (!layered.has(old.key) && !(mayBeFreed && after.dealt.length > 1)) continue;
    const was = new Set(conflictedWith(old).flatMap((other) => successors.get(other) ?? []));
    const is = new Set(conflictsWith(now).filter((other) => existing.has(other)));
    const other = [...was].find((one) => !is.has(one)) ?? [...is].find((one) => !was.has(one));
    if (!other) continue;
    const typed = before.active.filter((one) => successors.get(one) === other);
    const { command } = before;
    const effect = layered.has(old.key) ? 'a variable or a file counts for it' : 'it gets an operand';
    changes.add(
      'precedence-changed',
      `${nameOf(old)} ${is.has(other) ? 'now' : 'no longer'} gives way to '${other.label}', which decides whether ${effect}`,
      { argument: old, attempts: [{ command, subject: old, typed, variables: old.env ? [old.env] : [] }] },
    );
  }
}
