// The built package in a real process: exit codes, pipes and module formats.
import { readFileSync } from 'node:fs';
import { join, normalize, posix } from 'node:path';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { marked } from 'marked';
import ts from 'typescript';
import { describeWith, execute, node, project, root } from './project';

const built = (file) => readFileSync(join(root, 'dist', file), 'utf8');
const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));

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
  expect(built(file)).not.toMatch(/\brequire\(|[}*\s]from ?"[\w.@]|\bimport ?["(]/);
});

test('Node finds the named exports of the CommonJS main entry', () => {
  const namesIn = (file) => {
    const program = `console.log(Object.keys(await import('./node_modules/argloom/dist/${file}')).join())`;
    return node(cwd, ['--input-type=module', '-e', program]).stdout.trim().split(',');
  };
  expect(namesIn('index.cjs')).toEqual(expect.arrayContaining(['parse', ...namesIn('index.mjs')]));
});

test("a program's bundler drops what the program does not use", () => {
  const sizeWith = (names) => {
    const stdin = { contents: `export ${names} from 'argloom';`, resolveDir: cwd };
    return buildSync({ stdin, bundle: true, minify: true, format: 'esm', write: false }).outputFiles[0].text.length;
  };
  const whole = sizeWith('*');
  expect(sizeWith('{ define, option, parse, validate }')).toBeLessThan(whole * 0.8);
  expect(sizeWith('{ integer }')).toBeLessThan(whole * 0.12);
});

test.each(['index.mjs', 'index.cjs', 'config.mjs', 'config.cjs'])(
  '%s has V8 compile some functions at once, and leaves most for later',
  (file) => {
    const count = (pattern) => built(file).match(pattern)?.length ?? 0;
    const eager = count(/^var [\w$]+=\(function\b/gm);
    expect(eager).toBeGreaterThan(20);
    expect(eager).toBeLessThan(count(/\bfunction\b/g) / 2);
  },
);

test('build.txt holds the version and a hash, and nothing else', () => {
  expect(built('build.txt').split('+')).toEqual([manifestOf('.').version, expect.stringMatching(/^[0-9a-f]{8}$/)]);
  expect(built('index.mjs')).toContain(built('build.txt'));
});

test('a test can spy on the exports of the CommonJS main entry', () => {
  const program = "const all = require('argloom'); console.log(Object.getOwnPropertyDescriptor(all, 'parse').writable)";
  expect(node(cwd, ['-e', program]).stdout).toBe('true\n');
});

describe('the packed package', () => {
  const { stdout } = execute('npm', ['pack', '--dry-run', '--json', '--ignore-scripts'], { cwd: root, shell: true });
  const [packed] = Object.values(JSON.parse(stdout));
  const paths = packed.files.map(({ path }) => path);

  test('unpacks to at most 2 MB', () => expect(packed.unpackedSize).toBeLessThanOrEqual(2_000_000));

  test('has every file that its pages link to', () => {
    const links = paths
      .filter((path) => path.endsWith('.md'))
      .flatMap((page) => {
        const targets = [];
        marked.walkTokens(marked.lexer(readFileSync(join(root, page), 'utf8')), ({ href }) => {
          if (href && !/^(#|\w+:)/.test(href)) targets.push(posix.join(posix.dirname(page), href.replace(/#.*/, '')));
        });
        return targets.map((target) => ({ page, target }));
      });
    expect(links).toContainEqual({ page: 'README.md', target: 'docs/help.svg' });
    expect(links.filter(({ target }) => !paths.includes(target))).toEqual([]);
  });

  test('has no source maps', () => expect(paths.filter((path) => path.endsWith('.map'))).toEqual([]));

  test('has just the declarations that its exports reach', () => {
    const matching = (pattern) => paths.filter((path) => pattern.test(path)).map((path) => join(root, path));
    const program = ts.createProgram(matching(/\.d\.mts$/), { module: ts.ModuleKind.NodeNext, types: [] });
    const reached = program.getSourceFiles().map(({ fileName }) => normalize(fileName));
    const own = reached.filter((file) => file.startsWith(join(root, 'dist/types')));
    expect(matching(/\.d\.ts$/).sort()).toEqual(own.sort());
  });

  test.each(['@exodus/bytes', 'jsonc-parser', 'yaml', 'toml-eslint-parser'])(
    'has the version and the licence of %s',
    (name) => {
      const { version, license } = manifestOf(`node_modules/${name}`);
      const [, rest] = built('NOTICES.txt').split(`==== ${name} ${version} (${license}) ====`);
      expect(paths).toContain('dist/NOTICES.txt');
      expect(rest.split('====')[0]).toMatch(/Copyright[\s\S]*Permission/);
    },
  );
});

test("argloom/config loads without a global TextDecoder, as under jest's jsdom", () => {
  const source = "delete globalThis.TextDecoder; typeof require('./dist/config.cjs').configFile";
  expect(node(root, ['-p', source]).stdout).toBe('function\n');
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
