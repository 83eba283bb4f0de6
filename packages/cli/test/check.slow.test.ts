import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { flag } from 'argloom';
import { buildSync } from 'esbuild';
import { project } from '../../../test/project';
import { program, withFields } from '../../core/test/harness';
import { declaresArguments } from '../src/check/declares';
import { prove } from '../src/check/prove';
import { argloom, esm } from './tool';

const proofs = (app) =>
  prove(app.schema()).map((finding) => [
    finding.argument?.key ?? `[${finding.command}]`,
    finding
      .explain()
      .map(({ text }) => text)
      .sort(),
  ]);

describe('proofs', () => {
  test('hold only the relations that matter', () => {
    const app = withFields({
      a: flag({ dependsOn: ['x', 'b'], subsets: ['c', 'y'] }),
      b: flag({ atMostOneOf: 't', dependsOn: ['x'] }),
      c: flag({ atMostOneOf: 't' }),
      x: flag({ required: true }),
      y: flag(),
    });
    expect(proofs(app)).toEqual([
      ['a', ["'--a' requires '--b'", "'--a' sets '--c'", "only one of '--b', '--c' may be set (atMostOneOf: 't')"]],
    ]);
  });

  test("cover the order that 'parse' dependencies demand", () => {
    const after = (arg) => flag({ dependsOn: [{ arg, when: 'parse' }] });
    const cycle = ["'--a' must come after '--b'", "'--b' must come after '--a'"];
    expect(proofs(withFields({ a: after('b'), b: after('a'), c: after('d'), d: flag() })).sort()).toEqual([
      ['a', cycle],
      ['b', cycle],
    ]);
  });

  test('are made for each command, and one command is enough for a global argument', () => {
    const app = program();
    for (const name of ['push', 'pull']) app.command({ name });
    app.define({ yolo: flag({ dependsOn: ['push force'] }) });
    app.define({ force: flag() }, { command: 'push' });
    expect(proofs(app)).toEqual([]);
    app.define({ deep: flag({ required: true, dependsOn: ['yolo'] }) }, { command: 'pull' });
    expect(proofs(app).map(([subject]) => subject)).toEqual(['[pull]']);
  });
});

test('a contradiction across files is printed with those files', () => {
  const cwd = project({
    'a.js': esm("define({ fast: flag({ dependsOn: ['cache'], subsets: ['raw'] }) });"),
    'main.js': esm(
      "import './a.js';\ndefine({ cache: flag({ conflictsWith: ['raw'] }), raw: flag({ validate() {} }) });\nparse();",
    ),
  });
  expect(argloom(cwd, 'check', 'main.js')).toEqual({
    status: 1,
    stderr: '',
    stdout: expect.stringMatching(
      /^error: no valid command line can set '--fast'\n(?=[\s\S]*a\.js:2:1)(?=[\s\S]*main\.js:3:1)[\s\S]*Validators are opaque.*1 argument/,
    ),
  });
});

