// A runtime runs a module only once, even after a failure, so a later parse would miss an edit to it or to its imports.

import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { remember } from '@argloom/base';
import { requiredFile } from './resolve';

/** Node does not tell what an ES module imports. A match in a comment only has one more file watched. */
const IMPORTED_PATH = /\b(?:from|import|require)[\s(]*(['"`])((?:[./#]|[A-Za-z]:).*?)\1/g;

/** Each file as it was first met, with the files that it names. */
const firstSeen = new Map<string, { readonly text: string | undefined; readonly imports: readonly string[] }>();

function textOf(file: string): string | undefined {
  try {
    return statSync(file).isFile() ? readFileSync(file, 'utf8') : undefined;
  } catch {
    // The runtime reports an import that it cannot read.
    return undefined;
  }
}

/** The files that a text may import by a path. In TypeScript, `./base.js` and `./base` may both mean `base.ts`. */
const importsOf = (text: string, folder: string): string[] =>
  [...text.matchAll(IMPORTED_PATH)].flatMap(([, , name = '']) =>
    [name, name.replace(/(?:\.([cm]?)js)?$/, '.$1ts')].map(
      (each) => requiredFile(each, folder) ?? resolve(folder, each),
    ),
  );

/** The module, or a file that it imports at any depth, if that has changed since an earlier call met it. */
export function changedFile(module: string): string | undefined {
  const files = new Set([module]);
  for (const file of files) {
    const now = textOf(file);
    const first = remember(firstSeen, file, () => ({ text: now, imports: importsOf(now ?? '', dirname(file)) }));
    if (first.text !== now) return file;
    for (const each of first.imports) files.add(each);
  }
  return undefined;
}
