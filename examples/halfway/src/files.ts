import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files of a folder, the largest first. */
export function filesIn(folder: string): { name: string; size: number }[] {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => ({ name, size: statSync(join(folder, name)).size }))
    .sort((a, b) => b.size - a.size);
}
