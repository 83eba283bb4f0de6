// What the core assumes of each runtime, beyond what the program of the matrix shows.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { type Command, execute } from './execute';
import { writeText } from './files';
import { binOf, scriptOf } from './install';
import { type Toolchain, titleOf } from './toolchains';

const ECHO = `import('argloom').then(({ define, flag, parse, positional }) => {
  const values = define({ dryRun: flag({ env: 'DRY' }), files: positional({ type: String, multiple: true }) });
  if (parse()) console.log(JSON.stringify(values));
});`;

const WORKER = `import { Worker } from 'node:worker_threads';
const worker = new Worker(new URL('./echo.mjs', import.meta.url), { argv: ['--nope'], stderr: true });
worker.stderr.on('data', (data) => console.log('caught', String(data).slice(0, 5)));`;

const TWICE = "import { parse } from 'argloom'; parse(['--x']); parse([]);";

const LONG = 1_000_000;

const FAILING = `import { defer, main } from 'argloom/main';
const [channel, ending] = process.argv.slice(2);
process.on('exit', () => ending === 'adds' && process.stderr.write('!'));
await main(() => {
  defer(() => {});
  process[channel].write('x'.repeat(${LONG}));
  setInterval(() => {}, 1000);
  if (ending !== 'signalled') return 3;
  process.kill(process.pid, 'SIGTERM');
  return new Promise(() => {});
}, { argv: [] });`;

/** `main` ends a program that has failed, though its output may still be on the way. */
async function checkPipes(runtime: Command, folder: string): Promise<void> {
  const piped = async (line: string, reader: string) => {
    const script = `set -o pipefail; "$@" failing.mjs ${line} | (sleep 1; ${reader})`;
    const { code, stdout, stderr } = await execute(['bash', '-c', script, 'bash', ...runtime], folder);
    return [code, Number(stdout), stderr];
  };
  assert.deepEqual(await piped('stdout adds', 'wc -c'), [3, LONG, '!']);
  assert.deepEqual(await piped('stderr 2>&1', 'wc -c'), [3, LONG, '']);
  assert.deepEqual(await piped('stdout signalled', 'wc -c'), [143, LONG, '']);
  assert.deepEqual(await piped('stdout adds', 'true'), [3, 0, '!']);
  assert.deepEqual(await piped('stderr adds 2>&1', 'true'), [3, 0, '']);
}

async function checkNodeLike(runtime: Command, folder: string): Promise<void> {
  const inline = await execute([...runtime, '-e', ECHO, '--', '--dry-run', 'a'], folder);
  assert.equal(inline.stdout, '{"dryRun":true,"files":["a"]}\n');
  assert.equal((await execute([...runtime, 'twice.mjs'], folder)).code, 0);
  assert.deepEqual(await execute([...runtime, 'worker.mjs'], folder), {
    code: 0,
    stdout: 'caught error\n',
    stderr: '',
  });
  if (process.platform !== 'win32') await checkPipes(runtime, folder);
}

async function checkDeno(folder: string): Promise<void> {
  const deno = await scriptOf('deno', 'deno');
  const run = (...words: string[]) =>
    execute([...deno, 'run', '--quiet', ...words], folder, { DENO_DIR: join(folder, 'cache') });
  assert.match((await run('echo.mjs', '--help')).stdout, /^Usage: echo /);
  const refused = await run('echo.mjs', '--nope');
  assert.equal(refused.code, 2);
  assert.match(refused.stderr, /^warning: the variable DRY is ignored.*error: unknown option/s);
  assert.equal((await run('twice.mjs')).code, 0);
}

/** Each check by name. `folder` has argloom installed. */
export function runtimeFacts(folder: string): [name: string, check: () => Promise<void>][] {
  for (const [name, text] of Object.entries({ echo: ECHO, worker: WORKER, twice: TWICE, failing: FAILING }))
    writeText(join(folder, `${name}.mjs`), text);
  const nodeLike = (['node22', 'node24', 'bun'] satisfies Toolchain[]).map(
    (toolchain): [string, () => Promise<void>] => [
      `${titleOf(toolchain)} | words, workers, pipes and exit codes`,
      async () => checkNodeLike([await binOf(toolchain, toolchain === 'bun' ? 'bun' : 'node')], folder),
    ],
  );
  return [...nodeLike, [`${titleOf('deno')} | no permissions`, () => checkDeno(folder)]];
}
