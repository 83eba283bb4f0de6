import { enumerate, maskIf, printable, SET_RULES } from '@argloom/base';
import { argumentFor, isWithin } from '../../model/schema/commands';
import { deprecatedNote, labelOf } from '../../model/schema/names';
import { defaultText, labelWithValues } from '../../model/schema/values';
import { rangeText } from '../../model/types/number';
import type { Argument, Command, Relation } from '../../records/schema';

const DEPENDENCY_NOTES = {
  set: 'requires',
  parse: 'must follow',
  always: 'always requires',
  unset: 'if absent, requires',
};
const PHASE_NOTES: Record<string, string> = { always: 'always ', unset: 'if absent, ' };
const CONFLICT_NOTES = { always: 'never allowed', unset: 'needed for' };

/** Adds a note, if there is a text for it. */
type Note = (name: string, text: string | undefined) => unknown;

function noteLinks(argument: Argument, command: Command, members: Map<object, string>, note: Note): void {
  const { links } = argument;
  const isShown = (other: Argument) => !other.hidden && isWithin(command, other.command);
  const labels = (others: readonly Argument[]) => enumerate(others.filter(isShown), labelOf);
  const noteRelations = (relations: readonly Relation[], names: Record<string, string>) => {
    for (const phase in relations.length ? names : {}) {
      note(names[phase] as string, labels(relations.filter(({ when }) => when === phase).map(({ other }) => other)));
    }
  };
  noteRelations(links.dependsOn, DEPENDENCY_NOTES);
  note('conflicts with', labels([...links.rivals.keys()]));
  noteRelations(links.conflictsWith, CONFLICT_NOTES);
  for (const { other, when, isConflict, ifValue, hasValue } of links.onValues ?? []) {
    const values = ifValue && printable(maskIf(argument.secret, ifValue.join('|')));
    const state = values ? `if ${values}${when === 'unset' ? ' by default' : ''}, ` : (PHASE_NOTES[when] ?? '');
    if (isShown(other)) note(`${state}${isConflict ? 'conflicts with' : 'requires'}`, labelWithValues(other, hasValue));
  }
  const subsets = links.subsets.filter(({ other }) => isShown(other));
  note(
    'sets',
    enumerate(subsets, ({ other, value }) => labelOf(other) + (value === undefined || other.secret ? '' : `=${value}`)),
  );
  for (const set of links.sets) {
    // Each member of a tagged set lists all the members in its note, so that text is made once per set.
    if (!members.has(set)) members.set(set, labels(set.members));
    note(SET_RULES[set.rule].wording, members.get(set));
  }
}

/** What help says of an argument after its own text. */
export function notesOf(argument: Argument, command: Command, members: Map<object, string>): string[] {
  const { spec, links, type, group } = argument;
  const item = type.info.item ?? type.info;
  const notes: string[] = [];
  // A value may come from outside the program, so a colour code in one is shown and not obeyed.
  const note: Note = (name, text) => text && notes.push(`${name}: ${printable(text)}`);
  if (spec.required === 'sometimes') notes.push('sometimes required');
  else if (spec.required && group.options.title && argument.kind !== 'positional') notes.push('required');
  note('choices', item.choices?.join(', '));
  note('range', rangeText(item));
  note('separator', type.info.separator && `'${type.info.separator}'`);
  note('default', spec.required === true ? undefined : (spec.defaultText ?? defaultText(argument)));
  if (argument.kind === 'option')
    note(
      'turned off by',
      argument.negations.find((name) => argumentFor(command, name) === argument),
    );
  note('env', argument.env);
  if (!links.isShared) noteLinks(argument, command, members, note);
  if (spec.deprecated !== undefined) notes.push(deprecatedNote(spec.deprecated));
  return notes;
}
