// Whether the program has changed a field since `parse`, by assigning to it or in place. Workers and `toArgv` have to know.

import { groupBy, ignore, isPromise } from '@argloom/base';
import { isAltered, isSameValue } from '../model/state/imprints';
import type { Entry } from '../records/run';
import type { Argument } from '../records/schema';
import type { Run } from '../records/state';
import { totalWith } from '../stages/parse/apply';

export const entriesByArgument = ({ plan }: Run): Map<Argument, Entry[]> => groupBy(plan, ({ argument }) => [argument]);

/** Whether `value` differs from what the argument's entries gave it, or else its default. */
export function isChanged(run: Run, argument: Argument, value: unknown, entries: readonly Entry[] = []): boolean {
  // What `defaultFrom` gave is a default like any other.
  const unset = run.computed?.has(argument) ? run.computed.get(argument) : argument.initial;
  if (!entries.length) return isAltered(unset) || !isSameValue(value, unset);
  // The field's own collection may have been changed in place, so the entries are added up anew.
  const total = entries.reduce((earlier: unknown, entry) => totalWith(run, entry, earlier), undefined);
  // No text gives what came as `data`, so that counts as a change.
  return entries.some((entry) => entry.data !== undefined || isAltered(entry.value)) || !isSameValue(value, total);
}

/** Whether the next process, which gets the fields as they are now, would compute another default than this one holds. */
export function isOutdated({ spec, target, field, initial }: Argument): boolean {
  const computed = spec.defaultFrom?.();
  if (isPromise(computed)) ignore(computed);
  return !isSameValue(target[field], computed === undefined ? initial : computed);
}
