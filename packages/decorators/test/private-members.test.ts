// Only standard decorators can stand on a #private method.
import { program } from '../../core/test/harness';

test("a subclass's #private validator runs along with its parent's of the same name", () => {
  const { Group, Option, Validate, check } = program();
  const seen = [];
  class Base {
    @Option() port = 1;
    @Validate('port')
    // biome-ignore lint/correctness/noUnusedPrivateClassMembers: the decorator calls it
    #check() {
      seen.push('base');
    }
  }
  @Group()
  class _Derived extends Base {
    @Validate('port')
    // biome-ignore lint/correctness/noUnusedPrivateClassMembers: the decorator calls it
    #check() {
      seen.push('derived');
    }
  }
  check('--port 2');
  expect(seen).toEqual(['base', 'derived']);
});

test("a container's instance reaches its class's private static members", async () => {
  const { Command, Flag, get, go } = program({ instanceFor: (Class) => new Class('pool') });
  const calls = [];
  @Command({ name: 'migrate' })
  class Migrate {
    static #table = 'users';
    @Flag() dryRun = false;
    constructor(readonly pool: string) {}
    run() {
      calls.push(Migrate.#table, this.pool, this.dryRun);
    }
  }
  await go('migrate --dry-run');
  expect(calls).toEqual(['users', 'pool', true]);
  expect(get(Migrate).pool).toBeUndefined();
});
