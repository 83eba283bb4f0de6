import { addNew, andThen, type Eventually, inTurn, type Pending } from '@argloom/base';
import { type Checks, checkArgument, createChecks } from '../../features/relations/check';
import { consult, isDue } from '../../model/calls/callbacks';
import { abort, checkLatest, finish, runAt } from '../../model/calls/progress';
import { reportRefusal } from '../../model/diagnostics/refusal';
import { goBack } from '../../model/run/accepted';
import { viewIn } from '../../model/schema/view';
import type { Argument, Callback } from '../../records/schema';
import type { Run, State } from '../../records/state';

function runValidator({ run, failed }: Checks, argument: Argument, validator: Callback): Pending {
  if (failed.has(argument) || !isDue(run, argument, validator)) return undefined;
  const ask = () => validator.call.call(undefined, argument.target[argument.field]);
  return consult(run, argument, ask, (refusal) => {
    if (!refusal) return;
    failed.add(argument);
    reportRefusal(run, { ...refusal, code: 'invalid', argument, entry: run.slots[argument.slot] });
  });
}

function validateArgument(checks: Checks, argument: Argument): Pending {
  checkArgument(checks, argument);
  return inTurn(argument.links.validate, (validator) => runValidator(checks, argument, validator));
}

/** Is handed the promise of an argument's validators, and returns what to wait for. */
export type Wait = (pending: PromiseLike<void>, slot: number) => Pending;

function validateAll(run: Run, mayWait: boolean, wait?: Wait): Pending {
  const { toValidate } = viewIn(run);
  run.stage = 'validating';
  run.mayWait = mayWait;
  const checks = createChecks(run);
  return inTurn(toValidate, (argument) => {
    const pending = validateArgument(checks, argument);
    return pending && wait ? wait(pending, argument.slot) : pending;
  });
}

function conclude(run: Run): boolean {
  // Two relations, such as a dependency and a tag, may object to the same thing.
  const said = new Set<string>();
  const { log } = run;
  if (log.findings.length > 1)
    log.findings = log.findings.filter(({ argument, message }) =>
      addNew(said, JSON.stringify([argument?.slot, message])),
    );
  return finish(run, 'validated');
}

/** Validates from inside `parse`, and stays synchronous unless `wait` returns a promise. */
export const validateWith = (run: Run, wait: Wait): Eventually<boolean> =>
  andThen(validateAll(run, true, wait), () => {
    checkLatest(run);
    return conclude(run);
  });

export function validate(state: State): boolean {
  const run = runAt(state, 'parsed', 'validate');
  try {
    validateAll(run, false);
    return conclude(run);
  } catch (error) {
    return abort(run, error);
  } finally {
    if (run.stage === 'stopped') goBack(state, run, 'validate');
  }
}

export async function validateAsync(state: State): Promise<boolean> {
  const run = runAt(state, 'parsed', 'validateAsync');
  try {
    await validateAll(run, true);
    checkLatest(run);
    return conclude(run);
  } catch (error) {
    return abort(run, error);
  } finally {
    if (run.stage === 'stopped') goBack(state, run, 'validate');
  }
}
