// Runs argloom's three stages inside commander's parse, and ends a refused line as commander ends its own.

import { ignore } from '@argloom/base';
import { type Diagnostic, StageError, UsageError } from 'argloom';
import type { Command } from './commander';
import type { Target } from './commands';
import type { Line } from './line';

export const REFUSED = 2;

const isError = ({ severity }: Diagnostic) => severity === 'error';

/** What follows an error is commander's to say, by its `showHelpAfterError`. */
const HELP_HINT = /\n(\nFor more information, try .*\n)?$/;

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
      const code = `argloom.${error.code}`;
      if (!refusal) return command._exit(REFUSED, code, error.message);
      return command.error(refusal.replace(HELP_HINT, ''), { exitCode: REFUSED, code });
    },
  };
}

/** Runs the actions to their end without waiting. A `UsageError` is reported as `run` does, and any other exception is thrown. */
function actsNow({ functions, inside }: Target): boolean {
  const progress = inside.progress();
  ignore(functions.actions());
  const { failure, calling } = progress;
  if (failure) {
    if (!(failure.error instanceof UsageError)) throw failure.error;
    progress.refuse(failure.error);
    return false;
  }
  // The command's turn comes after the last action.
  if (calling && 'command' in calling) return true;
  progress.stop();
  const subject = calling ? `the action of '${calling.argument}'` : 'instanceFor';
  throw new StageError(`${subject} returned a promise: use await program.parseAsync()`);
}

/** The stages under commander's `parse`. It returns only if the program is to go on. */
export function runStages(target: Target, command: Command, { words, indexes }: Line): undefined {
  const output = divert(target, command);
  try {
    if (target.functions.parse(words, { indexes }) && target.functions.validate() && actsNow(target)) return undefined;
  } finally {
    output.restore();
  }
  return output.stop();
}

/** The same under its `parseAsync`. */
export async function runStagesAsync(target: Target, command: Command, { words, indexes }: Line): Promise<void> {
  const output = divert(target, command);
  if (!(await target.functions.run(words, { indexes }).finally(output.restore))) output.stop();
}
