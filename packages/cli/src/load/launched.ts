// Tells which program a launcher starts, and which launcher a program is installed by.

import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { allAbove, realPathOf } from './paths';

export const SIGNATURE = "// Written by 'argloom launcher'. Run that again instead of editing this file.";

/** The entry that a launcher starts, as its path from the launcher's folder. Any other text has none. */
export function entryIn(text: string): string | undefined {
  const [, signature, declaration = ''] = text.split(/\r?\n/, 3);
  const escaped = signature === SIGNATURE ? /^const entry = '(.*)';$/.exec(declaration)?.[1] : undefined;
  return escaped?.replace(/\\(?:u(\w{4})|(.))/g, (_, code, plain) =>
    code ? String.fromCharCode(Number.parseInt(code, 16)) : plain === 'n' ? '\n' : plain,
  );
}

function starts(launcher: string, program: string): boolean {
  const entry = existsSync(launcher) && entryIn(readFileSync(launcher, 'utf8'));
  return !!entry && realPathOf(resolve(dirname(launcher), entry)) === program;
}

/** The launcher of `entry` that its package names as a `bin`. A `package.json` without one may stand in between. */
export function launcherOf(entry: string): string | undefined {
  const program = realPathOf(entry);
  for (const manifest of allAbove(program, 'package.json')) {
    const base = dirname(manifest);
    try {
      const { bin } = JSON.parse(readFileSync(manifest, 'utf8').trim());
      const files = (typeof bin === 'string' ? [bin] : Object.values<string>(bin)).map((file) => resolve(base, file));
      return files.find((file) => starts(file, program));
    } catch {
      // This `package.json` has no `bin`, or cannot be read.
    }
  }
  return undefined;
}
