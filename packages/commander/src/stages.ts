// Runs argloom's three stages inside commander's parse, and ends a refused line as commander ends its own.

import { ignore } from '@argloom/base';
import { type Diagnostic, StageError, UsageError } from 'argloom';
import type { Command } from './commander';
import type { Target } from './commands';
import type { Line } from './line';

const REFUSED = 2;

const isError = ({ severity }: Diagnostic) => severity === 'error';

/** Ends a refused line through commander, which prints `text` and a line break. A formatter may have left nothing to print. */
export function endRefused(
  command: Command,
  { code, message }: Pick<Diagnostic, 'code' | 'message'>,
  text: string,
): never {
  const ending = { exitCode: REFUSED, code: `argloom.${code}` };
  return text ? command.error(text.replace(/\n$/, ''), ending) : command._exit(REFUSED, ending.code, message);
}

/** A prompt asks only while argloom's messages go to the terminal. */
const mayPrompt = ({ inside }: Target): boolean =>
  !!process.stderr.isTTY && !!inside.schema().plugins?.some(({ hooks }) => hooks.includes('missing'));

/** Sends argloom's messages to commander until `restore` is called. Those of a refusal are held back for `stop`. */
function divert(target: Target, command: Command) {
  const { functions, inside } = target;
  const { err, setExitCode } = inside.host.replaced();
  let refusal = '';
  const write = (text: string) => {
    if (functions.diagnostics().some(isError)) refusal += text;
    else command.configureOutput().writeErr(text);
  };
  functions.configure({ host: { err: mayPrompt(target) ? err : write, setExitCode() {} } });
  return {
    restore: () => functions.configure({ host: { err, setExitCode } }),
    stop(): never {
      const error = functions.diagnostics().find(isError);
      // Without an error, a plugin has taken the line over.
      if (!error) return command._exit(0, 'argloom.stopped', '(stopped by a plugin)');
      return endRefused(command, error, refusal);
    },
  };
}

type Progress = ReturnType<Target['inside']['progress']>;

/**
 * Whether the actions have succeeded, or `undefined` if they have not come to their end. A `UsageError` is reported as
 * `run` does, and any other exception is thrown.
 */
function outcomeOfActions(progress: Progress): boolean | undefined {
  const { failure, calling } = progress;
  // The command's turn comes after the last action.
  if (!failure) return calling && 'command' in calling ? true : undefined;
  if (!(failure.error instanceof UsageError)) throw failure.error;
  progress.refuse(failure.error);
  return false;
}

function acceptsNow({ functions, inside }: Target, { words, indexes }: Line): boolean {
  if (!functions.parse(words, { indexes }) || !functions.validate()) return false;
  const progress = inside.progress();
  ignore(functions.actions());
  const outcome = outcomeOfActions(progress);
  if (outcome !== undefined) return outcome;
  const { calling } = progress;
  progress.stop();
  const subject = calling && 'argument' in calling ? `the action of '${calling.argument}'` : 'instanceFor';
  throw new StageError(`${subject} returned a promise: use await program.parseAsync()`);
}

async function accepts({ functions, inside }: Target, { words, indexes }: Line): Promise<boolean> {
  if (!(await functions.parseAsync(words, { indexes })) || !(await functions.validateAsync())) return false;
  const progress = inside.progress();
  await functions.actions().catch(() => {});
  const outcome = outcomeOfActions(progress);
  // Only `main` stops the actions early, and it takes this error for the end that it asked for.
  if (outcome === undefined) throw new DOMException('the actions were stopped', 'AbortError');
  return outcome;
}

/** The stages under commander's `parse`. It returns only if the program is to go on. */
export function runStages(target: Target, command: Command, line: Line): undefined {
  const output = divert(target, command);
  try {
    if (acceptsNow(target, line)) return undefined;
  } finally {
    output.restore();
  }
  return output.stop();
}

/** The same under its `parseAsync`. */
export async function runStagesAsync(target: Target, command: Command, line: Line): Promise<void> {
  const output = divert(target, command);
  if (!(await accepts(target, line).finally(output.restore))) output.stop();
}
