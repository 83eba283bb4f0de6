import { flag, integer, option, path, positional, ref, SchemaError } from 'argloom';
import { operands, problemsOf, program, text, withFields } from './harness';

const one = (spec = {}) => positional({ type: String, ...spec });

test.each([
  [
    'a long name twice',
    { a: flag({ long: 'x' }), b: flag({ aliases: ['x'] }) },
    /'--x' is declared twice.*\n.*a in .*\n.*b in /,
  ],
  ['a short name twice', { a: flag({ short: 'x' }), b: flag({ short: 'x' }) }, /'-x' is declared twice/],
  ['one id twice', { dryRun: flag(), dry_run: one() }, /'dry-run' is declared twice/],
  ['a negation that is taken', { cache: flag({ default: true }), noCache: flag() }, /'--no-cache' is declared twice/],
  ['a second --help', { help: flag() }, /configure\(\{ help: false \}\)/],
  ['dashes in a name', { a: flag({ long: '--a' }) }, /'--a' is malformed/],
  ['a space in an alias', { a: flag({ aliases: ['a b'] }) }, /'a b' is malformed/],
  ['an empty name', { a: flag({ long: '' }) }, /'' is malformed/],
  ['a long short name', { a: flag({ short: 'ab' }) }, /one character/],
  ['no name at all', { a: flag({ long: false }) }, /neither a long nor a short name/],
  ['negatable without a long name', { a: flag({ long: false, short: 'a', negatable: true }) }, /needs a long name/],
  ['an unknown ref', { a: flag({ dependsOn: ['prot'] }), port: text() }, /did you mean 'port'\?.*not imported/],
  ['a ref that is none', { a: flag({ dependsOn: [undefined] }) }, /is no argument/],
  ['an unknown spec field', { a: flag({ dependOn: [] }) }, /unknown field 'dependOn'; did you mean 'dependsOn'/],
  ['a field of another kind', { a: text({ count: true }) }, /unknown field 'count'/],
  ['a field of the wrong type', { a: flag({ dependsOn: 'b' }) }, /'dependsOn' must be array/],
  ['an unknown phase', { a: flag({ dependsOn: [{ arg: 'b', when: 'later' }] }), b: flag() }, /'when' must be/],
  ['no type', { a: option({}) }, /its type is unknown/],
  ['no type for an empty array', { a: option({ multiple: true, default: [] }) }, /its type is unknown/],
  ['Date as a type', { a: option({ type: Date }) }, /not a type.*date\(\)/],
  ['a flag with a text default', { a: flag({ default: 'yes' }) }, /must be a boolean/],
  ['multiple with a single default', { a: text({ multiple: true, default: 'x' }) }, /must be an array/],
  ['multiple and lastWins', { a: text({ multiple: true, lastWins: true }) }, /exclude each other/],
  ['a relation to itself', { a: flag({ conflictsWith: ['a'] }) }, /refers to itself/],
  [
    'a dependency that conflicts',
    { a: flag({ dependsOn: ['b'], conflictsWith: [{ arg: 'b', when: 'parse' }] }), b: flag() },
    /both depends on and conflicts/,
  ],
  [
    'a dependency that conflicts back',
    { a: flag({ dependsOn: ['b'] }), b: flag({ conflictsWith: ['a'] }) },
    /both depends on and conflicts/,
  ],
  [
    'both while unset',
    { a: flag({ dependsOn: [{ arg: 'b', when: 'always' }], conflictsWith: [{ arg: 'b', when: 'unset' }] }), b: flag() },
    /both depends/,
  ],
  [
    'a subset in an exclusive set with its parent',
    { a: flag({ subsets: ['b'], atMostOneOf: 't' }), b: flag({ atMostOneOf: 't' }) },
    /they conflict/,
  ],
  ['a subset in conflict', { a: flag({ subsets: ['b'] }), b: flag({ conflictsWith: ['a'] }) }, /they conflict/],
  [
    'a subset that depends on its parent',
    { a: flag({ subsets: ['b'] }), b: flag({ dependsOn: ['a'] }) },
    /depends on its parent/,
  ],
  ['a subset that needs a value from a flag', { a: flag({ subsets: ['b'] }), b: text() }, /may lack/],
  ['a subset that needs an optional value', { a: text({ implicitValue: 'x', subsets: ['b'] }), b: text() }, /may lack/],
  [
    'a value that is refused',
    { a: flag({ subsets: [{ arg: 'b', value: 'x' }] }), b: option({ type: integer() }) },
    /'x', which it refuses: expected an integer/,
  ],
  [
    'a value that is refused further on',
    { a: flag({ subsets: [{ arg: 'b', value: 'x' }] }), b: text({ subsets: ['c'] }), c: option({ type: integer() }) },
    /'--a' sets '--c' to 'x'/,
  ],
  [
    'a cycle of subsets',
    { a: flag({ subsets: ['b'] }), b: flag({ subsets: ['c'] }), c: flag({ subsets: ['a'] }) },
    /--a -> --b -> --c -> --a/,
  ],
  [
    'a cycle of order',
    { a: flag({ order: { help: { after: 'b' } } }), b: flag({ order: { help: { before: 'a' } } }) },
    /cycle of help order/,
  ],
  ['an unknown place', { a: flag({ order: { help: 'second' } }) }, /'help' must be 'first'/],
  [
    'two anchors',
    { a: flag({ order: { help: { after: 'b', before: 'b' } } }), b: flag() },
    /either 'after' or 'before'/,
  ],
  ['a when with no validator', { a: flag({ validateWhen: 'always' }) }, /'validateWhen' but no 'validate'/],
  ['a when with no action', { a: flag({ actionWhen: 'unset' }) }, /'actionWhen' but no 'action'/],
  ['sometimes, with nothing to say when', { a: text({ required: 'sometimes' }) }, /no relation or validator/],
  [
    'a required positional after an optional one',
    { a: one(), b: one({ required: true }) },
    /'<B>' comes after the optional '<A>'/,
  ],
  ['two multiple positionals', { a: operands(), b: operands() }, /only one positional/],
  ['one index twice', { a: one({ index: 0 }), b: one({ index: 0 }) }, /claim the index 0/],
])('%s is a SchemaError that names the file', (_, fields, pattern) => {
  const app = program();
  app.define(fields);
  const problems = problemsOf(app);
  expect(problems).toEqual([expect.stringMatching(pattern)]);
  expect(problems[0]).toContain(`(${__filename}:`);
});

