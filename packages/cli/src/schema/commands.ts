import { isUnder } from '@argloom/base';
import type { ArgumentInfo, SchemaInfo } from 'argloom';

/** An argument that may be global, and yet exist only under the lazy commands that import it. */
export interface ScopedArgument extends ArgumentInfo {
  readonly onlyUnder?: readonly string[] | undefined;
}

/** The arguments that apply when `command` is chosen. */
export const argumentsUnder = (schema: SchemaInfo, command: string): ArgumentInfo[] =>
  schema.arguments.filter(
    (argument: ScopedArgument) => isUnder(command, argument.command) && (argument.onlyUnder?.includes(command) ?? true),
  );

/** Those of them that are positionals, in the order that operands fill them. */
export const positionalsOf = (active: readonly ArgumentInfo[]): ArgumentInfo[] =>
  active
    .filter(({ kind }) => kind === 'positional')
    .sort((a, b) => a.command.length - b.command.length || (a.position ?? 0) - (b.position ?? 0));

/** Such as `'--force' of 'push'`. */
export const nameOf = ({ label, command }: ArgumentInfo): string => `'${label}'${command && ` of '${command}'`}`;
