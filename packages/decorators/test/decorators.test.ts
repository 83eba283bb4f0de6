// Runs twice: with standard decorators, and with experimental ones.
import * as argloom from 'argloom';
import { integer, list, ref, SchemaError } from 'argloom';
import { problemsOf, program } from '../../core/test/harness';

test('static fields get their names, defaults and values', () => {
  const { Flag, Option, Positional, check } = program();
  class Server {
    @Option({ short: 'p', type: integer() }) static port = 8080;
    @Option({ type: String }) static certFile?: string;
    @Option() static ratio = 0.5;
    @Option() static since = new Date(0);
    @Option({ type: list() }) static tags: string[];
    @Flag() static tls?: boolean;
    @Flag({ short: 'v', count: true }) static verbose = 0;
    @Flag() static cache = true;
    @Positional({ multiple: true }) static files = ['-'];
  }
  const defaults = {
    port: 8080,
    certFile: undefined,
    ratio: 0.5,
    since: new Date(0),
    tags: [],
    tls: false,
    verbose: 0,
    cache: true,
    files: ['-'],
  };
  expect(check('').ok && { ...Server }).toEqual(defaults);
  expect(check('-p1 --cert-file c --ratio 2 --since 2020-01-01 --tags a,b --tls -vv --no-cache x y').ok).toBe(true);
  expect({ ...Server }).toEqual({
    ...{ port: 1, certFile: 'c', ratio: 2, since: new Date('2020-01-01'), tags: ['a', 'b'] },
    ...{ tls: true, verbose: 2, cache: false, files: ['x', 'y'] },
  });
  check('');
  expect({ ...Server }).toEqual(defaults);
});

test('static fields may be called name and length', () => {
  const { Option, check } = program();
  class Person {
    @Option({ type: String }) static name?: string;
    @Option() static length = 3;
  }
  expect([check('').ok, Person.name, Person.length]).toEqual([true, undefined, 3]);
  expect([check('--name kim --length 4').ok, Person.name, Person.length]).toEqual([true, 'kim', 4]);
});

test('instance fields are read with get, and a subclass reuses them under another prefix', async () => {
  const { Action, Flag, Group, Option, get, go, isSet } = program();
  const connected = [];
  abstract class Connection {
    @Option() host = 'localhost';
    @Option({ type: integer() }) port = 5432;
    @Flag({ dependsOn: [ref(() => Connection, 'host')] }) tls = false;
    @Action('host') connect(host) {
      connected.push(`${host}:${this.port}`);
    }
  }
  @Group({ prefix: 'db' })
  class Primary extends Connection {}
  @Group({ prefix: 'replica' })
  class Replica extends Primary {
    port = 5433;
  }
  const early = get(Primary);
  expect((await go('--db-host a --replica-host b --db-tls')).ok).toBe(true);
  expect(get(Primary)).toBe(early);
  expect([{ ...early }, { ...get(Replica) }]).toEqual([
    { host: 'a', port: 5432, tls: true },
    { host: 'b', port: 5433, tls: false },
  ]);
  expect([connected, isSet(ref(() => Replica, 'tls')), new Primary().host]).toEqual([
    ['a:5432', 'b:5433'],
    false,
    'localhost',
  ]);
  expect((await go('--db-host a --replica-tls')).stderr).toContain("'--replica-tls' requires '--replica-host'");
});

test("an inherited ref follows the subclass, while the subclass's own ref stays with the base", () => {
  const { Flag, Group, check } = program();
  @Group({ prefix: 'a' })
  class A {
    @Flag() base = false;
    @Flag({ dependsOn: [ref(() => A, 'base')] }) inherited = false;
  }
  @Group({ prefix: 'b' })
  class _B extends A {
    @Flag({ dependsOn: [ref(() => A, 'base')] }) own = false;
  }
  expect(check('--b-inherited --b-own').stderr).toMatch(
    /'--b-inherited' requires '--b-base'\n.*'--b-own' requires '--a-base'/,
  );
  expect(() => Flag(A)).toThrow(/parentheses/);
});

test('an instance field without @Group is never lost, even before a class that has one', () => {
  const app = program();
  class Forgotten {
    @app.Flag() lost = false;
  }
  @app.Group()
  class Grouped {
    @app.Flag() kept = false;
  }
  expect(problemsOf(app)).toEqual([expect.stringMatching(/'lost' would be lost.*@Group.*\n.*decorators\.test\.ts/)]);
  expect(() => app.get(Forgotten)).toThrow(SchemaError);
  expect(app.get(Grouped).kept).toBe(false);
});

test('a class with only static members is not instantiated', () => {
  const app = program();
  const made = jest.fn();
  class Base {
    @app.Flag() inherited = false;
  }
  @app.Group({ title: 'Logging', prefix: 'log' })
  class _Logging {
    @app.Option() static level = 'info';
    constructor() {
      made();
    }
  }
  @app.Group()
  class _Derived extends Base {}
  expect(app.help()).toContain('Logging:\n      --log-level <LOG_LEVEL>');
  expect(made).not.toHaveBeenCalled();
});

