// The built application, driven as a process.
import { spawn } from 'node:child_process';
import { createHash, createHmac } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, execute, folderWith, node, writeFiles } from '../../../test/project';

const example = join(__dirname, '..');
const entry = join(example, 'dist/integrity.js');
const integrity = (cwd, ...words) => node(cwd, [entry, ...words]);
const digestOf = (algorithm, text) => createHash(algorithm).update(text).digest('hex');
const ledgerIn = (folder, name = 'checksums.json') => JSON.parse(readFileSync(join(folder, name), 'utf8'));

const start = (...words) =>
  execute('npm', ['start', '--silent', '--', ...words], { cwd: example, shell: process.platform === 'win32' });

// `npm start` builds what the other tests run.
beforeAll(() => expect(start('--version')).toEqual({ status: 0, stdout: 'integrity 1.0.0\n', stderr: '' }));

test("npm start reads the example's own config file", () => {
  const folder = folderWith({});
  const result = start('record', 'package.json', '--ledger', join(folder, 'checksums.json'));
  expect(result).toEqual({ status: 0, stdout: 'recorded package.json\n', stderr: '' });
  expect(ledgerIn(folder)[0].algorithm).toBe('sha512');
});

test('its launcher answers help and Tab as the program does, without loading Nest', () => {
  const folder = folderWith({});
  writeFiles(folder, {
    'spy.cjs': "process.on('exit', () => Reflect.getMetadata && console.error('Nest was loaded'));",
  });
  for (const words of [
    ['record', '--help'],
    ['--completion=candidates', 'zsh', 'verify', '--'],
  ]) {
    const own = node(folder, [join(example, 'dist/main.js'), ...words]);
    expect(node(folder, ['-r', './spy.cjs', entry, ...words])).toEqual({
      ...own,
      stdout: expect.stringContaining('--max-rate'),
    });
    expect(integrity(folder, ...words)).toEqual(own);
  }
});

test('verify names the files that changed or went since they were recorded, and exits 1', () => {
  const folder = folderWith({ a: 'one', b: 'two', c: 'three' });
  expect(integrity(folder, 'record', 'a', 'b', 'c').status).toBe(0);
  expect(integrity(folder, 'verify')).toEqual({ status: 0, stdout: 'a: ok\nb: ok\nc: ok\n', stderr: '' });
  writeFiles(folder, { b: 'too' });
  rmSync(join(folder, 'c'));
  expect(integrity(folder, 'verify', '--quiet')).toEqual({
    status: 1,
    stdout: 'b: changed\nc: unreadable (ENOENT)\n',
    stderr: '',
  });
});

test('the config file reaches a library and a provider, and the line overrides it', () => {
  const config = '{ "ledger": "sums.json", "record": { "algorithm": "sha512" } }';
  const folder = folderWith({ a: 'one', b: 'two', 'integrity.config.jsonc': config });
  integrity(folder, 'record', 'a');
  integrity(folder, 'record', 'b', '--algorithm=sha256');
  expect(ledgerIn(folder, 'sums.json')).toHaveLength(2);
  expect(integrity(folder, 'list', '--full').stdout).toBe(
    `sha512:${digestOf('sha512', 'one')}  a\nsha256:${digestOf('sha256', 'two')}  b\n`,
  );
});

test('the worker gets a secret that the main thread read from a variable', () => {
  const folder = folderWith({ a: 'one' });
  node(folder, [entry, 'record', 'a'], { env: { HMAC_KEY: 'open sesame' } });
  expect(ledgerIn(folder)[0].digest).toBe(createHmac('sha256', 'open sesame').update('one').digest('hex'));
  expect(integrity(folder, 'verify', '--hmac-key', 'open sesame').stdout).toBe('a: ok\n');
  expect(integrity(folder, 'verify').stdout).toBe('a: changed\n');
});

test("only record and verify have the hashing library's options", () => {
  const folder = folderWith({});
  const helps = ['record', 'verify', 'list'].map((command) => integrity(folder, command, '--help').stdout);
  expect(helps.map((help) => help.includes('--max-rate'))).toEqual([true, true, false]);
  expect(helps.map((help) => help.includes('--ledger'))).toEqual([true, true, true]);
  expect(integrity(folder, 'list', '--max-rate=1').status).toBe(2);
});

test('a damaged ledger is one error without a stack trace, and is left as it is', () => {
  const folder = folderWith({ a: 'one', 'checksums.json': '[1]' });
  const { status, stderr } = integrity(folder, 'record', 'a');
  expect([status, stderr.split('\n')[0]]).toEqual([
    2,
    "error: cannot read the ledger 'checksums.json': it is not a list of checksums",
  ]);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(ledgerIn(folder)).toEqual([1]);
});

test('a ledger that cannot be written is refused before anything is called recorded', () => {
  expect(integrity(folderWith({ a: 'one' }), 'record', 'a', '--ledger=missing/sums.json')).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^error: cannot write the ledger 'missing\/sums.json'/),
  });
});

describeWith('sh', 'Ctrl-C', () => {
  test('stops the worker, keeps the finished work and dies by the signal', async () => {
    // At a byte a second the second file takes a day.
    const cwd = folderWith({ first: '', second: 'x'.repeat(86_400) });
    const child = spawn(process.execPath, [entry, 'record', '--max-rate=1', 'first', 'second'], {
      cwd,
      timeout: 100_000,
      killSignal: 'SIGKILL',
    });
    const printed = { stdout: '', stderr: '' };
    for (const stream of ['stdout', 'stderr']) child[stream].on('data', (chunk) => (printed[stream] += chunk));
    child.stdout.once('data', () => child.kill('SIGINT'));

    expect(await once(child, 'close')).toEqual([null, 'SIGINT']);
    expect(printed).toEqual({ stdout: 'recorded first\n', stderr: '' });
    expect(ledgerIn(cwd)).toEqual([{ file: 'first', algorithm: 'sha256', digest: digestOf('sha256', '') }]);
  });
});
