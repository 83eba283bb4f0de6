import { printable } from '@argloom/base';
import { deprecatedNote, namesOf } from '../../model/schema/names';
import { defaultText } from '../../model/schema/values';
import { rangeText } from '../../model/types/number';
import type { Argument, Command } from '../../records/schema';
import { relationNotes } from '../relations/notes';

/** What help says of an argument after its own text. `isApart` tells that its heading does not say whether it is required. */
export function notesOf(
  argument: Argument,
  command: Command,
  members: Map<object, string>,
  isApart?: boolean,
): string[] {
  const { spec, type, group } = argument;
  const item = type.info.item ?? type.info;
  const notes: string[] = [];
  // A value may come from outside the program, so a colour code in one is shown and not obeyed.
  const note = (name: string, text: string | undefined) => text && notes.push(`${name}: ${printable(text)}`);
  if (spec.required === 'sometimes') notes.push('sometimes required');
  else if (spec.required && (isApart || group.options.title) && argument.kind !== 'positional') notes.push('required');
  note('choices', item.choices?.join(', '));
  note('range', rangeText(item));
  note('separator', type.info.separator && `'${type.info.separator}'`);
  note('default', spec.required === true ? undefined : (spec.defaultText ?? defaultText(argument)));
  if (argument.kind === 'option')
    note(
      'turned off by',
      namesOf(argument, command).find((name) => argument.negations.includes(name)),
    );
  note('env', argument.env);
  for (const [name, text] of relationNotes(argument, command, members)) note(name, text);
  if (spec.deprecated !== undefined) notes.push(deprecatedNote(spec.deprecated));
  return notes;
}
