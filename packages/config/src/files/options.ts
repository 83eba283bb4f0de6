// Checks of what a programmer passes, for the programs that no compiler has checked.

import { fileURLToPath } from 'node:url';
import { SchemaError } from 'argloom';

export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** The path that a text or a `file:` URL stands for. Anything else names no file. */
export function asPath(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return tagOf(value) === 'URL' && String(value).startsWith('file:') ? fileURLToPath(String(value)) : undefined;
}

export function refuseOptions(problem: string): never {
  throw new SchemaError([problem]);
}

export function checkNoOptions(name: string, given: unknown): void {
  if (given !== undefined) refuseOptions(`${name}() takes no options`);
}
