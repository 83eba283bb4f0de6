import { flag, integer, positional, ref } from 'argloom';
import { problemsOf, program, text, words } from './harness';

const BOTH = { command: ['migrate', 'serve'] };

function withCommands(settings) {
  const app = program(settings);
  for (const name of ['fmt', 'migrate', 'serve']) app.command({ name, run() {} });
  return app;
}

const errorsOf = (app, ...lines) => lines.map((line) => app.check(line).errors.join());

describe('a group under several commands', () => {
  test('applies under each of them, and no other', () => {
    const app = withCommands();
    const db = app.define({ url: text({ required: true }) }, { ...BOTH, prefix: 'db' });
    expect(errorsOf(app, 'fmt', 'fmt --db-url=x', 'migrate', 'serve')).toEqual([
      '',
      'unknown-option',
      'missing-required',
      'missing-required',
    ]);
    for (const name of BOTH.command) {
      app.check(`${name} --db-url ${name}`);
      expect([db.url, app.isSet('db-url'), app.isSet(ref(() => db, 'url'))]).toEqual([name, true, true]);
      expect(app.toArgv()).toEqual([name, `--db-url=${name}`]);
    }
    app.check('fmt');
    expect([db.url, app.isSet('db-url')]).toEqual([undefined, false]);
  });

  test('a command that is named twice, or lies under another, has the arguments once', () => {
    const app = withCommands();
    app.command({ name: 'migrate up' });
    app.define({ url: text() }, { command: ['migrate up', 'migrate', 'migrate'] });
    expect(app.schema().arguments.map(({ key }) => key)).toEqual(['migrate url', 'help']);
  });

  test.each([
    [[], /at least one name/],
    [['serve', 1], /only names/],
    [['serve', 'migrat'], /no command is declared as 'migrat'; did you mean 'migrate'/],
  ])('the list %j is one problem', (command, message) => {
    const app = withCommands();
    app.define({ url: text() }, { command });
    expect(problemsOf(app)).toEqual([expect.stringMatching(message)]);
  });

  test('its relations, tags, variables and callbacks hold under each, once', async () => {
    const app = withCommands({ envPrefix: 'APP', host: { env: { APP_USER: 'me' } } });
    const seen = [];
    app.define(
      {
        url: text({ exactlyOneOf: 'place', action: (url) => seen.push(url) }),
        socket: text({ exactlyOneOf: 'place' }),
        user: text({ validate: (user) => void seen.push(user) }),
        pool: flag({ dependsOn: ['url'] }),
      },
      BOTH,
    );
    for (const name of BOTH.command) await app.go(`${name} --url ${name} --pool`);
    expect(seen).toEqual(['me', 'migrate', 'me', 'serve']);
    expect(errorsOf(app, 'fmt', 'serve', 'serve --socket s --pool', 'migrate --url u --socket s')).toEqual([
      '',
      'missing-required',
      'missing-dependency',
      'conflict',
    ]);
  });

  test.each([[{}], [{ when: 'parse' }], [{ hasValue: 'u' }], [{ ifValue: 'true' }]])(
    'a global argument can depend on one of its arguments, with %j',
    (how) => {
      const app = program();
      for (const name of ['fmt', 'migrate', 'serve']) app.command({ name });
      app.define({ url: text() }, BOTH);
      app.define({ trace: flag({ dependsOn: [{ arg: 'url', ...how }] }) });
      expect(errorsOf(app, 'migrate --url u --trace', 'serve --url u --trace')).toEqual(['', '']);
      expect(errorsOf(app, 'migrate --trace', 'serve --trace', 'fmt --trace')).toEqual(
        Array(3).fill('missing-dependency'),
      );
    },
  );

  test('a global argument conflicts with it, and sets it, under each', () => {
    const app = withCommands();
    const db = app.define({ url: text() }, BOTH);
    app.define({
      offline: flag({ conflictsWith: [ref(() => db, 'url')] }),
      local: flag({ subsets: [{ arg: 'url', value: 'here' }] }),
    });
    for (const name of BOTH.command) {
      expect(errorsOf(app, `${name} --url u --offline`, `${name} --local`)).toEqual(['conflict', '']);
      expect(db.url).toBe('here');
    }
  });

  test.each(['after', 'before'])(
    'a global action that is placed %s one of its own has that place under each',
    async (side) => {
      const app = withCommands();
      const seen = [];
      const noting = (name, spec) => flag({ action: () => seen.push(name), actionWhen: 'always', ...spec });
      app.define({ open: noting('open'), warm: noting('warm') }, BOTH);
      app.define({ mine: noting('mine', { order: { action: { [side]: side === 'after' ? 'open' : 'warm' } } }) });
      for (const name of BOTH.command) {
        await app.go(name);
        expect(seen.splice(0)).toEqual(['open', 'mine', 'warm']);
      }
    },
  );

  test('adjust changes it under all of them by id or field, and under one by key', () => {
    const app = withCommands();
    const db = app.define({ size: text({ default: 'declared' }), url: text() }, BOTH);
    app.adjust('migrate size', { default: 'one' });
    app.adjust(
      ref(() => db, 'url'),
      { short: 'u' },
    );
    expect(BOTH.command.map((name) => app.check(`${name} -u x`).ok && db.size)).toEqual(['one', 'declared']);
  });

  test.each(BOTH.command)('excluding an argument under %s leaves its relations under the other', (name) => {
    const other = BOTH.command.find((one) => one !== name);
    const app = withCommands();
    const db = app.define({ url: text() }, BOTH);
    app.define({
      offline: flag({ conflictsWith: ['url'] }),
      local: flag({ subsets: [{ arg: ref(() => db, 'url'), value: 'here' }] }),
    });
    app.adjust(`${name} url`, { exclude: true });
    expect(errorsOf(app, `${other} --url u --offline`, `${name} --url u`)).toEqual(['conflict', 'unknown-option']);
    expect([name, other].map((one) => app.check(`${one} --local`).ok && db.url)).toEqual([undefined, 'here']);
  });

  test('a class runs its methods once under each, and another class can validate its fields', async () => {
    const app = withCommands();
    const { Group, Option, Action, Validate } = app;
    const seen = [];
    @Group(BOTH)
    class Db {
      @Option() url = '';
      @Action('url') open() {
        seen.push(this.url);
      }
    }
    class _Policy {
      @Validate(ref(() => Db, 'url')) static check(url) {
        return url === 'bad' ? 'no' : undefined;
      }
    }
    for (const line of ['migrate --url a', 'serve --url b', 'fmt']) await app.go(line);
    expect(seen).toEqual(['a', 'b']);
    expect(errorsOf(app, 'migrate --url bad', 'serve --url bad')).toEqual(['invalid', 'invalid']);
  });

  test('lazy commands can share it, and its module may run twice', async () => {
    const app = program();
    const copies = [];
    const load = async () => void copies.push(app.define({ url: text() }, { ...BOTH, key: 'db' }));
    for (const name of BOTH.command) app.command({ name, load });
    app.adjustGroup({ key: 'db' }, { prefix: 'db' });
    for (const name of BOTH.command) expect((await app.go(`${name} --db-url ${name}`)).errors).toEqual([]);
    expect(copies.map(({ url }) => url)).toEqual(['serve', 'serve']);
  });
});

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

