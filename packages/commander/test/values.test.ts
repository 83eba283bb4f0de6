import { flag, list, option } from 'argloom';
import { configFile } from 'argloom/config';
import { syntax } from 'argloom/syntax';
import { InvalidArgumentError, Option } from 'commander';
import fc from 'fast-check';
import { folderWith } from '../../../test/project';
import { program as registry, text } from '../../core/test/harness';
import { halfway, QUIET } from './harness';

test('a mounted option reads a line as argloom alone does, wherever commander accepts it', () => {
  const declare = (app) => [
    app.define({
      verbose: flag({ short: 'v', count: true }),
      cache: flag({ default: true, aliases: ['keep'], formerly: ['store'] }),
      out: text({ short: 'o', negatable: true, aliases: ['dest', 'to'], formerly: ['output'] }),
      name: text({ short: 'n', long: false }),
      color: text({ short: 'c', implicitValue: 'auto' }),
      pair: text({ multiple: true, variadic: { min: 2 } }),
      urls: option({ type: list(String), variadic: true }),
      noWait: flag(),
    }),
    app.define(
      { tag: text({ short: 't', multiple: true }), loud: flag({ subsets: [{ arg: 'out', value: 'tty' }] }) },
      { command: 'ship' },
    ),
  ];
  const settings = { plugins: [syntax('commander')], nearMisses: 'warn', optionAsValue: 'warn' };
  const alone = registry(settings);
  alone.command({ name: 'ship' });
  const expected = declare(alone);
  const { app, program, mount, parse } = halfway(settings);
  const actual = declare(app);
  program.command('ship').action(() => {});
  mount();
  const pieces = [
    ...'-v,-vv,--no-cache,--no-keep,--store,--no-store,--no-out,--no-output,--no-wait,--loud,-c,--color,-cx'.split(','),
    ...'-o a,-o=b,-vo @c,--to=,--dest -5,--output=--x,--out --,-o -v,--out=-v,-n-x,--color -1,--color=-v'.split(','),
    ...'--pair a b,--pair -x -1 -,--pair c,--pair=d,--urls a b,--urls=c,-t a,-tb,--tag=-v'.split(','),
  ].map((piece) => piece.split(' '));
  const lines = fc.array(fc.constantFrom(...pieces, ['-n', ''], ['-c', '']), { maxLength: 5 });
  const findings = (one) => one.diagnostics().map(({ code, message }) => `${code} ${message}`);
  fc.assert(
    fc.property(lines, (parts) => {
      const line = ['ship', ...parts.flat()];
      const { ok } = alone.check(line);
      expect(parse(line).exitCode).toBe(ok ? undefined : 2);
      expect(findings(app)).toEqual(findings(alone));
      if (ok) expect(actual).toEqual(expected);
    }),
    { seed: 20, numRuns: 1000 },
  );
});

test('a repeated option is refused, as in argloom', () => {
  const { app, mount, parse } = halfway();
  app.define({ out: text() });
  mount();
  expect(parse('--out a --out b')).toMatchObject({ exitCode: 2, code: 'argloom.repeated' });
});

test.each([false, true])('the values stay out of opts(), with storeOptionsAsProperties(%s)', (stores) => {
  const { app, program, mount, parse } = halfway();
  const values = app.define({ cache: flag({ default: true }), name: text(), noWait: flag() });
  program.storeOptionsAsProperties(stores).option('--old <n>');
  const sub = program.command('sub').action(() => {});
  mount();
  expect(parse('sub --old 1 --no-cache --name x')).toEqual(QUIET);
  expect(values).toEqual({ cache: false, name: 'x', noWait: false });
  expect([program.opts(), sub.optsWithGlobals()]).toStrictEqual([{ old: '1' }, { old: '1' }]);
  expect(program.name()).toBe('app');
});

