import { remember } from '@argloom/base';
import type { Argument, Command, Schema } from '../../records/schema';
import { scriptName } from '../host/script';

export function createCommand(name: string, parent: Command | undefined): Command {
  return {
    name,
    parent,
    children: new Map(),
    ids: new Map(),
    names: new Map(),
    positionals: [],
    declaration: undefined,
    help: undefined,
    aliases: undefined,
    hidden: undefined,
    run: undefined,
    unloaded: undefined,
    defaultChild: undefined,
    view: undefined,
  };
}

/** Whether `command` is `ancestor` or lies under it. */
export function isWithin(command: Command | undefined, ancestor: Command): boolean {
  return command === ancestor || (!!command && isWithin(command.parent, ancestor));
}

/** The argument that a word such as `--port` names under `command`. The innermost wins. */
export function argumentFor(command: Command, name: string): Argument | undefined {
  return command.names.get(name) ?? (command.parent && argumentFor(command.parent, name));
}

/** The same for an id. */
export function withId(command: Command, id: string): Argument | undefined {
  return command.ids.get(id) ?? (command.parent && withId(command.parent, id));
}

/** An id that is unique across commands, such as `push force`. */
export const keyOf = ({ command, id }: Argument): string => (command.name ? `${command.name} ${id}` : id);

/** Whether a line may end at this command. */
export const isRunnable = ({ run, children }: Command): boolean => !!run || !children.size;

const scriptNames = new WeakMap<Schema, string>();

export const programName = (schema: Schema): string =>
  schema.settings.name ?? remember(scriptNames, schema, scriptName);

/** The positionals of a command, after those of its ancestors. */
export function positionalsOf({ parent, positionals }: Command): Argument[] {
  return parent ? positionalsOf(parent).concat(positionals) : positionals;
}

/** Whether one line can hold the arguments of both commands. */
export const canMeet = (a: Command, b: Command): boolean => isWithin(a, b) || isWithin(b, a);

/** The one of an argument's twins that stands for them all on a line that chose `command`. */
export const twinUnder = (command: Command, argument: Argument): Argument =>
  argument.twins?.find((twin) => isWithin(command, twin.command)) ?? argument.twins?.[0] ?? argument;

/** An argument under each of its group's commands that can meet `command`. */
export const twinsSeenFrom = (argument: Argument, command: Command): Argument[] =>
  (argument.twins ?? [argument]).filter((twin) => canMeet(twin.command, command));

/** Whether some lazy command's module has yet to be loaded, and may declare more. */
export const hasUnloaded = ({ commands }: Schema): boolean => [...commands.values()].some(({ unloaded }) => unloaded);

/** Whether a word names a command under this one, or under its default ones. */
export const leadsTo = (command: Command | undefined, word: string): boolean =>
  !!command && (command.children.has(word) || leadsTo(command.defaultChild, word));
