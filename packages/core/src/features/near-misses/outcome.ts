// Near misses are noted during `parse`. Only at its end is it known whether each is a diagnostic, or the tip of an error.

import { type Message, sayOfSlip } from '@argloom/base';
import { isError, isRefused, report, reportWord } from '../../model/diagnostics/report';
import { indexAt, isMounted } from '../../model/run/run';
import { traitOf } from '../../model/schema/policies';
import type { Logged, NearMiss } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';

/** The error that a near miss has caused: in its own word, in its argument, or in an operand that it left over. */
function causedBy(run: Run, { at, argument, sureness, explainsWord }: NearMiss): number {
  const index = at < 0 ? Infinity : indexAt(run, at);
  const causes: ((error: Logged) => unknown)[] = [
    ({ code }) => code === 'missing-command' && !explainsWord && sureness !== 'tip' && at >= 0,
    (error) => error.index === index && (explainsWord || !error.tip),
    ({ code, index: own = -1 }) =>
      explainsWord && own > index && (code === 'extra-operand' || code === 'unknown-command'),
    (error) => argument && error.argument === argument && !error.tip,
  ];
  const places = causes.map((isCaused) => run.log.findings.findIndex((one) => isError(one) && isCaused(one)));
  return places.find((place) => place >= 0) ?? -1;
}

const asCause = ({ message, tip }: NearMiss): Message => sayOfSlip('causedBySlip', { slip: message, tip });

/** Without a setting, a line is refused where argloom knows that it was meant otherwise. */
function policyFor(run: Run, { sureness, mayBeUnloaded }: NearMiss): 'error' | 'warn' | 'allow' {
  if (sureness === 'tip') return 'allow';
  if (mayBeUnloaded) return 'warn';
  const mayHaveWorked = traitOf(run.schema, 'warnsOfSlips') || isMounted(run);
  const isKnown = sureness === 'certain' || (sureness === 'exact' && !mayHaveWorked);
  return run.schema.settings.nearMisses ?? (isKnown ? 'error' : 'warn');
}

/**
 * Makes the near misses warnings or errors. On a line that is refused anyway, they are the tips of its errors instead.
 * `isLacking` tells the required arguments whose absence `validate` is going to report.
 */
export function settleNearMisses(run: Run, isLacking: (argument: Argument) => boolean): void {
  const { findings, nearMisses } = run.log;
  const hasError = isRefused(run);
  for (const miss of nearMisses.toReversed()) {
    const { at, message, tip, literally, argument, explainsWord } = miss;
    if (hasError) {
      const place = causedBy(run, miss);
      const error = findings[place];
      if (error) findings[place] = { ...error, tip: explainsWord ? tip : asCause(miss) };
      continue;
    }
    const policy = policyFor(run, miss);
    // `validate` gives the tip of a required argument that is missing.
    if (policy === 'allow' || (policy === 'warn' && argument && isLacking(argument))) continue;
    const severity = policy === 'error' ? policy : 'warning';
    const both = literally ? sayOfSlip('bothWays', { meant: tip, literally }) : tip;
    const finding = { code: 'near-miss', message, tip: both, argument, severity } as const;
    if (at < 0) report(run, finding);
    else reportWord(run, at, finding);
  }
}

/** The tip for an error about missing arguments, if a near miss was meant for one of them. */
export function tipOfNearMiss(run: Run, missing: readonly Argument[]): Message | undefined {
  const miss = run.log.nearMisses.find(({ argument }) => argument && missing.includes(argument));
  return miss && asCause(miss);
}
