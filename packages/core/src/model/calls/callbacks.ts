import { type Eventually, ignore, isPromise, type Pending, say } from '@argloom/base';
import type { Reason } from '../../records/run';
import type { Argument, Callback } from '../../records/schema';
import type { Run } from '../../records/state';
import { StageError, UsageError } from '../errors/errors';
import { isSetIn } from '../run/run';
import { isWithin } from '../schema/commands';
import { quotedLabel } from '../schema/names';
import { appliesTo } from '../schema/spec-rules';
import { checkLatest, checkStillLatest } from './progress';

/** Hands a callback's promise back if the stage can wait for it. */
export function waitFor<T>(run: Run, argument: Argument | undefined, promise: PromiseLike<T>): PromiseLike<T> {
  run.calls.awaited = argument ? quotedLabel(argument) : 'a plugin, or a config file that one runs';
  if (run.mayWait) return promise;
  ignore(promise);
  const stage = run.stage === 'parsing' ? 'parse' : 'validate';
  throw new StageError(
    `${argument ? `a callback of ${quotedLabel(argument)}` : 'a plugin'} returned a promise: use await ${stage}Async() or run()`,
  );
}

/** Passes what a callback or a plugin returned to `next`: at once, or when it arrives, if the run is still the latest. */
export function whenReady<T>(
  run: Run,
  argument: Argument | undefined,
  value: Eventually<T>,
  next: (value: T) => Pending,
): Pending {
  if (!isPromise(value)) return next(value);
  return waitFor(run, argument, value).then((arrived) => {
    checkLatest(run);
    return next(arrived);
  });
}

/** Asks a validator or `onParse`, and gives `next` its refusal, if any. Any other exception is a bug, and propagates. */
export function consult(
  run: Run,
  argument: Argument,
  ask: () => unknown,
  next: (refusal: Reason | undefined) => undefined,
): Pending {
  const returned = (verdict: unknown) => {
    run.calls.latest = undefined;
    const reason = verdict instanceof Error ? verdict.message : verdict;
    return next(typeof reason === 'string' && reason ? { message: reason } : undefined);
  };
  const threw = (error: unknown) => {
    if (!(error instanceof UsageError)) throw error;
    run.calls.latest = undefined;
    return next(error.message ? error.reason() : { message: say('refused'), tip: error.tip });
  };
  let verdict: unknown;
  run.calls.latest = argument;
  checkStillLatest(run);
  try {
    verdict = ask();
  } catch (error) {
    return threw(error);
  }
  return isPromise(verdict) ? waitFor(run, argument, verdict).then(returned, threw) : returned(verdict);
}

/** Whether a validator or an action is to be called on this line. */
export const isDue = (run: Run, argument: Argument, { when, command }: Callback): boolean =>
  appliesTo(when, isSetIn(run, argument)) && isWithin(run.command, command);
