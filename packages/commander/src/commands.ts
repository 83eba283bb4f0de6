// Declares commander's subcommands to argloom, which has to know them to tell whose options apply.

import { quote, remember } from '@argloom/base';
import { type introspect, type Registry, SchemaError, StageError } from 'argloom';
import { type Command, commandNamed, fullName, pathTo } from './commander';

/** What `mount` calls of a registry. The global functions have the same shape. */
export type Functions = Pick<
  Registry,
  'command' | 'configure' | 'parse' | 'validate' | 'actions' | 'run' | 'diagnostics'
>;

export interface Target {
  readonly functions: Functions;
  readonly inside: ReturnType<typeof introspect>;
}

/** The commands that `mount` has declared. They are kept with the registry, which may serve one program after another. */
const declaredIn = ({ inside }: Target) =>
  remember(inside.memory, 'argloom.mounted-commands', () => new Set<string>()) as Set<string>;

/** Without a `run`, argloom would refuse a line that ends at a command with others under it. */
function declare(target: Target, name: string): void {
  if (declaredIn(target).has(name)) return;
  declaredIn(target).add(name);
  target.functions.command({ name, run() {} });
}

/** What each of the schema's problems holds in the pattern's group. A schema with problems tells nothing in another way. */
function namesInProblems({ inside }: Target, pattern: RegExp): string[] {
  try {
    inside.schema();
    return [];
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    return [...new Set(error.problems.flatMap((problem) => pattern.exec(problem)?.[1] ?? []))];
  }
}

export const undeclaredCommands = (target: Target): string[] =>
  namesInProblems(target, /no command is declared as '(.*?)';/);

/** Declares a command at which commander may end, unless the program has declared it too. */
function declareEnd(target: Target, name: string): void {
  declare(target, name);
  if (namesInProblems(target, /the command '(.*?)' is declared twice/).includes(name))
    throw new SchemaError([
      `mount() declares the command ${quote(name)} itself: remove the program's declaration, and move any 'run' to commander's action()`,
    ]);
}

export const missingSubcommand = (name: string): string =>
  `commander's program has no subcommand ${quote(name)}: add it under that name before mount()`;

/** Declares the program, and each command that a group names. */
export function declareCommands(target: Target, program: Command): void {
  const names = undeclaredCommands(target);
  const missing = names.filter((name) => !commandNamed(program, name));
  if (missing.length) throw new SchemaError(missing.map(missingSubcommand));
  for (const name of names) declare(target, name);
  declareEnd(target, '');
}

/**
 * Whether the program has given a command a `run`. Only a parse can tell, so one is begun on the command's name and
 * stopped by a hole in the line, before it has read a layer or filled a field.
 */
export function hasOwnRun(target: Target, name: string): boolean {
  if (declaredIn(target).has(name)) return false;
  const line = name.split(' ');
  line.length++;
  const restore = target.inside.isolate({});
  try {
    try {
      target.functions.parse(line);
    } catch (error) {
      if (!(error instanceof StageError)) throw error;
    }
    return target.inside.rehearsal().hasRun;
  } finally {
    restore();
  }
}

/** The words that choose argloom's command for the one that commander chose: itself, or the nearest above that argloom knows. */
export function commandWords(target: Target, chosen: Command): string[] {
  const { commands } = target.inside.schema();
  const nearest = pathTo(chosen)
    .flatMap((command) => commands.filter(({ name }) => name === fullName(command)))
    .at(-1);
  const name = nearest?.runnable ? nearest.name : fullName(chosen);
  if (!nearest?.runnable) declareEnd(target, name);
  return name ? name.split(' ') : [];
}
