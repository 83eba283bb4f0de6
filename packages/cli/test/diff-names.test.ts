// Former names, lists of variables, json(), load and the settings of plugins.
import { choice, flag, json, list, option, path, ref } from 'argloom';
import { configFile, envFile } from 'argloom/config';
import { toml } from 'argloom/toml';
import { yaml } from 'argloom/yaml';
import { text } from '../../core/test/harness';
import { compare } from '../src/diff/compare';
import { build, expectTrueLines } from './true-lines';

const run = () => {};
const schemaOf = (fields) => (fields.formatVersion ? fields : build(fields).schema);
const loudCodes = (old, now) =>
  compare(schemaOf(old), schemaOf(now)).flatMap(({ severity, code }) => (severity === 'note' ? [] : code));
const shown = (old, now) =>
  expectTrueLines(old, now).changes.flatMap(({ severity, code, line }) =>
    severity === 'note' ? [] : `${code}: ${line?.text}`,
  );
const reading = (options, fields) => ({ $: { plugins: [configFile(options)] }, ...fields });
const $ = { envPrefix: 'APP' };

describe('a rename with formerly', () => {
  const around = (name, spec) => ({
    $: { ...$, abbreviations: true, plugins: [configFile()] },
    [name]: option({ type: choice(['x', 'y']), negatable: true, ...spec }),
    fast: flag({ subsets: [{ arg: name, value: 'x' }], dependsOn: [{ arg: name, hasValue: 'x' }] }),
    slow: flag({ conflictsWith: [name] }),
    token: text({ secret: true, dependsOn: [{ arg: name, ifValue: 'x' }] }),
  });
  const renamed = around('mode', { formerly: ['kind'] });

  test('passes --strict, with its variable, its key, its negation and the relations that name it', () => {
    expect(compare(schemaOf(around('kind')), schemaOf(renamed)).map(({ message }) => message)).toEqual([
      "'--kind' has the new id 'mode'",
    ]);
  });

  test('is a break once the former name is dropped, with a line for each loss', () => {
    expect(shown(renamed, around('mode'))).toEqual([
      'name-lost: app --kind=y',
      'name-lost: app --no-kind',
      'variable-lost: APP_KIND=y app',
    ]);
  });

  test("gets a warning if its new variable was another argument's", () => {
    const other = { commands: { get: { run, fields: { b: text({ env: 'APP_MODE' }) } } } };
    const put = (fields) => ({ $, commands: { ...other.commands, put: { run, fields } } });
    expect(loudCodes(put({ kind: text() }), put({ mode: text({ formerly: ['kind'] }) }))).toEqual(['variable-added']);
  });

  test('gets a warning if a plugin that may go by ids gives values', () => {
    const own = { plugins: [{ name: 'vault', values: () => [] }] };
    expect(loudCodes({ $: own, a: text() }, { $: own, b: text({ formerly: ['a'] }) })).toEqual([
      'lower-layers-changed',
    ]);
  });

  test("gets a warning if its old key holds a table and is a command's name, which now comes first", () => {
    const commands = { get: { run } };
    const [old, now] = [{ get: option({ type: json() }) }, { source: option({ type: json(), formerly: ['get'] }) }];
    expect(loudCodes(reading({}, { ...old, commands }), reading({}, { ...now, commands }))).toEqual([
      'lower-layers-changed',
    ]);
  });
});

describe('the variables of an argument', () => {
  const from = (env) => ({ a: option({ type: choice(['x', 'y']), env }) });

  test.each([
    ['lose one', ['A', 'B'], 'A', ['variable-lost: B=x app']],
    ['change their order', ['A', 'B'], ['B', 'A'], ['precedence-changed: undefined']],
    ['gain one', 'A', ['A', 'B'], ['variable-added: undefined']],
    ['become a list of one', 'A', ['A'], []],
  ])('may %s', (_, old, now, expected) => expect(shown(from(old), from(now))).toEqual(expected));

  test('of a name in camel case have not changed since a release stored only the first', () => {
    const today = schemaOf({ $, dir: text({ long: 'dataDir' }) });
    const stored = JSON.parse(JSON.stringify(today));
    const argument = stored.arguments.find(({ id }) => id === 'dataDir');
    expect(argument.variables).toEqual(['APP_DATADIR', 'APP_DATA_DIR']);
    Object.assign(argument, { env: 'APP_DATADIR', variables: undefined });
    expect(compare(stored, today)).toEqual([]);
  });
});

test('a line is found for the dotted and camel names of a group', () => {
  const withGroup = (fields) => {
    const built = build({ $ });
    built.app.define(fields, { prefix: 'rest.', case: 'camel' });
    return { ...built, schema: built.app.schema() };
  };
  expect(shown(withGroup({ maxSize: text({ valueName: 'N' }) }), withGroup({}))).toEqual([
    'argument-removed: app --rest.maxSize=N',
  ]);
});

describe('json()', () => {
  const typed = (type) => ({ a: option({ type }) });
  const checked = json({ '~standard': { version: 1, vendor: 'test', validate: (value) => ({ value }) } });

  test('refuses what a string accepted', () =>
    expect(shown(typed(String), typed(json()))).toEqual(['type-narrowed: undefined']));

  test('is cut at its commas by a list', () =>
    expect(loudCodes(typed(json()), typed(list(json())))).toContain('type-narrowed'));

  test('gets a warning for a new schema', () =>
    expect(loudCodes(typed(json()), typed(checked))).toContain('opaque-check-added'));

  test('with a schema is taken on trust in a line', () => {
    const required = { a: option({ type: checked, required: true }) };
    const [{ line }] = expectTrueLines({ ...required, b: flag() }, required).changes;
    expect(line).toMatchObject({ text: "app '--a={}' --b", assumes: ["the program's own checks of '--a' pass"] });
  });
});

