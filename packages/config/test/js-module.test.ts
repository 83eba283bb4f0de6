// jest has no `import()`, so these files are required. modules.slow.test.ts has the ES modules.
import { writeFileSync } from 'node:fs';
import { date, integer, json, list, option, pairs, StageError } from 'argloom';
import { jsModule } from 'argloom/config';
import { text } from '../../core/test/harness';
import { configured } from './configured';

const fields = {
  id: option({ type: BigInt }),
  mode: option({ type: integer({ radix: 8 }) }),
  since: option({ type: date() }),
  tags: option({ type: list() }),
  labels: option({ type: pairs() }),
  data: option({ type: json() }),
  token: text({ secret: true }),
};
const withSource = (source, files) =>
  configured(
    { 'app.cjs': source, ...files },
    { paths: ['app.cjs'], parsers: { cjs: jsModule }, extends: true },
    { fields },
  );
const exporting = (value, files) => withSource(`module.exports = ${value};`, files);

async function valuesOf(app) {
  expect((await app.go('')).stderr).toBe('');
  return app.values;
}

test('values are taken as they are, with no guess at their spelling', async () => {
  const app = exporting(String.raw`{ a: "C:\temp", b: 1.10, c: undefined, port: 40 + 2, color: false, id: 2n ** 64n,
    mode: 0o644, since: new Date(0), tags: ['a,b', 1], labels: Object.assign(Object.create(null), { 1.10: 'true' }) }`);
  expect(await valuesOf(app)).toMatchObject({
    a: 'C:\temp',
    b: '1.1',
    c: undefined,
    port: 42,
    color: false,
    id: 2n ** 64n,
  });
  expect(app.values).toMatchObject({ mode: 0o644, since: new Date(0), tags: ['a,b', '1'] });
  expect([...app.values.labels]).toEqual([['1.1', 'true']]);
});

test('the export is awaited, and may come from a compiled ES module', async () => {
  expect((await valuesOf(exporting('Promise.resolve({ a: 1 })'))).a).toBe('1');
  expect((await valuesOf(exporting('{ __esModule: true, default: { a: 2 } }'))).a).toBe('2');
});

test('it may extend, and be extended by, another format', async () => {
  const files = { 'b.json': { extends: './c.cjs', color: true }, 'c.cjs': 'exports.a = 1' };
  const app = exporting("{ extends: './b.json', color: undefined }", files);
  expect(await valuesOf(app)).toMatchObject({ a: '1', color: true });
});

test.each([
  ['() => ({})', 'must be a plain object, not a function'],
  ['[]', 'must be a plain object, not an array'],
  ['null', 'must be a plain object, not null'],
  ['new Map()', 'must be a plain object, not an instance of Map'],
  ['{ __esModule: true, a: 1 }', 'app.cjs: has no default export'],
  ["Promise.reject(new Error('no vault'))", 'app.cjs:1: no vault'],
  ["{\n\nget a() { throw new Error('no a') } }", 'app.cjs:3: no a'],
  ["require('./absent')", 'app.cjs:1: Cannot find module'],
])('the export %j is a mistake in the file', async (value, said) => {
  expect(await exporting(value).go('')).toMatchObject({ errors: ['bad-file'], stderr: expect.stringContaining(said) });
});

const NOT_DATA = [
  '() => 1',
  '/x/',
  'new (class Rule {})()',
  'new Map()',
  'NaN',
  'Symbol()',
  'new Date(NaN)',
  '[undefined]',
];

test.each(NOT_DATA)('%s is refused, except by json()', async (value) => {
  expect((await exporting(`{ tags: ${value} }`).go('')).errors).toEqual(['bad-value']);
  const app = withSource(`module.exports = { data: process.held = ${value} };`);
  expect((await valuesOf(app)).data).toEqual(process.held);
  delete process.held;
});

test('json() takes a Date and a bigint as they are', async () => {
  expect((await valuesOf(exporting('{ data: [new Date(0), 1n] }'))).data).toEqual([new Date(0), 1n]);
});

test('an object that holds itself is refused, except by json()', async () => {
  const circular = (key) => withSource(`const self = {}; self.self = self; exports.${key} = self;`);
  expect((await circular('labels').go('')).errors).toEqual(['bad-value']);
  const { data } = await valuesOf(circular('data'));
  expect(data.self).toBe(data);
});

test('a change to what json() got does not reach the next parse', async () => {
  const app = exporting('{ data: { counts: [1], match: /x/ } }');
  (await valuesOf(app)).data.counts.push(2);
  expect((await valuesOf(app)).data.counts).toEqual([1]);
});

test('a file that has changed since it was imported is refused, with a tip to restart', async () => {
  const app = exporting('{ a: 1 }');
  await valuesOf(app);
  writeFileSync('app.cjs', 'module.exports = { a: 1 };');
  await valuesOf(app);
  writeFileSync('app.cjs', 'module.exports = { a: 2 };');
  expect((await app.go('')).stderr).toContain('app.cjs: has changed since it was imported\n  tip: restart');
});