describe('the entry', () => {
  const MARK = "process.getBuiltinModule('node:fs').writeFileSync(process.argv[1].replace(/[\\w.-]+$/, 'ran'), '')";
  const LAZY = "command({ name: 'zip', load: () => import('./zip.js') });";
  const files = {
    'zip.js': esm("define({ level: flag() }, { command: 'zip' }); const zip = () => {}; export { zip as run };"),
    'sync.js': esm(
      `define({ a: flag({ actionWhen: 'always', action: () => ${MARK} }) }); setInterval(() => {}, 99); parse(); ${MARK};`,
    ),
    'guarded.cjs': `const a = require('argloom'); a.define({ a: a.flag() }); if (require.main === module) { try { a.parse(); } finally { ${MARK}; } }`,
    'private.js': esm('const own = createRegistry(); own.define({ a: flag() }); await own.run();'),
    'lazy.js': esm(`${LAZY} console.log('noise'); await run(); ${MARK};`),
    'lazy-sync.js': esm(`${LAZY} (async () => { parse(); ${MARK}; })().catch(() => process.exit(9));`),
    'handlers.js': esm(`process.on('exit', () => ${MARK}); define({ a: flag() }); parse();`),
    'lazy-handlers.js': esm(
      `${LAZY} for (const end of ['exit', 'beforeExit']) process.on(end, () => ${MARK}); await run();`,
    ),
    'lazy-finally.js': esm(`${LAZY} try { parse(); } catch { ${MARK}; } finally { ${MARK}; }`),
    'lazy-unawaited.js': esm(`${LAZY} run(); ${MARK};`),
    'lazy-timer.js': esm(`${LAZY} setTimeout(() => { run(); ${MARK}; });`),
    'lazy-immediate.js': esm(`${LAZY} setImmediate(() => { run(); ${MARK}; });`),
    'lazy-tick.cjs': `const { command, run } = require('argloom'); ${LAZY} process.nextTick(() => { run(); ${MARK}; });`,
    'circle.js': esm(`command({ name: 'a', load: () => import('./circle.js') }); run(); ${MARK};`),
    'typed.ts': "import { Flag, run } from 'argloom'; class A { @Flag() static a: boolean = false; } await run();",
    'typed.cts': "import { Flag, parse } from 'argloom'; class A { @Flag() static a: boolean = false; } parse();",
    'throws.js': '\nthrow new RangeError("out\\x1b");',
    'syntax.js': 'let = = 1',
    'spins.js': 'for (;;);',
    'waits.js': 'setInterval(() => {}, 99);',
    'silent.js': '',
    'quits.js': 'console.error("no licence"); process.exit(3);',
    'bad-lazy.js': esm("command({ name: 'a', load: () => import('./throws.js') }); await run();"),
    'unsound.js': esm("define({ a: flag({ dependsOn: ['none'] }) }); try { parse(); } catch { process.exit(7); }"),
  };
  const cwd = project(files, ['tsx']);

  test.each([
    'sync.js',
    'guarded.cjs',
    'private.js',
    'lazy.js',
    'lazy-sync.js',
    'handlers.js',
    'lazy-handlers.js',
    'lazy-finally.js',
    'lazy-unawaited.js',
    'lazy-timer.js',
    'lazy-immediate.js',
    'lazy-tick.cjs',
    'typed.ts',
    'typed.cts',
  ])('%s is stopped at parse', (entry) => {
    expect(argloom(cwd, 'check', entry)).toEqual({
      status: 0,
      stderr: '',
      stdout: expect.stringMatching(/^\S+: 1 argument/),
    });
    expect(existsSync(join(cwd, 'ran'))).toBe(false);
  });

  test.each(['handlers.js', 'lazy-handlers.js', 'lazy-finally.js', 'lazy-unawaited.js'])(
    'writing a launcher runs nothing after the parse of %s',
    (entry) => {
      expect(argloom(cwd, 'launcher', entry, '--out', 'cli.js')).toMatchObject({ status: 0, stderr: '' });
      expect(existsSync(join(cwd, 'ran'))).toBe(false);
    },
  );

  test.each([
    ['circle.js', /ended without loading its lazy commands\n.*import the file that calls it/],
    ['throws.js', /'throws\.js' threw before calling parse\(\): RangeError: out\\u001b\n {2}tip: at throws\.js:2:7\n/],
    ['syntax.js', /threw before calling parse\(\): SyntaxError.*\n {2}tip: at syntax\.js:1/],
    ['spins.js --timeout 0.5s', /timed out after 0\.5s without calling parse/],
    ['waits.js --timeout 0.5s', /timed out/],
    ['silent.js', /ended without calling parse/],
    ['quits.js', /ended with status 3 without calling parse\(\)\n {2}tip: it said: no licence/],
    ['bad-lazy.js', /a lazy command of 'bad-lazy\.js' threw as it loaded: RangeError/],
    ['none.js', /no such file/],
  ])('%s gets a clear error', (line, pattern) => {
    const result = argloom(cwd, 'check', ...line.split(' '));
    expect(result).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(pattern) });
    expect(result.stderr).not.toMatch(/^\s+at /m);
  });

  test('a SchemaError is a finding', () => {
    expect(argloom(cwd, 'check', 'unsound.js')).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/'none'.*\n {4}a in define\(\) \(unsound\.js:2:1\)/),
    });
  });

  test('TypeScript needs tsx', () =>
    expect(argloom(project(files), 'check', 'typed.ts').stderr).toContain('npm install --save-dev tsx'));
});

