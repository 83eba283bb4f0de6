// A runtime runs a module only once, even after a failure, so a later parse would miss an edit to it or to its imports.

import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { reachable, remember } from '@argloom/base';
import { outsideRead } from './outside-reads';
import { isOwn, requiredFile, requireIn } from './resolve';

/** A comment that begins a line, or an import of types. Any other comment can only have one more file watched. */
const NOT_RUN = /^[ \t]*(?:\/\/.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|import type\b[^'"]*)/gm;

/** Node does not tell what an ES module imports, so that is read from the text. */
const IMPORTED = /\b(?:from|import|require)[\s(]*(?:\/\*[^*]*\*\/\s*)?(['"`])(.+?)\1/g;

/** Each file as it was first met, with the files that it imports. */
const firstSeen = new Map<string, { readonly text: string | undefined; readonly imports: string[] }>();

function textOf(file: string): string | undefined {
  try {
    return statSync(file).isFile() ? readFileSync(file, 'utf8') : undefined;
  } catch {
    // The runtime reports an import that it cannot read.
    return undefined;
  }
}

/** What `import` makes of a path: a URL, which may have a query and escapes. */
function fileAsUrl(name: string, importer: string): string | undefined {
  try {
    return fileURLToPath(new URL(name, pathToFileURL(importer)));
  } catch {
    return undefined;
  }
}

/** The files that a name may mean. In TypeScript, `./base.js` and `./base` may both be `base.ts`. */
function filesNamed(name: string, importer: string): (string | undefined)[] {
  const folder = dirname(importer);
  const required = requiredFile(name, folder);
  if (!/^(?:[./]|file:)/.test(name)) return [required];
  return [required, fileAsUrl(name, importer), resolve(folder, name.replace(/(?:\.([cm]?)js)?$/, '.$1ts'))];
}

const codeIn = (text = '') => text.replace(NOT_RUN, '');

const namesIn = (code: string) => Array.from(code.matchAll(IMPORTED), ([, , name = '']) => name);

const seen = (file: string) =>
  remember(firstSeen, file, () => {
    const text = textOf(file);
    const files = namesIn(codeIn(text)).flatMap((name) => filesNamed(name, file));
    return { text, imports: files.filter(isOwn) };
  });

/** The files that have been met so far. */
export const filesMet = (): ReadonlySet<string> => new Set(firstSeen.keys());

/** The module and the files that it imports at any depth, where they are among `met`. */
const metAgain = (module: string, met: ReadonlySet<string>) =>
  [...reachable([module], (file) => seen(file).imports)].filter((file) => met.has(file));

/** The first of those that has changed since it was met. */
export const changedFile = (module: string, met: ReadonlySet<string>): string | undefined =>
  metAgain(module, met).find((file) => seen(file).text !== textOf(file));

/** The first of those whose result could differ today although its text does not, and why. */
export function doubtfulFile(module: string, met: ReadonlySet<string>): { file: string; cause: string } | undefined {
  for (const file of metAgain(module, met)) {
    const code = codeIn(seen(file).text);
    const cause = outsideRead(file, code, namesIn(code));
    if (cause) return { file, cause };
  }
  return undefined;
}

/** Calls `load`, and takes what is required meanwhile for imports of the module, since a name may be computed. */
export async function notingRequired<T>(module: string, load: () => Promise<T>): Promise<T> {
  const required = () => Object.keys(requireIn(dirname(module)).cache ?? {});
  const before = new Set(required());
  try {
    return await load();
  } finally {
    const added = required().filter((file) => isOwn(file) && !before.has(file));
    for (const file of added) seen(file);
    seen(module).imports.push(...added);
  }
}
