// The checks of `validate`: that an argument is there if it is required, and that its relations hold.

import { addNew, demandsOf, type SetDemand } from '@argloom/base';
import { report } from '../../model/diagnostics/report';
import { isSetIn } from '../../model/run/run';
import { isWithin } from '../../model/schema/commands';
import { activeIn } from '../../model/schema/view';
import type { Entry } from '../../records/run';
import type { Argument, Relation, TaggedSet } from '../../records/schema';
import type { SetRule } from '../../records/spec';
import type { Run } from '../../records/state';
import { exclude, isBroken, isExclusive, lackTest, shareExclusiveSet } from './meaning';
import { bothSet, brokenConflict, brokenDependency, noneGiven, notGiven, severalGiven, someGiven } from './messages';
import { isMutual, looksAtValues, relationUnder } from './relation';
import { withRepair } from './repair';

/** What one validation has found so far. */
export interface Checks {
  readonly run: Run;
  /** Arguments whose validators must not run. */
  readonly failed: Set<Argument>;
  /** The tagged sets, missing arguments and pairs that have been dealt with. */
  readonly seen: Set<TaggedSet | Argument | string>;
  /** Whether an argument is required, unset and not excused: the error `missing-required` covers it. */
  readonly isLacking: (argument: Argument) => boolean;
}

export const createChecks = (run: Run): Checks => ({
  run,
  failed: new Set(),
  seen: new Set(),
  isLacking: lackTest(run),
});

/** A tagged set on one line: its members under the chosen command, and those of them that are set. */
interface Tally {
  readonly rule: SetRule;
  readonly members: readonly Argument[];
  readonly given: readonly Argument[];
}

/** The entry of the member that was given last, which a message points to. */
const latestOf = (run: Run, given: readonly Argument[]): Entry =>
  given.map((member) => run.slots[member.slot] as Entry).reduce((a, b) => (a.at > b.at ? a : b));

/** Each reports a line that does not meet the demand, and returns the members that are at fault. */
const DEMANDS: Record<SetDemand, (checks: Checks, tally: Tally) => readonly Argument[]> = {
  'at-least-one'({ run, isLacking }, { rule, members, given }) {
    if (given.length) return [];
    if (!members.some(isLacking)) report(run, noneGiven(run, rule, members));
    return members;
  },
  'at-most-one'({ run }, { given }) {
    if (given.length < 2) return [];
    report(run, severalGiven(run, given, latestOf(run, given)));
    return given;
  },
  'all-if-any'({ run, isLacking }, { members, given }) {
    if (!given.length || given.length === members.length) return [];
    const missing = members.filter((member) => !isSetIn(run, member) && !isLacking(member));
    const cause = latestOf(run, given);
    if (missing.length) report(run, withRepair(run, someGiven(run, given, missing, cause), { missing, cause }));
    return members;
  },
};

export function checkSet(checks: Checks, set: TaggedSet): void {
  const members = activeIn(checks.run.command, set.members);
  const tally = { rule: set.rule, members, given: members.filter((member) => isSetIn(checks.run, member)) };
  for (const demand of demandsOf(set.rule))
    for (const culprit of DEMANDS[demand](checks, tally)) checks.failed.add(culprit);
}

/**
 * How many others a missing argument is compared with, to see whether they all form one choice. All pairs would take
 * quadratic time, and a choice this large is in practice a tagged set, whose members all conflict.
 */
const MOST_COMPARED = 30;

/** Whether nothing of this kind has been said of the two arguments yet, from either side. */
const isNewPair = ({ seen }: Checks, kind: 'dependency' | 'conflict', a: Argument, b: Argument) =>
  addNew(seen, `${kind} ${Math.min(a.slot, b.slot)} ${Math.max(a.slot, b.slot)}`);

function checkRequired({ run, failed, seen, isLacking }: Checks, argument: Argument): void {
  if (!isLacking(argument)) return;
  failed.add(argument);
  if (!addNew(seen, argument)) return;
  const { rivals, sets } = argument.links;
  const alternatives = new Set([...rivals.keys(), ...sets.filter(isExclusive).flatMap(({ members }) => members)]);
  alternatives.delete(argument);
  // Required arguments that all conflict with each other are one choice, and one mistake.
  const choice = [argument];
  const excludesAll = (other: Argument) => choice.slice(0, MOST_COMPARED).every((one) => exclude(one, other));
  for (const other of alternatives)
    if (isLacking(other) && excludesAll(other) && addNew(seen, other)) choice.push(other);
  if (choice.length > 1) report(run, noneGiven(run, 'exactlyOneOf', choice));
  else {
    const finding = notGiven(run, argument, activeIn(run.command, [...alternatives]));
    report(run, withRepair(run, finding, { missing: [argument] }));
  }
}

function reportDependency(checks: Checks, argument: Argument, relation: Relation): void {
  const { run } = checks;
  const { other, hasValue } = relation;
  if (!hasValue && checks.isLacking(other)) return;
  if (!looksAtValues(relation) && !isNewPair(checks, 'dependency', argument, other)) return;
  const entry = run.slots[argument.slot];
  const cause = entry?.on || looksAtValues(relation) ? entry : undefined;
  report(run, withRepair(run, brokenDependency(run, argument, relation), { missing: [other], cause, relation }));
}

function reportConflict(checks: Checks, argument: Argument, relation: Relation): void {
  const { run } = checks;
  const { other, when } = relation;
  if (!isNewPair(checks, 'conflict', argument, other)) return;
  // To conflict with another argument while unset is to be needed by it.
  const missing = when === 'unset' && !looksAtValues(relation) ? [argument] : [];
  report(run, withRepair(run, brokenConflict(run, argument, relation), { missing, cause: run.slots[other.slot] }));
}

function reportBroken(checks: Checks, argument: Argument, relation: Relation): void {
  const areBothSet = isMutual(relation) && isSetIn(checks.run, argument);
  if (!relation.isConflict) reportDependency(checks, argument, relation);
  else if (!areBothSet) reportConflict(checks, argument, relation);
}

/** Checks a set argument against the conflicts that bind it, whichever side declared them. */
function checkMutualConflicts(checks: Checks, argument: Argument): void {
  const { run, failed } = checks;
  const { rivals, barredBy } = argument.links;
  if (barredBy.some((other) => isWithin(run.command, other.command) && !isSetIn(run, other))) failed.add(argument);
  for (const other of rivals.keys()) {
    if (!isSetIn(run, other)) continue;
    failed.add(argument);
    // A tagged set that holds both reports them itself.
    if (!shareExclusiveSet(argument, other) && isNewPair(checks, 'conflict', argument, other))
      report(run, bothSet(run, argument, other));
  }
}

export function checkArgument(checks: Checks, argument: Argument): void {
  const { run } = checks;
  checkRequired(checks, argument);
  for (const declared of argument.links.relations) {
    const relation = relationUnder(run.command, declared);
    if (relation.when === 'parse' || !isBroken(run, argument, relation)) continue;
    checks.failed.add(argument);
    reportBroken(checks, argument, relation);
  }
  if (isSetIn(run, argument)) checkMutualConflicts(checks, argument);
  for (const set of argument.links.sets) if (addNew(checks.seen, set)) checkSet(checks, set);
}
