// The folders in which files are looked for, and those from which a file names others.

import { lstatSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { andAbove } from '@argloom/base';
import type { PluginContext } from 'argloom';
import { identityOf } from './once';
import { findOptional, fromHome, isMissing, kindAt, passOver } from './read-text';

/** `.`, `..` and so on, ending with the first folder that holds `.git`, or the home folder, or the root. */
export function* foldersUpwards(context: PluginContext): Generator<string, void> {
  // A working directory that has been removed, or that the runtime hides, has no known folders above it.
  const start = isAbsolute(identityOf('.')) ? resolve('.') : '.';
  for (const depth of andAbove(start, dirname).keys()) {
    const folder = join('.', ...Array<string>(depth).fill('..'));
    yield folder;
    const real = identityOf(folder);
    const home = fromHome('~', context);
    const isHome = home !== undefined && identityOf(home) === real;
    if (!isAbsolute(real) || isHome || !isMissing(join(folder, '.git'))) return;
  }
}

/** Why a file may have been put there by somebody else, as anybody can do in `/tmp`. Windows tells no owners. */
function distrustOf(file: string): { cause: string; tip: string } | undefined {
  try {
    if (process.platform === 'win32') return undefined;
    const trusted = [0, process.getuid?.(), process.geteuid?.()];
    // The owner of a link chooses the file, and the owner of the file chooses the settings.
    if ([lstatSync(file), statSync(file)].every(({ uid }) => trusted.includes(uid))) return undefined;
    return { cause: 'it belongs to another user', tip: 'if you trust it, copy it or become its owner' };
  } catch (error) {
    // Deno may not say who the user is. Any other failure is reported when the file is read.
    const isDenied = /NotCapable/.test(Object(error).name);
    return isDenied ? { cause: 'permission to check its owner was denied', tip: 'run with --allow-sys' } : undefined;
  }
}

/** Looks for a file in one of `foldersUpwards`. */
export function findAbove(file: string, folder: string, context: PluginContext): string | undefined {
  if (findOptional(file, context) === undefined) return undefined;
  const distrust = folder === '.' ? undefined : distrustOf(file);
  return distrust ? passOver(context, file, distrust) : file;
}

/** The folder of the user's own settings, unless the runtime forbids reading the variables that name it. */
export function userFolder(context: PluginContext): string[] {
  try {
    const env = context.env ?? process.env;
    const named = [env.XDG_CONFIG_HOME, process.platform === 'win32' ? env.APPDATA : undefined];
    return [named.find((folder) => folder && isAbsolute(folder)) ?? '~/.config'];
  } catch {
    const cause = 'permission to read the variable was denied';
    passOver(context, 'XDG_CONFIG_HOME', { cause, tip: 'run with --allow-env' });
    return [];
  }
}

/** Where the names in a file start from. A pipe has no folder of its own, and neither has a source such as `vault`. */
export const folderOf = (file: string): string =>
  /^\/(dev\/(stdin$|fd\/)|proc\/)/.test(file) || kindAt(file) !== 'file' ? '.' : dirname(file);
