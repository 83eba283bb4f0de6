import { closeSync, lstatSync, openSync, readSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import {
  atHome,
  bare,
  type Message,
  missingPathTip,
  obstacleOf,
  sayOfFile,
  sayShared,
  startsAtHome,
  whenPipeIsReady,
} from '@argloom/base';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import type { PluginContext, Source } from 'argloom';
import { FileError, type FileSource } from './file-error';
import { MOST_BYTES } from './limits';
import { identityIn, noteFile, type Outcome, once, tableIn } from './once';

const CAUSES: Record<string, 'fileIsDirectory' | 'fileNameWithNul'> = {
  EISDIR: 'fileIsDirectory',
  ERR_INVALID_ARG_VALUE: 'fileNameWithNul',
};

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? '';

/** What stands at `file`. Something that cannot be looked at is `hidden`: reading it will say why. */
export function kindAt(file: string): 'file' | 'directory' | 'hidden' | 'nothing' {
  try {
    return statSync(file).isDirectory() ? 'directory' : 'file';
  } catch (error) {
    return obstacleOf(error) ? 'hidden' : 'nothing';
  }
}

export const isMissing = (file: string): boolean => kindAt(file) === 'nothing';

/** Expands a leading `~` as `path({ home: true })` does. `undefined` if that takes a home directory and there is none. */
export const fromHome = (file: string, { env }: PluginContext): string | undefined =>
  startsAtHome(file) ? atHome(file, env, homedir) : file;

/** The error, if a permission hides whether anything is at `file`, as in a folder that cannot be entered. */
function denialAt(file: string): unknown {
  try {
    lstatSync(file);
    return undefined;
  } catch (error) {
    return obstacleOf(error)?.id === 'permissionDenied' ? error : undefined;
  }
}

const permissionTip = (error: unknown) =>
  /NotCapable/.test(Object(error).name) ? sayOfFile('allowReadTip') : undefined;

/** Why a file is passed over. */
export interface Why {
  readonly reason: Message;
  readonly tip?: Message | undefined;
}

/** Warns that a file, or the variable that leads to it, is not read, although it may hold settings. */
export function passOver(
  context: PluginContext,
  source: FileSource | (Source & { kind: 'env' }),
  { reason, tip }: Why,
): undefined {
  const file = source.kind === 'env' ? (source.file ?? source.variable) : source.file;
  noteFile(context, file, sayOfFile('fileStateIgnored', { reason }));
  const message = sayOfFile('fileIgnored', { file: bare(file), reason });
  context.report({ code: 'bad-file', severity: 'warning', message, tip, source });
}

/**
 * Looks for a file that may be missing, and gives its path if something is there. A place that cannot be looked into
 * is passed over with a warning. A file that is seen but cannot be read is an error later.
 */
export function findOptional(source: FileSource, context: PluginContext): string | undefined {
  const { file } = source;
  const found = fromHome(file, context);
  if (found === undefined && isHomeDenied())
    return passOver(context, source, { reason: sayOfFile('ignoredHomeDenied'), tip: sayShared('allowEnvTip') });
  const kind = found === undefined ? 'nothing' : kindAt(found);
  const denial = kind === 'hidden' && denialAt(found ?? file);
  if (denial)
    return passOver(context, source, { reason: sayOfFile('ignoredFolderDenied'), tip: permissionTip(denial) });
  return kind === 'nothing' ? void noteFile(context, found ?? file, sayOfFile('fileStateNotFound')) : found;
}

function isHomeDenied(): boolean {
  const { Deno } = globalThis as { Deno?: { permissions: { querySync(what: object): { state: string } } } };
  return !!Deno && Deno.permissions.querySync({ name: 'env', variable: 'HOME' }).state !== 'granted';
}

/** Reads some bytes, waiting for a pipe that has none yet. */
function readSome(descriptor: number, buffer: Buffer, offset: number): number {
  try {
    return whenPipeIsReady(() => readSync(descriptor, buffer, offset, buffer.length - offset, null));
  } catch (error) {
    if (codeOf(error) === 'EOF') return 0;
    throw error;
  }
}

/** Reads to the end rather than by size, which a pipe lacks and `/dev/zero` lies about. */
function readAll(descriptor: number): Buffer {
  let buffer = Buffer.allocUnsafe(4000);
  for (let size = 0; ; ) {
    if (size === buffer.length) buffer = Buffer.concat([buffer], Math.min(size * 4, MOST_BYTES + 1));
    const read = readSome(descriptor, buffer, size);
    if (!read) return buffer.subarray(0, size);
    size += read;
    if (size > MOST_BYTES) throw new FileError(sayOfFile('fileTooLarge'), { code: 'limit' });
  }
}

function readAnew(file: string): Buffer {
  try {
    // Standard input cannot be opened again when it is a socket, as under `child_process`.
    if (file === '/dev/stdin') return readAll(0);
    const descriptor = openSync(file, 'r');
    try {
      return readAll(descriptor);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    if (error instanceof FileError) throw error;
    const known = CAUSES[codeOf(error)];
    const cause = known ? sayOfFile(known) : obstacleOf(error);
    throw new FileError(cause ?? sayOfFile('fileMissing'), {
      tip: cause ? permissionTip(error) : missingPathTip(file),
    });
  }
}

/** A file's bytes, which nobody may change. A parse reads them once, however it spells the path: a pipe gives them only once. */
export function readBytes(file: string, context: PluginContext): Buffer {
  noteFile(context, file, sayOfFile('fileStateUnreadable'));
  const bytes = once(tableIn<string, Outcome<Buffer>>(context, 'bytes'), identityIn(context, file), () =>
    readAnew(file),
  );
  noteFile(context, file, sayOfFile('fileStateRead'));
  return bytes;
}

/** The number of the line that holds `offset`. */
export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

/** The offset of the next line break, or the end of the text. */
export function endOfLine(text: string, from: number): number {
  const end = text.indexOf('\n', from);
  return end < 0 ? text.length : end;
}

export const notText = (line: number): FileError =>
  new FileError(sayOfFile('fileNotText'), { line, tip: sayOfFile('saveAsUtf8Tip') });

/** Stands for bytes that are no text. It is half a character, so no valid text holds it. */
const BAD_BYTES = /\udfff/u;

/** Whether a piece of what `readText` gave with `keepsBadBytes` is damaged. */
export const hasBadBytes = (text: string): boolean => BAD_BYTES.test(text);

/** A copy in which no U+FFFD is spelled, in UTF-8 or UTF-16. Every character keeps its place, and every bad byte stays bad. */
const withoutOwnReplacements = (bytes: Uint8Array) =>
  bytes.map((byte) => (byte === 0xbd || byte === 0xfd ? byte - 1 : byte));

/** The library makes U+FFFD of a bad byte, but a sound file may hold that character too, and must keep it. */
function decode(bytes: Buffer): string {
  let damage: string | undefined;
  return legacyHookDecode(bytes).replaceAll('\ufffd', (replacement, at: number) => {
    damage ??= legacyHookDecode(withoutOwnReplacements(bytes));
    return damage[at] === replacement ? '\udfff' : replacement;
  });
}

function withoutBadBytes(text: string): string {
  if (hasBadBytes(text)) throw notText(lineAt(text, text.search(BAD_BYTES)));
  return text;
}

function withoutNul(text: string): string {
  const nul = text.indexOf('\0');
  if (nul < 0) return text;
  throw new FileError(sayOfFile('fileWithNul'), { line: lineAt(text, nul), tip: sayOfFile('saveAsUtf8Tip') });
}

/**
 * A file's text, however it was saved: without byte-order marks, and with `\n` at the end of each line. Bytes that are
 * no text are refused, unless `keepsBadBytes` leaves it to the caller to test what it uses with `hasBadBytes`.
 * With a context, the file is read once in that parse.
 */
export function readText(file: string, context?: PluginContext, { keepsBadBytes = false } = {}): string {
  const decoded = decode(context ? readBytes(file, context) : readAnew(file));
  // Joining files leaves marks at the start of later lines too.
  const text = decoded.replace(/\r\r?\n?/g, (end) => (end === '\r\r' ? '\n\n' : '\n')).replace(/^\ufeff+/gm, '');
  return withoutNul(keepsBadBytes ? text : withoutBadBytes(text));
}

/** A file's text with its line ends as they are, for a value in which every character counts. */
export const readVerbatim = (file: string, context: PluginContext): string =>
  withoutNul(withoutBadBytes(decode(readBytes(file, context))));
