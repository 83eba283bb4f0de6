import { demandsOf, type SetDemand } from '@argloom/base';
import { report } from '../../model/diagnostics/report';
import { isSetIn } from '../../model/run/run';
import { activeIn } from '../../model/schema/view';
import type { Entry } from '../../records/run';
import type { Argument, TaggedSet } from '../../records/schema';
import type { SetRule } from '../../records/spec';
import type { Run } from '../../records/state';
import type { Checks } from './checks';
import { noneGiven, severalGiven, someGiven } from './messages';
import { withRepair } from './repair';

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
