import { choice, flag, introspect, option } from 'argloom';
import { syntax } from 'argloom/syntax';
import { errorsOf, operands, program, text } from './harness';

/** A program with the policy, and a command for each record of fields. The empty name stands for the program's own. */
function withEarly(groups, settings = {}, specs = {}) {
  const app = program({ optionsBeforeCommand: true, ...settings });
  const values = {};
  for (const [name, fields] of Object.entries(groups)) {
    const isLeaf = !Object.keys(groups).some((other) => other.startsWith(`${name} `));
    if (name) app.command({ name, run: isLeaf ? () => {} : undefined, ...specs[name] });
    values[name] = app.define(fields, name ? { command: name } : {});
  }
  return {
    ...app,
    values,
    read(line) {
      expect(app.check(line)).toMatchObject({ ok: true, stderr: '' });
      return { command: app.selectedCommand(), ...values[''], ...values[app.selectedCommand()] };
    },
    says: (line) => app.check(line).stderr.split('\n\n')[0],
  };
}

const cluster = (settings, specs) =>
  withEarly(
    {
      '': { verbose: flag({ short: 'v' }) },
      get: { output: text({ short: 'o' }), watch: flag({ short: 'w' }), names: operands() },
      logs: { output: text({ short: 'o' }), follow: flag({ short: 'f' }) },
      apply: { file: text({ short: 'f' }), token: text({ secret: true }) },
    },
    settings,
    specs,
  );

describe('which options may stand early', () => {
  test.each(['-o yaml get a', '-oyaml get a', '--output yaml get a', '--output=yaml get a', '-o yaml -- get a'])(
    '%s gives the option to the command',
    (line) => expect(cluster().read(line)).toMatchObject({ command: 'get', output: 'yaml', names: ['a'] }),
  );

  test("a cluster may mix the program's letters with the command's", () => {
    expect(cluster().read('-wvo yaml get')).toMatchObject({ watch: true, verbose: true, output: 'yaml' });
  });

  test('without the policy, the option is unknown', () => {
    expect(errorsOf(cluster({ optionsBeforeCommand: false }), '-o yaml get')).toEqual(['unknown-option']);
  });

  test('a name on which the commands disagree needs its value attached, and the tip says so', () => {
    const app = withEarly({ a: { mode: flag() }, b: { mode: text() }, c: {} });
    expect(app.read('--mode=x b')).toEqual({ command: 'b', mode: 'x' });
    expect(errorsOf(app, '--mode a', '--mode x b', '--mode=x a')).toEqual([
      'unknown-option',
      'unknown-option',
      'unwanted-value',
    ]);
    expect(app.says('--mode x b')).toBe(
      "error: unknown option '--mode'\n  tip: it belongs to 'a' and 'b', so it goes after the command, unless '=' attaches a value",
    );
  });

  test('a fixed number of values may be separate, and a varying one only attached', () => {
    const many = (variadic) => text({ multiple: true, variadic });
    const app = withEarly({ draw: { at: many({ min: 2, max: 2 }), tag: many(true), rest: operands() } });
    expect(app.read('--at 1 2 --tag=x draw y')).toMatchObject({ at: ['1', '2'], tag: ['x'], rest: ['y'] });
    expect(errorsOf(app, '--tag x draw', '--at 1 --tag=x draw')).toEqual(['unknown-option', 'missing-value']);
  });

  test('a negation, and an optional value that is left out, take no word', () => {
    const app = withEarly({ a: { out: text({ negatable: true }), color: text({ implicitValue: 'auto' }) } });
    expect(app.read('--no-out --color a')).toEqual({ command: 'a', out: false, color: 'auto' });
  });

  test('a digit may be a short name', () => {
    const app = withEarly({ ping: { ipv4: flag({ short: '4' }) }, trace: {} });
    expect(app.read('-4 ping').ipv4).toBe(true);
    expect(errorsOf(app, '-4 trace')).toEqual(['extra-operand']);
  });

  test("a command's policy holds from its name on", () => {
    const groups = { remote: {}, 'remote add': { force: flag() } };
    const app = withEarly(groups, { optionsBeforeCommand: false }, { remote: { optionsBeforeCommand: true } });
    expect(errorsOf(app, 'remote --force add', '--force remote add')).toEqual(['', 'unknown-option']);
  });

  test('a group under several commands is filled under each', () => {
    const app = withEarly({ a: {}, b: {}, c: {} });
    const shared = app.define({ url: text() }, { command: ['a', 'b'] });
    expect(errorsOf(app, '--url x c', '--url x a', '--url y b')).toEqual(['unknown-option', '', '']);
    expect(shared.url).toBe('y');
  });

  test('a former name works, with its warning', () => {
    const app = withEarly({ a: { out: text({ formerly: ['dest'] }) } });
    expect(app.check('--dest x a')).toMatchObject({ ok: true, warnings: ['deprecated'] });
  });
});