describe('--sources', () => {
  const declaring = (name, more = '') => esm(`define({ ${name}: flag() }${more});`);
  const cwd = project(
    {
      'src/main.ts': "import type {} from './typed.js'; import './used.js'; import './start.js';",
      'src/start.ts': esm("command({ name: 'zip', load: () => import('./lazy/zip.js') }); run();"),
      'src/used.ts': declaring('used'),
      'src/typed.ts': declaring('typed'),
      'src/lazy/zip.ts': declaring('level', ", { command: 'zip' }"),
      'src/plain.ts': '// define({ a: flag() })',
      'src/a.test.ts': declaring('tested'),
      'src/node_modules/x/index.js': declaring('foreign'),
      'plain/main.js': esm("import './start.js'; import './late.js';"),
      'plain/start.js': esm("command({ name: 'a', load: async () => {} }); run();"),
      'plain/test/start.js': declaring('twin'),
      'plain/late.js': declaring('late'),
    },
    ['tsx'],
  );
  const lost = (entry, sources) => {
    const { status, stdout } = argloom(cwd, 'check', entry, '--sources', sources);
    return [status, ...[...stdout.matchAll(/^error: (\S+) declares/gm)].map(([, file]) => file)];
  };
  const compile = (options) => buildSync({ absWorkingDir: cwd, format: 'esm', platform: 'node', ...options });

  test("names a file that was never imported, and not a lazy command's", () =>
    expect(lost('src/main.ts', 'src')).toEqual([1, 'src/typed.ts']));
  test('names a file that is imported too late', () =>
    expect(lost('plain/main.js', 'plain')).toEqual([1, 'plain/late.js']));

  test('takes no other file of the same name for it, and can be told to ignore it', () => {
    expect(lost('plain/main.js', 'plain/test')).toEqual([1, 'plain/test/start.js']);
    expect(argloom(cwd, 'check', 'plain/main.js', '--sources=plain/test', '--ignore=plain/test').status).toBe(0);
  });

  test('follows a bundle back through its source map', () => {
    compile({
      entryPoints: ['src/main.ts'],
      outfile: 'out/app.js',
      bundle: true,
      packages: 'external',
      sourcemap: true,
    });
    expect(lost('out/app.js', 'src')).toEqual([1, 'src/typed.ts']);
  });

  test('matches compiled files by name', () => {
    compile({ entryPoints: ['src/*.ts', 'src/lazy/zip.ts'], outdir: 'built' });
    expect(lost('built/main.js', 'src')).toEqual([1, 'src/typed.ts']);
  });

  test.each([
    [true, "import { Flag as F } from 'argloom/reflect'; class A { @F() static a }"],
    [true, "import * as cli from 'argloom'; cli.define({})"],
    [true, "const { command } = require('argloom'); command({})"],
    [true, 'const argloom_1 = require("argloom"); __decorate([(0, argloom_1.Option)({})])'],
    [true, "import { Option } from '../registry.js'; class A { @Option() static a }"],
    [true, "import { option } from 'argloom'; import { own } from './own.js'; own.define({ a: option({}) })"],
    [false, "import { Option } from 'nest-commander'; class A { @Option() a }"],
    [false, "import { define } from 'argloom'; /* define({}) */ `define({})`; 'define({})'; x.define({})"],
    [false, "import { option } from 'argloom'; export const shared = option({})"],
    [false, "import { Option } from './maybe.js'; Option(1)"],
  ])('declares is %s of %s', (expected, source) => expect(declaresArguments(source)).toBe(expected));
});
