import type { State } from '../declare/state';
import { UsageError } from '../errors';
import { report } from '../output/diagnostics';
import { maskSecrets } from '../output/secrets';
import type { Run } from '../parse/run';
import { isPromise } from '../pending';
import type { Argument } from '../schema/model';
import { viewOf } from '../schema/view';
import { isDue } from './callbacks';
import { type ParseOptions, parseAsync } from './parse';
import { abort, checkLatest, finish, runAt } from './progress';
import { validateAsync } from './validate';

async function act(run: Run, onFailure: (error: unknown, argument: Argument | undefined) => void): Promise<void> {
  let argument: Argument | undefined;
  run.stage = 'acting';
  try {
    for (argument of viewOf(run.schema, run.command).toAct) {
      for (const action of argument.links.action) {
        const result = isDue(run, argument, action) && action.call.call(undefined, argument.target[argument.field]);
        // Awaiting only promises keeps a program whose actions are all synchronous that way.
        if (isPromise(result)) await result;
      }
    }
    argument = undefined;
    await run.command.run?.call(undefined);
  } catch (error) {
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
    report(
      run,
      'invalid',
      maskSecrets(run, error.message),
      argument,
      undefined,
      error.tip && maskSecrets(run, error.tip),
    );
  });
  return finish(run, 'acting');
}
