// jest has no `import()`, so these modules are required. modules.slow.test.ts has the other runtimes.

import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { moduleLocations } from '@argloom/base';
import { UsageError } from 'argloom';
import { importModule } from 'argloom/config';
import { MODULES } from './module-project';
import { inFolder } from './saved';

let log: jest.SpyInstance;
beforeEach(() => {
  inFolder(MODULES);
  log = jest.spyOn(console, 'log').mockImplementation(() => {});
});
afterEach(() => log.mockRestore());

const located = async (item, source = { kind: 'argv', index: 0 }) =>
  moduleLocations().get(await importModule(item, source));

test('it runs the module and tells where that is, taking the build of a package that jest can load', async () => {
  expect(await located('dual')).toBe(resolve('node_modules/dual/main.cjs'));
  expect(await located(pathToFileURL('mine.cjs').href)).toBe(resolve('mine.cjs'));
  expect(log.mock.calls).toEqual([['dual/main.cjs'], ['mine.cjs']]);
});

test.each([
  [{ kind: 'config', file: 'sub/app.json', key: 'plugin' }, 'sub/mine.cjs'],
  [{ kind: 'config', file: 'sub/vault', key: 'plugin' }, 'mine.cjs'],
  [{ kind: 'argv', index: 0, file: 'sub/app.json' }, 'mine.cjs'],
  [{ kind: 'env', variable: 'PLUGIN', file: 'sub/app.json' }, 'mine.cjs'],
])('from %j a path leads to %s', async (source, file) =>
  expect(await located('./mine.cjs', source)).toBe(resolve(file)),
);

test("a default's package is the program's own before the folder's, and is never a plain file", async () => {
  mkdirSync('program/node_modules/old', { recursive: true });
  for (const file of ['program/node_modules/old/index.js', 'program/main.js', 'preset']) writeFileSync(file, '');
  const argv = jest.replaceProperty(process, 'argv', ['node', resolve('program/main.js')]);
  expect(await located('old', { kind: 'default' })).toBe(resolve('program/node_modules/old/index.js'));
  await expect(located('preset', { kind: 'default' })).rejects.toThrow('no package');
  argv.restore();
});

test('a bare name is a package first, and else a file of exactly that name', async () => {
  for (const file of ['old', 'near.js']) writeFileSync(file, '');
  expect([await located('old'), await located('near.js')]).toEqual([
    resolve('node_modules/old/lib/index.js'),
    resolve('near.js'),
  ]);
  await expect(located('near')).rejects.toMatchObject({ tip: "for the file, write './near'" });
});

test.each(['', './none', 'none', 'node:fs', 'file://other/%'])(
  '%j is a mistake of the user, with a tip',
  async (item) => {
    const error = await located(item).catch((thrown) => thrown);
    expect([error instanceof UsageError, error.message, error.tip]).toEqual([
      true,
      expect.not.stringContaining('\n'),
      expect.any(String),
    ]);
  },
);
