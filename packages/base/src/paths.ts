import { sayShared } from './english/shared';
import type { Message } from './text/message';

/** Whether a path starts with the `~` that stands for the user's own home directory. */
export const startsAtHome = (path: string): boolean => /^~([/\\]|$)/.test(path);

/** Deno wants a permission of its own for the question, though the answer is in a variable that may be readable. */
function systemHome(ask: () => string | undefined): string | undefined {
  try {
    return ask();
  } catch {
    const { env } = (globalThis as { Deno?: { env: { get(name: string): string | undefined } } }).Deno ?? {};
    return env?.get('HOME') || env?.get('USERPROFILE');
  }
}

/** Puts the home directory in place of the `~` that `path` starts with. `undefined` where there is no home. */
export function atHome(
  path: string,
  env: Readonly<Record<string, string | undefined>> | undefined,
  askSystem: () => string | undefined,
): string | undefined {
  try {
    const home = env?.HOME || systemHome(askSystem);
    if (!home || path === '~') return home || undefined;
    const joined = home.replace(/[/\\]?$/, '/') + path.slice(2);
    return home.includes('\\') ? joined.replaceAll('/', '\\') : joined;
  } catch {
    // The runtime denies the variables too.
    return undefined;
  }
}

/** A folder and each one above it, up to the root. The caller brings `dirname`, since the core imports nothing of Node. */
export const andAbove = (folder: string, dirname: (path: string) => string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...andAbove(dirname(folder), dirname)];

/** Why the file system refused a path, or `undefined` if there is simply nothing at it. */
export function obstacleOf(error: unknown): Message | undefined {
  // Deno's own refusals have a name and no code.
  const { name, code = name }: { name?: string; code?: string } = Object(error);
  if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
  if (/EACCES|EPERM|ACCESS_DENIED|NotCapable|PermissionDenied/.test(`${code} ${name}`))
    return sayShared('permissionDenied');
  if (code === 'ELOOP') return sayShared('linksInCycle');
  return code === 'ENAMETOOLONG' ? sayShared('nameTooLong') : sayShared('unreadable', { code: String(code) });
}

const isWindows = () => Object(globalThis).process?.platform === 'win32';

/** For quotes or blanks that have stayed around a value. On Windows that is cmd's doing, and elsewhere perhaps Docker's. */
export const strayQuotesTip = (): Message => sayShared(isWindows() ? 'cmdSetTip' : 'strayQuotesTip');

/** What a shell may have done, or left undone, to a path that leads nowhere. */
export function missingPathTip(path: string): Message | undefined {
  if (/^"| $/.test(path)) return strayQuotesTip();
  if (isWindows() && /\\.*"|" -/.test(path)) return sayShared('windowsQuoteTip');
  if (path.includes('*')) return sayShared('wildcardTip');
  return path[0] === '~' ? sayShared('tildeTip') : undefined;
}