test('variables and config files lie beneath the line, and a second parse starts afresh', () => {
  const file = `${folderWith({ 'app.json': '{ "a": "file", "b": "file", "ship": { "c": "file" } }' })}/app.json`;
  const plugins = [configFile({ paths: [file] })];
  const { app, program, mount, parse } = halfway({ envPrefix: 'APP', plugins, host: { env: { APP_B: 'env' } } });
  const values = app.define({ a: text(), b: text(), d: text() });
  const own = app.define({ c: text() }, { command: 'ship' });
  program.command('ship');
  mount();
  const sources = () => ['a', 'b', 'c', 'd'].map((id) => app.sourceOf(id).kind);
  parse('ship --a line --d line');
  expect([values, own]).toEqual([{ a: 'line', b: 'env', d: 'line' }, { c: 'file' }]);
  expect(sources()).toEqual(['argv', 'env', 'config', 'argv']);
  parse('ship');
  expect([values.a, values.d, app.isSet('d')]).toEqual(['file', undefined, false]);
});

test('an index counts the words that the user typed, with those of commander', () => {
  const { app, program, mount, parse } = halfway();
  app.define({ verbose: flag({ short: 'v', count: true }), port: option({ default: 80 }) });
  app.define({ tag: option({ type: String, multiple: true, variadic: true }) }, { command: 'ship' });
  program.option('--old <text>').command('ship <file>');
  mount();
  parse('--old --port ship a.zip -vv --tag a b --port=1');
  expect(app.sourceOf('port')).toEqual({ kind: 'argv', index: 8 });
  expect(app.occurrences().map(({ id, index }) => `${id} ${index}`)).toEqual([
    'verbose 4',
    'verbose 4',
    'tag 5',
    'tag 5',
    'port 8',
  ]);
  parse('ship a.zip --old x --port=none');
  expect(app.diagnostics()).toMatchObject([{ code: 'bad-value', index: 4 }]);
});

test('a group applies under each of its commands, however commander comes to one', () => {
  const { app, program, mount, parse } = halfway();
  const values = app.define({ url: text({ required: true }) }, { command: ['remote add', 'clone'] });
  const remote = program.command('remote').action(() => {});
  remote.command('add').alias('new');
  remote.command('rm');
  program.command('clone', { isDefault: true });
  mount();
  program.command('late').action(() => {});
  const read = (line) => [parse(line).code, values.url, app.selectedCommand()];
  expect(read('remote new --url a')).toEqual([undefined, 'a', 'remote add']);
  expect(read('--url b')).toEqual([undefined, 'b', 'clone']);
  expect(read('remote rm')).toEqual([undefined, undefined, 'remote rm']);
  expect(read('remote')).toEqual([undefined, undefined, 'remote']);
  expect(read('late')).toEqual([undefined, undefined, 'late']);
  expect(parse('remote add')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('--url') });
  expect(parse('remote rm --url a').code).toBe('commander.unknownOption');
});

test('words that commander passes through are not read as options', () => {
  const { app, program, mount, parse } = halfway();
  const values = app.define({ verbose: flag() });
  const own = app.define({ dry: flag() }, { command: 'exec' });
  const exec = program.enablePositionalOptions().command('exec').passThroughOptions().argument('<words...>');
  mount();
  parse('exec --dry ls --verbose --dry');
  expect([values, own, exec.args]).toEqual([{ verbose: false }, { dry: true }, ['ls', '--verbose', '--dry']]);
});

test("commander's help shows the options under their titles, and no secret", () => {
  const { app, program, mount, parse } = halfway({ version: '9', envPrefix: 'APP' });
  app.define({ depth: option({ default: 3, advanced: true, env: false }), inner: flag({ hidden: true }) });
  app.define(
    {
      host: text({ short: 'H', aliases: ['server'], formerly: ['box'], required: true, help: 'Where it is' }),
      token: text({ default: 'hunter22', secret: true, env: false }),
      cache: flag({ default: true, env: false }),
    },
    { title: 'Database' },
  );
  program.version('1.0');
  mount();
  expect(parse('--help').stdout).toMatchInlineSnapshot(`
"Usage: app [options]

Options:
  -V, --version                output the version number
  --depth <DEPTH>              (default: 3)
  -h, --help                   display help for command

Database:
  -H, --host, --server <HOST>  Where it is (required; env: APP_HOST)
  --token <TOKEN>
  --cache, --no-cache          (default: true)
"
`);
  expect(parse('--version')).toMatchObject({ stdout: '1.0\n', exitCode: 0 });
});