test.each([
  [
    'a dependency and a conflict in different states',
    { a: flag({ dependsOn: [{ arg: 'b', when: 'unset' }], conflictsWith: ['b'] }), b: flag() },
  ],
  ['mutual dependencies', { a: flag({ dependsOn: ['b'] }), b: flag({ dependsOn: ['a'] }) }],
  [
    'a diamond of subsets',
    { a: flag({ subsets: ['b', 'c'] }), b: flag({ subsets: ['d'] }), c: flag({ subsets: ['d'] }), d: flag() },
  ],
  [
    'a subset that turns its rival off',
    { a: flag({ subsets: [{ arg: 'b', value: 'no' }], conflictsWith: ['b'] }), b: flag() },
  ],
  [
    'a fixed path that does not exist here',
    { a: flag({ subsets: [{ arg: 'b', value: 'none' }] }), b: option({ type: path({ kind: 'file' }) }) },
  ],
  ['a spec field that is undefined', { a: flag({ short: undefined }) }],
])('%s is sound', (_, fields) => expect(problemsOf(withFields(fields))).toEqual([]));

test('one error lists every problem, from every call that needs the schema', () => {
  const app = withFields({ a: flag({ short: 'ab' }), b: flag({ dependsOn: ['none'] }), c: option({}) });
  for (const call of [() => app.parse([]), () => app.parse(['--help']), () => app.help()])
    expect(call).toThrow(/^3 problems\n- /);
});

test('positionals from several groups need an index each', () => {
  const app = withFields({ a: one({ index: 0 }) });
  app.define({ b: one() });
  expect(problemsOf(app)).toEqual([expect.stringContaining("each needs an 'index'")]);
});

test('mistakes in define and configure are refused', () => {
  const app = program();
  expect(() => app.define({ a: 5 })).toThrow(/'a' must be a flag\(\)/);
  expect(() => app.configure({ extraOperand: 'keep' })).toThrow(/did you mean 'extraOperands'/);
  expect(() => app.configure({ unknownOptions: 'ignore' })).toThrow(/must be 'error' or 'keep'/);
  expect(() => app.configure({ host: { stdout() {} } })).toThrow(SchemaError);
  expect(() => app.configure({ plugins: [() => ({})] })).toThrow(/call the function/);
  app.define({ a: flag() }, { titel: 'A' });
  expect(problemsOf(app)).toEqual([expect.stringContaining("did you mean 'title'")]);
});

