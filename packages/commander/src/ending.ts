// Commander ends a program with `process.exit`, which would skip the clean-ups of `main`.

import { ENDS_WITH, UNDER_MAIN } from '@argloom/base';
import type { Command } from './commander';
import type { Target } from './commands';

/** Under `main`, has a command throw where it would exit, as with `exitOverride`, and marks the error as told already. */
export function leaveExitToMain({ inside }: Target, command: Command): void {
  const exit = command._exit.bind(command);
  command._exit = (exitCode, code, message) => {
    if (!inside.memory.has(UNDER_MAIN)) return exit(exitCode, code, message);
    const callback = command._exitCallback;
    command._exitCallback = (error) => {
      Object.assign(error, { [ENDS_WITH]: exitCode });
      callback?.(error);
      throw error;
    };
    try {
      return exit(exitCode, code, message);
    } finally {
      command._exitCallback = callback;
    }
  };
}
