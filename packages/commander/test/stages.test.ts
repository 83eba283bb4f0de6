import { createRegistry, define, flag, introspect, option, reset, StageError, UsageError } from 'argloom';
import { mount as mountGlobally } from 'argloom/commander';
import { defer, main } from 'argloom/main';
import { invoke } from 'argloom/testing';
import { Command } from 'commander';
import { text } from '../../core/test/harness';
import { halfway, QUIET } from './harness';

function withLog(action = () => {}) {
  const both = halfway();
  const log = [];
  const note = (step) => () => void log.push(step);
  both.app.define({
    port: option({ default: 80, validate: note('validate'), action: () => log.push('action') && action() }),
    zone: flag({ action: note('later action') }),
  });
  both.program.hook('preAction', note('early hook')).hook('preSubcommand', note('subcommand'));
  both.program.command('ship').action(note('ship'));
  both.mount();
  both.program.hook('preAction', note('late hook'));
  return { ...both, log };
}

describe.each(['parse', 'parseAsync'])("under commander's %s", (method) => {
  test('the stages run once, before every preAction hook', async () => {
    const both = withLog();
    expect(await both[method]('ship --port 1')).toEqual(QUIET);
    expect(both.log).toEqual(['subcommand', 'validate', 'action', 'early hook', 'late hook', 'ship']);
  });

  test('a program without an action has its values, or its refusal, when the parse ends', async () => {
    const both = halfway();
    const values = both.app.define({ port: option({ default: 80 }) });
    both.mount();
    await both[method]('--port 1');
    expect(values.port).toBe(1);
    expect(await both[method]('--port x')).toMatchObject({ exitCode: 2 });
  });

  test("a refusal ends as commander's own errors do, with exit code 2", async () => {
    const both = withLog();
    both.program.commands[0].showHelpAfterError('(see --help)');
    expect(await both[method]('ship --port x')).toEqual({
      stdout: '',
      stderr: expect.stringMatching(/^error: invalid value 'x' for '--port'.*\n\(see --help\)\n$/),
      exitCode: 2,
      code: 'argloom.bad-value',
    });
    expect(both.log).toEqual(['subcommand']);
    expect(both.app.io).toMatchObject({ stderr: '', exitCode: undefined });
    expect(both.app.check('--port x')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining('error') });
  });

  test("an action's UsageError is a refusal", async () => {
    const both = withLog(() => {
      throw new UsageError('the port is taken', { tip: 'try another' });
    });
    const stderr = 'error: the port is taken\n  tip: try another\n';
    expect(await both[method]('ship --port 1 --zone')).toMatchObject({ exitCode: 2, stderr });
    expect(both.log.at(-1)).toBe('action');
  });

  test("an action's other exceptions reach the caller", async () => {
    const both = withLog(() => {
      throw new RangeError('a bug');
    });
    await expect(async () => both[method]('ship --port 1')).rejects.toThrow(RangeError);
    expect(both.log.at(-1)).toBe('action');
  });
});

test('an action that waits is awaited under parseAsync, and is a StageError under parse', async () => {
  const both = withLog(async () => both.log.push(await 'waited'));
  await both.parseAsync('ship --port 1');
  expect(both.log.slice(2, 5)).toEqual(['action', 'waited', 'early hook']);
  expect(() => both.parse('ship --port 1 --zone')).toThrow(/'--port' returned a promise.*parseAsync/);
  await new Promise(setImmediate);
  expect(both.log.slice(-2)).toEqual(['action', 'waited']);
});

test('a preSubcommand hook that waits is a StageError under parse', () => {
  const { program, mount, parse } = halfway();
  program.hook('preSubcommand', async () => {}).command('ship');
  mount();
  expect(() => parse('ship')).toThrow(StageError);
});

test("a warning goes to commander's output, and the program goes on", () => {
  const { app, mount, parse } = halfway();
  app.define({ out: text({ formerly: ['output'] }) });
  mount();
  expect(parse('--output a')).toEqual({ stdout: '', stderr: expect.stringMatching(/^warning: .*--out\b/) });
});

