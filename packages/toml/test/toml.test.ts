import { toml } from 'argloom/toml';
import { parse } from 'smol-toml';
import { map, reading } from '../../config/test/formats';
import { SAVINGS } from '../../config/test/saved';

// The real parser is ESM only, which Node can require and jest cannot.
jest.mock('toml-eslint-parser', () => {
  const stdin = { contents: "export * from 'toml-eslint-parser'", resolveDir: __dirname };
  const [{ text }] = require('esbuild').buildSync({ stdin, bundle: true, format: 'cjs', write: false }).outputFiles;
  const module = {};
  new Function('module', text)(module);
  return module.exports;
});

test.each([
  ['mode = 0o644\nmask = 0b11\nport = 1_000', { mode: 420, mask: 3, port: 1000 }],
  ['mode = 644\nid = 9_007_199_254_740_993', { mode: 420, id: 9007199254740993n }],
  ['ratio = 1.1\ntags = [1.10, 1.1, +7, 07:32:00]', { ratio: 1.1, tags: ['1.10', '1.1', '+7', '07:32:00'] }],
  ['since = 2024-03-31 14:30:00+02:00', { since: new Date('2024-03-31T12:30Z') }],
  ['since = 2024-03-31T14:30:00', { since: new Date(2024, 2, 31, 14, 30) }],
  [`user = '''cd "C:\\temp"'''\ntoken = 'C:\\new' # "D:\\new"`, { user: 'cd "C:\\temp"', token: 'C:\\new' }],
  [
    'db.host = "a"\ndb.user = "b"\n[labels]\n"1.10" = 1\n007 = 2',
    { dbHost: 'a', dbUser: 'b', labels: map(['1.10', '1'], ['007', '2']) },
  ],
  ['size = 1_000_000\nuser = 1_000', { size: 1_000_000, user: '1_000' }],
  ['# none', { user: undefined }],
])('%j keeps its meaning', (content, expected) => expect(reading(toml, content).read('')).toMatchObject(expected));

test.each(SAVINGS)('a file saved %s reads the same', (_, save) =>
  expect(reading(toml, save('user = "Zoë"\n[db]\nhost = 1.10\n')).read('')).toMatchObject({
    user: 'Zoë',
    dbHost: '1.10',
  }),
);

test.each([
  ['\n[db]\nhots = 1', 'unknown-key', "app.conf:3: unknown key 'db.hots'"],
  ['\nport = 1.5', 'bad-value', "(from key 'port' in app.conf:2)"],
  ['port = 1\nport = 2', 'bad-file', 'app.conf:2: '],
  ['\ntoken = hunter2', 'bad-file', 'app.conf:2: '],
  ['user = hunter', 'bad-file', 'app.conf:1: this is not a TOML value\n  tip: put a text in quotes'],
  ['user = “hunter”', 'bad-file', 'tip: use straight quotes'],
  ['dry = True', 'bad-file', 'tip: write true or false'],
  ['since = 2024-02-30', 'bad-file', 'app.conf:1: '],
  ['\nuser = "C:\\temp"', 'bad-file', 'app.conf:2: a Windows path'],
  ['\nuser = "C:\\Users"', 'bad-file', 'app.conf:2: a Windows path'],
  ['\nuser = """cd "C:\\temp" """', 'bad-file', 'app.conf:2: a Windows path'],
  [`user = "${'a'.repeat(1_000_000)}"`, 'limit', 'about 100,000 characters'],
  ['\nport\u00a0= 81', 'bad-file', 'line 2 holds a no-break space (U+00A0)'],
  [`a = ${'['.repeat(20_000)}${']'.repeat(20_000)}`, 'limit', 'limit of 32'],
  [`${'a.'.repeat(40)}a = 1`, 'limit', 'limit of 32'],
  [`[${'a.'.repeat(40)}a]`, 'limit', 'limit of 32'],
])('refusal %#', (content, code, message) => {
  const { errors, stderr } = reading(toml, content).check('');
  expect(stderr).toContain(message);
  expect([errors, stderr.includes('hunter')]).toEqual([[code], false]);
});

test('as a plain function, it gives the data that another parser gives', () => {
  const content = 'a.b = 1\n[x.y]\nz = [1.5, {k.l = true}]\n[x]\nw = "é"\n[[t]]\nn = 1\n[[t.u]]\n[[t]]\n[t.v]\nn = 2';
  expect(JSON.stringify(toml(content))).toBe(JSON.stringify(parse(content)));
});

describe.each([
  ['argloom', toml],
  ['smol-toml', parse],
])('through %s', (_, parser) => {
  test.each(['size = 0x1F', 'size = 0o17', 'size = 0b11', 'size = 1e3', 'size = inf'])(
    '%j is refused, as a type of the program may read another number',
    (content) => expect(reading(parser, content).says('')).toContain('plain decimal digits'),
  );

  test.each(['user = "cd C:\\temp"', 'user = "node .\\test.js"', 'tags = ["""\na\nD:\\new"""]'])(
    '%j is refused for its backslash',
    (content) => expect(reading(parser, content).says('')).toContain('a Windows path has single backslashes'),
  );

  test.each([
    'size = +1',
    'size = -1.50',
    'size = 1e-3',
    'user = "git add .\\ngit commit"',
    'user = "plan B:\\nwait"',
    'size = "0x1F"',
    'port = 0x1F',
    'user = 1e3',
    'user = "cd C:\\\\temp"',
    'user = "it\'s:\\nso.\\nNext"',
    "user = 'cd C:\\temp'",
  ])('%j is accepted', (content) => expect(reading(parser, content).check('')).toMatchObject({ ok: true, stderr: '' }));
});

test('brackets, commas and quotes within strings and comments do not count towards the limits', () => {
  const deep = '['.repeat(40);
  const content = `tags = ["\\"${deep}", '\\', '${deep}', """a"${deep}"""", '''${deep}''''] # ${deep}\nuser = "${deep}"`;
  expect(reading(toml, content).read('').tags).toEqual([`"${deep}`, '\\', deep, `a"${deep}"`, `${deep}'`]);
});

test('json() gets tables whole, with dates as texts, and refuses the numbers that JSON cannot hold', () => {
  const { rules } = reading(toml, '[[rules]]\nsize = 1_000\nday = 2024-01-02').read('');
  expect(rules).toEqual([{ size: 1000, day: '2024-01-02' }]);
  expect(reading(toml, 'rules = -9_007_199_254_740_993').says('')).toContain('would be rounded');
  expect(reading(toml, 'rules = [nan]').says('')).toContain('JSON has no number for NaN');
});

test("a refusal is in the program's language", () => {
  const app = reading(toml, 'dry = yes');
  app.configure({ messages: { tomlBadValue: 'kein TOML-Wert', tomlBooleanTip: 'true oder false' } });
  expect(app.says('')).toBe('error: app.conf:1: kein TOML-Wert\n  tip: true oder false');
});
