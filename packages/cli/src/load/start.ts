// Starts a user's program in a child process, with one of the command's modules loaded ahead of it.

import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { quote, UsageError } from 'argloom';

export interface Start {
  /** The runtime's words, the file that it is to run, and the program's words. */
  readonly words: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  readonly timeout: number;
  /** The file that takes what is printed. A pipe would be held open by any process that the program leaves behind. */
  readonly log: string;
  /** Whether standard output goes there too, or only standard error. */
  readonly logsOutput: boolean;
}

export interface Exit {
  readonly timedOut: boolean;
  /** The exit code, or the signal that ended it. */
  readonly status: number | string | null;
  readonly printed: string;
}

/** Runs the program with the runtime of this command, and waits for its end. */
export function startProgram({ words, env, timeout, log, logsOutput }: Start): Exit {
  const descriptor = openSync(log, 'w');
  const { error, status, signal } = spawnSync(process.execPath, words, {
    env,
    stdio: ['ignore', logsOutput ? descriptor : 'ignore', descriptor],
    timeout: Math.max(1, Math.ceil(timeout)),
    killSignal: 'SIGKILL',
  });
  closeSync(descriptor);
  const timedOut = (error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT';
  if (error && !timedOut) throw new UsageError(`cannot start ${quote(process.execPath)}: ${error.message}`);
  return { timedOut, status: status ?? signal, printed: readFileSync(log, 'utf8') };
}
