import { flag, ref } from 'argloom';
import { errorsOf, problemsOf, program, text, withCommands } from './harness';

const BOTH = { command: ['migrate', 'serve'] };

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
