// Runs twice: with standard decorators, and with experimental ones.

import { EventEmitter } from 'node:events';
import { createRegistry, flag, SchemaError, StageError } from 'argloom';
import { problemsOf, program } from '../../core/test/harness';

function application(settings = {}) {
  const atExit = [];
  const app = program({ ...settings, host: { onExit: (callback) => atExit.push(callback) } });
  const { Group, Command, Option, Flag, Action } = app;
  const calls = [];
  @Group()
  class Db {
    @Option() host = 'localhost';
    constructor(readonly pool: unknown) {}
    @Action('host') connect() {
      calls.push([this.host, this.pool]);
    }
  }
  @Command({ name: 'db migrate' })
  class Migrate {
    @Flag() dryRun = false;
    by = 'argloom';
    run() {
      calls.push([this.dryRun, this.by]);
    }
  }
  @Command({ name: 'db' })
  class Parent {}
  @Command({ name: 'other' })
  class Other {
    run() {}
  }
  const exit = () => {
    for (const callback of atExit) callback();
  };
  return { ...app, Db, Migrate, Parent, Other, calls, exit };
}

describe('instanceFor', () => {
  test.each([
    ['an instance', (instance) => instance],
    ['a promise', async (instance) => instance],
  ])('may give %s, which is filled and called', async (_, give) => {
    const app = application();
    const asked = [];
    app.check('--host prod db migrate --dry-run');
    app.configure({
      instanceFor(Class) {
        asked.push(Class);
        return give(Object.assign(new Class('pool'), { by: 'container' }));
      },
    });
    await app.actions();
    app.exit();
    expect(asked).toEqual([app.Migrate, app.Db]);
    expect([app.io.stderr, ...app.calls]).toEqual(['', ['prod', 'pool'], [true, 'container']]);
  });

  test("undefined means argloom's own instance, and anything else that is no object is refused", async () => {
    const app = application({ instanceFor: () => undefined });
    await app.go('db migrate --dry-run');
    expect(app.calls).toEqual([[true, 'argloom']]);
    await expect(application({ instanceFor: () => null }).go('other')).rejects.toThrow(/instanceFor\(\w+\) must give/);
  });
});

describe('under instanceFor', () => {
  function assigning() {
    const made = [];
    const app = program({ instanceFor: (Class) => made[made.push(new Class()) - 1] });
    const seen = [];
    @app.Command({ name: 'go' })
    class Go {
      @app.Option({ order: { action: 'first' } }) first = 'a';
      @app.Option({ action: (value) => seen.push(value) && assignToOwn() }) second = 'b';
      @app.Option({ order: { action: 'last' } }) third = 'c';
      @app.Action('first') early() {
        this.second = 'by the container';
      }
      @app.Action('third') late(value) {
        seen.push(value, this.third);
      }
      run() {
        seen.push(this.second, this.third, app.toArgv());
      }
    }
    const assignToOwn = () => Object.assign(app.get(Go), { third: 'by argloom' });
    return { ...app, made, seen, Go };
  }

  test('an action and the command see what an earlier action assigned, on either instance', async () => {
    const app = assigning();
    await app.go('go --first 1 --second 2 --third 3');
    const words = ['go', '--first=1', '--second=by the container', '--third=by argloom'];
    expect(app.seen).toEqual(['by the container', 'by argloom', 'by argloom', 'by the container', 'by argloom', words]);
  });

  test('an instance keeps its values through a later parse and a reset', async () => {
    const app = assigning();
    await app.go('go --first 1');
    await app.go('go --first 2');
    expect(app.get(app.Go).first).toBe('2');
    app.reset();
    expect(app.made.map(({ first }) => first)).toEqual(['1', '2']);
  });
});

describe("fill in a base class's constructor", () => {
  function based() {
    const app = program();
    class Base {
      @app.Option() host = 'localhost';
      url: string;
      constructor() {
        app.fill(this);
        this.url = `pg://${this.host}`;
      }
    }
    return { ...app, Base };
  }

  test("is refused at once where a subclass's own field would lose a given value", () => {
    const { Base, Group, Option, check } = based();
    @Group()
    class Db extends Base {
      @Option() port = 80;
    }
    check('--port 1');
    expect(() => new Db()).toThrow(/^Db .* sets 'port' after fill\(this\)/);
  });

  test("is only warned of, once, under earlyReads: 'warn'", async () => {
    const { Base, Group, Option, check, configure, io } = based();
    @Group()
    class Db extends Base {
      @Option() port = 80;
    }
    configure({ earlyReads: 'warn' });
    check('--port 1');
    new Db();
    new Db();
    await null;
    expect(io.stderr).toMatch(/^warning: Db .* sets 'port' after fill\(this\).*\n.*tip.*\n+$/);
  });

  test('keeps the command from running where a subclass repeats an initialiser', async () => {
    const { Base, Group, command, define, go } = based();
    @Group()
    class Db extends Base {
      override host = 'localhost';
    }
    const run = jest.fn();
    define({ connect: flag({ action: () => new Db() }) });
    command({ name: '', run });
    expect(await go('--host prod --connect')).toMatchObject({ ok: false, errors: ['unfilled-instance'], exitCode: 2 });
    expect(run).not.toHaveBeenCalled();
  });

  test('is not warned of where the initialiser loses nothing, or the program assigns a field itself', async () => {
    const { Base, Group, Option, check, io } = based();
    @Group()
    class Db extends Base {
      @Option() port = 80;
    }
    check('--host prod');
    new Db().host = 'other';
    await null;
    expect(io.stderr).toBe('');
  });

  test('gives the values in silence where the subclass adds no field, or fills again', async () => {
    const [plain, again] = [based(), based()];
    @plain.Group()
    class Plain extends plain.Base {}
    @again.Group()
    class Again extends again.Base {
      @again.Option() port = 80;
      constructor() {
        super();
        again.fill(this);
      }
    }
    plain.check('--host prod');
    again.check('--host prod --port 1');
    expect([new Plain(), new Again()]).toEqual([
      { host: 'prod', url: 'pg://prod' },
      { host: 'prod', port: 1, url: 'pg://prod' },
    ]);
    await null;
    expect(plain.io.stderr + again.io.stderr + again.help()).toMatch(/^Usage.*default: localhost/s);
  });
});

