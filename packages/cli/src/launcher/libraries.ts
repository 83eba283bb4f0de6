// Finds a program's packages by name, as a launcher will, so that it does not matter where an installer puts them.

import { existsSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { manifestIn } from '@argloom/launcher/footprint';
import { packageFolder } from '@argloom/launcher/installed';
import { allAbove, realPathOf } from '../load/paths';

/** The program, or a package, with the packages that are first found from it. */
export interface Located {
  readonly name: string;
  readonly folder: string;
  readonly libraries: Located[];
}

/** A folder's `package.json`, which is empty if there is none that can be read. */
export function manifestOf(folder: string | undefined): Record<string, unknown> {
  try {
    return folder ? manifestIn(folder) : {};
  } catch {
    return {};
  }
}

/** The folder of the package that a path belongs to. A `package.json` without a name may only set the type of modules. */
export function packageOf(path: string): string | undefined {
  const installed = /^.*[/\\]node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+/.exec(path)?.[0];
  if (installed) return existsSync(join(installed, 'package.json')) ? installed : undefined;
  const folders = allAbove(path, 'package.json').map(dirname);
  return folders.find((folder) => manifestOf(folder).name) ?? folders[0];
}

const DEPENDENCY_FIELDS = ['dependencies', 'peerDependencies', 'optionalDependencies'];

const declaredBy = (folder: string | undefined): string[] => {
  const manifest = manifestOf(folder);
  return DEPENDENCY_FIELDS.flatMap((field) => Object.keys(Object(manifest[field])));
};

/** The name that a package is installed under, unless that is an alias. */
function nameOf(folder: string): string {
  const [, installedAs] = /.*[/\\]node_modules[/\\](.+)/.exec(folder) ?? [];
  return installedAs?.replace(sep, '/') ?? String(manifestOf(folder).name);
}

/** The program, and then each of `packages` that can be found by name from it or from another. */
export function locate(entry: string, packages: ReadonlySet<string>): Located[] {
  const program: Located = { name: '', folder: dirname(entry), libraries: [] };
  const all = [program];
  const left = new Set(packages);
  const declared = (from: Located) => declaredBy(from === program ? packageOf(entry) : from.folder);
  // What is declared comes first, since only that is found from the same package under every installer.
  for (const namesFrom of [declared, () => Array.from(left, nameOf)])
    for (const from of all)
      for (const name of namesFrom(from).sort()) {
        const found = packageFolder(from.folder, name);
        const library = found && { name, folder: realPathOf(found), libraries: [] };
        if (!library || !left.delete(library.folder)) continue;
        from.libraries.push(library);
        all.push(library);
      }
  return all;
}
