import * as base from '@argloom/base';
import { choice, flag, json, option, path } from 'argloom';
import { argFiles, configFile, envFile, importModule, jsModule, secretFiles } from 'argloom/config';
import { explainOption } from 'argloom/report';
import { yaml } from 'argloom/yaml';
import { operands, text, withFields } from '../../core/test/harness';
import { inFolder } from './saved';

const TABLES = Object.entries(base).flatMap(([name, table]) => (name.endsWith('_ENGLISH') ? [table] : []));
const IDS = TABLES.flatMap((table) => Object.keys(table));

/** Each text is its id and its parameters, so English that was passed as a parameter shows as well. */
const MARKING = Object.fromEntries(
  IDS.map((id) => [id, (parameters) => `«${id}»${Object.values(parameters).flat().join('|')}|`]),
);

function appWith(files, { env = {}, fields = {}, ...settings }: Record<string, object> = {}) {
  inFolder({ '.git': '', ...files });
  const parsers = { yaml, cjs: jsModule };
  const paths = ['a.json', 'a.yaml', 'a.cjs', { file: 'b.json', section: 's' }, { file: 'c', in: 'parents' }];
  const config = configFile({ option: 'config', paths, parsers, extends: true } as never);
  const all = {
    config: text(),
    user: text({ formerly: ['login'] }),
    dbHost: text({ env: 'DB_HOST' }),
    token: text({ secret: true }),
    mode: option({ type: choice(['fast', 'slow']) }),
    dir: option({ type: path() }),
    rules: option({ type: json() }),
    dry: flag(),
    use: text({ load: importModule }),
    ...fields,
  };
  const plugins = [argFiles(), envFile(), secretFiles(), config, explainOption()];
  return withFields(all, { envPrefix: 'APP', plugins, host: { env }, ...settings });
}

const firstOf = async (files, line = '', settings = {}) => {
  const app = appWith(files, settings);
  await app.go(line);
  return app.diagnostics()[0];
};

test('no id is in two tables', () => expect(IDS.filter((id, at) => IDS.indexOf(id) !== at)).toEqual([]));

test.each<[string, object, string?, object?]>([
  ['fileMissing', {}, '--config=x'],
  ['fileIsDirectory', { 'x/y': '' }, '--config=x'],
  ['fileNotText', { 'a.json': Buffer.from([0xeb]) }],
  ['fileWithNul', { 'a.json': '\0' }],
  ['ignoredDirectory', { 'c/x': '' }],
  ['jsonMarkExpected', { 'a.json': '{"user" 1}' }],
  ['formatsReadTip', { 'x.ini': 'x' }, '--config=x.ini'],
  ['noBreakSpace', { 'a.json': '{\u00a0"user": 1}' }],
  ['keyTwice', { 'a.json': '{"user": 1, "user": 2}' }],
  ['singleBackslashes', { 'a.json': '{"user": "C:\\temp"}' }],
  ['configTooDeep', { 'a.json': '['.repeat(40) }],
  ['foundArray', { 'b.json': '{"s": []}' }],
  ['noSection', { 'b.json': '{}' }, '--config=b.json'],
  ['extendsCycle', { 'a.json': '{"extends": "./a.json"}' }],
  ['packageMissing', { 'a.json': '{"extends": "x"}' }],
  ['unknownKey', { 'a.json': '{"usr": 1}' }],
  ['keyDeprecated', { 'a.json': '{"login": "x"}' }],
  ['keyTwiceAs', { 'a.json': '{"dbHost": "x", "db-host": "y"}' }],
  ['keyNamesConfig', { 'a.json': '{"config": "x"}' }],
  ['keyNeedsTable', { 'a.json': '{"db": 1}' }],
  ['foundTable', { 'a.json': '{"user": {}}' }],
  ['booleanForText', { 'a.json': '{"user": true}' }],
  ['pathWithControl', { 'a.json': '{"dir": "x\\ny"}' }],
  ['numberLosesPrefix', { 'a.yaml': 'rules: 007' }],
  ['yamlNoAnchor', { 'a.yaml': 'user: *x' }],
  ['yamlSecondDocument', { 'a.yaml': 'user: x\n---\nuser: y' }],
  ['unknownTag', { 'a.yaml': 'user: !x y' }],
  ['foundFunction', { 'a.cjs': 'module.exports = { user() {} }' }],
  ['defaultExportNotObject', { 'a.cjs': 'module.exports = 1' }],
  ['moduleThrowsNoError', { 'a.cjs': 'throw {}' }],
  ['moduleFromCwdTip', {}, '--use=./x'],
  ['packageHides', { 'node_modules/x/package.json': '{"exports": {}}' }, '--use=x'],
  ['envNotAssignment', { '.env': 'APP_USER x' }],
  ['envTwice', { '.env': 'APP_USER=x\nAPP_USER=y' }],
  ['envHoldsHash', { '.env': 'APP_USER=x#y' }],
  ['envOpenQuote', { '.env': 'APP_USER="x' }],
  ['envLineNotRead', { '.env': 'DBHOST=x' }],
  ['referenceUnsetTip', { '.env': `APP_USER=\${X}` }],
  ['argFileMissing', {}, '@x'],
  ['argFilesCycle', { x: '@x' }, '@x'],
  ['argFileApostropheTip', { x: "x'y" }, '@x'],
  ['secretFileEmpty', { x: '' }, '', { APP_TOKEN_FILE: 'x' }],
  ['secretFileMissingTip', {}, '', { APP_TOKEN_FILE: 'hunter2' }],
  ['secretGivenTwice', {}, '', { APP_TOKEN_FILE: 'x', APP_TOKEN: 'y' }],
])('under another catalogue, %s comes with no word of English', async (...[id, files, line = '', env = {}]) => {
  const { stderr } = await appWith(files, { messages: MARKING, env }).go(line);
  expect(stderr).toContain(`«${id}»`);
  // What remains are names, and the user's own texts: none has a blank between two words.
  const rest = stderr.replaceAll(base.printable(process.cwd()), '').replace(/«\w+»|'[^'\s]*'|\S*\/\S*/g, '|');
  expect(rest).not.toMatch(/[a-z]+ [a-z]+/i);
});