test('a mounted option on the way to an executable subcommand is refused', () => {
  const { app, program, mount, parse } = halfway();
  app.define({ verbose: flag() });
  program.command('install', 'Another program');
  mount();
  expect(parse('install --verbose')).toMatchObject({ exitCode: 2, stderr: expect.stringContaining("'--verbose'") });
});

test.each([
  ['command:ship', 'ship'],
  ['command:*', 'other'],
])('a listener for %s in place of an action gets the values, and no refused line', async (event, name) => {
  const { app, program, mount, parse, parseAsync } = halfway();
  const values = app.define({ port: option({ default: 80 }) });
  const heard = [];
  program.on(event, () => heard.push(values.port)).command('ship');
  mount();
  parse(`${name} --port 1`);
  await parseAsync(`${name} --port 2`);
  expect([parse(`${name} --port x`).exitCode, heard]).toEqual([2, [1, 2]]);
});

describe('a further parse', () => {
  const FROM_USER = { from: 'user' };
  function deploying(action) {
    const both = halfway();
    const common = both.app.define({ port: option({ default: 80 }) });
    const own = both.app.define({ dryRun: flag() }, { command: 'deploy' });
    const log = [];
    const [deploy, build, pack, again] = ['deploy', 'build', 'pack', 'again'].map((name) => both.program.command(name));
    for (const one of [build, pack]) one.action(async () => log.push(`${one.name()} ${common.port} ${own.dryRun}`));
    again.action(() => deploy.parse(['--dry-run'], FROM_USER));
    if (action) deploy.action(() => action(build, pack));
    both.mount();
    return { ...both, common, own, deploy, log };
  }

  test('may start at a subcommand, with its values and its refusals', () => {
    const { deploy, own } = deploying();
    deploy.parse(['--dry-run'], FROM_USER);
    expect(own.dryRun).toBe(true);
    deploy.parse([], FROM_USER);
    expect(own.dryRun).toBe(false);
    expect(() => deploy.parse(['--dry-run', '--dry-run=x'], FROM_USER)).toThrow(/dry-run/);
  });

  test("leaves the caller's values as they are, even when several run at once", async () => {
    const { parseAsync, own, log } = deploying((...all) =>
      Promise.all(all.map((one) => one.parseAsync([], FROM_USER))),
    );
    await parseAsync('deploy --dry-run --port 1');
    expect([own.dryRun, log]).toEqual([true, ['build 1 true', 'pack 1 true']]);
  });

  test("is a StageError where its mounted options would displace the caller's values", () => {
    expect(() => deploying().parse('again --port 1')).toThrow(/'deploy' cannot parse '--dry-run'/);
  });

  test("may be the program's, except while a command with mounted options runs", async () => {
    const both = deploying(() => both.program.parseAsync(['build'], FROM_USER));
    await expect(both.parseAsync('deploy --dry-run')).rejects.toThrow(/would reset '--dry-run'/);
    both.program.command('alias').action(() => both.program.parseAsync(['build', '--port=2'], FROM_USER));
    await both.parseAsync('alias');
    expect(both.log).toEqual(['build 2 false']);
  });

  test('counts an action as running until it ends, though parse has not waited for it', async () => {
    const both = halfway();
    const own = both.app.define({ dryRun: flag() }, { command: 'deploy' });
    let finish = () => {};
    both.program.command('build').action(() => {});
    both.program.command('deploy').action(() => new Promise((resolve) => (finish = resolve)));
    both.mount();
    both.parse('deploy --dry-run');
    expect(() => both.parse('build')).toThrow(/would reset '--dry-run'/);
    expect(own.dryRun).toBe(true);
    await new Promise((resolve) => setImmediate(resolve, finish()));
    expect(both.parse('build')).toEqual(QUIET);
  });

  test('does not see the line of an earlier invoke', async () => {
    const { app, program, deploy, common } = deploying();
    await invoke(['deploy', '--port=1'], { registry: app, main: () => program.parseAsync() });
    deploy.parse([], FROM_USER);
    expect(common.port).toBe(80);
  });
});

test("a mounted program that becomes another's subcommand is refused, with or without an action", () => {
  const { program, mount } = halfway();
  mount();
  const outer = new Command().addCommand(program);
  expect(() => outer.parse(['app'], { from: 'user' })).toThrow(/takes the program, not a subcommand/);
});

