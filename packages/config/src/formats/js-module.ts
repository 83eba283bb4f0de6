// Config files that are JavaScript.

import { isUtf8 } from 'node:buffer';
import { statSync } from 'node:fs';
import { MASK, prose, remember, sayOfFile, sayOfModule, sharedByCopies, type Text, UNDER_INVOKE } from '@argloom/base';
import { introspect, type PluginContext, SchemaError, StageError } from 'argloom';
import { FileError, filePlace } from '../files/file-error';
import { identityIn } from '../files/once';
import { isMissing, readBytes, readText } from '../files/read-text';
import { foundName, type Tree } from '../files/tree';
import { failureOf, loaderHere, loadFile } from '../modules/load-file';
import type { Parser } from './format';
import { treeOfValue } from './js-values';

/** `configFile` may come from the ESM file and this from the CommonJS one, so `jsModule` is known by a mark. */
const MARK = Symbol.for('argloom.config.module');

export const isJsModule = (parser: Parser): boolean => MARK in parser;

const markedAs = (kind: 'plain' | 'once'): Parser =>
  Object.assign(
    () => {
      throw new TypeError("jsModule works only in configFile()'s parsers, named without calling it");
    },
    { [MARK]: kind },
  );

/**
 * A format for `configFile`'s `parsers` that imports the file, which runs its code and needs `parseAsync` or `run`.
 * List it for each extension, as in `{ '.js': jsModule, '.cjs': jsModule }`, and for `.ts` if the runtime can import
 * that. The default export, or `module.exports`, must be a plain object or a promise of one.
 *
 * A file runs once in a process. A later parse that would reuse its values is a `StageError`, unless it is a command's
 * own hand-over or runs under `invoke`, and a file whose bytes have changed is `bad-file`. List `jsModule.once` instead
 * to keep the first values for every parse, whatever has changed.
 *
 * It must be a file in UTF-8, and not a pipe. Under jest without `--experimental-vm-modules`, jest's `require` loads
 * it.
 */
export const jsModule: ((text: string) => unknown) & {
  /** The same format, for a program that parses several times and is content with the values of the file's first run. */
  readonly once: (text: string) => unknown;
} = /* @__PURE__ */ Object.assign(/* @__PURE__ */ markedAs('plain'), { once: /* @__PURE__ */ markedAs('once') });

/** A file that has been run. */
interface Imported {
  readonly bytes: Buffer;
  /** The memory of the parse that ran it, which is the same in all of that parse's rounds. */
  readonly parse: WeakRef<object>;
  readonly exported: Promise<unknown>;
}

/** By their real paths. The runtime keeps a module for the whole process, whichever registry asked for it. */
const importedFiles = () => sharedByCopies('imported configs', () => new Map<string, Imported>());

function runFile(file: string, context: PluginContext): Imported {
  // This throws for a file that cannot be read, or is not valid text.
  readText(file, context);
  if (isMissing(file) || !statSync(file).isFile())
    throw new FileError(sayOfModule('moduleIsPipe'), { tip: sayOfModule('moduleIsPipeTip') });
  const bytes = readBytes(file, context);
  if (!isUtf8(bytes)) throw new FileError(sayOfModule('moduleIsUtf16'), { tip: sayOfFile('saveAsUtf8Tip') });
  const exported = loaderHere().then(async (loader) => (await loadFile(identityIn(context, file), loader)).exported);
  return { bytes, parse: new WeakRef(context.memory), exported };
}

/** Nothing tells what a module's code has read, so its values are good only for the occasion on which it ran. */
function checkReuse(file: string, { bytes }: Imported, context: PluginContext): void {
  if (!bytes.equals(readBytes(file, context)))
    throw new FileError(sayOfModule('moduleChanged'), { tip: sayOfModule('moduleChangedTip') });
  const inside = introspect(context);
  if (inside.progress().isHandOver || inside.memory.has(UNDER_INVOKE)) return;
  throw new StageError(
    `${file} ran for an earlier parse and cannot run again, so its values may be out of date: restart the program, or list jsModule.once in 'parsers' to keep them`,
  );
}

/** These name only modules, their exports and the runtime's own globals. */
const OF_MODULES =
  /^(?:Cannot find (?:module|package) |The requested module |(?:require|module|exports|__\w+name) is not)/;

/** A runtime's message may quote any file that the module has read, in quotes or after a colon, or name an unquoted value. */
export function shownCause(cause: Text, hasSecrets: boolean): Text {
  if (!hasSecrets || typeof cause !== 'string' || OF_MODULES.test(cause)) return cause;
  return cause
    .replace(/(Unexpected token )'.', (?:\.{3})?".*/s, '$1in JSON')
    .replace(/^.+(?= is not (?:defined|a function))/, MASK)
    .replace(/(?<!\w)(["'`])(?:\W{1,2}\1(?!\S)|(.*\1|.*))/g, (whole, quote, text) =>
      text ? quote + MASK + quote : whole,
    )
    .replace(/(?<!\.json): .*/, `: ${MASK}`);
}

async function treeOfExport(exported: Promise<unknown>, path: string, hasSecrets: boolean): Promise<Tree> {
  try {
    const value = await exported;
    const tree = value === undefined ? undefined : treeOfValue(value);
    if (tree?.kind === 'table') return tree;
    const tip = sayOfModule('defaultExportTip');
    if (!tree) throw new FileError(sayOfModule('noDefaultExport'), { tip });
    const found = tree.kind === 'null' ? 'null' : foundName(tree);
    throw new FileError(sayOfModule('defaultExportNotObject', { found }), { tip });
  } catch (error) {
    if (error instanceof FileError || error instanceof SchemaError || error instanceof StageError) throw error;
    const { cause, file, line, tip } = failureOf(error, path);
    const shown = shownCause(cause, hasSecrets);
    if (file === path) throw new FileError(shown, { line, tip });
    throw new FileError(sayOfModule('moduleFailsIn', { reason: prose(shown), place: filePlace(file, line) }), { tip });
  }
}

export function importConfig(file: string, parser: Parser, context: PluginContext, hasSecrets: boolean): Promise<Tree> {
  const path = identityIn(context, file);
  const imported = remember(importedFiles(), path, () => runFile(file, context));
  const isLater = imported.parse.deref() !== context.memory;
  if (isLater && Object(parser)[MARK] !== 'once') checkReuse(file, imported, context);
  return treeOfExport(imported.exported, path, hasSecrets);
}
