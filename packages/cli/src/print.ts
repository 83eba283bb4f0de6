import { introspect, printable } from 'argloom';

/** Prints lines in which a program's own names may stand. */
export function print(lines: readonly string[]): void {
  introspect().host.out(`${lines.map(printable).join('\n')}\n`);
}

/** Such as `1 argument` or `2 arguments`. */
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The same, to standard error. */
export function printError(lines: readonly string[]): void {
  introspect().host.err(`${lines.map(printable).join('\n')}\n`);
}