describe('in a test, or under main', () => {
  function counting(action = () => {}) {
    const registry = createRegistry();
    const values = registry.define({ count: option({ default: 1, action }) });
    const program = new Command().option('--force').action(({ force }) => console.log(force, values.count));
    mountGlobally(program, { registry });
    return { registry, program, parse: () => program.parseAsync() };
  }

  test('commander gets the words of invoke', async () => {
    const { registry, parse } = counting();
    expect(await invoke(['--force', '--count=3'], { registry, main: parse })).toMatchObject({ stdout: 'true 3\n' });
    expect(await invoke(['--count=x'], { registry, main: parse })).toMatchObject({ exitCode: 2, stdout: '' });
  });

  test('main leaves the line to commander, and cleans up', async () => {
    const { registry, parse } = counting(() => defer(() => console.log('cleaned')));
    const result = await invoke(['--force', '--count=3'], { registry, main: () => main(parse, { registry }) });
    expect(result).toMatchObject({ exitCode: 0, stdout: 'true 3\ncleaned\n' });
  });

  test('invoke without a main says what to write, as it would run nothing', async () => {
    await expect(invoke([], { registry: counting().registry })).rejects.toThrow(/main: \(\) => program.parseAsync/);
  });

  describe.each([false, true])('with exitOverride %s', (overrides) => {
    test.each([
      ['--help', 0, /^$/],
      ['--count=x', 2, /^error: invalid value.*\n$/],
      ['--forse', 1, /^error: unknown option.*\n.*force.*\n$/],
    ])("main cleans up, and keeps commander's ending, after %s", async (word, exitCode, stderr) => {
      const { registry, program, parse } = counting();
      if (overrides) program.exitOverride();
      const body = () => {
        defer(async () => console.log(await 'cleaned'));
        return parse();
      };
      expect(await invoke([word], { registry, main: () => main(body, { registry }) })).toMatchObject({
        exitCode,
        stdout: expect.stringMatching(/cleaned\n$/),
        stderr: expect.stringMatching(stderr),
      });
    });
  });

  test('an action that parse does not wait for is refused, as it would lose its values or its resources', async () => {
    const { registry, program } = counting();
    program.action(async () => {});
    const parse = () => program.parse();
    await expect(invoke([], { registry, main: parse })).rejects.toThrow(/nothing waits for: use await/);
    expect(await invoke([], { registry, main: () => main(parse, { registry }) })).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('nothing waits for: use await'),
    });
  });

  test('a clean-up may parse a line', async () => {
    const { registry, program, parse } = counting();
    const body = () => defer(() => program.parseAsync(['--count=4'], { from: 'user' })) && parse();
    const result = await invoke(['--force'], { registry, main: () => main(body, { registry }) });
    expect(result).toMatchObject({ exitCode: 0, stdout: 'true 1\nundefined 4\n' });
  });

  test('a mount inside main is refused before any action runs again', async () => {
    const registry = createRegistry();
    registry.define({ count: option({ default: 1, action: () => console.log('counted') }) });
    const body = () => {
      const program = new Command().action(() => console.log('ran'));
      mountGlobally(program, { registry });
      return program.parseAsync();
    };
    expect(await invoke(['--count=3'], { registry, main: () => main(body, { registry }) })).toMatchObject({
      exitCode: 1,
      stdout: 'counted\n',
      stderr: expect.stringContaining('call mount() before it'),
    });
  });

  test('main without a body says what to write', async () => {
    const { registry } = counting();
    const result = await invoke([], { registry, main: () => main(undefined, { registry }) });
    expect(result).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('parseAsync()') });
  });

  test("actions that are told to stop do not go on to commander's", async () => {
    const { registry, parse } = counting(async () => introspect(registry).progress().stop());
    await expect(invoke(['--count=3'], { registry, main: parse })).rejects.toMatchObject({ name: 'AbortError' });
  });
});

test('the global registry serves one program after another', () => {
  const values = define({ port: option({ default: 80 }) }, { command: 'serve' });
  for (const port of [1, 2]) {
    const program = new Command();
    program.command('serve');
    mountGlobally(program);
    program.parse(['serve', `--port=${port}`], { from: 'user' });
    expect(values.port).toBe(port);
  }
  reset();
});
