// The rows of a help page.

import { namesOf } from '../../model/schema/names';
import { activeIn, viewOf } from '../../model/schema/view';
import type { HelpEntry } from '../../records/help-page';
import type { Argument, Command, Schema } from '../../records/schema';
import type { ListedCommand, State } from '../../records/state';
import { notesOf } from './notes';
import { termOf } from './terms';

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
