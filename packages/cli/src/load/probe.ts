// Loaded into a user's program ahead of its entry. It stops the program at its first `parse` call and describes it.
import { writeFileSync } from 'node:fs';
import { type Introspection, introspect, type Registry, SchemaError } from 'argloom';
import { type Outcome, PROBE_FILE } from './snapshot';
import { watchFiles } from './watch-files';

/** Unwinds a program that called the synchronous `parse`, so that its lazy commands can be loaded. */
class Stop extends Error {}

const OWN_FOLDER = new URL('.', import.meta.url).pathname;

function describeError(error: unknown, during: 'start' | 'load'): Outcome {
  const frames =
    String(Object(error).stack).match(/(?<=^\s+at (?:.* \()?)(?:file:\/\/)?(?:\/|[A-Z]:\\).*:\d+(?=\)?$)/gm) ?? [];
  const place = frames.find((frame) => !frame.includes('node_modules') && !frame.includes(OWN_FOLDER));
  if (!(error instanceof SchemaError)) return { kind: 'threw', during, message: String(error), place };
  // A call such as `integer()` or `configure()` throws a problem that names no place, so the stack supplies one.
  return {
    kind: 'schema-error',
    problems: error.problems.map((one) => (one.includes('\n') || !place ? one : `${one}\n    ${place}`)),
  };
}

function probe(file: string): void {
  const files = watchFiles();
  const exit = process.exit.bind(process);
  let during: 'start' | 'load' = 'start';
  let isFinal = false;

  function record(outcome: Outcome): void {
    if (!isFinal) writeFileSync(file, JSON.stringify(outcome));
    isFinal ||= outcome.kind === 'snapshot';
  }

  /** Describes the program and ends it. Returns only if it has lazy commands to load first. */
  function describe(inside: Introspection): void {
    const schema = inside.schema();
    if (schema.commands.some(({ loaded }) => !loaded)) return;
    const pages = schema.commands.map(({ name }) => inside.helpPage(name));
    const places = schema.arguments.map(({ key }) => inside.declaredAt(key));
    record({ kind: 'snapshot', snapshot: { schema, pages, places, files: files.thatRan() } });
    exit(0);
  }

  async function examine(inside: Introspection): Promise<void> {
    try {
      files.markParse();
      describe(inside);
      during = 'load';
      record({ kind: 'loading' });
      await inside.loadCommands();
      describe(inside);
    } catch (error) {
      record(describeError(error, during));
      exit(0);
    }
  }

  function stop(registry: Registry, mayWait: boolean): Promise<never> {
    if (during === 'start') void examine(introspect(registry));
    if (mayWait) return new Promise(() => {});
    // Neither the program's error handlers nor Node's must end the process before the commands have loaded.
    process.removeAllListeners('unhandledRejection').removeAllListeners('uncaughtException');
    process.on('uncaughtException', (error) => error instanceof Stop || exit(1));
    process.exit = () => {
      throw new Stop();
    };
    throw new Stop();
  }

  // Only watching, so that Node still prints where a syntax error is, which the error itself does not tell.
  process.on('uncaughtExceptionMonitor', (error) => error instanceof Stop || record(describeError(error, during)));
  // Every copy of argloom looks for `probe` in the global state as `parse` begins, and calls it instead of parsing.
  Object.assign(Reflect.get(globalThis, Symbol.for('argloom.registry.v1')), { probe: stop });
}

const file = process.env[PROBE_FILE];
// The program's own workers and child processes are not to be probed.
delete process.env[PROBE_FILE];
if (file) probe(file);
