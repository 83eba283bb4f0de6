import {
  bigInteger,
  boolean,
  bytes,
  choice,
  date,
  duration,
  float,
  integer,
  list,
  option,
  pairs,
  path,
  SchemaError,
  UsageError,
  url,
} from 'argloom';
import * as v from 'valibot';
import { z } from 'zod';
import { withFields } from './harness';

const read = (type, text) => withFields({ x: option({ type }) }).read([`--x=${text}`]).x;

function refusal(type, text) {
  const app = withFields({ x: option({ type }) });
  expect(app.check([`--x=${text}`])).toMatchObject({ errors: ['bad-value'], exitCode: 2 });
  return app.io.stderr;
}

enum Level {
  Low,
  High,
}
enum Color {
  Red = 'red',
}

const cases = {
  String: [String, { '': '', '007': '007', ' a ': ' a ' }, []],
  Number: [
    Number,
    { '1e3': 1000, '-.5': -0.5, '+2.': 2, '0e5': 0 },
    ['', ' 1', 'NaN', 'Infinity', '1e999', '1e-999', '0x10', '1.2.3', '.', '١'],
  ],
  'float in a range': [float({ min: 0, max: 1 }), { 0: 0, 1: 1 }, ['-0.1', '1.01']],
  integer: [
    integer(),
    {
      '010': 10,
      '+7': 7,
      '-0': 0,
      '0x1F': 31,
      '-0b11': -3,
      '0o17': 15,
      '1_000': 1000,
      '9007199254740991': 2 ** 53 - 1,
    },
    [
      '',
      '1.5',
      '1.0',
      '12abc',
      '1e3',
      '9007199254740992',
      '-9007199254740992',
      '0x',
      '0b2',
      '_1',
      '1_',
      '1__0',
      '--1',
      '+-1',
      ' 1',
      '1\n',
      '0x-1',
      '/',
      ':',
    ],
  ],
  'integer in a range': [integer({ min: 1, max: 9 }), { 1: 1, 9: 9 }, ['0', '10']],
  'integer in base 16': [integer({ radix: 16 }), { ff: 255, '0xff': 255, '0b1': 0xb1, 10: 16 }, ['g', '0o7']],
  'integer in base 8': [integer({ radix: 8 }), { '0755': 0o755 }, ['8', '0x7']],
  BigInt: [BigInt, { '9007199254740993': 9007199254740993n, '-0x1_0': -16n, '010': 10n }, ['', '1n', '1.5', ' ']],
  'bigInteger in a range': [
    bigInteger({ min: 0n, max: 2n ** 64n }),
    { '18446744073709551616': 2n ** 64n },
    ['-1', '18446744073709551617'],
  ],
  boolean: [
    boolean(),
    { TRUE: true, Yes: true, on: true, 1: true, false: false, NO: false, Off: false, 0: false },
    ['', '2', 'y'],
  ],
  Boolean: [Boolean, { false: false }, ['maybe']],
  choice: [choice(['a', 'A', 'Never']), { a: 'a', A: 'A', NEVER: 'Never' }, ['', 'b', 'constructor']],
  'choice with two matches that ignore case': [choice(['ab', 'AB']), {}, ['Ab']],
  'choice of numbers': [choice([1, 20]), { 20: 20 }, ['2']],
  'numeric enum': [choice(Level), { low: Level.Low, High: Level.High }, ['0', '1']],
  'string enum': [choice(Color), { red: Color.Red }, ['blue']],
  list: [list(String), { 'a,,b': ['a', '', 'b'], '': [] }, []],
  'list of integers': [list(integer(), { separator: ':' }), { '1:2': [1, 2] }, ['1,2', '1:', '1:x']],
  pairs: [
    pairs(String),
    { 'a=b=c': new Map([['a', 'b=c']]), '__proto__=': new Map([['__proto__', '']]) },
    ['', 'a', '=b'],
  ],
  'pairs of integers': [pairs(integer()), { 'a=1': new Map([['a', 1]]) }, ['a=x']],
  path: [path(), { 'no/such': 'no/such' }, ['', 'a\0b']],
  file: [path({ kind: 'file' }), { [__filename]: __filename }, [__dirname, 'no/such', '-']],
  'file or dash': [path({ kind: 'file', dash: true }), { '-': '-' }, ['no/such']],
  directory: [path({ kind: 'directory' }), { [__dirname]: __dirname }, [__filename]],
  url: [
    url(),
    { 'https://a.example/b': new URL('https://a.example/b') },
    ['', 'a.example', 'localhost:8080', ' a:', 'C:\\dir', 'http://a\tb'],
  ],
  date: [
    date(),
    {
      '2024-02-29': new Date(Date.UTC(2024, 1, 29)),
      '2024-03-31T14:30+02': new Date(Date.UTC(2024, 2, 31, 12, 30)),
      '2024-03-31 14:30:05.250000-0130': new Date(Date.UTC(2024, 2, 31, 16, 0, 5, 250)),
      '2024-01-15T14:30': new Date(2024, 0, 15, 14, 30),
    },
    [
      '',
      '2023-02-29',
      '2024-13-01',
      '01/02/2024',
      '2024-01-01T24:00',
      '2024-01-01T10:00+25:00',
      '2024-01-01T10:00:00.0001Z',
      '1',
    ],
  ],
  duration: [
    duration(),
    { '1h30m': 5_400_000, '1.1h': 3_960_000, '1m 5ms': 60_005, '2d': 172_800_000, 0: 0 },
    ['', '5', '1h30', '1x', '1m1m', '.0000001ms', '-1s', '1M', '1s ', '99999999999w'],
  ],
  bytes: [
    bytes(),
    { 512: 512, '10MB': 1e7, '4KiB': 4096, '1.1 kb': 1100 },
    ['', '1.5', '10M', '0.1KiB', '-1', '1XB', '99999PB'],
  ],
  'a Zod schema': [z.coerce.number().min(5), { 7: 7 }, ['3']],
  'a Valibot schema': [v.pipe(v.string(), v.email()), { 'a@b.example': 'a@b.example' }, ['a']],
};

