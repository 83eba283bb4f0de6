import { checkLoader, loadersIn } from '../../features/modules/items';
import { addDerivedVariables, checkInheritedVariables, hasOtherSpellings } from '../../features/names/variables';
import { applyOrder } from '../../features/order/order';
import { findContradictions } from '../../features/relations/contradictions';
import { isRelated, linkRelations } from '../../features/relations/link';
import { settle } from '../../model/draft/settle';
import { SchemaError } from '../../model/errors/errors';
import { createCommand, positionalsOf } from '../../model/schema/commands';
import { isDeclarable, unknownRef } from '../../model/schema/refs';
import { hideChoices } from '../../model/types/fitted';
import type { Argument, Command, Schema } from '../../records/schema';
import type { Draft, State } from '../../records/state';
import { hasCallbacks, linkCallbacks } from './argument';
import { claimNames } from './claims';
import { collect } from './groups';
import { arrangePositionals } from './positionals';

/** Settles each argument, gives it its names, and puts each command's positionals in order. */
function admit(draft: Draft, groups: readonly Argument[][]): void {
  const all: Argument[] = [];
  draft.arguments = draft.lists.help = draft.lists.validate = draft.lists.action = all;
  for (const members of groups) {
    for (const argument of members) {
      argument.slot = all.push(argument) - 1;
      settle(draft, argument);
    }
  }
  // A group's arguments are all of one command. Ancestors come first, so that a clash with an inherited name is seen.
  const commandOfGroup = (members: Argument[]) => members[0]?.command ?? draft.root;
  const ancestorsFirst = groups.toSorted((a, b) => commandOfGroup(a).name.length - commandOfGroup(b).name.length);
  // A partial schema is a worker's, which reads no line and may lack the `adjust` calls that keep names apart.
  // Its clashes go into a set of problems that is thrown away.
  const naming = draft.isPartial ? { ...draft, problems: new Set<string>() } : draft;
  for (const members of ancestorsFirst) for (const argument of members) claimNames(naming, argument);
  if (draft.settings.envPrefix && all.some(hasOtherSpellings)) addDerivedVariables(draft, draft.settings.envPrefix);
  const declaring = all.filter(({ spec, declaration }) => spec.env && spec.env === declaration.spec.env);
  if (declaring.length > 1) checkInheritedVariables(naming, declaring);
  for (const command of new Set(ancestorsFirst.map(commandOfGroup))) {
    const [first, second] = positionalsOf(command);
    if (second || first?.spec.index !== undefined) arrangePositionals(naming, command);
  }
}

/** Ties the arguments to each other and to their callbacks. */
function link(draft: Draft): void {
  const linked = draft.arguments.filter(({ spec }) => isRelated(spec) || hasCallbacks(spec) || spec.order);
  const related = linked.filter(({ spec }) => isRelated(spec));
  if (related.length) linkRelations(draft, related);
  for (const argument of linked) linkCallbacks(draft, argument);
  draft.state.classes?.attach(draft);
  if (related.length && !draft.isPartial) findContradictions(draft, related);
  if (linked.length) applyOrder(draft);
  for (const { name = 'a plugin', refs = [] } of draft.settings.plugins ?? [])
    for (const ref of refs) if (!isDeclarable(draft, ref)) draft.problems.add(`${name}: ${unknownRef(draft, ref)}`);
}

function build(state: State): Schema {
  const root = createCommand('', undefined);
  const draft: Draft = {
    isPartial: state.isPartial,
    state,
    problems: new Set(),
    settings: state.settings,
    root,
    commands: new Map<string, Command>().set('', root),
    arguments: [],
    excluded: [],
    lists: { help: [], validate: [], action: [] },
    adjusted: !!state.adjustments,
    groups: [],
    unmatched: [],
    helpFlag: undefined,
    helpAllFlag: undefined,
    versionFlag: undefined,
  };
  state.classes?.finish(draft);
  state.commands?.router.build(draft);
  admit(draft, collect(draft));
  link(draft);
  for (const argument of loadersIn(draft)) checkLoader(draft, argument);
  for (const argument of draft.arguments) if (argument.secret) hideChoices(argument);
  if (draft.problems.size) throw new SchemaError([...draft.problems]);
  return draft;
}

/** The schema of everything declared so far. Throws `SchemaError` with every problem in the declarations. */
export function schemaOf(state: State): Schema {
  state.schema ??= build(state);
  return state.schema;
}
