// biome-ignore-all lint/suspicious/noTemplateCurlyInString: they are references in files
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { flag, integer, json, list, option, path, UsageError } from 'argloom';
import { configFile, envFile, importModule } from 'argloom/config';
import { yaml } from 'argloom/yaml';
import { problemsOf, text, withFields } from '../../core/test/harness';
import { inFolder } from './saved';

const fields = () => ({
  config: text(),
  url: text(),
  port: option({ type: integer(), default: 80 }),
  tags: option({ type: list() }),
  rules: option({ type: json() }),
  dir: option({ type: path() }),
  dry: flag(),
  token: text({ env: 'TOKEN', secret: true }),
});

function appWith(files, options, env = {}, more = {}) {
  inFolder(files);
  const plugins = [envFile(), configFile({ option: 'config', paths: ['a.json', 'b.json'], ...options })];
  return withFields({ ...fields(), ...more }, { plugins, host: { env } });
}

describe('read', () => {
  const read = (file) => JSON.parse(readFileSync(file, 'utf8')).mine;

  test('gives values with their source, and paths from the file', () => {
    const app = appWith({ 'sub/t.json': '{"mine":{"port":1,"dir":"out"},"other":2}' }, { read, relativePaths: 'file' });
    expect(app.read('--config sub/t.json')).toMatchObject({ port: 1, dir: resolve('sub/out') });
    expect(app.sourceOf('port')).toEqual({ kind: 'config', file: 'sub/t.json', key: 'port' });
  });

  test('has its keys checked', () =>
    expect(appWith({ 'a.json': '{"mine":{"prot":1}}' }, { read }).says('')).toBe(
      "error: a.json: unknown key 'prot'\n  tip: did you mean 'port'?",
    ));

  test('may find nothing in a file: a search goes on, and a named file is accepted', () => {
    const app = appWith({ 'a.json': '{}', 'b.json': '{"mine":{"port":2}}' }, { read });
    expect([app.read('').port, app.read('--config a.json').port]).toEqual([2, 80]);
  });

  test('is not called for a missing file, and once in each parse for another', async () => {
    const spy = jest.fn(async () => ({ tool: { port: 3 } }));
    const app = appWith(
      { x: '' },
      { read: spy, paths: ['none', { file: 'x', section: 'other' }, { file: 'x', section: 'tool' }] },
    );
    expect((await app.go('--config none')).stderr).toMatch(/^error: none: no such file/);
    await app.go('');
    await app.go('');
    expect([app.values.port, spy.mock.calls]).toEqual([3, [['x'], ['x']]]);
  });

  test.each([
    [() => Promise.reject(new Error('broken\nat length')), 'error: a.json: broken\n'],
    [() => Promise.reject(new UsageError('old', { tip: 'migrate it' })), 'error: a.json: old\n  tip: migrate it'],
    [() => [1], 'error: a.json: expected keys and values, not an array'],
    [() => JSON.parse('{"token": hunter22}'), 'error: a.json: Unexpected token'],
  ])('that fails gives bad-file (%#)', async (failing, start) => {
    const { stderr, errors } = await appWith({ 'a.json': '' }, { read: failing }).go('');
    expect([errors, stderr.slice(0, start.length), stderr.includes('hunter')]).toEqual([['bad-file'], start, false]);
  });

  test('is refused beside parsers', () => expect(() => configFile({ read, parsers: { yaml } })).toThrow(/'read'/));
});

