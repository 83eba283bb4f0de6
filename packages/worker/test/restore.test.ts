import { join } from 'node:path';
import { BUILD } from '@argloom/base';
import {
  bigInteger,
  boolean,
  bytes,
  choice,
  createRegistry,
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
  ref,
  UsageError,
  url,
} from 'argloom';
import { argFiles } from 'argloom/config';
import { syntax } from 'argloom/syntax';
import { restore, snapshot } from 'argloom/worker';
import { folderWith } from '../../../test/project';

/** Parses in one registry and restores in another. Both run `shared`, which stands for the modules that both import. */
function across(shared, words, { program = () => {}, worker = () => {}, parsed = () => {}, env = {} } = {}) {
  const [here, there] = [createRegistry(), createRegistry()];
  const [sent, got] = [shared(here), shared(there)];
  const printed = [];
  for (const registry of [here, there])
    registry.configure({ host: { err: (text) => printed.push(text), setExitCode() {} } });
  here.configure({ host: { env } });
  program(here, sent);
  const own = worker(there, got);
  expect([here.parse(words), printed]).toEqual([true, []]);
  parsed(sent);
  const data = snapshot({ registry: here });
  return { here, there, sent, got, own, data, printed, result: restore(data, { registry: there }) };
}

class Version {
  constructor(text) {
    this.parts = text.split('.');
  }
}

test('every type and kind of argument gets the same value, at once', () => {
  const types = {
    integer: [integer({ radix: 8 }), '644'],
    float: [float(), '1e-3'],
    big: [bigInteger(), '9007199254740993'],
    yes: [boolean(), 'no'],
    pick: [choice(['a', 'b']), 'b'],
    items: [list(integer()), '1,2'],
    pairs: [pairs(), 'a=b=c'],
    path: [path(), 'a b'],
    url: [url(), 'https://example.com/a'],
    date: [date(), '2024-02-29'],
    time: [duration(), '1h'],
    size: [bytes(), '2KiB'],
    own: [(text) => new Version(text), '1.2'],
  };
  const { sent, got, result } = across(
    ({ define }) =>
      define({
        ...Object.fromEntries(Object.entries(types).map(([name, [type]]) => [name, option({ type })])),
        v: flag({ count: true, short: 'v' }),
        color: flag({ default: null }),
        cache: option({ default: 'x', negatable: true }),
        bare: option({ type: String, implicitValue: true }),
        point: option({ type: float(), multiple: true, variadic: { min: 2, max: 2 } }),
        token: option({ type: String, secret: true }),
        files: positional({ type: String, multiple: true }),
      }),
    [
      ...Object.entries(types).map(([name, [, text]]) => `--${name}=${text}`),
      ...'-vvv --no-color --no-cache --bare --point 1 2 --token hunter2 --items=3 a b c'.split(' '),
    ],
  );
  expect(result).toBeUndefined();
  expect(got).toStrictEqual(sent);
  expect(got).toMatchObject({
    integer: 420,
    v: 3,
    cache: false,
    token: 'hunter2',
    items: [1, 2, 3],
    files: ['a', 'b', 'c'],
  });
});

test('the queries answer alike for every layer, though the worker has no plugin, variable or command', () => {
  const folder = folderWith({ args: '--name one\n--name two x' });
  const { here, there, sent, got } = across(
    ({ define }) =>
      define(
        {
          name: option({ type: String }),
          port: option({ default: 1, env: 'PORT' }),
          tags: option({ type: list() }),
          all: flag({ subsets: ['deep'] }),
          deep: flag(),
          unset: flag(),
          files: positional({ type: String, multiple: true }),
        },
        { command: 'remote add' },
      ),
    ['remote', 'add', `@${join(folder, 'args')}`, 'y', 'z', '--all', '--other'],
    {
      env: { PORT: '80' },
      program({ command, configure }) {
        command({ name: 'remote add' });
        configure({
          unknownOptions: 'keep',
          plugins: [
            argFiles(),
            syntax('commander'),
            { values: () => [{ argument: 'tags', text: 'a,b,c', parts: ['a,b', 'c'], file: 'app.json', key: 'tags' }] },
          ],
        });
      },
    },
  );
  const answers = (one) => [
    Object.keys(sent).map((id) => [one.isSet(id), one.sourceOf(id)]),
    one.rest(),
    one.occurrences(),
    one.selectedCommand(),
  ];
  expect(answers(there)).toEqual(answers(here));
  expect(Object.keys(got).map((id) => there.sourceOf(id).kind)).toEqual([
    'argv',
    'env',
    'config',
    'argv',
    'subset',
    'default',
    'argv',
  ]);
  expect(got).toEqual({
    name: 'two',
    port: 80,
    tags: ['a,b', 'c'],
    all: true,
    deep: true,
    unset: false,
    files: ['x', 'y', 'z'],
  });
});

