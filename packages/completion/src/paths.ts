import { type Dirent, readdirSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { type Completions, isPlainText, type Offer } from './shell';
import type { TypedWord } from './typed-words';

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

/** The `~` or the variable that a path starts with, if the shell or the program will expand it, and what it stands for. */
export function expansionOf(
  { lead, prefix, paths, home }: Completions,
  word: Pick<TypedWord, 'expanded'>,
): { typed: string; value: string } | undefined {
  const [typed, bare, braced] = /^(?:~|\$(\w+)|\$\{(\w+)\})(?=[/\\])/.exec(prefix) ?? [];
  if (!paths || !typed) return undefined;
  const shellExpands = word.expanded.includes(lead.length);
  const programExpands = typed === '~' && home;
  if (!shellExpands && !programExpands) return undefined;
  return { typed, value: typed === '~' ? homedir() : (process.env[bare ?? braced ?? ''] ?? typed) };
}

/** What to offer for the word: after a redirection, any file. */
export const forWord = (found: Completions, { isRedirected, text }: TypedWord): Completions =>
  isRedirected ? { lead: '', prefix: text, offers: [], paths: 'files' } : found;

/** The offers, with the paths that go on from what is typed. A directory ends in a separator. */
export function offersWithPaths(
  completions: Completions,
  word: Pick<TypedWord, 'expanded'>,
  { isWindows = false } = {},
): Offer[] {
  const { offers, paths, prefix } = completions;
  if (!paths) return offers;
  const separator = isWindows ? '\\' : '/';
  const comparable = (name: string) => (isWindows ? name.toLowerCase() : name);
  const typedFolder = prefix.slice(0, Math.max(prefix.lastIndexOf('/'), prefix.lastIndexOf(separator)) + 1);
  const start = prefix.slice(typedFolder.length);
  const head = expansionOf(completions, word);
  const folder = head ? head.value + typedFolder.slice(head.typed.length) : typedFolder || '.';
  const found = entriesOf(folder).flatMap((entry) => {
    const { name } = entry;
    const isHidden = !start && name[0] === '.';
    if (!comparable(name).startsWith(comparable(start)) || isHidden || !isPlainText(name)) return [];
    if (isDirectory(folder, entry)) return [{ value: typedFolder + name + separator, help: '' }];
    return paths === 'files' ? [{ value: typedFolder + name, help: '' }] : [];
  });
  return offers.concat(found);
}
