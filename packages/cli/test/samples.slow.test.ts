import { writeFileSync } from 'node:fs';
import {
  bigInteger,
  bytes,
  choice,
  date,
  duration,
  flag,
  float,
  integer,
  introspect,
  json,
  list,
  option,
  pairs,
  path,
  positional,
  url,
} from 'argloom';
import { configFile, envFile } from 'argloom/config';
import { toml } from 'argloom/toml';
import { yaml } from 'argloom/yaml';
import fc from 'fast-check';
import { project } from '../../../test/project';
import { inFolder } from '../../config/test/saved';
import { program, text } from '../../core/test/harness';
import { sampleConfig } from '../src/docs/sample-config';
import { sampleEnv } from '../src/docs/sample-env';
import { shownVariablesOf } from '../src/schema/arguments';
import { argloom, esm } from './tool';

const FORMATS = ['env', 'yaml', 'toml', 'json'];
const DEFAULT_LINE = /^( *)(?:#|\/\/)(?=\S)/gm;

const readerOf = (format, settings = {}) =>
  format === 'env'
    ? envFile('app.env')
    : configFile({ paths: [`app.${format}`], parsers: { yaml, toml }, ...settings });

function appFor(format, declare) {
  const app = program({ envPrefix: 'APP_', plugins: [readerOf(format)] });
  declare(app);
  return app;
}

function sampleOf(app, format, schema = app.schema()) {
  const pages = schema.commands.map(({ name }) => introspect(app).manualPage(name, shownVariablesOf));
  const snapshot = JSON.parse(JSON.stringify({ schema, pages }));
  return format === 'env' ? sampleEnv(snapshot) : sampleConfig(snapshot, format);
}

const sampleFor = (format, fields) =>
  sampleOf(
    appFor(format, (app) => app.define(fields)),
    format,
  );
const defaultLines = (sample) => sample.split('\n').filter((line) => line.match(DEFAULT_LINE));

const PIECES = [
  ...[
    'a',
    'b c',
    ' ',
    '"',
    "'",
    '`',
    '#',
    ' # ',
    '//',
    '*/',
    '\\',
    '\\n',
    '$',
    `$\{HOME}`,
    `$\{x:-y}`,
    '=',
    ': ',
    ',',
    ', ',
  ],
  ...[
    '\n',
    '\r',
    '\r\n',
    '\t',
    '\0',
    '\x1b[31m',
    '\x7f',
    '\x85',
    '\u2028',
    '\u2029',
    '\ufeff',
    '\uffff',
    '\ud800',
    '\u00a0',
  ],
  ...[
    'C:',
    '.',
    '~',
    '-',
    '[',
    '{',
    ']',
    '}',
    'true',
    'false',
    'null',
    '007',
    '1e3',
    '<<',
    '日本語',
    'שלום',
    '😀',
    '“',
    '\nx=1\n',
  ],
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
const few = (items) => fc.array(items, { maxLength: 3 });
const typed = (type, defaults, more = {}) => defaults.map((value) => [option, { type, default: value, ...more }]);
const data = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 2 },
    texts,
    fc.constantFrom(null, true, 1.5, -3, 1e20),
    few(tie('value')),
    few(fc.tuple(texts, tie('value'))).map(Object.fromEntries),
  ),
})).value;

const kinds = fc.oneof(
  { weight: 4, arbitrary: typed(String, texts) },
  typed(String, fc.constantFrom(undefined, null, 5)),
  typed(String, fc.constantFrom(false, 'false', 'x'), { negatable: true }),
  typed(String, fc.constantFrom(true, 'true', 'x'), { implicitValue: true }),
  typed(String, few(texts), { multiple: true }),
  typed(String, few(texts), { multiple: true, variadic: true }),
  typed(String, fc.constant(undefined), { defaultFrom: () => 'computed' }),
  typed(list(), few(texts)),
  typed(list(integer(), { separator: ':' }), few(fc.integer())),
  typed(list(duration()), few(fc.nat())),
  typed(list(), few(few(texts)), { multiple: true }),
  typed(
    pairs(),
    few(fc.tuple(texts, texts)).map((entries) => new Map(entries)),
  ),
  typed(json(), data),
  typed(float(), fc.constantFrom(0, -1.5, 1e-7, 1e20, 1e21, Infinity, Number.NaN)),
  typed(integer({ min: 1 }), fc.integer({ min: -1, max: 3 })),
  typed(integer({ radix: 8 }), fc.nat(600)),
  typed(bigInteger(), fc.bigInt()),
  typed(Boolean, fc.boolean()),
  typed(choice(['no', 'true', '1.0', 2, '']), fc.constantFrom('no', 'true', '1.0', 2, '', 'other')),
  typed(choice({ low: 0, high: 1 }), fc.nat(1)),
  typed(path({ home: true }), texts),
  typed(path({ kind: 'file' }), fc.constant('missing')),
  typed(url(), fc.constantFrom(new URL('https://example.com/a#b'), 'https://example.com/')),
  typed(date(), fc.date({ noInvalidDate: true })),
  typed(duration(), fc.constantFrom(0, 0.5, 1500, 90_000)),
  typed(bytes(), fc.constantFrom(0, 1000, 1024, 1025)),
  typed((word) => word.length, fc.nat()),
  fc.constantFrom({}, { default: true }, { default: null }, { count: true }).map((spec) => [flag, spec]),
  texts.map((value) => [positional, { type: String, default: value }]),
);

