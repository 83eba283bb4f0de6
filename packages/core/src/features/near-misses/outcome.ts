// Near misses are noted during `parse`. Only at its end is it known whether each is a warning, or the tip of an error.

import { printable } from '@argloom/base';
import { isError, isRefused, report, reportWord } from '../../model/diagnostics/report';
import { indexAt } from '../../model/run/run';
import type { Diagnostic } from '../../records/diagnostic';
import type { NearMiss } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';

/** How many near misses of one line are kept. Nobody would read more. */
const MOST_NOTED = 100;

export function noteMiss({ log: { nearMisses } }: Run, miss: NearMiss): void {
  if (nearMisses.length < MOST_NOTED && !miss.argument?.hidden) nearMisses.push(miss);
}

/** The error that a near miss has caused: in its own word, in its argument, or in an operand that it left over. */
function causedBy(run: Run, { at, argument, atMost }: NearMiss): number {
  const index = at < 0 ? Infinity : indexAt(run, at);
  const causes: ((error: Diagnostic) => unknown)[] = [
    ({ code }) => code === 'missing-command' && atMost === 'warning' && at >= 0,
    (error) => error.index === index && !(atMost && error.tip),
    ({ code, index: own = -1 }) => !atMost && own > index && (code === 'extra-operand' || code === 'unknown-command'),
    (error) => argument && error.argument === argument.id && !error.tip,
  ];
  const places = causes.map((isCaused) => run.log.diagnostics.findIndex((one) => isError(one) && isCaused(one)));
  return places.find((place) => place >= 0) ?? -1;
}

/**
 * Makes the near misses warnings or errors. On a line that is refused anyway, they are the tips of its errors instead.
 * `isLacking` tells the required arguments whose absence `validate` is going to report.
 */
export function settleNearMisses(run: Run, isLacking: (argument: Argument) => boolean): void {
  const { nearMisses: asked = 'warn' } = run.schema.settings;
  const hasError = isRefused(run);
  for (const miss of run.log.nearMisses.toReversed()) {
    const { at, message, tip, argument, atMost } = miss;
    const policy = atMost && asked === 'error' ? 'warn' : asked;
    const place = hasError ? causedBy(run, miss) : -1;
    const error = run.log.diagnostics[place];
    const severity = policy === 'error' ? policy : 'warning';
    const finding = { code: 'near-miss', message, tip, argument, severity } as const;
    // `validate` gives the tip of a required argument that is missing.
    const willBeRefused = argument && policy === 'warn' && isLacking(argument);
    if (error) run.log.diagnostics[place] = { ...error, tip: printable(atMost ? `${message}; ${tip}` : tip) };
    else if (hasError || policy === 'allow' || atMost === 'tip' || willBeRefused) continue;
    else if (at < 0) report(run, finding);
    else reportWord(run, at, finding);
  }
}

/** The tip for an error about missing arguments, if a near miss was meant for one of them. */
export function tipOfNearMiss(run: Run, missing: readonly Argument[]): string | undefined {
  const miss = run.log.nearMisses.find(({ argument }) => argument && missing.includes(argument));
  return miss && `${miss.message}; ${miss.tip}`;
}
