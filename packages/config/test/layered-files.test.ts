import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { flag, option, path, SchemaError } from 'argloom';
import { text } from '../../core/test/harness';
import { configured } from './configured';
import { SAVINGS } from './saved';

const merging = (files, more) =>
  configured(files, { paths: ['high.json', 'none.json', 'low.json'], merge: true }, more);
const extending = (files, more, options) => configured(files, { paths: ['app.json'], extends: true, ...options }, more);

describe.each([
  ['merge', (high, low, more) => merging({ 'high.json': high, 'low.json': low }, more)],
  [
    'extends',
    (high, low, more) => extending({ 'app.json': { extends: './low.json', ...high }, 'low.json': low }, more),
  ],
])('a file reached by %s is a layer of its own', (_, layered) => {
  test('which gives what the higher one lacks', () => {
    const app = layered({ a: 1, b: null }, { a: 2, b: 2 });
    expect(app.read('')).toMatchObject({ a: '1', b: '2' });
    expect(app.sourceOf('b')).toEqual({ kind: 'config', file: 'low.json', key: 'b', line: 1 });
  });

  test('whose conflicting value is dropped', () => {
    expect(layered({ socket: 's' }, { port: 1 }).read('')).toMatchObject({ socket: 's', port: undefined });
  });

  test("whose value loses to a higher file's subset", () => {
    const fields = { all: flag({ subsets: [{ arg: 'a', value: 'all' }] }) };
    expect(layered({ all: true }, { a: 2 }, { fields }).read('').a).toBe('all');
  });

  test("whose flag a higher file's third state replaces", () => {
    expect(layered({}, { color: true }).read('').color).toBe(true);
    expect(layered({ color: null }, { color: true }).read('').color).toBeNull();
    expect(layered({ color: true }, { color: null }).read('').color).toBe(true);
  });

  test('whose arrays do not add up, and whose overridden values are not converted', () => {
    const app = layered({ a: [1], port: 1 }, { a: [2], port: 'x' }, { fields: { a: text({ multiple: true }) } });
    expect(app.read('')).toMatchObject({ a: ['1'], port: 1 });
  });
});

describe('merge', () => {
  test("reads only the nearest of the entries in: 'parents' that stand together", () => {
    const files = { 'x/two.json': { a: 1 }, 'one.json': { b: 2 }, 'home/.config/c.json': { a: 3, c: 3 } };
    const paths = [
      { file: 'one.json', in: 'parents' },
      { file: 'two.json', in: 'parents' },
      { file: 'c.json', in: 'user' },
    ];
    expect(configured(files, { paths, merge: true }, { cwd: 'x' }).read('')).toMatchObject({
      a: '1',
      b: undefined,
      c: '3',
    });
  });

  test('the files that the option names replace them all, and stay one layer', () => {
    const app = merging({ 'high.json': { a: 1 }, 'p.json': { port: 1 }, 's.json': { socket: 's' } });
    expect(app.read('--config p.json')).toMatchObject({ a: undefined, port: 1 });
    expect(app.errors('--config p.json --config s.json')).toEqual(['conflict']);
  });

  test("the option's default stands before the entries", () => {
    const fields = { config: text({ default: 'd.json' }) };
    expect(merging({ 'd.json': { a: 1 }, 'high.json': { a: 2, b: 2 } }, { fields }).read('')).toMatchObject({
      a: '1',
      b: '2',
    });
  });

  test('a file that two entries find has its mistakes reported once', () => {
    const paths = [{ file: 'c.json', in: 'parents' }, '~/c.json'];
    const app = configured({ 'home/c.json': { nothing: 1 } }, { paths, merge: true }, { cwd: 'home/x' });
    expect(app.errors('')).toEqual(['unknown-key']);
  });
});

