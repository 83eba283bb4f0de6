import { homedir } from 'node:os';
import { dirname, isAbsolute, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { atHome, bare, LOAD_FOR_HELP, missingPathTip, moduleLocations, sayOfModule, startsAtHome } from '@argloom/base';
import { SchemaError, type Source, StageError, UsageError } from 'argloom';
import { inFile } from '../files/file-error';
import { folderOf } from '../files/folders';
import { identityOf } from '../files/once';
import { kindAt } from '../files/read-text';
import { exportsOf, failureOf, loaderHere } from './load-file';
import { type Loader, packageAround, requiredFile, resolvePackage } from './resolve';

function pathOfUrl(url: string): string {
  try {
    return fileURLToPath(url);
  } catch {
    throw new UsageError(sayOfModule('moduleUrlNotLocal'), { tip: sayOfModule('moduleUrlNotLocalTip') });
  }
}

/** The path that an item spells, unless it is a bare name. */
function pathIn(item: string): string | undefined {
  if (item.startsWith('file:')) return pathOfUrl(item);
  if (startsAtHome(item)) return atHome(item, undefined, homedir) ?? item;
  return item[0] === '.' || isAbsolute(item) ? item : undefined;
}

function resolveModule(item: string, folder: string, loader: Loader): string {
  if (!item) throw new UsageError(sayOfModule('moduleNameEmpty'), { tip: sayOfModule('moduleNameEmptyTip') });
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
  if (kindAt(full) === 'directory')
    throw new UsageError(sayOfModule('moduleIsDirectory', { path: bare(full) }), {
      tip: sayOfModule('moduleIsDirectoryTip'),
    });
  const fromStart = folder === '.' ? 'moduleFromCwdTip' : 'moduleFromConfigTip';
  const tip = missingPathTip(path) ?? sayOfModule(isAbsolute(path) ? 'moduleSpellingTip' : fromStart);
  throw new UsageError(sayOfModule('moduleMissing', { path: bare(full) }), { tip });
}

/** Under `node -e` there is no script, and under `node tool` it may be a folder. */
function programFolder(): string | undefined {
  const [, script = ''] = process.argv;
  if (!isAbsolute(script)) return undefined;
  return kindAt(script) === 'directory' ? identityOf(script) : dirname(identityOf(script));
}

/** A package in an option's default is the program's own, if it has it. */
function resolveDefault(item: string, loader: Loader): string {
  if (pathIn(item) !== undefined || !item) return resolveModule(item, '.', loader);
  try {
    return resolvePackage(item, programFolder() ?? '.', loader);
  } catch {
    return resolvePackage(item, '.', loader);
  }
}

const isWithin = (path: string, folder: string) =>
  (path + sep).startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** An absolute path may have been computed from the working directory, so it has to lie among the program's own files. */
function isProgramsOwn(file: string, folder: string): boolean {
  const [installed] = /^.*?[\\/]node_modules(?=[\\/])/.exec(folder) ?? [];
  const home = installed ?? packageAround(folder) ?? folder;
  const here = identityOf('.');
  // A script in the user's home folder does not own the projects beneath it.
  const isInProject = isWithin(file, here) && !isWithin(folder, here);
  return isWithin(file, home) && !isInProject;
}

/** The file that a default names beside the program, if there is one. */
function besideProgram(item: string, loader: Loader): string | undefined {
  const folder = programFolder();
  try {
    const path = pathIn(item);
    if (!folder || path === undefined) return folder && resolvePackage(item, folder, loader);
    const file = resolveModule(item, folder, loader);
    return !isAbsolute(path) || isProgramsOwn(file, folder) ? file : undefined;
  } catch {
    // It may well be in the working directory, so its absence here is no mistake.
    return undefined;
  }
}

type Exports = Record<string, unknown>;

async function importFile(file: string, loader: Loader): Promise<Exports> {
  try {
    const exported = await exportsOf(file, loader);
    moduleLocations().set(exported, file);
    return exported as Exports;
  } catch (error) {
    if (error instanceof SchemaError || error instanceof StageError || error instanceof UsageError) throw error;
    const failure = failureOf(error, file);
    const refusal = new UsageError(inFile(failure, failure.cause), { tip: failure.tip });
    throw Object.assign(refusal, { cause: error });
  }
}

async function importForHelp(item: string): Promise<unknown> {
  const loader = await loaderHere();
  const file = besideProgram(item, loader);
  return file && importFile(file, loader);
}

/**
 * Imports the ES module or CommonJS module that an item names, as an option's `load`. A path or a package is resolved
 * from the config file that gave the item, and else from the working directory. A default's package is first looked for
 * beside the program, and help looks for a default nowhere else. It needs `parseAsync`, `run` or `main`,
 * and resolves to the module's exports, as `import()` does.
 *
 * `toArgv()` spells an item from a config file in another folder by the path that was found here. A `load` of your own
 * that takes `source` has to return those exports, or `toArgv()` refuses such an item.
 */
export const importModule: (item: string, source?: Source) => Promise<Record<string, unknown>> =
  /* @__PURE__ */ Object.assign(
    async (item: string, source?: Source) => {
      const loader = await loaderHere();
      const folder = source?.kind === 'config' ? folderOf(source.file) : '.';
      const file = source?.kind === 'default' ? resolveDefault(item, loader) : resolveModule(item, folder, loader);
      return importFile(file, loader);
    },
    { [LOAD_FOR_HELP]: importForHelp },
  );