test('no onParse, validator, action, command or load runs, and nothing is warned of again', () => {
  const called = jest.fn();
  const declare =
    (callback) =>
    ({ define, command }) => {
      command({ name: 'go', ...(callback ? { load: callback, run: callback } : {}) });
      return define({
        x: flag(callback && { onParse: callback, validate: callback, action: callback, deprecated: 'old' }),
      });
    };
  const { own, printed } = across(() => {}, ['go', '--x'], { program: declare(), worker: declare(called) });
  expect([own.x, called.mock.calls, printed]).toEqual([true, [], []]);
});

test('a worker may lack arguments, and whatever its refs, tags and adjustments name', () => {
  const { got, own, there } = across(
    ({ define, adjust, adjustGroup }) => {
      adjust('b', { hidden: true });
      adjustGroup({ has: 'b' }, { title: 'Other' });
      return define({
        a: flag({
          dependsOn: ['b'],
          conflictsWith: ['c'],
          subsets: ['d'],
          exactlyOneOf: 'mode',
          order: { action: { after: 'b' } },
        }),
      });
    },
    ['--a', '--b'],
    {
      program: ({ define }) => define({ b: flag(), c: flag(), d: flag(), e: flag({ exactlyOneOf: 'mode' }) }),
      worker: ({ define }) => define({ extra: option({ type: String, required: true }) }),
    },
  );
  expect([got.a, own.extra]).toEqual([true, undefined]);
  expect(() => there.parse([])).toThrow("no argument is declared as 'b'");
});

describe("the program's adjustments", () => {
  const libraries = ({ define }) => [
    define({ port: option({ default: 1 }), host: option({ default: 'a' }) }),
    define({ port: option({ default: 2 }) }),
  ];

  test('hold for two libraries with one name, which clash in the worker', () => {
    const { got, there } = across(libraries, ['--db-port=10', '--port=20'], {
      program: ({ adjustGroup }, [db]) => adjustGroup(db, { prefix: 'db' }),
    });
    expect(got).toEqual([{ port: 10, host: 'a' }, { port: 20 }]);
    expect(there.sourceOf(ref(() => got[0], 'port'))).toEqual({ kind: 'argv', index: 0 });
    expect(() => there.isSet('port')).toThrow('ambiguous');
  });

  test('hold for a renamed, re-defaulted or excluded argument', () => {
    const { got } = across(libraries, ['--listen=20'], {
      program({ adjust }, [db, web]) {
        adjust(
          ref(() => web, 'port'),
          { long: 'listen' },
        );
        adjust(
          ref(() => db, 'port'),
          { exclude: true, default: 5 },
        );
        adjust('host', { default: undefined });
      },
    });
    expect(got).toEqual([{ port: 5, host: undefined }, { port: 20 }]);
  });

  test.each(['a', 'b'])('hold for a group that was moved under the commands a and b, in %s', (name) => {
    const { got } = across(({ define }) => define({ n: option({ default: 1 }) }, { command: 'old' }), [name, '--n=2'], {
      program({ command, adjustGroup }, group) {
        for (const one of ['a', 'b', 'old']) command({ name: one });
        adjustGroup(group, { command: ['a', 'b'] });
      },
    });
    expect(got.n).toBe(2);
  });

  test('need a key where the worker is another bundle and the names are alike', () => {
    const attempt = (first, second) =>
      across(() => {}, ['--db-port=10', '--port=20'], {
        program({ define, adjustGroup }) {
          adjustGroup(define({ port: option({ default: 1 }) }, first), { prefix: 'db' });
          define({ port: option({ default: 2 }) }, second);
        },
        worker: ({ define }) => define({ port: option({ default: 1 }) }, first),
      });
    expect(() => attempt()).toThrow("cannot tell the arguments named 'port' apart: give each of their groups a 'key'");
    expect(attempt({ key: 'db' }, { key: 'web' }).own.port).toBe(10);
  });

  test('of a default that cannot be sent must be made in the worker too', () => {
    const shared = ({ define }) =>
      define({ v: option({ type: (text) => new Version(text), default: new Version('1') }) });
    const change = ({ adjust }) => adjust('v', { default: new Version('2') });
    expect(across(shared, []).got.v).toStrictEqual(new Version('1'));
    expect(() => across(shared, [], { program: change })).toThrow('call adjust() in the worker too');
    expect(across(shared, [], { program: change, worker: change }).got.v).toStrictEqual(new Version('2'));
  });
});