describe('refs', () => {
  test('may point forward, and at what define returned', () => {
    const app = program();
    app.define({ a: flag({ dependsOn: [ref(() => later, 'b')] }) });
    const later = app.define({ b: flag() });
    expect(app.check('--a').errors).toEqual(['missing-dependency']);
    expect([app.check('--b').ok, app.isSet(ref(later, 'b'))]).toEqual([true, true]);
  });

  test('are looked up in a prefixed group first', () => {
    const app = withFields({ host: text(), quiet: flag() });
    app.define(
      { host: text({ aliases: ['server'] }), tls: flag({ dependsOn: ['host'], conflictsWith: ['quiet'] }) },
      { prefix: 'db' },
    );
    expect(app.says('--db-tls --host h')).toBe("error: '--db-tls' requires '--db-host'");
    expect(app.errors('--db-tls --db-server h --quiet')).toEqual(['conflict']);
  });

  test('an unknown one in a query throws', () => {
    const app = withFields({ port: text() });
    app.check('');
    expect(() => app.isSet('prot')).toThrow(/did you mean 'port'/);
  });
});

describe('adjust', () => {
  test("resolves a clash, and the library's own refs follow the new name", () => {
    const app = withFields({ port: text({ short: 'p' }) });
    const library = app.define({ port: text({ short: 'p' }), tls: flag({ dependsOn: ['port'] }) });
    app.adjust(ref(library, 'port'), { long: 'metrics-port', short: false });
    expect(app.says('--tls -p 1')).toBe("error: '--tls' requires '--metrics-port'");
    expect([app.read('-p 1 --metrics-port 2').port, library.port]).toEqual(['1', '2']);
  });

  test('changes the default, the help and the visibility, even before the declaration', () => {
    const app = program();
    app.adjust('level', { default: 9, help: 'How hard', short: 'l' });
    app.adjust('color', { default: true, hidden: true });
    const values = app.define({ level: option({ default: 1 }), color: flag() });
    expect([app.check('').ok, values]).toEqual([true, { level: 9, color: true }]);
    expect(app.help()).toContain('-l, --level <LEVEL>  How hard [default: 9]');
    expect(app.help()).not.toContain('color');
    expect(app.check('--no-color').ok).toBe(true);
  });

  test('an excluded argument keeps its default, and takes its conflicts and callbacks along', async () => {
    const action = jest.fn();
    const app = withFields({
      a: text({ required: true, action, actionWhen: 'always' }),
      b: flag({ conflictsWith: ['a'] }),
    });
    app.adjust('a', { exclude: true, default: 'fixed' });
    expect([(await app.go('--b')).ok, app.values.a, app.isSet('a')]).toEqual([true, 'fixed', false]);
    expect(action).not.toHaveBeenCalled();
    expect(app.errors('--a=1')).toEqual(['unknown-option']);
  });

  test.each([
    ['none', {}, /no argument is declared as 'none'/],
    ['a', { default: 'yes' }, /must be a boolean/],
    ['a', { hide: true }, /unknown field 'hide'/],
    ['a', { exclude: true }, /adjust\(\) excluded '--a'/],
  ])('of %s with %j is refused', (id, changes, pattern) => {
    const app = withFields({ a: flag(), b: flag({ dependsOn: ['a'] }) });
    app.adjust(id, changes);
    expect(problemsOf(app)).toEqual([expect.stringMatching(pattern)]);
  });

  test('an id that clashes cannot say which to adjust', () => {
    const app = withFields({ a: flag() });
    app.define({ a: flag() });
    app.adjust('a', { long: 'b' });
    expect(problemsOf(app)[0]).toContain('names several arguments');
  });
});

test('schema() is frozen and survives JSON', () => {
  const app = withFields({
    n: option({ type: integer({ max: Infinity }), default: 1, dependsOn: ['big'] }),
    big: option({ default: 5n }),
  });
  const schema = app.schema();
  expect(JSON.parse(JSON.stringify(schema))).toStrictEqual(schema);
  expect(schema).toMatchObject({ formatVersion: 1, name: 'app', order: { help: ['n', 'big', 'help'] } });
  expect(schema.arguments[0]).toMatchObject({ names: ['--n'], default: '1', dependsOn: [{ arg: 'big', when: 'set' }] });
  expect(schema.arguments[0].type).toEqual({ name: 'integer' });
  expect(Object.isFrozen(schema.arguments[0].dependsOn[0])).toBe(true);
});

