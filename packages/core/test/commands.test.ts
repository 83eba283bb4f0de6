import { flag, integer, option, positional, StageError, UsageError } from 'argloom';
import { operands, problemsOf, program, text } from './harness';

function git(settings = {}) {
  const app = program(settings);
  const log = [];
  const running = (name, more = {}) => app.command({ name, help: `Do ${name}`, run: () => log.push(name), ...more });
  const acting = (name, spec = {}) => flag({ action: () => log.push(`--${name}`), actionWhen: 'always', ...spec });
  const push = app.define(
    { force: acting('push force', { short: 'f' }), remote: positional({ type: String }) },
    { command: 'push' },
  );
  running('push', { aliases: ['up'] });
  running('pull');
  running('remote add');
  running('remote remove', { aliases: ['rm'] });
  running('debug', { hidden: true });
  const global = app.define({ quiet: acting('quiet', { short: 'q' }), dir: text() });
  const pull = app.define(
    { force: acting('pull force', { conflictsWith: ['quiet'] }), depth: option({ type: integer(), required: true }) },
    { command: 'pull' },
  );
  const remote = app.define({ url: text() }, { command: 'remote' });
  return { ...app, log, global, push, pull, remote };
}

describe('choosing a command', () => {
  test('global arguments are valid before and after its name, and siblings reuse names', () => {
    const app = git();
    expect(app.check('--dir pull -q up -f pull').ok).toBe(true);
    expect([app.selectedCommand(), app.global, app.push, app.pull.force]).toEqual([
      'push',
      { quiet: true, dir: 'pull' },
      { force: true, remote: 'pull' },
      false,
    ]);
    expect([app.isSet('force'), app.isSet('pull force')]).toEqual([true, false]);
    expect([app.check('pull --depth 1 --dir d').ok, app.push.force]).toEqual([true, false]);
  });

  test("only the chosen command's and its ancestors' actions run, and its run comes last", async () => {
    const app = git();
    await app.go('push');
    await app.go('remote --url u rm');
    expect(app.log).toEqual(['--push force', '--quiet', 'push', '--quiet', 'remote remove']);
    expect([app.selectedCommand(), app.remote.url]).toEqual(['remote remove', 'u']);
  });

  test.each([
    ['-q pull --force --depth 1', "error: '--force' conflicts with '--quiet'"],
    ['pull', "error: '--depth' is required"],
    ['push --depth=1', "error: unknown option '--depth'\n  tip: it belongs to 'pull'"],
    [
      '--url u remote add',
      "error: unknown option '--url'\n  tip: it belongs to 'remote', so it goes after the command",
    ],
    ['psuh --force x y', "error: unknown command 'psuh'\n  tip: did you mean 'push'?"],
    ['debg', "error: unknown command 'debg'\n  tip: choose 'pull', 'push' or 'remote'"],
    ['remote ad', "error: unknown command 'ad' for 'remote'\n  tip: did you mean 'add'?"],
    ['-q', "error: a command is required\n  tip: choose 'pull', 'push' or 'remote'"],
    ['remote', "error: 'remote' needs a command\n  tip: choose 'add' or 'remove'"],
    ['--dri x push', "error: unknown option '--dri'\n  tip: did you mean '--dir'?"],
    ['help nope', expect.stringMatching(/^error: unknown command 'nope'/)],
  ])('%s is refused', (line, message) => expect(git().check(line).stderr.split('\n\n')[0]).toEqual(message));

  test("a refusal points to the command's own help", () =>
    expect(git().check('pull').stderr).toContain("try 'app pull --help'."));

  test('a command that runs by itself may have commands under it', async () => {
    const app = program();
    const log = [];
    for (const name of ['', 'stash', 'stash pop'])
      app.command({ name, run: () => log.push(`${name}:${values.files}`) });
    const values = app.define({ files: operands() }, { command: 'stash' });
    for (const line of ['', 'stash', 'stash pop', 'stash a pop', 'stash -- pop']) await app.go(line);
    expect(log).toEqual([':', 'stash:', 'stash pop:', 'stash:a,pop', 'stash:pop']);
    expect([app.check('').ok, app.selectedCommand(), app.check('nope').errors]).toEqual([
      true,
      undefined,
      ['unknown-command'],
    ]);
  });

  test("a UsageError from a command's run is a refusal", async () => {
    const app = program();
    app.command({ name: 'a', run: () => Promise.reject(new UsageError('nothing to do')) });
    expect(await app.go('a')).toMatchObject({ ok: false, exitCode: 2, errors: ['invalid'] });
  });

  test('a command may take -h and --version for itself', () => {
    const app = program({ version: '1' });
    app.command({ name: 'install' });
    const values = app.define({ host: text({ short: 'h' }), version: text() }, { command: 'install' });
    expect([app.check('install -h a --version 2').ok, values]).toEqual([true, { host: 'a', version: '2' }]);
    expect([app.check('-h').exited, app.check('--version').stdout]).toEqual([0, 'app 1\n']);
    expect(app.help('install').match(/-h,|--version/g)).toEqual(['-h,', '--version']);
  });
});

