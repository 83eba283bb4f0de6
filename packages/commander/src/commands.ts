// Declares commander's subcommands to argloom, which has to know them to tell whose options apply.

import { quote } from '@argloom/base';
import { type introspect, type Registry, SchemaError } from 'argloom';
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

/** Marks the commands that `mount` declares. They stay in the registry, which may serve one program after another. */
const KEY = 'argloom/commander';

const specsOf = ({ inside }: Target, name: string) => inside.commandSpecs().filter((spec) => spec.name === name);

/** Whether the program has given a command a `run`. */
export const hasOwnRun = (target: Target, name: string): boolean =>
  specsOf(target, name).some(({ key, run }) => run && key !== KEY);

/** Declares a command at which commander may end. Without a `run`, argloom would refuse that if others are under it. */
function declare(target: Target, name: string): void {
  const specs = specsOf(target, name);
  if (specs.some(({ key }) => key !== KEY))
    throw new SchemaError([
      `mount() declares the command ${quote(name)} itself: remove the program's declaration, and move any 'run' to commander's action()`,
    ]);
  if (!specs.length) target.functions.command({ name, key: KEY, run() {} });
}

export const missingSubcommand = (name: string): string =>
  `commander's program has no subcommand ${quote(name)}: add it under that name before mount()`;

/** Declares the program, and each command that a group names. */
export function declareCommands(target: Target, program: Command): void {
  const names = target.inside.undeclaredCommands();
  const missing = names.filter((name) => !commandNamed(program, name));
  if (missing.length) throw new SchemaError(missing.map(missingSubcommand));
  for (const name of names) declare(target, name);
  declare(target, '');
}

/** The words that choose argloom's command for the one that commander chose: itself, or the nearest above that argloom knows. */
export function commandWords(target: Target, chosen: Command): string[] {
  const { commands } = target.inside.schema();
  const nearest = pathTo(chosen)
    .flatMap((command) => commands.filter(({ name }) => name === fullName(command)))
    .at(-1);
  const name = nearest?.runnable ? nearest.name : fullName(chosen);
  if (!nearest?.runnable) declare(target, name);
  return name ? name.split(' ') : [];
}
