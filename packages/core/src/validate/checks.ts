import { describeArgument, report, reportConflict, reportEntry } from '../output/diagnostics';
import { enumerate } from '../output/text';
import { isSetIn, type Run, setBy } from '../parse/run';
import { type Argument, isWithin, type Relation, type TaggedSet } from '../schema/model';
import { quotedLabel } from '../schema/names';
import { appliesTo, conflictTest, exclude, isExclusive, shareExclusiveSet } from '../schema/rules';
import { activeIn } from '../schema/view';

/** What one validation has found so far. */
export interface Checks {
  readonly run: Run;
  /** Arguments whose validators must not run. */
  readonly failed: Set<Argument>;
  /** The tagged sets, missing arguments and pairs that have been dealt with. */
  readonly seen: Set<TaggedSet | Argument | string>;
  isConflictedOut?: (argument: Argument) => boolean;
}

/** More rivals than this are one tagged set, in which comparing with a few is as good as with all. */
const MOST_COMPARED = 30;

/** Whether this is the first time that the check meets `subject`. */
function isNew({ seen }: Checks, subject: TaggedSet | Argument | string): boolean {
  return seen.size < seen.add(subject).size;
}

const pair = (kind: string, a: Argument, b: Argument) =>
  `${kind} ${Math.min(a.slot, b.slot)} ${Math.max(a.slot, b.slot)}`;

/** Whether it is required, unset and not excused: the error `missing-required` covers it. */
function isLacking(checks: Checks, argument: Argument): boolean {
  const { run } = checks;
  if (argument.spec.required !== true || isSetIn(run, argument) || !isWithin(run.command, argument.command))
    return false;
  checks.isConflictedOut ??= conflictTest(setBy(run.plan));
  return !checks.isConflictedOut(argument);
}

function reportNoneOf(run: Run, amount: string, members: readonly Argument[]): void {
  const visible = members.filter(({ hidden }) => !hidden);
  const names = enumerate(visible.length ? visible : members, quotedLabel, 'or');
  report(run, 'missing-required', `${amount} of ${names} is required`, members[0]);
}

function checkRequired(checks: Checks, argument: Argument): void {
  const { run } = checks;
  if (!isLacking(checks, argument)) return;
  checks.failed.add(argument);
  if (!isNew(checks, argument)) return;
  const { rivals, sets } = argument.links;
  const candidates = new Set([...rivals.keys(), ...sets.filter(isExclusive).flatMap(({ members }) => members)]);
  // Required arguments that all conflict with each other are one choice, and one mistake.
  const choice = [argument];
  for (const rival of candidates) {
    if (
      isLacking(checks, rival) &&
      choice.slice(0, MOST_COMPARED).every((one) => exclude(one, rival)) &&
      isNew(checks, rival)
    )
      choice.push(rival);
  }
  if (choice.length > 1) {
    reportNoneOf(run, 'exactly one', choice);
    return;
  }
  const ways = activeIn(run.command, [...candidates])
    .filter((one) => one !== argument && !one.hidden)
    .map((one) => `give ${quotedLabel(one)}`);
  if (argument.env) ways.unshift(`set ${argument.env}`);
  const tip = ways.length ? `you can ${enumerate(ways, String, 'or')} instead` : undefined;
  report(run, 'missing-required', `${quotedLabel(argument)} is required`, argument, undefined, tip);
}

function checkDependency(checks: Checks, argument: Argument, { other, when }: Relation): void {
  const { run } = checks;
  const entry = run.slots[argument.slot];
  if (when === 'parse' || !appliesTo(when, !!entry?.on) || isSetIn(run, other)) return;
  checks.failed.add(argument);
  if (isLacking(checks, other) || !isNew(checks, pair('needs', argument, other))) return;
  if (entry?.on)
    reportEntry(run, 'missing-dependency', `${describeArgument(run, argument)} requires ${quotedLabel(other)}`, entry);
  else {
    const condition = when === 'unset' ? 'unless' : 'whether or not';
    report(
      run,
      'missing-dependency',
      `${quotedLabel(other)} is required ${condition} ${quotedLabel(argument)} is given`,
      argument,
    );
  }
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
      if (!shareExclusiveSet(argument, other) && isNew(checks, pair('conflict', argument, other)))
        reportConflict(run, argument, other);
    }
    return;
  }
  for (const { other, when } of conflictsWith) {
    const entry = run.slots[other.slot];
    if (!entry?.on || !appliesTo(when, false)) continue;
    checks.failed.add(argument);
    if (!isNew(checks, pair('conflict', argument, other))) continue;
    const limit = when === 'unset' ? 'cannot be used without' : 'is always ruled out by';
    reportEntry(run, 'conflict', `${describeArgument(run, other)} ${limit} ${quotedLabel(argument)}`, entry);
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
    const amount = set.rule === 'exactlyOneOf' ? 'exactly one' : 'at least one';
    if (!members.some((member) => isLacking(checks, member))) reportNoneOf(run, amount, members);
  } else if (isExclusive(set) && given.length > 1) {
    culprits = given;
    reportEntry(run, 'conflict', `${names()} cannot be used together`, latest, 'give only one of them');
  } else if (set.rule === 'allOrNoneOf' && given.length < members.length) {
    culprits = members;
    const missing = members.filter((member) => !isSetIn(run, member) && !isLacking(checks, member));
    const message = `${names()} require${given.length > 1 ? '' : 's'} ${enumerate(missing, quotedLabel, 'and')}`;
    if (missing.length) reportEntry(run, 'missing-dependency', message, latest);
  }
  for (const culprit of culprits) checks.failed.add(culprit);
}

/** Checks that an argument is there if required, and that its relations hold. */
export function checkArgument(checks: Checks, argument: Argument): void {
  checkRequired(checks, argument);
  for (const relation of argument.links.dependsOn) checkDependency(checks, argument, relation);
  checkConflicts(checks, argument);
  for (const set of argument.links.sets) if (isNew(checks, set)) checkSet(checks, set);
}
