import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { quote, UsageError } from 'argloom';
import { realPathOf } from '../load/paths';
import { declaresArguments } from './declares';
import { originsOf } from './source-map';

const SOURCE = /\.[cm]?[jt]sx?$/;
const NOT_A_SOURCE = /\.(d|test|spec)\.[cm]?[jt]sx?$/;
const NEVER_SOURCES = /^(\..*|node_modules|__tests__)$/;
/** Folders skipped only at the top of the sources. Further down, `test/` may hold a command called `test`. */
const BESIDE_SOURCES = /^(tests?|dist|coverage)$/;

function sourcesUnder(folder: string, isTop: boolean): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const { name } = entry;
    const path = join(folder, name);
    if (!entry.isDirectory()) return entry.isFile() && SOURCE.test(name) && !NOT_A_SOURCE.test(name) ? [path] : [];
    return NEVER_SOURCES.test(name) || (isTop && BESIDE_SOURCES.test(name)) ? [] : sourcesUnder(path, false);
  });
}

const stemOf = (file: string) => file.replace(SOURCE, '');

/** The folders that `root` may have been compiled into, going by where the entry stands. */
function outputsOf(root: string, sources: readonly string[], entry: string): string[] {
  const counterparts = sources
    .map((file) => sep + relative(root, stemOf(file)))
    .filter((path) => stemOf(entry).endsWith(path));
  const [counterpart] = counterparts.sort((a, b) => b.length - a.length);
  const isBesideEntry = root.startsWith(dirname(entry) + sep);
  return [
    root,
    join(dirname(entry), basename(root)),
    ...(counterpart && !isBesideEntry ? [stemOf(entry).slice(0, -counterpart.length)] : []),
  ];
}

function lostFiles(root: string, entry: string, ran: readonly string[]): string[] {
  const own = ran
    .filter((file) => isAbsolute(file))
    // A file is named in the letter case that it was imported by, and under Deno with its links too.
    .map(realPathOf)
    .filter((file) => file.startsWith(root + sep) || !file.includes(`${sep}node_modules${sep}`));
  const loaded = new Set([...own, ...own.flatMap(originsOf).map(realPathOf)].map(stemOf));
  const sources = sourcesUnder(root, true);
  const outputs = outputsOf(root, sources, entry);
  const hasRun = (file: string) => outputs.some((output) => loaded.has(join(output, relative(root, stemOf(file)))));
  return sources.filter((file) => !hasRun(file) && declaresArguments(readFileSync(file, 'utf8'))).sort();
}

/** The files under `folder` that declare arguments, though neither they nor what they were compiled to has run. */
export function findLostFiles(folder: string, entry: string, ran: readonly string[]): string[] {
  try {
    return lostFiles(realPathOf(folder), realPathOf(entry), ran);
  } catch (error) {
    if (!Object(error).syscall) throw error;
    throw new UsageError(`cannot read the sources under ${quote(folder)}: ${(error as Error).message}`);
  }
}
