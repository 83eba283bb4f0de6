import { inspect } from 'node:util';
import { date, flag, introspect, list, option, StageError } from 'argloom';
import { report } from 'argloom/report';
import { invoke, withValues } from 'argloom/testing';
import { program, text, withFields } from './harness';

const pool = (settings) => withFields({ size: option({ default: 4 }), verbose: flag() }, settings);
const isPlain = (target) => Object.values(Object.getOwnPropertyDescriptors(target)).every((one) => 'value' in one);

describe('a read before the first parse', () => {
  test("is a warning under 'warn', with both places, if the parse changes the field", () => {
    const app = pool({ earlyReads: 'warn' });
    expect(app.values.size).toBe(4);
    const { ok, warnings, stderr } = app.check('--size 9');
    expect([ok, warnings, app.values.size]).toEqual([true, ['early-read'], 9]);
    expect(stderr).toMatch(/size in define\(\) \(.*harness\.ts:\d+:\d+\) was read at .*early-reads\.test\.ts:\d+/);
    expect(app.check('--size 9').warnings).toEqual([]);
  });

  test.each(['', '--verbose', '--size 4', '--tags a --since 1970-01-01T00:00:00Z'])('is none on %j', (line) => {
    const app = withFields({
      size: option({ default: 4 }),
      tags: option({ type: list(), default: ['a'] }),
      since: option({ type: date(), default: new Date(0) }),
      verbose: flag(),
    });
    const { size, tags, since } = app.values;
    expect([size, tags, since]).toEqual([4, ['a'], new Date(0)]);
    expect(app.check(line)).toMatchObject({ ok: true, warnings: [] });
  });

  test.each([
    ['a spread', (values) => ({ ...values })],
    ['JSON.stringify', (values) => JSON.stringify(values)],
    ['structuredClone', (values) => structuredClone(values)],
  ])('through %s is placed in the program', (_, read) => {
    const app = pool();
    expect(read(app.values)).toEqual(read({ size: 4, verbose: false }));
    expect(app.check('--size 9').stderr).toMatch(/was read at \S*early-reads\.test\.ts/);
  });

  test.each([
    ['a variable', { envPrefix: 'APP', host: { env: { APP_SIZE: '9' } } }, (_) => {}],
    ['adjust', {}, (app) => app.adjust('size', { default: 9 })],
  ])('is reported where %s changes the field', (_, settings, prepare) => {
    const app = pool(settings);
    void app.values.size;
    prepare(app);
    expect(app.errors('')).toEqual(['early-read']);
  });

  test.each(['--size x', '--help'])('is left to the next line by %j', (line) => {
    const app = pool();
    void app.values.size;
    expect(app.check(line).warnings).toEqual([]);
    expect(app.errors('--size 9')).toEqual(['early-read']);
  });

  test("refuses each such line by default, and none under 'allow'", () => {
    const [strict, lax] = [pool(), pool()];
    void [strict.values.size, lax.values.size];
    lax.configure({ earlyReads: 'allow' });
    expect([strict.errors('--size 9'), strict.errors('--size 8')]).toEqual([['early-read'], ['early-read']]);
    expect(introspect(lax).earlyReads()).toEqual([]);
    expect(lax.check('--size 9')).toMatchObject({ ok: true, stderr: '' });
  });

  test("by a lazy command's module counts", async () => {
    const app = pool();
    app.command({ name: 'go', load: async () => ({ size: app.values.size, run() {} }) });
    expect((await app.go('--size 9 go')).errors).toEqual(['early-read']);
  });

  test('does not show a secret', () => {
    const app = withFields({ token: option({ default: 'old-secret', secret: true }) });
    void app.values.token;
    expect(app.check('--token new-secret').stderr).toMatch(/^error(?!.*-secret)/s);
  });
});

