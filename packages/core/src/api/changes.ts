// Whether the program has changed a field since `parse`, by assigning to it or in place. Workers and `toArgv` have to know.

import { groupBy, ignore, isPromise, peek } from '@argloom/base';
import { interceptReads } from '../features/early-reads/intercept';
import { isAltered, isPlainData, isSameValue } from '../model/state/plain-data';
import type { Entry } from '../records/run';
import type { Argument } from '../records/schema';
import type { Run } from '../records/state';
import { totalWith } from '../stages/parse/apply';

export const entriesByArgument = ({ plan }: Run): Map<Argument, Entry[]> => groupBy(plan, ({ argument }) => [argument]);

/** Whether a field differs from what the argument's entries gave it, or else from its default. */
export function isChanged(run: Run, argument: Argument, entries: readonly Entry[] = []): boolean {
  const value = peek(argument.target, argument.field);
  // What `defaultFrom` gave is a default like any other.
  const unset = run.computed.has(argument) ? run.computed.get(argument) : argument.initial;
  if (!entries.length) return isAltered(unset) || !isSameValue(value, unset);
  // The field's own collection may have been changed in place, so the entries are added up anew.
  const total = entries.reduce((earlier: unknown, entry) => totalWith(run, entry, earlier), undefined);
  // No text gives what came as `data`, so that counts as a change.
  return entries.some((entry) => entry.data !== undefined || isAltered(entry.value)) || !isSameValue(value, total);
}

/**
 * Whether the next process, which gets the fields as they are now, would compute another default than this one holds.
 * Two instances cannot be compared, so one is outdated if it may be made from one of the `changed` fields.
 */
export function isOutdated({ spec, target, field, initial }: Argument, changed: Iterable<Argument> = []): boolean {
  let hasReadChange = false;
  const noteRead = () => {
    hasReadChange = true;
  };
  const stops = Array.from(changed, (one) => interceptReads(one, noteRead));
  let computed: unknown;
  try {
    computed = spec.defaultFrom?.();
  } finally {
    for (const stop of stops) stop?.();
  }
  if (isPromise(computed)) {
    ignore(computed);
    return true;
  }
  const [held, next] = [target[field], computed === undefined ? initial : computed];
  if (isSameValue(held, next)) return false;
  return isPlainData(held) || isPlainData(next) || hasReadChange || stops.includes(undefined);
}
