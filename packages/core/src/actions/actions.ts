import { isPromise } from '@argloom/base';
import { report } from '../diagnostics/report';
import { maskSecrets } from '../diagnostics/secrets';
import { UsageError } from '../errors/errors';
import { type ParseOptions, parseAsync } from '../parse/parse';
import type { Argument } from '../records/schema';
import type { Run, State } from '../records/state';
import { viewOf } from '../schema/view';
import { isDue } from '../stages/callbacks';
import { abort, checkLatest, finish, runAt } from '../stages/progress';
import { validateAsync } from '../validate/validate';

async function act(run: Run, onFailure: (error: unknown, argument: Argument | undefined) => void): Promise<void> {
  let argument: Argument | undefined;
  let hasHandedOver = false;
  run.stage = 'acting';
  try {
    for (argument of viewOf(run.schema, run.command).toAct) {
      for (const action of argument.links.action) {
        const result = isDue(run, argument, action) && action.call.call(undefined, argument.target[argument.field]);
        // Awaiting only promises keeps a program whose actions are all synchronous that way.
        if (!isPromise(result)) continue;
        await result;
        checkLatest(run);
      }
    }
    argument = undefined;
    const result = run.command.run?.call(undefined);
    // A command that parses another line before it first waits has handed over on purpose, as an alias does.
    hasHandedOver = run !== run.state.run;
    if (!isPromise(result)) return;
    await result;
    if (!hasHandedOver) checkLatest(run);
  } catch (error) {
    // A refusal of values that another line has put there is no verdict on this one.
    if (error instanceof UsageError && !hasHandedOver) checkLatest(run);
    onFailure(error, argument);
  }
}

export function actions(state: State): Promise<void> {
  const run = runAt(state, 'validated', 'actions');
  return act(run, (error) => abort(run, error));
}

export async function runAll(state: State, argv?: readonly string[], options?: ParseOptions): Promise<boolean> {
  const parsing = parseAsync(state, argv, options);
  const begun = state.run;
  if (!(await parsing)) return false;
  checkLatest(begun);
  if (!(await validateAsync(state))) return false;
  checkLatest(begun);
  const run = runAt(state, 'validated', 'run');
  await act(run, (error, argument) => {
    if (!(error instanceof UsageError)) abort(run, error);
    const tip = error.tip && maskSecrets(run, error.tip);
    report(run, { code: 'invalid', message: maskSecrets(run, error.message), tip, argument });
  });
  return finish(run, 'acting');
}
