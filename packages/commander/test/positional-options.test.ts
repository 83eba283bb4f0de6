// Where commander reads a command's options only before its subcommand's name, the two may share names.
import { flag } from 'argloom';
import { Command } from 'commander';
import { text } from '../../core/test/harness';
import { halfway, QUIET } from './harness';

describe.each(['enablePositionalOptions', 'passThroughOptions'])('under %s', (setting) => {
  function withInstall() {
    const both = halfway();
    both.program[setting]();
    return {
      ...both,
      install: both.program
        .command('install')
        .alias('i')
        .action(() => {}),
    };
  }

  test("a subcommand's moved --version stands beside the program's own", () => {
    const { app, program, mount, parse } = withInstall();
    program.version('1.0.0');
    const values = app.define({ version: text() }, { command: 'install' });
    mount();
    expect([parse('install --version 3'), values.version]).toEqual([QUIET, '3']);
    expect(parse('--version')).toMatchObject({ stdout: '1.0.0\n', exitCode: 0 });
  });

  test("the program's own option keeps its default, its value and its ties", () => {
    const { app, program, mount, parse } = withInstall();
    program.option('-t, --tag <name>', '', 'none').addOption(program.createOption('--bare').conflicts('tag'));
    const values = app.define({ tag: flag({ short: 't' }), out: text() }, { command: 'install' });
    mount();
    expect([parse('-t a i -t --out b'), program.opts(), values]).toEqual([
      QUIET,
      { tag: 'a' },
      { tag: true, out: 'b' },
    ]);
  });

  test("the program's moved option stands beside a subcommand's own", () => {
    const { app, install, mount, parse } = withInstall();
    install.option('--tag <name>', '', 'none');
    const values = app.define({ tag: text() });
    mount();
    expect([parse('--tag a install --tag b'), values.tag, install.opts()]).toEqual([QUIET, 'a', { tag: 'b' }]);
  });

  test.each([
    ['--tag a install --tag b', 'a', 'b'],
    ['--tag install --all install', 'install', undefined],
    ['--all install --tag b', undefined, 'b'],
  ])('two moved options each get their own part of %s', (line, upper, lower) => {
    const { app, mount, parse } = withInstall();
    const above = app.define({ tag: text(), all: flag() });
    const below = app.define({ tag: text({ shadows: true }) }, { command: 'install' });
    mount();
    expect([parse(line), above.tag, below.tag]).toEqual([QUIET, upper, lower]);
  });

  test("an option that would take the command's name as a value cannot be shadowed", () => {
    const { app, mount } = withInstall();
    app.define({ tag: text({ multiple: true, variadic: true }) });
    app.define({ tag: text({ shadows: true }) }, { command: 'install' });
    expect(mount).toThrow(/fixed number of values/);
  });

  test('a name in the same command, and a value that is no option of its holder, are still refused', () => {
    const { app, program, install, mount } = withInstall();
    install.option('--tag');
    program.setOptionValue('all', true);
    app.define({ tag: flag(), all: flag() }, { command: 'install' });
    expect(mount).toThrow(/'--tag' clashes.*'--all' is given a value/s);
  });
});

test('three levels each get their own value', () => {
  const { app, program, mount, parse } = halfway();
  program
    .enablePositionalOptions()
    .command('remote')
    .command('add')
    .action(() => {});
  const levels = ['', 'remote', 'remote add'].map((command) =>
    app.define({ tag: text({ shadows: !!command }) }, command ? { command } : {}),
  );
  mount();
  expect(parse('--tag a remote --tag b add --tag c')).toEqual(QUIET);
  expect(levels.map(({ tag }) => tag)).toEqual(['a', 'b', 'c']);
});

test('a command between that does not read positionally still clashes', () => {
  const { app, program, mount } = halfway();
  const remote = new Command('remote').option('--tag');
  remote.command('add');
  program.enablePositionalOptions().addCommand(remote);
  app.define({ tag: flag() }, { command: 'remote add' });
  expect(mount).toThrow(/clashes with commander's '--tag' of the command 'remote'/);
});
