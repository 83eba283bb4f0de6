export interface Stream {
  isTTY?: boolean;
  columns?: number;
  write(text: string): void;
}

export interface FileSystem {
  writeSync(descriptor: number, bytes: Uint8Array, offset: number): number;
  statSync(path: string): { isDirectory(): boolean };
  fstatSync(descriptor: number): { isFile(): boolean; isFIFO(): boolean; isSocket(): boolean };
  existsSync(path: string): boolean;
  readFileSync(path: string, encoding: 'utf8'): string;
}

interface AsyncStorage {
  run(store: true, call: () => unknown): unknown;
  getStore(): true | undefined;
  disable(): void;
}

interface Modules {
  'node:async_hooks': { AsyncLocalStorage: new () => AsyncStorage };
  'node:fs': FileSystem;
  'node:module': { _pathCache: object };
  'node:os': { homedir(): string };
  'node:path': { resolve(...parts: string[]): string; dirname(path: string): string };
  'node:util': { styleText(format: string | readonly string[], text: string, options: object): string };
  'node:worker_threads': { isMainThread: boolean };
}

/** The little that the core needs of Node, Bun, Deno or Electron. A browser has none of it. */
interface Process {
  platform?: string;
  argv?: string[];
  execArgv?: string[];
  /** The code, where it was given as text rather than as a file. */
  _eval?: string;
  /** Node's own modules that have been loaded. */
  moduleLoadList?: string[];
  versions?: { bun?: string; deno?: string; electron?: string };
  /** Electron's: whether the program is run unpackaged, and which kind of process this is. */
  defaultApp?: boolean;
  type?: string;
  env?: Record<string, string | undefined>;
  stdout?: Stream;
  stderr?: Stream;
  exitCode?: number | string | undefined;
  abort?: { disabled?: boolean };
  exit?(code: number): void;
  once?(event: 'exit', callback: () => void): void;
  prependListener?(event: 'beforeExit', callback: () => void): void;
  off?(event: 'beforeExit', callback: () => void): void;
  getBuiltinModule?<Name extends keyof Modules>(name: Name): Modules[Name];
}

interface Globals {
  process?: Process;
  Deno?: { permissions: { querySync(what: object): { state: string } } };
}

export const system = (): Process => (globalThis as Globals).process ?? {};

export const isWindows = (): boolean => system().platform === 'win32';

/** A path in the form that all its spellings share. Windows knows no letter case. */
export const foldPath = (path: string): string => (isWindows() ? path.toLowerCase() : path);

export const codeOf = (error: unknown): unknown => Object(error).code;

/** Whether Deno has granted this already. What argloom reads only to look better is not worth a prompt or an error. */
export const isGranted = (what: { name: 'env'; variable?: string } | { name: 'read' }): boolean =>
  ((globalThis as Globals).Deno?.permissions.querySync(what).state ?? 'granted') === 'granted';

export function isWorker(): boolean {
  const { versions, abort } = system();
  // Node marks the functions that a worker lacks. Asking `node:worker_threads` would add milliseconds to each help page.
  if (!versions?.bun && !versions?.deno) return !!abort?.disabled;
  return system().getBuiltinModule?.('node:worker_threads').isMainThread === false;
}
