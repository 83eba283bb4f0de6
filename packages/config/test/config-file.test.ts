import { date, duration, flag, integer, list, option, pairs, path, SchemaError } from 'argloom';
import { configFile } from 'argloom/config';
import { parse as toml } from 'smol-toml';
import { parse as yaml } from 'yaml';
import { program, text, withFields } from '../../core/test/harness';
import { inFolder, NOT_TEXT, SAVINGS } from './saved';

const plugins = [
  configFile({ option: 'config', paths: ['app.json', 'app.yaml', 'app.toml'], parsers: { '.yaml': yaml, toml } }),
];

function withFiles(files, more = {}) {
  inFolder(files);
  const fields = {
    config: text(),
    port: option({ type: integer(), default: 80 }),
    dryRun: flag(),
    user: text(),
    id: option({ type: BigInt }),
    mode: option({ type: integer({ radix: 8 }) }),
    since: option({ type: date() }),
    wait: option({ type: duration() }),
    tags: text({ multiple: true, default: ['latest'] }),
    hosts: option({ type: list() }),
    limits: option({ type: pairs(integer()) }),
    token: text({ secret: true }),
    ...more,
  };
  const app = withFields(fields, { plugins });
  return { ...app, db: app.define({ host: text(), maxConns: option({ type: integer() }) }, { prefix: 'db' }) };
}

const SAME = {
  'app.json': `{
// mine
"port": 81, "dry_run": true, "user": "Zoë", "id": 9007199254740993, "mode": 755, "since": "2020-01-02",
"tags": ["a", 1.10], "hosts": ["x,y", "z"], "limits": {"a=b": 1}, "db": {"maxConns": "5"},
}
`,
  'app.yaml': `# mine
port: 0x51
dry-run: yes
user: Zoë
id: 9007199254740993
mode: 0755
since: 2020-01-02
tags: [a, 1.10]
hosts: ["x,y", z]
limits: {a=b: 1}
db:
  max_conns: 5
`,
  'app.toml': `# mine
PORT = 81.0
dryRun = true
user = "Zoë"
id = "9007199254740993"
mode = 0o755
since = 2020-01-02
tags = ["a", 1.10]
hosts = ["x,y", "z"]
limits = { "a=b" = 1 }
[db]
max-conns = 5
`,
};

describe.each(Object.entries(SAME))('%s', (file, content) => {
  test.each(SAVINGS)('saved %s reads the same', (_, save) => {
    const app = withFiles({ [file]: save(content) });
    expect(app.read('')).toMatchObject({
      ...{ port: 81, dryRun: true, user: 'Zoë', id: 9007199254740993n, mode: 0o755, since: new Date('2020-01-02') },
      ...{ tags: ['a', '1.10'], hosts: ['x,y', 'z'], limits: new Map([['a=b', 1]]) },
    });
    expect(app.db.maxConns).toBe(5);
  });

  test.each(['', ' \n', file === 'app.json' ? '// none' : '# none'])('holding %j gives nothing', (empty) => {
    expect(withFiles({ [file]: empty }).read('').port).toBe(80);
  });

  test.each(NOT_TEXT)('in %s is a bad file', (_, bytes, cause) =>
    expect(withFiles({ [file]: bytes }).says('')).toContain(file + cause),
  );
});

test.each([
  [
    'app.json',
    '{"port": "81", "dryRun": "off", "user": null, "$schema": "x"}',
    { port: 81, dryRun: false, user: undefined },
  ],
  [
    'app.json',
    '{"tags": "one", "hosts": "a,b", "limits": ["a=1"]}',
    { tags: ['one'], hosts: ['a', 'b'], limits: new Map([['a', 1]]) },
  ],
  ['app.json', '{"tags": [], "port": 1e2, "user": "true"}', { tags: [], port: 100, user: 'true' }],
  ['app.yaml', 'user: 007\ndb:\n', { user: '007' }],
  ['app.yaml', 'port: 7\nuser: 007', { port: 7, user: '007' }],
  [
    'app.yaml',
    "tags: [c#, it's, 1.10, it's]\nlimits: {007: 1}",
    { tags: ['c#', "it's", '1.10', "it's"], limits: new Map([['007', 1]]) },
  ],
  [
    'app.toml',
    'user = 2020-01-02\nsince = 2020-01-02T03:04:05+02:00',
    { user: '2020-01-02', since: new Date('2020-01-02T01:04:05Z') },
  ],
  ['app.toml', 'since = 2020-01-02T03:04:05', { since: new Date(2020, 0, 2, 3, 4, 5) }],
])('%s %j', (file, content, expected) => expect(withFiles({ [file]: content }).read('')).toMatchObject(expected));

