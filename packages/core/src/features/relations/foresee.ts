// What the relations already say of a line that is not complete: for completion, and before a prompt.

import { reachable } from '@argloom/base';
import { createEntry, createLog, isSetIn, setBy } from '../../model/run/run';
import { activeIn, viewIn } from '../../model/schema/view';
import type { Entry } from '../../records/run';
import type { Argument, Relation } from '../../records/schema';
import type { Run } from '../../records/state';
import { checkSet, createChecks } from './check';
import { checkParseRelations } from './check-at-parse';
import { conflictTest, isBroken, isExclusive, lackTest } from './meaning';
import { conflictsOf, looksAtValues, predecessorsOf, relationUnder } from './relation';
import { withSubsets } from './subsets';

/**
 * Whether the line breaks a relation whatever is answered for the required arguments that it lacks. Nobody should then
 * be asked for a password.
 */
export function isBeyondAnswers(run: Run): boolean {
  const { toValidate } = viewIn(run);
  const answerable = reachable(toValidate.filter(lackTest(run)), ({ links }) =>
    links.subsets.map(({ other }) => other),
  );
  const isFinal = (argument: Argument) => !!run.slots[argument.slot] || !answerable.has(argument);
  const isBrokenForGood = (argument: Argument, declared: Relation) => {
    const relation = relationUnder(run.command, declared);
    const sides = [argument, relation.other];
    // Defaults are computed after the answers, which they may read.
    const waitsForDefault =
      looksAtValues(relation) && sides.some((one) => one.spec.defaultFrom && !run.slots[one.slot]);
    return sides.every(isFinal) && !waitsForDefault && isBroken(run, argument, relation);
  };
  if (toValidate.some((argument) => argument.links.relations.some((one) => isBrokenForGood(argument, one))))
    return true;
  // The remaining checks are tried on a copy of the run, whose findings are thrown away.
  const trial: Run = { ...run, log: createLog() };
  for (const set of new Set(toValidate.flatMap(({ links }) => links.sets))) {
    const hasTooMany = isExclusive(set) && set.members.filter((member) => isSetIn(run, member)).length > 1;
    if (hasTooMany || set.members.every(isFinal)) checkSet(createChecks(trial), set);
  }
  if (toValidate.flatMap(predecessorsOf).every(isFinal)) checkParseRelations(trial);
  return trial.log.findings.length > 0;
}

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
