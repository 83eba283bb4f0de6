import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The manifest of the argloom that a file would import. Node's own resolver takes milliseconds to start. */
function manifestFor(file: string): string | undefined {
  if (process.versions.pnp) {
    const { createRequire } = process.getBuiltinModule('node:module');
    return createRequire(file).resolve('argloom/package.json');
  }
  for (let below = file, folder = dirname(file); folder !== below; below = folder, folder = dirname(folder)) {
    const manifest = join(folder, 'node_modules/argloom/package.json');
    if (existsSync(manifest)) return manifest;
  }
  return undefined;
}

/** The build of the argloom that is installed for a file, or its version if it names no build. A bundled program has none. */
export function installedBuild(file: string): string | undefined {
  const manifest = manifestFor(file);
  if (!manifest) return undefined;
  const named = join(dirname(manifest), 'dist/build.txt');
  return existsSync(named) ? readFileSync(named, 'utf8') : JSON.parse(readFileSync(manifest, 'utf8')).version;
}