describe('under another syntax', () => {
  const fields = () => ({
    dryRun: flag({ short: 'n' }),
    color: text({ implicitValue: 'auto' }),
    tag: text({ multiple: true, variadic: true }),
    rest: operands(),
  });
  const under = (...traits) => withEarly({ a: fields() }, { plugins: [syntax(...traits)] });

  test.each([
    ['--dryRun a', true],
    ['--n a', true],
    ['--dry-run false a', false],
    ['-n true a', true],
    ['-n --no-dryRun a', false],
    ['-n=false a', false],
  ])('%s is read as yargs reads it', (line, dryRun) => expect(under('yargs').read(line).dryRun).toBe(dryRun));

  test('one dash serves for a long name under the preset for Go', () => {
    expect(under('go').read('-dry-run -color=x a')).toMatchObject({ dryRun: true, color: 'x' });
  });

  test('an early option never reaches for the words after the command', () => {
    expect(under('yargs', { greedyValues: true }).read('--tag=x -n a false y')).toMatchObject({
      tag: ['x'],
      dryRun: true,
      rest: ['false', 'y'],
    });
  });

  test('an optional value that may be separate has no fixed number of words', () => {
    expect(errorsOf(under('yargs'), '--color a', '--color x a', '--color=x a')).toEqual([
      'unknown-option',
      'unknown-option',
      '',
    ]);
  });
});

describe('names that the program has too', () => {
  test("a shadowed name stays the program's, and is refused in a cluster that would make it the command's", () => {
    const app = withEarly({
      '': { quiet: flag({ short: 'q' }) },
      a: { quick: flag({ short: 'q', shadows: true }), force: flag({ short: 'f' }) },
    });
    expect(app.read('-q -f a')).toEqual({ command: 'a', quiet: true, quick: false, force: true });
    expect(errorsOf(app, '-qf a')).toEqual(['unknown-option']);
  });

  test("a command's exact name wins over an abbreviation of the program's", () => {
    const app = withEarly(
      { '': { outDir: text() }, a: { out: text(), limit: text() }, b: {} },
      { abbreviations: true },
    );
    expect(app.read('--out x --li 1 a')).toEqual({ command: 'a', outDir: undefined, out: 'x', limit: '1' });
    expect(app.read('--out x b').outDir).toBe('x');
  });
});

