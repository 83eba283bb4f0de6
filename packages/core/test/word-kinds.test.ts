import { join } from 'node:path';
import { choice, flag, integer, option, positional } from 'argloom';
import { argFiles, configFile } from 'argloom/config';
import { folderWith } from '../../../test/project';
import { operands, problemsOf, program, text, withFields } from './harness';

const fileWith = (name, content) => join(folderWith({ [name]: content }), name);
const configured = (table) => ({ plugins: [configFile({ paths: [fileWith('app.json', JSON.stringify(table))] })] });
const variables = (env) => ({ envPrefix: 'APP', host: { env } });

describe('the words after --', () => {
  const log = (settings) =>
    withFields({ name: text(), revs: operands(), paths: operands({ takes: 'after-dashes' }) }, settings);

  test.each([
    ['a b', { revs: ['a', 'b'], paths: [] }],
    ['a --', { revs: ['a'], paths: [] }],
    ['a -- b -- --name --help', { revs: ['a'], paths: ['b', '--', '--name', '--help'] }],
    ['--name -- a -- b', { name: '--', revs: ['a'], paths: ['b'] }],
  ])('go to one positional, and the others get what came before: %s', (line, values) => {
    const app = log();
    expect(app.read(line)).toEqual(values);
    expect(app.read(app.toArgv())).toEqual(values);
  });

  test('never fill another positional, and are never taken from before the --', () => {
    const args = operands({ takes: 'after-dashes' });
    const app = withFields({ args, script: positional({ type: String, required: true }) });
    expect([app.errors('-- a'), app.errors('a b')]).toEqual([['missing-required'], ['extra-operand']]);
    expect(app.help()).toMatch(/Usage: .*<script>.*-- .*args/i);
  });

  test('are not read as argument files', () => {
    const file = fileWith('words', 'a -- b');
    expect(log({ plugins: [argFiles()] }).read([`@${file}`, '@c'])).toEqual({ revs: ['a'], paths: ['b', '@c'] });
  });
});

describe('a remainder', () => {
  const docker = (settings) =>
    withFields(
      { env: text({ short: 'e' }), image: positional({ type: String }), cmd: operands({ takes: 'remainder' }) },
      settings,
    );

  test.each([
    ['-e A box', { env: 'A', image: 'box', cmd: [] }],
    ['box -- sh', { image: 'box', cmd: ['--', 'sh'] }],
    ['box --help @file —e -e=x', { image: 'box', cmd: ['--help', '@file', '—e', '-e=x'] }],
    ['-- -box -- -e', { image: '-box', cmd: ['--', '-e'] }],
  ])('takes every later word untouched: %s', (line, values) => {
    const app = docker({ plugins: [argFiles()], nearMisses: 'error' });
    expect(app.read(line)).toEqual(values);
    expect(app.read(app.toArgv())).toEqual(values);
  });

  test('starts at the first operand when no positional comes before it', () => {
    const app = withFields({ all: flag(), cmd: operands({ takes: 'remainder' }) });
    expect(app.read('--all ls --all')).toEqual({ all: true, cmd: ['ls', '--all'] });
    expect(app.read('-- --all')).toEqual({ all: false, cmd: ['--all'] });
    expect(app.read(app.toArgv())).toEqual({ all: false, cmd: ['--all'] });
    expect(app.errors('--nope ls')).toEqual(['unknown-option']);
  });

  test('may begin inside an argument file', () => {
    const file = fileWith('words', '-e A box sh @inner');
    expect(docker({ plugins: [argFiles()] }).read([`@${file}`, '@outer']).cmd).toEqual(['sh', '@inner', '@outer']);
  });
});

