// Commander ends a program with `process.exit`, which would skip the clean-ups of `main`.

import { ENDS_WITH, MAIN_SCOPES, UNDER_MAIN } from '@argloom/base';
import { introspect, StageError } from 'argloom';
import type { Command } from './commander';
import type { Target } from './commands';

/** Throws under a `main` that does not know of the mount. That one has read the line itself, and has run the actions. */
export function refuseUnawareMain({ inside }: Target): void {
  if (Object(introspect().memory.get(MAIN_SCOPES)).size && !inside.memory.has(UNDER_MAIN))
    throw new StageError(
      'main() has read the line already: call mount() before it, with the same registry and the same copy of argloom',
    );
}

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
