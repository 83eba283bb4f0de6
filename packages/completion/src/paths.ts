import { type Dirent, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { type Completions, isPlainText, type Offer } from './offers';

function isDirectory(folder: string, entry: Dirent): boolean {
  try {
    return entry.isSymbolicLink() ? statSync(join(folder, entry.name)).isDirectory() : entry.isDirectory();
  } catch {
    return false;
  }
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // What is being typed need not exist, or be readable.
    return [];
  }
}

/** The offers, with the paths that go on from what is typed. A directory ends in a slash. */
export function offersWithPaths({ offers, paths, prefix }: Completions): Offer[] {
  if (!paths) return offers;
  const typedFolder = prefix.slice(0, prefix.lastIndexOf('/') + 1);
  const start = prefix.slice(typedFolder.length);
  const folder = typedFolder.startsWith('~/') ? homedir() + typedFolder.slice(1) : typedFolder || '.';
  const found = entriesOf(folder).flatMap((entry) => {
    const { name } = entry;
    if (!name.startsWith(start) || (!start && name[0] === '.') || !isPlainText(name)) return [];
    if (isDirectory(folder, entry)) return [{ value: `${typedFolder}${name}/`, help: '' }];
    return paths === 'files' ? [{ value: typedFolder + name, help: '' }] : [];
  });
  return offers.concat(found);
}
