import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { quote, UsageError } from 'argloom';
import { declaresArguments } from './declares';

const SOURCE = /\.[cm]?[jt]sx?$/;
const NOT_A_SOURCE = /\.(d|test|spec)\.[cm]?[jt]sx?$/;
const NOT_A_SOURCE_FOLDER = /^(\..*|node_modules|tests?|__tests__|dist|coverage)$/;

function sourcesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return NOT_A_SOURCE_FOLDER.test(entry.name) ? [] : sourcesUnder(path);
    return entry.isFile() && SOURCE.test(entry.name) && !NOT_A_SOURCE.test(entry.name) ? [path] : [];
  });
}

/** The files that a compiled or bundled file was made from, if it has a source map. */
function originsOf(file: string): string[] {
  try {
    const link = [...readFileSync(file, 'utf8').matchAll(/^\/\/# sourceMappingURL=(.+)$/gm)].at(-1)?.[1]?.trim();
    if (!link) return [];
    const isInline = link.startsWith('data:');
    const mapFile = isInline ? file : resolve(dirname(file), decodeURIComponent(link));
    const text = isInline
      ? Buffer.from(link.slice(link.indexOf(',') + 1), 'base64').toString()
      : readFileSync(mapFile, 'utf8');
    const { sources, sourceRoot }: { sources: string[]; sourceRoot?: string } = JSON.parse(text);
    return sources.map((source) =>
      source.startsWith('file:') ? fileURLToPath(source) : resolve(dirname(mapFile), sourceRoot ?? '', source),
    );
  } catch {
    // A missing or broken map leaves the file's name to go by.
    return [];
  }
}

/** The files under `folder` that declare arguments, though their code has not run. */
function lostFiles(folder: string, ran: readonly string[]): string[] {
  const root = realpathSync(folder);
  const own = ran.filter(
    (file) => isAbsolute(file) && (file.startsWith(root + sep) || !file.includes(`${sep}node_modules${sep}`)),
  );
  const loaded = new Set([...own, ...own.flatMap(originsOf)]);
  const sources = sourcesUnder(root);
  const stemOf = (file: string) => file.replace(SOURCE, '');
  const compiled = own.map(stemOf);
  // Without a source map, src/a/b.ts is taken to have become the a/b.js of some other folder.
  const hasTwin = (file: string) => compiled.some((stem) => stem.endsWith(sep + relative(root, stemOf(file))));
  const hasRun = sources.some((file) => loaded.has(file))
    ? (file: string) => loaded.has(file) || compiled.includes(stemOf(file))
    : hasTwin;
  return sources.filter((file) => !hasRun(file) && declaresArguments(readFileSync(file, 'utf8'))).sort();
}

/** The same, with a failure to read as a refusal. */
export function findLostFiles(folder: string, ran: readonly string[]): string[] {
  try {
    return lostFiles(folder, ran);
  } catch (error) {
    if (!Object(error).syscall) throw error;
    throw new UsageError(`cannot read the sources under ${quote(folder)}: ${(error as Error).message}`);
  }
}