describe('how an early option is read', () => {
  test('it is unknown under a command that lacks it, and its value is no operand', () => {
    expect(cluster().says('-o yaml apply')).toBe("error: unknown option '-o'\n  tip: it belongs to 'get' and 'logs'");
    expect(errorsOf(cluster(), '-o yaml')).toEqual(['missing-command,unknown-option']);
  });

  test('a command that keeps unknown options keeps it, and reads its value as it would after its name', () => {
    const app = cluster({ plugins: [syntax('yargs')] }, { get: { unknownOptions: 'keep' } });
    expect(app.read('--file x --follow get --y=1 a').names).toEqual(['a']);
    expect(app.rest()).toEqual(['--file', 'x', '--follow', '--y=1']);
    const plain = cluster({}, { get: { unknownOptions: 'keep' } });
    expect(plain.read('--file x get a').names).toEqual(['x', 'a']);
    expect(plain.rest()).toEqual(['--file']);
  });

  test("it comes right after the command's name, and keeps its own index", () => {
    const app = cluster();
    app.read('-o yaml -v get a -w');
    expect(app.occurrences().map(({ id, index }) => `${id} ${index}`)).toEqual([
      'verbose 2',
      'output 0',
      'names 4',
      'watch 5',
    ]);
    expect(app.sourceOf('get output')).toEqual({ kind: 'argv', index: 0 });
    expect(app.toArgv()).toEqual(['get', '--verbose', '--output=yaml', 'a', '--watch']);
  });

  test('a dependency that is checked at parse sees that order', () => {
    const after = (arg) => flag({ dependsOn: [{ arg, when: 'parse' }] });
    const app = withEarly({ '': { first: flag() }, a: { second: after('first'), third: after('second') } });
    expect(errorsOf(app, '--second --first a --third', '--second a --first', '--first --third a --second')).toEqual([
      '',
      'missing-dependency',
      'missing-dependency',
    ]);
  });

  test('it waits for the last of several commands', () => {
    const app = withEarly({ remote: {}, 'remote add': { name: text() }, 'remote rm': {} });
    expect(app.read('--name x remote add').name).toBe('x');
    expect(errorsOf(app, 'remote --name x add', '--name x remote rm')).toEqual(['', 'unknown-option']);
  });

  test('no value of a variadic secret is shown as an unknown command', () => {
    const app = withEarly({ sign: { keys: text({ multiple: true, variadic: true, secret: true }) } });
    expect(app.check('--keys hunter22 hunter33 sign').stderr).not.toContain('hunter');
  });

  test('its repeats keep the order typed, although a command on the way has read one', () => {
    const app = withEarly({ remote: { tag: text({ multiple: true }) }, 'remote add': {} });
    app.read('--tag a remote --tag b add --tag c');
    expect(app.values.remote.tag).toEqual(['a', 'b', 'c']);
  });

  test('a mistake in an argument file names the real word', () => {
    const files = { '@early': ['--level', 'loud', '--at', '1', '@more'], '@more': ['2'] };
    const expand = (word) => files[word]?.map((text, line) => ({ text, file: word.slice(1), line: line + 1 }));
    const at = text({ multiple: true, variadic: { min: 2, max: 2 } });
    const fields = { level: option({ type: choice(['low']) }), at };
    const app = withEarly({ '': { verbose: flag() }, a: fields }, { plugins: [{ expand }] });
    app.check('--verbose @early a');
    expect(app.diagnostics()).toMatchObject([{ index: 1, message: expect.stringContaining('from early:1') }]);
    expect(app.read('--at 1 @more a').at).toEqual(['1', '2']);
  });

  test("a separate value that is a command's name is refused", () => {
    const app = cluster({}, { get: { aliases: ['g'] } });
    expect(app.says('-o get pods')).toBe(
      "error: '--output' needs a value\n  tip: to give it a command's name, use '='",
    );
    expect(errorsOf(app, '-o g logs', '-o get get')).toEqual(['missing-value', 'missing-value']);
    expect(app.read('--output=get get').output).toBe('get');
  });

  test('no message shows a secret', () => {
    const app = cluster();
    for (const line of ['--token hunter2 get', '--token=hunter2 get', '-o --token hunter2 apply', '--token hunter2'])
      expect(app.check(line)).toMatchObject({ ok: false, stderr: expect.not.stringContaining('hunter2') });
    expect(app.says('--token logs apply')).not.toContain('logs');
  });

  test.each(['-o yaml get --help', '-o yaml help get', '-wh get', '--file x get -h'])('%s asks for help', (line) => {
    expect(cluster().check(line)).toMatchObject({ exited: 0, stdout: expect.stringMatching(/^Usage: app get/) });
  });
});

