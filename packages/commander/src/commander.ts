// Commander as this package sees it. Nothing is imported from it, so the types need no commander to be installed.

import type { Executable } from '@argloom/base';
import { SchemaError } from 'argloom';

/** A `Command` of commander, or of `@commander-js/extra-typings`. */
export interface CommanderProgram {
  /** Its subcommands. */
  readonly commands: readonly unknown[];
  /** Its own options. */
  readonly options: readonly unknown[];
  /** Its name. */
  name(): string;
  /** Makes an option of the commander that the program uses. */
  createOption(flags: string): unknown;
  /** Reads the line and runs the action. */
  parseAsync(): Promise<unknown>;
}

export interface Option {
  flags: string;
  short: string | undefined;
  long: string | undefined;
  required: boolean;
  optional: boolean;
  variadic: boolean;
  negate: boolean;
  hidden: boolean;
  readonly conflictsWith: readonly string[];
  readonly implied: object | undefined;
  name(): string;
  attributeName(): string;
  helpGroup(heading: string): unknown;
  /** Commander asks this to find the option that a word names. */
  is(name: string): boolean;
}

type Hook = (command: Command, next: Command) => unknown;

/** The members that start with `_` are commander's own. Nothing public does their jobs. */
export interface Command extends CommanderProgram {
  readonly commands: readonly Command[];
  readonly options: Option[];
  readonly parent: Command | null;
  readonly _lifeCycleHooks: Record<string, Hook[] | undefined>;
  readonly _executableHandler: boolean;
  readonly _storeOptionsAsProperties: boolean;
  readonly _hidden: boolean;
  readonly _enablePositionalOptions: boolean;
  readonly _passThroughOptions: boolean;
  readonly _optionValues: object;
  readonly _optionValueSources: object;
  readonly args: readonly string[];
  readonly runningCommand: ReturnType<Executable['spawn']>;
  _exitCallback: ((error: Error & { exitCode: number }) => void) | null;
  aliases(): string[];
  _getHelpOption(): Option | null;
  _exit(exitCode: number, code: string, message: string): never;
  _excessArguments(operands: readonly string[]): void;
  _executeSubCommand(...given: unknown[]): void;
  _parseCommand(...given: unknown[]): unknown;
  createOption(flags: string, description?: string): Option;
  on(event: string, listener: (value?: string | null) => void): unknown;
  emit(event: string | symbol, ...given: unknown[]): boolean;
  listeners(event: string): object[];
  setOptionValueWithSource(key: string, ...given: unknown[]): unknown;
  opts(): Record<string, unknown>;
  parse(...given: unknown[]): unknown;
  parseAsync(...given: unknown[]): Promise<unknown>;
  parseOptions(words: string[]): unknown;
  unknownOption(word: string): void;
  error(message: string, ending?: { exitCode?: number; code?: string }): never;
  configureOutput(): { writeErr(text: string): void };
}

/** `optionsGroup` came with commander 14. */
const NEEDED = [
  'optionsGroup',
  'unknownOption',
  '_lifeCycleHooks',
  '_executableHandler',
  '_storeOptionsAsProperties',
  '_hidden',
  '_enablePositionalOptions',
  '_passThroughOptions',
  '_optionValues',
  '_optionValueSources',
  '_exitCallback',
  '_getHelpOption',
  '_exit',
  '_excessArguments',
  '_executeSubCommand',
  '_parseCommand',
];

export function assertCommand(program: CommanderProgram): asserts program is Command {
  if (!NEEDED.every((member) => member in Object(program)))
    throw new SchemaError(['mount() takes a Command of commander 14 or 15']);
}

/** The commands from the program down to this one. */
export const pathTo = (command: Command): Command[] => [...(command.parent ? pathTo(command.parent) : []), command];

/** Whether commander stops reading a command's options at its subcommand's name, so that those below may have the same names. */
export const isPositional = (command: Command): boolean =>
  command._enablePositionalOptions || command._passThroughOptions;

/** The command and all that lie under it. */
export const treeOf = (command: Command): Command[] => [command, ...command.commands.flatMap(treeOf)];

/** A command's name as argloom writes it, such as `remote add`. The program's is empty. */
export const fullName = (command: Command): string =>
  pathTo(command)
    .slice(1)
    .map((one) => one.name())
    .join(' ');

/** The program's commands by their full names. Of two with one name, commander chooses the first. */
export const commandsByName = (program: Command): ReadonlyMap<string, Command> =>
  new Map(
    treeOf(program)
      .reverse()
      .map((command) => [fullName(command), command]),
  );

/** Adds a hook ahead of those that the program has. Commander's `hook` can only add one after them. */
export function hookFirst(command: Command, event: 'preAction' | 'preSubcommand', hook: Hook): void {
  command._lifeCycleHooks[event] = [hook, ...(command._lifeCycleHooks[event] ?? [])];
}
