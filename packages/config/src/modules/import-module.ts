import { homedir } from 'node:os';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { atHome, missingPathTip, startsAtHome } from '@argloom/base';
import { SchemaError, type Source, StageError, UsageError } from 'argloom';
import { placeIn } from '../files/file-error';
import { folderOf } from '../files/folders';
import { identityOf } from '../files/once';
import { kindAt } from '../files/read-text';
import { failureOf, loaderHere, loadFile } from './load-file';
import { type Loader, requiredFile, resolvePackage } from './resolve';

function pathOfUrl(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    throw new UsageError('this URL names no file on this machine', { tip: 'give the path of the file' });
  }
}

/** The path that an item spells, unless it is a bare name. */
function pathIn(item: string): string | undefined {
  if (item.startsWith('file:')) return pathOfUrl(item);
  if (startsAtHome(item)) return atHome(item, undefined, homedir) ?? item;
  return item[0] === '.' || isAbsolute(item) ? item : undefined;
}

function resolveModule(item: string, folder: string, loader: Loader): string {
  if (!item) throw new UsageError('the name is empty', { tip: 'give the path of a module, or the name of a package' });
  const path = pathIn(item);
  const full = resolve(identityOf(folder), path ?? item);
  const exact = kindAt(full) === 'file' ? identityOf(full) : undefined;
  if (path === undefined) {
    try {
      return resolvePackage(item, folder, loader);
    } catch (error) {
      // A shell completes `plugins/mine.js` without a leading `./`.
      if (exact) return exact;
      throw error;
    }
  }
  const file = exact ?? requiredFile(full, folder);
  if (file) return file;
  if (kindAt(full) === 'directory') throw new UsageError(`${full} is a directory`, { tip: 'name a file in it' });
  const start = folder === '.' ? 'the working directory' : 'the folder of the config file that names it';
  const tip = missingPathTip(path) ?? (isAbsolute(path) ? 'check its spelling' : `the path starts from ${start}`);
  throw new UsageError(`there is no file ${full}`, { tip });
}

/** A package in an option's default is the program's own, if it has it. A folder's copy would run even for help. */
function resolveDefault(item: string, loader: Loader): string {
  const script = process.argv[1];
  if (pathIn(item) !== undefined || !item) return resolveModule(item, '.', loader);
  try {
    return resolvePackage(item, script ? dirname(identityOf(script)) : '.', loader);
  } catch {
    return resolvePackage(item, '.', loader);
  }
}

/**
 * Imports the ES module or CommonJS module that an item names, as an option's `load`. A path or a package is resolved
 * from the config file that gave the item, and else from the working directory. A default's package is first looked for
 * beside the program. It needs `parseAsync`, `run` or `main`.
 *
 * `toArgv()` spells an item from a config file in another folder by the path that was found here. A `load` of your own
 * that takes `source` has to return what this gave it, or `toArgv()` refuses such an item.
 */
export async function importModule(item: string, source?: Source): Promise<unknown> {
  const loader = await loaderHere();
  const folder = source?.kind === 'config' ? folderOf(source.file) : '.';
  const file = source?.kind === 'default' ? resolveDefault(item, loader) : resolveModule(item, folder, loader);
  try {
    await loadFile(file, loader);
  } catch (error) {
    if (error instanceof SchemaError || error instanceof StageError || error instanceof UsageError) throw error;
    const failure = failureOf(error, file);
    const refusal = new UsageError(`${placeIn(failure.file, failure.line)}: ${failure.cause}`, { tip: failure.tip });
    throw Object.assign(refusal, { cause: error });
  }
  return { [Symbol.for('argloom.location')]: file };
}