describe('load', () => {
  const plugin = (spec) => ({ plugin: text(spec) });

  test.each([
    ['is lost', plugin({ load: run }), plugin(), ['load-lost']],
    ['is gained', plugin(), plugin({ load: run }), ['load-added']],
    ['comes with a new option', {}, plugin({ load: run }), []],
    ['comes with a new option that has a default', {}, plugin({ load: run, default: 'x' }), ['load-added']],
  ])('is judged where it %s', (_, old, now, codes) => expect(loudCodes(old, now)).toEqual(codes));

  test('is taken on trust in a line that needs it', () => {
    const required = plugin({ load: run, required: true });
    const [{ line }] = expectTrueLines({ ...required, b: flag() }, required).changes;
    expect(line.assumes).toEqual(["the program's own checks of '--plugin' pass"]);
  });
});

describe('the settings of configFile', () => {
  const fields = () => ({ out: option({ type: path() }) });

  test.each([
    [{ flat: true }, {}, ['config-changed']],
    [{ extends: true }, {}, ['config-changed']],
    [{ merge: true }, {}, ['config-changed']],
    [{ unknownKeys: 'warn' }, {}, ['config-changed']],
    [{ relativePaths: 'file' }, {}, ['config-changed']],
    [{ flat: true }, { flat: true, relativePaths: 'file' }, ['config-changed']],
    [{}, { merge: true }, ['lower-layers-changed']],
    [{ unknownKeys: 'allow' }, { unknownKeys: 'allow', flat: true }, ['lower-layers-changed']],
    [{}, { flat: false, unknownKeys: 'error' }, []],
    [{ paths: ['.apprc'] }, { paths: ['app.json'] }, ['config-changed']],
    [{ paths: ['a', 'b'] }, { paths: ['b', 'a'] }, ['lower-layers-changed']],
    [{ paths: ['a'] }, { paths: [{ file: 'a', in: 'parents' }] }, ['config-changed']],
    [{ paths: ['a'] }, { paths: [{ file: 'a', section: 'app' }] }, ['config-changed']],
    [{ paths: ['a'] }, { paths: ['b', 'a'] }, ['lower-layers-changed']],
    [{ parsers: { '.rc': yaml } }, { parsers: { '.rc': toml } }, ['config-changed']],
    [{ option: 'out' }, {}, ['config-changed']],
    [{ parsers: { '.yaml': run } }, {}, ['config-changed']],
  ])('from %j to %j give %j', (old, now, codes) =>
    expect(loudCodes(reading(old, fields()), reading(now, fields()))).toEqual(codes),
  );

  test('that a release did not store are not compared, which --strict tells', () => {
    const today = schemaOf(reading({ flat: true, paths: ['app.json'] }, fields()));
    const stored = { ...today, plugins: [{ ...today.plugins[0], settings: { flat: true } }] };
    expect(loudCodes(stored, today)).toEqual(['not-recorded']);
  });

  test('make a command that gains their option read a file', () => {
    const having = (put) =>
      reading({ option: 'out' }, { commands: { get: { run, fields: fields() }, put: { run, fields: put } } });
    expect(loudCodes(having({}), having(fields()))).toEqual(['lower-layers-changed']);
  });

  test('name their option by its key, however the program refers to it', () => {
    const naming = (refer) => {
      const { app, groups } = build(fields());
      app.configure({ plugins: [configFile({ option: refer(groups[0]) })] });
      return app.schema().plugins;
    };
    expect(naming((group) => ref(() => group, 'out'))).toEqual(naming(() => 'out'));
  });

  test("with flat, a new option gets a warning if files have another command's key of that name", () => {
    const withPut = (options, own) =>
      reading(options, { commands: { get: { run, fields: { fee: text() } }, put: { run, fields: own } } });
    expect(loudCodes(withPut({ flat: true }, {}), withPut({ flat: true }, { fee: text() }))).toEqual([
      'lower-layers-changed',
    ]);
    expect(loudCodes(withPut({}, {}), withPut({}, { fee: text() }))).toEqual([]);
  });
});

test("envFile's settings count too", () => {
  const expanding = (expand) => ({ $: { plugins: [envFile({ expand })] } });
  expect(loudCodes(expanding(undefined), expanding(false))).toEqual(['config-changed']);
  expect(loudCodes(expanding(), { $: { plugins: [envFile('.env.local')] } })).toEqual(['config-changed']);
  expect(loudCodes(expanding(false), expanding(true))).toEqual(['lower-layers-changed']);
  expect(loudCodes(expanding(undefined), expanding(true))).toEqual([]);
});

test("a change in another plugin's settings gets a warning", () => {
  const vault = (settings) => ({ $: { plugins: [{ name: 'vault', settings, values: () => [] }] } });
  expect(loudCodes(vault({ flat: true }), vault({ flat: false }))).toEqual(['unknown-change']);
  expect(loudCodes(vault({ at: ['a'] }), vault({ at: ['a'] }))).toEqual([]);
});
