// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the references of .env files
import { integer, list, option, pairs, url } from 'argloom';
import { envFile } from 'argloom/config';
import { explainOption } from 'argloom/report';
import { text, withFields } from '../../core/test/harness';
import { inFolder } from './saved';

function withFiles(files, { env = {}, plugins = [envFile({ paths: ['.env.local', '.env'] })] } = {}) {
  inFolder(typeof files === 'string' ? { '.env': files } : files);
  const fields = {
    url: text({ env: 'URL' }),
    pass: text({ env: 'PASS', secret: true }),
    port: option({ type: integer(), env: 'PORT' }),
  };
  return withFields(fields, { plugins, host: { env } });
}

const ENV = { REAL: 'real', BLANK: '', RAW: '${REAL}\\n' };

test.each([
  ['A=1\nURL=${A}/${A}', '1/1'],
  ['APP_NAME=Shop\nURL="${APP_NAME}"', 'Shop'],
  ["A=1\nURL='${A}'", '${A}'],
  ['A=1\nURL=$A', '$A'],
  ['REAL=file\nURL=${REAL}', 'real'],
  ['BLANK=file\nURL=${BLANK}', 'file'],
  ['URL=a${BLANK}b', 'ab'],
  ['A=\nURL="${A}"', undefined],
  ['A=1\nB=${A}2\nA=x\nC="${B}3"\nURL=${C}${A}', '123x'],
  ['A=1\nA=${A}2\nURL=${A}', '12'],
  ['A=\'${B}\'\nURL="${A} ${RAW}"', '${B} ${REAL}\\n'],
  ['URL=${URL:-a b}', 'a b'],
  ['URL=${BLANK:-${NONE:-${REAL}}}!', 'real!'],
  ['URL=${REAL:-${NONE}}', 'real'],
  ['URL=${REAL:-{"a":1}} ${NONE:-{"a":1}}', 'real {"a":1}'],
  ['URL=${level} ${toString} ${env:X} ${1} ${} ${OPEN', '${level} ${toString} ${env:X} ${1} ${} ${OPEN'],
  ['host=h\nURL=${host}${port:-:80}', 'h:80'],
  ['URL=C:\\data\\${REAL}', 'C:\\data\\real'],
  ['OTHER=${NONE}\nURL=a', 'a'],
])('%j gives %j', (content, url) => expect(withFiles(content, { env: ENV }).read('').url).toBe(url));

test.each([
  ['URL=${NONE}', ':1: the value of URL refers to NONE, which is not set'],
  ['URL=${PATH}', ':1: the value of URL refers to PATH, which is not set'],
  ['URL=${A}\nA=1', ':1: the value of URL refers to A, which is not set'],
  ['\nA=${NONE}\nURL=${A}\nPORT=${A}', ':2: the value of A refers to NONE, which is not set'],
  ['A=x#y\nURL=${A}', ":1: the value of A holds a '#'"],
  ...['${A-x}', '${A:?x}', '\\${A}', '$${A}', '${A:-{}'].map((value) => [
    `A=1\nURL=${value}`,
    ':2: the value of URL refers to A in a way that tools disagree on',
  ]),
])('%j is a bad file', (content, cause) =>
  expect(withFiles(content).check('')).toMatchObject({
    errors: ['bad-file'],
    stderr: expect.stringContaining(`error: .env${cause}`),
  }),
);

test('a name that is not set is no mistake in a value that the program does not use', () => {
  const content = 'URL=${NONE}';
  expect(withFiles(content).read('--url a').url).toBe('a');
  expect(withFiles(content, { env: { URL: 'b' } }).read('').url).toBe('b');
  expect(withFiles({ '.env': content, '.env.local': 'URL=c' }).read('').url).toBe('c');
  const app = withFiles('TARGET=${NONE}');
  for (const name of ['build', 'deploy']) app.command({ name, run() {} });
  app.define({ target: text({ env: 'TARGET' }) }, { command: 'deploy' });
  expect([app.errors('build'), app.errors('deploy')]).toEqual([[], ['bad-file']]);
});

test('expand: false keeps every reference', () =>
  expect(withFiles('A=1\nURL=${A}${B}', { plugins: [envFile({ expand: false })] }).read('').url).toBe('${A}${B}'));

describe('among several files', () => {
  test.each([
    ['URL=${A}', 'A=low', 'low'],
    ['A=high', 'A=low\nURL=${A}', 'high'],
    ['A=${A}2\nURL=${A}', 'A=0\nA=${A}1', '012'],
  ])('%j above %j gives %j', (high, low, url) =>
    expect(withFiles({ '.env.local': high, '.env': low }).read('').url).toBe(url),
  );

  test("a higher plugin's file counts too", () => {
    const plugins = [envFile('high'), envFile()];
    const app = withFiles({ high: 'PASS=high', '.env': 'PASS=low\nURL=${PASS}' }, { plugins });
    expect(app.read('')).toMatchObject({ pass: 'high', url: 'high' });
  });

  test('a mistake is placed in its own file, and a cycle is one', () => {
    expect(withFiles({ '.env.local': 'URL=${A}', '.env': '\nA=${B}' }).says('')).toContain('error: .env:2: ');
    expect(withFiles({ '.env.local': 'URL=${A}', '.env': 'A=${URL}' }).says('')).toContain('URL depends on itself');
  });
});

test('a long chain has its value', () =>
  expect(withFiles(`A=x\n${'A=${A}\n'.repeat(20_000)}URL=\${A}`).read('').url).toBe('x'));

test('a value that grows beyond the limit of a file is refused, if it is used', () => {
  const doubling = `A=x\n${'A=${A}${A}\n'.repeat(200)}`;
  expect(withFiles(`${doubling}URL=\${A}`).errors('')).toEqual(['limit']);
  expect(withFiles(`${doubling}URL=a`).errors('')).toEqual([]);
  expect(withFiles(`URL=${'${A:-'.repeat(20_000)}${'}'.repeat(20_000)}`).errors('')).toEqual(['limit']);
});

test.each([
  ['PASS=hunter2\nVIA=me:${PASS}\nPORT=${VIA}@db', {}],
  ['PORT=me:${PASS}@db', { PASS: 'hunter2' }],
])('a secret stays masked in the value that it flows into: %j', (content, env) => {
  const app = withFiles(content, { env, plugins: [envFile(), explainOption()] });
  expect(app.says('--pass other')).toContain("invalid value '***'");
  const { stdout, stderr } = app.check('--pass other --explain');
  expect(stdout + stderr).not.toContain('hunter2');
});

test.each([
  [url(), 'Hunter@Two/22x', 'https://u:${PASS}@h/d', /two/i],
  [pairs(), 'hunt,er=22', 'a=${PASS}', /hunt/],
  [list(integer()), 'hunt,er22', '${PASS}', /hunt/],
])('a secret stays masked when a type takes it apart: %#', (type, pass, value, part) => {
  inFolder({ '.env': `PASS=${pass}\nK=${value}` });
  const fields = { pass: text({ env: 'PASS', secret: true }), k: option({ type, env: 'K' }) };
  const { stdout, stderr } = withFields(fields, { plugins: [envFile(), explainOption()] }).check('--explain');
  expect(stdout).toContain('***');
  expect(stdout + stderr).not.toMatch(part);
});

test('the tip for a value with a reference keeps that working', () =>
  expect(withFiles('A=1\nURL=${A}/a#b').says('')).toContain('double quotes'));
