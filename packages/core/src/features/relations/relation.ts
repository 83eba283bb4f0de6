// The records keep dependencies and conflicts in three lists, which copies of argloom share. Only this file knows that.

import { linksOf } from '../../model/draft/links';
import { appliesTo } from '../../model/schema/spec-rules';
import type { Argument, Relation, ValueRelation } from '../../records/schema';
import type { Phase } from '../../records/spec';

/** A dependency or a conflict, in the one form that the code reads. Without `ifValue` and `hasValue` it is about being set. */
export type AnyRelation = ValueRelation;

export const looksAtValues = ({ ifValue, hasValue }: AnyRelation): boolean => !!(ifValue ?? hasValue);

/** Whether it only says that two arguments cannot both be set. Such a conflict binds both, whichever declared it. */
export const isMutual = (relation: AnyRelation): boolean =>
  relation.isConflict && !looksAtValues(relation) && appliesTo(relation.when, true);

/** The dependencies and conflicts that an argument's own spec declares. */
export function relationsOf({ links }: Argument): AnyRelation[] {
  const inFull =
    (isConflict: boolean) =>
    ({ other, when }: Relation) => ({
      other,
      when,
      isConflict,
      ifValue: undefined,
      hasValue: undefined,
    });
  return [...links.dependsOn.map(inFull(false)), ...links.conflictsWith.map(inFull(true)), ...(links.onValues ?? [])];
}

export const dependenciesOf = (argument: Argument): AnyRelation[] =>
  relationsOf(argument).filter(({ isConflict }) => !isConflict);

export const conflictsOf = (argument: Argument): AnyRelation[] =>
  relationsOf(argument).filter(({ isConflict }) => isConflict);

/** The arguments that have to stand before this one on a line. */
export const predecessorsOf = (argument: Argument): Argument[] =>
  dependenciesOf(argument).flatMap(({ other, when }) => (when === 'parse' ? other : []));

function addRival(argument: Argument, other: Argument, when: Phase): void {
  const { rivals } = linksOf(argument);
  rivals.set(other, when === 'parse' || !!rivals.get(other));
}

/** Enters a relation in the links of both its arguments. */
export function addRelation(argument: Argument, relation: AnyRelation): void {
  const { other, when, isConflict } = relation;
  const links = linksOf(argument);
  if (looksAtValues(relation)) {
    links.onValues ??= [];
    links.onValues.push(relation);
    linksOf(other).needed = true;
  } else if (isConflict) {
    links.conflictsWith.push({ other, when });
    if (appliesTo(when, false)) linksOf(other).barredBy.push(argument);
  } else {
    links.dependsOn.push({ other, when });
    linksOf(other).needed = true;
  }
  if (isMutual(relation)) {
    addRival(argument, other, when);
    addRival(other, argument, when);
  }
}
