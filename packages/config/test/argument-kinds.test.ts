import { flag, integer, option, path } from 'argloom';
import { configFile, envFile } from 'argloom/config';
import { yaml } from 'argloom/yaml';
import { text, withFields } from '../../core/test/harness';
import { inFolder } from './saved';

function withFile(content, fields, file = 'app.json') {
  inFolder({ [file]: typeof content === 'string' ? content : JSON.stringify(content), false: '{' });
  const plugins = [configFile({ option: 'config', paths: [file], parsers: { yaml }, relativePaths: 'file' })];
  return withFields({ config: text({ negatable: true }), ...fields }, { plugins });
}

test("the top level holds a global argument's key, and a section that of the one that shadows it", () => {
  const app = withFile({ level: 'top', a: { level: 2 } }, { level: text() });
  app.command({ name: 'a' });
  const own = app.define({ level: option({ type: integer(), shadows: true }) }, { command: 'a' });
  expect([app.read('a').level, own.level]).toEqual(['top', 2]);
});

test("an argument of several commands is given in each one's section", () => {
  const app = withFile({ a: { url: 'one' }, b: { url: 'two' } }, {});
  for (const name of ['a', 'b', 'c']) app.command({ name });
  const db = app.define({ url: text() }, { command: ['a', 'b'] });
  expect(['a', 'b', 'c'].map((name) => app.check(name).ok && db.url)).toEqual(['one', 'two', undefined]);
});

test('the option that names the file cannot compute its default', () => {
  const app = withFile({}, { config: text({ defaultFrom: () => 'app.json' }) });
  expect(() => app.parse([])).toThrow(/'--config' has 'defaultFrom'.*'paths' instead\n +config in define/);
});

test.each([
  ['app.json', '{"out": false, "log": true, "port": false}'],
  ['app.yaml', 'out: False\nlog: TRUE\nport: false'],
])('false negates an option and true stands for its name alone, in %s', (file, content) => {
  const fields = {
    out: option({ type: path(), negatable: true, default: 'dist' }),
    log: option({ type: path(), implicitValue: true }),
    port: option({ type: integer(), negatable: true }),
  };
  const app = withFile(content, fields, file);
  expect(app.read('')).toMatchObject({ out: false, log: true, port: false });
  expect(app.isSet('out')).toBe(false);
});

test("the text 'false' among an array's items is an item", () => {
  const app = withFile({ tags: ['a', 'false', 'b'] }, { tags: text({ multiple: true, negatable: true }) });
  expect(app.read('').tags).toEqual(['a', 'false', 'b']);
});

test("a section's null gives a flag its third state, and the default command's section applies unnamed", () => {
  const app = withFile(
    { color: true, fast: true, dev: { color: null, fast: null, port: 1 } },
    { color: flag({ default: null }), fast: flag() },
  );
  app.command({ name: 'dev', default: true });
  app.command({ name: 'build' });
  const dev = app.define({ port: option({ type: integer() }) }, { command: 'dev' });
  expect([app.read(''), dev.port]).toMatchObject([{ color: null, fast: true }, 1]);
  expect(app.read('build').color).toBe(true);
});

test('--no-config reads no file, and a default of false names none', () => {
  expect(withFile({ a: 'x' }, { a: text() }).read('--no-config').a).toBeUndefined();
  expect(withFile({ a: 'x' }, { a: text(), config: text({ negatable: true, default: false }) }).read('').a).toBe('x');
});

test('a misspelt variable in a .env file is a near miss, with its line', () => {
  inFolder({ '.env': 'OTHER=1\nAPP_PROT=1\n' });
  const app = withFields({ port: text() }, { envPrefix: 'APP', plugins: [envFile()] });
  expect(app.check('')).toMatchObject({
    ok: true,
    warnings: ['near-miss'],
    stderr: expect.stringMatching(/\.env:2[\s\S]*APP_PORT/),
  });
});
