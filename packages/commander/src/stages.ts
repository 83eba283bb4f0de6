// Runs argloom's three stages inside commander's parse, and ends a refused line as commander ends its own.

import { type Diagnostic, UsageError } from 'argloom';
import { actionsNow } from './actions-now';
import type { Command } from './commander';
import type { Target } from './commands';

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

/** Reports an action's `UsageError` as `run` does. Any other exception is a bug, and goes on its way. */
function refuse({ inside }: Target, error: unknown): void {
  if (!(error instanceof UsageError)) throw error;
  inside.progress().refuse(error);
}

function acceptsNow(target: Target, words: readonly string[]): boolean {
  if (!target.functions.parse(words) || !target.functions.validate()) return false;
  try {
    actionsNow(target);
    return true;
  } catch (error) {
    refuse(target, error);
    return false;
  }
}

/** The stages under commander's `parse`. It returns only if the program is to go on. */
export function runStages(target: Target, command: Command, words: readonly string[]): undefined {
  const output = divert(target, command);
  try {
    if (acceptsNow(target, words)) return undefined;
  } finally {
    output.restore();
  }
  return output.stop();
}

/** The same under its `parseAsync`. */
export async function runStagesAsync(target: Target, command: Command, words: readonly string[]): Promise<void> {
  const output = divert(target, command);
  if (!(await target.functions.run(words).finally(output.restore))) output.stop();
}
