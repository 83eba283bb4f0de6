import { applyOrder } from '../../features/order/order';
import { checkRelations } from '../../features/relations/contradictions';
import { link } from '../../features/relations/link';
import { SchemaError } from '../../model/errors/errors';
import { createCommand, positionalsOf } from '../../model/schema/commands';
import { REVISION } from '../../model/state/state';
import type { Argument, Command, Schema, TaggedSet } from '../../records/schema';
import type { Draft, State } from '../../records/state';
import { settle } from './argument';
import { claimNames } from './claims';
import { collect } from './groups';
import { arrangePositionals } from './positionals';

/** Settles each argument, gives it its names, and puts each command's positionals in order. */
function admit(draft: Draft, all: Argument[]): void {
  draft.arguments = draft.lists.help = draft.lists.validate = draft.lists.action = all;
  for (const [slot, argument] of all.entries()) {
    argument.slot = slot;
    settle(draft, argument);
  }
  // Ancestors come first, so that a clash with an inherited name is seen.
  const ancestorsFirst = all.toSorted((a, b) => a.command.name.length - b.command.name.length);
  // A partial schema is a worker's, which reads no line and may lack the `adjust` calls that keep names apart.
  // Its clashes go into a set of problems that is thrown away.
  const naming = draft.isPartial ? { ...draft, problems: new Set<string>() } : draft;
  for (const argument of ancestorsFirst) claimNames(naming, argument);
  for (const command of new Set(ancestorsFirst.map(({ command }) => command))) {
    const [first, second] = positionalsOf(command);
    if (second || first?.spec.index !== undefined) arrangePositionals(naming, command);
  }
}

function linkAll(draft: Draft): void {
  const sets = new Map<string, TaggedSet>();
  const related = draft.arguments.filter((argument) => link(draft, argument, sets));
  const moved = draft.arguments.filter(({ spec }) => spec.order);
  draft.state.classes?.attach(draft);
  if (related.length && !draft.isPartial) checkRelations(draft, related);
  if (moved.length) applyOrder(draft, moved);
}

function build(state: State): Schema {
  const root = createCommand('', undefined);
  const draft: Draft = {
    revision: REVISION,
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
    helpFlag: undefined,
    versionFlag: undefined,
  };
  state.classes?.finish(draft);
  state.commands?.router.build(draft);
  admit(draft, collect(draft).flat());
  linkAll(draft);
  if (draft.problems.size) throw new SchemaError([...draft.problems]);
  return draft;
}

/** The schema of everything declared so far. Throws `SchemaError` with every problem in the declarations. */
export function schemaOf(state: State): Schema {
  state.schema ??= build(state);
  return state.schema;
}
