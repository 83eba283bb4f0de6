import { isPromise } from '@argloom/base';
import { isDue } from '../../model/calls/callbacks';
import { abort, checkLatest, finish, runAt } from '../../model/calls/progress';
import { report } from '../../model/diagnostics/report';
import { UsageError } from '../../model/errors/errors';
import { system } from '../../model/host/process';
import { viewIn } from '../../model/schema/view';
import type { Run, State } from '../../records/state';
import { type ParseOptions, parseAsync } from '../parse/parse';
import { validateAsync } from '../validate/validate';

/**
 * Calls an action, and adds to `own` each run that it begins, even after a wait. That tells them from a run that
 * overtakes the action's. The storage slows promises, so it lasts only as long as the action.
 */
function callNotingRuns(state: State, own: Set<Run | undefined>, action: () => unknown): unknown {
  const hooks = system().getBuiltinModule?.('node:async_hooks');
  const storage = hooks && new hooks.AsyncLocalStorage();
  const note = (run: Run) => void (storage?.getStore() && own.add(run));
  const stop = () => {
    state.runListeners.delete(note);
    storage?.disable();
  };
  state.runListeners.add(note);
  let result: unknown;
  try {
    result = storage ? storage.run(true, action) : action();
    // Nothing else can have run meanwhile, so this much is known on any runtime.
    own.add(state.run);
    return isPromise(result) ? Promise.resolve(result).finally(stop) : result;
  } finally {
    if (!isPromise(result)) stop();
  }
}

const dueActions = (run: Run) =>
  viewIn(run).toAct.flatMap((argument) =>
    argument.links.action.filter((action) => isDue(run, argument, action)).map(({ call }) => ({ argument, call })),
  );

/** The latest run speaks for all that led to it, so one that has handed over leaves its own exit code there. */
function passOnExitCode({ state }: Run, code: unknown): void {
  if (typeof code === 'number' && state.run) state.run.calls.result = code;
}

/**
 * An action or a command may parse other lines, as an alias or a shell does. A line from elsewhere is an error only while
 * something is still to be called, which would get that line's values.
 */
async function act(run: Run, onFailure: (error: unknown) => void): Promise<void> {
  const { state, command } = run;
  const own = new Set<Run | undefined>([run]);
  let hasMoreToCall = true;
  function checkFields(): void {
    if (!hasMoreToCall) return;
    if (!own.has(state.run)) checkLatest(run);
    state.classes?.checkFilled();
  }
  run.stage = 'acting';
  state.acting.add(run);
  try {
    const providing = state.classes?.provide(run);
    if (providing) await providing;
    checkFields();
    const due = dueActions(run);
    for (const step of due) {
      // The run may have been told to stop, as by a signal.
      if (run.stage !== 'acting') return;
      const { argument, call } = step;
      const action = () => call(argument.target[argument.field]);
      run.calls.latest = argument;
      hasMoreToCall = !!command.run || step !== due.at(-1);
      const result = hasMoreToCall ? callNotingRuns(state, own, action) : action();
      // Awaiting only promises keeps a program whose actions are all synchronous that way.
      if (isPromise(result)) await result;
      checkFields();
    }
    if (run.stage !== 'acting') return;
    hasMoreToCall = false;
    run.calls.latest = command;
    run.calls.result = command.run?.call(undefined);
    if (isPromise(run.calls.result)) run.calls.result = await run.calls.result;
    if (run !== state.run) passOnExitCode(run, run.calls.result);
  } catch (error) {
    run.calls.failure = { error };
    // If a line from elsewhere has filled the fields, the error may be about its values, so the overlap is what is reported.
    if (error instanceof UsageError) checkFields();
    onFailure(error);
    if (run !== state.run) passOnExitCode(run, 2);
  } finally {
    state.acting.delete(run);
  }
}

/** Records a `UsageError` that the program threw once its line had been accepted. */
export function reportUsageError(run: Run, error: UsageError): void {
  const argument = run.calls.latest && 'slot' in run.calls.latest ? run.calls.latest : undefined;
  report(run, { ...error.reason(), code: 'invalid', argument });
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
