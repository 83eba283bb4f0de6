import { command, configure, createRegistry, define, flag, option, reset, run, UsageError } from 'argloom';
import { abortSignal, defer, main } from 'argloom/main';
import { invoke } from 'argloom/testing';

const TIP = '  tip: set ARGLOOM_STACK=1 to see the stack\n';
const start = (words, body, env) => invoke(words, { main: () => main(body), env });
const throwing = (thrown) => () => {
  throw thrown;
};
const boom = throwing(new Error('boom'));

beforeEach(() => {
  reset();
  configure({ name: 'app' });
});

describe('clean-ups', () => {
  test('run after the actions, the command and the body, the last one first, each awaited', async () => {
    const log = [];
    const step = (name) => () => {
      log.push(name);
      defer(async () => log.push(await `close ${name}`));
    };
    define({ open: flag({ action: step('action') }) });
    command({ name: 'go', run: step('command') });
    expect(await start(['--open', 'go'], step('body'))).toMatchObject({ exitCode: 0, stderr: '' });
    expect(log).toEqual(['action', 'command', 'body', 'close body', 'close command', 'close action']);
  });

  test("that throw a UsageError have it reported as run would, and keep an earlier failure's exit code", async () => {
    const log = [];
    const body = (last) => () => {
      defer(() => log.push('closed'));
      defer(throwing(new UsageError('no such folder', { tip: 'make it' })));
      last();
    };
    const refusal = "error: no such folder\n  tip: make it\n\nFor more information, try '--help'.\n";
    expect(await start([], body(Date.now))).toMatchObject({ exitCode: 2, stderr: refusal });
    expect(await start([], body(boom))).toMatchObject({ exitCode: 1, stderr: `error: boom\n${TIP}${refusal}` });
    expect(log).toEqual(['closed', 'closed']);
  });

  test('may be disposables, of which the asynchronous method is preferred', async () => {
    const log = [];
    const sync = {
      name: 'sync',
      [Symbol.dispose]() {
        log.push(this.name);
      },
    };
    const both = {
      ...sync,
      name: 'both',
      async [Symbol.asyncDispose]() {
        log.push(await `async ${this.name}`);
      },
    };
    const { stderr } = await start([], () => {
      expect(defer(sync)).toBe(sync);
      defer(both);
    });
    expect([stderr, log]).toEqual(['', ['async both', 'sync']]);
  });

  test('all run though the program and one of them throw, and one may defer another', async () => {
    const log = [];
    const result = await start([], () => {
      defer(() => defer(() => log.push('nested')));
      defer(() => Promise.reject(new Error('cannot close')));
      boom();
    });
    expect(result).toMatchObject({
      exitCode: 1,
      stderr: `error: boom\n${TIP}error: a clean-up failed: cannot close\n${TIP}`,
    });
    expect(log).toEqual(['nested']);
  });

  test.each([
    [0, 1],
    [undefined, 1],
    [3, 3],
  ])('that throw turn the exit code %s into %s', async (returned, exitCode) => {
    expect(await start([], () => defer(boom) && returned)).toMatchObject({ exitCode });
  });

  test('run when a later argument refuses the line', async () => {
    const close = jest.fn();
    define({ a: flag({ validate: () => void defer(close) }), b: flag({ validate: () => 'no' }) });
    expect(await start(['--a', '--b'], boom)).toMatchObject({ exitCode: 2 });
    expect(close).toHaveBeenCalledTimes(1);
  });

  test('are refused where nothing would run them, before main and after it', async () => {
    expect(() => defer(() => {})).toThrow('defer() was called outside main()');
    await start([]);
    expect(() => abortSignal()).toThrow('abortSignal() was called outside main()');
  });

  test.each([undefined, {}, Promise.resolve()])('cannot be %p', async (thing) => {
    expect((await start([], () => defer(thing))).stderr).toMatch(/^error: defer\(\) takes a function.*\n$/);
  });
});

