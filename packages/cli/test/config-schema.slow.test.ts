import { writeFileSync } from 'node:fs';
import Ajv from 'ajv';
import {
  bigInteger,
  bytes,
  choice,
  date,
  duration,
  flag,
  float,
  integer,
  json,
  list,
  option,
  pairs,
  path,
  positional,
  url,
} from 'argloom';
import { configFile } from 'argloom/config';
import fc from 'fast-check';
import { project } from '../../../test/project';
import { inFolder } from '../../config/test/saved';
import { program, text } from '../../core/test/harness';
import { configSchema } from '../src/docs/config-schema';
import { argloom, esm } from './tool';

const compile = (schema) =>
  new Ajv({ strict: true, keywords: ['allowComments', 'allowTrailingCommas', 'patternErrorMessage'] }).compile(schema);
const schemaOf = (app) => JSON.parse(JSON.stringify(configSchema(app.schema())));

/** A program, with the reader's verdict on a file under each of its commands, and Ajv's. */
function judged(declare, settings = {}) {
  inFolder({});
  // A near miss depends on the chosen command and on the other files, which no schema knows.
  const app = program({ nearMisses: 'warn', plugins: [configFile({ paths: ['app.json'], ...settings })] });
  declare(app);
  const lines = app.schema().commands.flatMap(({ name, runnable }) => (runnable ? [name] : []));
  return {
    passes: compile(schemaOf(app)),
    errors(data) {
      writeFileSync('app.json', JSON.stringify(data));
      return lines.flatMap((line) => app.check(line).errors);
    },
  };
}

function tangled(app) {
  app.command({ name: 'push', aliases: ['p'], run() {} });
  app.command({ name: 'db', run() {} });
  app.command({ name: 'remote', aliases: ['r'], run() {} });
  app.command({ name: 'remote add', aliases: ['new'], run() {} });
  const number = (spec) => option({ type: integer(), ...spec });
  app.define({
    dryRun: flag(),
    pushForce: number(),
    vars: option({ type: pairs() }),
    varsMax: number(),
    größe: number({ hidden: true }),
  });
  app.define({ host: flag(), poolSize: number() }, { prefix: 'db' });
  app.define({ db: number(), setUp: flag(), setup: number(), xSetUp: flag(), xSetup: number() });
  app.define({ force: flag(), dryRun: number({ shadows: true }) }, { command: 'push' });
  app.define({ name: flag() }, { command: 'db' });
  app.define({ url: number(), logLevel: flag() }, { command: ['push', 'remote add'] });
}

const flags = (count) => Object.fromEntries(Array.from({ length: count }, (_, at) => [`feature${at}`, flag()]));

/** With this many keys, the sections share their definitions. */
function crowded(app) {
  tangled(app);
  app.define(flags(60));
}

/** Aliases, former names, camel and dotted ids and `json()`, which meet the ids, commands and prefixes of `tangled`. */
function renamed(app) {
  tangled(app);
  app.define({
    level: flag({ aliases: ['push.url', 'remote', 'db-name', 'x-y'], formerly: ['old-level', 'log'] }),
    rules: option({ type: json(), aliases: ['xy'] }),
    rulesMax: flag(),
  });
  app.define({ dataDir: flag({ aliases: ['dir'] }) }, { prefix: 'net', case: 'camel', command: 'push' });
  app.define({ port: flag({ formerly: ['number'] }) }, { prefix: 'rest.', command: ['push', 'remote add'] });
  const number = option({ type: integer(), aliases: ['oldLevel', 'X_Y'] });
  app.define({ url: number, rest: option({ type: pairs() }), net: option({ type: json() }) }, { command: 'db' });
  app.define({ name: positional({ type: integer() }), force: option({ type: integer() }) }, { command: 'remote add' });
}

function crowdedAndRenamed(app) {
  renamed(app);
  app.define(flags(60));
}

