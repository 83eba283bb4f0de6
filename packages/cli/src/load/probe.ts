// Loaded into a user's program ahead of its entry. It stops the program at its first `parse` call and describes it.

import { writeFileSync } from 'node:fs';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Frame, framesOf, isInFile, isUnder } from '@argloom/base';
import { setProbe, stateOf } from '@argloom/launcher/probing';
import { schemaIn } from '@argloom/launcher/record';
import { type Introspection, introspect, quote, type Registry, SchemaError } from 'argloom';
import { shownVariablesOf } from '../schema/arguments';
import { canHalt, end, haltFor } from './halt';
import { launcherOf } from './launched';
import { type Outcome, PROBE_COMMAND, PROBE_FILE, type Snapshot, type View } from './snapshot';
import { watchFiles } from './watch-files';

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

const keysIn = (inside: Introspection) => inside.schema().arguments.map(({ key }) => key);

/** `earlier` has the keys that there were before the command was loaded. */
function viewOf(inside: Introspection, command: string, earlier?: ReadonlySet<string>): View {
  const keys = keysIn(inside);
  return {
    keys,
    page: inside.manualPage(command, shownVariablesOf, earlier && keys.filter((key) => !earlier.has(key))),
  };
}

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
  let during: 'start' | 'load' = 'start';

  const record = (outcome: Outcome) => writeFileSync(file, JSON.stringify(outcome));

  function endWith(outcome: Outcome): never {
    record(outcome);
    end();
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

  function describe(registry: Registry, eager?: [string, View][]): never {
    const inside = introspect(registry);
    const pages = inside.schema().commands.map(({ name }) => inside.manualPage(name, shownVariablesOf));
    endWith({ kind: 'snapshot', snapshot: { ...loadedIn(registry), pages }, eager });
  }

  async function describePart(registry: Registry, command: string): Promise<void> {
    const inside = introspect(registry);
    const words = command ? command.split(' ') : [];
    // A command that a lazy module declares is known only once the commands above it have loaded.
    const isKnown = () => inside.schema().commands.some(({ name }) => name === command);
    for (let count = 1; count < words.length; count++) await inside.preview(words.slice(0, count));
    const earlier = new Set(keysIn(inside));
    await inside.preview(words);
    if (!isKnown()) await inside.loadCommands();
    const part = { ...loadedIn(registry), command, view: viewOf(inside, command, earlier) };
    const unmatched = schemaIn(registry).unmatched.map(({ message }) => message);
    endWith({ kind: 'part', part: { ...part, unmatched } });
  }

  async function describeLoaded(registry: Registry): Promise<void> {
    const inside = introspect(registry);
    const start = inside.schema();
    const isLazy = (command: string) => start.commands.some(({ name, loaded }) => !loaded && isUnder(command, name));
    const eager = start.commands
      .filter(({ name }) => !isLazy(name))
      .map(({ name }): [string, View] => [name, viewOf(inside, name)]);
    await inside.loadCommands();
    const early = new Set(start.arguments.map(({ key }) => key));
    const spills = inside.schema().arguments.some(({ key, command }) => !early.has(key) && !isLazy(command));
    describe(registry, spills ? eager : undefined);
  }

  const fail = (error: unknown): never => endWith(describeError(error, during));

  function stop(registry: Registry, mayWait: boolean): Promise<never> {
    // A lazy command's module has called `parse` too.
    if (during === 'load') end();
    try {
      files.markParse();
      // A program is named after the file that its users start, which may be its launcher.
      if (launcher) process.argv[1] = launcher;
      const lazy = introspect(registry)
        .schema()
        .commands.find(({ loaded }) => !loaded);
      if (!lazy) describe(registry);
      if (!mayWait && !canHalt)
        throw new SchemaError([`the command ${quote(lazy.name)} is loaded lazily: use await parseAsync() or run()`]);
    } catch (error) {
      fail(error);
    }
    during = 'load';
    record({ kind: 'loading' });
    return haltFor(() => (only === undefined ? describeLoaded(registry) : describePart(registry, only)).catch(fail));
  }

  // Only watching, so that Node still prints where a syntax error is, which the error itself does not tell.
  process.on('uncaughtExceptionMonitor', (error) => record(describeError(error, during)));
  setProbe(stop);
}

const { [PROBE_FILE]: file, [PROBE_COMMAND]: only } = process.env;
// The program's own workers and child processes are not to be probed.
delete process.env[PROBE_FILE];
delete process.env[PROBE_COMMAND];
if (file) probe(file, only && JSON.parse(only));
