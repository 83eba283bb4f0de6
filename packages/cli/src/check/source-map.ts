import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { unescape as decode } from 'node:querystring';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { andAbove } from '@argloom/base';

/** The part of a source map that names files. One that joins several maps holds them in `sections`. */
interface SourceMap {
  readonly sources?: readonly (string | null)[];
  readonly sourceRoot?: string;
  readonly sections?: readonly { readonly map: SourceMap }[];
}

const sourcesIn = ({ sources = [], sourceRoot, sections = [] }: SourceMap): string[] => [
  ...sources.flatMap((source) => {
    if (!source) return [];
    return sourceRoot && !source.includes('://') ? sourceRoot.replace(/\/?$/, '/') + source : source;
  }),
  ...sections.flatMap(({ map }) => sourcesIn(map)),
];

function readMap(link: string, file: URL): { text: string; url: URL } {
  const [, kind, data] = /^data:([^,]*),(.*)/.exec(link) ?? [];
  if (data !== undefined)
    return { text: kind?.endsWith(';base64') ? Buffer.from(data, 'base64').toString() : decode(data), url: file };
  const [path = ''] = spellingsOf(new URL(link, file).href).filter((one) => existsSync(one));
  return { text: readFileSync(path, 'utf8'), url: pathToFileURL(path) };
}

/** The paths that a file's URL may mean: some tools percent-encode names, and others write them as they are. */
function spellingsOf(url: string): string[] {
  const asWritten = fileURLToPath(url.replace(/[%#?]/g, encodeURIComponent));
  return [decode(asWritten), asWritten, decode(asWritten.replace(/\?.*/, ''))];
}

/** A bundler's own scheme, as in `webpack://app/./src/a.ts`, counts from a project folder that the map does not name. */
function inProject(source: string, folder: string): string {
  const path = source.replace(/^[^:]+:\/\/(?:.*?\/(?=\.\.?\/)|[^/]*\/)/, '').replace(/\?.*/, '');
  const candidates = andAbove(folder, dirname).flatMap((above) => [join(above, path), join(above, decode(path))]);
  return candidates.find((one) => existsSync(one)) ?? resolve(decode(path));
}

/** The files that a compiled or bundled file may have been made from, if it has a source map. */
export function originsOf(file: string): string[] {
  try {
    const links = readFileSync(file, 'utf8').matchAll(/^\/[/*][#@] sourceMappingURL=(.+?)(?:\s*\*\/)?\s*$/gm);
    const link = [...links].at(-1)?.[1];
    if (!link) return [];
    const { text, url } = readMap(link, pathToFileURL(file));
    return sourcesIn(JSON.parse(text)).flatMap((source) =>
      /^(?!file:)[^:]+:\/\//.test(source) ? inProject(source, dirname(file)) : spellingsOf(new URL(source, url).href),
    );
  } catch {
    // A missing or broken map leaves the file's name to go by.
    return [];
  }
}
