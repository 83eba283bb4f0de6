// The program's own part of `main`: the three stages, then the body.

import { bare, isPromise, quote, READ_BY_COMMANDER, type RunExecutable, sayOfMain, UNDER_MAIN } from '@argloom/base';
import {
  actions,
  diagnostics,
  type Introspection,
  parseAsync,
  type Registry,
  SchemaError,
  UsageError,
  validateAsync,
} from 'argloom';
import { type Culprit, callbackOf, Fault } from './failure';

export interface Program {
  readonly inside: Introspection;
  readonly registry: Registry | undefined;
  readonly argv: readonly string[] | undefined;
  readonly body: (() => unknown) | undefined;
  readonly runExecutable: RunExecutable;
  /** Whether the next step may start. */
  goesOn(): Promise<boolean>;
}

/** An exception, and what threw it. */
export interface Failure {
  readonly error: unknown;
  readonly culprit?: Culprit | undefined;
}

/** An exit code, or a failure that is still to be reported. `undefined` leaves the exit code as the program has set it. */
export type Outcome = number | Failure | undefined;

export const REFUSED = 2;

function culpritOf({ calling }: ReturnType<Introspection['progress']>): Culprit | undefined {
  if (calling && 'argument' in calling) return callbackOf(calling.argument);
  const name = calling?.command;
  return name ? (reason) => sayOfMain('commandFailed', { name: quote(name), reason }) : undefined;
}

/** The system keeps only eight bits of an exit code, so 256 would pass for success. */
function outcomeOf(result: unknown, culprit: Culprit | undefined): Outcome {
  if (typeof result !== 'number') return undefined;
  if (Number.isInteger(result) && result >= 0 && result <= 255) return result;
  return { error: new Fault(sayOfMain('notExitCode', { number: bare(String(result)) })), culprit };
}

/** Reports the user's mistake as `run` would. Returns false if no parse has begun that it could belong to. */
export function refuses(progress: ReturnType<Introspection['progress']>, error: UsageError): boolean {
  try {
    progress.refuse(error);
    return true;
  } catch {
    return false;
  }
}

/** In a mounted program the stages run inside commander's parse, which the body calls. */
async function runMounted({ inside, argv, body, runExecutable }: Program): Promise<Outcome> {
  if (!body || argv)
    throw new SchemaError([
      "after mount(), commander reads the line: write main(() => program.parseAsync()), with no 'argv'",
    ]);
  inside.memory.set(UNDER_MAIN, runExecutable);
  return outcomeOf(await body(), undefined);
}

export async function runProgram(program: Program): Promise<Outcome> {
  const { inside, registry, argv, body, goesOn } = program;
  if (inside.memory.has(READ_BY_COMMANDER)) return runMounted(program);
  const stages = registry ?? { parseAsync, validateAsync, actions, diagnostics };
  const refusal = () => (stages.diagnostics().some(({ severity }) => severity === 'error') ? REFUSED : undefined);
  const parsing = stages.parseAsync(argv);
  // A command may go on to parse another line, so this one's progress is taken now.
  const progress = inside.progress();
  let blame = () => culpritOf(progress);
  try {
    if (!(await parsing) || !(await goesOn())) return refusal();
    if (!(await stages.validateAsync()) || !(await goesOn())) return refusal();
    // Only the instances are found before the first action or command is called.
    blame = () => (progress.calling ? culpritOf(progress) : callbackOf('instanceFor'));
    await stages.actions();
    // A step that has handed over to another line, and gives no exit code of its own, ends as that line did.
    const handedOver = () => outcomeOf(inside.progress().result, undefined);
    const outcome = outcomeOf(progress.result, blame()) ?? handedOver();
    if (refusal()) {
      // The refusal of that line has set the exit code already, and only a 0 takes it back.
      if (outcome !== 0) return outcome;
      inside.host.setExitCode(0);
    }
    if (typeof outcome === 'object' || !(await goesOn())) return outcome;
    blame = () => undefined;
    const own = outcomeOf(await body?.(), undefined);
    // A line that was not awaited may still be running. If it fails, that is a rejection of its own.
    const { result } = inside.progress();
    const late = isPromise(result) ? outcomeOf(await result.then(undefined, () => undefined), undefined) : undefined;
    if (!body) return outcome ?? late;
    return own ?? late ?? handedOver() ?? (refusal() ? undefined : outcome);
  } catch (error) {
    return error instanceof UsageError && refuses(progress, error) ? REFUSED : { error, culprit: blame() };
  }
}