describe('the exit code', () => {
  test.each([
    [3, undefined, 3],
    [3, 0, 0],
    [undefined, 255, 255],
    ['7', true, 0],
  ])('of a command that returns %p and a body that returns %p is %p', async (fromCommand, fromBody, exitCode) => {
    command({ name: 'go', run: async () => fromCommand });
    expect(await start(['go'], () => fromBody)).toMatchObject({ exitCode, stderr: '' });
  });

  test.each([256, -1, 1.5, Number.NaN])('cannot be %p', async (code) => {
    command({ name: 'go', run: () => code });
    const stderr = `error: the command 'go' failed: ${code} was returned, but an exit code is a whole number from 0 to 255\n`;
    expect(await start(['go'], boom)).toMatchObject({ exitCode: 1, stderr });
  });

  test('that the program set itself is left alone', async () => {
    expect(await start([], () => void Object.assign(process, { exitCode: 4 }))).toMatchObject({ exitCode: 4 });
  });

  test('of process.exit under invoke is no failure', async () => {
    expect(await start([], () => process.exit(5))).toMatchObject({ exitCode: 5, stderr: '' });
  });

  test('of help is 0, and the body does not run', async () => {
    expect(await start(['--help'], boom)).toMatchObject({ exitCode: 0, stderr: '' });
  });
});

describe('a command that hands over', () => {
  const later = (words) => () => Promise.resolve().then(() => run(words));
  beforeEach(() => {
    command({ name: 'verify', run: async () => 3 });
    command({ name: 'alias', run: () => run(['verify']) });
    command({ name: 'twice', run: later(['alias']) });
    command({ name: 'own', run: () => run(['verify']).then(() => 5) });
    command({ name: 'to-own', run: later(['own']) });
    command({ name: 'wrong', run: later(['nonsense']) });
    command({ name: 'forgiving', run: () => run(['nonsense']).then(() => 0) });
  });

  test.each([
    ['alias', 3, 1],
    ['twice', 3, 1],
    ['own', 5, 1],
    ['to-own', 5, 1],
    ['wrong', 2, 0],
    ['forgiving', 0, 1],
  ])('as %s ends in %i, and the body runs %i times', async (name, exitCode, times) => {
    const body = jest.fn();
    expect(await start([name], body)).toMatchObject({ exitCode });
    expect(body).toHaveBeenCalledTimes(times);
  });

  test('may be the body', async () => {
    expect(await start(['forgiving'], later(['verify']))).toMatchObject({ exitCode: 3 });
  });
});

describe('calls of main that overlap', () => {
  const turn = () => new Promise((resolve) => setImmediate(resolve));
  function begin(body) {
    const registry = createRegistry();
    registry.configure({ host: { exit() {}, setExitCode() {} } });
    return main(body, { registry, argv: [] });
  }

  test('each keep their own clean-ups and their own signal', async () => {
    const log = [];
    const signals = new Set();
    const work = (name, turns) =>
      begin(async () => {
        await turn();
        defer(() => log.push(`close ${name}`));
        signals.add(abortSignal());
        for (let left = turns; left; left--) await turn();
        log.push(name);
      });
    await Promise.all([work('a', 2), work('b', 4), work('c', 0)]);
    expect([log, signals.size]).toEqual([['c', 'close c', 'a', 'close a', 'b', 'close b'], 3]);
  });

  test.each([0, 1])('refuse a clean-up that comes from one that has ended (%#)', async (ended) => {
    let late: unknown;
    const bodies = [() => turn().then(turn).then(turn), () => turn().then(turn).then(turn)];
    bodies[ended] = () => {
      late = expect(turn().then(() => defer(() => {}))).rejects.toThrow('cannot tell which call of main()');
    };
    await Promise.all(bodies.map(begin));
    await late;
  });
});

