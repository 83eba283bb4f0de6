import { atHome, type Message, obstacleOf } from '@argloom/base';
import type { Host } from '../../records/host';
import type { State } from '../../records/state';
import { isGranted, system } from './process';

export const envOf = (host: Host): NonNullable<Host['env']> => host.env ?? system().env ?? {};

/** All the variables, or none where listing them is not allowed. */
export const readableEnv = (host: Host): NonNullable<Host['env']> =>
  host.env || isGranted({ name: 'env' }) ? envOf(host) : {};

export const variableNames = (host: Host): string[] => Object.keys(readableEnv(host));

export function onExit(host: Host, callback: () => void): void {
  if (host.onExit) host.onExit(callback);
  else system().once?.('exit', callback);
}

export const hostOf = (state: State): Host => state.settings.host ?? {};

/**
 * What stands at `path`, or the cause that hides it. Pipes and devices count as files, so that `<(command)` works.
 */
export function pathKind(
  host: Host,
  path: string,
): { kind?: 'file' | 'directory' | undefined; obstacle?: Message | undefined } {
  if (host.pathKind) return { kind: host.pathKind(path) };
  try {
    const found = system().getBuiltinModule?.('node:fs').statSync(path);
    return { kind: found && (found.isDirectory() ? 'directory' : 'file') };
  } catch (error) {
    return { obstacle: obstacleOf(error) };
  }
}

/** A path that starts with `~`, spelled in full. `undefined` where there is no home directory. */
export const expandHome = (host: Host, path: string): string | undefined =>
  atHome(path, host.env, () => system().getBuiltinModule?.('node:os').homedir());