test('schema() tells what tools need of each argument', () => {
  const app = withFields({
    a: flag({ onParse() {}, subsets: [{ arg: 'b', value: 'x' }, { arg: 'c', value: 'y' }, 'd'] }),
    b: text({ validate() {}, lastWins: true }),
    c: text({ secret: true, valueName: 'KEY' }),
    d: flag({ count: true }),
  });
  const { arguments: all, ...settings } = app.schema();
  expect(all.slice(0, 4).map(({ placeholder, repeats, hasValidator }) => [placeholder, repeats, hasValidator])).toEqual(
    [
      [undefined, 'last', true],
      ['<B>', 'last', true],
      ['<KEY>', 'error', false],
      [undefined, 'collect', false],
    ],
  );
  expect(all[0].subsets).toEqual([{ arg: 'b', value: 'x' }, { arg: 'c', value: '***' }, { arg: 'd' }]);
  expect(settings).toMatchObject({
    extraOperands: 'error',
    unknownOptions: 'error',
    optionAsValue: 'error',
    commands: [{ name: '', hidden: false }],
  });
});

test.each([
  [
    'a negative index',
    (app) => app.define({ a: one({ index: -1 }) }) && app.define({ b: one({ index: 0.5 }) }),
    /whole number from 0/,
  ],
  [
    'a bad default from adjust',
    (app) => app.define({ a: option({ default: 1 }) }) && app.adjust('a', { default: 'x' }),
    /must be a number\n.*\n.*adjust\(\)/,
  ],
  [
    'a spec that is false where it may not be',
    (app) => app.define({ a: flag({ help: false, hidden: null }) }),
    /'help' must be string; 'hidden' must be boolean/,
  ],
  [
    'a ref whose owner is not there yet',
    (app) => app.define({ a: flag({ dependsOn: [ref(() => JSON.parse(''), 'b')] }) }),
    /ref\(\.\.\., 'b'\) is no argument/,
  ],
  [
    'a command where none is declared',
    (app) => app.define({ a: flag() }, { command: 'x' }),
    /no command is declared as 'x'.*\n.*define\(\)/,
  ],
])('%s is a problem', (_, declare, pattern) => {
  const app = program();
  declare(app);
  expect(problemsOf(app)[0]).toMatch(pattern);
});

test.each([
  [
    'a subset that needs its parent only while unset, or needs another',
    { a: flag({ subsets: ['b'] }), b: flag({ dependsOn: [{ arg: 'a', when: 'unset' }, 'c'] }), c: flag() },
  ],
  [
    'a fixed value that stops at a fixed value',
    {
      a: flag({ subsets: [{ arg: 'b', value: 'x' }] }),
      b: text({ subsets: [{ arg: 'c', value: '1' }] }),
      c: option({ type: integer() }),
    },
  ],
  [
    "'sometimes' with a conflict, a tag or a validator",
    {
      a: text({ required: 'sometimes', conflictsWith: ['b'] }),
      b: text({ required: 'sometimes' }),
      c: text({ required: 'sometimes', atMostOneOf: 't' }),
      d: text({ required: 'sometimes', validate() {} }),
    },
  ],
])('%s is sound', (_, fields) => expect(problemsOf(withFields(fields))).toEqual([]));

test('a long list of problems is cut in the message alone, and errors know their names', () => {
  const app = withFields(Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`a${n}`, option({})])));
  expect(problemsOf(app)).toHaveLength(40);
  expect(app.schema).toThrow(/\n- and 10 more$/);
  expect(String(new SchemaError(['one']))).toBe('SchemaError: one');
  expect(() => app.define(Object.fromEntries([['__proto__', flag()]]))).toThrow(/by another name/);
  expect(() => app.configure({ help: { headings: { option: 'x' } } })).toThrow(/did you mean 'optional'/);
});

test('adjust keeps what it is not told to change, and can drop help', () => {
  const app = withFields({ a: option({ short: 'a', default: 1 }) });
  app.adjust('b', { help: 'B' });
  app.adjust('a', { long: 'b' });
  app.adjust('help', { exclude: true });
  expect([app.read(''), app.read('-a2'), app.says('--help')]).toEqual([
    { a: 1 },
    { a: 2 },
    "error: unknown option '--help'",
  ]);
});