describe('expand', () => {
  const expanding = (config, env, files = {}) =>
    appWith({ 'a.json': JSON.stringify(config), ...files }, { expand: true, extends: true }, env);

  test('is off by default', () =>
    expect(appWith({ 'a.json': '{"url":"${A}"}' }, {}, { A: 'x' }).read('').url).toBe('${A}'));

  test('gives any type its text, from the environment or else a .env file', () => {
    const config = { url: '${A}/${B}/${level}', port: '${PORT:-8}', dry: '${DRY}', dir: '${NONE:-}' };
    const app = expanding(config, { A: 'a', DRY: 'yes' }, { '.env': 'A=lost\nB=${A}b' });
    expect(app.read('')).toMatchObject({ url: 'a/ab/${level}', port: 8, dry: true, dir: undefined });
  });

  test('cannot change the structure, and replaces nothing in what it brings in', () => {
    const A = '", "port": 1, ${B}';
    const app = expanding({ tags: ['${A}', 'z'], rules: { '${A}': ['${A}', 1] } }, { A, B: 'b' });
    expect(app.read('')).toMatchObject({ port: 80, tags: [A, 'z'], rules: { '${A}': [A, 1] } });
  });

  test('does not mind an unset variable in a value that is overridden', () => {
    const app = expanding({ extends: './base.json', port: 1 }, {}, { 'base.json': '{"port":"${NO}","url":"${NO}"}' });
    expect([app.read('--url=x').port, app.errors('')]).toEqual([1, ['bad-file']]);
  });

  test('keeps out of toArgv a variable that a secret was given too', () => {
    const app = expanding({ token: '${T}', url: 'x/${T}' }, { T: 'hunter22' });
    app.read('');
    expect(() => app.toArgv()).toThrow(/holds a secret/);
    app.read('--url=y');
    expect(app.toArgv()).toEqual(['--url=y']);
  });

  test('works in extends', () =>
    expect(
      expanding({ extends: './${STAGE}.json' }, { STAGE: 'dev' }, { 'dev.json': '{"port":5}' }).read('').port,
    ).toBe(5));

  test('names the file, the line and the key of a variable that is not set', () =>
    expect(
      appWith({ 'a.yaml': '\nurl: ${HOST}' }, { expand: true, paths: ['a.yaml'], parsers: { yaml } }).says(''),
    ).toBe(
      "error: a.yaml:2: the value of 'url' refers to HOST, which is not set\n  tip: set it first, or write ${HOST:-} if it may be empty",
    ));

  test('blames the .env file for its own mistake', () =>
    expect(expanding({ url: '${A}' }, {}, { '.env': '\nA=${NONE}' }).says('')).toMatch(
      /^error: \.env:2: the value of A refers to NONE/,
    ));

  test('keeps a secret that has flowed into a value out of messages and of toArgv', () => {
    expect(expanding({ port: 'x${TOKEN}' }, { TOKEN: 'hunter22' }).says('')).toContain("value '***'");
    const app = expanding({ url: 'db://${TOKEN}' }, { TOKEN: 'hunter22' });
    app.read('');
    expect(() => app.toArgv()).toThrow(/holds a secret/);
  });
});

describe('an option with neither a name nor a variable', () => {
  const only = (spec) => ({ maxDepth: option({ type: integer(), long: false, ...spec }) });

  test('is given by a file alone, and is left out of help and toArgv', () => {
    const app = appWith({ 'a.json': '{"maxDepth": 3}' }, {}, {}, only({}));
    expect([app.read('').maxDepth, app.toArgv()]).toEqual([3, []]);
    app.values.maxDepth = 4;
    expect(() => app.toArgv()).toThrow(/only a config file/);
    expect(app.errors('--max-depth=1')).toEqual(['unknown-option']);
    expect(app.help()).not.toMatch(/depth/i);
  });

  test('that is missing says where to give it', () =>
    expect(appWith({}, {}, {}, only({ required: true })).says('')).toBe(
      "error: 'max-depth' is required\n  tip: give it in a config file",
    ));

  test('is a mistake where no plugin gives values', () =>
    expect(problemsOf(withFields(only({}), { plugins: [envFile()] }))).toEqual([
      expect.stringMatching(/no plugin gives values/),
    ]));
});

test("importModule resolves to the module's exports", async () => {
  inFolder({ 'exports.cjs': 'exports.a = 1;' });
  expect(await importModule('./exports.cjs')).toEqual({ a: 1, default: { a: 1 } });
});
