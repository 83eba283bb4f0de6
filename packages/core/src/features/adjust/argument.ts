import { groupBy } from '@argloom/base';
import { complain } from '../../model/draft/complain';
import { postpone } from '../../model/draft/links';
import { settle } from '../../model/draft/settle';
import { ANY, BOOLEAN, misfits, type Shape, STRING, STRING_OR_FALSE, VARIABLES } from '../../model/errors/shape';
import { locate } from '../../model/errors/site';
import { argumentOfField, inheritedBy, refText, unknownRef } from '../../model/schema/refs';
import { invalidate } from '../../model/state/state';
import { typeOfValue } from '../../model/types/convert';
import type { Site } from '../../records/declarations';
import type { Ref } from '../../records/ref';
import type { Argument } from '../../records/schema';
import type { Adjustment, Spec } from '../../records/spec';
import type { Adjustments, Draft, State } from '../../records/state';
import { evidenceForArguments } from '../reruns/copies';

const ADJUSTMENT: Shape<Adjustment> = {
  long: STRING_OR_FALSE,
  short: STRING_OR_FALSE,
  help: STRING,
  hidden: BOOLEAN,
  default: ANY,
  env: VARIABLES,
  required: ['boolean', "'sometimes'"],
  exclude: BOOLEAN,
};

const FOR_ONE_COMMAND = ", which changes it under every command. For one alone, use 'defaultFrom' or 'shadows'";

const namesBy = (id: 'id' | 'declaredId') => (argument: Argument) => [
  argument[id],
  `${argument.command.name} ${argument[id]}`,
];

/** Returns a function that gives the arguments that a ref names. Names may still clash, so an id can match several. */
function argumentFinder(draft: Draft): (ref: Ref) => Argument[] {
  const byDeclaration = groupBy(draft.arguments, ({ declaration }) => [declaration]);
  const byDeclaredId = groupBy(draft.arguments, namesBy('declaredId'));
  return (ref) => {
    if (typeof ref !== 'string') {
      const argument = argumentOfField(draft, ref);
      return (argument && byDeclaration.get(argument.declaration)) ?? [];
    }
    const declared = byDeclaredId.get(ref) ?? draft.arguments.filter((one) => namesBy('id')(one).includes(ref));
    // An argument that `adjustGroup` has put under another prefix leaves its old id to one that still has it.
    const unmoved = declared.filter(({ group }) => group.options.prefix === (group.original ?? group).options.prefix);
    return unmoved.length && byDeclaredId.has(ref) ? unmoved : declared;
  };
}

/** The type that a default shows. What an option's name or its negation gives fits any type, so it shows none. */
function typeShownBy(value: unknown, argument: Argument | undefined): unknown {
  const { negatable, implicitValue } = argument?.kind === 'option' ? argument.spec : ({} as Spec);
  return (value === false && negatable) || (value === true && implicitValue === true) ? undefined : typeOfValue(value);
}

function change(argument: Argument, changes: Adjustment): void {
  const { long, short, env = argument.spec.env, required = argument.spec.required } = changes;
  if (long !== undefined) argument.long = long || undefined;
  if (long) argument.id = long;
  if (short !== undefined) argument.short = short || undefined;
  const hasDefault = 'default' in changes;
  if (hasDefault) argument.initial = changes.default;
  const spec = {
    ...argument.spec,
    env,
    required,
    ...(hasDefault && { defaultFrom: undefined, defaultText: undefined }),
  };
  Object.assign(argument, { spec });
  argument.help = changes.help ?? argument.help;
  argument.hidden = changes.hidden ?? argument.hidden;
  argument.excluded = changes.exclude ?? argument.excluded;
}

function apply(draft: Draft, groups: readonly Argument[][]): void {
  draft.arguments = groups.flat();
  const declared = draft.state.adjustments?.declared ?? [];
  // Renames go first, so that another module's adjustment finds the new name whichever was imported first.
  const renamesFirst = declared.toSorted((a, b) => Number(!a.changes?.long) - Number(!b.changes?.long));
  const find = argumentFinder(draft);
  for (const { ref, changes, site } of renamesFirst) {
    const found = find(ref);
    const [argument] = found;
    const problem = misfits(changes, ADJUSTMENT);
    const refuse = (message: string) => complain(draft, message, [...found, `adjust() (${locate(site)})`]);
    const [before, after] = [argument?.initial, changes?.default].map((value) => typeShownBy(value, argument));
    const isAnother = (other: Argument) =>
      !!argument && other.declaration !== argument.declaration && !evidenceForArguments(argument, other);
    if (problem) refuse(problem);
    else if (before && after && before !== after) refuse(`the new default must be a ${typeof argument?.initial}`);
    else if (found.some(isAnother))
      refuse(`${refText(ref)} names several arguments; adjust one with ref(() => Owner, 'field')`);
    else if (argument) for (const one of found) change(one, changes);
    else if (!postpone(draft, ref, draft.root))
      refuse(unknownRef(draft, ref) + (inheritedBy(draft, ref) ? FOR_ONE_COMMAND : ''));
  }
  for (const members of groups) {
    for (const argument of members.splice(0)) (argument.excluded ? draft.excluded : members).push(argument);
  }
  for (const argument of draft.excluded) settle(draft, argument);
  if (draft.helpFlag?.excluded) draft.helpFlag = undefined;
  // The index of refs was built from the old ids, so it has to be built again.
  draft.refIndex = undefined;
}

/** The adjustments so far. The first call attaches their code to the state. */
export function adjustmentsOf(state: State): Adjustments {
  state.adjustments ??= { declared: [], apply };
  return state.adjustments;
}

export function adjust(state: State, ref: Ref, changes: Adjustment, site: Site): void {
  adjustmentsOf(state).declared.push({ ref, changes, site });
  invalidate(state, site);
}
