// A runtime runs a module only once, even after a failure, so a later parse would miss an edit to it or to its imports.

import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { reachable, remember } from '@argloom/base';
import { identityOf } from '../files/once';
import { outsideRead } from './outside-reads';
import { isOwn, isPathSpecifier, requiredFile, requireIn } from './resolve';

/** A comment that begins a line, or an import of types. Any other comment counts as code, which errs on the loud side. */
const NOT_RUN = /^[ \t]*(?:\/\/.*|\/\*[\s\S]*?(?:\*\/|$(?![\s\S]))|import type\b(?!\s*(?:,|from\b))[^'"]*)/gm;

/** Node does not tell what an ES module imports, so that is read from the text. */
const IMPORTED = /\b(?:from|import|require(?:\.resolve)?)[\s(]*(?:\/\*[^*]*\*\/\s*)?(['"`])(.+?)\1/g;

/** What `require` may add to a path. A file that is created there later changes what the path means. */
const ENDINGS = ['.js', '.json', '/index.js', '/index.json', '/package.json'];

interface Seen {
  readonly text: string | undefined;
  /** The files that it imports, or would if they existed. */
  readonly imports: string[];
  readonly surroundings: string | undefined;
}

/** Each file as it was first met. */
const firstSeen = new Map<string, Seen>();

/** The variables and the working directory, for code that may look at them. */
const surroundingsFor = (code: string) =>
  /\bprocess\b/.test(code) ? JSON.stringify([process.env, identityOf('.')]) : undefined;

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
  if (!isPathSpecifier(name)) return [required];
  const paths = [name.replace(/(?:\.([cm]?)js)?$/, '.$1ts'), ...ENDINGS.map((ending) => name + ending)];
  return [required, fileAsUrl(name, importer), ...paths.map((path) => resolve(folder, path))];
}

const codeIn = (text = '') => text.replace(NOT_RUN, '');

const namesIn = (code: string) => Array.from(code.matchAll(IMPORTED), ([, , name = '']) => name);

const seen = (file: string) =>
  remember(firstSeen, file, () => {
    const text = textOf(file);
    const code = codeIn(text);
    const files = namesIn(code).flatMap((name) => filesNamed(name, file));
    return { text, imports: files.filter(isOwn), surroundings: surroundingsFor(code) };
  });

/** The files that have been met so far. */
export const filesMet = (): ReadonlySet<string> => new Set(firstSeen.keys());

/** The module and the files that it imports at any depth. */
const filesOf = (module: string) => [...reachable([module], (file) => seen(file).imports)];

/** The texts of all those files, as one. */
export const textsOf = (module: string): string =>
  filesOf(module)
    .map((file) => seen(file).text)
    .join('\n');

const metAgain = (module: string, met: ReadonlySet<string>) => filesOf(module).filter((file) => met.has(file));

/** The first of a module's files that is among `met`, and has changed since it was met. */
export const changedFile = (module: string, met: ReadonlySet<string>): string | undefined =>
  metAgain(module, met).find((file) => seen(file).text !== textOf(file));

/** The first one whose result could differ today although its text does not, and why. */
export function maybeStaleFile(module: string, met: ReadonlySet<string>): { file: string; cause: string } | undefined {
  for (const file of metAgain(module, met)) {
    const code = codeIn(seen(file).text);
    const cause = outsideRead(file, code, namesIn(code));
    if (cause) return { file, cause };
    if (seen(file).surroundings !== surroundingsFor(code))
      return { file, cause: 'ran with other variables or in another folder' };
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
