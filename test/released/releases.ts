// The benchmark uses this file too, so it imports nothing that needs jest.
import { spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/** Every released commit, oldest first. */
export const RELEASES = [
  '2f9f635', // 0.1.0
  '5e8e091',
  '1ad0f53',
];

function mustRun(cwd: string, command: string, words: string[]): void {
  // A test runner's `NODE_PATH` would lead the build to today's tools.
  const env = { ...process.env, NODE_PATH: undefined };
  const { status, stderr } = spawnSync(command, words, { cwd, env, encoding: 'utf8', timeout: 600_000 });
  if (status !== 0) throw new Error(`${command} ${words.join(' ')} failed in ${cwd}:\n${stderr}`);
}

export const manifestIn = (folder: string) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** The folder that holds a commit's package, its manual and what it depends on. It is built once, with the tools of its own lockfile. */
export function buildOf(commit: string, root = join(__dirname, '../..')): string {
  const cached = join(root, 'node_modules/.cache/argloom-releases', commit);
  if (existsSync(cached)) return cached;
  if (spawnSync('git', ['cat-file', '-e', `${commit}^{commit}`], { cwd: root }).status !== 0) {
    throw new Error(
      `The released commit ${commit} is not in this checkout's history. In a shallow clone, run: git fetch --unshallow`,
    );
  }
  // The compiler emits no declarations for sources under node_modules, so the build cannot happen in the cache.
  const source = mkdtempSync(join(tmpdir(), 'argloom-'));
  mustRun(root, 'git', ['archive', '--output', join(source, 'source.tar'), commit]);
  mustRun(source, 'tar', ['-xf', 'source.tar']);
  mustRun(source, process.execPath, ['scripts/setup.mjs']);
  // The folder gets its name last, so that an interrupted copy is never taken for a build.
  mkdirSync(dirname(cached), { recursive: true });
  const partial = mkdtempSync(`${cached}-`);
  for (const name of ['package.json', 'dist', 'README.md', 'docs'])
    cpSync(join(source, name), join(partial, name), { recursive: true });
  const { dependencies, peerDependencies } = manifestIn(source);
  for (const name of Object.keys({ ...dependencies, ...peerDependencies })) {
    // pnpm keeps each package in a folder with links to the packages that it needs in turn.
    const withItsNeeds = dirname(realpathSync(join(source, 'node_modules', name)));
    for (const needed of readdirSync(withItsNeeds))
      cpSync(realpathSync(join(withItsNeeds, needed)), join(partial, 'node_modules', needed), { recursive: true });
  }
  renameSync(partial, cached);
  rmSync(source, { recursive: true });
  return cached;
}
