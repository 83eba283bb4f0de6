import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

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
