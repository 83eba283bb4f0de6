import { remember } from '@argloom/base';
import type { Argument, Command, Schema } from '../records/schema';
import { isWithin, positionalsOf } from './commands';

/** What each stage has to visit when a command is chosen, so that it can skip the other arguments. */
export interface View {
  readonly positionals: readonly Argument[];
  /** How many operands the positionals can take. */
  readonly capacity: number;
  readonly withEnv: readonly Argument[];
  readonly withParseRelations: readonly Argument[];
  readonly toValidate: readonly Argument[];
  readonly toAct: readonly Argument[];
}

/** The arguments that apply under `command`: its own and its ancestors'. */
export function activeIn(command: Command, list: readonly Argument[]): Argument[] {
  return list.filter((argument) => isWithin(command, argument.command));
}

const hasChecks = ({ spec, links }: Argument): boolean =>
  spec.required === true ||
  links.dependsOn.length + links.conflictsWith.length + links.rivals.size + links.sets.length + links.validate.length >
    0;

const hasParseRelations = ({ links }: Argument): boolean =>
  links.dependsOn.some(({ when }) => when === 'parse') || links.conflictsWith.some(({ when }) => when === 'parse');

function createView(schema: Schema, command: Command): View {
  const pick = (list: readonly Argument[], isWanted: (argument: Argument) => unknown) =>
    activeIn(command, list.filter(isWanted));
  const positionals = positionalsOf(command);
  const toValidate = pick(schema.lists.validate, hasChecks);
  return {
    positionals,
    capacity: positionals.some(({ spec }) => spec.multiple) ? Infinity : positionals.length,
    withEnv: pick(schema.arguments, ({ env }) => env),
    withParseRelations: toValidate.filter(hasParseRelations),
    toValidate,
    toAct: pick(schema.lists.action, ({ links }) => links.action.length),
  };
}

// Not cached on `Command`, which other versions of argloom share: their `View` may have other fields.
const views = new WeakMap<Command, View>();

export const viewOf = (schema: Schema, command: Command): View =>
  remember(views, command, () => createView(schema, command));
