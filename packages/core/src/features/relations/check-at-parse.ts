import { report } from '../../model/diagnostics/report';
import { isSetIn } from '../../model/run/run';
import { twinUnder } from '../../model/schema/commands';
import { viewIn } from '../../model/schema/view';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { setBeforeLine } from './layers';
import { bothSet, notPreceded } from './messages';
import { predecessorsOf } from './relation';
import { withRepair } from './repair';
import { firstReached } from './subsets';

/** Checks the relations with `when: 'parse'`. They hold of the final values, so a later `--no-x` counts. */
export function checkParseRelations(run: Run): void {
  const related = viewIn(run).toValidate.filter(
    (argument) => isSetIn(run, argument) && argument.links.relations.some(({ when }) => when === 'parse'),
  );
  if (!related.length) return;
  const beforeLine = setBeforeLine(run);
  const onLine = firstReached(run);
  const checked = new Set<Argument>();
  for (const argument of related) {
    const cause = run.slots[argument.slot] as Entry;
    const place = cause.at < 0 ? -1 : (onLine.get(argument) as number);
    for (const other of new Set(predecessorsOf(argument).map((one) => twinUnder(run.command, one)))) {
      const isGiven = isSetIn(run, other);
      if (isGiven && (beforeLine.has(other) || (onLine.get(other) as number) < place)) continue;
      report(run, withRepair(run, notPreceded(run, cause, other), { missing: isGiven ? [] : [other], cause }));
    }
    for (const [other, isCheckedNow] of argument.links.rivals) {
      if (isCheckedNow && isSetIn(run, other) && !checked.has(other)) report(run, bothSet(run, argument, other));
    }
    checked.add(argument);
  }
}