test.each([
  ['app.json', '{\n"port": }', 'bad-file', 'app.json:2: not valid JSON: expected a value'],
  ['app.json', '{"token": hunter2}', 'bad-file', 'app.json:1: not valid JSON'],
  ['app.json', '{"port": 1,\n"port": 2}', 'bad-file', "app.json:2: the key 'port' is given twice, first on line 1"],
  [
    'app.json',
    '{"dryRun": true,\n"dry_run": true}',
    'bad-file',
    "app.json:2: the key 'dry_run' is given twice, first as 'dryRun' on line 1",
  ],
  ['app.json', '{"db.host": "a", "db": {"host": "b"}}', 'bad-file', "the key 'db.host' is given twice"],
  ['app.json', '[]', 'bad-file', 'expected keys and values'],
  ['app.json', '{"user": "C:\\temp"}', 'bad-file', 'write each backslash twice'],
  ['app.json', '{"config": "other.json"}', 'bad-file', 'cannot name another config file'],
  ['app.json', '{\n"prot": 1}', 'unknown-key', "app.json:2: unknown key 'prot'\n  tip: did you mean 'port'?"],
  ['app.json', '{"db": {"hots": 1}}', 'unknown-key', "unknown key 'db.hots'\n  tip: did you mean 'host'?"],
  ['app.json', '{"__proto__": {"port": 1}}', 'unknown-key', "unknown key '__proto__'"],
  ['app.json', '{"help": true}', 'unknown-key', "unknown key 'help'"],
  ['app.json', '{\n"port": 1.5}', 'bad-value', "invalid value '1.5' for '--port' (from key 'port' in app.json:2)"],
  ['app.json', '{"port": 9007199254740993}', 'bad-value', 'too large'],
  ['app.json', '{"port": [1]}', 'bad-value', 'expected a single value, not an array'],
  ['app.json', '{"user": {}}', 'bad-value', 'not a table'],
  ['app.json', '{"tags": [null]}', 'bad-value', 'not a null'],
  ['app.json', '{"wait": 5}', 'bad-value', 'then a unit'],
  ['app.json', '{"db": 5}', 'bad-value', "'db' must hold a table"],
  ['app.json', `{"limits": ${'['.repeat(32)}`, 'limit', 'limit of 32'],
  ['app.json', '['.repeat(100_000), 'limit', 'limit of 32'],
  ['app.yaml', 'port: 1\nport: 2', 'bad-file', 'app.yaml:2: Map keys must be unique'],
  ['app.yaml', 'token: *hunter2', 'bad-file', 'Unresolved alias'],
  ['app.yaml', 'token: hunter2: x', 'bad-file', 'app.yaml:1: '],
  ['app.yaml', '{token:hunter2}', 'unknown-key', "'token:...'"],
  ['app.yaml', '\nuser: ".\\temp"', 'bad-file', 'app.yaml:2: a Windows path'],
  ['app.toml', 'since = 2024-02-30', 'bad-value', 'no such date'],
  ['app.yaml', 'port: 7\ntags: [007]', 'bad-value', 'put the value in quotes'],
  ['app.yaml', 'port: .inf', 'bad-value', 'expected an integer'],
  ['app.yaml', 'db: &a {host: *a}', 'limit', 'limit of 32'],
  ['app.toml', '\ntoken = hunter2', 'bad-file', 'app.toml:2: '],
])('%s %.60s is %s', (file, content, code, message) => {
  const { errors, stderr } = withFiles({ [file]: content }).check('');
  expect(stderr).toContain(message);
  expect([errors, stderr.includes('hunter')]).toEqual([[code], false]);
});

