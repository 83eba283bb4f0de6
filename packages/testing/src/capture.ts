import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { EXITED } from '@argloom/base';

/** Thrown in place of ending the process. */
export class Exit extends Error {
  readonly [EXITED] = true;
}

/** The process's output and exit code, while they are diverted. */
export interface Capture {
  readonly stdout: Writable;
  readonly stderr: Writable;
  /** The first code given to `process.exit`, which nothing after it could have changed. */
  exitedWith: number | undefined;
  /** Puts the process back as it was, and returns what was written. */
  release(): { stdout: string; stderr: string; exitCode: number };
}

const CONSOLE_METHODS = [
  'log',
  'info',
  'debug',
  'dir',
  'table',
  'warn',
  'error',
  'trace',
  'group',
  'groupEnd',
] as const;

/** Replaces a property, and returns the function that undoes it. */
function replace<T extends object, K extends keyof T>(target: T, key: K, value: unknown): () => void {
  const original = Object.getOwnPropertyDescriptor(target, key);
  Object.defineProperty(target, key, { value, writable: true, configurable: true });
  return () => (original ? Object.defineProperty(target, key, original) : delete target[key]);
}

function collector(chunks: Buffer[]): Writable {
  return new Writable({
    // `write` must never return `false`: the program would wait for `drain` on the real stream, which never emits it.
    highWaterMark: Number.MAX_SAFE_INTEGER,
    write(chunk: Buffer, _encoding, done) {
      chunks.push(Buffer.from(chunk));
      done();
    },
  });
}

export function capture(): Capture {
  const written = { stdout: [] as Buffer[], stderr: [] as Buffer[] };
  const stdout = collector(written.stdout);
  const stderr = collector(written.stderr);
  // A test runner's console does not write to `process.stdout`, so both are diverted.
  const diverted = new Console({ stdout, stderr, colorMode: false });
  const outerExitCode = process.exitCode;
  const undo = [
    replace(process.stdout, 'write', stdout.write.bind(stdout)),
    replace(process.stderr, 'write', stderr.write.bind(stderr)),
    ...CONSOLE_METHODS.map((method) => replace(console, method, diverted[method])),
    replace(process, 'exit', (code = process.exitCode) => {
      result.exitedWith ??= Number(code ?? 0);
      throw new Exit('the program called process.exit');
    }),
  ];
  process.exitCode = undefined;
  const result: Capture = {
    stdout,
    stderr,
    exitedWith: undefined,
    release() {
      const exitCode = result.exitedWith ?? Number(process.exitCode ?? 0);
      process.exitCode = outerExitCode;
      for (const step of undo) step();
      return {
        stdout: Buffer.concat(written.stdout).toString(),
        stderr: Buffer.concat(written.stderr).toString(),
        exitCode,
      };
    },
  };
  return result;
}