describe('relations across commands', () => {
  test("a global argument's subset applies only under the subset's command, wherever it is typed", () => {
    const app = git();
    app.define({ yolo: flag({ subsets: ['push force'] }) });
    expect([app.check('--yolo push').ok, app.push.force]).toEqual([true, true]);
    expect([app.check('--yolo remote add').ok, app.push.force]).toEqual([true, false]);
  });

  test("a tag binds only the chosen command's members", () => {
    const app = git();
    app.define({ all: flag({ exactlyOneOf: 'what' }) }, { command: 'push' });
    app.define({ name: text({ exactlyOneOf: 'what' }) }, { command: 'remote add' });
    expect(app.check('push').stderr).toContain("'--all' is required");
    expect([app.check('push --all').ok, app.check('remote rm').ok]).toEqual([true, true]);
  });
});

describe('help', () => {
  test('lists the commands', () => {
    expect(git().check('help').stdout).toBe(`Usage: app [ARGUMENTS] <COMMAND>

Commands:
  pull             Do pull
  push, up         Do push
  remote           [commands: add, remove]
  help             Display the help of a command

Optional arguments:
  -q, --quiet
      --dir <DIR>
  -h, --help       Display this help message
`);
  });

  test.each(['help push', 'push --help', '-h up', 'help up --nope'])('%s gives the help of push', (line) => {
    const app = git();
    expect(app.check(line)).toMatchObject({ exited: 0, stderr: '', stdout: app.help('push') });
    expect(app.io.stdout).toMatch(/^Usage: app push \[ARGUMENTS\] \[REMOTE\]\n\nDo push\n[\s\S]*--force[\s\S]*--quiet/);
    expect(app.io.stdout).not.toContain('--depth');
  });

  test('wins over an unknown command', () =>
    expect(git().check('nope --help')).toMatchObject({ exited: 0, errors: [], warnings: ['unknown-command'] }));
  test('is a command at each level', () =>
    expect(git().check('remote help add').stdout).toMatch(/^Usage: app remote add /));
});

describe('lazy commands', () => {
  function lazy() {
    const app = program();
    const log = [];
    const load = jest.fn(async () => {
      const values = app.define({ level: option({ default: 1 }) }, { command: 'zip' });
      app.command({ name: 'zip all', load: async () => ({ run: () => log.push(`all ${values.level}`) }) });
      app.command({ name: 'zip', run: () => log.push(`zip ${values.level}`) });
    });
    app.command({ name: 'zip', help: 'Compress', aliases: ['z'], load });
    app.command({ name: 'ls', run: () => log.push('ls') });
    app.define({ best: flag({ subsets: [{ arg: 'level', value: '9' }] }) }, { command: 'zip' });
    app.define({ dry: flag() }, { command: 'zip all' });
    app.adjust('zip level', { short: 'l' });
    return { ...app, log, load };
  }

  test('are loaded only when chosen, and once', async () => {
    const app = lazy();
    await app.go('ls');
    expect((await app.go('--help')).stdout).toMatch(/zip, z +Compress/);
    expect(app.load).not.toHaveBeenCalled();
    for (const line of ['z --best', 'zip -l 3 all --dry']) await app.go(line);
    expect([app.log, app.load.mock.calls.length]).toEqual([['ls', 'zip 9', 'all 3'], 1]);
  });

  test('are loaded for their help, and report each mistake once', async () => {
    expect((await lazy().go('help zip')).stdout).toContain('--level');
    expect((await lazy().go('--nope=1 zip --level x')).errors).toEqual(['unknown-option', 'bad-value']);
  });

  test('need parseAsync', () => {
    expect(lazy().parse(['ls'])).toBe(true);
    expect(() => lazy().parse(['zip'])).toThrow(StageError);
  });

  test('a module that fails to load is a bug, and can be tried again', async () => {
    const app = program();
    app.command({ name: 'a', load: jest.fn().mockRejectedValueOnce(new Error('broken')).mockResolvedValue({}) });
    await expect(app.go('a')).rejects.toThrow('broken');
    expect((await app.go('a')).ok).toBe(true);
  });

  test('a ref that its module did not declare is found out once it is loaded', async () => {
    const app = lazy();
    app.define({ odd: flag({ dependsOn: ['levle'] }) }, { command: 'zip' });
    expect((await app.go('ls')).ok).toBe(true);
    await expect(app.go('zip')).rejects.toThrow(/did you mean 'level'/);
  });
});

