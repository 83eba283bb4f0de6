import { isUnder } from '@argloom/base';
import type { ArgumentInfo, CommandInfo, SchemaInfo } from 'argloom';

/** An argument that may be global, and yet exist only under the lazy commands that import it. */
export interface ScopedArgument extends ArgumentInfo {
  readonly onlyUnder?: readonly string[] | undefined;
}

/** The arguments that apply when `command` is chosen. */
export const argumentsUnder = (schema: SchemaInfo, command: string): ArgumentInfo[] =>
  schema.arguments.filter(
    (argument: ScopedArgument) => isUnder(command, argument.command) && (argument.onlyUnder?.includes(command) ?? true),
  );

export const isApart = ({ takes }: ArgumentInfo): boolean => takes === 'after-dashes';

/** Those of them that are positionals, in the order of the line. */
export const positionalsOf = (active: readonly ArgumentInfo[]): ArgumentInfo[] =>
  active
    .filter(({ kind }) => kind === 'positional')
    .sort(
      (a, b) =>
        Number(isApart(a)) - Number(isApart(b)) ||
        a.command.length - b.command.length ||
        (a.position ?? 0) - (b.position ?? 0),
    );

/** Such as `'--force' of 'push'`. */
export const nameOf = ({ label, command }: ArgumentInfo): string => `'${label}'${command && ` of '${command}'`}`;

export const wordsOf = (command: string): string[] => (command ? command.split(' ') : []);

/** How many words a command's name has. */
export const depthOf = (command: string): number => wordsOf(command).length;

export type PolicyName = keyof NonNullable<CommandInfo['policies']>;

export type Policies = Pick<SchemaInfo, PolicyName>;

/** The program's own policies, which are among its settings. */
export const programPolicies = (schema: SchemaInfo): Policies =>
  ({
    extraOperands: schema.extraOperands,
    unknownOptions: schema.unknownOptions,
    stopAtOperand: schema.stopAtOperand,
    abbreviations: schema.abbreviations,
    optionAsValue: schema.optionAsValue,
    optionsBeforeCommand: schema.optionsBeforeCommand ?? false,
  }) satisfies Record<PolicyName, unknown>;

/** The policies in force after a command's name: its own, its ancestors', and the program's. */
export function policiesUnder(schema: SchemaInfo, command: string): Policies {
  const path = schema.commands.filter(({ name }) => isUnder(command, name));
  const outermostFirst = path.toSorted((a, b) => a.name.length - b.name.length);
  return Object.assign(programPolicies(schema), ...outermostFirst.map(({ policies }) => policies));
}

/** The command that a line runs if it names `command` and none under it: that one, or its default. */
export function endOf(schema: SchemaInfo, command: CommandInfo): CommandInfo {
  const child = schema.commands.find(
    ({ name, default: isDefault }) =>
      isDefault && isUnder(name, command.name) && depthOf(name) === depthOf(command.name) + 1,
  );
  return child ? endOf(schema, child) : command;
}

/** Such as `--format=json|xml`. */
export const withValues = (label: string, values: readonly string[] | undefined): string =>
  values ? `${label}=${values.join('|')}` : label;

/** The same for an argument under each of its group's commands. */
export const identityOf = ({ key, twins }: ArgumentInfo): string => twins?.[0] ?? key;

/** Without the repeats of an argument that is under several commands. */
export const onceEach = (all: readonly ArgumentInfo[]): ArgumentInfo[] =>
  [...new Map(all.toReversed().map((argument) => [identityOf(argument), argument])).values()].reverse();