describe('a field declared after the latest parse', () => {
  function late(settings) {
    const app = pool(settings);
    app.check('');
    return { app, values: app.define({ url: text() }) };
  }

  test('warns once, when it is read', () => {
    const { app, values } = late();
    expect(app.io.stderr).toBe('');
    expect([values.url, values.url]).toEqual([undefined, undefined]);
    expect(app.io.stderr.match(/url in define.* was read at .*early-reads.*declared after parse/g)).toHaveLength(1);
    expect(app.diagnostics().map(({ code }) => code)).toEqual(['early-read']);
  });

  test('is silent once the program or another parse has filled it', () => {
    const [assigned, parsed] = [late(), late()];
    assigned.values.url = 'a';
    parsed.app.check('--url b');
    expect([assigned.values.url, parsed.values.url]).toEqual(['a', 'b']);
    expect(assigned.app.io.stderr + parsed.app.io.stderr).toBe('');
  });

  test("throws under 'error', and is silent under 'allow'", () => {
    expect(() => late({ earlyReads: 'error' }).values.url).toThrow(StageError);
    const { app, values } = late({ earlyReads: 'allow' });
    expect([values.url, app.io.stderr]).toEqual([undefined, '']);
  });

  test("is not one that a lazy command's module declares", async () => {
    const app = pool();
    const seen = [];
    async function load() {
      const own = app.define({ level: option({ default: 1 }) }, { command: 'zip' });
      return { run: () => seen.push(own.level) };
    }
    app.command({ name: 'zip', load });
    app.check('--help');
    expect([(await app.go('zip --level 2')).stderr, seen]).toEqual(['', [2]]);
  });
});

describe('a watched object', () => {
  test('prints as a plain one, which reads nothing', () => {
    const app = pool();
    expect(inspect({ values: app.values })).toBe(inspect({ values: { size: 4, verbose: false } }));
    expect(app.check('--size 9').warnings).toEqual([]);
  });

  test('has only plain properties once parsed', () => {
    const app = pool();
    app.check('');
    expect([isPlain(app.values), Reflect.ownKeys(app.values)]).toEqual([true, ['size', 'verbose']]);
  });

  test.each(['seal', 'freeze', 'preventExtensions'])('is still filled after Object.%s', (lock) => {
    const app = pool();
    Object[lock](app.values);
    expect([app.read('--size 9').size, app.read('--size 8').size]).toEqual([9, 8]);
    expect([inspect(app.values), app.io.stderr]).toEqual(['{ size: 8, verbose: false }', '']);
  });
});

describe('these are no early reads:', () => {
  test("argloom's own, for help, the schema, a preview and a report", () => {
    const app = withFields({ size: option({ default: 4 }), token: option({ default: 'abcdef', secret: true }) });
    const inside = introspect(app);
    void [app.help(), app.schema(), inside.preview(['--size']), inside.concealer()('text')];
    expect(inside.earlyReads()).toEqual([]);
    expect(app.check('--size 9 --token other').warnings).toEqual([]);
    expect(report({ registry: app })).toMatch(/size +9/);
  });

  test('those inside withValues, though one after it is', async () => {
    const app = pool();
    expect(await withValues(app.values, { size: 1 }, async () => app.values.size)).toBe(1);
    expect(introspect(app).earlyReads()).toEqual([]);
    expect(app.values.size).toBe(4);
    expect(app.errors('--size 9')).toEqual(['early-read']);
  });

  test("invoke's, and those of callbacks and of a plugin's parsed hook", async () => {
    const seen = [];
    const note = () => void seen.push(values.size);
    const app = program({ plugins: [{ parsed: note }] });
    const values = app.define({ size: option({ default: 4, validate: note, action: note }) });
    expect((await invoke(['--size=9'], { registry: app })).stderr).toBe('');
    expect([values.size, (await invoke(['--size=8'], { registry: app })).stderr]).toEqual([4, '']);
    expect(seen).toEqual([9, 9, 9, 8, 8, 8]);
  });
});
