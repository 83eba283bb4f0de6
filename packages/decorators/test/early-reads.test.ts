import { inspect } from 'node:util';
import { program } from '../../core/test/harness';

describe('early reads', () => {
  test('of static and instance fields are reported, through a subclass too', () => {
    const { Option, Group, get, check } = program();
    @Group()
    class Db {
      @Option() static size = 4;
      @Option() host = 'localhost';
    }
    class Reader extends Db {}
    expect([Reader.size, get(Db).host]).toEqual([4, 'localhost']);
    expect(check('--size 9 --host h').stderr.match(/Db\.\w+(?= .*was read)/g)).toEqual(['Db.size', 'Db.host']);
  });

  test("a subclass that assigns a watched field leaves its base's alone", () => {
    const { Option, check } = program();
    class Db {
      @Option() static size = 4;
    }
    class Small extends Db {}
    Small.size = 1;
    expect([check('--size 9').stderr, Db.size, Small.size]).toEqual(['', 9, 1]);
  });

  test('classes and instances print as they do once parsed, and no getter of theirs is called', () => {
    const { Option, Group, get, check } = program();
    class Base {}
    @Group()
    class Db extends Base {
      @Option() static size = 4;
      @Option() host = 'localhost';
      [Symbol.for('tag')] = 1;
    }
    class Named {
      @Option() static name = 'web';
    }
    class Sub extends Db {}
    Object.defineProperty(get(Db), 'lazy', { enumerable: true, get: () => Db.size });
    const print = () => [Db, Named, Sub, get(Db)].map((one) => inspect(one));
    const before = print();
    check('');
    expect(before).toEqual(print());
  });

  test("argloom's look for a command's run is none", () => {
    const { Command, Flag, check } = program();
    @Command({ name: 'plan' })
    class Plan {
      @Flag() static run = false;
    }
    expect([check('plan --run').stderr, Plan.run]).toEqual(['', true]);
  });
});