describe.each(Object.entries(cases))('%s', (_, [type, accepted, refused]) => {
  for (const [text, value] of Object.entries(accepted))
    test(`reads ${JSON.stringify(text)}`, () => expect(read(type, text)).toEqual(value));
  for (const text of refused)
    test(`refuses ${JSON.stringify(text)}`, () => expect(refusal(type, text)).toContain("for '--x': "));
});

test.each([
  [Number, '0,22', 'tip: write 0.22\n'],
  [Number, '1,000', 'tip: write 1000 or 1.000\n'],
  [integer(), '1,000', 'tip: write 1000\n'],
  [integer({ min: 1, max: 9 }), '0', 'must be from 1 to 9'],
  [integer({ min: 1 }), '0', 'must be at least 1'],
  [integer({ max: 0o777, radix: 8 }), '1000', 'must be at most 777'],
  [integer({ max: 1 }), '2', 'must be at most 1'],
  [choice(['auto', 'never']), 'nevr', "expected 'auto' or 'never'\n  tip: did you mean 'never'?"],
  [list(integer()), '1,x', "'x': expected an integer"],
  [bytes(), '10m', 'write 10MB or 10MiB'],
  [path({ kind: 'file' }), __dirname, 'expected a file, but this is a directory'],
  [url(), 'localhost:80', 'start it with a scheme'],
])('a refusal explains itself: %#', (type, text, expected) => expect(refusal(type, text)).toContain(expected));

test('pairs add up, a later key replacing an earlier one', () => {
  const { d } = withFields({ d: option({ type: pairs(integer()) }) }).read('--d a=1 --d b=2 --d a=3');
  expect([...d]).toEqual([
    ['a', 3],
    ['b', 2],
  ]);
});

test('a custom parser gets the text alone, and what it throws is the message', () => {
  expect(read(Number.parseInt, '10')).toBe(10);
  expect(refusal(JSON.parse, '{')).toContain('JSON');
  const throwing = (thrown) => () => {
    throw thrown;
  };
  expect(refusal(throwing('plain text'), 'a')).toContain(': plain text\n');
  expect(refusal(throwing(new UsageError('no', { tip: 'yes' })), 'a')).toContain(': no\n  tip: yes\n');
});

test('a callable schema is used as a schema', () => {
  const schema = Object.assign(() => 'called', { '~standard': { validate: (text) => ({ value: text.length }) } });
  expect(read(schema, 'abc')).toBe(3);
});