describe('which file', () => {
  const files = {
    'app.json': '{"port": 1}',
    'app.yaml': 'port: 2',
    'my.conf': '{"port": 3, "user": "kim"}',
    'b.YAML': 'port: 4',
    'dir/x': '',
    'x.yml': 'a: 1',
  };

  test('the named one, else the first of the paths', () => {
    const app = withFiles(files);
    expect([app.read('').port, app.read('--config b.YAML').port, app.read('--config my.conf').port]).toEqual([1, 4, 3]);
    expect(app.sourceOf('port')).toEqual({ kind: 'config', file: 'my.conf', key: 'port', line: 1 });
  });

  test.each([
    ['none.json', 'error: none.json: no such file'],
    ['dir', 'error: dir: this is a directory, not a file'],
    ['x.yml', expect.stringContaining('this program reads .json, .yaml, .toml files')],
  ])('%s is a bad file', (file, message) => expect(withFiles(files).says(`--config ${file}`)).toEqual(message));

  test('a missing file is one error when the type checks it too', () => {
    expect(withFiles({}, { config: option({ type: path({ kind: 'file' }) }) }).errors('--config none')).toEqual([
      'bad-value',
    ]);
  });

  test("the option's default is tried first, and may be missing", () => {
    expect(withFiles(files, { config: text({ default: 'my.conf' }) }).read('').port).toBe(3);
    expect(withFiles(files, { config: text({ default: 'none' }) }).read('').port).toBe(1);
  });

  test.each([
    [{ multiple: true, default: ['my.conf', 'none', 'b.YAML'] }, '', { port: 4, user: 'kim' }],
    [{ type: list(path()), default: ['my.conf', 'b.YAML'] }, '', { port: 4, user: 'kim' }],
    [{ type: list(path()) }, '--config my.conf,b.YAML', { port: 4, user: 'kim' }],
    [{ multiple: true, default: ['a, b.json'] }, '', { port: 5 }],
    [{ multiple: true, default: ['none', 'other'] }, '', { port: 1 }],
    [{ default: 'my.conf', secret: true }, '', { port: 3 }],
    [{ default: 'my.conf', defaultText: 'b.YAML' }, '', { port: 3 }],
    [{ default: 'b.YAML', implicitValue: 'my.conf' }, '--config', { port: 3 }],
  ])('an option with %j reads the files of its value, on the line %j', (spec, line, expected) =>
    expect(withFiles({ ...files, 'a, b.json': '{"port": 5}' }, { config: text(spec) }).read(line)).toMatchObject(
      expected,
    ),
  );

  test('of several, the later wins key by key', () => {
    expect(
      withFiles(files, { config: text({ multiple: true }) }).read('--config my.conf --config b.YAML'),
    ).toMatchObject({ port: 4, user: 'kim' });
  });

  test('help wins over a broken one', () =>
    expect(withFiles({ 'app.json': '{' }).check('--help')).toMatchObject({ exited: 0, stderr: '' }));
  test('a misspelt option is a SchemaError', () => expect(() => configFile({ path: 'a' })).toThrow(SchemaError));
});

describe('commands', () => {
  function withCommands(content) {
    inFolder({ 'app.json': JSON.stringify(content) });
    const app = program({ plugins });
    for (const name of ['push', 'pull', 'remote add']) app.command({ name });
    app.command({ name: 'zip', load: async () => app.define({ level: option({ default: 1 }) }, { command: 'zip' }) });
    const global = app.define({ config: text(), quiet: flag(), remoteName: text() });
    const [push, pull, add] = ['push', 'pull', 'remote add'].map((command) =>
      app.define({ force: flag() }, { command }),
    );
    return { ...app, state: () => [global.quiet, push.force, pull.force, add.force, global.remoteName] };
  }

  test("a command's section applies when it is chosen, and beats the top level", () => {
    const app = withCommands({
      push: { force: true, quiet: false },
      quiet: true,
      remote: { 'add.force': 1, name: 'r' },
      zip: { any: 1 },
    });
    expect([app.check('push').ok, app.state()]).toEqual([true, [false, true, false, false, 'r']]);
    expect([app.check('pull').ok, app.state()]).toEqual([true, [true, false, false, false, 'r']]);
    expect([app.check('remote add').ok, app.state()]).toEqual([true, [true, false, false, true, 'r']]);
  });

  test("keys are checked in every section, and a lazy command's once it is loaded", async () => {
    expect(withCommands({ pull: { froce: true } }).check('push').stderr).toContain(
      "'pull.froce'\n  tip: did you mean 'force'?",
    );
    expect(withCommands({ force: true }).check('push').stderr).toContain("tip: it belongs under 'pull' or 'push'");
    expect((await withCommands({ zip: { any: 1 } }).go('zip')).errors).toEqual(['unknown-key']);
  });
});

test("an array's items reach a subset whole, and an empty table clears the default", () => {
  const more = {
    hosts: option({ type: list(), subsets: ['peers'] }),
    peers: option({ type: list() }),
    limits: option({ type: pairs(), default: new Map([['a', '1']]) }),
  };
  expect(withFiles({ 'app.json': '{"hosts": ["a,b"], "limits": {}}' }, more).read('')).toMatchObject({
    peers: ['a,b'],
    limits: new Map(),
  });
});
