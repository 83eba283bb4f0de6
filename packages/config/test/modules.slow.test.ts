import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { execute, node, project, writeFiles } from '../../../test/project';
import { MODULES, PROGRAMS } from './module-project';

const folder = project({
  ...MODULES,
  ...PROGRAMS,
  'awaited.mjs': "export default Promise.resolve({ extends: './base.cjs' });",
  'base.cjs': "module.exports = { name: 'base' };",
  'typed.ts': "const name: string = 'typed'; export default { name };",
  'mistyped.ts': 'export default {\n  a b\n};',
  'named.mjs': "export const name = 'x';",
  'throws.mjs': '\nnull.x;',
  'imports.mjs': "import './throws.mjs';",
  'syntax.cjs': '\n\na b',
  'syntax.mjs': '\n\na b',
  'lacks.cjs': "\nrequire('absent');",
  'declares.mjs':
    "import { define, flag } from 'argloom'; define({ added: flag({ action: () => console.log('added') }) });",
  'clashes.mjs': "import { SchemaError } from 'argloom'; throw new SchemaError(['wrongly declared']);",
  'empty/.keep': '',
});
const plugins = (...items) => items.flatMap((item) => ['--plugin', item]);
const said = (words, options) => {
  const { stdout, stderr } = node(folder, words, options);
  return (stdout + stderr).replaceAll(`${folder}/`, '').split('\n\n')[0].trimEnd();
};

const ITEMS = {
  './mine.mjs': 'mine.mjs',
  'mine.cjs': 'mine.cjs',
  './odd #1 %20.cjs': 'odd',
  modern: 'modern/main.js',
  required: 'required/main.js',
  dual: 'dual/main.mjs',
  old: 'old/lib/index.js',
  'old/extra': 'old/extra.js',
};

describe.each(Object.keys(PROGRAMS))('%s', (app) => {
  test('importModule loads paths and packages of each kind', () => {
    expect(said([app, ...plugins(...Object.keys(ITEMS))]).split('\n')).toEqual(Object.values(ITEMS));
  });

  test('it does so in a bundle too, which is made without a warning', () => {
    const outfile = join(folder, 'out', app);
    const format = app.endsWith('.mjs') ? 'esm' : 'cjs';
    const options = { entryPoints: [join(folder, app)], outfile, format, bundle: true, platform: 'node' };
    // The repository's own tsconfig.json would lead the package's imports of argloom to its source.
    expect(buildSync({ ...options, tsconfigRaw: {} }).warnings).toEqual([]);
    expect(said([outfile, ...plugins('modern'), '--config', 'awaited.mjs'])).toBe('modern/main.js\nbase');
  });

  test('jsModule imports ES modules and CommonJS, and TypeScript under tsx', () => {
    expect(said([app, '--config', 'awaited.mjs'])).toBe('base');
    const underTsx = (...words) => execute('tsx', [app, ...words], { cwd: folder });
    expect(underTsx('--config', 'typed.ts', ...plugins('modern')).stdout).toBe('modern/main.js\ntyped\n');
    expect(underTsx('--config', 'mistyped.ts').stderr).toContain('error: mistyped.ts:2: ');
  });
});

/** Prints the file that Node resolves an item to, if `importModule` gives the very module that Node's `import` does. */
const OURS = `(item) => importModule(item).then(async (found) =>
  found === (await import(item).catch(() => 0)) && decodeURI(new URL(import.meta.resolve(item)).pathname))`;

test.each([[[]], [['--conditions=custom']]])(
  "a package's exports give what Node's import gives, with the flags %j",
  (flags) => {
    const items = ['', '/a', '/b/c', '/rules/a', '/rules/a.js', '/rules/exact', '/private/a', '/none', '/../node', '/'];
    const outputOf = (load) => {
      const source = `import { importModule } from 'argloom/config';
      for (const item of ${JSON.stringify(items)}) await (${load})('@org/mapped' + item).then(console.log, () => console.log('refused'));`;
      return node(folder, [...flags, '--input-type=module', '-e', source]).stdout;
    };
    const ours = outputOf(OURS);
    expect(ours).toContain(join(folder, 'node_modules/@org/mapped/rules/a/a.mjs'));
    expect(ours).toBe(outputOf('(item) => import(item).then(() => new URL(import.meta.resolve(item)).pathname)'));
  },
);

