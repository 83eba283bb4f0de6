import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { duration, option, path, positional, quote, UsageError } from 'argloom';
import { counted, type print } from '../output/print';
import { type Outcome, PROBE_FILE, type Snapshot } from './snapshot';

/** The arguments of each command that loads a program. */
export const entryFields = {
  entry: positional({
    type: path({ kind: 'file' }),
    required: true,
    help: "The program's entry: ESM, CommonJS or TypeScript",
  }),
  timeout: option({ type: duration(), default: 10_000, help: 'How long it may take to reach parse()' }),
};

const isTypeScript = (entry: string) => /\.([cm]?ts|tsx)$/.test(entry);

/** Shortens the paths in a text to start from the working directory. */
export const relativePaths = (text: string): string =>
  text.replaceAll('file://', '').replaceAll(process.cwd() + sep, '');

function findTsx(entry: string): string {
  for (const from of [entry, join(process.cwd(), 'package.json')]) {
    try {
      return pathToFileURL(createRequire(from).resolve('tsx')).href;
    } catch {
      // Try the next place.
    }
  }
  throw new UsageError('a TypeScript entry is loaded with tsx, which this project does not have', {
    tip: "run 'npm install --save-dev tsx', or give the compiled JavaScript entry",
  });
}

/** tsx looks in the working directory, but the entry's own settings decide its decorators' dialect. */
function nearestTsconfig(folder: string): string | undefined {
  const file = join(folder, 'tsconfig.json');
  if (existsSync(file)) return file;
  return dirname(folder) === folder ? undefined : nearestTsconfig(dirname(folder));
}

interface Ending {
  readonly outcome: Outcome | undefined;
  readonly timedOut: boolean;
  readonly status: number | string | null;
  readonly stderr: string;
}

function runProbed(entry: string, timeout: number, folder: string): Ending {
  const outcomeFile = join(folder, 'outcome.json');
  const errorFile = join(folder, 'stderr');
  const imports = [...(isTypeScript(entry) ? [findTsx(entry)] : []), new URL('./probe.mjs', import.meta.url).href];
  // A file rather than a pipe, which a process that the program leaves behind would hold open.
  const stderr = openSync(errorFile, 'w');
  const { error, status, signal } = spawnSync(process.execPath, [...imports.map((url) => `--import=${url}`), entry], {
    env: { TSX_TSCONFIG_PATH: nearestTsconfig(dirname(entry)), ...process.env, [PROBE_FILE]: outcomeFile },
    stdio: ['ignore', 'ignore', stderr],
    timeout: Math.max(1, Math.ceil(timeout)),
    killSignal: 'SIGKILL',
  });
  closeSync(stderr);
  const timedOut = (error as NodeJS.ErrnoException | undefined)?.code === 'ETIMEDOUT';
  if (error && !timedOut) throw new UsageError(`cannot start Node: ${error.message}`);
  const outcome = existsSync(outcomeFile) ? JSON.parse(readFileSync(outcomeFile, 'utf8')) : undefined;
  return { outcome, timedOut, status: status ?? signal, stderr: readFileSync(errorFile, 'utf8') };
}

function explain(name: string, { outcome, timedOut, status, stderr }: Ending, timeout: number): UsageError {
  if (outcome?.kind === 'threw') {
    const subject =
      outcome.during === 'load'
        ? `a lazy command of ${name} threw as it loaded`
        : `${name} threw before calling parse()`;
    const message = relativePaths(outcome.message).replace(/\s*\n\s*/g, ' ');
    const place = outcome.place ?? /^(?:file:|\/|[A-Z]:\\).*:\d+$/m.exec(stderr)?.[0];
    return new UsageError(`${subject}: ${message}`, { tip: place && `at ${relativePaths(place)}` });
  }
  const goal = outcome?.kind === 'loading' ? 'loading its lazy commands' : 'calling parse()';
  if (timedOut) {
    return new UsageError(`${name} timed out after ${timeout / 1000}s without ${goal}`, {
      tip: 'if it is only slow to start, raise --timeout',
    });
  }
  const said = stderr.split('\n').filter((line) => /^\S/.test(line));
  const complaint = status ? (said.find((line) => /error/i.test(line)) ?? said.at(-1)) : undefined;
  return new UsageError(`${name} ended${status ? ` with status ${status}` : ''} without ${goal}`, {
    tip: complaint
      ? `it said: ${relativePaths(complaint)}`
      : 'give the file that calls parse(), parseAsync() or run() when it is started',
  });
}

function printProblems(entry: string, problems: readonly string[], write: typeof print): void {
  const lacksMetadata = isTypeScript(entry) && problems.some((problem) => problem.includes('its type is unknown'));
  write([
    ...problems.flatMap((problem) => `error: ${relativePaths(problem)}\n`.split('\n')),
    ...(lacksMetadata
      ? ['tsx emits no decorator metadata. If the types come from annotations, give the compiled entry.']
      : []),
    `${counted(problems.length, 'problem')} in the declarations.`,
  ]);
}

/** Runs a program up to its `parse` call. If its schema is unsound, writes why, sets exit code 1 and returns nothing. */
export function loadEntry(
  { entry, timeout }: { entry: string; timeout: number },
  write: typeof print,
): Snapshot | undefined {
  const folder = mkdtempSync(join(tmpdir(), 'argloom-'));
  try {
    const ending = runProbed(resolve(entry), timeout, folder);
    if (ending.outcome?.kind === 'snapshot') return ending.outcome.snapshot;
    if (ending.outcome?.kind !== 'schema-error') throw explain(quote(entry), ending, timeout);
    printProblems(entry, ending.outcome.problems, write);
    process.exitCode = 1;
    return undefined;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