describe('a variadic option', () => {
  const many = (variadic, more, settings) =>
    withFields(
      { at: text({ short: 'a', multiple: true, variadic, ...more }), all: flag({ short: 'l' }), files: operands() },
      settings,
    );

  test.each([
    [true, '--at a b --all c --at d', ['a', 'b', 'd'], ['c']],
    [true, '-la a b - -1', ['a', 'b', '-', '-1'], []],
    [true, '-aa b', ['a'], ['b']],
    [true, '--at=a b', ['a'], ['b']],
    [true, '--at a -- b', ['a'], ['b']],
    [true, '--at -- b', ['--', 'b'], []],
    [{ max: 2 }, '--at a b c --at d e f', ['a', 'b', 'd', 'e'], ['c', 'f']],
    [{ min: 2 }, '--at a b c', ['a', 'b', 'c'], []],
    [{ min: 0 }, '--at --all c', [], ['c']],
  ])('with %j reads %s', (variadic, line, at, files) => {
    const app = many(variadic);
    expect(app.read(line)).toMatchObject({ at, files });
    expect(app.read(app.toArgv())).toMatchObject({ at, files });
  });

  test.each(['--at', '--at a', '--at a --all', '--at a -- b', '--at=a b', '--at a b --at c'])(
    'that needs two values has too few in %s',
    (line) => expect(many({ min: 2 }).errors(line)).toEqual(['missing-value']),
  );

  test('stops at an unknown option, and at help', () => {
    expect(many(true).errors('--at a --nope')).toEqual(['unknown-option']);
    expect(many(true).check('--at a --help').stdout).toContain('--at <AT> [<AT>...]');
  });

  test('takes words from an argument file', () => {
    const file = fileWith('words', 'b c');
    expect(many(true, {}, { plugins: [argFiles()] }).read(['--at', 'a', `@${file}`, 'd']).at).toEqual([...'abcd']);
  });

  test('has an occurrence for each value, and passes each to its subsets', () => {
    const app = many(true, { subsets: ['copy'] });
    const more = app.define({ copy: text({ multiple: true }) });
    app.read('--at a b');
    expect(more.copy).toEqual(['a', 'b']);
    expect(app.occurrences().map((one) => one.text)).toEqual(expect.arrayContaining(['a', 'b']));
  });

  test('is written back in groups of its size, whatever the values look like', () => {
    const app = many({ min: 2, max: 2 }, {}, configured({ at: ['a', 'b', 'c', 'd'] }));
    app.read('x');
    expect(many({ min: 2, max: 2 }).read(app.toArgv())).toMatchObject({ at: [...'abcd'], files: ['x'] });
  });

  test('is written back with a value that looks like an option first, or not at all', () => {
    const app = many({ min: 2 }, {}, { plugins: [argFiles()] });
    expect(app.read('--at a b --at -x c --at @y d') && app.read(app.toArgv()).at).toEqual([
      'a',
      'b',
      '-x',
      'c',
      '@y',
      'd',
    ]);
    app.values.at = ['a', '@y'];
    expect(() => app.toArgv()).toThrow("no command line can give '--at'");
  });

  test('hides each of its secret values', () => {
    const app = many(true, { secret: true, type: integer() });
    expect(app.check('--at 1 hunter22 swordfish').stderr).not.toMatch(/hunter22|swordfish/);
  });

  test('that has no value to give is still set, and replaces a default', () => {
    const app = many({ min: 0 }, { default: ['x'] });
    expect([app.read('--at').at, app.isSet('at'), app.read(app.toArgv()).at]).toEqual([[], true, []]);
  });
});