test("sibling commands' arguments and one that shadows keep to their own", () => {
  const { got } = across(
    ({ define }) =>
      [undefined, 'a', 'b'].map((command) => define({ n: option({ default: 0, shadows: !!command }) }, { command })),
    ['--n=1', 'b', '--n=2'],
    { program: ({ command }) => ['a', 'b'].map((name) => command({ name })) },
  );
  expect(got).toEqual([{ n: 1 }, { n: 0 }, { n: 2 }]);
});

test.each([
  0,
  -0,
  Number.NaN,
  Infinity,
  2n ** 70n,
  '',
  null,
  new Date(5),
  new URL('https://example.com/'),
  /a/gi,
  [[1, [undefined]]],
  new Map([['a', new Set([1])]]),
  { a: { b: ['date'] } },
])('a computed default arrives as it is, uncomputed and past its type (%#)', (value) => {
  const defaultFrom = jest.fn(() => value);
  const { got, there } = across(({ define }) => define({ x: option({ type: () => 'converted', defaultFrom }) }), []);
  expect([got.x, there.isSet('x'), defaultFrom.mock.calls.length]).toStrictEqual([value, false, 1]);
});

test('a computed default that is no plain data is computed again, from the restored fields', () => {
  const { got } = across(
    ({ define }) => {
      const values = define({
        a: option({ default: '1' }),
        v: option({ type: (text) => new Version(text), defaultFrom: () => new Version(values.a) }),
      });
      return values;
    },
    ['--a=2.3'],
  );
  expect(got.v).toStrictEqual(new Version('2.3'));
});

test("a default that differs on each load is the program's, and so is what it has assigned", () => {
  let loads = 0;
  const { got } = across(
    ({ define }) => define({ id: option({ default: ++loads }), n: option({ default: 1 }) }),
    ['--n=2'],
    {
      parsed: (values) => Object.assign(values, { n: 3 }),
    },
  );
  expect(got).toEqual({ id: 1, n: 3 });
});

test('fill works, and a later snapshot replaces an earlier one', () => {
  const {
    here,
    there,
    got: Db,
  } = across(
    (registry) => {
      @registry.Group()
      class Db {
        @registry.Option() host = 'localhost';
      }
      return Db;
    },
    ['--host=prod'],
  );
  expect(there.fill(new Db()).host).toBe('prod');
  here.parse([]);
  restore(snapshot({ registry: here }), { registry: there });
  expect([there.fill(new Db()).host, there.isSet('host')]).toEqual(['localhost', false]);
});

test('a worker can pass its values on to another', () => {
  const shared = ({ define }) => define({ n: option({ default: 1 }) });
  const next = createRegistry();
  const values = shared(next);
  restore(snapshot({ registry: across(shared, ['--n=2']).there }), { registry: next });
  expect([values.n, next.sourceOf('n')]).toEqual([2, { kind: 'argv', index: 0 }]);
});

const withType = (type) =>
  across(() => {}, ['--n=hunter2'], {
    program: ({ define }) => define({ n: option({ type: String, secret: true }) }),
    worker: ({ define }) => define({ n: option({ type, secret: true }) }),
  });

test('an asynchronous type makes it a promise', async () => {
  const { own, result } = withType(async (text) => text.length);
  await result;
  expect(own.n).toBe(7);
});

test('a text that the type now refuses is a UsageError without the secret', () => {
  expect(() => withType(integer())).toThrow(UsageError);
  expect(() => withType(integer())).toThrow("invalid value '***' for '--n'");
});

