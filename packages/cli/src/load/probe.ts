// Loaded into a user's program ahead of its entry. It stops the program at its first `parse` call and describes it.

import { writeFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Frame, framesOf, isInFile, isUnder } from '@argloom/base';
import { setProbe, stateOf } from '@argloom/launcher/probing';
import { schemaIn } from '@argloom/launcher/record';
import { type Introspection, introspect, type Registry, SchemaError } from 'argloom';
import { launcherOf } from './launched';
import { type Outcome, PROBE_COMMAND, PROBE_FILE, type Snapshot, type View } from './snapshot';
import { watchFiles } from './watch-files';

/** Unwinds a program that called the synchronous `parse`, so that its lazy commands can be loaded. */
class Stop extends Error {}

const OWN_FOLDER = fileURLToPath(new URL('.', import.meta.url));

/** The innermost place in an error's stack that is the program's own. */
function placeOf(error: unknown, skipped = 0): string | undefined {
  const isOwn = ({ file }: Frame) =>
    isAbsolute(file) && !file.includes('node_modules') && !resolve(file).startsWith(OWN_FOLDER);
  const frame = framesOf(error).filter(isInFile).slice(skipped).find(isOwn);
  return frame && frame.file + frame.position;
}

function idleCommands(registry: Registry): Snapshot['idle'] {
  // A site's first frame is the function of argloom that was called.
  return [...schemaIn(registry).commands]
    .filter(([name, { run, children }]) => name && !run && !children.size)
    .map(([name, { declaration }]) => ({ name, place: placeOf(declaration?.site, 1) }));
}

const HOOKS = ['intercept', 'expand', 'read', 'values', 'missing'] as const;

function pluginsOf(registry: Registry): Snapshot['plugins'] {
  const { plugins = [] } = stateOf(registry).settings;
  return plugins.map((plugin) => ({ name: plugin.name, hooks: HOOKS.filter((hook) => plugin[hook]) }));
}

const viewOf = (inside: Introspection, command: string): View => ({
  keys: inside.schema().arguments.map(({ key }) => key),
  page: inside.helpPage(command),
});

function describeError(error: unknown, during: 'start' | 'load'): Outcome {
  const place = placeOf(error);
  if (!(error instanceof SchemaError)) return { kind: 'threw', during, message: String(error), place };
  // A call such as `integer()` or `configure()` throws a problem that names no place, so the stack supplies one.
  return {
    kind: 'schema-error',
    during,
    problems: error.problems.map((one) => (one.includes('\n') || !place ? one : `${one}\n    ${place}`)),
  };
}

function probe(file: string, only: string | undefined): void {
  const files = watchFiles();
  const launcher = process.argv[1] && launcherOf(process.argv[1]);
  const exit = process.exit.bind(process);
  let during: 'start' | 'load' = 'start';
  let isFinal = false;

  function record(outcome: Outcome): void {
    if (!isFinal) writeFileSync(file, JSON.stringify(outcome));
    isFinal ||= outcome.kind === 'snapshot' || outcome.kind === 'part';
  }

  function loadedIn(registry: Registry): Omit<Snapshot, 'pages'> {
    const inside = introspect(registry);
    const schema = inside.schema();
    const places = schema.arguments.map(({ key }) => inside.declaredAt(key));
    return {
      schema,
      places,
      files: files.thatRan(),
      idle: idleCommands(registry),
      earlyReads: inside.earlyReads(),
      merges: [...stateOf(registry).merges],
      plugins: pluginsOf(registry),
    };
  }

  function describe(registry: Registry, eager?: [string, View][]): void {
    const inside = introspect(registry);
    const pages = inside.schema().commands.map(({ name }) => inside.helpPage(name));
    record({ kind: 'snapshot', snapshot: { ...loadedIn(registry), pages }, eager });
    exit(0);
  }

  /** Describes the program and ends it. Returns before that only if it has lazy commands to load first. */
  async function examine(registry: Registry): Promise<void> {
    try {
      files.markParse();
      // A program is named after the file that its users start, which may be its launcher.
      if (launcher) process.argv[1] = launcher;
      const inside = introspect(registry);
      const start = inside.schema();
      const lazy = start.commands.filter(({ loaded }) => !loaded);
      if (!lazy.length) describe(registry);
      during = 'load';
      record({ kind: 'loading' });
      if (only !== undefined) {
        const words = only ? only.split(' ') : [];
        // A command that a lazy module declares is known only once the commands above it have loaded.
        const isKnown = () => inside.schema().commands.some(({ name }) => name === only);
        for (let count = 1; count < words.length && !isKnown(); count++) await inside.preview(words.slice(0, count));
        await inside.preview(words);
        if (!isKnown()) await inside.loadCommands();
        const part = { ...loadedIn(registry), command: only, view: viewOf(inside, only) };
        const unmatched = schemaIn(registry).unmatched.map(({ message }) => message);
        record({ kind: 'part', part: { ...part, unmatched } });
        exit(0);
      }
      const isLazy = (command: string) => lazy.some(({ name }) => isUnder(command, name));
      const eager = start.commands
        .filter(({ name }) => !isLazy(name))
        .map(({ name }): [string, View] => [name, viewOf(inside, name)]);
      await inside.loadCommands();
      const early = new Set(start.arguments.map(({ key }) => key));
      const spills = inside.schema().arguments.some(({ key, command }) => !early.has(key) && !isLazy(command));
      describe(registry, spills ? eager : undefined);
    } catch (error) {
      record(describeError(error, during));
      exit(0);
    }
  }

  function stop(registry: Registry, mayWait: boolean): Promise<never> {
    if (during === 'start') void examine(registry);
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
  setProbe(stop);
}

const { [PROBE_FILE]: file, [PROBE_COMMAND]: only } = process.env;
// The program's own workers and child processes are not to be probed.
delete process.env[PROBE_FILE];
delete process.env[PROBE_COMMAND];
if (file) probe(file, only && JSON.parse(only));
