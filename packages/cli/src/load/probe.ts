// Loaded into a user's program ahead of its entry. It stops the program at its first `parse` call and describes it.
import { writeFileSync } from 'node:fs';
import { type Introspection, introspect, type Plugin, SchemaError } from 'argloom';
import { type Outcome, PROBE_FILE } from './snapshot';
import { watchFiles } from './watch-files';

/** Unwinds a program that called the synchronous `parse`, so that its lazy commands can be loaded. */
class Stop extends Error {}

function describeError(error: unknown, during: 'start' | 'load'): Outcome {
  if (error instanceof SchemaError) return { kind: 'schema-error', problems: error.problems };
  const frames =
    String(Object(error).stack).match(/(?<=^\s+at (?:.* \()?)(?:file:\/\/)?(?:\/|[A-Z]:\\).*:\d+(?=\)?$)/gm) ?? [];
  return {
    kind: 'threw',
    during,
    message: String(error),
    place: frames.find((frame) => !frame.includes('node_modules')),
  };
}

function probe(file: string): void {
  const files = watchFiles();
  const exit = process.exit.bind(process);
  let during: 'start' | 'load' = 'start';
  const record = (outcome: Outcome) => writeFileSync(file, JSON.stringify(outcome));

  function end(outcome: Outcome): never {
    record(outcome);
    process.removeAllListeners('exit');
    return exit(0);
  }

  function describe(inside: Introspection): never {
    const schema = inside.schema();
    const pages = schema.commands.map(({ name }) => inside.helpPage(name));
    const places = schema.arguments.map(({ key }) => inside.declaredAt(key));
    return end({ kind: 'snapshot', snapshot: { schema, pages, places, files: files.thatRan() } });
  }

  function fail(error: unknown): void {
    if (!(error instanceof Stop)) end(describeError(error, during));
  }

  const plugin: Plugin = {
    intercept(_words, context) {
      const inside = introspect(context);
      if (during === 'start') files.markParse();
      if (inside.schema().commands.every(({ loaded }) => loaded)) describe(inside);
      if (during === 'start') {
        during = 'load';
        record({ kind: 'loading' });
        inside
          .loadCommands()
          .then(() => describe(inside))
          .catch((error) => end(describeError(error, 'load')));
      }
      if (context.isAsync) return new Promise(() => {});
      // The program's own error handlers must not end the process first.
      process
        .removeAllListeners('unhandledRejection')
        .removeAllListeners('uncaughtException')
        .on('uncaughtException', fail);
      process.exit = () => {
        throw new Stop();
      };
      throw new Stop();
    },
  };
  process.on('uncaughtException', fail);
  Object.assign(globalThis, { [Symbol.for('argloom.probe')]: plugin });
}

const file = process.env[PROBE_FILE];
// The program's own workers and child processes are not to be probed.
delete process.env[PROBE_FILE];
if (file) probe(file);
