// The folders in which files are looked for, and those from which a file names others.

import { lstatSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { andAbove, sayOfFile, sayShared } from '@argloom/base';
import type { PluginContext } from 'argloom';
import type { FileSource } from './file-error';
import { identityOf } from './once';
import { findOptional, fromHome, isMissing, kindAt, passOver, type Why } from './read-text';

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
function distrustOf(file: string): Why | undefined {
  try {
    if (process.platform === 'win32') return undefined;
    const trusted = [0, process.getuid?.(), process.geteuid?.()];
    // The owner of a link chooses the file, and the owner of the file chooses the settings.
    if ([lstatSync(file), statSync(file)].every(({ uid }) => trusted.includes(uid))) return undefined;
    return { reason: sayOfFile('ignoredOtherOwner'), tip: sayOfFile('trustFileTip') };
  } catch (error) {
    // Deno may not say who the user is. Any other failure is reported when the file is read.
    const isDenied = /NotCapable/.test(Object(error).name);
    return isDenied ? { reason: sayOfFile('ignoredOwnerDenied'), tip: sayOfFile('allowSysTip') } : undefined;
  }
}

/** Looks for a file in one of `foldersUpwards`. */
export function findAbove(source: FileSource, folder: string, context: PluginContext): string | undefined {
  if (findOptional(source, context) === undefined) return undefined;
  const distrust = folder === '.' ? undefined : distrustOf(source.file);
  return distrust ? passOver(context, source, distrust) : source.file;
}

/** The folder of the user's own settings, unless the runtime forbids reading the variables that name it. */
export function userFolder(context: PluginContext): string[] {
  try {
    const env = context.env ?? process.env;
    const named = [env.XDG_CONFIG_HOME, process.platform === 'win32' ? env.APPDATA : undefined];
    return [named.find((folder) => folder && isAbsolute(folder)) ?? '~/.config'];
  } catch {
    const why = { reason: sayOfFile('ignoredVariableDenied'), tip: sayShared('allowEnvTip') };
    passOver(context, { kind: 'env', variable: 'XDG_CONFIG_HOME' }, why);
    return [];
  }
}

/** Where the names in a file start from. A pipe has no folder of its own, and neither has a source such as `vault`. */
export const folderOf = (file: string): string =>
  /^\/(dev\/(stdin$|fd\/)|proc\/)/.test(file) || kindAt(file) !== 'file' ? '.' : dirname(file);
