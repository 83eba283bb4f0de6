// What subsets and conflicts mean where layers meet.

import { isSetIn, setBy } from '../../model/run/run';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { conflictTest } from './meaning';
import { withSubsets } from './subsets';

/**
 * Adds a lower layer's entries and their subsets to a plan: those that pass `isAllowed`, for arguments that the plan
 * lacks. They go first, as the plan is applied from the lowest layer up.
 */
function beneath(
  run: Run,
  plan: readonly Entry[],
  layer: readonly Entry[],
  isAllowed: (entry: Entry) => boolean,
): Entry[] {
  const taken = new Set(plan.map(({ argument }) => argument));
  const isFree = (entry: Entry) => !taken.has(entry.argument) && isAllowed(entry);
  return withSubsets(layer.filter(isFree), run.command, isFree).concat(plan);
}

/** Plans a layer beneath those planned so far. A value that conflicts with a higher one is dropped. */
export function addLayer(run: Run, entries: Entry[]): void {
  if (!entries.length) return;
  const conflicts = conflictTest(setBy(run.plan));
  run.lower = [...run.lower, entries];
  run.plan = beneath(run, run.plan, entries, ({ argument, on }) => !on || !conflicts(argument));
}

/**
 * The arguments that a variable or a config file set and that are still set, even if the line gave them again. For a
 * dependency with `when: 'parse'`, they count as coming before the first word.
 */
export function setBeforeLine(run: Run): Set<Argument> {
  const survives = ({ argument }: Entry) => isSetIn(run, argument);
  return setBy(run.lower.reduce((plan, layer) => beneath(run, plan, layer, survives), []));
}
