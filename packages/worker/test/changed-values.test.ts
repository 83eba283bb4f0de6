// What a program does to its values after `parse` reaches a worker and `toArgv`, or is refused.

import { PassThrough } from 'node:stream';
import { date, flag, integer, list, option, pairs, SchemaError, UsageError, url } from 'argloom';
import { restore, snapshot } from 'argloom/worker';
import fc from 'fast-check';
import { operands, text, withFields } from '../../core/test/harness';

const RUNS = 600 * Number(process.env.FUZZ_SCALE ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

class Version {
  constructor(readonly parts: string[]) {}
  toString() {
    return this.parts.join('.');
  }
}
const version = (word) => new Version(word.split('.'));
const seconds = (word) => Number(word) * 1000;

/** Each call makes new defaults, as each process does. */
function start() {
  const app = withFields({
    name: text({ default: 'n' }),
    tags: text({ multiple: true, default: ['z', 'y'] }),
    ports: option({ type: list(integer({ max: 9 })) }),
    rows: option({ type: list(), multiple: true }),
    vars: option({ type: pairs(seconds) }),
    wait: option({ type: seconds, default: 1000 }),
    waits: option({ type: list(seconds) }),
    day: option({ type: date(), default: new Date(0) }),
    site: option({ type: url(), default: new URL('https://a.test/') }),
    mirrors: option({ type: url(), multiple: true, default: [new URL('https://m.test/')] }),
    version: option({ type: version, default: version('1.0') }),
    data: option({ type: JSON.parse, default: { deep: [1] } }),
    outs: text({ multiple: true, defaultFrom: () => [app.values.name, 'a'] }),
    home: option({ type: url(), defaultFrom: () => new URL('https://h.test/') }),
    color: flag(),
    all: flag({
      subsets: [
        'color',
        { arg: 'tags', value: 's' },
        { arg: 'site', value: 'https://s.test/' },
        { arg: 'wait', value: '7' },
      ],
    }),
    files: operands(),
  });
  return app;
}

const WORDS = [
  ...'--name=x --tags=b --tags=a --ports=3,1 --rows=b,a --vars=k=1 --vars=j=2 --wait=2 --waits=3,1,2'.split(' '),
  ...'--day=2024-01-02 --site=https://b.test/ --mirrors=https://c.test/ --version=2.1 --data={"deep":[2]}'.split(' '),
  ...'--outs=o --color --all b a'.split(' '),
];
const LISTS = ['tags', 'ports', 'rows', 'waits', 'mirrors', 'outs', 'files'];
const assign = (changes) => (values) => Object.assign(values, changes);
const CHANGES = [
  ...LISTS.flatMap((field) => [
    (values) => values[field].sort(),
    (values) => values[field].reverse(),
    (values) => values[field].splice(0, 1),
    (values) => values[field].push(...values[field].slice(0, 1)),
  ]),
  ...['site', 'home'].map((field) => (values) => values[field].searchParams.set('q', '1')),
  (values) => values.mirrors[0]?.searchParams.set('q', '2'),
  (values) => values.tags.push('new'),
  (values) => values.ports.push(5),
  (values) => values.ports.push(10),
  (values) => values.rows[0]?.push('c'),
  (values) => values.waits.push(5000),
  (values) => values.vars.set('k', 2000),
  (values) => values.vars.delete('k'),
  (values) => values.day.setUTCFullYear(2000),
  (values) => Object.assign(values, { version: version('9.9') }),
  (values) => values.data.deep.push(3),
  ...[{ name: 'm' }, { wait: 2000 }, { all: false }, { all: true }, { color: false }].map(assign),
];

/** The fields in a process that got them by `pass`, or `undefined` if that was refused with an error of the given kind. */
function passed(pass, Refusal) {
  try {
    return pass();
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
const byLine = (app, child = start()) => child.read(app.toArgv()) && child;
function bySnapshot(registry, worker = start()) {
  restore(snapshot({ registry }), { registry: worker });
  return worker;
}
/** Jest takes any two URLs for equal, so the texts are compared. */
const shown = ({ values }) => JSON.stringify(values, (_, one) => (one instanceof Map ? [...one] : one));

test.each([
  ['toArgv', byLine, UsageError],
  ['a worker', bySnapshot, SchemaError],
  ["a worker's toArgv", (app) => byLine(bySnapshot(app)), Error],
])('whatever the program changes, %s gives the same values or refuses', (_, pass, Refusal) => {
  let changedAndPassed = 0;
  const changes = fc.array(fc.nat(CHANGES.length - 1), { maxLength: 3 });
  const holds = fc.property(fc.shuffledSubarray(WORDS), changes, (line, picks) => {
    const app = start();
    app.read(line);
    const before = shown(app);
    for (const pick of picks) CHANGES[pick](app.values);
    const other = picks.length ? passed(() => pass(app), Refusal) : pass(app);
    if (other) expect(shown(other)).toBe(shown(app));
    if (other && before !== shown(app)) changedAndPassed++;
  });
  fc.assert(holds, { seed: SEED, numRuns: RUNS });
  expect(changedAndPassed).toBeGreaterThan(RUNS * 0.25);
});

test('a sorted list and a changed URL arrive, and a number that its type would scale is refused', () => {
  const app = start();
  app.read('--waits=3,1 b a');
  app.values.files.sort();
  app.values.waits.sort();
  app.values.site.port = '81';
  expect(app.toArgv()).toEqual(['--waits=1,3', 'a', 'b', '--site=https://a.test:81/']);
  expect(bySnapshot(app).values).toMatchObject({ files: ['a', 'b'], waits: [1000, 3000], site: { port: '81' } });
  app.values.wait = 2000;
  expect(app.toArgv).toThrow("no command line can give '--wait' its value");
});

test('a field that was assigned another instance of a class is refused', () => {
  const app = start();
  app.read('--version=2.1');
  app.values.version = version('2.1');
  expect(() => bySnapshot(app)).toThrow("the program changed 'version' after parse()");
  expect(app.toArgv).toThrow("no command line can give '--version' its value");
});

test('an instance is passed as the text that it was made from, and none of its code is called', () => {
  const called = jest.fn();
  class Client {
    uses = 0;
    get size() {
      return called();
    }
    set size(_) {}
    toString() {
      return called();
    }
    toJSON() {
      return called();
    }
  }
  const declare = () =>
    withFields({
      client: option({ type: () => new Client() }),
      spare: option({ type: list(() => new Client()), default: [new Client()] }),
    });
  const app = declare();
  app.read('--client=a');
  app.values.client.uses++;
  expect(app.toArgv()).toEqual(['--client=a']);
  expect(bySnapshot(app, declare()).values.client).toBeInstanceOf(Client);
  app.values.spare.push(new Client());
  expect(app.toArgv).toThrow('it has no text');
  expect(called).not.toHaveBeenCalled();
});

test('a class that only has the name of a built-in one is an instance like any other', () => {
  const Lookalike = Object.defineProperty(class {}, 'name', { value: 'Map' });
  const app = withFields({ table: option({ type: () => new Lookalike() }) });
  app.read('--table=a');
  expect(app.toArgv()).toEqual(['--table=a']);
});

test('a type is not called again for what it gave, and a new item of an asynchronous one is refused', async () => {
  const type = jest.fn(async (word) => ({ word, toString: () => word }));
  const app = withFields({ x: option({ type, multiple: true }) });
  await app.go('--x=a --x=b');
  app.values.x.reverse();
  expect([app.toArgv(), type.mock.calls.length]).toEqual([['--x=b', '--x=a'], 2]);
  app.values.x.push('c');
  expect(app.toArgv).toThrow('its type is asynchronous');
});

test('a stream that is used, and an object that holds itself, are unchanged', () => {
  const circle = () => {
    const made = { list: [] };
    made.list.push(made);
    return made;
  };
  const app = withFields({ log: option({ type: () => new PassThrough() }), circle: option({ type: circle }) });
  app.read('--log=a --circle=b');
  app.values.log.write('text');
  expect(app.toArgv()).toEqual(['--log=a', '--circle=b']);
});

test('a changed argument that only a variable can give is refused', () => {
  const app = withFields({ a: text({ long: false, env: 'A' }) });
  app.read('');
  app.values.a = 'new';
  expect(app.toArgv).toThrow('only a variable can give it');
});

describe('a computed default that a change has outdated', () => {
  test('is refused by toArgv if it holds a secret', () => {
    const app = withFields({
      token: text({ secret: true }),
      host: text({ default: 'a' }),
      dsn: text({ defaultFrom: () => `pg://me:${app.values.token}@${app.values.host}` }),
    });
    app.read('--token hunter2');
    app.values.host = 'b';
    expect(() => app.toArgv()).toThrow("'--dsn' its value: it holds a secret");
  });

  test('is refused by a worker that would have to compute it', () => {
    const [parent, worker] = [0, 1].map(() => {
      const app = withFields({
        tag: text({ default: '1.0' }),
        version: option({ type: version, defaultFrom: () => version(app.values.tag) }),
      });
      return app;
    });
    parent.read('');
    parent.values.tag = '2.0';
    expect(() => restore(snapshot({ registry: parent }), { registry: worker })).toThrow(
      'what its default is computed from',
    );
  });
});

test('a computed instance is left to the next process, unless it may be made from a field that has changed', () => {
  const declare = () => {
    const app = withFields({
      name: text({ default: 'a' }),
      tag: text({ default: '1.0' }),
      version: option({ type: version, defaultFrom: () => version(app.values.tag) }),
    });
    return app;
  };
  const app = declare();
  app.read('');
  app.values.name = 'b';
  expect(app.toArgv()).toEqual(['--name=b']);
  expect(bySnapshot(app, declare()).values.version.parts).toEqual(['1', '0']);
  app.values.tag = '2.0';
  expect(app.toArgv).toThrow("no command line can give '--version' its value");
});
