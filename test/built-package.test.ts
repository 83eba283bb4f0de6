// The built package in a real process: exit codes, pipes and module formats.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { describeWith, execute, node, project, root } from './project';

const cwd = project({
  'options.cjs': `const { define, option } = require('argloom'); exports.server = define({ port: option({ default: 80 }) });`,
  'mixed.mjs': `import { parse, validate } from 'argloom'; import { server } from './options.cjs';
    if (parse() && validate()) console.log(server.port);`,
  'big.mjs': `import { define, flag, parse } from 'argloom';
    process.stdout.write('');
    define(Object.fromEntries(Array.from({ length: 6000 }, (_, n) => ['flag' + n, flag({ help: 'x'.repeat(40) })])));
    parse(); console.error('not reached');`,
  'clash.mjs': `import { define, flag, parse } from 'argloom'; import './options.cjs';\ndefine({ port: flag() }); parse();`,
  'browser.mjs': `import { define, option, parse } from 'argloom';
    const values = define({ n: option({ default: 1 }) });
    console.log(parse(['--n=2']), values.n); parse(['--m']); parse(['-h']);`,
});

test('ESM and CommonJS share the registry', () => {
  expect(node(cwd, ['mixed.mjs', '--port', '81'])).toEqual({ status: 0, stdout: '81\n', stderr: '' });
});

test('a mistake exits with 2 and no stack trace, and help with 0', () => {
  const stderr = "error: '--port' needs a value\n\nFor more information, try '--help'.\n";
  expect(node(cwd, ['mixed.mjs', '--port'])).toEqual({ status: 2, stdout: '', stderr });
  expect(node(cwd, ['mixed.mjs', '-h'])).toEqual({
    status: 0,
    stdout: expect.stringMatching(/^Usage: mixed /),
    stderr: '',
  });
});

test('a clash names both files', () => {
  const { status, stderr } = node(cwd, ['clash.mjs']);
  expect(status).toBe(1);
  expect(stderr).toContain(`(${join(cwd, 'options.cjs')}:1:`);
  expect(stderr).toContain(`(${join(cwd, 'clash.mjs')}:2:1)`);
  expect(stderr.length).toBeLessThan(3000);
});

describeWith('bash', 'help through a pipe', () => {
  const piped = (reader) => execute('bash', ['-o', 'pipefail', '-c', `node big.mjs --help | ${reader}`], { cwd });

  test('is whole through a slow one', () => {
    const { stdout } = node(cwd, ['big.mjs', '--help']);
    expect(stdout.length).toBeGreaterThan(300_000);
    expect(piped('(sleep 0.7; cat)')).toEqual({ status: 0, stdout, stderr: '' });
  });

  test('is quiet through a closed one', () => expect(piped('true')).toEqual({ status: 0, stdout: '', stderr: '' }));
});

test.each(['index.mjs', 'index.cjs'])('%s imports nothing', (file) => {
  expect(readFileSync(join(root, 'dist', file), 'utf8')).not.toMatch(/\brequire\(|\bfrom ?"|\bimport ?["(]/);
});

test.each(['index.mjs', 'index.cjs'])('the source map of %s leads to the line that threw', (file) => {
  const program = `import(${JSON.stringify(pathToFileURL(join(root, 'dist', file)))}).then(({ integer, parse }) => {
    for (const mistake of [() => integer({ radix: 99 }), () => parse('not a list')])
      try { mistake(); } catch ({ stack }) { console.log(/at .*?\\((.*):\\d+\\)/.exec(stack)[1]); }
  })`;
  const places = node(cwd, ['--enable-source-maps', '-e', program]).stdout.trim().split('\n');
  const lines = places.map((place) => {
    const [, source, line] = /(.*):(\d+)$/.exec(place);
    return readFileSync(source, 'utf8').split('\n')[line - 1];
  });
  expect(lines).toEqual([expect.stringContaining('radix must be'), expect.stringContaining('throw new')]);
});

test('a browser bundle runs without a process', () => {
  const [bundle] = buildSync({
    entryPoints: [join(cwd, 'browser.mjs')],
    bundle: true,
    platform: 'browser',
    write: false,
  }).outputFiles;
  const console = { log: jest.fn(), error: jest.fn() };
  runInNewContext(bundle.text, { console, URL });
  expect(console.log.mock.calls).toEqual([[true, 2], [expect.stringMatching(/^Usage: program /)]]);
  expect(console.error.mock.calls).toEqual([[expect.stringContaining("unknown option '--m'")]]);
});

describeWith(process.platform === 'linux' ? 'script' : 'util-linux', 'on a terminal', () => {
  const onTerminal = (env) =>
    execute('script', ['-qec', 'stty cols 30; node mixed.mjs -h', '/dev/null'], { cwd, env: { TERM: 'xterm', ...env } })
      .stdout;

  test('help has colour, and fits the width', () => {
    expect(onTerminal({})).toContain('\x1b[');
    expect(onTerminal({ NO_COLOR: '1' })).toContain('  -h, --help\r\n        Display this help\r\n');
  });

  test.each([{ NO_COLOR: '1' }, { TERM: 'dumb' }, { FORCE_COLOR: 'false' }])('%j turns colour off', (env) =>
    expect(onTerminal(env)).not.toContain('\x1b['),
  );
});