const NAMES = ['host', 'db', 'dbHost', 'push', 'add', 'null', 'name', 'dryRun', 'größe'];
const COMMANDS = ['', 'push', 'db', 'db add'];
const traits = fc.constantFrom(
  ...Array(8).fill({}),
  { secret: true },
  { hidden: true },
  { deprecated: 'old' },
  { env: 'SHARED' },
  { shadows: true },
  { conflictsWith: 'last' },
  { dependsOn: 'last' },
);
const groups = fc.record({
  command: fc.constantFrom(...COMMANDS),
  title: fc.option(texts, { nil: undefined }),
  prefix: fc.constantFrom(undefined, undefined, undefined, 'db', 'log.'),
  fields: fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), kinds, traits, texts), {
    selector: ([name]) => name,
    maxLength: 4,
  }),
});
const programs = fc.record({
  groups: fc.array(groups, { minLength: 1, maxLength: 3 }),
  help: texts,
  flat: fc.boolean(),
  section: fc.constantFrom(undefined, 'app', ['tool', 'my app']),
  relativePaths: fc.constantFrom('cwd', 'file'),
  kept: fc.array(fc.boolean(), { minLength: 5, maxLength: 5 }),
});

test.each(FORMATS)(
  'the %s sample gives the same values as no file, whichever of its defaults are uncommented',
  (format) => {
    inFolder({});
    let uncommented = 0;
    const holds = ({ groups, help, kept, section, ...settings }) => {
      const declare = (app) => {
        for (const name of COMMANDS.slice(1)) app.command({ name, help, run() {} });
        app.define({ last: text({ default: 'z' }) });
        for (const { fields, ...options } of groups) {
          const made = fields.map(([name, [make, spec], more, help]) => [name, make({ ...spec, ...more, help })]);
          app.define(Object.fromEntries(made), { ...options, command: options.command || undefined });
        }
      };
      const file = `app.${format}`;
      const app = program({
        envPrefix: 'APP_',
        plugins: [readerOf(format, { ...settings, paths: [{ file, section }] })],
      });
      try {
        declare(app);
        app.schema();
      } catch (error) {
        if (error.name !== 'SchemaError') throw error;
        fc.pre(false);
      }
      const outcomes = (content) => {
        writeFileSync(file, content);
        return COMMANDS.slice(1).map((line) => {
          const { ok, stderr } = app.check(line);
          return {
            stderr,
            values:
              ok &&
              introspect(app)
                .values()
                .map(({ key, value }) => [key, value]),
          };
        });
      };
      const before = outcomes('');
      const sample = sampleOf(app, format);
      let at = 0;
      const some = sample.replace(DEFAULT_LINE, (mark, indent) => (kept[at++ % kept.length] ? mark : indent));
      uncommented += at;
      expect(sample).not.toMatch(/[^\P{Cc}\n]|[\u2028\u2029]/u);
      for (const content of [sample, some, sample.replace(DEFAULT_LINE, '$1')])
        expect([content, outcomes(content)]).toEqual([content, before]);
    };
    const numRuns = 150 * Number(process.env.FUZZ_SCALE ?? 1);
    fc.assert(fc.property(programs, holds), { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns, endOnFailure: true });
    expect(uncommented).toBeGreaterThan(numRuns * 1.5);
  },
);

test('each kind of default that a file can give back has a line', () => {
  const fields = {
    note: text({ default: `it's #1\n` }),
    tags: option({ type: list(), default: ['a', 'b'] }),
    globs: text({ multiple: true, default: ['a, b', "'"] }),
    labels: option({ type: pairs(integer()), default: new Map([['a b', 1]]) }),
    rule: option({ type: json(), default: { on: [1, 'x'] } }),
    wait: option({ type: duration(), default: 90_000 }),
    level: option({ type: choice({ low: 0, high: 1 }), default: 1 }),
    fast: flag(),
  };
  expect(defaultLines(sampleFor('env', fields))).toEqual([
    `#APP_NOTE="it's #1\\n"`,
    '#APP_TAGS=a,b',
    `#APP_GLOBS='["a, b", "\\u0027"]'`,
    `#APP_LABELS='{"a b": 1}'`,
    `#APP_RULE='{"on": [1, "x"]}'`,
    '#APP_WAIT=90s',
    '#APP_LEVEL=high',
    '#APP_FAST=false',
  ]);
  expect(defaultLines(sampleFor('toml', fields))).toEqual([
    `#note = "it's #1\\n"`,
    '#tags = ["a", "b"]',
    `#globs = ["a, b", "'"]`,
    '#labels = {"a b" = 1}',
    '#rule = {"on" = [1, "x"]}',
    '#wait = "90s"',
    '#level = "high"',
    '#fast = false',
  ]);
});

