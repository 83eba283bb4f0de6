// What help says of an argument's relations.

import { enumerate, maskIf, printable, remember, SET_RULES } from '@argloom/base';
import { isWithin } from '../../model/schema/commands';
import { labelOf } from '../../model/schema/names';
import { labelWithValues } from '../../model/schema/values';
import type { Argument, Command, Relation, Subset } from '../../records/schema';
import type { Phase } from '../../records/spec';
import { looksAtValues } from './relation';

const DEPENDENCY_NOTES: Record<Phase, string> = {
  set: 'requires',
  parse: 'must follow',
  always: 'always requires',
  unset: 'if absent, requires',
};

/** A conflict that binds while its argument is set is noted on both sides, as `conflicts with`. */
const CONFLICT_NOTES: Partial<Record<Phase, string>> = { always: 'never allowed', unset: 'needed for' };

const CONDITIONS: Record<Phase, string> = { set: '', parse: '', always: 'always ', unset: 'if absent, ' };

/** A note's name and its text. One with an empty text is left out. */
type Note = readonly [name: string, text: string];

function noteOnValues(argument: Argument, { other, when, isConflict, ifValue, hasValue }: Relation): Note {
  const values = ifValue && printable(maskIf(argument.secret, ifValue.join('|')));
  const condition = values ? `if ${values}${when === 'unset' ? ' by default' : ''}, ` : CONDITIONS[when];
  return [condition + (isConflict ? 'conflicts with' : 'requires'), labelWithValues(other, hasValue)];
}

const labelOfSubset = ({ other, value }: Subset): string =>
  labelOf(other) + (value === undefined || other.secret ? '' : `=${value}`);

/** `memberLists` keeps the list of each tagged set's members, which all of them show, for the whole page. */
export function relationNotes(argument: Argument, command: Command, memberLists: Map<object, string>): Note[] {
  const { links } = argument;
  if (links.isShared) return [];
  const isShown = (other: Argument) => !other.hidden && isWithin(command, other.command);
  const labels = (others: readonly Argument[]) => enumerate(others.filter(isShown), labelOf);
  const relations = argument.links.relations.filter(({ other }) => isShown(other));
  const byPhase = (isConflict: boolean, names: Partial<Record<Phase, string>>) =>
    Object.entries(names).map(([phase, name]): Note => {
      const alike = relations.filter(
        (one) => one.isConflict === isConflict && one.when === phase && !looksAtValues(one),
      );
      return [name, labels(alike.map(({ other }) => other))];
    });
  return [
    ...byPhase(false, DEPENDENCY_NOTES),
    ['conflicts with', labels([...links.rivals.keys()])],
    ...byPhase(true, CONFLICT_NOTES),
    ...relations.filter(looksAtValues).map((relation) => noteOnValues(argument, relation)),
    [
      'sets',
      enumerate(
        links.subsets.filter(({ other }) => isShown(other)),
        labelOfSubset,
      ),
    ],
    ...links.sets.map(
      (set): Note => [SET_RULES[set.rule].wording, remember(memberLists, set, () => labels(set.members))],
    ),
  ];
}