describe('with a default command', () => {
  const site = () =>
    withEarly(
      { serve: { port: text(), host: text(), root: operands() }, preview: { port: text(), open: flag() } },
      {},
      { serve: { default: true } },
    );

  test('an early option does not choose it', () => {
    expect(site().read('--port 1 preview')).toMatchObject({ command: 'preview', port: '1' });
    expect(errorsOf(site(), '--host x preview', '--open')).toEqual(['unknown-option', 'unknown-option']);
  });

  test('it gets the option where the line names no other command', () => {
    expect(site().read('--port 1')).toMatchObject({ command: 'serve', port: '1' });
    expect(site().read('--port 1 docs --host x')).toMatchObject({ port: '1', host: 'x', root: ['docs'] });
    expect(errorsOf(site(), '--port')).toEqual(['missing-value']);
  });
});

describe('with a lazy command', () => {
  function withLazy() {
    const app = withEarly({ get: { output: text(), force: flag() } });
    const loaded = {};
    const fields = { output: text(), force: text(), level: text(), rest: operands() };
    const load = async () => {
      loaded.values = app.define(fields, { command: 'gc' });
    };
    app.command({ name: 'gc', load, run() {} });
    return { app, loaded };
  }

  test('it takes an attached value, and one that the other commands agree on', async () => {
    const { app, loaded } = withLazy();
    expect((await app.go('--level=3 --output x gc')).ok).toBe(true);
    expect(loaded.values).toMatchObject({ level: '3', output: 'x' });
  });

  test('its declarations do not count, even once it is loaded', async () => {
    const { app } = withLazy();
    await app.go('gc');
    expect((await app.go('--level 3 gc')).errors).toEqual(['unknown-option']);
    expect((await app.go('--force get')).ok).toBe(true);
  });

  test('it cannot take more words than the other commands agree on', async () => {
    const { stderr } = await withLazy().app.go('--force gc x');
    expect(stderr).toContain("'--force' needs a value");
  });
});

describe('with an option that loads modules', () => {
  function withLoader() {
    const loaded = [];
    const load = (name) => loaded.push([name, app.define({ theme: text() }, { command: 'build' })]);
    const app = withEarly({ build: { plugin: text({ load }) }, clean: {} });
    return { app, loaded };
  }

  test.each(['--plugin p --theme x build', '--theme x --plugin p build', '--theme=x build --plugin p'])(
    '%s loads the module, and gives it its option',
    (line) => {
      const { app, loaded } = withLoader();
      app.read(line);
      expect(loaded).toEqual([['p', { theme: 'x' }]]);
    },
  );

  test.each(['--plugin build build', '--plugin p clean'])('%s is refused, and loads nothing', (line) => {
    const { app, loaded } = withLoader();
    expect([app.check(line).ok, loaded]).toEqual([false, []]);
  });
});

describe('for tools', () => {
  test('the schema tells of the policy, and of lazy commands, only where it is on', () => {
    const lazy = { get: { load: async () => {} } };
    expect(cluster({}, lazy).schema()).toMatchObject({ optionsBeforeCommand: true });
    expect(JSON.stringify(cluster({}, lazy).schema())).toContain('"lazy":true');
    expect(JSON.stringify(cluster({ optionsBeforeCommand: undefined }, lazy).schema())).not.toMatch(/Before|lazy/);
  });

  test('a preview awaits the value, then offers the commands, and counts the option as used', () => {
    const app = program({ optionsBeforeCommand: true });
    app.command({ name: 'get', run() {} });
    app.define({ output: text({ short: 'o' }) }, { command: 'get' });
    const { preview } = introspect(app);
    expect(preview(['-o']).awaiting).toBe('get output');
    expect(preview(['-o', 'x'])).toMatchObject({ awaiting: undefined, commands: [{ names: ['get'] }, {}] });
    expect(preview(['-o', 'x', 'get'])).toMatchObject({ command: 'get', options: ['help'] });
  });
});