test.each([
  [tangled, {}, 3000],
  [crowded, {}, 800],
  [renamed, { extends: true }, 1000],
  [renamed, { flat: true }, 1000],
  [renamed, { flat: true, unknownKeys: 'warn' }, 1000],
  [crowdedAndRenamed, { flat: true }, 400],
  [crowdedAndRenamed, { unknownKeys: 'allow' }, 400],
])(
  'a random file in kebab, camel or snake case passes exactly when the reader takes it: %p, %j, %d files',
  (declare, settings, numRuns) => {
    const { passes, errors } = judged(declare, settings);
    const places = ['', '', 'push', 'p', 'db', 'remote', 'remote add', 'r new', 'remote new', 'r add'];
    const ids =
      'feature7,dry run,push force,force,vars,vars max,größe,db host,db pool size,db,set up,setup,x set up,x setup,name,url,log level,log,help,dry,$schema'.split(
        ',',
      );
    const others =
      'level,push url,remote,db name,x y,xy,old level,old,rules,rules max,net,net data dir,net dir,rest,rest port,rest number,extends';
    if (declare !== tangled && declare !== crowded) ids.push(...others.split(','));
    const styles = [(word) => `-${word}`, (word) => `_${word}`, (word) => word[0].toUpperCase() + word.slice(1)];
    const joints = fc.array(fc.constantFrom('{', '{', '{', '', '', '', '.'), { minLength: 5, maxLength: 5 });
    const values = fc.constantFrom(true, 7, null, {}, { a: 1 });
    const files = fc
      .tuple(fc.constantFrom(...places), fc.constantFrom(...ids), fc.constantFrom(...styles), joints, values)
      .map(([place, id, style, how, value]) =>
        `${place} ${id}`
          .trim()
          .split(' ')
          .reduce((path, word, at) => path + (how[at] ? how[at] + word : style(word)))
          .split('{')
          .reduceRight((inner, key) => ({ [key]: inner }), value),
      );
    const verdicts = { true: 0, false: 0 };
    const property = fc.property(files, (file) => {
      const isValid = passes(file);
      // The schema leaves these keys to the run, so it only has to pass what the reader takes.
      if (isValid && /\.|"x-/.test(JSON.stringify(file))) return;
      verdicts[isValid]++;
      expect([file, isValid]).toEqual([file, !errors(file).length]);
    });
    fc.assert(property, { seed: 13, numRuns });
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(numRuns / 16);
  },
  60_000,
);

const TYPES = {
  string: String,
  float: float({ min: -1, max: 9.5 }),
  integer: integer({ min: 1, max: 10 }),
  octal: integer({ radix: 8, max: 0o20 }),
  big: bigInteger({ min: 0n }),
  boolean: Boolean,
  choice: choice(['fast', 'a.b', '7', 'True', '1.5']),
  path: path(),
  url: url(),
  date: date(),
  duration: duration(),
  bytes: bytes(),
  json: json(),
  custom: (given) => given,
};

test('every value that the reader accepts passes, for each type and shape of argument', () => {
  const shapes = {
    plain: (type) => option({ type }),
    list: (type) => option({ type: list(type) }),
    dotted: (type) => option({ type: list(type, { separator: '.' }) }),
    pairs: (type) => option({ type: pairs(type), negatable: true }),
    many: (type) => option({ type, multiple: true, implicitValue: true, negatable: true }),
    lists: (type) => option({ type: list(type), multiple: true }),
    words: (type) => option({ type: list(type), variadic: true, negatable: true }),
    secret: (type) => option({ type, secret: true, implicitValue: true }),
  };
  const fields = Object.fromEntries([
    ...Object.entries(shapes).flatMap(([shape, make]) =>
      Object.entries(TYPES).map(([name, type]) => [shape + name, make(type)]),
    ),
    ['flag', flag()],
    ['count', flag({ count: true })],
  ]);
  const { passes, errors } = judged((app) => app.define(fields));
  const texts = [
    '',
    '7',
    '0x7',
    '+1_0',
    '1e0',
    '.5',
    '00',
    'FAST',
    'a.b',
    'aXb',
    'true',
    'false',
    'Off',
    '1h 30m',
    '4 KiB',
    '7,7',
    'k=7',
    '2024-01-02',
    'https://example.com/',
  ];
  const scalars = fc.constantFrom(...texts, 0, 1, 7, 17, 1.5, -1, 1e21, true, false, null);
  const some = (item) => fc.array(item, { maxLength: 2 });
  const tables = fc.dictionary(fc.constantFrom('k', ''), scalars);
  const values = fc.oneof(scalars, scalars, some(scalars), tables, some(fc.oneof(some(scalars), tables)));
  let accepted = 0;
  const property = fc.property(fc.constantFrom(...Object.keys(fields)), values, (key, value) => {
    const file = { [key]: value };
    if (errors(file).length) return;
    accepted++;
    expect([file, passes(file)]).toEqual([file, true]);
  });
  fc.assert(property, { seed: 13, numRuns: 6000 });
  expect(accepted).toBeGreaterThan(1000);
}, 60_000);

test('a value of the wrong shape, out of range or not among the choices fails', () => {
  const { passes } = judged((app) =>
    app.define({
      port: option({ type: TYPES.integer }),
      mode: option({ type: TYPES.choice }),
      tags: option({ type: list(Number) }),
      force: flag(),
      out: option({ type: path() }),
      names: option({ type: list() }),
    }),
  );
  const files = [
    { out: false },
    { names: false },
    { names: [true] },
    { port: 11 },
    { port: 1.5 },
    { port: 'x' },
    { port: [1] },
    { mode: 'aXb' },
    { tags: ['x'] },
    { force: 'maybe' },
    [],
  ];
  expect(files.filter((file) => passes(file))).toEqual([]);
});

test('an editor is offered the usual keys with their help and defaults, and nothing secret or hidden', () => {
  const app = program();
  app.define({
    maxJobs: option({ type: TYPES.integer, default: 4, help: 'How \x1b[1mmany\x1b[0m' }),
    tags: option({ type: list(), default: ['a', 'b'], deprecated: 'use labels' }),
    home: text({ defaultFrom: () => '/x', defaultText: 'your folder' }),
    token: option({ type: choice(['hunter2']), default: 'hunter2', secret: true }),
    debug: flag({ hidden: true, help: 'Internal' }),
  });
  const schema = schemaOf(app);
  expect(Object.keys(schema.properties).sort()).toEqual(['$schema', 'home', 'max-jobs', 'tags', 'token']);
  expect(schema.definitions).toMatchObject({
    'max-jobs': {
      description: 'How many',
      default: 4,
      anyOf: expect.arrayContaining([{ type: 'integer', minimum: 1, maximum: 10 }]),
    },
    tags: { default: ['a', 'b'], deprecated: true, description: 'Deprecated: use labels' },
    home: { description: 'Default: your folder' },
  });
  expect(JSON.stringify(schema)).not.toMatch(/hunter2|\[hH\]\[uU\]|Internal/);
});

test('aliases and former names are not offered, and a former name is marked as deprecated', () => {
  const app = program({ plugins: [configFile({ flat: true, extends: true })] });
  app.command({ name: 'serve', run() {} });
  app.define({ servers: text({ aliases: ['server'], formerly: ['hosts'] }) });
  app.define({ dataDir: text() }, { prefix: 'db', case: 'camel', command: 'serve' });
  app.define({ port: text() }, { prefix: 'rest.' });
  const { properties, patternProperties, definitions } = schemaOf(app);
  const offered = (table) => Object.keys(table).sort().join(' ');
  expect(offered(properties)).toBe('$schema db dbDataDir extends rest rest.port serve servers');
  expect(['db', 'rest'].map((key) => offered(definitions[`section.${key}`].properties))).toEqual(['dataDir', 'port']);
  const marked = Object.entries(patternProperties).filter(([, { deprecated }]) => deprecated);
  const isMarked = (key) => marked.some(([source]) => new RegExp(source, 'u').test(key));
  expect(['hosts', 'server', 'servers'].filter(isMarked)).toEqual(['hosts']);
});

test('a key is listed in kebab, camel and snake case, and in no other', () => {
  const { passes } = judged((app) => app.define({ maxOpenFiles: option({ type: integer() }) }));
  const listed = ['max-open-files', 'maxOpenFiles', 'max_open_files'];
  const others = ['MAX_OPEN_FILES', 'maxopenfiles', 'max-open_files'];
  expect([...listed, ...others].filter((key) => passes({ [key]: 7 }))).toEqual(listed);
  expect(listed.filter((key) => passes({ [key]: 'many' }))).toEqual([]);
});

test('a key that starts with x- may hold anything in any table, unless it names an argument', () => {
  const { passes } = judged(tangled);
  const good = [{ 'x-base': { any: [1] } }, { push: { 'x-base': 1 } }, { db: { 'x-': null } }, { 'x-set-up': true }];
  const bad = [{ xbase: {} }, { 'box-base': {} }, { 'x-set-up': 'maybe' }];
  expect([...good, ...bad].filter((file) => passes(file))).toEqual(good);
});

test('an empty text passes for a path or a URL', () => {
  const { passes } = judged((app) =>
    app.define({ out: option({ type: path({ kind: 'file' }) }), proxy: option({ type: url() }) }),
  );
  expect(passes({ out: '', proxy: '' })).toBe(true);
});

test('the key extends takes a file or a list of them, at the top level only', () => {
  const { passes } = judged(tangled, { extends: true });
  const good = [{ extends: './a.json' }, { extends: ['a', 'b'] }];
  const bad = [{ extends: 1 }, { extends: [''] }, { push: { extends: 'a' } }];
  expect([...good, ...bad].filter((file) => passes(file))).toEqual(good);
});

test('where an option loads modules, unknown keys pass and known ones are still checked', () => {
  const { passes } = judged((app) => app.define({ plugin: text({ load() {} }), force: flag() }));
  expect([{ theme: { dark: true } }, { force: 'maybe' }].map((file) => passes(file))).toEqual([true, false]);
});

test('a flat program with 400 options and their aliases under 40 commands takes less than 1.5 MB', () => {
  const app = program({ plugins: [configFile({ flat: true, unknownKeys: 'warn' })] });
  for (let at = 0; at < 40; at++) {
    app.command({ name: `command${at}`, run() {} });
    const fields = Array.from({ length: 10 }, (_, one) => [`feature${one}`, flag({ aliases: [`f${one}`] })]);
    app.define(Object.fromEntries(fields), { command: `command${at}`, prefix: `part${at}.` });
  }
  expect(JSON.stringify(schemaOf(app), null, 2).length).toBeLessThan(1_500_000);
});

test('the command prints a schema that has the keys of lazy commands', () => {
  const folder = project({
    'main.mjs': esm("command({ name: 'push', load: () => import('./push.mjs') }); await run();"),
    'push.mjs':
      "import { define, flag } from 'argloom'; define({ force: flag() }, { command: 'push' }); export function run() {}",
  });
  const passes = compile(JSON.parse(argloom(folder, 'docs', 'main.mjs', '--format', 'config-schema').stdout));
  expect([{ $schema: 'x', push: { force: true } }, { force: true }].map((file) => passes(file))).toEqual([true, false]);
});

test('400 flags under 40 commands take less than a megabyte, and every place still checks its keys and values', () => {
  const app = program();
  for (let at = 0; at < 40; at++) app.command({ name: `command${at}`, run() {} });
  app.define(flags(400));
  app.define({ force: flag() }, { command: 'command1' });
  const schema = schemaOf(app);
  expect(JSON.stringify(schema, null, 2).length).toBeLessThan(1_000_000);
  // Strict mode would try each pattern on each property, which takes long.
  const passes = new Ajv({ strict: false, inlineRefs: false, code: { optimize: false } }).compile(schema);
  const good = [
    { command7: { feature9: true, 'x-base': {} } },
    { 'command7.feature9': true },
    { command1: { force: true } },
  ];
  const bad = [{ command7: { feature9: 'maybe' } }, { command7: { force: true } }];
  expect([...good, ...bad].filter((file) => passes(file))).toEqual(good);
}, 60_000);

test('VS Code is told that comments are allowed, and no alternatives at the root hide a wrong key from Taplo', () => {
  const schema = schemaOf(program());
  expect(schema).toMatchObject({ allowComments: true, allowTrailingCommas: true, additionalProperties: false });
  expect(schema.anyOf).toBeUndefined();
});

test("the default of a program's own type is described, not offered as a value to write", () => {
  const app = program();
  app.define({ wait: option({ type: (seconds) => seconds * 1000, default: 2000 }) });
  const { wait } = schemaOf(app).definitions;
  expect([wait.default, wait.description]).toEqual([undefined, 'Default: 2000']);
});

test('under expand, a reference passes for any value or item', () => {
  const declare = (app) =>
    app.define({
      n: option({ type: integer() }),
      on: flag(),
      ns: option({ type: list(integer()) }),
      to: option({ type: pairs(integer()) }),
    });
  const reference = `\${NONE:-1}`;
  const data = { n: reference, on: reference, ns: [2, reference], to: { a: reference } };
  const { passes, errors } = judged(declare, { expand: true });
  expect([errors(data), passes(data), passes({ ns: ['x'] })]).toEqual([[], true, false]);
  expect(judged(declare).passes(data)).toBe(false);
});
