import { symlinkSync } from 'node:fs';
import { resolve } from 'node:path';
import { list, option, pairs, path, SchemaError } from 'argloom';
import { argFiles, configFile } from 'argloom/config';
import { text, withFields } from '../../core/test/harness';
import { inFolder } from './saved';

function withFiles(files, type, env = {}) {
  inFolder(files);
  const fields = {
    config: option({ type }),
    name: text(),
    out: option({ type: path({ dash: true, home: true }) }),
    input: option({ type: path({ kind: 'file' }) }),
    each: option({ type: path(), multiple: true }),
    all: option({ type: list(path()) }),
    named: option({ type: pairs(list(path())) }),
  };
  const plugins = [configFile({ option: 'config', relativePaths: 'file' }), argFiles()];
  return withFields(fields, { envPrefix: 'APP', plugins, host: { env: { HOME: resolve('home'), ...env } } });
}

describe('the home directory', () => {
  const files = { 'home/a.json': '{"name": "kim"}' };

  test.each([{ home: true }, { home: true, kind: 'file' }])('path(%j) finds a config file in it', (options) => {
    expect(withFiles(files, path(options)).read('--config=~/a.json')).toMatchObject({
      name: 'kim',
      config: resolve('home/a.json'),
    });
    expect(withFiles(files, path(options), { APP_CONFIG: '~/a.json' }).read('').name).toBe('kim');
  });

  test('only a whole leading ~ stands for it', () => {
    const app = withFiles({}, String);
    expect(['~', '~kim/a', 'a/~'].map((out) => app.read(['--out', out]).out)).toEqual([
      resolve('home'),
      '~kim/a',
      'a/~',
    ]);
    expect(app.schema().arguments.find(({ id }) => id === 'out').type.home).toBe(true);
  });

  test.each(['--config=~/a.json', '--input=~/a.json', '@~/a.json'])('without `home`, %s gets a tip', (line) =>
    expect(withFiles(files, path()).says(line)).toContain("tip: '~' is not expanded here"),
  );
});

test.each(['--config', '--input'])('%s says what is wrong with a path that leads nowhere', (name) => {
  const app = withFiles({}, String);
  symlinkSync('loop', 'loop');
  expect(app.says([name, 'loop'])).toContain('its symbolic links form a cycle');
  expect(app.says([name, 'a'.repeat(5000)])).toContain('the name is too long');
});

test.each(['linux', 'win32'])('advice about a quote that a backslash has kept is only for Windows: %s', (value) => {
  const app = withFiles({}, String);
  const { platform } = process;
  Object.defineProperty(process, 'platform', { value });
  try {
    expect(app.says(['--config', 'C:\\dir" -v']).includes('tip: on Windows, "dir\\" keeps')).toBe(value === 'win32');
  } finally {
    Object.defineProperty(process, 'platform', { value: platform });
  }
});

test('a config file that the type refuses is one error', () =>
  expect(withFiles({ 'dir/x': '' }, path({ kind: 'file' })).errors('--config dir')).toEqual(['bad-value']));

describe("relativePaths: 'file'", () => {
  const read = (data, line = '') =>
    withFiles({ 'etc/a.json': JSON.stringify(data), 'etc/in': '' }, String).read(`--config etc/a.json ${line}`);

  test('every path of the file starts from its directory', () => {
    const values = read({ name: 'n', input: 'in', each: ['../a', '-'], all: 'b,c/', named: { k: 'd,e' } });
    expect(values).toMatchObject({
      name: 'n',
      input: resolve('etc/in'),
      each: [resolve('a'), resolve('etc/-')],
      all: [resolve('etc/b'), `${resolve('etc/c')}/`],
      named: new Map([['k', [resolve('etc/d'), resolve('etc/e')]]]),
    });
    expect(read({ all: ['a,b'], named: ['k=v'] })).toMatchObject({
      all: [resolve('etc/a,b')],
      named: new Map([['k', [resolve('etc/v')]]]),
    });
  });

  test("a dash, a home path, an absolute path and the line's paths do not", () => {
    expect(read({ out: '-', all: ['/a'] }, '--each b')).toMatchObject({ out: '-', all: ['/a'], each: ['b'] });
    expect(read({ out: '~/a' }).out).toBe(resolve('home/a'));
  });

  test('another word is a SchemaError', () => expect(() => configFile({ relativePaths: true })).toThrow(SchemaError));
});
