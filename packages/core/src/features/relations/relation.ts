import { linksOf } from '../../model/draft/links';
import { twinUnder } from '../../model/schema/commands';
import { appliesTo } from '../../model/schema/spec-rules';
import type { Argument, Command, Relation } from '../../records/schema';
import type { Phase } from '../../records/spec';

export const looksAtValues = ({ ifValue, hasValue }: Relation): boolean => !!(ifValue ?? hasValue);

/** Whether it only says that two arguments cannot both be set. Such a conflict binds both, whichever declared it. */
export const isMutual = (relation: Relation): boolean =>
  relation.isConflict && !looksAtValues(relation) && appliesTo(relation.when, true);

/** The relation as it holds on a line that chose `command`. It may name an argument that has twins. */
export const relationUnder = (command: Command, relation: Relation): Relation =>
  relation.other.twins ? { ...relation, other: twinUnder(command, relation.other) } : relation;

export const dependenciesOf = (argument: Argument): Relation[] =>
  argument.links.relations.filter(({ isConflict }) => !isConflict);

export const conflictsOf = (argument: Argument): Relation[] =>
  argument.links.relations.filter(({ isConflict }) => isConflict);

/** The arguments that have to stand before this one on a line. */
export const predecessorsOf = (argument: Argument): Argument[] =>
  dependenciesOf(argument).flatMap(({ other, when }) => (when === 'parse' ? other : []));

function addRival(argument: Argument, other: Argument, when: Phase): void {
  const { rivals } = linksOf(argument);
  rivals.set(other, when === 'parse' || !!rivals.get(other));
}

/** Enters a relation in the links of both its arguments. */
export function addRelation(argument: Argument, relation: Relation): void {
  const { other, when, isConflict } = relation;
  linksOf(argument).relations.push(relation);
  if (!isConflict || looksAtValues(relation)) linksOf(other).needed = true;
  else if (appliesTo(when, false)) linksOf(other).barredBy.push(argument);
  if (isMutual(relation)) {
    addRival(argument, other, when);
    addRival(other, argument, when);
  }
}
