import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @param {string} folder */
const filesUnder = (folder) =>
  readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    // A hidden file is an editor's or a file manager's, and differs between machines.
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map((entry) => relative(root, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));

/** The packages' source and the build's scripts, as sorted paths from the root with forward slashes. */
export function buildInputs() {
  const sources = readdirSync(join(root, 'packages')).flatMap((name) => filesUnder(`packages/${name}/src`));
  return [...sources, 'scripts/build.mjs', 'scripts/workspace.mjs', ...filesUnder('scripts/build')].sort();
}

/**
 * Runs the pinned pnpm in the repository, and exits if it fails. Its output goes to stderr, so that `npm pack --json` stays JSON.
 * @param {string[]} words
 */
export function pnpm(words) {
  // What the outer npm was told, such as `--dry-run`, is not meant for this install.
  const env = {
    ...process.env,
    npm_config_dry_run: undefined,
    npm_config_json: undefined,
    npm_config_global: undefined,
  };
  // A shell finds npx on Windows too, where it is a .cmd file.
  const line = `npx --yes pnpm@10.34.10 ${words.join(' ')} --config.confirm-modules-purge=false`;
  const { status } = spawnSync(line, { cwd: root, env, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(1);
}
