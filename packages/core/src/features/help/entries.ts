// The rows of a help page.

import { printable } from '@argloom/base';
import { deprecatedNote, namesOf, placeholderOf } from '../../model/schema/names';
import { arityOf } from '../../model/schema/spec-rules';
import { defaultText } from '../../model/schema/values';
import { activeIn, viewOf } from '../../model/schema/view';
import { rangeText } from '../../model/types/number';
import type { HelpEntry } from '../../records/help-page';
import type { Argument, Command, Schema } from '../../records/schema';
import type { ListedCommand, State } from '../../records/state';
import { relationNotes } from '../relations/notes';

/** Such as `<X> <X>` or `<FILE> [<FILE>...]`. */
function variadicValues(argument: Argument): string {
  const { min, max } = arityOf(argument.spec);
  const placeholder = placeholderOf(argument);
  const needed = argument.needsValue ? min : 0;
  const owed = needed > 4 ? [`${placeholder}{${needed}}`] : new Array(needed).fill(placeholder);
  return [...owed, ...(max > needed ? [`[${placeholder}${max > needed + 1 ? '...' : ''}]`] : [])].join(' ');
}

/** How an argument is typed, such as `-p, --port <PORT>`. */
export function termOf(argument: Argument, names: readonly string[]): string {
  const { kind, spec } = argument;
  const placeholder = placeholderOf(argument);
  const repeats = argument.collects ? '...' : '';
  if (kind === 'positional') {
    const dashes = spec.takes === 'after-dashes' ? '-- ' : '';
    const dots = spec.multiple ? '...' : '';
    if (spec.required) return dashes + placeholder + dots;
    return dashes ? `[-- ${placeholder.slice(1, -1)}...]` : `[${placeholder.slice(1, -1)}]${dots}`;
  }
  if (spec.variadic) return `${names.join(', ')} ${variadicValues(argument)}`;
  const joint = names.at(-1)?.startsWith('--') ? '=' : '';
  const value =
    kind === 'flag' ? '' : spec.implicitValue === undefined ? ` ${placeholder}` : `[${joint}${placeholder}]`;
  return `${names.join(', ')}${value}${repeats}`;
}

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

/** The arguments that help may show for a command: the positionals, and then those that have a name there. */
export function shownUnder(schema: Schema, command: Command): Argument[] {
  const { positionals, afterDashes = [] } = viewOf(schema, command);
  const named = activeIn(command, schema.lists.help).filter((one) => namesOf(one, command).length);
  return positionals.concat(afterDashes, named).filter(({ hidden }) => !hidden);
}

/** Those of them that the command does not inherit. */
export const ownArguments = (schema: Schema, command: Command): Argument[] =>
  shownUnder(schema, command).filter((one) => one.command === command);

/** Those of a default command that stand on the page above. A name that shadows another needs the command's name first. */
export const liftedArguments = (schema: Schema, command: Command): Argument[] =>
  command.unloaded ? [] : ownArguments(schema, command).filter(({ spec }) => !spec.shadows);

/** An argument's entry. `members` keeps the lists of tagged sets for the whole page, and `isApart` says that it is another command's. */
export function entryOf(
  argument: Argument,
  command: Command,
  members: Map<object, string>,
  isApart?: boolean,
): HelpEntry {
  // A negation takes no value, so an option's is in a note instead.
  const names = namesOf(argument, command).filter(
    (name) => argument.kind === 'flag' || !argument.negations.includes(name),
  );
  return {
    term: termOf(argument, names),
    text: argument.help ?? '',
    notes: notesOf(argument, command, members, isApart),
  };
}

/** The commands under `command`, as help lists them. */
export const commandsUnder = (state: State, schema: Schema, command: Command): ListedCommand[] =>
  state.commands?.router.listedUnder(schema, command) ?? [];

/** The default command under `command`, its own default, and so on, as far as the first that is not loaded. None is hidden. */
export const defaultsUnder = ({ defaultChild, unloaded }: Command): Command[] =>
  defaultChild && !defaultChild.hidden && !unloaded ? [defaultChild, ...defaultsUnder(defaultChild)] : [];