test.each(FORMATS)(
  'the %s sample leaves out what is hidden, deprecated or built in, and the value of a secret',
  (format) => {
    const sample = sampleFor(format, {
      token: text({ secret: true, default: 'hunter2' }),
      user: text({ default: 'builder', defaultText: 'your name' }),
      inner: text({ hidden: true }),
      older: text({ deprecated: 'gone' }),
    });
    expect(sample).toMatch(/token.*\[default: your name\]/is);
    expect(sample).not.toMatch(/hunter2|builder|inner|older|help/i);
    expect(defaultLines(sample)).toEqual([]);
  },
);

test("a sample has help's order and headings, and after them what is on no page", () => {
  const app = appFor('yaml', (app) => {
    app.define({ quiet: flag({ short: 'q' }), token: text({ long: false, env: 'TOKEN' }), extra: text() });
    app.define({ host: text(), port: text({ order: { help: 'first' } }) }, { title: 'Server' });
    app.define({ key: text({ required: true }), input: positional({ type: String }) });
  });
  const schema = app.schema();
  const nameless = {
    ...schema.arguments.find(({ id }) => id === 'extra'),
    id: 'only',
    key: 'only',
    label: 'only',
    names: [],
    env: undefined,
  };
  const sample = sampleOf(app, 'yaml', { ...schema, arguments: [nameless, ...schema.arguments] });
  expect(sample.match(/(?<=--- ).*(?= ---)|(?<=^# ?)\w+(?=:)/gm).join()).toBe(
    'Positional arguments,input,Required arguments,key,Optional arguments,quiet,extra,Server,port,host,Environment,token,Other settings,only',
  );
});

test('a default with a reference has no line where the file is expanded', () => {
  const app = appFor('yaml', (app) =>
    app.define({ home: text({ default: `$\{HOME}` }), cost: text({ default: '$5' }) }),
  );
  const schema = app.schema();
  const plugins = schema.plugins.map((one) => ({ ...one, settings: { ...one.settings, expand: true } }));
  expect(defaultLines(sampleOf(app, 'yaml'))).toHaveLength(2);
  expect(defaultLines(sampleOf(app, 'yaml', { ...schema, plugins }))).toEqual(['#cost: "$5"']);
});

test("a command whose name is also an option's has dotted keys in place of a section", () => {
  const app = appFor('yaml', (app) => {
    app.command({ name: 'db', run() {} });
    app.define({ db: text({ default: 'main' }) });
    app.define({ port: option({ default: 1 }) }, { command: 'db' });
  });
  expect(defaultLines(sampleOf(app, 'yaml'))).toEqual(['#db: "main"', '#"db.port": 1']);
});

test('the command writes a sample of a lazy program, and refuses a format that the program does not read', () => {
  const cwd = project({
    'main.mjs': esm(`import { configFile } from 'argloom/config';
      const own = define({ config: option({ default: 'app.json' }), port: option({ default: 80 }) });
      configure({ name: 'app', plugins: [configFile({ option: 'config' })] });
      command({ name: 'push', load: () => import('./push.mjs') });
      command({ name: 'pull', run() { console.log(own.port); } });
      await run();`),
    'push.mjs': esm(`define({ retries: option({ default: 3 }) }); export default () => {};`),
  });
  const { stdout } = argloom(cwd, 'docs', 'main.mjs', '--format', 'sample-json');
  expect(defaultLines(stdout)).toEqual(['  //"port": 80,', '    //"retries": 3,']);
  expect(stdout).toMatch(/for app\.json.*"push": \{/s);
  expect(stdout).not.toContain('"config"');
  for (const [format, kind] of [
    ['env', '.env'],
    ['yaml', 'YAML config'],
  ])
    expect(argloom(cwd, 'docs', 'main.mjs', '--format', `sample-${format}`)).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(`error: the program reads no ${kind} file`),
    });
});

test('a default that would be checked once it is given has no line', () => {
  const app = appFor('yaml', (app) =>
    app.define({
      a: text({ default: 'x', validate: () => 'no' }),
      b: text({ default: 'x', onParse: () => 'no' }),
      d: text({ default: 'x' }),
    }),
  );
  expect(defaultLines(sampleOf(app, 'yaml'))).toEqual(['#d: "x"']);
});
