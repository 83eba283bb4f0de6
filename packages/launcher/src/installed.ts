import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The manifest of the argloom that a file would import. Node's own resolver takes milliseconds to start. */
function manifestFor(file: string): string | undefined {
  if (process.versions.pnp) {
    const { createRequire } = process.getBuiltinModule('node:module');
    return readFileSync(createRequire(file).resolve('argloom/package.json'), 'utf8');
  }
  for (let below = file, folder = dirname(file); folder !== below; below = folder, folder = dirname(folder)) {
    try {
      return readFileSync(join(folder, 'node_modules/argloom/package.json'), 'utf8');
    } catch {
      // It may be further up.
    }
  }
  return undefined;
}

/** The version of the argloom that is installed for a file. A bundled program has none. */
export function installedVersion(file: string): string | undefined {
  const manifest = manifestFor(file);
  return manifest && JSON.parse(manifest).version;
}
