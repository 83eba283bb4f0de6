import { introspect, printable } from 'argloom';

const textOf = (lines: readonly string[]) => `${lines.map(printable).join('\n')}\n`;

/** Prints lines in which a program's own names may stand. */
export function print(lines: readonly string[]): void {
  introspect().host.out(textOf(lines));
}

/** The same, to standard error. */
export function printError(lines: readonly string[]): void {
  introspect().host.err(textOf(lines));
}

/** Such as `1 argument` or `2 arguments`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
