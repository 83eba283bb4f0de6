// Under each test runner a field is a plain property that can be mocked, while a program that a test starts is still watched.
import assert from 'node:assert/strict';
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { type Command, succeed } from './execute';
import { writeText } from './files';
import { binOf, installed, scriptOf } from './install';
import { createProject } from './project';
import { type Toolchain, titleOf } from './toolchains';

const OPTIONS = `const { createRegistry, define, option } = require('argloom');
module.exports = [define({ who: option({ default: 'world' }) }), createRegistry().define({ who: option({ default: 'world' }) })];`;

const EARLY = `import { define, option, parse } from 'argloom';
const options = define({ who: option({ default: 'world' }) });
console.log(options.who);
parse(['--who=Kim']);`;

const CHECK = `import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { define, option } from 'argloom';
import others from './options.cjs';
const all = [define({ name: option({ default: 'world' }) }), ...others];
export function check() {
  for (const options of all) assert.equal(Object.values(Object.getOwnPropertyDescriptors(options))[0].value, 'world');
  const words = [...(globalThis.Deno ? ['run', '--allow-all'] : []), 'early.mjs'];
  assert.match(spawnSync(process.execPath, words, { encoding: 'utf8' }).stderr, /was read at .* before parse/);
  writeFileSync('checked', '');
}`;

// The declarations come first, when node:test has not been loaded.
const MOCKING = `const all = require('./options.cjs');
const assert = require('node:assert/strict');
const { test } = require('node:test');
test('mock', (t) => {
  for (const options of all) t.mock.property(options, 'who', 'Kim');
  assert.deepEqual(all.map(({ who }) => who), ['Kim', 'Kim']);
});
test('restored', () => {
  assert.deepEqual(all.map(({ who }) => who), ['world', 'world']);
  require('node:fs').writeFileSync('checked', '');
});`;

const withCheck = (code: string) => `import { check } from './check.mjs';\n${code}\n`;

const FILES = {
  'options.cjs': OPTIONS,
  'early.mjs': EARLY,
  'check.mjs': CHECK,
  'mocking.cjs': MOCKING,
  'node.mjs': withCheck("import { test } from 'node:test'; test('a', check);"),
  'ava.mjs': withCheck("import test from 'ava'; test('a', (t) => t.notThrows(check));"),
  'bun.test.mjs': withCheck("import { test } from 'bun:test'; test('a', check);"),
  'deno.mjs': withCheck("Deno.test('a', check);"),
  'bdd.mjs': withCheck("it('a', check);"),
  'tdd.mjs': withCheck("test('a', check);"),
  'qunit.mjs': withCheck("test('a', check);"),
  'exports.mjs': withCheck('export { check };'),
};

const node = (toolchain: Toolchain) => async (): Promise<Command> => [await binOf(toolchain, 'node')];
const script = (name: 'ava' | 'mocha') => () => scriptOf(name, name, name, 'node24');

const RUNNERS: [toolchain: Toolchain, locate: () => Promise<Command>, lines: string[]][] = [
  ['node20', node('node20'), ['node.mjs', '--test node.mjs']],
  [
    'node22',
    node('node22'),
    ['--test node.mjs', '--test mocking.cjs', '--test --experimental-test-isolation=none node.mjs'],
  ],
  [
    'node24',
    node('node24'),
    ['node.mjs', 'mocking.cjs', '--test node.mjs', '--test mocking.cjs', '--test --test-isolation=none node.mjs'],
  ],
  ['ava', script('ava'), ['ava.mjs', '--no-worker-threads ava.mjs']],
  [
    'mocha',
    script('mocha'),
    [
      'bdd.mjs',
      '--ui tdd tdd.mjs',
      '--ui qunit qunit.mjs',
      '--ui exports exports.mjs',
      '--parallel --jobs 2 --ui exports exports.mjs',
    ],
  ],
  [
    'mocha',
    async () => [await binOf('node24', 'node'), join(await installed('mocha'), 'node_modules/.bin/mocha')],
    ['--require ./check.mjs bdd.mjs'],
  ],
  ['bun', async () => [await binOf('bun', 'bun')], ['test bun.test.mjs']],
  ['deno', () => scriptOf('deno', 'deno'), ['test --no-check --allow-all deno.mjs']],
];

export const RUNNER_CASES = RUNNERS.flatMap(([toolchain, locate, lines], at) =>
  lines.map((line, nth) => ({
    name: `a test runner | ${titleOf(toolchain)} | ${line}`,
    async check(scratch: string, packed: string): Promise<void> {
      const { folder } = createProject(join(scratch, `runner-${at}-${nth}`), 'define', packed, []);
      for (const [name, text] of Object.entries(FILES)) writeText(join(folder, name), text);
      if (toolchain === 'ava')
        symlinkSync(join(await installed('ava'), 'node_modules/ava'), join(folder, 'node_modules/ava'), 'junction');
      const cache = join(folder, 'cache');
      const caches = { DENO_DIR: cache, BUN_RUNTIME_TRANSPILER_CACHE_PATH: cache };
      const runner = await locate();
      // Bun keeps argloom as it has compiled it outside a test, and a test must not get that.
      if (toolchain === 'bun') await succeed([...runner, 'check.mjs'], folder, caches);
      await succeed([...runner, ...line.split(' ')], folder, caches);
      assert.ok(existsSync(join(folder, 'checked')), 'the test did not run');
    },
  })),
);