test('refs may be circular', () => {
  const { Flag, check } = program();
  class A {
    @Flag({ dependsOn: [ref(() => B, 'b')] }) static a = false;
  }
  class B {
    @Flag({ dependsOn: [ref(() => A, 'a')] }) static b = false;
  }
  expect(['--a', '--b', '--a --b'].map((line) => check(line).ok)).toEqual([false, false, true]);
});

test("any class may attach callbacks, and they run in the same order whatever the classes' order", async () => {
  const log = [];
  const modules = [
    ({ Option, Action }) => {
      class _Owner {
        @Option({ action: () => log.push('spec') }) static port = 1;
        @Action('port') static second() {
          log.push('owner 1');
        }
        @Action('port') static first() {
          log.push('owner 2');
        }
      }
    },
    ({ Action, Validate }) => {
      class _Audit {
        static label = 'audit';
        @Validate('port') static check(port) {
          return port === 0 ? 'not zero' : undefined;
        }
        @Action('port', { when: 'always' }) static note(port) {
          log.push(`${this.label} ${port}`);
        }
      }
    },
    ({ Action }) => {
      class _Metrics {
        @Action('port') static open() {
          log.push('metrics');
        }
      }
    },
  ];
  for (const order of [modules, modules.toReversed()]) {
    const app = program();
    for (const declare of order) declare(app);
    await app.go('--port 2');
    await app.go('');
    expect(log.splice(0)).toEqual(['spec', 'owner 1', 'owner 2', 'audit 2', 'metrics', 'audit 1']);
    expect((await app.go('--port 0')).errors).toEqual(['invalid']);
  }
});

test('a duplicate names both classes, fields and lines', () => {
  const app = program();
  class _Web {
    @app.Option() static port = 1;
  }
  class _Db {
    @app.Option() static port = 2;
  }
  const [, first, second] = problemsOf(app)[0].match(
    /_Web\.port \(.*test\.ts:(\d+):\d+\)\n.*_Db\.port \(.*test\.ts:(\d+):\d+\)/,
  );
  expect(second - first).toBe(3);
});

test('a misplaced decorator is a SchemaError', () => {
  const app = program();
  class _Wrong {
    @app.Flag() static method() {}
    @app.Action('b') static field = 1;
    @app.Option({ default: 1 }) static b = 2;
    @app.Option() static untyped;
    @app.Validate('none') static check() {}
    @app.Action('b', { when: 'parse' }) static act() {}
  }
  expect(
    problemsOf(app)
      .map((problem) => problem.split('\n')[0])
      .sort(),
  ).toEqual([
    expect.stringContaining("'untyped': its type is unknown"),
    expect.stringContaining("@Action: 'when' must be"),
    '@Validate and @Action go on methods',
    expect.stringContaining("@Validate: no argument is declared as 'none'"),
    expect.stringContaining("takes no 'default'"),
    expect.stringContaining('must be a public field'),
  ]);
});

test('the global decorators use the global registry', async () => {
  const { Action, Command, Flag, Group, Option, Positional, Validate, get, reset, run } = argloom;
  const log = [];
  @Group()
  class Everything {
    @Flag() f = false;
    @Option() o = '';
    @Positional() p = 0;
    @Validate('f') check() {
      log.push('check');
    }
    @Action('f') act() {
      log.push('act');
    }
  }
  @Command({ name: 'go' })
  class _Go {
    run() {
      log.push('run');
    }
  }
  expect(await run(['go', '--f', '--o=x', '3'])).toBe(true);
  expect([{ ...get(Everything) }, log]).toEqual([{ f: true, o: 'x', p: 3 }, ['check', 'act', 'run']]);
  reset();
});

test('a command class owns its arguments, and runs whichever kind of run it has', async () => {
  const { Command, Flag, Group, go } = program();
  const log = [];
  @Command({ name: 'push' })
  class _Push {
    @Flag() force = false;
    run() {
      log.push(`push ${this.force}`);
    }
  }
  @Command({ name: 'pull' })
  @Group({ title: 'Pulling' })
  class _Pull {
    @Flag() static force = false;
    static run() {
      log.push(`pull ${this.force}`);
    }
  }
  @Command({ name: 'stash' })
  class _Stash {
    run = () => log.push('stash');
  }
  for (const line of ['push --force', 'pull', 'stash']) await go(line);
  expect(log).toEqual(['push true', 'pull false', 'stash']);
  expect((await go('pull -h')).stdout).toContain('Pulling:\n      --force');
});

