import { reachable } from '@argloom/base';
import { createLog, isSetIn } from '../../model/run/run';
import { viewIn } from '../../model/schema/view';
import type { Argument, Relation } from '../../records/schema';
import type { Run } from '../../records/state';
import { checkParseRelations } from './check-at-parse';
import { checkSet } from './check-sets';
import { createChecks } from './checks';
import { isBroken, isExclusive, lackTest } from './meaning';
import { looksAtValues, predecessorsOf, relationUnder } from './relation';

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
  return trial.log.diagnostics.length > 0;
}