test.each([
  ['near.cjs', 'module.exports = { a: 2 };'],
  ['lib/far.json', '{ "a": 2 }'],
])('so is a change in %s, which it imports', async (file, text) => {
  const app = exporting("require('./near.cjs')", {
    'near.cjs': "require('./app.cjs'); module.exports = require('./lib/far');",
    'lib/far.json': '{ "a": 1 }',
  });
  await valuesOf(app);
  expect((await valuesOf(app)).a).toBe('1');
  writeFileSync(file, text);
  expect((await app.go('')).stderr).toMatch(
    /app\.cjs: imports .*(near\.cjs|far\.json), which has changed since\n {2}tip: restart/,
  );
});

test.each([
  ['is only a value', ''],
  ['is only in a comment', "// require('./log.txt')\n/** @type {import('./log.txt')} */"],
])('a path that %s is not watched', async (_, head) => {
  const app = withSource(`${head}\nexports.a = './log.txt';`, { 'log.txt': '' });
  await valuesOf(app);
  writeFileSync('log.txt', 'started');
  expect((await valuesOf(app)).a).toBe('./log.txt');
});

const READERS = {
  'a.txt': 'old',
  'plain.cjs': "module.exports = 'old';",
  'reads.cjs': "module.exports = require('fs').readFileSync('a.txt', 'utf8');",
  'node_modules/preset/index.js': "module.exports = 'old';",
};

test.each([
  ["require('node:fs').readFileSync('a.txt', 'utf8')", "it imports 'node:fs'"],
  ["require('./reads.cjs')", "reads.cjs imports 'fs'"],
  ["require('preset')", "it imports 'preset'"],
  ["require('./node_modules/preset')", "it imports './node_modules/preset'"],
  ["require('./plain' + '.cjs')", 'it imports a computed name'],
  ["[...require(['./plain.cjs'][0])].join('')", 'it imports a computed name'],
  ["'old' || fetch(url)", 'it uses fetch'],
])('each later parse warns once that %s is not run again', async (value, cause) => {
  const app = exporting(`{ a: ${value} }`, READERS);
  expect((await valuesOf(app)).a).toBe('old');
  for (const line of ['', '--config app.cjs --config ./app.cjs']) {
    const { stderr } = await app.go(line);
    expect(stderr).toMatch(/^warning: app\.cjs may be out of date: .*\n {2}tip: restart.*\n$/);
    expect([stderr, app.values.a]).toEqual([expect.stringContaining(`${cause}, and is not run again`), 'old']);
  }
});

test.each([
  "require('node:path').basename('/old')",
  "Buffer.from('old').toString()",
  "require('./fetch.json').a",
  "process.env.NO_SUCH_VARIABLE ?? require( './plain.cjs' )",
])('%s gets no such warning', async (value) => {
  const app = exporting(`{ a: ${value} }`, { ...READERS, 'fetch.json': { a: 'old', b: 'fetch(require(x))' } });
  await valuesOf(app);
  expect((await valuesOf(app)).a).toBe('old');
});

test.each([
  ['local.js', 'exports.a = 2;'],
  ['local.json', '{ "a": 2 }'],
  ['local/index.js', 'exports.a = 2;'],
])('a later parse notices that the optional %s has been created', async (file, text) => {
  const app = withSource("try { module.exports = require('./local'); } catch {}", { 'local/.keep': '' });
  await valuesOf(app);
  writeFileSync(file, text);
  expect((await app.go('')).stderr).toMatch(/^error: app\.cjs: imports .*local.*, which has changed since/);
});

test('a later parse warns if the code may have read a variable that has changed', async () => {
  const app = exporting('{ a: process.env.STAGE_OF_TEST }');
  await valuesOf(app);
  process.env.STAGE_OF_TEST = 'live';
  const { stderr } = await app.go('').finally(() => delete process.env.STAGE_OF_TEST);
  expect(stderr).toContain('app.cjs may be out of date: it ran with other variables');
});

test('a later parse warns of an extended package that has more files', async () => {
  const app = exporting("{ extends: 'preset/index.cjs' }", {
    'node_modules/preset/index.cjs': "module.exports = require('./more.js');",
    'node_modules/preset/more.js': "exports.a = 'old';",
  });
  await valuesOf(app);
  expect((await app.go('')).stderr).toContain("index.cjs may be out of date: it imports './more.js'");
});

test('the first parse has no warning for a module that two of its files share', async () => {
  const more = "exports.b = require('./reads.cjs');";
  const app = exporting("{ extends: './more.cjs', a: require('./reads.cjs') }", { ...READERS, 'more.cjs': more });
  expect(await valuesOf(app)).toMatchObject({ a: 'old', b: 'old' });
});

test('a file that the runtime would misread is refused', async () => {
  const says = async (bytes) => (await withSource(bytes).go('')).stderr;
  expect(await says(Buffer.from('\nexports.a = "Zo\xeb"', 'latin1'))).toContain('app.cjs:2: not valid UTF-8');
  expect(await says(Buffer.from('\ufeffexports.a = 1', 'utf16le'))).toContain('tip: save the file as UTF-8');
});

test('parse() cannot wait for it', () => expect(() => exporting('{}').check('')).toThrow(StageError));

test('in a program with secrets, a message does not quote the file', async () => {
  const { stderr } = await withSource(`throw new Error("bad 'hunter2'")`).go('');
  expect(stderr).toContain("app.cjs:1: bad '***'");
});

test("nor does it hide a missing module's name", async () => {
  expect((await exporting("require('./bsae')").go('')).stderr).toContain("Cannot find module './bsae'");
});
