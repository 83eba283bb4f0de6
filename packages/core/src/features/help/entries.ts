// The rows of a help page.

import { describedChoices, ownText, unpainted, type Voice } from '@argloom/base';
import { voiceOf } from '../../model/diagnostics/voice';
import { isVariableOnly, labelOf, namesOf, placeholderOf } from '../../model/schema/names';
import { arityOf } from '../../model/schema/spec-rules';
import { activeIn, viewOf } from '../../model/schema/view';
import type { HelpEntry } from '../../records/help-page';
import type { Argument, Command, Schema } from '../../records/schema';
import type { ListedCommand, State } from '../../records/state';
import type { Writing } from '../../records/writing';
import { notesOf, shownChoices } from './notes';

export const startWriting = (state: State, extent: Writing['extent']): Writing => ({
  extent,
  voice: voiceOf(state),
  setNotes: new Map(),
});

/** An argument's help text. That of a built-in one is in the program's language. */
export const helpOf = ({ spec, help }: Argument, voice: Voice): string | undefined =>
  ownText(spec, 'help', help, voice);

function placeholderIn(argument: Argument, voice: Voice): string {
  const { spec, group } = argument;
  const name = group.builtin && ownText(spec, 'valueName', spec.valueName, voice);
  return name ? `<${unpainted(name)}>` : placeholderOf(argument);
}

/** Such as `<X> <X>` or `<FILE> [<FILE>...]`. */
function variadicValues(argument: Argument, placeholder: string): string {
  const { min, max } = arityOf(argument.spec);
  const needed = argument.needsValue ? min : 0;
  const owed = needed > 4 ? [`${placeholder}{${needed}}`] : new Array(needed).fill(placeholder);
  return [...owed, ...(max > needed ? [`[${placeholder}${max > needed + 1 ? '...' : ''}]`] : [])].join(' ');
}

/** How an argument is typed, such as `-p, --port <PORT>`. */
export function termOf(argument: Argument, names: readonly string[], voice: Voice): string {
  const { kind, spec } = argument;
  const repeats = argument.collects ? '...' : '';
  if (kind === 'flag') return names.join(', ') + repeats;
  const placeholder = placeholderIn(argument, voice);
  if (kind === 'positional') {
    const dashes = spec.takes === 'after-dashes' ? '-- ' : '';
    const dots = spec.multiple ? '...' : '';
    if (spec.required) return dashes + placeholder + dots;
    return dashes ? `[-- ${placeholder.slice(1, -1)}...]` : `[${placeholder.slice(1, -1)}]${dots}`;
  }
  if (spec.variadic) return `${names.join(', ')} ${variadicValues(argument, placeholder)}`;
  const joint = names.at(-1)?.startsWith('--') ? '=' : '';
  const value = spec.implicitValue === undefined ? ` ${placeholder}` : `[${joint}${placeholder}]`;
  return `${names.join(', ')}${value}${repeats}`;
}

/** The arguments that help may show for a command: the positionals, and then those that have a name there or only a variable. */
export function shownUnder(schema: Schema, command: Command): Argument[] {
  const { positionals, afterDashes = [] } = viewOf(schema, command);
  // Only an inherited or a built-in argument can have lost its long name to another.
  const keepsName = (one: Argument) => one.long !== undefined && one.command === command && !one.group.builtin;
  const named = activeIn(command, schema.lists.help).filter(
    (one) => keepsName(one) || namesOf(one, command).length || isVariableOnly(one),
  );
  return positionals.concat(afterDashes, named).filter(({ hidden }) => !hidden);
}

/** Those of them that the command does not inherit. */
export const ownArguments = (schema: Schema, command: Command): Argument[] =>
  shownUnder(schema, command).filter((one) => one.command === command);

/** Those of a default command that stand on the page above. A name that shadows another needs the command's name first. */
export const liftedArguments = (schema: Schema, command: Command): Argument[] =>
  command.unloaded ? [] : ownArguments(schema, command).filter(({ spec }) => !spec.shadows);

/** An argument's entry. `tellsRequired` is for one whose heading says whether it is required. */
export function entryOf(argument: Argument, command: Command, writing: Writing, tellsRequired = false): HelpEntry {
  const { kind, negations, type } = argument;
  const all = namesOf(argument, command);
  // A negation takes no value, so an option's is in a note instead.
  const negation = kind === 'option' && negations.length ? all.find((name) => negations.includes(name)) : undefined;
  const names = negation ? all.filter((name) => !negations.includes(name)) : all;
  const entry = {
    term: isVariableOnly(argument) ? labelOf(argument) : termOf(argument, names, writing.voice),
    text: helpOf(argument, writing.voice) ?? '',
    notes: notesOf(argument, { command, negation, tellsRequired }, writing),
  };
  const item = type.info.item ?? type.info;
  if (!item.descriptions) return entry;
  const descriptions = item.descriptions.slice(0, shownChoices(item, writing).length);
  return { ...entry, choices: describedChoices({ ...item, descriptions }) };
}

/** The commands under `command`, as help lists them. */
export const commandsUnder = (state: State, schema: Schema, command: Command): ListedCommand[] =>
  state.commands?.router.listedUnder(state, schema, command) ?? [];

/** The default command under `command`, its own default, and so on, as far as the first that is not loaded. None is hidden. */
export const defaultsUnder = ({ defaultChild, unloaded }: Command): Command[] =>
  defaultChild && !defaultChild.hidden && !unloaded ? [defaultChild, ...defaultsUnder(defaultChild)] : [];