test('--explain tells what became of each file in the language of the program', async () => {
  const { stdout } = await appWith({ 'b.json': '{"s": {}}', '.env/x': '' }, { messages: MARKING }).go('--explain');
  expect(stdout).toMatch(/\.env +«fileStateIgnored»«ignoredDirectory»/);
  expect(stdout).toMatch(/a\.json +«fileStateNotFound»/);
  expect(stdout).toMatch(/b\.json +«fileStateSectionRead»'s'/);
});

describe('a diagnostic about a file', () => {
  test.each<[object, string, object]>([
    [{ 'a.json': '{\n"user" 1}' }, '', { kind: 'config', file: 'a.json', key: '', line: 2 }],
    [{ 'b.json': '{"s": {\n"usr": 1}}' }, '', { kind: 'config', file: 'b.json', key: 's.usr', line: 2 }],
    [{ 'a.yaml': 'db:\n  host: []' }, '', { kind: 'config', file: 'a.yaml', key: 'db.host', line: 2 }],
    [{ 'a.json': '{"extends": 1}' }, '', { kind: 'config', file: 'a.json', key: 'extends', line: 1 }],
    [{ '.env': '\nAPP_USER=x#y' }, '', { kind: 'env', variable: 'APP_USER', file: '.env', line: 2 }],
    [{ '.env': `X=\${Y}\nAPP_USER=\${X}` }, '', { kind: 'env', variable: 'X', file: '.env', line: 1 }],
    [{ '.env': 'APP_TOKEN_FILE=x', x: '' }, '', { kind: 'env', variable: 'APP_TOKEN', file: 'x' }],
    [{ x: '\n"y' }, '--dry @x', { kind: 'argv', index: 1, file: 'x', line: 2 }],
  ])('has its source: %j', async (files, line, source) => expect((await firstOf(files, line))?.source).toEqual(source));

  test('has what its tip offers', async () => {
    expect(await firstOf({ 'a.json': '{"usser": 1}' })).toMatchObject({ suggestions: ['user'] });
    expect(await firstOf({ '.env': 'DBHOST=x' })).toMatchObject({
      tip: 'did you mean DB_HOST?',
      suggestions: ['DB_HOST'],
    });
  });

  test.each(['"fsat"', '[]'])('has the choices where %s is none of them', async (value) =>
    expect(await firstOf({ 'a.json': `{"mode": ${value}}` })).toMatchObject({ choices: ['fast', 'slow'] }),
  );

  test.each([{ 'a.yaml': 'token hunter2: 1' }, { '.env': 'APP_TOKEN_FILE=hunter2' }])(
    'holds no misplaced secret in any field: %j',
    async (files) => expect(JSON.stringify(await firstOf(files))).toMatch(/^(?!.*hunter2).*"source"/),
  );

  test("keeps argloom's own words where a secret spells one", async () =>
    expect(await firstOf({ 'a.json': '{"usr": 1}' }, '--token=unknown')).toMatchObject({
      message: "a.json:1: unknown key 'usr'",
    }));
});

describe('a tip is given only where it holds', () => {
  test("'--' helps only a program that takes operands", async () => {
    expect((await firstOf({}, '@x'))?.tip).toBeUndefined();
    expect((await firstOf({}, '@x', { fields: { names: operands() } }))?.tip).toContain("goes after '--'");
  });

  test('single quotes cannot hold an apostrophe', async () => {
    expect((await firstOf({ '.env': "APP_USER='o'hara'" }))?.tip).toContain('double quotes');
    expect(await firstOf({ '.env': `APP_USER="o'hara"` })).toBeUndefined();
  });

  test("installing again does not mend the project's own package.json", async () => {
    expect((await firstOf({ 'package.json': '{' }, '--use=x'))?.tip).toBeUndefined();
    expect((await firstOf({ 'node_modules/x/package.json': '{' }, '--use=x'))?.tip).toBe('install the package again');
  });
});
