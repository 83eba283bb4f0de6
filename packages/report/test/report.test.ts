import { flag, list, option, pairs, reset, StageError, url } from 'argloom';
import { report, reportable, reportOption, timer } from 'argloom/report';
import { program, text, withFields } from '../../core/test/harness';

let now = 0n;
beforeEach(() => jest.spyOn(process.hrtime, 'bigint').mockImplementation(() => now));
afterEach(() => {
  jest.restoreAllMocks();
  reset();
});

const asJson = (registry) => JSON.parse(report({ format: 'json', registry }));

function server() {
  const app = withFields(
    {
      port: option({ default: 80 }),
      tls: flag({ subsets: [{ arg: 'port', value: '443' }] }),
      user: text({ env: 'USER' }),
      cert: text(),
      tags: option({ type: list() }),
      vars: option({ type: pairs(BigInt) }),
      token: text({ secret: true }),
      target: option({ type: url() }),
    },
    { host: { env: { USER: 'kim\x1b' } } },
  );
  app.read('--tls --tags a,b --vars n=1 --token hunter2 --target https://x.example/?t=hunter2');
  return app;
}

test('the text has the arguments, the values, then the timers', () => {
  timer('load');
  now += 1_500_000n;
  reportable('rows', 12);
  expect(report({ registry: server() })).toBe(`Arguments:
  port    443                       (set by tls)
  tls     true                      (command line)
  user    kim\\u001b                 (USER)
  cert    (none)                    (default)
  tags    ["a","b"]                 (command line)
  vars    n=1                       (command line)
  token   ***                       (command line)
  target  https://x.example/?t=***  (command line)

Values:
  rows  12

Timers:
  load  1.500 ms  (running)
`);
});

test('the JSON has a version, and each value with its source', () => {
  const data = asJson(server());
  expect(data).toMatchObject({ formatVersion: 1, program: 'app', command: null, values: [], timers: [] });
  expect(data.arguments[0]).toEqual({
    id: 'port',
    value: 443,
    text: '443',
    set: true,
    source: { kind: 'subset', parent: 'tls' },
  });
  expect(data.arguments.map(({ value }) => value)).toEqual([
    443,
    true,
    'kim\x1b',
    null,
    ['a', 'b'],
    { n: '1' },
    '***',
    'https://x.example/?t=***',
  ]);
});

const circular = { list: [] };
circular.list.push(circular);

test.each([
  [2n ** 64n, '18446744073709551616'],
  [
    [Number.NaN, -Infinity, undefined, Symbol('s'), Math.max],
    ['NaN', '-Infinity', null, 'Symbol(s)', '[function max]'],
  ],
  [new Map([[1, new Set([2])]]), [[1, [2]]]],
  [new Map([['__proto__', 1]]), JSON.parse('{"__proto__": 1}')],
  [
    [new Date(0), new Date(Number.NaN), /a/g, new TypeError('x'), Uint8Array.of(1)],
    ['1970-01-01T00:00:00.000Z', null, '/a/g', 'TypeError: x', [1]],
  ],
  [circular, { list: ['[circular]'] }],
  [
    [{ toJSON: () => JSON.parse('') }, 1],
    ['[unreadable]', 1],
  ],
  ['\x9b\u202e\ud800', '\x9b\u202e\ud800'],
  [{ hunter2: ['Bearer hunter2'] }, { '***': ['Bearer ***'] }],
])('the JSON is valid and printable whatever the value: %#', (value, expected) => {
  const registry = server();
  reportable('x', value);
  expect(asJson(registry).values).toEqual([{ name: 'x', value: expected }]);
  expect(report({ format: 'json', registry }) + report({ registry })).toMatch(/^[ -~\n]*$/);
});

test("a secret's default is masked too", () => {
  const app = withFields({ pin: option({ default: 1234, secret: true }) });
  app.read('');
  reportable('options', app.values);
  expect(report({ registry: app }) + report({ registry: app, format: 'json' })).not.toContain('1234');
});

test('a secret is masked in the forms that other values hold it in', () => {
  const app = withFields({
    key: option({ type: (given) => ({ given }), secret: true }),
    pin: text({ secret: true }),
    none: text({ secret: true }),
  });
  app.read(['--key=p@ss word', '--pin=12']);
  reportable('x', [new URL('https://me:p@ss word@a.example'), app.values.key, 12, 123]);
  const { arguments: given, values } = asJson(app);
  expect([given.map(({ value }) => value), values[0].value]).toEqual([
    ['***', '***', null],
    ['https://me:***@a.example/', { given: '***' }, '***', 123],
  ]);
});

test('a timer accumulates, and is found again by its name', () => {
  const watch = timer('t');
  now += 5n;
  watch.start();
  watch.stop();
  now += 100n;
  watch.stop();
  expect([watch.ns, timer('t')]).toEqual([5, watch]);
  now += 2n;
  expect(watch.ns).toBe(7);
  watch.reset();
  now += 1n;
  expect([watch.ns, watch.running]).toEqual([1, true]);
});

test('before parse there is nothing to report', () => expect(report).toThrow(StageError));

test('--report prints once, at exit, for the latest line and its command', () => {
  const atExit = [];
  const app = program({ plugins: [reportOption()], host: { onExit: (callback) => atExit.push(callback) } });
  for (const command of ['a', 'b']) {
    app.command({ name: command });
    app.define({ [`${command}Only`]: flag() }, { command });
  }
  app.check('a');
  expect(atExit).toEqual([]);
  app.check('a --report');
  expect(app.check('b --report=json').stderr).toBe('');
  reportable('late', true);
  for (const callback of atExit) callback();
  expect(JSON.parse(app.io.stderr)).toMatchObject({
    command: 'b',
    arguments: [{ id: 'b-only' }],
    values: [{ name: 'late' }],
  });
  expect(app.toArgv()).toEqual(['b']);
});

test('columns line up by display width', () => {
  const app = withFields({ a: text(), b: text(), c: text() });
  app.read('--a 漢字 --b e\u0301 --c abcde');
  expect(report({ registry: app })).toContain('  a  漢字   (command line)\n  b  e\u0301      (command line)\n');
});

test('an argument that shadows another is told from it, and each state of a value shows', () => {
  const app = withFields({
    level: text({ negatable: true }),
    log: text({ implicitValue: true }),
    color: flag({ default: null }),
  });
  app.command({ name: 'a', default: true });
  app.define({ level: text({ shadows: true }) }, { command: 'a' });
  app.read('--no-level --log a --level 2');
  expect(asJson(app).arguments.map(({ id, command, value }) => [id, command, value])).toEqual([
    ['level', undefined, false],
    ['log', undefined, true],
    ['color', undefined, null],
    ['level', 'a', '2'],
  ]);
  expect(report({ registry: app })).toMatch(/^ {2}level +false .*\n {2}log +true .*\n.*\n {2}a level +2 /m);
});
