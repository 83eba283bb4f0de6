import { atHome, obstacleOf } from '@argloom/base';
import type { Host } from '../../records/host';
import { system } from './process';

/**
 * What stands at `path`, or the cause that hides it. Pipes and devices count as files, so that `<(command)` works.
 */
export function pathKind(
  host: Host,
  path: string,
): { kind?: 'file' | 'directory' | undefined; obstacle?: string | undefined } {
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