describe('advanced arguments', () => {
  function tuned() {
    const app = program({ footer: 'See the manual.' });
    app.define({ name: text(), depth: text({ advanced: true }) });
    app.define({ pool: text(), url: text({ advanced: false }) }, { title: 'Database', advanced: true });
    const shown = (line) => app.check(line).stdout.match(/(?<=^ +--)(name|depth|pool|url)/gm);
    return { app, shown };
  }

  test('plain help leaves them out, and says how many more there are', () => {
    const { app, shown } = tuned();
    expect(shown('--help')).toEqual(['name', 'url']);
    expect(app.check('-h').stdout).toMatch(
      /\n\nNot shown: 2 advanced arguments\. Use --help-all to see everything\.\n\nSee the manual\.\n$/,
    );
    expect(app.help()).toBe(app.check('-h').stdout);
  });

  test('--help-all and --help=WORD show them', () => {
    const { app, shown } = tuned();
    expect(shown('--help-all')).toEqual(['name', 'depth', 'pool', 'url']);
    expect(app.check('--nonsense --help-all')).toMatchObject({
      exited: 0,
      stdout: expect.not.stringContaining('Not shown'),
    });
    expect(shown('--help=dep')).toEqual(['depth']);
  });

  test('--help=WORD matches titles only when it matches nothing else', () => {
    const { app, shown } = tuned();
    expect(shown('--help=database')).toEqual(['pool', 'url']);
    app.define({ dump: flag({ help: 'Dump the database' }) });
    expect(shown('--help=database')).toBe(null);
  });

  test.each([
    ['none is advanced', (app) => app.adjustGroup({ has: 'pool' }, { advanced: false })],
    ['their group is excluded', (app) => app.adjustGroup({ has: 'pool' }, { exclude: true })],
    ['each is excluded', (app) => app.adjust('pool', { exclude: true })],
    ['each is hidden', (app) => app.adjust('pool', { hidden: true })],
    ['it is excluded itself', (app) => app.adjust('help-all', { exclude: true })],
  ])('--help-all does not exist where %s', (_, change) => {
    const app = program();
    app.define({ pool: text() }, { advanced: true });
    change(app);
    expect(errorsOf(app, '--help-all')).toEqual(['unknown-option']);
    expect(app.help()).not.toContain('help-all');
  });

  test('--help-all is offered only by the help of a command that has any', () => {
    const app = program();
    app.command({ name: 'fmt' });
    app.command({ name: 'serve' });
    app.define({ pool: flag({ advanced: true }) }, { command: 'serve' });
    const offers = (line) => app.check(line).stdout.includes('--help-all');
    expect(['--help', 'fmt --help', 'serve --help'].map(offers)).toEqual([false, false, true]);
    expect(app.check('fmt --help-all').stdout).toMatch(/^Usage: \S+ fmt/);
  });

  test('--help-all comes with one that adjust has stopped hiding', () => {
    const app = program();
    app.define({ pool: text({ advanced: true, hidden: true }) });
    app.adjust('pool', { hidden: false });
    expect(app.check('--help-all').stdout).toContain('--pool');
  });

  test("a lazy command's own are found, and another command's help promises no more", async () => {
    const app = withCommands();
    const load = async () => void app.define({ pool: text({ advanced: true }) }, { command: 'lazy' });
    app.command({ name: 'lazy', load });
    await app.parseAsync(words('lazy --help-all'));
    expect(app.io.stdout).toContain('--pool');
    expect(app.help('fmt')).not.toContain('Not shown');
  });
});
