import { describeEntry, reportConflict, reportEntry } from '../output/diagnostics';
import type { Argument } from '../schema/model';
import { quotedLabel } from '../schema/names';
import { setBeforeLine } from './layers';
import { type Entry, isSetIn, type Run } from './run';
import { firstReached } from './subsets';

/** Checks the relations with `when: 'parse'`. They hold of the final values, so a later `--no-x` counts. */
export function checkParseRelations(run: Run, related: readonly Argument[]): void {
  const beforeLine = setBeforeLine(run);
  const onLine = firstReached(run);
  const reported = new Set<Argument>();
  for (const argument of related.filter((one) => isSetIn(run, one))) {
    const entry = run.slots[argument.slot] as Entry;
    const place = entry.at < 0 ? -1 : (onLine.get(argument) as number);
    const needed = argument.links.dependsOn.filter(({ when }) => when === 'parse').map(({ other }) => other);
    for (const other of new Set(needed)) {
      const isGiven = isSetIn(run, other);
      if (isGiven && (beforeLine.has(other) || (onLine.get(other) as number) < place)) continue;
      const tip = isGiven && place >= 0 ? `move ${quotedLabel(other)} before it` : undefined;
      reportEntry(
        run,
        'missing-dependency',
        `${describeEntry(run, entry)} requires ${quotedLabel(other)} before it`,
        entry,
        tip,
      );
    }
    for (const [other, duringParse] of argument.links.rivals) {
      if (duringParse && isSetIn(run, other) && !reported.has(other)) reportConflict(run, argument, other);
    }
    reported.add(argument);
  }
}
