import { createRegistry } from 'argloom';
import { configFile, envFile, secretFiles } from 'argloom/config';
import { invoke } from 'argloom/testing';
import { text, withFields } from '../../core/test/harness';
import { inFolder, SAVINGS } from './saved';

function withFiles(files, options, { fields = {}, env = {} } = {}) {
  inFolder({ '.git': '', ...files });
  const plugins = [envFile({ option: 'env-file', ...options }), secretFiles(), configFile({ paths: ['app.json'] })];
  const all = { envFile: text({ multiple: true, negatable: true }), a: text(), b: text(), ...fields };
  return withFields(all, { envPrefix: 'APP', plugins, host: { env } });
}

const FILES = { one: 'APP_A=1', two: 'APP_A=2\nAPP_B=2', '.env': 'APP_B=default' };
const paths = ['one', 'none', 'two'];

test.each(SAVINGS)('all of paths that exist are read, earlier ones winning, when saved %s', (_, save) => {
  const app = withFiles({ one: save(FILES.one), two: save(FILES.two) }, { paths });
  expect(app.read('')).toMatchObject({ a: '1', b: '2' });
  expect(app.sourceOf('b')).toMatchObject({ kind: 'env', variable: 'APP_B', file: 'two' });
});

test('the files that the option names replace them, later ones winning', () => {
  const app = withFiles(FILES, {});
  expect(app.read('').b).toBe('default');
  expect(app.read('--env-file one')).toMatchObject({ a: '1', b: undefined });
  expect(app.read('--env-file one --env-file two').a).toBe('2');
  expect(app.read('--no-env-file').b).toBeUndefined();
});

test("a named file must exist, unlike the option's default", () => {
  expect(withFiles({}, {}, { env: { APP_ENV_FILE: 'none' } }).says('')).toBe(
    'error: none: no such file (from APP_ENV_FILE)',
  );
  expect(withFiles({ 'venv/x': '' }, {}).says('--env-file venv')).toContain('this is a directory');
  const fields = { envFile: text({ multiple: true, default: ['two', 'none', 'one'] }) };
  expect(withFiles(FILES, {}, { fields }).read('')).toMatchObject({ a: '1', b: '2' });
});

test("an entry in: 'parents' finds the nearest file, and passes a virtualenv by", () => {
  const app = withFiles({ '.env': 'APP_A=1', 'x/.env/bin': '' }, { paths: [{ file: '.env', in: 'parents' }] });
  process.chdir('x');
  expect([app.says(''), app.values.a]).toEqual(['', '1']);
});

test.each([
  ['.env', 'APP_ENV_FILE=one'],
  ['app.json', '{"env-file": "one"}'],
])('in %s the option comes too late, and parse refuses the line', (file, content) => {
  const app = withFiles({ one: 'APP_A=1', [file]: content }, {});
  expect(app.says('')).toContain(`error: ${file}: '--env-file' is given too late to have 'one' read`);
  expect([app.parse([]), app.io.exitCode]).toEqual([false, 2]);
  expect([app.says('--env-file one'), app.values.a]).toEqual(['', '1']);
});

test('a file may name one that was read anyway', () =>
  expect(withFiles({ '.env': 'APP_ENV_FILE=./.env\nAPP_A=1' }, {}).read('').a).toBe('1'));

test('invoke reads only the files that the line or its variables name, unless it is told to find them', async () => {
  inFolder(FILES);
  const registry = createRegistry();
  const values = registry.define({ envFile: text({ default: 'one' }), a: text(), b: text() });
  registry.configure({ envPrefix: 'APP', plugins: [envFile({ option: 'env-file' })] });
  registry.command({ name: '', run: () => void seen.push([values.a, values.b]) });
  const seen = [];
  await invoke([], { registry });
  await invoke([], { registry, findFiles: true });
  await invoke(['--env-file', 'two'], { registry });
  await invoke([], { registry, env: { APP_ENV_FILE: 'one' } });
  expect(seen).toEqual([
    [undefined, undefined],
    ['1', 'default'],
    ['2', '2'],
    ['1', undefined],
  ]);
});

test("the higher file wins, whichever of an argument's variables it uses", () => {
  const fields = {
    a: text({ env: ['FIRST', 'SECOND'] }),
    b: text({ env: 'FIRST_TOO' }),
    token: text({ secret: true }),
  };
  const files = { one: 'SECOND=1\nAPP_TOKEN_FILE=token', two: 'FIRST=2\nAPP_TOKEN=2', token: '1' };
  expect(withFiles(files, { paths }, { fields }).read('')).toMatchObject({ a: '1', token: '1' });
});

describe('an argument with several variables', () => {
  const fields = { token: text({ long: 'apiToken', secret: true, formerly: ['key'] }) };
  const saved = { t: 'mine', u: 'other' };

  test.each(['APP_APITOKEN', 'APP_API_TOKEN', 'appApiToken'])(
    'is given by %s in a .env file, without a word',
    (name) => {
      const app = withFiles({ '.env': `${name}=mine` }, {}, { fields });
      expect([app.says(''), app.values.token]).toEqual(['', 'mine']);
    },
  );

  test.each(['APP_APITOKEN_FILE', 'APP_API_TOKEN_FILE'])('has the file that %s names, in either layer', (name) => {
    for (const more of [
      [saved, {}, { fields, env: { [name]: 't' } }],
      [{ ...saved, '.env': `${name}=t` }, {}, { fields }],
    ]) {
      const app = withFiles(...more);
      expect([app.says(''), app.values.token]).toEqual(['', 'mine']);
    }
  });

  test('a former name has one too, with a warning', () => {
    const app = withFiles(saved, {}, { fields, env: { APP_KEY_FILE: 't' } });
    expect([app.check('').warnings, app.values.token]).toEqual([['deprecated'], 'mine']);
  });

  test("today's name wins, as a value or as a file", () => {
    for (const env of [
      { APP_API_TOKEN: 'mine', APP_KEY_FILE: 'u' },
      { APP_API_TOKEN_FILE: 't', APP_KEY: 'other' },
    ])
      expect(withFiles(saved, {}, { fields, env }).read('').token).toBe('mine');
  });

  test('two spellings that differ are refused', () => {
    const app = withFiles(saved, {}, { fields, env: { APP_APITOKEN_FILE: 't', APP_API_TOKEN: 'other' } });
    expect(app.says('')).toContain(
      "error: the variable APP_API_TOKEN gives '--apiToken' another value than APP_APITOKEN_FILE does",
    );
  });

  test("in a .env file, each spelling's exact name is that variable's own", () => {
    const app = withFiles({ '.env': 'APP_API_TOKEN=other\nAPP_APITOKEN=mine' }, {}, { fields });
    expect(app.check('').stderr).toMatch(/^error: the variable APP_API_TOKEN .* another value than APP_APITOKEN/);
  });
});