test('asynchronous types need parseAsync', async () => {
  const even = z.coerce.number().refine(async (n) => n % 2 === 0, 'odd');
  const app = withFields({
    x: option({ type: list(even) }),
    y: option({ type: async (text) => Promise.reject(new Error(`no ${text}`)) }),
  });
  expect(() => app.parse(['--y=2'])).toThrow(/'--y' returned a promise: use await parseAsync/);
  expect([(await app.go('--x=2,4')).ok, app.values.x]).toEqual([true, [2, 4]]);
  expect((await app.go('--x=2,3 --y=a')).stderr).toMatch(/odd\n.*no a\n/);
});

test('the type comes from the default when there is no other', () => {
  const app = withFields({
    n: option({ default: 1 }),
    s: option({ default: '' }),
    b: option({ default: 1n }),
    m: option({ default: [1], multiple: true }),
  });
  expect(app.read('--n 2.5 --s 3 --b 4 --m 5')).toEqual({ n: 2.5, s: '3', b: 4n, m: [5] });
});

test('path asks the host', () => {
  const app = withFields(
    { x: option({ type: path({ kind: 'file' }) }) },
    { host: { pathKind: (name) => (name === 'a' ? 'file' : undefined) } },
  );
  expect([app.check('--x a').ok, app.check(['--x', __filename]).ok]).toEqual([true, false]);
});

test.each([
  () => integer({ min: 2, max: 1 }),
  () => float({ min: Number.NaN }),
  () => integer({ radix: 37 }),
  () => integer({ minimum: 1 }),
  () => list(String, ';'),
  () => choice([]),
  () => list(5),
  () => list(String, { separator: '' }),
  () => path({ kind: 'folder' }),
  () => read(url, 'a:b'),
])('a type that can accept nothing is a SchemaError: %s', (make) => expect(make).toThrow(SchemaError));

test.each([
  [integer({ min: 5, max: 5 }), '5', 5],
  [integer({ radix: 2 }), '11', 3],
  [integer({ radix: 36 }), 'z', 35],
  [integer(), '1209', 1209],
  [duration(), '0.000001ms', 1e-6],
])('the edges of a type are within it: %#', (type, text, value) => expect(read(type, text)).toBe(value));

test.each([
  [date(), 'tomorrow', 'expected an ISO 8601 date'],
  [Number, 'x', 'expected a number'],
  [pairs(), 'x', 'expected KEY=VALUE'],
  [path({ kind: 'directory' }), 'no/such', 'no such directory'],
  [duration(), '9007199254740991ms1s', 'too large'],
  [list(bytes()), '1,2k', "'2k': expected a size, such as 512, 10MB or 4KiB\n  tip: write 2KB or 2KiB"],
  [list(integer()), 'x', "for '--x': expected an integer"],
  [z.string().min(2).regex(/a/), 'b', '; '],
])('a refusal gives the reason: %#', (type, text, reason) => expect(refusal(type, text)).toContain(reason));

test.each([
  [{ type: choice(Level), default: Level.High }, 'High'],
  [{ type: date(), default: new Date('2020-01-02') }, '2020-01-02'],
  [{ type: duration(), default: 0.5 }, '0.5ms'],
  [{ type: bytes(), default: 0 }, '0B'],
  [
    {
      type: pairs(),
      default: new Map([
        ['a', '1'],
        ['b', '2'],
      ]),
    },
    'a=1 b=2',
  ],
  [{ default: [1, 2], multiple: true }, '1, 2'],
  [{ default: 0 }, '0'],
  [{ type: JSON.parse, default: null }, undefined],
  [{ type: JSON.parse, default: Math.max }, undefined],
])('a default is shown as it would be typed: %#', (spec, shown) => {
  expect(withFields({ x: option(spec) }).schema().arguments[0].default).toBe(shown);
});

test('a type that was not called names its declaration', () => {
  expect(() => read(list(url), 'a:b,c:d')).toThrow(/must be called.*\n.*x in define/);
});

test('an item that is refused at once leaves no other promise unhandled', async () => {
  const then = jest.fn();
  const app = withFields({ x: option({ type: list((text) => (text === 'later' ? { then } : JSON.parse(text))) }) });
  expect((await app.go('--x=later,{')).errors).toEqual(['bad-value']);
  expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
});
