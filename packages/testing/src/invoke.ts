import { AsyncLocalStorage } from 'node:async_hooks';
import { READ_BY_COMMANDER, reportRecords, UNDER_INVOKE } from '@argloom/base';
import { type Diagnostic, diagnostics, introspect, type Registry, run, StageError } from 'argloom';
import { type Capture, capture, Exit } from './capture';

/** What `invoke` can be told besides the words. */
export interface InvokeOptions {
  /** All the variables that the arguments see: none by default. `process.env` is not changed. */
  env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Also looks for the `.env` and config files that neither the line nor `env` names. Without it, a developer's own never reach a test. */
  findFiles?: boolean | undefined;
  /** A function that starts the program: `run` by default. It passes no words to `parse` or `run`, so they read those of `invoke`. */
  main?: (() => unknown) | undefined;
  /** A private registry to use instead of the global one. */
  registry?: Registry | undefined;
}

/** What a user of the program would have seen. */
export interface Invocation {
  /** Whether the exit code is 0. */
  readonly ok: boolean;
  /** The code that the process would have ended with. */
  readonly exitCode: number;
  /** What the program wrote to standard output. */
  readonly stdout: string;
  /** What the program wrote to standard error. */
  readonly stderr: string;
  /** The errors and warnings, as `diagnostics()` gives them. */
  readonly diagnostics: readonly Diagnostic[];
}

async function runMain(main: () => unknown, atExit: readonly (() => void)[]): Promise<void> {
  try {
    await main();
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
  for (const callback of atExit) callback();
}

/** Returns a function that puts the report's records back as they are now. */
function saveReportRecords(): () => void {
  const records = reportRecords();
  const saved = [...records];
  return () => {
    records.clear();
    for (const [key, record] of saved) records.set(key, record);
  };
}

async function invokeNow(argv: readonly string[], options: InvokeOptions): Promise<Invocation> {
  const { env = {}, findFiles, main, registry } = options;
  if (!main && introspect(registry).memory.has(READ_BY_COMMANDER))
    throw new StageError(
      'after mount(), commander runs the program: give invoke() { main: () => program.parseAsync() }',
    );
  const atExit: (() => void)[] = [];
  const output: Capture = capture();
  const restoreRecords = saveReportRecords();
  const restore = introspect(registry).isolate({
    argv,
    env,
    out: (text) => output.stdout.write(text),
    err: (text) => output.stderr.write(text),
    exit(code) {
      output.exitedWith ??= code;
    },
    // The process's own exit code is being captured.
    setExitCode: undefined,
    onExit: (callback) => atExit.push(callback),
    columns: 80,
    color: false,
  });
  introspect(registry).memory.set(UNDER_INVOKE, !!findFiles);
  let found: Diagnostic[];
  let seen: ReturnType<Capture['release']>;
  try {
    await runMain(main ?? registry?.run ?? run, atExit);
  } finally {
    found = (registry?.diagnostics ?? diagnostics)();
    restore();
    restoreRecords();
    seen = output.release();
  }
  return { ok: seen.exitCode === 0, ...seen, diagnostics: found };
}

const insideInvoke = new AsyncLocalStorage<true>();
let latest: Promise<unknown> = Promise.resolve();

/**
 * Runs the program on `argv` in this process. What it writes through `console`, `process.stdout` and `process.stderr`
 * is captured, at 80 columns and without colour, and `process.exit` ends only the invocation. A bug in the program
 * rejects.
 *
 * Afterwards, even then, the fields, the host, the latest parse, the report's records and the process are as they were,
 * so read fields inside `main`. Declarations and settings stay. Calls that overlap take turns, since they share the
 * fields, and a `main` that never ends holds up the later ones.
 */
export function invoke(argv: readonly string[], options: InvokeOptions = {}): Promise<Invocation> {
  if (insideInvoke.getStore()) return invokeNow(argv, options);
  const result = latest.then(() => insideInvoke.run(true, invokeNow, argv, options));
  latest = result.catch(() => {});
  return result;
}
