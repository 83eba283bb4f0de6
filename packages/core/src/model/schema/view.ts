import type { RunData } from '../../records/run';
import type { Argument, Command, Schema, View } from '../../records/schema';
import { isWithin, positionalsOf } from './commands';
import { policiesOf } from './policies';

/** The arguments that apply under `command`: its own and its ancestors'. */
export function activeIn(command: Command, list: readonly Argument[]): Argument[] {
  return list.filter((argument) => isWithin(command, argument.command));
}

function createView(schema: Schema, command: Command): View {
  const pick = (list: readonly Argument[], isWanted: (argument: Argument) => unknown) =>
    activeIn(command, list.filter(isWanted));
  const all = positionalsOf(command);
  const afterDashes = all.find(({ spec }) => spec.takes === 'after-dashes');
  const positionals = all.filter((argument) => argument !== afterDashes);
  return {
    policies: policiesOf(schema, command),
    positionals,
    afterDashes,
    capacity: positionals.some(({ spec }) => spec.multiple) ? Infinity : positionals.length,
    withEnv: pick(schema.arguments, ({ env }) => env),
    toValidate: pick(schema.lists.validate, ({ spec, links }) => spec.required === true || !links.isShared),
    toAct: pick(schema.lists.action, ({ links }) => links.action.length),
  };
}

export function viewOf(schema: Schema, command: Command): View {
  command.view ??= createView(schema, command);
  return command.view;
}

/** The view of the command that the line has chosen so far. */
export const viewIn = ({ schema, command }: Pick<RunData, 'schema' | 'command'>): View => viewOf(schema, command);

/** Whether the options of the commands further down may stand after this command's name. */
export const takesEarlyOptions = (place: Pick<RunData, 'schema' | 'command'>): boolean | undefined =>
  viewIn(place).policies.optionsBeforeCommand;
