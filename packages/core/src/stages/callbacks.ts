import { StageError, UsageError } from '../errors';
import { isSetIn, type Run } from '../parse/run';
import { ignore, isPromise, type Pending } from '../pending';
import { type Argument, type Callback, isWithin } from '../schema/model';
import { quotedLabel } from '../schema/names';
import { appliesTo } from '../schema/rules';

/** Hands a callback's promise back if the stage can wait for it. */
export function waitFor<T>(run: Run, argument: Argument, promise: PromiseLike<T>): PromiseLike<T> {
  if (run.mayWait) return promise;
  ignore(promise);
  const stage = run.stage === 'parsing' ? 'parse' : 'validate';
  throw new StageError(`a callback of ${quotedLabel(argument)} returned a promise: use await ${stage}Async() or run()`);
}

/** Asks a validator or `onParse`, and gives `next` the reason if it refuses. Any other exception is a bug, and propagates. */
export function consult(
  run: Run,
  argument: Argument,
  ask: () => unknown,
  next: (reason: string | undefined, tip?: string) => undefined,
): Pending {
  const returned = (verdict: unknown) =>
    next(typeof verdict === 'string' ? verdict : verdict instanceof Error ? verdict.message : undefined);
  const threw = (error: unknown) => {
    if (error instanceof UsageError) return next(error.message || 'refused', error.tip);
    throw error;
  };
  let verdict: unknown;
  try {
    verdict = ask();
  } catch (error) {
    return threw(error);
  }
  return isPromise(verdict) ? waitFor(run, argument, verdict).then(returned, threw) : returned(verdict);
}

export const isDue = (run: Run, argument: Argument, { when, command }: Callback): boolean =>
  appliesTo(when, isSetIn(run, argument)) && isWithin(run.command, command);
