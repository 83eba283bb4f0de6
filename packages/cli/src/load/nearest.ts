import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The path of the nearest file called `name`, beside `file` or in a folder above it. */
export function nearestTo(file: string, name: string): string | undefined {
  const folder = dirname(file);
  const found = join(folder, name);
  if (existsSync(found)) return found;
  return folder === file ? undefined : nearestTo(folder, name);
}
