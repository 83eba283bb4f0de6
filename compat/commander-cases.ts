// `mount` on the commander that needs a later Node than the jest tests run on, with its types and those of extra-typings.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { execute, succeed } from './execute';
import { writeJson } from './files';
import { binOf, installed, scriptOf } from './install';
import { createProject } from './project';
import { titleOf } from './toolchains';

async function check(scratch: string, packed: string): Promise<void> {
  const { folder } = createProject(join(scratch, 'commander'), 'define', packed, ['commander']);
  for (const toolchain of ['commander', 'nodeTypes'] as const)
    cpSync(join(await installed(toolchain), 'node_modules'), join(folder, 'node_modules'), { recursive: true });
  const compilerOptions = { target: 'es2022', module: 'nodenext', strict: true, types: ['node'] };
  writeJson(join(folder, 'tsconfig.json'), { compilerOptions, include: ['src'] });
  await succeed(await scriptOf('typescript6', 'typescript', 'tsc'), folder);

  const node = await binOf('node22', 'node');
  for (const variables of [{}, { WAITS: '1' }, { TYPED: '1' }]) {
    const start = (line: string) => execute([node, 'src/main.js', ...line.split(' ')], folder, variables);
    assert.deepEqual(JSON.parse((await start('-v ship --tag a b --old --no-cache --listen 1 -v')).stdout), [
      { old: true },
      { cache: false, noWait: false, verbose: 2, port: 1 },
      { tag: ['a', 'b'] },
    ]);
    assert.deepEqual(await start('ship --port 22'), { code: 2, stdout: '', stderr: 'error: the port is taken\n' });
    assert.match((await start('ship --help')).stdout, /\nShipping:\n {2}--tag <TAG\.\.\.> +Labels\n/);
    assert.match((await start('ship --password correct horse ox')).stderr, /but got 2: \*{3}, \*{3}\.\n/);
    assert.doesNotMatch((await start('ship —password horse')).stderr, /horse/);
    assert.match((await start('ship extra')).stderr, /but got 1: extra\.\n/);
  }
  const underMain = (...words: string[]) => execute([node, 'src/main.js', ...words], folder, { MAIN: '1' });
  assert.match((await underMain('loose', '--pasword=horse')).stderr, /but got 1: --pasword=\*{3}\.\n/);
  assert.deepEqual(await underMain('other'), { code: 3, stdout: 'worked\ncleaned\n', stderr: '' });
}

export const COMMANDER_CASES = [{ name: `mount | ${titleOf('commander')} | ${titleOf('node22')}`, check }];
