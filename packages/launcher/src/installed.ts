import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { andAbove } from '@argloom/base';

/** The folder of the package that code in `from` would import by a name. Node's own resolver takes milliseconds to start. */
export const packageFolder = (from: string, name: string): string | undefined =>
  andAbove(from, dirname)
    .map((above) => `${above}/node_modules/${name}`)
    .find((folder) => existsSync(`${folder}/package.json`));

/** The manifest of the argloom that a file would import. */
function manifestFor(file: string): string | undefined {
  if (process.versions.pnp) {
    const { createRequire } = process.getBuiltinModule('node:module');
    return createRequire(file).resolve('argloom/package.json');
  }
  const folder = packageFolder(dirname(file), 'argloom');
  return folder && join(folder, 'package.json');
}

/** The build of the argloom that is installed for a file, or its version if it names no build. A bundled program has none. */
export function installedBuild(file: string): string | undefined {
  const manifest = manifestFor(file);
  if (!manifest) return undefined;
  const named = join(dirname(manifest), 'dist/build.txt');
  return existsSync(named) ? readFileSync(named, 'utf8') : JSON.parse(readFileSync(manifest, 'utf8')).version;
}
