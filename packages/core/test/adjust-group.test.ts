import { flag, integer, positional } from 'argloom';
import { errorsOf, problemsOf, program, text, withCommands } from './harness';

const BOTH = { command: ['migrate', 'serve'] };

describe('adjustGroup', () => {
  test.each([
    ['owner', (db) => db],
    ['key', () => ({ key: 'db' })],
    ['an id', () => ({ has: 'pool' })],
  ])('tells apart two libraries that declare one name, by %s', (_, which) => {
    const app = program({ envPrefix: 'APP', host: { env: { APP_DB_HOST: 'h' } } });
    const db = app.define({ port: text(), host: text(), pool: flag({ dependsOn: ['port'] }) }, { key: 'db' });
    const web = app.define({ port: text() });
    app.adjustGroup(which(db), { prefix: 'db', title: 'Database' });
    expect(errorsOf(app, '--db-pool --port 1', '--db-pool --db-port 2 --port 1')).toEqual(['missing-dependency', '']);
    expect([db.port, db.host, web.port]).toEqual(['2', 'h', '1']);
    expect(app.help()).toMatch(/Database:\n +--db-port/);
  });

  test('adjust then finds each of the two by the name that it has', () => {
    const app = program();
    const db = app.define({ port: text(), pool: flag() });
    const web = app.define({ port: text() });
    app.adjust('port', { default: 'web' });
    app.adjust('db-port', { default: 'db' });
    app.adjust('pool', { default: true });
    app.adjustGroup(db, { prefix: 'db' });
    app.check('');
    expect([db.port, db.pool, web.port]).toEqual(['db', true, 'web']);
  });

  test('the order of the declarations changes nothing', () => {
    const steps = [
      (app) => app.define({ url: text({ required: true }), pool: flag() }),
      (app) => app.define({ trace: flag({ dependsOn: ['url'] }) }),
      (app) => app.adjustGroup({ has: 'url' }, { prefix: 'db' }),
      (app) => app.adjustGroup({ has: 'pool' }, BOTH),
      (app) => app.adjust('db-url', { env: 'DATABASE_URL' }),
    ];
    const orders = steps
      .map((_, at) => [...steps.slice(at), ...steps.slice(0, at)])
      .flatMap((order) => [order, order.toReversed()]);
    const schemas = orders.map((order) => {
      const app = withCommands();
      for (const step of order) step(app);
      return JSON.stringify(app.schema());
    });
    expect(new Set(schemas).size).toBe(1);
  });

  test('an excluded group keeps its defaults, and loses its checks and methods', async () => {
    const app = withCommands();
    const { Option, Action } = app;
    const act = jest.fn();
    class Db {
      @Option({ required: true }) static url = 'local';
      @Action('url', { when: 'always' }) static open() {
        act();
      }
    }
    app.adjustGroup(Db, { exclude: true });
    expect([(await app.go('fmt')).ok, Db.url, act.mock.calls]).toEqual([true, 'local', []]);
    expect(errorsOf(app, 'fmt --url x')).toEqual(['unknown-option']);
  });

  test('an excluded group may name commands that the program lacks', () => {
    const app = program();
    app.adjustGroup(app.define({ url: text() }, BOTH), { exclude: true });
    expect(app.check('').ok).toBe(true);
  });

  test('a hidden group is read, and never shown', () => {
    const app = program();
    const db = app.define({ url: text() }, { advanced: true });
    app.adjustGroup(db, { hidden: true });
    expect([app.check('--url u').ok, db.url]).toEqual([true, 'u']);
    expect(app.check('--help=url').stdout).not.toContain('--url');
  });

  test.each([
    [{ has: 'pol' }, {}, /no argument is declared as 'pol'; did you mean 'pool'/],
    [{ key: 'bd' }, {}, /no group key is declared as 'bd'/],
    [{ has: 'port' }, { prefix: 'db' }, /several groups declare 'port'/],
    ['db', {}, /name the group by its class/],
    [undefined, {}, /name the group by its class/],
    [{ key: 'db' }, { prefx: 'db' }, /did you mean 'prefix'/],
    [{ key: 'db' }, undefined, /object/],
    [{ key: 'db' }, { command: 'serve' }, /no command is declared as 'serve'/],
  ])('%j with %j is a problem', (which, changes, message) => {
    const app = program();
    app.define({ port: text(), pool: flag() }, { key: 'db' });
    app.define({ port: text() });
    app.adjustGroup(which, changes);
    expect(problemsOf(app)[0]).toMatch(message);
  });
});

describe("adjust's env and required", () => {
  test('a variable can be named, or taken away', () => {
    const app = program({ envPrefix: 'APP', host: { env: { URL: 'u', APP_URL: 'no', APP_USER: 'no', OLD: 'no' } } });
    const db = app.define({ url: text(), user: text(), host: text({ env: 'OLD' }) });
    app.adjust('url', { env: 'URL' });
    for (const id of ['user', 'host']) app.adjust(id, { env: false });
    app.check('');
    expect({ ...db }).toEqual({ url: 'u', user: undefined, host: undefined });
  });

  test('an argument can be made required or optional, and help follows', () => {
    const app = program();
    app.define({ url: text({ required: true }), user: text(), file: positional({ type: integer(), required: true }) });
    for (const id of ['url', 'file']) app.adjust(id, { required: false });
    app.adjust('user', { required: true });
    expect(errorsOf(app, '--user me', '--url u 1')).toEqual(['', 'missing-required']);
    expect(app.help()).toMatch(/^Usage: app --user <USER> \[ARGUMENTS\] \[/);
  });
});

test.each([
  [{ key: 'acme-bd' }, "did you mean 'acme-db'?"],
  [{ has: 'hots' }, "did you mean 'host'?"],
  [{ key: 'of-a-lazy-module' }, undefined],
])('beside lazy commands, the target %j is warned of only if it is nearly a declared one', async (which, tip) => {
  const app = program();
  app.define({ host: text() }, { key: 'acme-db' });
  for (const name of ['a', 'b']) app.command({ name, load: async () => ({ run() {} }) });
  app.adjustGroup(which, { prefix: 'db' });
  expect((await app.go('a')).ok).toBe(true);
  expect(app.diagnostics().map((one) => one.tip)).toEqual(tip ? [tip] : []);
});
