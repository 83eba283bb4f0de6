import { compareText } from '@argloom/base';
import {
  type CallbackDeclaration,
  commandOf,
  complain,
  type Draft,
  describeDeclaration,
  findRef,
  type Group,
  linksOf,
  misfits,
  postpone,
  refText,
  type Shape,
  twinsSeenFrom,
  unknownRef,
  WHEN,
} from '@argloom/core/machinery';
import { withoutCopies } from './copies';

/**
 * Sorts classes by their first argument. Those without arguments come last, by method names and then by source text, so
 * that the order of imports never decides which callback runs first.
 */
export function inDefaultOrder(draft: Pick<Draft, 'arguments'>, groups: Group[]): Group[] {
  const places = new Map(draft.arguments.toReversed().map(({ group, slot }) => [group, slot]));
  const placeOf = (group: Group) => places.get(group) ?? draft.arguments.length;
  const names = ({ callbacks }: Group) => callbacks.map(({ field }) => field).join();
  const code = ({ callbacks, className }: Group) => `${callbacks.map(({ source }) => source())}${className}`;
  return groups.sort(
    (a, b) => placeOf(a) - placeOf(b) || compareText(names(a), names(b)) || compareText(code(a), code(b)),
  );
}

function attachOne(draft: Draft, group: Group, callback: CallbackDeclaration): void {
  const { stage, ref, options, call } = callback;
  const command = commandOf(draft, group);
  if (!command) return;
  const argument = findRef(draft, ref, command, { group, site: callback.site });
  let problem = misfits(options, { when: WHEN } satisfies Shape<CallbackDeclaration['options']>);
  const isFound = argument && (argument.excluded || twinsSeenFrom(argument, command).length);
  if (!isFound && !postpone(draft, ref, command))
    problem ??= argument ? `${refText(ref)} belongs to another command` : unknownRef(draft, ref);
  const decorator = stage === 'action' ? '@Action' : '@Validate';
  if (problem) complain(draft, `${decorator}: ${problem}`, [describeDeclaration(group.className, callback)]);
  else if (argument)
    for (const twin of twinsSeenFrom(argument, command))
      linksOf(twin)[stage].push({ call, when: options.when ?? 'set', command });
}

/** Adds the decorated methods to their arguments, after the callbacks in the arguments' own specs. */
export function attach(draft: Draft): void {
  draft.groups = withoutCopies(draft, draft.groups);
  const groups = draft.groups.filter(({ callbacks, excluded }) => callbacks.length && !excluded);
  for (const group of groups.length > 1 ? inDefaultOrder(draft, groups) : groups) {
    for (const callback of group.callbacks) attachOne(draft, group, callback);
  }
}
