import { choice, flag, option } from 'argloom';
import { project } from '../../../test/project';
import { program, text } from '../../core/test/harness';
import { prove } from '../src/check/prove';
import { compare } from '../src/diff/compare';
import { argloom, esm } from './tool';

const BOTH = { command: ['migrate', 'serve'] };

function schemaOf(declare) {
  const app = program();
  for (const name of ['fmt', 'migrate', 'serve']) app.command({ name });
  declare(app);
  return app.schema();
}

const dead = (declare) => prove(schemaOf(declare)).map(({ argument, command }) => argument?.key ?? `[${command}]`);

function changes(before, after) {
  const all = compare(schemaOf(before), schemaOf(after));
  const messagesOf = (wanted) => all.flatMap(({ severity, message }) => (severity === wanted ? message : []));
  return { breaking: messagesOf('breaking'), notes: messagesOf('note') };
}

const dependent = (when) => (app) => {
  app.define({ url: text() }, BOTH);
  app.define({ trace: flag({ dependsOn: [{ arg: 'url', when }] }) });
};

const formatted = (spec) => (app) =>
  app.define({
    format: option({ type: choice(['json', 'xml']), default: 'json', ...spec }),
    pretty: flag({ dependsOn: [{ arg: 'format', hasValue: 'json' }] }),
  });

describe('check', () => {
  test('a dependency on an argument of several commands can be met under each, and no other', () => {
    expect([dead(dependent('set')), dead(dependent('parse')), dead(dependent('always'))]).toEqual([[], [], ['[fmt]']]);
  });

  test('such an argument is dead only if it is so under all of them, and is then named once', () => {
    const barredUnder = (command) => (app) => {
      app.define({ url: text() }, BOTH);
      app.define({ offline: flag({ conflictsWith: [{ arg: 'url', when: 'always' }] }) }, { command });
    };
    expect([dead(barredUnder('serve')), dead(barredUnder(BOTH.command))]).toEqual([[], ['migrate url']]);
  });

  test('a computed default may be any one value', () => {
    const needing =
      (spec, ...values) =>
      (app) =>
        app.define({
          format: text({ default: 'xml', ...spec }),
          a: flag({ conflictsWith: ['format'], dependsOn: values.map((hasValue) => ({ arg: 'format', hasValue })) }),
        });
    const computed = { defaultFrom: () => 'json' };
    const programs = [needing({}, 'json'), needing(computed, 'json'), needing(computed, 'json', 'xml')];
    expect(programs.map(dead)).toEqual([['a'], [], ['a']]);
  });
});

describe('diff', () => {
  const library = (adjust) => (app) => {
    const db = app.define({ url: text({ env: 'URL' }) });
    adjust?.(app, db);
  };
  const computed = (defaultText) => formatted({ defaultFrom: () => 'json', defaultText });

  test.each([
    ['a dependency on an argument of several commands', dependent('set')],
    ["a 'parse' dependency on one", dependent('parse')],
    ['a relation on a computed default', computed('by the terminal')],
  ])('%s is no change by itself', (_, declare) => {
    expect(changes(declare, declare)).toEqual({ breaking: [], notes: [] });
  });

  test('a group that moves under commands is lost to the others, and to the place before their names', () => {
    expect(
      changes(
        library(),
        library((app, db) => app.adjustGroup(db, BOTH)),
      ).breaking,
    ).toEqual([
      "'--url' was removed (under 'fmt')",
      "'--url' must now come after the command 'migrate'",
      "'--url' must now come after the command 'serve'",
    ]);
  });

  test('what adjust requires, or gives another variable, is a break', () => {
    expect(
      changes(
        library(),
        library((app) => app.adjust('url', { required: true, env: 'DB' })),
      ),
    ).toEqual({
      breaking: ["'--url' no longer reads the variable URL", "'--url' is required (under 'fmt', 'migrate', 'serve')"],
      notes: [],
    });
  });

  test('a computed default is known by its text, and any other by its value', () => {
    expect(compare(schemaOf(computed('old')), schemaOf(computed('new')))).toMatchObject([
      {
        severity: 'warning',
        message: "'--format' changed its default from a computed one (old) to a computed one (new)",
      },
    ]);
    expect(compare(schemaOf(formatted()), schemaOf(formatted({ defaultText: 'JSON' })))).toEqual([]);
    expect(changes(formatted(), formatted({ defaultText: 'JSON', advanced: true })).notes).toEqual([
      "'--help-all' was added",
    ]);
    expect(changes(formatted(), computed()).breaking).toEqual([expect.stringMatching(/'--pretty' requires/)]);
  });
});

describe('the command', () => {
  const folder = project({
    'app.mjs': esm(`for (const name of ['migrate', 'serve']) command({ name, run() {} });
define({
  jobs: option({ type: Number, default: () => 4 }),
  hook: option({ type: (text) => () => text, default: () => '' }),
  pool: option({ type: Number, advanced: true, defaultFrom: () => { throw new Error('called'); }, defaultText: 'two a core' }),
}, { command: ['migrate', 'serve'] });
await run();`),
  });

  test('check counts an argument of several commands once, and warns of a default that nothing calls', () => {
    const { stdout, status } = argloom(folder, 'check', 'app.mjs');
    expect(stdout).toMatch(/^warning: the default of '--jobs'.* is a function, which nothing calls .*app\.mjs:3/);
    expect([stdout.match(/\d+ arguments.*warnings?/)[0], status]).toEqual(['3 arguments in 2 commands, 1 warning', 0]);
  });

  test.each(['markdown', 'man'])('the %s manual has advanced arguments under each command', (format) => {
    const { stdout } = argloom(folder, 'docs', 'app.mjs', '--format', format);
    expect([stdout.match(/two a core/g).length, stdout.includes('Not shown')]).toEqual([2, false]);
  });
});
