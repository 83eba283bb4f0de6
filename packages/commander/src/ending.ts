// How commander's parse ends under `main` and `invoke`. Its `process.exit` would skip the clean-ups.

import { ENDS_WITH, ignore, type RunExecutable, runningMains, UNDER_MAIN } from '@argloom/base';
import { StageError } from 'argloom';
import type { Command } from './commander';
import type { Target } from './commands';

/** Throws under a `main` that does not know of the mount. That one has read the line itself, and has run the actions. */
export function refuseUnawareMain({ inside }: Target): void {
  if (runningMains().size && !inside.memory.has(UNDER_MAIN))
    throw new StageError('main() has read the line already: call mount() before it, with the same registry');
}

/** Throws under `main`, which would clean up while the work goes on, and under `invoke`, which would put the values back. */
export function refuseToOutlive({ inside }: Target, work: Promise<unknown>): void {
  if (!inside.memory.has(UNDER_MAIN) && !inside.host.replaced().argv) return;
  ignore(work);
  throw new StageError("commander's action returned a promise that nothing waits for: use await program.parseAsync()");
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

/** Commander's parse does not wait for an executable subcommand, and `process.exit` follows that. So `main` is told of it. */
export function leaveExecutablesToMain({ inside }: Target, command: Command): void {
  const execute = command._executeSubCommand.bind(command);
  command._executeSubCommand = (...given) => {
    const runExecutable = inside.memory.get(UNDER_MAIN) as RunExecutable | undefined;
    if (!runExecutable) return execute(...given);
    const callback = command._exitCallback;
    const spawn = () => {
      execute(...given);
      return command.runningCommand;
    };
    // Commander keeps the callback that it finds when it spawns. The program's own may throw the error that it is given.
    command._exitCallback = (error) => callback?.(Object.assign(error, { [ENDS_WITH]: error.exitCode }));
    try {
      runExecutable({ spawn, endsProgram: !callback });
    } finally {
      command._exitCallback = callback;
    }
  };
}