describe('a failure', () => {
  const passing = { onParse() {}, validate() {}, action() {} };
  test.each([
    ['an action', () => define({ x: flag({ action: boom }) }), "'--x' failed: "],
    ['a validator', () => define({ x: flag({ validate: async () => boom() }) }), "'--x' failed: "],
    ['onParse', () => define({ x: flag({ onParse: boom }) }), "'--x' failed: "],
    ['defaultFrom', () => define({ x: flag(), y: option({ type: String, defaultFrom: boom }) }), "'--y' failed: "],
    [
      'a plugin',
      () => [
        define({ x: flag(passing), y: option({ type: String, required: true }) }),
        configure({ plugins: [{ missing: boom }] }),
      ],
      '',
    ],
    ['the body', () => define({ x: flag(passing) }), ''],
  ])('in %s is one line that blames the right thing', async (_, declare, culprit) => {
    declare();
    expect(await start(['--x'], boom)).toMatchObject({ exitCode: 1, stderr: `error: ${culprit}boom\n${TIP}` });
  });

  test.each(['run', 'load'])("in a command's %s names the command", async (hook) => {
    command({ name: 'db up', [hook]: async () => boom() });
    expect((await start(['db', 'up'])).stderr).toBe(`error: the command 'db up' failed: boom\n${TIP}`);
  });

  test('of instanceFor says so', async () => {
    const registry = createRegistry();
    @registry.Group()
    class Db {
      @registry.Option() host = 'localhost';
    }
    registry.configure({ instanceFor: async (Class) => Class === Db && boom() });
    const result = await invoke([], { registry, main: () => main(undefined, { registry }) });
    expect(result).toMatchObject({ exitCode: 1, stderr: `error: 'instanceFor' failed: boom\n${TIP}` });
  });

  const circle = {};
  circle.self = circle;
  test.each([
    ['a text', 'a text\n'],
    [undefined, 'undefined\n'],
    [null, 'null\n'],
    [{ status: 404 }, '{"status":404}\n'],
    [circle, 'an object that cannot be shown\n'],
    [Symbol('odd'), 'Symbol(odd)\n'],
    [new RangeError(''), `RangeError\n${TIP}`],
    [new Error('two\n  lines \x1b[2J'), `two lines \\u001b[2J\n${TIP}`],
    [new Error('fetch failed', { cause: new AggregateError([new Error('refused')]) }), `fetch failed: refused\n${TIP}`],
    [Object.assign(new Error('aborted'), { name: 'AbortError' }), `aborted\n${TIP}`],
  ])('may be anything that is thrown (%#)', async (thrown, shown) => {
    expect(await start([], throwing(thrown))).toMatchObject({ exitCode: 1, stderr: `error: ${shown}` });
  });

  test.each(['0', '1'])('shows no secret, whole, in part or encoded, with ARGLOOM_STACK=%s', async (ARGLOOM_STACK) => {
    const token = 'hunter2/zebra crossing';
    define({ token: option({ type: String, secret: true }) });
    const cause = new Error(`at ${encodeURIComponent(token)} near "${token.slice(0, 10)}"...`);
    const { stderr } = await start(['--token', token], throwing(new Error(`bad ${token}`, { cause })), {
      ARGLOOM_STACK,
    });
    expect(stderr).toContain('error: bad ***: at *** near "***"...\n');
    expect(stderr).not.toMatch(/hunter|zebra/);
    expect(/^caused by Error: at \*\*\*.*\n +at /m.test(stderr)).toBe(ARGLOOM_STACK === '1');
  });

  test('shows no secret of the line that a command has handed over from', async () => {
    const options = define({ token: option({ type: String, secret: true }) });
    command({ name: 'verify', run() {} });
    command({
      name: 'login',
      async run() {
        const { token } = options;
        await run(['verify']);
        throw new Error(`bad ${token}`);
      },
    });
    const { stderr } = await start(['login', '--token', 'hunter2/zebra']);
    expect(stderr).toMatch(/^error: .*bad \*\*\*\n/);
  });

  test('that is a UsageError is reported as run reports it, wherever it is thrown', async () => {
    const refuse = throwing(new UsageError('no such user', { tip: 'try root' }));
    define({ x: flag({ action: refuse }) });
    command({ name: '', run() {} });
    command({ name: 'lazy', load: refuse });
    const byRun = await invoke(['--x']);
    expect(byRun.exitCode).toBe(2);
    expect(await start(['--x'])).toEqual(byRun);
    expect(await start([], refuse)).toMatchObject({ exitCode: 2, stderr: byRun.stderr });
    expect(await start(['lazy'])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringMatching(/^error: no such user\n/),
    });
  });

  test('in the declarations prints the problems alone', async () => {
    define({ a: flag({ dependsOn: ['nothing'] }) });
    const { exitCode, stderr } = await start([]);
    expect([exitCode, stderr]).toEqual([1, expect.stringMatching(/^error: .*'nothing'.*\n {4}a in define\(\).*\n$/)]);
  });
});

test('a private registry runs with its own words, and defer needs no telling', async () => {
  const registry = createRegistry();
  const log = [];
  registry.configure({ host: { exit() {}, setExitCode: (code) => log.push(code) } });
  registry.command({ name: 'go', run: () => defer(() => log.push('closed')) && 9 });
  await main(undefined, { registry, argv: ['go'] });
  expect(log).toEqual(['closed', 9]);
});

test('under invoke the process gets no listeners', async () => {
  const count = () => ['SIGINT', 'uncaughtException', 'beforeExit'].map((event) => process.listenerCount(event));
  const before = count();
  let during = [];
  await start([], () => {
    during = abortSignal() && count();
  });
  expect(during).toEqual(before);
});