describe('fill', () => {
  test('writes into an instance, of a subclass too, and returns it', async () => {
    const app = application();
    class Replica extends app.Db {}
    const instance = new Replica('pool');
    expect(() => app.fill(instance)).toThrow(StageError);
    app.check('--host prod other');
    expect([app.fill(instance) === instance, instance.host]).toEqual([true, 'prod']);
    await app.actions();
    expect(app.io.stderr).toBe('');
    expect(() => app.fill({})).toThrow(SchemaError);
  });

  test("in a constructor leaves argloom's own instance its defaults", () => {
    const { Group, Option, fill, check, help } = program();
    @Group()
    class Db {
      @Option() host = 'localhost';
      url: string;
      constructor(scheme: string) {
        fill(this);
        this.url = `${scheme}://${this.host}`;
      }
    }
    check('--host prod');
    expect(new Db('pg').url).toBe('pg://prod');
    expect(help()).toMatch('default: localhost');
  });

  test('of a class that no parse has filled is an early read', () => {
    const { Group, Option, fill, check, io } = program();
    check('');
    @Group()
    class Late {
      @Option() host = 'localhost';
    }
    fill(new Late());
    expect(io.stderr).toMatch(/Late\.host .*declared after parse/);
  });

  test('does not construct a class that has nothing to fill', () => {
    const { Command, fill, check } = program();
    @Command({ name: 'go' })
    class Go {
      constructor(readonly pool: { open(): void }) {
        fill(this);
        pool.open();
      }
      run() {}
    }
    check('go');
    expect(() => new Go({ open() {} })).not.toThrow();
  });
});

describe('a constructor that takes parameters', () => {
  const WARNING =
    /^warning: the constructor of Db \(.*container-instances\.test\.ts.*\n.*instanceFor.*fill\(this\).*\n+$/;

  test('is warned of once, at actions()', async () => {
    const app = application();
    expect((await app.go('other')).warnings).toEqual(['unfilled-instance']);
    app.exit();
    expect(app.io.stderr).toMatch(WARNING);
  });

  test('is warned of at exit, in a program that never calls actions()', () => {
    const app = application();
    expect(app.check('other').stderr).toBe('');
    app.exit();
    expect(app.io.stderr).toMatch(WARNING);
  });

  test('is warned of in a class that inherits it, but not in one that supplies them', async () => {
    const { Group, Option, go } = program();
    class Service {
      constructor(readonly pool: unknown) {}
    }
    class Middle extends Service {}
    @Group()
    class _Heir extends Middle {
      @Option() host = 'localhost';
    }
    @Group()
    class _Supplier extends Service {
      @Option() port = 80;
      constructor() {
        super('pool');
      }
    }
    @Group()
    class _Emitter extends EventEmitter {
      @Option() size = 1;
    }
    expect((await go('')).stderr.match(/(?<=constructor of )\w+/g)).toEqual(['_Heir']);
  });

  test('is warned of though another class was filled', async () => {
    const app = application();
    app.check('other');
    app.fill(new app.Migrate());
    await app.actions();
    expect(app.io.stderr).toMatch(WARNING);
  });

  test('is looked for by one exit listener, however many registries there are', () => {
    const before = process.listenerCount('exit');
    const warnings = [];
    for (let request = 0; request < 30; request++) {
      const { Group, Option, configure, parse } = createRegistry();
      configure({ host: { env: {}, err: (text) => warnings.push(text) } });
      @Group()
      class _Db {
        @Option() host = 'localhost';
        constructor(readonly pool: unknown) {}
      }
      parse([]);
    }
    expect(process.listenerCount('exit') - before).toBeLessThanOrEqual(1);
    // Only the latest ten are kept until then. The others are looked at as they make room.
    expect(warnings.join('').match(/constructor of _Db/g)).toHaveLength(20);
  });

  test('is not warned of where get() has asked for the instance', async () => {
    const app = application();
    app.get(app.Db);
    expect((await app.go('other')).stderr).toBe('');
  });

  test('and throws without them is a SchemaError that says what to write', () => {
    const app = program();
    const { Group, Option } = app;
    @Group()
    class _Db {
      @Option() host = 'localhost';
      constructor(pool: { open(): void }) {
        pool.open();
      }
    }
    expect(problemsOf(app)).toEqual([expect.stringMatching(/TypeError.*static.*class of options.*\n.*_Db \(/)]);
  });
});

test('a subclass without @Group that undoes fill(this) is warned of', async () => {
  const app = program();
  const { Group, Option } = app;
  @Group()
  class Base {
    @Option() host = 'localhost';
    constructor() {
      app.fill(this);
    }
  }
  class Plain extends Base {}
  class Own extends Base {
    override host = 'own';
  }
  app.check('--host x');
  await new Plain();
  expect(app.io.stderr).toBe('');
  await new Own();
  expect(app.io.stderr).toMatch(/a subclass of Base .* sets 'host' after fill/);
});
