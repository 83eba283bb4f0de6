// A runtime runs a module only once, even after a failure, so a later parse would miss an edit to it or to its imports.

import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { reachable, remember } from '@argloom/base';
import { requiredFile, requireIn } from './resolve';

/** A comment that begins a line, or an import of types. Any other comment can only have one more file watched. */
const NOT_RUN = /^[ \t]*(?:\/\/.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|import type\b[^'"]*)/gm;

/** Node does not tell what an ES module imports, so that is read from the text. */
const IMPORTED = /\b(?:from|import|require)[\s(]*(?:\/\*[^*]*\*\/\s*)?(['"`])(.+?)\1/g;

/** Each file as it was first met, with the files that it imports. */
const firstSeen = new Map<string, { readonly text: string | undefined; readonly imports: string[] }>();

const isOwn = (file: string | undefined): file is string => !!file && !/[\\/]node_modules[\\/]/.test(file);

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

const seen = (file: string) =>
  remember(firstSeen, file, () => {
    const text = textOf(file);
    const names = [...(text ?? '').replace(NOT_RUN, '').matchAll(IMPORTED)];
    return { text, imports: names.flatMap(([, , name = '']) => filesNamed(name, file)).filter(isOwn) };
  });

/** The module, or a file that it imports at any depth, if that has changed since an earlier call met it. */
export function changedFile(module: string): string | undefined {
  const known = new Set(firstSeen.keys());
  const files = reachable([module], (file) => seen(file).imports);
  return [...files].find((file) => known.has(file) && seen(file).text !== textOf(file));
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