describe('a negatable option', () => {
  const lint = (more, settings) => withFields({ config: text({ negatable: true, ...more }), fix: flag() }, settings);

  test.each([
    ['--no-config', false, false],
    ['--config a --no-config', false, false],
    ['--no-config --config a', 'a', true],
    ['--config a --no-config --config b', 'b', true],
    ['--no-config --no-config', false, false],
    ['--config=false', 'false', true],
  ])('reads %s', (line, config, isSet) => {
    const app = lint({ default: 'x' });
    expect([app.read(line).config, app.isSet('config'), app.sourceOf('config').kind]).toEqual([config, isSet, 'argv']);
    expect(app.read(app.toArgv()).config).toBe(config);
  });

  test('that collects starts afresh after a negation', () => {
    const app = lint({ multiple: true, default: ['x'] });
    expect(app.read('--config a --no-config').config).toBe(false);
    expect(app.read('--config a --no-config --config b').config).toEqual(['b']);
  });

  test('takes no value when negated, and still refuses a repeat', () => {
    expect(lint().errors('--no-config=a')).toEqual(['unwanted-value']);
    expect(lint().check('--config a --config b').ok).toBe(false);
    expect(lint().help()).toContain('--no-config');
  });

  test('is turned off by false in a lower layer, and overrides one', () => {
    expect(lint({}, variables({ APP_CONFIG: 'false' })).read('').config).toBe(false);
    expect(lint({ type: integer() }, configured({ config: false })).read('').config).toBe(false);
    expect(lint({ multiple: true }, configured({ config: false })).read('').config).toBe(false);
    expect(lint({}, variables({ APP_CONFIG: 'a' })).read('--no-config').config).toBe(false);
  });

  test('when negated triggers no relation, subset or validator, and meets no requirement', () => {
    const validate = jest.fn();
    expect(lint({ dependsOn: ['fix'], validate }).read('--no-config').fix).toBe(false);
    expect(lint({ subsets: ['fix'] }).read('--config a --no-config').fix).toBe(false);
    expect(lint({ required: true }).errors('--no-config')).toEqual(['missing-required']);
    expect(validate).not.toHaveBeenCalled();
  });

  test('is turned off by a subset, but a text that its parent passes on is a value', () => {
    const app = lint({ type: String, default: 'x' });
    app.define({ bare: flag({ subsets: [{ arg: 'config', value: 'false' }] }), all: text({ subsets: ['config'] }) });
    expect([app.read('--bare').config, app.read('--all=false').config]).toEqual([false, 'false']);
  });
});

describe('an implicit value of true', () => {
  const inspect = (more, settings) =>
    withFields({ port: option({ type: integer(), implicitValue: true, ...more }) }, settings);

  test.each([
    [{}, '--port', true],
    [{}, '--port=1', 1],
    [{ type: String }, '--port=true', 'true'],
    [{ type: choice(['a']) }, '--port', true],
    [{ multiple: true }, '--port --port=2 --port', [true, 2, true]],
    [{ negatable: true }, '--no-port --port', true],
  ])('with %j reads %s', (more, line, port) => {
    const app = inspect(more);
    expect(app.read(line)).toEqual({ port });
    expect(app.read(app.toArgv())).toEqual({ port });
  });

  test('is true in a lower layer or a subset', () => {
    expect(inspect({}, variables({ APP_PORT: 'true' })).read('').port).toBe(true);
    expect(inspect({}, configured({ port: true })).read('').port).toBe(true);
    const app = inspect();
    app.define({ debug: flag({ subsets: [{ arg: 'port', value: 'true' }] }) });
    expect(app.read('--debug').port).toBe(true);
    expect(app.errors('--port=true')).toEqual(['bad-value']);
  });

  test("leaves a variable's true to a boolean type, whose callback gets the text", () => {
    const onParse = jest.fn();
    inspect({ type: Boolean, onParse }, variables({ APP_PORT: 'true' })).read('');
    expect(onParse).toHaveBeenCalledWith(true, 'true');
  });

  test('is written back when the program sets it', () => {
    const app = inspect({ negatable: true });
    const spelled = (port) => app.read('') && Object.assign(app.values, { port }) && app.toArgv();
    expect([spelled(true), spelled(false)]).toEqual([['--port'], ['--no-port']]);
  });
});

describe('a flag whose default is null', () => {
  const color = (settings) => withFields({ color: flag({ default: null }) }, settings);

  test.each([
    ['', null],
    ['--color', true],
    ['--color --no-color', false],
  ])('has three states: %s', (line, value) => {
    const app = color();
    expect([app.read(line).color, app.isSet('color')]).toEqual([value, value === true]);
    expect(app.read(app.toArgv()).color).toBe(value);
  });

  test('is turned off by a lower layer, and help shows no default', () => {
    const app = color(variables({ APP_COLOR: '0' }));
    expect([app.read('').color, app.toArgv()]).toEqual([false, ['--no-color']]);
    expect(color(configured({ color: null })).read('').color).toBe(null);
    expect(color().help()).toMatch(/--color, --no-color$/m);
  });
});

