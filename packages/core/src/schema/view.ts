import { type Argument, type Command, isWithin, type Schema } from './model';
import { positionalsOf } from './positionals';

/** What each stage has to visit when a command is chosen, so that it can skip the other arguments. */
export interface View {
  readonly positionals: readonly Argument[];
  /** How many operands the positionals can take. */
  readonly capacity: number;
  readonly withEnv: readonly Argument[];
  readonly withParseRelations: readonly Argument[];
  readonly toValidate: readonly Argument[];
  readonly toAct: readonly Argument[];
  /** The long names that each prefix begins. Built when an abbreviation first needs it. */
  prefixes?: Map<string, string[]>;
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

export function viewOf(schema: Schema, command: Command): View {
  if (command.view) return command.view;
  const positionals = positionalsOf(command);
  const toValidate = activeIn(command, schema.lists.validate.filter(hasChecks));
  command.view = {
    positionals,
    capacity: positionals.some(({ spec }) => spec.multiple) ? Infinity : positionals.length,
    withEnv: activeIn(
      command,
      schema.arguments.filter(({ env }) => env),
    ),
    withParseRelations: toValidate.filter(hasParseRelations),
    toValidate,
    toAct: activeIn(
      command,
      schema.lists.action.filter(({ links }) => links.action.length),
    ),
  };
  return command.view;
}
