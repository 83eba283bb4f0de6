// Config files that are JavaScript.

import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { MASK, maskQuoted, remember } from '@argloom/base';
import { type PluginContext, SchemaError, StageError } from 'argloom';
import { FileError, placeIn } from '../files/file-error';
import { identityIn, tableIn } from '../files/once';
import { isMissing, readBytes, readText, SAVE_AS_UTF8 } from '../files/read-text';
import type { Tree } from '../files/tree';
import { changedFile, filesMet, maybeStaleFile, notingRequired, textsOf } from '../modules/imported-files';
import { failureOf, loaderHere, loadFile } from '../modules/load-file';
import type { Parser } from './format';
import { treeOfValue } from './js-values';

/** `configFile` may come from the ESM file and this from the CommonJS one, so `jsModule` is known by a mark. */
const MARK = Symbol.for('argloom.config.module');

export const isJsModule = (parser: Parser): boolean => MARK in parser;

/**
 * A format for `configFile`'s `parsers` that imports the file, which runs its code and needs `parseAsync` or `run`.
 * List it for each extension, as in `{ '.js': jsModule, '.cjs': jsModule }`, and for `.ts` if the runtime can import
 * that. The default export, or `module.exports`, must be a plain object or a promise of one.
 *
 * It must be a file in UTF-8, and not a pipe. Under jest without `--experimental-vm-modules`, jest's `require` loads
 * it.
 */
export const jsModule: (text: string) => unknown = /* @__PURE__ */ Object.assign(
  () => {
    throw new TypeError("jsModule works only in configFile()'s parsers, named without calling it");
  },
  { [MARK]: true },
);

const RESTART = 'restart the program to read it again';

/** The files that earlier parses have met. */
const metEarlier = (context: PluginContext) =>
  remember(tableIn<string, ReadonlySet<string>>(context, 'modules'), 'met earlier', filesMet);

/** Refuses a file of which the runtime would see another text than the one that it holds. */
function checkSource(file: string, context: PluginContext): void {
  // This throws for a file that cannot be read, or is not valid text.
  readText(file, context);
  if (isMissing(file) || !statSync(file).isFile())
    throw new FileError('a pipe cannot be imported', { tip: 'save the module as a file' });
  if (!isUtf8(readBytes(file, context))) throw new FileError('a module cannot be UTF-16', { tip: SAVE_AS_UTF8 });
  const module = identityIn(context, file);
  const changed = changedFile(module, metEarlier(context));
  if (!changed) return;
  const problem =
    changed === module ? 'has changed since it was imported' : `imports ${changed}, which has changed since`;
  throw new FileError(problem, { tip: RESTART });
}

/** These name only modules, their exports and the runtime's own globals. */
const OF_MODULES =
  /^(?:Cannot find (?:module|package) |The requested module |(?:require|module|exports|__\w+name) is not)/;

/** A runtime's message may quote any of the module's files or a text given to `JSON.parse`, or name an unquoted value. */
function masked(cause: string, module: string): string {
  if (OF_MODULES.test(cause)) return cause;
  const short = cause
    .replace(/(Unexpected token )'.', (?:\.{3})?".*/s, '$1in JSON')
    .replace(/^\S+(?= is not defined)/, MASK);
  return maskQuoted(textsOf(module), short);
}

async function importTree(path: string, hasSecrets: boolean): Promise<Tree> {
  try {
    const loader = await loaderHere();
    const value = await notingRequired(path, async () => (await loadFile(path, loader)).exported);
    const tree = value === undefined ? undefined : treeOfValue(value);
    if (tree?.kind === 'table') return tree;
    const tip = 'write export default { ... }, or module.exports = { ... } in CommonJS';
    if (!tree) throw new FileError('has no default export', { tip });
    const what =
      tree.kind === 'opaque' ? tree.name : { array: 'an array', null: 'null', scalar: 'a single value' }[tree.kind];
    throw new FileError(`the default export must be a plain object, not ${what}`, { tip });
  } catch (error) {
    if (error instanceof FileError || error instanceof SchemaError || error instanceof StageError) throw error;
    const { cause, file, line, tip } = failureOf(error, path);
    const shown = hasSecrets ? masked(cause, path) : cause;
    if (file === path) throw new FileError(shown, { line, tip });
    throw new FileError(`${shown} (in ${placeIn(file, line)})`, { tip });
  }
}

export function importConfig(file: string, context: PluginContext, hasSecrets: boolean): Promise<Tree> {
  checkSource(file, context);
  return importTree(identityIn(context, file), hasSecrets);
}

/** Warns where the values are those of an earlier parse, and a new run of the code might give others. */
export function warnIfMaybeStale(file: string, context: PluginContext): void {
  const module = identityIn(context, file);
  // A parse that reads the line again has a new context, and keeps only the warnings of its last reading.
  const warnedIn = tableIn<string, PluginContext>(context, 'maybe stale modules');
  if (warnedIn.get(module) === context) return;
  const stale = maybeStaleFile(module, metEarlier(context));
  if (!stale) return;
  warnedIn.set(module, context);
  const message = `${file} may be out of date: ${stale.file === module ? 'it' : stale.file} ${stale.cause}, and is not run again`;
  context.report({ code: 'bad-file', severity: 'warning', message, tip: RESTART });
}
