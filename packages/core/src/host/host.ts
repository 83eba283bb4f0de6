import type { Host } from '../records/host';
import type { State } from '../records/state';
import { codeOf, system } from './process';

export const envOf = (host: Host): NonNullable<Host['env']> => host.env ?? system().env ?? {};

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
