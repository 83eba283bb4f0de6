import { remember } from '@argloom/base';
import type { RunData } from '../../records/run';
import type { Argument, Command, Schema } from '../../records/schema';
import type { Policies } from '../../records/spec';
import { isWithin, positionalsOf } from './commands';
import { policiesOf } from './policies';

/** What each stage has to visit when a command is chosen, so that it can skip the other arguments. */
export interface View {
  readonly policies: Policies;
  /** Those that operands are dealt to, which leaves out `afterDashes`. */
  readonly positionals: readonly Argument[];
  /** The positional that takes the words after `--`. */
  readonly afterDashes: Argument | undefined;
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
  !!links.onValues ||
  links.dependsOn.length + links.conflictsWith.length + links.rivals.size + links.sets.length + links.validate.length >
    0;

const hasParseRelations = ({ links }: Argument): boolean =>
  links.dependsOn.some(({ when }) => when === 'parse') || links.conflictsWith.some(({ when }) => when === 'parse');

function createView(schema: Schema, command: Command): View {
  const pick = (list: readonly Argument[], isWanted: (argument: Argument) => unknown) =>
    activeIn(command, list.filter(isWanted));
  const all = positionalsOf(command);
  const afterDashes = all.find(({ spec }) => spec.takes === 'after-dashes');
  const positionals = all.filter((argument) => argument !== afterDashes);
  const toValidate = pick(schema.lists.validate, hasChecks);
  return {
    policies: policiesOf(schema, command),
    positionals,
    afterDashes,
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

/** The view of the command that the line has chosen so far. */
export const viewIn = ({ schema, command }: RunData): View => viewOf(schema, command);
