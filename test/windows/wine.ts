// Runs programs on Windows' Node. Every path here is one of Windows.
import { spawnSync } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, win32 } from 'node:path';
import { startOnTerminal } from '../running';
import { onHost, WINE_VARIABLES } from './prefix';

export { onHost };

type Files = Record<string, string | Buffer>;
type Options = { env?: Record<string, string> };

export function writeFiles(folder: string, files: Files): void {
  for (const [name, content] of Object.entries(files)) {
    const file = onHost(win32.resolve(folder, name));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}

/** Writes an ESM project into `C:\work\<name>`, where it can import argloom, and returns that folder. */
export function project(name: string, files: Files): string {
  const folder = `C:\\work\\${name}`;
  writeFiles(folder, { 'package.json': '{ "type": "module" }', ...files });
  return folder;
}

function scratchFolder(): string {
  mkdirSync(onHost('C:\\work'), { recursive: true });
  return mkdtempSync(onHost('C:\\work\\.run-'));
}

function wine(folder: string, words: string[], { env }: Options) {
  // Windows' Node cannot write to a pipe of Linux, so the output goes through files.
  const scratch = scratchFolder();
  const [out, err] = [join(scratch, 'stdout'), join(scratch, 'stderr')];
  const stdio = [openSync('/dev/null', 'r'), openSync(out, 'w'), openSync(err, 'w')];
  const { status, error } = spawnSync('wine', words, {
    cwd: onHost(folder),
    env: { ...WINE_VARIABLES, ...env },
    stdio,
    timeout: 100_000,
  });
  for (const descriptor of stdio) closeSync(descriptor);
  if (error) throw error;
  return { status, stdout: readFileSync(out, 'utf8'), stderr: readFileSync(err, 'utf8') };
}

/** Runs Node in a folder. The words arrive as they are given. */
export const node = (folder: string, words: string[], options: Options = {}) =>
  wine(folder, ['C:\\nodejs\\node.exe', ...words], options);

/** Starts a line on a terminal, which Wine makes the program's console. */
export const startOnConsole = (folder: string, line: string) =>
  startOnTerminal(`exec wine ${line}`, { cwd: onHost(folder), env: WINE_VARIABLES });

const COMMAND = 'C:\\node_modules\\argloom\\dist\\bin.mjs';

/** The `argloom` command, as a line for `cmd` starts it. npm's own shims print nothing under Wine. */
export const ARGLOOM = `node ${COMMAND}`;

/** Runs the `argloom` command. */
export const argloom = (folder: string, ...words: string[]) => node(folder, [COMMAND, ...words]);

/** Runs lines as they would be typed at `cmd`. They stand in a batch file, where a literal `%` is written `%%`. */
export function cmd(folder: string, lines: string, options: Options = {}) {
  const batch = `C:\\work\\${win32.basename(scratchFolder())}\\lines.cmd`;
  writeFileSync(onHost(batch), `@echo off\n${lines}\n`.replaceAll('\n', '\r\n'));
  return wine(folder, ['cmd', '/c', batch], options);
}

/** A folder's path with a short name in it, such as `C:\work\MY_A~1`. */
export function shortNameOf(folder: string): string {
  const { dir, base } = win32.parse(folder);
  const rows = cmd(dir, 'dir /x').stdout.split('\r\n');
  const short = /\S+~\S+/.exec(rows.find((row) => row.trimEnd().endsWith(` ${base}`)) ?? '')?.[0];
  if (!short) throw new Error(`${folder} has no short name`);
  return win32.join(dir, short);
}
