import { remember } from '@argloom/base';
import type { RunData } from '../../records/run';
import type { Argument, Command, Schema } from '../../records/schema';
import { isWithin, positionalsOf } from './commands';
import { type PoliciesInForce, policiesOf } from './policies';

/** What each stage has to visit when a command is chosen, so that it can skip the other arguments. */
export interface View {
  readonly policies: PoliciesInForce;
  /** Those that operands are dealt to, which leaves out `afterDashes`. */
  readonly positionals: readonly Argument[];
  /** The positional that takes the words after `--`. */
  readonly afterDashes: Argument | undefined;
  /** How many operands the positionals can take. */
  readonly capacity: number;
  readonly withEnv: readonly Argument[];
  /** Those that are required, or have any link to another argument or to a callback. */
  readonly toValidate: readonly Argument[];
  readonly toAct: readonly Argument[];
}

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

// Not cached on `Command`, which other versions of argloom share: their `View` may have other fields.
const views = new WeakMap<Command, View>();

export const viewOf = (schema: Schema, command: Command): View =>
  remember(views, command, () => createView(schema, command));

/** The view of the command that the line has chosen so far. */
export const viewIn = ({ schema, command }: Pick<RunData, 'schema' | 'command'>): View => viewOf(schema, command);

/** Whether the options of the commands further down may stand after this command's name. */
export const takesEarlyOptions = (place: Pick<RunData, 'schema' | 'command'>): boolean | undefined =>
  viewIn(place).policies.optionsBeforeCommand;