test('there is no snapshot before a parse or of a refused one, and restore takes nothing else', () => {
  const registry = createRegistry();
  registry.configure({ host: { err() {}, setExitCode() {} } });
  expect(() => snapshot({ registry })).toThrow('snapshot() was called before parse()');
  registry.parse(['--nope']);
  expect(() => snapshot({ registry })).toThrow('the line was refused');
  for (const data of [undefined, [], { build: BUILD }])
    expect(() => restore(data)).toThrow('takes what snapshot() returned');
});

test('the snapshot of another build is refused, with the names of both', () => {
  const registry = createRegistry();
  registry.parse([]);
  expect(() => restore({ ...snapshot({ registry }), build: '9.0.0+1a2b3c4d' }, { registry })).toThrow(
    `restore() of argloom ${BUILD} was given a snapshot of argloom 9.0.0+1a2b3c4d`,
  );
});

describe('json()', () => {
  const shared = ({ define }) => define({ limits: option({ type: json() }) });
  const giving = (data) => ({
    program: ({ configure }) =>
      configure({
        plugins: [{ values: () => [{ argument: 'limits', text: '?', data, file: 'a.js', key: 'limits' }] }],
      }),
  });

  test('arrives from its text', () => {
    expect(across(shared, ['--limits={"a":[1,null]}']).got.limits).toEqual({ a: [1, null] });
  });

  test('arrives as data where no text gave it, and is refused if it holds a function', () => {
    expect(across(shared, [], giving({ match: /a/ })).got.limits).toEqual({ match: /a/ });
    expect(() => across(shared, [], giving({ match() {} }))).toThrow('no plain data');
  });
});

test('a camel group with a dotted prefix and a variadic list give the same values', () => {
  const shared = ({ define }) =>
    define(
      { maxSize: option({ type: Number }), allUrls: option({ type: list(), variadic: true }) },
      { prefix: 'rest.', case: 'camel' },
    );
  const { got } = across(shared, ['--rest.maxSize=3', '--rest.allUrls', 'a,b', 'c']);
  expect(got).toEqual({ maxSize: 3, allUrls: ['a', 'b', 'c'] });
});

describe("an option with 'load'", () => {
  const plugin = ({ command, define }) => {
    command({ name: 'serve', run() {} });
    return define({ theme: option({ type: String }) });
  };
  const loaders = [];
  const shared = (registry) =>
    registry.define({ plugin: option({ type: String, load: () => loaders.push(registry) && plugin(registry) }) });
  const line = ['--plugin=a', 'serve', '--theme=dark'];

  test('loads nothing in a worker, which passes over what the module declared', () => {
    const { got, there } = across(shared, line);
    expect([got.plugin, there.selectedCommand(), loaders.includes(there)]).toEqual(['a', 'serve', false]);
  });

  test('fills the fields of a module that the worker has imported itself', () => {
    expect(across(shared, line, { worker: plugin }).own.theme).toBe('dark');
  });
});

test('toArgv spells the line in a worker under a lazy command, beside a base class of other commands', async () => {
  const [here, there] = [createRegistry(), createRegistry()];
  const fields = () => ({ out: option({ type: String }), files: positional({ type: String, multiple: true }) });
  const declare = (registry) => registry.define(fields(), { command: 'build' });
  for (const registry of [here, there]) registry.command({ name: 'build', load: async () => declare(registry) });
  declare(there);
  class _Base {
    @there.Flag() json = false;
  }
  await here.parseAsync(['build', '--out', 'dist', 'a', 'b']);
  restore(snapshot({ registry: here }), { registry: there });
  expect(there.toArgv()).toEqual(['build', '--out=dist', 'a', 'b']);
});

test("toArgv keeps a lazy command's values in a worker that lacks its module, or says what is missing", async () => {
  const [here, there] = [createRegistry(), createRegistry()];
  const load = async () => here.define({ out: option({ type: String }) }, { command: 'build' });
  const [, own] = [here, there].map((registry) => {
    registry.command({ name: 'build', load });
    return registry.define({ jobs: option({ default: 1 }) });
  });
  await here.parseAsync(['build', '--out', 'dist']);
  restore(snapshot({ registry: here }), { registry: there });
  expect(there.toArgv()).toEqual(['build', '--out=dist']);
  own.jobs = 2;
  expect(() => there.toArgv()).toThrow('import its module');
});
