// Runs twice: with standard decorators, and with experimental ones.
import { EventEmitter } from 'node:events';
import { SchemaError, StageError } from 'argloom';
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
