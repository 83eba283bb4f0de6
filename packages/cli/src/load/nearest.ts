import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The path of each file called `name`, beside `file` or in a folder above it, the nearest first. */
export function* allAbove(file: string, name: string): Generator<string, undefined> {
  const folder = dirname(file);
  if (folder === file) return;
  if (existsSync(join(folder, name))) yield join(folder, name);
  yield* allAbove(folder, name);
}

export const nearestTo = (file: string, name: string): string | undefined => allAbove(file, name).next().value;