describe('an argument that shadows', () => {
  function git(settings) {
    const app = program(settings);
    const top = app.define({ dir: text({ short: 'C' }), verbose: flag({ short: 'v' }) });
    const own = app.define(
      { copy: flag({ short: 'C', shadows: true }), verbose: option({ type: integer(), shadows: true }) },
      { command: 'log' },
    );
    for (const name of ['log', 'push']) app.command({ name, run() {} });
    return { ...app, top, own };
  }

  test("has its names after the command's, and leaves the ancestor its others", () => {
    const app = git();
    const expected = [true, { dir: 'd', verbose: true }, { copy: true, verbose: 2 }];
    expect([app.check('-C d --verbose log -C --verbose 2').ok, app.top, app.own]).toEqual(expected);
    expect([app.check(app.toArgv()).ok, app.top, app.own]).toEqual(expected);
    expect([app.check('log -v --dir d').ok, app.top]).toEqual([true, expected[1]]);
    expect([app.check('push -C d --verbose').ok, app.top]).toEqual([true, expected[1]]);
  });

  test("is the only one to show those names in its command's help", () => {
    expect(
      git()
        .help('log')
        .match(/-C\b|--verbose\b/g),
    ).toHaveLength(2);
  });

  test('is what a bare id means to the queries once its command is chosen', () => {
    const app = git();
    app.check('log --verbose 1');
    expect([app.isSet('log verbose'), app.isSet('verbose')]).toEqual([true, true]);
  });

  test('may be abbreviated', () => {
    const app = git({ abbreviations: true });
    expect([app.check('--verb log --verb 2').ok, app.top.verbose, app.own.verbose]).toEqual([true, true, 2]);
  });

  test("shares the ancestor's variable, unless it names its own", () => {
    const app = git(variables({ APP_VERBOSE: '1', LEVEL: '3' }));
    expect([app.check('log').ok, app.top.verbose, app.own.verbose]).toEqual([true, true, 1]);
    const more = app.define({ dir: text({ shadows: true, env: 'LEVEL' }) }, { command: 'log' });
    expect([app.check('log').ok, app.top.dir, more.dir]).toEqual([true, undefined, '3']);
  });

  test('has a key of its own in a config file', () => {
    const app = git(configured({ verbose: true, log: { verbose: 3 } }));
    expect([app.check('log').stderr, app.top.verbose, app.own.verbose]).toEqual(['', true, 3]);
  });
});

test('rest() has a -- before what came after one, if an unknown option was kept', () => {
  const app = withFields({ first: positional({ type: String }) }, { unknownOptions: 'keep', extraOperands: 'keep' });
  const rest = (line) => app.read(line) && app.rest();
  expect(rest('--x -- a -b -- c')).toEqual(['--x', '--', '-b', '--', 'c']);
  expect([rest('a b -- -c'), rest('--x -- a'), rest('--x --')]).toEqual([['b', '-c'], ['--x'], ['--x']]);
});

test.each([
  ['takes on one operand', { a: positional({ type: String, takes: 'remainder' }) }],
  ['takes on an option', { a: text({ multiple: true, takes: 'remainder' }) }],
  ['an unknown takes', { a: operands({ takes: 'all' }) }],
  ['two that take after --', { a: operands({ takes: 'after-dashes' }), b: operands({ takes: 'after-dashes' }) }],
  ['a positional after a remainder', { a: operands({ takes: 'remainder' }), b: positional({ type: String }) }],
  ['a list before a remainder', { a: operands(), b: operands({ takes: 'remainder' }) }],
  ['variadic without multiple', { a: text({ variadic: true }) }],
  ['a variadic positional', { a: operands({ variadic: true }) }],
  ...[{ min: 2, max: 1 }, { max: 0 }, { min: -1 }, { min: 1.5 }, { mn: 1 }].map((variadic) => [
    JSON.stringify(variadic),
    { a: text({ multiple: true, variadic }) },
  ]),
  ['a negatable positional', { a: positional({ type: String, negatable: true }) }],
  ['a negation that is taken', { aa: text({ negatable: true }), noAa: flag() }],
  ['a counter of three states', { a: flag({ count: true, default: null }) }],
])('%s is a schema error', (_, fields) => {
  expect(problemsOf(withFields(fields))).not.toEqual([]);
});
