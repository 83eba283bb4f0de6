// Names the build, so that copies of it know each other from any other build.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildInputs, root } from '../workspace.mjs';

/**
 * Such as `0.2.0+1a2b3c4d`. The same source has the same identity in any folder of any machine.
 * @param {string} version
 */
export function identityOf(version) {
  const hash = createHash('sha256').update(version);
  for (const file of buildInputs()) hash.update(`\0${file}\0`).update(readFileSync(join(root, file)));
  return `${version}+${hash.digest('hex').slice(0, 8)}`;
}

/**
 * Gives `BUILD` its real text.
 * @param {string} identity
 * @returns {import('esbuild').Plugin}
 */
export const withIdentity = (identity) => ({
  name: 'with-identity',
  setup({ onLoad }) {
    onLoad({ filter: /packages[\\/]base[\\/]src[\\/]build\.ts$/ }, () => ({
      contents: `export const BUILD = '${identity}';`,
    }));
  },
});