test('an action that a subclass overrides and decorates again runs once', async () => {
  const { Action, Flag, Group, go } = program();
  const log = [];
  class Base {
    @Flag() a = false;
    @Flag() b = false;
    @Action('a') start() {
      log.push('base');
    }
  }
  @Group()
  class _Derived extends Base {
    @Action('a') @Action('b') start() {
      log.push('derived');
    }
  }
  await go('--a --b');
  expect(log).toEqual(['derived', 'derived']);
});

describe('a class decorator that returns a subclass', () => {
  const Traced = (Base) => class extends Base {};

  test('keeps the prefix, whether it stands above or below @Group', () => {
    const { Group, Option, check, get, isSet } = program();
    @Traced
    @Group({ prefix: 'db' })
    class Above {
      @Option() static host = 'localhost';
      @Option() user = 'me';
    }
    @Group({ prefix: 'web' })
    @Traced
    class Below {
      @Option() static host = 'localhost';
      @Option() user = 'me';
    }
    expect(check('--db-host a --db-user b --web-host c --web-user d').stderr).toBe('');
    expect([Above.host, get(Above).user, Below.host, get(Below).user]).toEqual(['a', 'b', 'c', 'd']);
    expect([Above, Below].map((owner) => isSet(ref(() => owner, 'host')))).toEqual([true, true]);
  });

  test('keeps the command, which runs with its values', async () => {
    const { Command, Flag, go } = program();
    const seen = [];
    @Traced
    @Command({ name: 'push' })
    class Push {
      @Flag() static force = false;
      static run() {
        seen.push(this.force);
      }
    }
    @Traced
    @Command({ name: 'pull' })
    class _Pull {
      @Flag() rebase = false;
      run() {
        seen.push(this.rebase);
      }
    }
    await go('push --force');
    await go('pull --rebase');
    expect(seen).toEqual([true, true]);
    expect(Push.force).toBe(false);
    expect((await go('pull --force')).errors).toEqual(['unknown-option']);
  });
});

test("a command's base class keeps its static arguments global", () => {
  const { Command, Flag, check } = program();
  class Base {
    @Flag() static verbose = false;
  }
  @Command({ name: 'a' })
  class _A extends Base {}
  expect(check('--verbose a').ok).toBe(true);
});

test('one method may validate like-named fields of two owners', () => {
  const { Group, Validate, check, define } = program();
  const [a, b] = ['a', 'b'].map((prefix) => define({ port: argloom.option({ default: 1 }) }, { prefix }));
  @Group()
  class _Checks {
    @Validate(ref(a, 'port'))
    @Validate(ref(b, 'port'))
    check() {
      return 'no';
    }
  }
  expect(check('--a-port 2 --b-port 2').errors).toEqual(['invalid', 'invalid']);
});

test('without a type, a field that may be false, true or null takes its type from its initial value', () => {
  const { Flag, Option, check } = program();
  class Lint {
    @Option({ negatable: true }) static config: string | false = 'a.json';
    @Option({ negatable: true, multiple: true }) static sizes: number[] | false = [1];
    @Option({ implicitValue: true }) static jobs: number | true = 1;
    @Flag() static color: boolean | null = null;
  }
  const valuesOf = (line) => check(line).ok && { ...Lint };
  expect(valuesOf('--no-config --no-sizes --jobs --no-color')).toEqual({
    config: false,
    sizes: false,
    jobs: true,
    color: false,
  });
  expect(valuesOf('--config 007 --sizes 2 --jobs=3 --color')).toEqual({
    config: '007',
    sizes: [2],
    jobs: 3,
    color: true,
  });
  expect(valuesOf('')).toEqual({ config: 'a.json', sizes: [1], jobs: 1, color: null });
});

test("adjust may move a default to and from what an option's name or negation gives, but to no other type", () => {
  const app = program();
  class Lint {
    @app.Option({ negatable: true }) static config: string | false = 'a.json';
    @app.Option({ negatable: true, type: String }) static cache: string | false = false;
    @app.Option({ implicitValue: true }) static jobs: number | true = 1;
  }
  app.adjust('config', { default: false });
  app.adjust('cache', { default: '.cache' });
  app.adjust('jobs', { default: true });
  expect(app.check('').ok && { ...Lint }).toEqual({ config: false, cache: '.cache', jobs: true });
  expect(app.check('--config 007 --jobs=2').ok && { ...Lint }).toMatchObject({ config: '007', jobs: 2 });
  const other = program();
  class _Strict {
    @other.Option({ implicitValue: true }) static jobs: number | true = 1;
  }
  other.adjust('jobs', { default: false });
  expect(problemsOf(other)).toEqual([expect.stringContaining('the new default must be a number')]);
});

test('a class can be the default command, with a policy and a description of its own', () => {
  const { Command, check, help, rest, selectedCommand } = program();
  @Command({ name: 'dev', default: true, unknownOptions: 'keep', description: 'The long text' })
  class _Dev {
    run() {}
  }
  expect([check('--other').ok, selectedCommand(), rest()]).toEqual([true, 'dev', ['--other']]);
  expect(help('dev')).toContain('The long text');
});
