// What the relations mean, written once for the schema's checks, the layers, validation and completion.

import { demandsOf, type SetDemand } from '@argloom/base';
import { isSetIn, setBy } from '../../model/run/run';
import { isWithin } from '../../model/schema/commands';
import { appliesTo } from '../../model/schema/spec-rules';
import { hasOneOf } from '../../model/schema/values';
import type { Argument, Relation, Subset, TaggedSet } from '../../records/schema';
import type { Run } from '../../records/state';

/** Whether the subset gets its parent's text. A flag is turned on instead, and has no text to pass. */
export const getsText = (parent: Argument, { other, value }: Subset): boolean =>
  value === undefined && other.kind !== 'flag' && parent.kind !== 'flag';

/** Whether the run's values break a relation of `argument`. The order of the words is for `parse` to check. */
export function isBroken(run: Run, argument: Argument, relation: Relation): boolean {
  const { other, when, isConflict, ifValue, hasValue } = relation;
  const applies = appliesTo(when, isSetIn(run, argument)) && (!ifValue || hasOneOf(argument, ifValue));
  const isThere = () =>
    hasValue ? isWithin(run.command, other.command) && hasOneOf(other, hasValue) : isSetIn(run, other);
  return applies && isThere() === isConflict;
}

export const demands = ({ rule }: TaggedSet, demand: SetDemand): boolean => demandsOf(rule).includes(demand);

/** Whether the members of a set all conflict with each other. */
export const isExclusive = (set: TaggedSet): boolean => demands(set, 'at-most-one');

export const shareExclusiveSet = (a: Argument, b: Argument): boolean =>
  a.links.sets.some((set) => isExclusive(set) && b.links.sets.includes(set));

/** Whether the two cannot be set together. */
export const exclude = (a: Argument, b: Argument): boolean => a.links.rivals.has(b) || shareExclusiveSet(a, b);

/**
 * Returns a test for whether an argument conflicts with one in `set`, directly or by a tag.
 * Such an argument is no longer required, takes no value from a lower layer, and is not offered by completion.
 */
export function conflictTest(set: Iterable<Argument>): (argument: Argument) => boolean {
  const barred = new Set<Argument | TaggedSet>();
  for (const { links } of set) {
    for (const rival of links.rivals.keys()) barred.add(rival);
    for (const tagged of links.sets) if (isExclusive(tagged)) barred.add(tagged);
  }
  return (argument) => barred.has(argument) || argument.links.sets.some((tagged) => barred.has(tagged));
}

/** Whether a line may do without a required argument, because of a conflict or a tagged set. */
export const mayBeExcused = ({ links }: Argument): boolean => links.rivals.size + links.sets.length > 0;

/** Returns a test for whether an argument is required, unset and not excused. It holds until the plan changes. */
export function lackTest(run: Run): (argument: Argument) => boolean {
  let isExcused: ((argument: Argument) => boolean) | undefined;
  return (argument) => {
    if (argument.spec.required !== true || isSetIn(run, argument) || !isWithin(run.command, argument.command))
      return false;
    isExcused ??= conflictTest(setBy(run.plan));
    return !isExcused(argument);
  };
}