test('what a config file names is resolved from its folder, and what a pipe names from the working directory', () => {
  expect(said(['app.mjs', '--config', 'sub/app.json'])).toBe('sub/mine.cjs\nsub/old');
  const input = '{ "plugin": "./mine.cjs", "extends": "./base.cjs" }';
  expect(said(['app.mjs', '--config', '/dev/stdin'], { input })).toBe('mine.cjs\nbase');
});

test('what a module declares counts on the same line, and its SchemaError stays one', () => {
  expect(said(['app.cjs', '--added', ...plugins('./declares.mjs')])).toBe('added');
  expect(node(folder, ['app.cjs', ...plugins('./clashes.mjs')]).stderr).toContain('SchemaError: wrongly declared');
});

test.each([
  ['./none.js', /: there is no file none.js\n {2}tip: the path starts from the working directory$/],
  ['none', /: no package 'none' is installed in .* or above\n {2}tip: install it/],
  ['./empty', /: empty is a directory\n/],
  ['@org/mapped/private/a', /: the package '@org\/mapped' exports no '.\/private\/a'\n/],
  ['./throws.mjs', /: throws.mjs:2: Cannot read properties of null .*$/],
  ['./imports.mjs', /: throws.mjs:2: Cannot read/],
  ['./syntax.cjs', /: syntax.cjs:3: Unexpected identifier.*$/],
  ['./syntax.mjs', /: syntax.mjs(:3)?: Unexpected identifier/],
  ['./lacks.cjs', /: lacks.cjs:2: Cannot find module 'absent'$/],
])('the plugin %s is refused in one line, with the place and the cause', (item, pattern) => {
  expect(said(['app.mjs', ...plugins(item)])).toMatch(pattern);
});

test.each([
  ['named.mjs', 'error: named.mjs: has no default export'],
  ['throws.mjs', 'error: throws.mjs:2: Cannot read'],
  ['imports.mjs', '(in throws.mjs:2)'],
  ['syntax.cjs', 'error: syntax.cjs:3: Unexpected identifier'],
])('the config %s is refused with the place and the cause', (file, message) => {
  expect(said(['app.mjs', '--config', file])).toContain(message);
});

test("a package's own name and its '#' names give what Node's import gives", () => {
  const targets = { import: './e.mjs', require: './c.cjs' };
  const manifest = {
    name: 'rules',
    exports: { '.': targets, './esm': { import: './e.mjs' }, './odd': './a%20b.mjs', './out': './../e.mjs' },
    imports: { '#both': targets, '#all/*': { import: './*.mjs' }, '#other': 'dual', '#loop': '#loop', '#no': null },
  };
  const items = [
    'rules',
    'rules/esm',
    'rules/odd',
    'rules/out',
    'rules/old.mjs',
    ...Object.keys(manifest.imports),
    '#all/e',
    '#',
  ];
  const files = ['e.mjs', 'c.cjs', 'a b.mjs', 'sub/.keep', 'node_modules/rules/old.mjs'].map((file) => [file, '']);
  const cwd = project({ ...MODULES, ...Object.fromEntries(files) });
  writeFiles(cwd, { 'package.json': JSON.stringify(manifest) });
  const outputOf = (load) => {
    const source = `import { importModule } from 'argloom/config';
      for (const item of ${JSON.stringify(items)}) await (${load})(item).then(console.log, () => console.log('refused'));`;
    return node(join(cwd, 'sub'), ['--input-type=module', '-e', source]).stdout;
  };
  const ours = outputOf(OURS);
  expect(ours).toContain(join(cwd, 'e.mjs'));
  expect(ours).toBe(
    outputOf('(item) => import(item).then(() => decodeURI(new URL(import.meta.resolve(item)).pathname))'),
  );
});

