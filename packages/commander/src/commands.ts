// Declares commander's subcommands to argloom, which has to know them to tell whose options and config sections apply.

import { isWellFormed, quote } from '@argloom/base';
import { type introspect, type Registry, SchemaError, type SchemaInfo } from 'argloom';
import { type Command, fullName, pathTo, treeOf } from './commander';

/** What `mount` calls of a registry. The global functions have the same shape. */
export type Functions = Pick<
  Registry,
  'command' | 'configure' | 'parse' | 'parseAsync' | 'validate' | 'validateAsync' | 'actions' | 'diagnostics'
>;

export interface Target {
  readonly functions: Functions;
  readonly inside: ReturnType<typeof introspect>;
}

/** Marks the commands that `mount` declares. They stay in the registry, which may serve one program after another. */
const KEY = 'argloom/commander';

/** What the program itself has declared of commands. */
export const ownSpecs = ({ inside }: Target) => inside.commandSpecs().filter(({ key }) => key !== KEY);

/** Commander allows any name, while one of argloom's is a word that cannot be taken for an option. */
const isNameable = (command: Command): boolean =>
  pathTo(command).every((one) => !one.parent || isWellFormed(one.name()));

export const missingSubcommand = (name: string): string =>
  `commander's program has no subcommand ${quote(name)}: add it under that name before mount()`;

/** The schema, once each of commander's commands is in it. */
export function schemaWith(target: Target, program: Command): SchemaInfo {
  const declared = new Set(target.inside.commandSpecs().map(({ name }) => name));
  for (const command of treeOf(program).filter(isNameable)) {
    const name = fullName(command);
    // Without a `run`, argloom would refuse a line that ends at a command with others under it.
    if (!declared.has(name)) target.functions.command({ name, key: KEY, hidden: command._hidden, run() {} });
    declared.add(name);
  }
  try {
    return target.inside.schema();
  } catch (error) {
    if (!(error instanceof SchemaError)) throw error;
    // The core's cure for a group's missing command is an import, which is the wrong one here.
    const reworded = (problem: string) =>
      problem.replace(/^no command is declared as '(.*?)';.*/, (_, name: string) => missingSubcommand(name));
    throw new SchemaError(error.problems.map(reworded));
  }
}

/** The words that choose argloom's command for the one that commander chose. */
export function commandWords({ inside }: Target, chosen: Command): string[] {
  const name = fullName(pathTo(chosen).findLast(isNameable) ?? chosen);
  if (!inside.schema().commands.some((command) => command.name === name && command.runnable))
    throw new SchemaError([`mount() declares the command ${quote(name)} itself: remove the program's declaration`]);
  return name ? name.split(' ') : [];
}
