import { addNew, enumerate, SET_RULES } from '@argloom/base';
import { describeArgument, describeEntry, report, reportConflict, reportEntry } from '../../model/diagnostics/report';
import { isSetIn } from '../../model/run/run';
import { isWithin, twinUnder } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { activeIn } from '../../model/schema/view';
import type { Argument, Relation, TaggedSet, ValueRelation } from '../../records/schema';
import type { SetRule } from '../../records/spec';
import type { Run } from '../../records/state';
import { appliesTo, exclude, isExclusive, shareExclusiveSet } from './meaning';
import { violationOf } from './messages';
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

/**
 * How many rivals a missing argument is compared with, to see whether they all form one choice. All pairs would take
 * quadratic time, and a choice this large is in practice a tagged set, whose members all conflict.
 */
const MOST_COMPARED = 30;

const pair = (kind: string, a: Argument, b: Argument) =>
  `${kind} ${Math.min(a.slot, b.slot)} ${Math.max(a.slot, b.slot)}`;

function tipOfNearMiss(run: Run, missing: readonly Argument[]): string | undefined {
  const miss = run.nearMisses?.find(({ argument }) => argument && missing.includes(argument));
  return miss && `${miss.message}; ${miss.tip}`;
}

function reportNoneOf(run: Run, rule: SetRule, members: readonly Argument[]): void {
  const visible = members.filter(({ hidden }) => !hidden);
  const names = enumerate(visible.length ? visible : members, quotedLabel, 'or');
  report(run, {
    code: 'missing-required',
    message: `${SET_RULES[rule].wording} ${names} is required`,
    tip: tipOfNearMiss(run, members),
    argument: members[0],
  });
}

function checkRequired(checks: Checks, argument: Argument): void {
  const { run } = checks;
  if (!checks.isLacking(argument)) return;
  checks.failed.add(argument);
  if (!addNew(checks.seen, argument)) return;
  const { rivals, sets } = argument.links;
  const candidates = new Set([...rivals.keys(), ...sets.filter(isExclusive).flatMap(({ members }) => members)]);
  // Required arguments that all conflict with each other are one choice, and one mistake.
  const choice = [argument];
  for (const rival of candidates) {
    if (
      checks.isLacking(rival) &&
      choice.slice(0, MOST_COMPARED).every((one) => exclude(one, rival)) &&
      addNew(checks.seen, rival)
    )
      choice.push(rival);
  }
  if (choice.length > 1) {
    reportNoneOf(run, 'exactlyOneOf', choice);
    return;
  }
  const ways = activeIn(run.command, [...candidates])
    .filter((one) => one !== argument && !one.hidden)
    .map((one) => `give ${quotedLabel(one)}`);
  if (argument.env) ways.unshift(`set ${argument.env}`);
  const tip =
    tipOfNearMiss(run, [argument]) ?? (ways.length ? `you can ${enumerate(ways, String, 'or')} instead` : undefined);
  report(
    run,
    withRepair(run, { code: 'missing-required', message: `${quotedLabel(argument)} is required`, tip, argument }, [
      argument,
    ]),
  );
}

function checkDependency(checks: Checks, argument: Argument, { other: named, when }: Relation): void {
  const { run } = checks;
  const other = twinUnder(run.command, named);
  const entry = run.slots[argument.slot];
  if (when === 'parse' || !appliesTo(when, !!entry?.on) || isSetIn(run, other)) return;
  checks.failed.add(argument);
  if (checks.isLacking(other) || !addNew(checks.seen, pair('needs', argument, other))) return;
  const subject = entry?.on ? entry : undefined;
  const message = subject
    ? `${describeEntry(run, subject)} requires ${quotedLabel(other)}`
    : `${quotedLabel(other)} is required ${when === 'unset' ? 'unless' : 'whether or not'} ${quotedLabel(argument)} is given`;
  report(run, withRepair(run, { code: 'missing-dependency', message, argument, at: subject?.at }, [other], subject));
}

