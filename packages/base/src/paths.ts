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
export function obstacleOf(error: unknown): string | undefined {
  // Deno's own refusals have a name and no code.
  const { name, code = name }: { name?: string; code?: string } = Object(error);
  if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
  if (/EACCES|EPERM|ACCESS_DENIED|NotCapable|PermissionDenied/.test(`${code} ${name}`)) return 'permission denied';
  if (code === 'ELOOP') return 'its symbolic links form a cycle';
  return code === 'ENAMETOOLONG' ? 'the name is too long' : `cannot be read (${code})`;
}

export const QUOTE_TIP = 'on Windows, "dir\\" keeps its last quote: drop the backslash before it';

export const SET_TIP = 'in cmd, write set "NAME=value", or quotes and a space before && stay in the value';

/** What a shell may have done, or left undone, to a path that leads nowhere. */
export function missingPathTip(path: string): string | undefined {
  if (path.includes('"')) return path[0] === '"' ? SET_TIP : QUOTE_TIP;
  if (/\*/.test(path)) return 'no shell has expanded the wildcard: name each file';
  if (path.endsWith(' ')) return SET_TIP;
  return path[0] === '~' ? "'~' is not expanded here: write the full path" : undefined;
}
