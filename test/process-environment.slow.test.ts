// What the core assumes of the process, held against a real one.
import { existsSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, execute, node, project } from './project';

const ECHO = `const { define, flag, parse, positional } = require('argloom');
  const values = define({ dryRun: flag({ help: 'word '.repeat(12) }), files: positional({ type: String, multiple: true }) });
  if (parse()) console.log(JSON.stringify(values));`;
const ECHOED = '{"dryRun":true,"files":["a"]}\n';

const cwd = project({
  'echo.cjs': ECHO,
  'tool/package.json': JSON.stringify({ bin: { other: 'x.js', deploy: './dist/index.js' } }),
  'tool/dist/package.json': '{ "type": "commonjs" }',
  'tool/dist/index.js': ECHO,
  'tool/dist/script.js': ECHO,
  'scoped/package.json': JSON.stringify({ name: '@acme/ship', bin: 'cli.js' }),
  'scoped/cli.js': ECHO,
  'marked/package.json': '\ufeff{ "bin": { "send": "cli.js" } }',
  'marked/cli.js': ECHO,
  'worker.cjs': `const { Worker } = require('node:worker_threads');
    const worker = new Worker('./echo.cjs', { argv: process.argv.slice(2), stdout: true, stderr: true });
    for (const name of ['stdout', 'stderr']) worker[name].on('data', (data) => console.log(name, String(data).slice(0, 5)));`,
  'twice.cjs': `const { parse } = require('argloom'); parse(['--x']); parse(['--y']);
    process.exitCode = Number(process.env.OWN) || process.exitCode; parse([]);`,
  'dates.cjs': `const { date, define, option, parse, toArgv } = require('argloom');
    const values = define({ at: option({ type: date({ zone: process.env.ZONE }) }) });
    if (parse()) { const { at } = values; parse([]); values.at = at; console.log(at.toJSON(), toArgv()[0]); }`,
});

describe('no word is lost', () => {
  test.each(['-e', '--eval', '-pe'])('after node %s', (how) =>
    expect(node(cwd, [how, ECHO, '--', '--dry-run', 'a']).stdout).toContain(ECHOED),
  );

  test('with the code on standard input', () =>
    expect(node(cwd, ['-', '--dry-run', 'a'], { input: ECHO }).stdout).toBe(ECHOED));

  test('in a worker of inline code, started by inline code', () => {
    const start = `new (require('worker_threads').Worker)(${JSON.stringify(ECHO)}, { eval: true, argv: ['--dry-run', 'a'] })`;
    expect(node(cwd, ['-e', start]).stdout).toBe(ECHOED);
  });

  test.each([
    ['packaged', "process.argv = ['/opt/App', '--dry-run', 'a']"],
    ['unpackaged', "process.defaultApp = true; process.argv = ['electron', '--inspect', '.', '--dry-run', 'a']"],
    ['as Node', "process.env.ELECTRON_RUN_AS_NODE = '1'; process.argv = ['/opt/App', 'main.js', '--dry-run', 'a']"],
  ])('in a simulated Electron, %s', (_, setUp) =>
    expect(node(cwd, ['-'], { input: `process.versions.electron = '30.0.0'; ${setUp}; ${ECHO}` }).stdout).toBe(ECHOED),
  );
});

test.each([
  [['tool/dist/index.js'], 'deploy'],
  [['tool/dist/script.js'], 'script'],
  [['scoped/cli.js'], 'ship'],
  [['marked/cli.js'], 'send'],
  [['-e', ECHO, '--', 'a'], 'program'],
])('%#: a program calls itself by its bin name, if it has one', (words, name) =>
  expect(node(cwd, [...words, '-h']).stdout).toContain(`Usage: ${name} `),
);

test("a link's own name is kept", () => {
  symlinkSync(join(cwd, 'tool/dist/index.js'), join(cwd, 'tool/dep'));
  expect(node(cwd, ['tool/dep', '-h']).stdout).toContain('Usage: dep ');
});

describeWith(existsSync('/dev/full') ? 'bash' : '/dev/full', 'a full disk', () => {
  test('is an error for help', () =>
    expect(execute('bash', ['-c', 'node echo.cjs --help >/dev/full'], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^error: cannot write the output: ENOSPC.*\n$/),
    }));
});

test.each(['', '0', '1', '2', '3', '4', 'true', 'false', 'no', 'yes'])(
  'FORCE_COLOR=%s means what it does to Node',
  (value) => {
    const env = { FORCE_COLOR: value };
    const depth = node(cwd, ['-e', 'process.stdout.write(String(tty.WriteStream.prototype.getColorDepth()))'], {
      env,
    }).stdout;
    expect(node(cwd, ['echo.cjs', '-h'], { env }).stdout.includes('\x1b[')).toBe(depth !== '1');
  },
);

test.each([
  ['50', 50],
  ['wide', 80],
  ['0', 80],
])('COLUMNS=%s wraps help at %i', (COLUMNS, width) => {
  const lengths = node(cwd, ['echo.cjs', '-h'], { env: { COLUMNS } })
    .stdout.split('\n')
    .map((line) => line.length);
  expect(Math.max(...lengths)).toBeLessThanOrEqual(width);
  expect(Math.max(...lengths)).toBeGreaterThan(width - 6);
});

test.each([
  ['--nope', 'stderr error\n'],
  ['--help', 'stdout Usage\n'],
])("a worker's %s goes to its own stream", (word, stdout) =>
  expect(node(cwd, ['worker.cjs', word])).toMatchObject({ stdout, stderr: '' }),
);

test("a parse that succeeds takes back an earlier one's exit code, but not the program's own", () => {
  expect(node(cwd, ['twice.cjs']).status).toBe(0);
  expect(node(cwd, ['twice.cjs'], { env: { OWN: '7' } }).status).toBe(7);
});

test.each([
  ['Australia/Lord_Howe', undefined, '2024-10-06T02:15', ''],
  ['Australia/Lord_Howe', undefined, '2024-10-06T02:30', '2024-10-05T15:30:00.000Z --at=2024-10-05T15:30:00.000Z'],
  ['Pacific/Apia', undefined, '2011-12-30T12:00', ''],
  ['Pacific/Apia', 'local', '2011-12-30', ''],
  ['America/New_York', undefined, '2024-03-31', '2024-03-31T00:00:00.000Z --at=2024-03-31'],
  ['America/New_York', 'local', '2024-03-31', '2024-03-31T04:00:00.000Z --at=2024-03-31'],
  ['America/New_York', 'local', '2024-03-31T00:00Z', '2024-03-31T00:00:00.000Z --at=2024-03-31T00:00:00.000Z'],
  ['America/New_York', 'utc', '2024-03-10T02:30', '2024-03-10T02:30:00.000Z --at=2024-03-10T02:30:00.000Z'],
  ['America/Sao_Paulo', 'local', '2018-11-04', '2018-11-04T03:00:00.000Z --at=2018-11-04T03:00:00.000Z'],
])('in %s, with the zone %s, %s gives %j', (TZ, ZONE, word, shown) => {
  const { stdout, stderr } = node(cwd, ['dates.cjs', '--at', word], { env: { TZ, ZONE } });
  expect([stdout.trim(), stderr.includes('no such date or time')]).toEqual([shown, !shown]);
});
