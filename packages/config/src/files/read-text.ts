import { closeSync, lstatSync, openSync, readSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { atHome, missingPathTip, obstacleOf, render, startsAtHome, whenPipeIsReady } from '@argloom/base';
import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import type { PluginContext } from 'argloom';
import { FileError } from './file-error';
import { MOST_BYTES } from './limits';
import { identityIn, noteFile, type Outcome, once, tableIn } from './once';

const CAUSES: Record<string, string | undefined> = {
  EISDIR: 'this is a directory, not a file',
  ERR_INVALID_ARG_VALUE: 'the name holds a NUL character',
};

export const SAVE_AS_UTF8 = 'save the file as UTF-8';

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? 'unknown error';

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

const permissionTip = (error: unknown) => (/NotCapable/.test(Object(error).name) ? 'run with --allow-read' : undefined);

/** Warns that a file is not read, although it may hold settings. */
export function passOver(
  context: PluginContext,
  file: string,
  why: { cause: string; tip?: string | undefined },
): undefined {
  noteFile(context, file, `ignored: ${why.cause}`);
  context.report({ code: 'bad-file', severity: 'warning', message: `${file} is ignored: ${why.cause}`, tip: why.tip });
}

/**
 * Looks for a file that may be missing, and gives its path if something is there. A place that cannot be looked into
 * is passed over with a warning. A file that is seen but cannot be read is an error later.
 */
export function findOptional(file: string, context: PluginContext): string | undefined {
  const found = fromHome(file, context);
  if (found === undefined && isHomeDenied())
    return passOver(context, file, {
      cause: 'permission to find the home directory was denied',
      tip: 'run with --allow-env',
    });
  const kind = found === undefined ? 'nothing' : kindAt(found);
  const denial = kind === 'hidden' && denialAt(found ?? file);
  if (denial)
    return passOver(context, file, {
      cause: 'permission to look in its folder was denied',
      tip: permissionTip(denial),
    });
  return kind === 'nothing' ? void noteFile(context, found ?? file, 'not found') : found;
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
    if (size > MOST_BYTES) throw new FileError('larger than the limit of 16 MiB', { code: 'limit' });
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
    const cause = CAUSES[codeOf(error)] ?? obstacleOf(error);
    const tip = permissionTip(error);
    throw cause
      ? new FileError(render(cause), { tip })
      : new FileError('no such file', { tip: [missingPathTip(file)].map((one) => one && render(one))[0] });
  }
}

/** A file's bytes, which nobody may change. A parse reads them once, however it spells the path: a pipe gives them only once. */
export function readBytes(file: string, context: PluginContext): Buffer {
  noteFile(context, file, 'cannot be read');
  const bytes = once(tableIn<string, Outcome<Buffer>>(context, 'bytes'), identityIn(context, file), () =>
    readAnew(file),
  );
  noteFile(context, file, 'read');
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
  new FileError('not valid UTF-8 or UTF-16 text', { line, tip: SAVE_AS_UTF8 });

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
  const cause = 'holds NUL bytes, so it is binary, UTF-32, or UTF-16 without a byte-order mark';
  throw new FileError(cause, { line: lineAt(text, nul), tip: SAVE_AS_UTF8 });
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
