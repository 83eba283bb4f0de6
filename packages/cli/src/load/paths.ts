// One spelling for each file. Windows and macOS take a name in any letter case, and Windows has short names too.

import { existsSync, realpathSync, rmSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { andAbove, escapeRegExp, pathOf } from '@argloom/base';
import { quote } from 'argloom';
import { printError } from '../output/print';

/** Where a file is or will be: without links, and spelled as it is on the disk. */
export function realPathOf(given: string): string {
  const path = resolve(given);
  if (!existsSync(path)) return dirname(path) === path ? path : join(realPathOf(dirname(path)), basename(path));
  try {
    // Node's own `realpathSync` keeps the spelling that it is given.
    return realpathSync.native(path);
  } catch {
    // The system cannot answer for some virtual drives, nor for a file in one of Yarn's archives.
    return realpathSync(path);
  }
}

/** The path to start a program by. A link is kept if it is spelled right, as the program may take its name from it. */
export function pathToStart(entry: string): string {
  const real = realPathOf(entry);
  return realpathSync(entry) === real ? resolve(entry) : real;
}

/** The flags of a pattern that looks for a path in a text. */
export const PATH_FLAGS = process.platform === 'win32' ? 'i' : '';

/** Turns the file URLs in a text into paths, and shortens the paths to start from the working directory. */
export function relativePaths(text: string): string {
  const folders = [process.cwd(), realPathOf('.')].map((folder) => escapeRegExp(folder + sep));
  const atStartOfPath = new RegExp(`(?<![\\w./\\\\-])(?:${folders.join('|')})`, `g${PATH_FLAGS}`);
  return text.replace(/file:\/\/\S+/g, pathOf).replace(atStartOfPath, '');
}

/** The path of each file called `name`, beside `file` or in a folder above it, the nearest first. */
export const allAbove = (file: string, name: string): string[] =>
  andAbove(dirname(file), dirname)
    .map((folder) => join(folder, name))
    .filter((path) => existsSync(path));

export const nearestTo = (file: string, name: string): string | undefined => allAbove(file, name)[0];

/** Removes a temporary file or folder. Windows may refuse while another process has it open, which spoils no result. */
export function discard(path: string): void {
  try {
    rmSync(path, { recursive: true, force: true, maxRetries: 2 });
  } catch (error) {
    printError([`note: cannot remove ${quote(path)}: ${(error as Error).message}`]);
  }
}

/** Whether a file belongs to an installed package. */
export const isInstalled = (file: string): boolean => file.includes(`${sep}node_modules${sep}`);

/** Whether a path is a folder itself, or somewhere under it. */
export const isWithin = (path: string, folder: string): boolean => (path + sep).startsWith(join(folder, sep));
