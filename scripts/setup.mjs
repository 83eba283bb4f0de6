// Installs and builds whatever is missing or out of date. It runs before anything is installed, so it needs only Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildInputs, pnpm, root } from './workspace.mjs';

/**
 * Runs `step` unless its inputs are as they were when it last ran.
 * @param {string} name
 * @param {string[]} inputs
 * @param {() => void} step
 * @param {boolean} [force]
 */
function whenChanged(name, inputs, step, force = false) {
  const stamp = join(root, 'node_modules', `.argloom-${name}`);
  const hash = createHash('sha256');
  for (const file of inputs.sort()) hash.update(file).update(readFileSync(file));
  const digest = hash.digest('hex');
  if (!force && existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return;
  step();
  writeFileSync(stamp, digest);
}

function install() {
  console.error('Installing the tools...');
  // Quietly, or it would warn that the `argloom` command, which is built next, is not there to link.
  pnpm(['install', '--frozen-lockfile', '--ignore-scripts', '--loglevel=error']);
}

function build() {
  console.error('Building argloom...');
  const { status } = spawnSync(process.execPath, [join(root, 'scripts', 'build.mjs')], { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(1);
}

// There is no `prepare` script, as npm warns whoever installs a tarball that has one. `prepack` builds for a tarball, and
// `postprepare` for a git dependency, in whose clone npm runs `npm install`.
// Before it prepares a git dependency, npm has installed the tools in its own way.
const hasTools = ['esbuild', 'rollup', 'typescript'].every((tool) => existsSync(join(root, 'node_modules', tool)));
if (!(process.argv.includes('--packing') && hasTools)) {
  whenChanged('installed', [join(root, 'pnpm-lock.yaml')], install);
}

const settings = ['package.json', 'tsconfig.json', 'tsconfig.base.json', 'pnpm-lock.yaml'];
const inputs = [...buildInputs(), ...settings].map((file) => join(root, file));
whenChanged(
  'built',
  inputs,
  build,
  process.argv.includes('--rebuild') || !existsSync(join(root, 'dist', 'index.d.mts')),
);
