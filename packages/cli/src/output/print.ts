import { writeSync } from 'node:fs';
import { writeAll } from '@argloom/base';
import { choice, introspect, option, printable } from 'argloom';

const printableLines = (lines: readonly string[]): string => `${lines.map(printable).join('\n')}\n`;

/** Writes all of `text` to standard output, or ends the command. Only a reader that has left is no failure. */
export function write(text: string): void {
  const bytes = Buffer.from(text);
  try {
    writeAll(bytes, (all, offset) => writeSync(1, all, offset));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EPIPE') return;
    printError([`error: cannot write the output: ${message}`]);
    process.exit(2);
  }
}

/** Prints lines in which a program's own names may stand. */
export function print(lines: readonly string[]): void {
  write(printableLines(lines));
}

/** The same, to standard error. */
export function printError(lines: readonly string[]): void {
  introspect().host.err(printableLines(lines));
}

/** Such as `1 argument` or `2 arguments`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The option of each command whose findings a script may read. */
export const formatField = {
  format: option({ type: choice(['text', 'json']), default: 'text', help: 'json has stable codes, for scripts' }),
};

/** What is unsafe on a terminal is escaped as `\uXXXX`, so the text is still valid JSON. */
export const asJson = (data: object): string => printableLines(JSON.stringify(data, undefined, 2).split('\n'));

export function printJson(data: object): void {
  write(asJson(data));
}