describe('extends', () => {
  test('is an unknown key unless it is asked for', () => {
    expect(extending({ 'app.json': { extends: './b.json' } }, {}, { extends: false }).errors('')).toEqual([
      'unknown-key',
    ]);
  });

  test("later beats earlier, with all that it extends, and the file's own keys beat all", () => {
    const app = extending({
      'app.json': { extends: ['./one.json', './sub/two.yaml'], a: 'own' },
      'one.json': { a: 1, b: 1, c: 1, port: 1 },
      'sub/two.yaml': 'extends: [./three.toml]\na: 2\nb: 2',
      'sub/three.toml': 'b = 3\nc = 3',
    });
    expect(app.read('')).toMatchObject({ a: 'own', b: '2', c: '3', port: 1 });
    expect(app.sourceOf('c')).toEqual({ kind: 'config', file: join('sub', 'three.toml'), key: 'c' });
  });

  test.each(SAVINGS)('reads a file saved %s', (_, save) => {
    const app = extending({ 'app.json': save('{"extends":\n"./b.yaml"}\n'), 'b.yaml': save('a: Zoë\nb: 1\n') });
    expect(app.read('').a).toBe('Zoë');
  });

  test('a file that is reached twice is no cycle, and has its mistakes reported once', () => {
    const diamond = (base) =>
      extending({
        'app.json': { extends: ['./left.json', './right.json'] },
        'left.json': { extends: './base.json', a: 'left', b: 'left' },
        'right.json': { extends: './base.json' },
        'base.json': base,
      });
    expect(diamond({ a: 'base' }).read('')).toMatchObject({ a: 'base', b: 'left' });
    expect(diamond({ nothing: 1 }).errors('')).toEqual(['unknown-key']);
  });

  test('what several named files extend lies beneath them all', () => {
    const files = {
      '1.json': { extends: './1x.json', a: 1 },
      '1x.json': { b: 1, c: 1 },
      '2.json': { extends: './2x.json' },
      '2x.json': { a: 2, b: 2 },
    };
    expect(extending(files).read('--config 1.json --config 2.json')).toMatchObject({ a: '1', b: '2', c: '1' });
  });

  test('under merge, what a file extends beats the next entry', () => {
    const files = { 'app.json': { extends: './b.json' }, 'b.json': { a: 1 }, 'low.json': { a: 2, b: 2 } };
    expect(extending(files, {}, { paths: ['app.json', 'low.json'], merge: true }).read('')).toMatchObject({
      a: '1',
      b: '2',
    });
  });

  test('a path may start with a dot or at home, or be absolute', () => {
    const app = extending(
      {
        'app.json': { extends: ['.b.json', '~/c.json', join(__dirname, '../package.json')] },
        '.b.json': { a: 1 },
        'home/c.json': { b: 2 },
      },
      { fields: { name: text(), private: flag() } },
    );
    expect(app.read('')).toMatchObject({ a: '1', b: '2', name: '@argloom/config' });
  });

  test('relative paths start from the file that holds the key', () => {
    const files = { 'app.json': { extends: './sub/b.json' }, 'sub/b.json': { a: 'out' } };
    const app = extending(files, { fields: { a: option({ type: path() }) } }, { relativePaths: 'file' });
    expect(app.read('').a).toBe(join(app.root, 'sub/out'));
  });

  test("from a linked folder, '..' leads where it does in a shell", () => {
    const app = extending({
      'real/sub/c.json': { extends: '../b.json' },
      'real/b.json': { a: 'real' },
      'b.json': { a: 'other' },
    });
    symlinkSync(join(app.root, 'real/sub'), 'link', 'junction');
    expect(app.read('--config link/c.json').a).toBe('real');
  });

  test('it stands inside a section, and what it names is read whole', () => {
    const files = {
      'package.json': { extends: './no.json', app: { extends: './sub/package.json' } },
      'sub/package.json': { a: 1 },
    };
    expect(extending(files, {}, { paths: [{ file: 'package.json', section: 'app' }] }).read('').a).toBe('1');
  });

  describe("a package's file", () => {
    const packages = {
      'node_modules/plain/package.json': { main: 'main.json' },
      'node_modules/plain/main.json': { a: 'main' },
      'node_modules/plain/strict.yaml': 'a: strict',
      'node_modules/@org/mapped/package.json': {
        exports: { '.': { import: './lib/base.json' }, './*': './lib/*.json' },
      },
      'node_modules/@org/mapped/lib/base.json': { a: 'base' },
      'node_modules/@org/mapped/lib/more.json': { extends: 'plain' },
      'node_modules/@org/mapped/node_modules/plain/package.json': { exports: './inner.json' },
      'node_modules/@org/mapped/node_modules/plain/inner.json': { a: 'inner' },
      'node_modules/closed/package.json': { exports: { './a': './a.json' } },
      'node_modules/closed/b.json': {},
    };
    const naming = (name) =>
      extending({ ...packages, 'x/app.json': { extends: name }, 'x/near.json': {} }, { cwd: 'x' });

    test.each([
      ['plain', 'main'],
      ['plain/strict.yaml', 'strict'],
      ['@org/mapped', 'base'],
      ['@org/mapped/more', 'inner'],
    ])('%s is resolved from the folder of the file that names it', (name, a) =>
      expect(naming(name).read('').a).toBe(a),
    );

    test.each([
      ['absent', "app.json:1: cannot extend 'absent': no package 'absent' is installed in "],
      ['near.json', "tip: for the file, write './near.json'"],
      ['plain/none.json', "the package 'plain' has no './none.json'"],
      ['closed/b.json', "the package 'closed' exports no './b.json'"],
      ['closed', "the package 'closed' exports no main file"],
      ['fs', "no package 'fs'"],
    ])('%s is refused with the cause', (name, said) => {
      const app = naming(name);
      expect([app.errors(''), app.says('')]).toEqual([['bad-file'], expect.stringContaining(said)]);
    });
  });

  test('a mistake names its own file, and the line that led there', () => {
    const says = (files) => extending({ 'app.json': '{\n"extends": "./b.json"}', ...files }).says('');
    expect(says({})).toBe('error: b.json: no such file (from app.json:2)');
    expect(says({ 'b.json': '\n\n{a}' })).toMatch(/^error: b.json:3: not valid JSON.* \(from app.json:2\)$/);
    expect(says({ 'b.json': { port: 'x' } })).toContain("(from key 'port' in b.json:1)");
  });

  test.each([[1], [''], [{}], [[['./b.json']]], [[null]]])('%j is no name of a file', (value) => {
    expect(extending({ 'app.json': { extends: value } }).says('')).toContain("app.json:1: the key 'extends' must hold");
  });

  test('null and an empty array name nothing', () => {
    for (const value of [null, []]) expect(extending({ 'app.json': { extends: value, a: 1 } }).read('').a).toBe('1');
  });

  test('a cycle is refused, however its paths are spelled', () => {
    const app = extending({ 'app.json': { extends: './b.json' }, 'b.json': { extends: './link/app.json' } });
    symlinkSync(app.root, 'link', 'junction');
    expect(app.says('')).toBe(
      `error: b.json:1: a cycle of config files: app.json -> b.json -> ${join('link', 'app.json')}`,
    );
    expect(app.errors('--config app.json --config b.json')).toEqual(['bad-file']);
  });

  test('files may lie 16 deep, and number 1,000', () => {
    const numbered = (count, content) =>
      Object.fromEntries(Array.from({ length: count }, (_, at) => [`${at}.json`, content(at)]));
    const deep = (count) =>
      extending({
        'app.json': { extends: './0.json' },
        ...numbered(count, (at) => (at + 1 < count ? { extends: `./${at + 1}.json` } : {})),
      });
    expect([deep(16).errors(''), deep(17).errors('')]).toEqual([[], ['limit']]);
    const wide = (count) => {
      const files = numbered(count, () => ({}));
      return extending({ 'app.json': { extends: Object.keys(files).map((name) => `./${name}`) }, ...files });
    };
    expect([wide(1000).errors(''), wide(1001).errors(''), wide(1005).errors('')]).toEqual([[], ['limit'], ['limit']]);
  });

  test("an argument or a command of that name is the programmer's mistake, even where no file is found", () => {
    for (const fields of [{ extends: text() }, { base: text({ aliases: ['extends'] }) }])
      expect(() => extending({}, { fields }).check('')).toThrow(SchemaError);
    const app = extending({});
    app.command({ name: 'extends', run() {} });
    expect(() => app.check('extends')).toThrow(SchemaError);
  });
});