test.each([
  ['a command twice', (app) => app.command({ name: 'push' }), /'push' is declared twice[\s\S]*test\.ts[\s\S]*test\.ts/],
  ['an alias that is taken', (app) => app.command({ name: 'get', aliases: ['pull'] }), /'pull' names two commands/],
  ['a malformed name', (app) => app.command({ name: 'a  b' }), /one space between/],
  ['an unknown field', (app) => app.command({ name: 'a', alias: 'b' }), /did you mean 'aliases'/],
  ['an unknown command', (app) => app.define({ a: flag() }, { command: 'psuh' }), /did you mean 'push'/],
  [
    'a global name reused',
    (app) => app.define({ quiet: flag() }, { command: 'remote add' }),
    /'--quiet' is declared twice/,
  ],
  [
    'a ref to a sibling',
    (app) => app.define({ a: flag({ dependsOn: ['depth'] }) }, { command: 'push' }),
    /belongs to another command/,
  ],
  [
    'an ambiguous ref',
    (app) => app.define({ a: flag({ dependsOn: ['force'] }) }),
    /write 'pull force' or 'push force'/,
  ],
])('%s is a SchemaError', (_, declare, pattern) => {
  const app = git();
  declare(app);
  expect(problemsOf(app)).toEqual([expect.stringMatching(pattern)]);
});

describe('corners', () => {
  const load = async () => {};

  test.each([
    ['two modules for one lazy command', [{ name: 'a', load }, { name: 'a' }, { name: 'a' }], /declared twice/],
    [
      'two loads',
      [
        { name: 'a', load },
        { name: 'a', load },
      ],
      /declared twice/,
    ],
    [
      'two runs',
      [
        { name: 'a', run: load },
        { name: 'a', load, run: load },
      ],
      /declared twice/,
    ],
    [
      'an alias that comes with the module',
      [
        { name: 'a', load },
        { name: 'a', aliases: ['b'] },
      ],
      /along with 'load'/,
    ],
    ['no name', [{ help: 'x' }], /needs a 'name'.*\n.*test\.ts/],
    ['a lazy program', [{ name: '', load }], /empty name has no 'load'/],
    ['an alias of two words', [{ name: 'a', aliases: ['b c'] }], /an alias is one word/],
  ])('%s is a SchemaError, each time', (_, specs, pattern) => {
    const app = program();
    // Each from a line of its own, or they would be one module that ran again.
    const [first, second, third] = specs;
    app.command(first);
    if (second) app.command(second);
    if (third) app.command(third);
    expect([problemsOf(app)[0], problemsOf(app)[0]]).toEqual(Array(2).fill(expect.stringMatching(pattern)));
  });

  test("a clash with an ancestor's name is seen whatever the groups' order, and a ref prefers the ancestors", () => {
    const app = git();
    app.define({ a: flag({ dependsOn: ['name'] }) }, { command: 'remote add' });
    app.define({ name: text() }, { command: 'remote' });
    app.define({ name: text() }, { command: 'push' });
    expect(app.check('remote add --a').errors).toEqual(['missing-dependency']);
    app.define({ b: flag({ short: 'u' }) }, { command: 'remote add' });
    app.define({ z: flag({ short: 'u' }) }, { command: 'remote' });
    expect(problemsOf(app)).toEqual([expect.stringContaining("'-u' is declared twice")]);
  });

  test('a program that runs by itself hands on a word that is no command, where it keeps operands', () => {
    const app = program({ extraOperands: 'keep' });
    for (const name of ['', 'a', 'hidden one']) app.command({ name, run() {}, hidden: name.length > 1 });
    expect([app.check('x').ok, app.rest(), app.check('help x').errors]).toEqual([true, ['x'], ['unknown-command']]);
    expect(app.help()).toMatch(/\[COMMAND\]\n\nCommands:\n {2}a\n {2}help /);
    expect(() => app.help('none')).toThrow(/no command is declared as 'none'/);
  });

  test('after an unknown command nothing more is reported, while a missing one joins other mistakes', () => {
    expect(git({ abbreviations: true }).check('nope -q=1 --quiet=1 --zzz -z --dir').errors).toEqual([
      'unknown-command',
    ]);
    expect(git().check('--zzz').errors).toEqual(['missing-command', 'unknown-option']);
    expect(git().check('hlep').stderr).toContain("did you mean 'help'");
  });
});

test("a global operand before a command's name does not keep it from taking a further one", () => {
  const app = program();
  app.define({ project: positional({ type: String, required: true }) });
  for (const name of ['stash', 'stash pop']) app.command({ name, run() {} });
  app.define({ message: positional({ type: String }) }, { command: 'stash' });
  expect([app.check('p stash pop').ok, app.selectedCommand()]).toEqual([true, 'stash pop']);
});

test('an argument of a command that was never loaded is unset', () => {
  const app = git();
  app.command({ name: 'zip', load: async () => {} });
  expect([app.check('push').ok, app.isSet('zip level')]).toEqual([true, false]);
});
