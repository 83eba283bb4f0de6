import type { Host } from '../records/host';
import type { State } from '../records/state';

type Channel = 'out' | 'err';

interface Stream {
  isTTY?: boolean;
  columns?: number;
  write(text: string): void;
}

interface FileSystem {
  writeSync(descriptor: number, bytes: Uint8Array, offset: number): number;
  statSync(path: string): { isDirectory(): boolean };
}

/** The little that the core needs of Node, Bun or Deno. A browser has none of it. */
interface Process {
  argv?: string[];
  env?: Record<string, string | undefined>;
  stdout?: Stream;
  stderr?: Stream;
  exitCode?: number;
  exit?(code: number): void;
  once?(event: 'exit', callback: () => void): void;
  getBuiltinModule?(name: 'node:fs'): FileSystem;
  getBuiltinModule?(name: 'node:tty'): { isatty(descriptor: number): boolean };
}

const system = (): Process => (globalThis as { process?: Process }).process ?? {};
const descriptorOf = (channel: Channel) => (channel === 'out' ? 1 : 2);
const codeOf = (error: unknown): unknown => Object(error).code;

/** The channel's stream if it is a terminal. Asks first, as touching `process.stdout` is slow. */
function terminal(host: Host, channel: Channel): Stream | undefined {
  return !host[channel] && system().getBuiltinModule?.('node:tty').isatty(descriptorOf(channel))
    ? system()[`std${channel}`]
    : undefined;
}

export const argvOf = (host: Host): readonly string[] => host.argv ?? system().argv?.slice(2) ?? [];

export const envOf = (host: Host): NonNullable<Host['env']> => host.env ?? system().env ?? {};

export const scriptName = (): string =>
  system()
    .argv?.[1]?.split(/[\\/]/)
    .pop()
    ?.replace(/\.[cm]?[jt]sx?$/, '') || 'program';

export const columnsOf = (host: Host): number => host.columns || terminal(host, 'out')?.columns || 80;

export function usesColor(host: Host, channel: Channel): boolean {
  if (host.color !== undefined) return host.color;
  const { FORCE_COLOR, NO_COLOR, TERM } = envOf(host);
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return !NO_COLOR && TERM !== 'dumb' && !!terminal(host, channel);
}

/** Writes all of `text` before returning, because the process may exit right after. */
export function write(host: Host, channel: Channel, text: string): void {
  const stream = terminal(host, channel);
  const files = system().getBuiltinModule?.('node:fs');
  if (host[channel]) host[channel](text);
  else if (stream) stream.write(text);
  else if (files) writeFully(files, descriptorOf(channel), new TextEncoder().encode(text));
  else console[channel === 'out' ? 'log' : 'error'](text.trimEnd());
}

function writeFully(files: FileSystem, descriptor: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += files.writeSync(descriptor, bytes, written);
    } catch (error) {
      // A full pipe drains in time. Any other failure means that nobody is reading.
      if (codeOf(error) !== 'EAGAIN') return;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    }
  }
}

export function exit(host: Host, code: number): void {
  if (host.exit) host.exit(code);
  else system().exit?.(code);
}

export function setExitCode(host: Host, code: number): void {
  if (host.setExitCode) host.setExitCode(code);
  else system().exitCode = code;
}

export function onExit(host: Host, callback: () => void): void {
  if (host.onExit) host.onExit(callback);
  else system().once?.('exit', callback);
}

/** What stands at `path`. Pipes and devices count as files, so that `<(command)` works. */
export function pathKind(host: Host, path: string): 'file' | 'directory' | 'forbidden' | undefined {
  if (host.pathKind) return host.pathKind(path);
  try {
    const found = system().getBuiltinModule?.('node:fs').statSync(path);
    return found && (found.isDirectory() ? 'directory' : 'file');
  } catch (error) {
    return codeOf(error) === 'EACCES' ? 'forbidden' : undefined;
  }
}

export const hostOf = (state: State): Host => state.settings.host ?? {};
