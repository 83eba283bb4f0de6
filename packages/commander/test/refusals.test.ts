import { flag, positional, SchemaError } from 'argloom';
import { mount } from 'argloom/commander';
import { argFiles } from 'argloom/config';
import { syntax } from 'argloom/syntax';
import { Option } from 'commander';
import { text } from '../../core/test/harness';
import { halfway, QUIET } from './harness';

function withShip() {
  const both = halfway();
  return { ...both, ship: both.program.command('ship').action(() => {}) };
}

const refusal = (pattern) => expect.objectContaining({ name: 'SchemaError', message: expect.stringMatching(pattern) });

test.each([
  ['a positional', (app) => app.define({ file: positional({ type: String }) }), /argument\(\)/],
  ['a variadic max', (app) => app.define({ at: text({ multiple: true, variadic: { max: 2 } }) }), /'max'/],
  ['an implicitValue', (app) => app.define({ color: text({ implicitValue: 'a' }) }), /syntax\('commander'\)/],
  ['argFiles', (app) => app.configure({ plugins: [argFiles()] }), /argFiles/],
  ['another grammar', (app) => app.configure({ plugins: [syntax('yargs')] }), /shortEquals/],
  ['a policy that keeps words', (app) => app.configure({ unknownOptions: 'keep' }), /rest\(\)/],
  ["an option's load", (app) => app.define({ plugin: text({ load() {} }) }), /'load'/],
  ["a command's load", (app) => app.command({ name: 'ship', load: async () => {} }), /'load'/],
  ["a command's run", (app) => app.command({ name: 'ship', run() {} }), /'run'.*action\(\)/],
  ["the program's run", (app) => app.command({ name: '', run() {} }), /'run'.*action\(\)/],
  ['a default command', (app) => app.command({ name: 'ship', default: true }), /default/],
  ['a missing subcommand', (app) => app.define({ all: flag() }, { command: 'shop' }), /no subcommand 'shop'/],
  ['a declared one that is missing', (app) => app.command({ name: 'shop' }), /no subcommand 'shop'/],
  [
    'shadows',
    (app) => [app.define({ all: flag() }), app.define({ all: flag({ shadows: true }) }, { command: 'ship' })],
    /shadows/,
  ],
])('mount refuses %s, and says what to do', (_, declare, pattern) => {
  const both = withShip();
  declare(both.app);
  expect(both.mount).toThrow(refusal(pattern));
});

test('a command that the program has declared without a run is mounted', () => {
  const { app, mount, parse } = withShip();
  app.command({ name: 'ship' });
  const values = app.define({ all: flag() }, { command: 'ship' });
  mount();
  expect([parse('ship --all'), values]).toEqual([QUIET, { all: true }]);
});

test.each([
  ['an option', (app) => app.define({ late: flag() })],
  ['a group under a new command', (app) => app.define({ late: flag() }, { command: 'ship' })],
  ['an adjustment', (app) => app.adjust('all', { long: 'late' })],
])('%s after mount is refused at the parse', (_, declare) => {
  const { app, mount, parse } = withShip();
  app.define({ all: flag() });
  mount();
  declare(app);
  expect(() => parse('ship --late')).toThrow(refusal(/after mount\(\)/));
});

test('settings may follow mount', () => {
  const { app, mount, parse } = withShip();
  const values = app.define({ all: flag() });
  mount();
  app.configure({ envPrefix: 'APP', host: { env: { APP_ALL: '1' } } });
  expect([parse('ship'), values]).toEqual([QUIET, { all: true }]);
});

