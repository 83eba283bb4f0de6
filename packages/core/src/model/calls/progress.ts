import type { Stage } from '../../records/run';
import type { Run, State } from '../../records/state';
import { printDiagnostics } from '../diagnostics/print';
import { StageError } from '../errors/errors';
import { locate } from '../errors/site';
import { hostOf } from '../host/host';
import { setExitCode } from '../host/output';

/** The latest parse. Before the first there is none, and an answer such as 'not set' would be a wrong one. */
export function latestRun(state: State, caller: string): Run {
  if (state.run) return state.run;
  throw new StageError(`${caller}() was called before parse(): call parse() first`);
}

/** The parse that the fields and the queries tell of: the latest, unless that has failed after another was accepted. */
export const currentRun = (state: State, caller: string): Run => state.accepted ?? latestRun(state, caller);

function whyNot({ stage, schema, state }: Run, expected: Stage): string {
  if (schema !== state.schema) {
    const place = state.latest ? ` at ${locate(state.latest)}` : '';
    return `something was declared or configured${place} after parse(): do that first, or parse again`;
  }
  if (stage === 'stopped') return 'the stage before it did not succeed: go on only if it returns true';
  if (stage === 'parsing' || stage === 'validating') return 'the stage before it has not finished: await it';
  return expected === 'validated' && stage === 'parsed'
    ? 'call validate() first'
    : 'it has run already: call parse() to start over';
}

/** The run, if it has come exactly as far as `expected`. */
export function runAt(state: State, expected: Stage, caller: string): Run {
  const run = latestRun(state, caller);
  if (run.stage === expected && run.schema === state.schema) return run;
  throw new StageError(`${caller}() cannot run: ${whyNot(run, expected)}`);
}

/** A run that has waited must not go on once another has begun, as they share the fields. */
export function checkLatest(run: Run | undefined): void {
  if (run && run !== run.state.run)
    throw new StageError('parse() was called again before this run had finished: await each in turn');
}

/** The same, for a step of a stage that may have waited. One that cannot wait has not been overtaken by anything but its own callbacks. */
export function checkStillLatest(run: Run): void {
  if (run.mayWait) checkLatest(run);
}

const lineOf = ({ expansion, words }: Run): string => JSON.stringify(expansion?.argv ?? words);

/** Whether a command or an action that is still running has handed over to this line. To parse its own line again is to reload. */
export function isHandOver(run: Run): boolean {
  const callers = [...run.state.acting].filter((other) => other !== run);
  return callers.length > 0 && callers.every((other) => lineOf(other) !== lineOf(run));
}

/** Ends a stage: prints what it found, and moves on to `next` unless that holds an error. */
export function finish(run: Run, next: Stage): boolean {
  const { state } = run;
  const hasError = run.log.findings.length > 0 && printDiagnostics(run);
  run.calls.latest = undefined;
  run.stage = hasError ? 'stopped' : next;
  // A program that reads many lines, or falls back on another, ends as the latest one did.
  if (hasError) {
    const undo = setExitCode(hostOf(state), 2);
    state.undoExitCode ??= undo;
  } else if (next === 'parsed') {
    state.undoExitCode?.();
    state.undoExitCode = undefined;
  }
  return !hasError;
}

/** Marks the run as failed by an exception, which goes on its way. */
export function abort(run: Run | undefined, error: unknown): never {
  if (run) run.stage = 'stopped';
  throw error;
}
