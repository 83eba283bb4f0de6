// Modules that test runners and hot reloaders run a second time.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeConfig } from './cases/bundlers';
import { compile } from './cases/typescript';
import { type Command, ENVIRONMENT, succeed } from './execute';
import { writeJson, writeText } from './files';
import { binOf, scriptOf } from './install';
import { createProject, type Dialect, type Project } from './project';
import { titleOf } from './toolchains';

const ONE_START = 'listen 81\nserve true\n81 prod true\nzip 9\n';
const TIME_LIMIT_MS = 60_000;

async function jest(project: Project): Promise<void> {
  writeJson(join(project.folder, 'package.json'), {
    jest: { transform: {}, testRegex: 'spec\\.js$', moduleFileExtensions: ['js'] },
  });
  await compile('typescript6', project, { noCheck: true, module: 'commonjs' });
  await succeed([...(await scriptOf('jest', 'jest')), '--runInBand'], project.folder);
}

async function vitest({ folder }: Project): Promise<void> {
  // Two files share one fork, and so one registry.
  copyFileSync(join(folder, 'src/reset.spec.ts'), join(folder, 'src/second.spec.ts'));
  const test = { globals: true, pool: 'forks', maxWorkers: 1, isolate: false };
  writeConfig(folder, 'vitest', { test });
  assert.match(
    await succeed([...(await scriptOf('vitest', 'vitest', 'vitest', 'node24')), 'run'], folder),
    /12 passed/,
  );
}

/** Starts a watcher, and after each of its first two starts inserts a line above the declarations. */
async function reload({ folder }: Project, [file, ...words]: Command): Promise<void> {
  const child = spawn(file, [...words, 'src/hot.ts'], { cwd: folder, env: ENVIRONMENT, timeout: TIME_LIMIT_MS });
  const module = join(folder, 'src/options.ts');
  let [stdout, stderr, edits] = ['', '', 0];
  let saving: NodeJS.Timeout | undefined;
  const starts = () => stdout.split('done\n').slice(0, -1);
  child.stderr.on('data', (text) => {
    stderr += text;
  });
  child.stdout.on('data', (text) => {
    stdout += text;
    if (starts().length <= edits) return;
    clearInterval(saving);
    if (++edits > 2) return void child.kill();
    // A watcher may not be listening yet when the program ends, so the edit is saved until it is noticed.
    const edited = `console.log('edit ${edits}');\n${readFileSync(module, 'utf8').replace(/^console.*/, '')}`;
    saving = setInterval(() => writeText(module, edited), 2000);
  });
  await new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
  clearInterval(saving);
  const expected = [ONE_START, `edit 1\n${ONE_START}`, `edit 2\n${ONE_START}`];
  assert.deepEqual(
    { starts: starts().map((one) => one.replace(/^.*\[vite-node\].*\n/gm, '')), stderr },
    { starts: expected, stderr: '' },
  );
}

const bunHot = async (project: Project) =>
  reload(project, [await binOf('bun', 'bun'), '--no-install', '--hot', '--no-clear-screen']);

const viteNode = async (project: Project) =>
  reload(project, [...(await scriptOf('vitest', 'vite-node', 'vite-node', 'node24')), '--watch']);

const BOTH: Dialect[] = ['standard', 'experimental'];

const TOOLS: [title: string, dialects: Dialect[], check: (project: Project) => Promise<void>][] = [
  [titleOf('jest'), BOTH, jest],
  [titleOf('vitest'), BOTH, vitest],
  ['bun --hot', BOTH, bunHot],
  ['vite-node --watch', BOTH, viteNode],
];

export const RERUN_CASES = TOOLS.flatMap(([title, dialects, check], at) =>
  dialects.map((dialect) => ({
    name: `a module that runs twice | ${title} | ${dialect}`,
    check: (scratch: string, packed: string) =>
      check(createProject(join(scratch, `rerun-${at}-${dialect}`), dialect, packed, ['reruns'])),
  })),
);
