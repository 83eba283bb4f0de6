import { isPromise } from '@argloom/base';
import { isDue } from '../../model/calls/callbacks';
import { abort, checkLatest, finish, runAt } from '../../model/calls/progress';
import { report } from '../../model/diagnostics/report';
import { maskSecrets } from '../../model/diagnostics/secrets';
import { UsageError } from '../../model/errors/errors';
import { viewIn } from '../../model/schema/view';
import type { Run, State } from '../../records/state';
import { type ParseOptions, parseAsync } from '../parse/parse';
import { validateAsync } from '../validate/validate';

/** Whether a run may go on after a wait. It may have been told to stop, as by a signal. */
function goesOn(run: Run): boolean {
  checkLatest(run);
  return run.stage === 'acting';
}

async function act(run: Run, onFailure: (error: unknown) => void): Promise<void> {
  let hasHandedOver = false;
  run.stage = 'acting';
  try {
    const providing = run.state.classes?.provide?.(run);
    if (providing) await providing;
    if (providing && !goesOn(run)) return;
    for (const argument of viewIn(run).toAct) {
      run.calling = argument;
      for (const action of argument.links.action) {
        const result = isDue(run, argument, action) && action.call.call(undefined, argument.target[argument.field]);
        // Awaiting only promises keeps a program whose actions are all synchronous that way.
        if (!isPromise(result)) continue;
        await result;
        if (!goesOn(run)) return;
      }
    }
    run.calling = run.command;
    run.result = run.command.run?.call(undefined);
    // A command that calls `parse` or `run` before its first `await` is an alias for that line, and no overtaken run.
    hasHandedOver = run !== run.state.run;
    if (!isPromise(run.result)) return;
    run.result = await run.result;
    if (!hasHandedOver) checkLatest(run);
  } catch (error) {
    // If a later parse has filled the fields, the error may be about its values, so the overlap is what is reported.
    if (error instanceof UsageError && !hasHandedOver) checkLatest(run);
    onFailure(error);
  }
}

/** Records a `UsageError` that the program threw once its line had been accepted. */
export function reportUsageError(run: Run, { message, tip }: UsageError): void {
  const argument = run.calling && 'slot' in run.calling ? run.calling : undefined;
  report(run, { code: 'invalid', message: maskSecrets(run, message), tip: tip && maskSecrets(run, tip), argument });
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
  await act(run, (error) => (error instanceof UsageError ? reportUsageError(run, error) : abort(run, error)));
  return run.stage === 'acting' && finish(run, 'acting');
}
