// Starts a user's program in a child process, with one of the command's modules loaded ahead of it.

import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { quote, UsageError } from 'argloom';
import { discard } from './paths';

export interface Start {
  /** The runtime's words, the file that it is to run, and the program's words. */
  readonly words: readonly string[];
  readonly env: NodeJS.ProcessEnv;
  readonly cwd?: string | undefined;
  readonly timeout: number;
  /** Whether `printed` is to hold standard output too, or only standard error. */
  readonly logsOutput: boolean;
}

export interface Exit {
  readonly timedOut: boolean;
  /** The exit code, or the signal that ended it. */
  readonly status: number | string | null;
  readonly printed: string;
}

/** Runs the program with the runtime of this command, and waits for its end. */
export function startProgram({ words, env, cwd, timeout, logsOutput }: Start): Exit {
  // A process that the program leaves behind holds its output open. A pipe would then never end, and on Windows a folder
  // around the file could not be removed. So each start has a file by itself, which goes when its last holder does.
  const log = join(tmpdir(), `argloom-${randomUUID()}.log`);
  const descriptor = openSync(log, 'wx', 0o600);
  const { error, status, signal } = spawnSync(process.execPath, words, {
    env,
    cwd,
    stdio: ['ignore', logsOutput ? descriptor : 'ignore', descriptor],
    timeout: Math.max(1, Math.ceil(timeout)),
    killSignal: 'SIGKILL',
  });
  closeSync(descriptor);
  const printed = readFileSync(log, 'utf8');
  discard(log);
  const timedOut = (error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT';
  if (error && !timedOut) throw new UsageError(`cannot start ${quote(process.execPath)}: ${error.message}`);
  return { timedOut, status: status ?? signal, printed };
}
