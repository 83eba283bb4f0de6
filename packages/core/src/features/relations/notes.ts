// What help says of an argument's relations.

import { MASK, type Message, printable, remember, render, sayInHelp as tell } from '@argloom/base';
import { isWithin } from '../../model/schema/commands';
import { labelOf } from '../../model/schema/names';
import { labelWithValues } from '../../model/schema/values';
import type { Argument, Command, Relation, Subset } from '../../records/schema';
import type { Phase } from '../../records/spec';
import type { Writing } from '../../records/writing';
import { looksAtValues } from './relation';

const DEPENDENCY_NOTES = {
  set: 'requiresNote',
  parse: 'mustFollowNote',
  always: 'alwaysRequiresNote',
  unset: 'absentRequiresNote',
} as const satisfies Record<Phase, string>;

/** For a conflict with only some values of the other argument. */
const VALUE_CONFLICT_NOTES = {
  set: 'conflictsNote',
  parse: 'conflictsNote',
  always: 'alwaysConflictsNote',
  unset: 'absentConflictsNote',
} as const satisfies Record<Phase, string>;

function noteOnValues(argument: Argument, { other, when, isConflict, ifValue, hasValue }: Relation): Message {
  const name = labelWithValues(other, hasValue);
  if (!ifValue) {
    const id = isConflict ? VALUE_CONFLICT_NOTES[when] : DEPENDENCY_NOTES[when === 'parse' ? 'set' : when];
    return tell(id, { names: [name] });
  }
  const values = argument.secret ? [MASK] : ifValue;
  return tell(isConflict ? 'valueConflictsNote' : 'valueRequiresNote', { name, values, isDefault: when === 'unset' });
}

const labelOfSubset = ({ other, value }: Subset): string =>
  labelOf(other) + (value === undefined || other.secret ? '' : `=${value}`);

export function relationNotes(argument: Argument, command: Command, { voice, setNotes }: Writing): string[] {
  const { links } = argument;
  const isShown = (other: Argument) => !other.hidden && isWithin(command, other.command);
  const spoken = (note: Message) => printable(render(note, voice));
  const listing = (id: Parameters<typeof tell>[0], names: readonly string[]) =>
    names.length ? spoken(tell(id, { names })) : '';
  const labels = (others: readonly Argument[]) => others.filter(isShown).map(labelOf);
  const relations = links.relations.filter(({ other }) => isShown(other));
  const related = (isConflict: boolean, phase: string) =>
    relations
      .filter((one) => one.isConflict === isConflict && one.when === phase && !looksAtValues(one))
      .map(({ other }) => labelOf(other));
  return [
    ...Object.entries(DEPENDENCY_NOTES).map(([phase, id]) => listing(id, related(false, phase))),
    // A conflict that binds while its argument is set is noted on both sides.
    listing('conflictsNote', labels([...links.rivals.keys()])),
    listing('neverAllowedNote', related(true, 'always')),
    listing('neededForNote', related(true, 'unset')),
    ...relations.filter(looksAtValues).map((relation) => spoken(noteOnValues(argument, relation))),
    listing('setsNote', links.subsets.filter(({ other }) => isShown(other)).map(labelOfSubset)),
    ...links.sets.map((set) => remember(setNotes, set, () => listing(`${set.rule}Note`, labels(set.members)))),
  ].filter(Boolean);
}