describe("a default's module", () => {
  const saying = (name) => `console.log('ran ${name}');`;
  const cwd = join(
    project({
      'tool/app.mjs': `import { resolve } from 'node:path';
        import { command, define, option, run } from 'argloom';
        import { importModule } from 'argloom/config';
        const items = ['./both.cjs', './theirs.cjs', 'preset', resolve('computed.cjs'), resolve(process.argv[1], '../own.cjs')];
        const load = process.env.WRAPPED ? (item) => importModule(item) : importModule;
        define({ plugin: option({ type: String, multiple: true, default: items, load }) });
        command({ name: 'build', run() {} });
        await run();`,
      ...Object.fromEntries(
        [
          'tool/both.cjs',
          'tool/own.cjs',
          'cloned/both.cjs',
          'cloned/theirs.cjs',
          'cloned/computed.cjs',
          'cloned/node_modules/preset/index.js',
        ].map((file) => [file, saying(file)]),
      ),
    }),
    'cloned',
  );
  const ran = (line, env) => {
    const { stdout, stderr, status } = node(cwd, ['../tool/app.mjs', ...line.split(' ')], { env });
    return { status, files: stdout.match(/(?<=^ran ).*/gm) ?? [], warns: stderr.includes('warning') };
  };

  test.each([
    ['--help', 0],
    ['help build', 0],
    ['--help=build', 0],
    ['help typo', 2],
  ])('runs for %s only from beside the program, and never through a load of its own', (line, status) => {
    expect(ran(line, {})).toEqual({ status, files: ['tool/both.cjs', 'tool/own.cjs'], warns: false });
    expect(ran(line, { WRAPPED: '1' })).toEqual({ status, files: [], warns: false });
  });

  test('runs from the working directory for a command', () =>
    expect(ran('build', {}).files).toEqual([
      'cloned/both.cjs',
      'cloned/theirs.cjs',
      'cloned/node_modules/preset/index.js',
      'cloned/computed.cjs',
      'tool/own.cjs',
    ]));
});

test.each([
  ["require('./s.json')", { 's.json': `{"name": 'hunter2'}` }, 'Unexpected token'],
  ["require('./s.json')", { 's.json': '{"name": ["hunter2",]}' }, 'Unexpected token'],
  ["require('./s.cjs')", { 's.cjs': 'exports.name = a hunter2' }, "Unexpected identifier '***' (in "],
  ["JSON.parse(require('fs').readFileSync('s'))", { s: '{"name": hunter2\n}' }, 'Unexpected token'],
  ["require('./s.cjs')", { 's.cjs': 'exports.name = /hunter2(/' }, 'Invalid regular expression: ***'],
  ["import('./s.mjs')", { 's.mjs': 'export default a hunter2' }, "Unexpected identifier '***'"],
  ['{ name: hunter2 }', {}, 'config.cjs:1: *** is not defined'],
])('in a program with secrets, a mistake in %s with %j shows none', (value, files, cause) => {
  const program = PROGRAMS['app.mjs'].replace('name: option({', '$& secret: true,');
  const cwd = project({ ...files, 'app.mjs': program, 'config.cjs': `module.exports = ${value};` });
  const { stderr } = node(cwd, ['app.mjs', '--config', 'config.cjs']);
  expect(stderr).toContain(cause);
  expect(stderr).not.toContain('hunter');
});

test('under jest with ES modules, each test file can import', () => {
  const source = `const { importModule } = require('argloom/config');
    test('imports', () => importModule('./mine.mjs'));`;
  writeFiles(folder, { 'one.test.cjs': source, 'two.test.cjs': source });
  const config = JSON.stringify({ testMatch: ['**/*.test.cjs'], transform: {} });
  const env = { NODE_OPTIONS: '--experimental-vm-modules' };
  expect(execute('jest', ['-i', '--config', config], { cwd: folder, env }).stderr).toContain('2 passed, 2 total');
});

test('where import() cannot be reached, a package that has only ES modules is required', () => {
  expect(said(['--disallow-code-generation-from-strings', 'app.cjs', ...plugins('modern')])).toMatch(
    /^modern\/main.js/,
  );
});