describe.each([
  ['short name', () => new Option('-n, --number')],
  ['long name', () => new Option('--dry-run')],
  ['alias', () => new Option('--pretend, --other')],
  ['former name', () => new Option('--trial')],
  ['negation', () => new Option('--no-dry-run')],
  ['attribute name', () => new Option('--dryRun')],
  ['conflicts()', () => new Option('--force').conflicts('dryRun')],
  ['implies()', () => new Option('--safe').implies({ dryRun: true })],
])('a clash by %s', (_, theirs) => {
  const fields = () => ({ dryRun: flag({ short: 'n', aliases: ['pretend'], formerly: ['trial'] }) });

  test('with an option above is found by mount', () => {
    const { app, program, mount } = withShip();
    app.define(fields(), { command: 'ship' });
    program.addOption(theirs());
    expect(mount).toThrow(refusal(/'--dry-run' .* of the program/));
  });

  test('with one that a hook adds below is found by the parse', () => {
    const { app, program, ship, mount, parse } = withShip();
    app.define(fields());
    mount();
    program.hook('preSubcommand', () => void ship.addOption(theirs()));
    expect(() => parse('ship')).toThrow(refusal(/'--dry-run' .* of the command 'ship'/));
  });

  test('with a sibling is none', () => {
    const { app, program, mount, parse } = withShip();
    app.define(fields(), { command: 'ship' });
    program.command('other').addOption(theirs());
    mount();
    expect(parse('ship -n')).toEqual(QUIET);
  });
});

describe('a value that the program gives a moved option in commander', () => {
  const LOST = refusal(/'--dry-run' is given a value in commander/);
  function moved() {
    const both = withShip();
    both.app.define({ dryRun: flag() }, { command: 'ship' });
    return both;
  }

  test('is refused by mount if it came before', () => {
    const { ship, mount } = moved();
    ship.setOptionValue('dryRun', true);
    expect(mount).toThrow(LOST);
  });

  test.each(['preSubcommand', 'preAction', 'postAction'])(
    'is refused in a %s hook, above or at its command',
    (event) => {
      for (const at of [0, 1]) {
        const { program, mount, parse } = moved();
        program.hook(event, (...commands) => void commands[at].setOptionValueWithSource('dryRun', true, 'config'));
        mount();
        expect(() => parse('ship')).toThrow(LOST);
      }
    },
  );

  test('is refused if it is written into opts()', () => {
    const { program, mount, parse } = moved();
    program.hook('preSubcommand', (_, next) => void Object.assign(next.opts(), { dryRun: true }));
    mount();
    expect(() => parse('ship')).toThrow(LOST);
  });

  test("is not one under another key, or under a sibling's", () => {
    const { program, ship, mount, parse } = moved();
    const other = program.command('other').option('--dry-run');
    mount();
    ship.setOptionValue('force', true);
    expect([parse('other --dry-run'), other.opts(), ship.opts()]).toEqual([QUIET, { dryRun: true }, { force: true }]);
  });
});

test.each(['option:cache', 'option:no-cache', 'option:keep', 'optionEnv:cache', 'option:q'])(
  'a listener for %s of a moved option is refused, before mount or after it',
  (event) => {
    const [early, late] = [halfway(), halfway()];
    for (const { app } of [early, late])
      app.define({ cache: flag({ default: true, aliases: ['keep'] }), quiet: flag({ short: 'q', long: false }) });
    early.program.on(event, () => {});
    expect(early.mount).toThrow(refusal(`'${event}'.*'onParse'`));
    late.mount();
    late.program.once(event, () => {});
    expect(() => late.parse()).toThrow(refusal(`'${event}'`));
  },
);

test("a listener for one of commander's own options still hears it", () => {
  const { app, program, mount, parse } = halfway();
  const heard = [];
  app.define({ all: flag() });
  program.option('--old <text>').on('option:old', (text) => heard.push(text));
  mount();
  expect([parse('--all --old a'), heard]).toEqual([QUIET, ['a']]);
});

test("an option cannot take commander's name for help", () => {
  const { app, program, mount } = halfway();
  app.define({ usage: flag() });
  program.helpOption('--usage');
  expect(mount).toThrow(refusal(/help/));
});

test('mount takes a whole program of commander, once', () => {
  const both = withShip();
  expect(() => mount({})).toThrow(SchemaError);
  expect(() => mount(both.ship)).toThrow(refusal(/not a subcommand/));
  both.mount();
  expect(both.mount).toThrow(refusal(/twice/));
});
