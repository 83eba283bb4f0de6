// The slow tests of `main` and of the prompt, with their programs on Bun and on Deno.
import { join } from 'node:path';
import { type Command, succeed } from './execute';
import { root } from './files';
import { binOf, installed } from './install';
import { titleOf } from './toolchains';

const TESTS = 'packages/(main|prompt)/test/.*\\.slow\\.test\\.ts$';

async function runTests(runtime: Command, scratch: string): Promise<void> {
  await succeed([process.execPath, join(root, 'node_modules/jest/bin/jest.js'), '--runInBand', TESTS], root, {
    ARGLOOM_TEST_RUNTIME: JSON.stringify(runtime),
    DENO_DIR: join(scratch, 'deno-cache'),
    BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0',
  });
}

const RUNTIMES: Record<string, () => Promise<Command>> = {
  [titleOf('bun')]: async () => [await binOf('bun', 'bun'), '--no-install'],
  // The package's command is a script that starts this file, and would get the signals in its place.
  [titleOf('deno')]: async () => [
    join(await installed('deno'), 'node_modules/deno/deno'),
    'run',
    '--quiet',
    '--allow-all',
  ],
};

export const PROCESS_CASES = Object.entries(RUNTIMES).map(([title, locate]) => ({
  name: `main and the prompt | ${title}`,
  check: async (scratch: string) => runTests(await locate(), scratch),
}));
