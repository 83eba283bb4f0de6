// What subsets and conflicts mean where layers meet.

import { isSetIn, setBy } from '../../model/run/run';
import { isWithin, twinUnder } from '../../model/schema/commands';
import { appliesTo } from '../../model/schema/spec-rules';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { conflictTest, demands } from './meaning';
import { dependenciesOf, looksAtValues } from './relation';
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

/** A plan with a layer beneath it, less the values that conflict with a higher one or are `stranded`. */
function withLayer(
  run: Run,
  plan: readonly Entry[],
  layer: readonly Entry[],
  stranded?: ReadonlySet<Argument>,
): Entry[] {
  const conflicts = conflictTest(setBy(plan));
  return beneath(run, plan, layer, ({ argument, on }) => !on || !(conflicts(argument) || stranded?.has(argument)));
}

/** Plans a layer beneath those planned so far. */
export function addLayer(run: Run, entries: Entry[]): void {
  if (!entries.length) return;
  run.lower = [...run.lower, entries];
  run.plan = withLayer(run, run.plan, entries);
}

/** The arguments that have to be set when this one is, whatever the values are. */
function needsOf({ command }: Run, argument: Argument): Argument[] {
  const { sets, barredBy } = argument.links;
  const dependencies = dependenciesOf(argument).filter((one) => appliesTo(one.when, true) && !looksAtValues(one));
  return [
    ...dependencies.map(({ other }) => twinUnder(command, other)),
    ...sets.flatMap((set) => (demands(set, 'all-if-any') ? set.members : [])),
    ...barredBy,
  ].filter((other) => isWithin(command, other.command));
}

/** The arguments that need one which their own layer and those below would set, but which the higher ones leave unset. */
function findStranded(run: Run): Argument[] {
  const set = setBy(run.plan);
  const lacksOf = (argument: Argument) => needsOf(run, argument).filter((other) => !set.has(other));
  const givers = new Map(run.plan.map((entry) => [entry.argument, entry.root ?? entry]));
  const lacking = [...set].filter((argument) => lacksOf(argument).length);
  return (lacking.length ? run.lower : []).flatMap((layer, depth) => {
    const own = new Set<Entry | undefined>(layer);
    const setAlone = setBy(run.lower.slice(depth).reduce((plan, one) => withLayer(run, plan, one), []));
    return lacking.filter((one) => own.has(givers.get(one)) && lacksOf(one).some((other) => setAlone.has(other)));
  });
}

/** Drops the lower layers' values that cannot stand without a dropped one. It waits for the last layer, which may give that anew. */
export function dropStranded(run: Run): void {
  const stranded = new Set<Argument>();
  for (let found = findStranded(run); found.length; found = findStranded(run)) {
    for (const argument of found) stranded.add(argument);
    const typed = withSubsets(run.typed, run.command);
    run.plan = run.lower.reduce((plan, layer) => withLayer(run, plan, layer, stranded), typed);
  }
}

/**
 * The arguments that a variable or a config file set and that are still set, even if the line gave them again. For a
 * dependency with `when: 'parse'`, they count as coming before the first word.
 */
export function setBeforeLine(run: Run): Set<Argument> {
  const survives = ({ argument }: Entry) => isSetIn(run, argument);
  return setBy(run.lower.reduce((plan, layer) => beneath(run, plan, layer, survives), []));
}
