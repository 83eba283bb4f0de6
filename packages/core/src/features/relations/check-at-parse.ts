import { describeEntry, reportConflict, reportEntry } from '../../model/diagnostics/report';
import { isSetIn } from '../../model/run/run';
import { twinUnder } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { setBeforeLine } from '../../stages/parse/layers';
import { withRepair } from './repair';
import { firstReached } from './subsets';

/** Checks the relations with `when: 'parse'`. They hold of the final values, so a later `--no-x` counts. */
export function checkParseRelations(run: Run, related: readonly Argument[]): void {
  const beforeLine = setBeforeLine(run);
  const onLine = firstReached(run);
  const reported = new Set<Argument>();
  for (const argument of related.filter((one) => isSetIn(run, one))) {
    const entry = run.slots[argument.slot] as Entry;
    const place = entry.at < 0 ? -1 : (onLine.get(argument) as number);
    const needed = argument.links.dependsOn
      .filter(({ when }) => when === 'parse')
      .map(({ other }) => twinUnder(run.command, other));
    for (const other of new Set(needed)) {
      const isGiven = isSetIn(run, other);
      if (isGiven && (beforeLine.has(other) || (onLine.get(other) as number) < place)) continue;
      const tip = isGiven && place >= 0 ? `move ${quotedLabel(other)} before it` : undefined;
      const message = `${describeEntry(run, entry)} requires ${quotedLabel(other)} before it`;
      reportEntry(
        run,
        entry,
        withRepair(run, { code: 'missing-dependency', message, tip }, isGiven ? [] : [other], entry),
      );
    }
    for (const [other, duringParse] of argument.links.rivals) {
      if (duringParse && isSetIn(run, other) && !reported.has(other)) reportConflict(run, argument, other);
    }
    reported.add(argument);
  }
}
