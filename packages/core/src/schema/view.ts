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
  readonly hasSubsets: boolean;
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

const NONE: readonly Argument[] = [];

/** The lists of a program in which some argument has a relation, a callback or a variable. */
function listsOf(schema: Schema, command: Command) {
  const pick = (list: readonly Argument[], isWanted: (argument: Argument) => unknown) =>
    activeIn(command, list.filter(isWanted));
  const toValidate = pick(schema.lists.validate, hasChecks);
  return {
    withEnv: pick(schema.arguments, ({ env }) => env),
    withParseRelations: toValidate.filter(hasParseRelations),
    toValidate,
    toAct: pick(schema.lists.action, ({ links }) => links.action.length),
    hasSubsets: schema.arguments.some(({ links }) => links.subsets.length),
  };
}

function createView(schema: Schema, command: Command): View {
  const positionals = positionalsOf(command);
  const isBare = schema.arguments.every((argument) => argument.links.isShared && !argument.env);
  const lists = isBare ? undefined : listsOf(schema, command);
  return {
    positionals,
    capacity: positionals.some((argument) => argument.spec.multiple) ? Infinity : positionals.length,
    withEnv: lists?.withEnv ?? NONE,
    withParseRelations: lists?.withParseRelations ?? NONE,
    toValidate: lists?.toValidate ?? NONE,
    toAct: lists?.toAct ?? NONE,
    hasSubsets: !!lists?.hasSubsets,
  };
}

export function viewOf(schema: Schema, command: Command): View {
  command.view ??= createView(schema, command);
  return command.view;
}
