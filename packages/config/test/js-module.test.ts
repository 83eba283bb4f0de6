// jest has no `import()`, so these files are required. modules.slow.test.ts has the ES modules.
import { writeFileSync } from 'node:fs';
import { date, integer, json, list, option, pairs, StageError } from 'argloom';
import { jsModule } from 'argloom/config';
import { invoke } from 'argloom/testing';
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
const withSource = (source, files, cjs = jsModule) =>
  configured({ 'app.cjs': source, ...files }, { paths: ['app.cjs'], parsers: { cjs }, extends: true }, { fields });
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
  const app = withSource('exports.data = { counts: [1], match: /x/ };', {}, jsModule.once);
  (await valuesOf(app)).data.counts.push(2);
  expect((await valuesOf(app)).data.counts).toEqual([1]);
});

describe('a later parse', () => {
  const counting = 'globalThis.runs = (globalThis.runs ?? 0) + 1; exports.a = globalThis.runs;';
  afterEach(() => delete globalThis.runs);

  test('that would reuse the values is a StageError, which names the cure', async () => {
    const app = exporting('{ a: 1 }');
    await valuesOf(app);
    const later = app.go('');
    await expect(later).rejects.toThrow(StageError);
    await expect(later).rejects.toThrow(/^app\.cjs ran for an earlier parse.*jsModule\.once/);
  });

  test('refuses a file whose bytes have changed, with a tip to restart', async () => {
    const app = exporting('{ a: 1 }');
    await valuesOf(app);
    writeFileSync('app.cjs', 'module.exports = { a: 2 };');
    expect((await app.go('')).stderr).toContain('app.cjs: has changed since it was imported\n  tip: restart');
  });

  test('keeps the first values under jsModule.once, whatever has changed', async () => {
    const app = withSource(counting, {}, jsModule.once);
    await valuesOf(app);
    writeFileSync('app.cjs', 'exports.a = 9;');
    expect((await valuesOf(app)).a).toBe('1');
  });

  test('keeps them for a hand-over, but not for a command that reloads its own line', async () => {
    const app = withSource(counting);
    const seen = [];
    app.command({ name: 'show', run: () => void seen.push(app.values.a) });
    app.command({ name: 'alias', run: () => app.run(['show']) });
    expect([(await app.go('alias')).stderr, seen]).toEqual(['', ['1']]);
    const other = withSource(counting);
    other.command({ name: 'watch', run: () => other.run(['watch']) });
    await expect(other.go('watch')).rejects.toThrow(StageError);
  });

  test('keeps them under invoke', async () => {
    const registry = withSource(counting);
    registry.command({ name: '', run: () => console.log(registry.values.a) });
    const invoked = () => invoke(['--config', 'app.cjs'], { registry });
    expect([(await invoked()).stdout, (await invoked()).stdout]).toEqual(['1\n', '1\n']);
  });

  test('is not one more round of the same parse', async () => {
    const app = exporting("{ plugin: 'more', a: 1 }");
    app.define({ plugin: text({ load: () => app.define({ added: text() }) }) });
    expect((await valuesOf(app)).a).toBe('1');
  });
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