function checkConflicts(checks: Checks, argument: Argument): void {
  const { run } = checks;
  const { rivals, conflictsWith, barredBy } = argument.links;
  if (isSetIn(run, argument)) {
    if (barredBy.some((other) => isWithin(run.command, other.command) && !isSetIn(run, other)))
      checks.failed.add(argument);
    for (const other of rivals.keys()) {
      if (!isSetIn(run, other)) continue;
      checks.failed.add(argument);
      // A tagged set that holds both reports them itself.
      if (!shareExclusiveSet(argument, other) && addNew(checks.seen, pair('conflict', argument, other)))
        reportConflict(run, argument, other);
    }
    return;
  }
  for (const { other, when } of conflictsWith) {
    const entry = run.slots[other.slot];
    if (!entry?.on || !appliesTo(when, false)) continue;
    checks.failed.add(argument);
    if (!addNew(checks.seen, pair('conflict', argument, other))) continue;
    const limit = when === 'unset' ? 'cannot be used without' : 'is always ruled out by';
    const message = `${describeEntry(run, entry)} ${limit} ${quotedLabel(argument)}`;
    reportEntry(run, entry, withRepair(run, { code: 'conflict', message }, when === 'unset' ? [argument] : [], entry));
  }
}

function checkSet(checks: Checks, set: TaggedSet): void {
  const { run } = checks;
  const members = activeIn(run.command, set.members);
  const given = members.filter((member) => isSetIn(run, member));
  const names = () => enumerate(given, (member) => describeArgument(run, member), 'and');
  const latest = given
    .map((member) => run.slots[member.slot])
    .reduce((a, b) => (a && b && a.at > b.at ? a : b), undefined);
  let culprits: readonly Argument[] = [];
  if (!latest) {
    if (set.rule !== 'exactlyOneOf' && set.rule !== 'atLeastOneOf') return;
    culprits = members;
    if (!members.some((member) => checks.isLacking(member))) reportNoneOf(run, set.rule, members);
  } else if (isExclusive(set) && given.length > 1) {
    culprits = given;
    reportEntry(run, latest, {
      code: 'conflict',
      message: `${names()} cannot be used together`,
      tip: 'give only one of them',
    });
  } else if (set.rule === 'allOrNoneOf' && given.length < members.length) {
    culprits = members;
    const missing = members.filter((member) => !isSetIn(run, member) && !checks.isLacking(member));
    const message = `${names()} require${given.length > 1 ? '' : 's'} ${enumerate(missing, quotedLabel, 'and')}`;
    if (missing.length)
      reportEntry(run, latest, withRepair(run, { code: 'missing-dependency', message }, missing, latest));
  }
  for (const culprit of culprits) checks.failed.add(culprit);
}

function checkValues(checks: Checks, argument: Argument, relation: ValueRelation): void {
  const other = twinUnder(checks.run.command, relation.other);
  const violation = violationOf(checks.run, argument, { ...relation, other });
  if (!violation) return;
  checks.failed.add(argument);
  const { isConflict, hasValue } = relation;
  const isCovered = isConflict
    ? !addNew(checks.seen, pair('conflict', argument, other))
    : !hasValue && checks.isLacking(other);
  if (!isCovered)
    report(
      checks.run,
      withRepair(checks.run, violation, isConflict ? [] : [other], checks.run.slots[argument.slot], relation),
    );
}

/** Checks that an argument is there if required, and that its relations hold. */
export function checkArgument(checks: Checks, argument: Argument): void {
  checkRequired(checks, argument);
  for (const relation of argument.links.dependsOn) checkDependency(checks, argument, relation);
  checkConflicts(checks, argument);
  for (const relation of argument.links.onValues ?? []) checkValues(checks, argument, relation);
  for (const set of argument.links.sets) if (addNew(checks.seen, set)) checkSet(checks, set);
}