test.each(['--tokn=hunter22', '--token=hunter22', '-thunter22', 'login --token hunter22', 'login -thunter22'])(
  'no error repeats the secret in %s',
  (line) => {
    const { app, program, mount, parse } = halfway();
    app.define({ token: option({ type: Number, short: 't', secret: true }) }, { command: 'login' });
    program.action(() => {}).command('login');
    mount();
    const { stderr } = parse(line);
    expect(stderr).toContain('***');
    expect(stderr).not.toContain('hunter22');
  },
);

test.each([
  [['--token=', 'hunter22']],
  [['up', '--token hunter22']],
  [['up', '--tokenhunter22']],
  [['up', '-xthunter22']],
  [['--', '--token=hunter22']],
  [['up', '--format', '--token=hunter22']],
  [['up', '--token', 'first,hunter22', '--format', 'hunter22']],
  [['from-the-variable']],
])("commander's own error for %j masks the secret", (line) => {
  const { app, program, mount, parse } = halfway({ host: { env: { TOKEN: 'from-the-variable' } } });
  app.define(
    { tok: text({ secret: true }), token: text({ short: 't', secret: true, env: 'TOKEN' }) },
    { command: 'up' },
  );
  program
    .allowUnknownOption()
    .command('up')
    .addOption(new Option('--format <name>').choices(['csv']));
  if (line[0] === '--token=') app.adjustGroup({ has: 'token' }, { command: '' });
  mount();
  const { stderr } = parse(line);
  expect(stderr).toContain('***');
  expect(stderr).not.toMatch(/hunter22|from-the-variable/);
});

test.each([
  ['--password correct horse battery', "unknown command '***'"],
  ['—password=correct', "unknown command '—password=***'"],
  ['-pcorrect ox', "unknown command '***'"],
  ['up --password=correct -horse', "unknown option '***'"],
  ['up --password correct horse', "value '***' is invalid for argument 'count'. *** is no number"],
  ['--password correct up 1 many', "too many arguments for 'up'"],
  ['up --password correct --verbos', "unknown option '--verbos'"],
  ['up --password correct -q five', "value 'five' is invalid"],
])("the rest of an unquoted secret is masked, and nothing else, in commander's error for %s", (line, message) => {
  const { app, program, mount, parse } = halfway();
  app.define({ password: text({ short: 'p', secret: true }), quiet: flag({ short: 'q' }) });
  program.command('up').argument('[count]', '', (word) => {
    throw new InvalidArgumentError(`${word} is no number`);
  });
  mount();
  expect(parse(line).stderr).toContain(message);
});

test("each of commander's commands has a section in a config file, whether or not it has options that moved", () => {
  const file = `${folderWith({ 'app.json': '{ "status": { "level": 5 }, "other": {} }' })}/app.json`;
  const { app, program, mount, parse } = halfway({ plugins: [configFile({ paths: [file] })] });
  const values = app.define({ level: option({ default: 1 }) });
  for (const name of ['status', 'other', 'a=b']) program.command(name);
  mount();
  const levels = ['status', 'other', 'a=b'].map((name) => parse(name).code ?? values.level);
  expect(levels).toEqual([5, 1, 1]);
});

test("an option whose name starts with a secret's stays readable", () => {
  const { app, program, mount, parse } = halfway();
  app.define({ token: text({ secret: true }) });
  program.option('--token-file <path>');
  mount();
  expect(parse('--token-file').stderr).toContain("'--token-file <path>' argument missing");
});

test("an option may have a command's name, in a config file too", () => {
  const file = `${folderWith({ 'app.json': '{ "build": true }' })}/app.json`;
  const { app, program, mount, parse } = halfway({ plugins: [configFile({ paths: [file] })] });
  const values = app.define({ build: flag() });
  program.command('build');
  mount();
  expect([parse('build'), values]).toEqual([QUIET, { build: true }]);
});
