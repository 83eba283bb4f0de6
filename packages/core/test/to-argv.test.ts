import { bytes, choice, date, duration, flag, integer, list, option, pairs, positional, UsageError } from 'argloom';
import fc from 'fast-check';
import { operands, program, text, withFields } from './harness';

const fields = {
  name: text({ short: 'n' }),
  x: text({ short: 'x', long: false }),
  mode: option({ type: choice(['a', 'b']), implicitValue: 'b', lastWins: true }),
  size: option({ type: integer({ radix: 16 }), subsets: ['width'] }),
  width: text(),
  tags: text({ multiple: true, default: ['latest'] }),
  ports: option({ type: list(integer()), default: [80] }),
  vars: option({ type: pairs() }),
  custom: option({ type: (given) => ({ given }) }),
  verbose: flag({ short: 'v', count: true }),
  cache: flag({ default: true }),
  color: flag({ negatable: true }),
  fancy: flag({ negatable: true, subsets: ['color', { arg: 'size', value: 'ff' }, { arg: 'tags', value: 'fancy' }] }),
  huge: flag({ subsets: [{ arg: 'size', value: '100' }] }),
  plain: flag({ conflictsWith: ['color'] }),
  late: flag({ dependsOn: [{ arg: 'name', when: 'parse' }] }),
  first: positional({ type: String, env: 'FIRST' }),
  files: operands(),
};

const awkward = fc.oneof(
  fc.constantFrom('', '-', '--', '-v', '--name', '-5', '@file', '=', 'a=b', 'a,b', ' '),
  fc.string({ unit: 'binary', maxLength: 4 }),
);
const piece = fc.oneof(
  fc
    .constantFrom(
      ...'-v --no-cache --color --no-color --fancy --no-fancy --huge --plain --late --mode --mode=A --size=1F --ports=1,0x2 --ports='.split(
        ' ',
      ),
    )
    .map((word) => [word]),
  fc.tuple(fc.constantFrom('-n', '-x', '--width', '--tags', '--custom'), awkward),
  awkward.map((value) => [`--vars=k${value}=${value}`]),
  fc.constantFrom(['file'], ['-5'], ['']),
);
const variables = fc.record(
  {
    APP_NAME: awkward,
    APP_LATE: fc.constant('1'),
    APP_FANCY: fc.constantFrom('1', '0'),
    APP_HUGE: fc.constant('1'),
    APP_COLOR: fc.constantFrom('1', '0'),
    APP_CACHE: fc.constant('no'),
    APP_VERBOSE: fc.constantFrom('0', '3'),
    APP_WIDTH: awkward,
    APP_TAGS: awkward,
    FIRST: awkward,
  },
  { requiredKeys: [] },
);

test('parse(toArgv()) reproduces the values, without the variables', () => {
  const app = withFields(fields, { envPrefix: 'APP' });
  const child = withFields(fields);
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 6 }),
      fc.array(awkward, { maxLength: 3 }),
      variables,
      (pieces, last, env) => {
        app.configure({ host: { env } });
        fc.pre(app.check([...pieces.flat(), '--', ...last]).ok);
        expect(child.read(app.toArgv())).toEqual(app.values);
        expect(child.io.stderr).toBe('');
      },
    ),
    { seed: 1, numRuns: 1500 },
  );
});

test('the words name the command, and leave out defaults and secrets', () => {
  const app = program();
  app.command({ name: 'remote add', aliases: ['new'] });
  app.define({
    key: text({ secret: true, subsets: ['copy', 'auth'] }),
    copy: text(),
    auth: flag(),
    level: option({ default: 1 }),
  });
  app.define({ name: positional({ type: String }), url: text() }, { command: 'remote add' });
  app.check('--key hunter2 remote new origin --url u');
  expect(app.toArgv()).toEqual(['remote', 'add', '--auth', 'origin', '--url=u']);
});

test('values that the program has changed are spelled anew', () => {
  const typed = {
    wait: option({ type: duration() }),
    quota: option({ type: bytes() }),
    day: option({ type: date() }),
    ...fields,
  };
  const app = withFields(typed);
  app.read('--wait 1s --ports 1 -v a b');
  Object.assign(app.values, {
    wait: 90_000,
    quota: 2048,
    day: new Date('2020-01-02'),
    verbose: 2,
    cache: false,
    first: '-x',
  });
  app.values.ports.push(2);
  app.values.tags.push('more');
  app.values.vars.set('k', 'v');
  expect(withFields(typed).read(app.toArgv())).toEqual(app.values);
});

test.each([
  [(values) => values.vars.set('a=b', 'c'), /'=' stands inside an item/],
  [(values) => values.tags.pop(), /nothing undoes its default/],
  [(values) => values.files.push('x'), /another positional would take its operand/],
  [(values) => Object.assign(values, { custom: {} }), /it has no text/],
])('a value that no words can give is refused, not garbled: %s', (change, pattern) => {
  const app = withFields(fields);
  app.read('');
  change(app.values);
  expect(app.toArgv).toThrow(pattern);
  expect(app.toArgv).toThrow(UsageError);
});

describe('across layers', () => {
  const spelled = (own, env, line) => {
    const app = withFields(own, { envPrefix: 'APP', host: { env } });
    app.read(line);
    return app.toArgv();
  };
  const fancy = (color) => ({ fancy: flag({ subsets: ['color'] }), color, plain: flag({ conflictsWith: ['color'] }) });

  test('a dependency from a variable goes first, and a dropped subset is turned off', () => {
    expect(
      spelled({ a: flag({ dependsOn: [{ arg: 'b', when: 'parse' }] }), b: flag() }, { APP_A: '1', APP_B: '1' }, ''),
    ).toEqual(['--b', '--a']);
    expect(spelled(fancy(flag({ negatable: true })), { APP_FANCY: '1' }, '--plain')).toEqual([
      '--fancy',
      '--plain',
      '--no-color',
    ]);
  });

  test.each([[flag()], [flag({ default: true })]])(
    'a dropped subset that no word can keep unset is refused: %#',
    (color) => {
      expect(() => spelled(fancy(color), { APP_FANCY: '1' }, '--plain')).toThrow(/'--fancy' would set it/);
    },
  );

  test('an argument that only a variable gives is left to it, and a huge count is refused', () => {
    expect(spelled({ a: text({ long: false }), b: flag() }, { APP_A: 'x', APP_B: '0' }, '')).toEqual([]);
    expect(() => spelled({ v: flag({ count: true }) }, { APP_V: '9999999' }, '')).toThrow(/too high/);
  });
});

test('an emptied list is spelled, but not one whose items would split or vanish', () => {
  const app = withFields({ l: option({ type: list(), default: ['a'] }) });
  const withItems = (l) => {
    app.read('');
    return Object.assign(app.values, { l }) && app.toArgv();
  };
  expect([withItems([]), withItems(['', 'b'])]).toEqual([['--l='], ['--l=,b']]);
  expect(() => withItems(['a,b'])).toThrow(/',' stands inside/);
  expect(() => withItems([''])).toThrow(/an item is empty/);
});
