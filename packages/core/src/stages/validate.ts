import type { State } from '../declare/state';
import { reportRefusal } from '../output/refusal';
import type { Run } from '../parse/run';
import { inTurn, type Pending } from '../pending';
import type { Argument, Callback } from '../schema/model';
import { viewOf } from '../schema/view';
import { type Checks, checkArgument } from '../validate/checks';
import { consult, isDue } from './callbacks';
import { abort, checkLatest, finish, runAt } from './progress';

function runValidator({ run, failed }: Checks, argument: Argument, validator: Callback): Pending {
  if (failed.has(argument) || !isDue(run, argument, validator)) return undefined;
  const ask = () => validator.call.call(undefined, argument.target[argument.field]);
  return consult(run, argument, ask, (reason, tip) => {
    if (!reason) return;
    failed.add(argument);
    reportRefusal(run, 'invalid', argument, run.slots[argument.slot], reason, tip);
  });
}

function validateArgument(checks: Checks, argument: Argument): Pending {
  checkArgument(checks, argument);
  return inTurn(argument, argument.links.validate, (_, validator) => runValidator(checks, argument, validator));
}

function validateAll(run: Run, mayWait: boolean): Pending {
  const { toValidate } = viewOf(run.schema, run.command);
  run.stage = 'validating';
  run.mayWait = mayWait;
  if (!toValidate.length) return undefined;
  const checks: Checks = { run, failed: new Set(), seen: new Set() };
  return inTurn(checks, toValidate, validateArgument);
}

function conclude(run: Run): boolean {
  if (run.diagnostics.length > run.printed + 1) {
    // Two relations, such as a dependency and a tag, may object to the same thing in the same words.
    const said = new Set<string>();
    run.diagnostics = run.diagnostics.filter(
      ({ argument, message }, at) => at < run.printed || said.size < said.add(`${argument} ${message}`).size,
    );
  }
  return finish(run, 'validated');
}

export function validate(state: State): boolean {
  const run = runAt(state, 'parsed', 'validate');
  try {
    validateAll(run, false);
  } catch (error) {
    abort(run, error);
  }
  return conclude(run);
}

export async function validateAsync(state: State): Promise<boolean> {
  const run = runAt(state, 'parsed', 'validateAsync');
  try {
    await validateAll(run, true);
    checkLatest(run);
  } catch (error) {
    abort(run, error);
  }
  return conclude(run);
}
