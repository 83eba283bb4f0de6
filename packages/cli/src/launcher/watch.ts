// Runs inside a program, hides the variables from it, and notes what it asks of the world while it starts.

import { createRequire, syncBuiltinESMExports } from 'node:module';
import { isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { pathOf } from '@argloom/base';
import type { Interest } from '@argloom/launcher/footprint';
import { isInstalled } from '../load/paths';
import { DRAFT, type Inputs } from './protocol';

const OWN_FOLDER = fileURLToPath(new URL('.', import.meta.url));

/** The functions of `node:fs` that read, without their `Sync`. */
const READERS: Record<string, Interest> = {
  readFile: 'content',
  open: 'content',
  createReadStream: 'content',
  readdir: 'content',
  opendir: 'content',
  exists: 'presence',
  access: 'presence',
  stat: 'presence',
  lstat: 'presence',
};

/** The functions whose answers a launcher has no quick way to check. */
const UNCHECKABLE = {
  'node:child_process': ['exec', 'execSync', 'execFile', 'execFileSync', 'spawn', 'spawnSync', 'fork'],
  'node:fs': ['glob', 'globSync'],
  'node:os': ['availableParallelism', 'cpus', 'freemem', 'hostname', 'networkInterfaces', 'totalmem', 'userInfo'],
};

/** The file of the code that has called `callee`. */
function callerOf(callee: (...parameters: never[]) => unknown): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  const holder: { stack?: NodeJS.CallSite[] } = {};
  Object.assign(Error, { prepareStackTrace: (_: unknown, sites: unknown) => sites, stackTraceLimit: 4 });
  Error.captureStackTrace(holder, callee);
  // A built-in such as `Object.keys` has no file, and `os.platform()` only asks `process`.
  const file = holder.stack?.map((site) => site.getFileName()).find((name) => name && name !== 'node:os');
  Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  return pathOf(file ?? '');
}

/** Has each call of a function reported first, if there is such a function. */
function spyOn(owner: object, name: string, report: (caller: string, parameters: unknown[]) => void): void {
  const real: unknown = Reflect.get(owner, name);
  if (typeof real !== 'function') return;
  function apply(target: typeof real & object, self: unknown, parameters: unknown[]): unknown {
    report(callerOf(apply), parameters);
    return Reflect.apply(target as () => unknown, self, parameters);
  }
  Reflect.set(owner, name, new Proxy(real, { apply }));
}

/** The files of all the code that has been loaded, JSON included. */
function watchModules(): () => string[] {
  const urls: string[] = [];
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
  session.post('Debugger.enable');
  session.post('Debugger.setSkipAllPauses', { skip: true });
  const { cache } = createRequire(import.meta.url);
  const fileOf = (url: string) => (url.startsWith('file:') ? fileURLToPath(url) : url);
  return () => [...urls.map(fileOf), ...Object.keys(cache)].filter(isAbsolute);
}

/** Starts to watch, and returns what tells the inputs so far. `kept` are the variables that stay in force for Node itself. */
export function watchInputs(kept: readonly string[]): () => Omit<Inputs, 'declaring'> & { unchecked: string[] } {
  const loaded = watchModules();
  // Loaders such as tsx have come first.
  const loaders = new Set(loaded());
  const isProgram = (file: string) => isAbsolute(file) && !file.startsWith(OWN_FOLDER) && !loaders.has(file);
  const paths: [string, Interest][] = [];
  const variables = new Set<string>();
  const listers = new Set<string>();
  const system: Record<string, string> = {};
  const unchecked = new Set<string>();

  function notePath(given: unknown, interest: Interest): void {
    // A number or a handle stands for a file that was noted when it was opened.
    if (given instanceof URL) paths.push([fileURLToPath(given), interest]);
    else if (typeof given === 'string' || Buffer.isBuffer(given)) paths.push([resolve(String(given)), interest]);
  }

  const files = process.getBuiltinModule('node:fs');
  for (const [name, interest] of Object.entries(READERS)) {
    const report = (caller: string, [path, options]: unknown[]) => {
      const isWriting = name === 'open' && /^[wa]/.test(String(options));
      if (!isProgram(caller) || isWriting) return;
      if (Object(options).recursive) unchecked.add(`a recursive ${name}()`);
      notePath(path, interest);
    };
    spyOn(files, name, report);
    spyOn(files, `${name}Sync`, report);
    spyOn(files.promises, name, report);
  }
  spyOn(process, 'loadEnvFile', (_, [path = '.env']) => notePath(path, 'content'));

  // Libraries ask about the machine for their own ends, so only the program's own questions count.
  const isOwn = (file: string) => isProgram(file) && !isInstalled(file);
  for (const [module, names] of Object.entries(UNCHECKABLE)) {
    const counts = module === 'node:os' ? isOwn : isProgram;
    for (const name of names)
      spyOn(Object(process.getBuiltinModule(module)), name, (caller) => counts(caller) && unchecked.add(`${name}()`));
  }
  for (const fact of ['platform', 'arch'] as const) {
    const value = process[fact];
    const get = (): string => {
      if (isOwn(callerOf(get))) system[fact] = value;
      return value;
    };
    Object.defineProperty(process, fact, { get });
  }

  for (const name of Object.keys(process.env)) if (!kept.includes(name.toUpperCase())) delete process.env[name];
  // Whatever is made from all the variables then shows that it was.
  process.env[DRAFT] = DRAFT;
  function noteVariable(name: string | symbol, caller: string): void {
    if (typeof name === 'string' && name !== DRAFT && isProgram(caller)) variables.add(name);
  }
  const traps = {
    get(env, name): unknown {
      noteVariable(name, callerOf(traps.get));
      return Reflect.get(env, name);
    },
    has(env, name): boolean {
      noteVariable(name, callerOf(traps.has));
      return Reflect.has(env, name);
    },
    getOwnPropertyDescriptor(env, name): PropertyDescriptor | undefined {
      noteVariable(name, callerOf(traps.getOwnPropertyDescriptor));
      return Reflect.getOwnPropertyDescriptor(env, name);
    },
    ownKeys(env): string[] {
      const caller = callerOf(traps.ownKeys);
      if (!isProgram(caller)) return Object.keys(env);
      listers.add(caller);
      // Every user has these, so a copy of the list must not count as reading them.
      return Object.keys(env).filter((name) => !kept.includes(name.toUpperCase()));
    },
    // Node's own object refuses the definition that a proxy would make of an assignment.
    set: (env, name, value): boolean => Reflect.set(env, name, value),
  } satisfies ProxyHandler<NodeJS.ProcessEnv>;
  process.env = new Proxy(process.env, traps);
  syncBuiltinESMExports();

  return () => ({
    modules: loaded().filter(isProgram),
    paths,
    variables: [...variables],
    listers: [...listers],
    system,
    unchecked: [...unchecked],
  });
}
