import { createEntry, setBy } from '../../model/run/run';
import { activeIn } from '../../model/schema/view';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { conflictTest } from './meaning';
import { conflictsOf, looksAtValues } from './relation';
import { withSubsets } from './subsets';

/** Returns a test for whether giving an argument next would be neither a repeat nor a new conflict. */
export function availability(run: Run): (argument: Argument) => boolean {
  const plan = withSubsets(run.typed, run.command);
  const set = setBy(plan);
  const conflicts = conflictTest(set);
  const typed = new Set(run.typed.map(({ argument }) => argument));
  const barred = activeIn(run.command, run.schema.arguments)
    .flatMap(conflictsOf)
    .filter((relation) => relation.when === 'always' && !looksAtValues(relation))
    .map(({ other }) => other);
  const clashes = ({ argument, on }: Entry) =>
    on && !set.has(argument) && (conflicts(argument) || barred.includes(argument));
  return (argument) =>
    (argument.collects || !typed.has(argument)) &&
    !withSubsets([createEntry(argument, undefined, true, -1)], run.command, (entry) => !typed.has(entry.argument)).some(
      clashes,
    );
}
