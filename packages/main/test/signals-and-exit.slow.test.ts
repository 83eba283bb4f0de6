import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWith, execute, node } from '../../../test/project';
import { start, startOnTerminal } from '../../../test/running';
import { APP, appProject, runApp, runtime, runtimeWords, testOnNode } from '../../../test/runtime';

const HEAD = `
import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { command, define, flag } from 'argloom';
import { abortSignal, defer, main } from 'argloom/main';
const say = (text) => () => console.log(text);
const busy = (options) => (console.log('ready'), sleep(1e6, undefined, options));
const listen = async () => {
  const server = createServer((_, response) => response.end('hello')).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server;
};
`;
const folderOf = (source, files) => appProject({ 'app.js': HEAD + source, ...files });
const runToEnd = (source) => runApp(folderOf(source));

async function interrupted(source, signal = 'SIGINT', words = []) {
  const program = start(runtime, [...runtimeWords, 'app.js', ...words], { cwd: folderOf(source) });
  await program.sees('ready');
  program.child.kill(signal);
  return program;
}
const afterSignal = async (...given) => (await interrupted(...given)).ended;

describeWith('kill', 'a signal', () => {
  test.each([
    ['SIGINT', 'SIGINT'],
    ['SIGHUP', 'SIGHUP'],
    ['SIGTERM', 143],
  ])('%s cleans up at once where nothing listens, and ends with %s', async (signal, status) => {
    const source = `await main(() => { defer(say('a')); defer(async () => { await sleep(5); console.log('b'); }); return busy(); }); console.log('on');`;
    expect(await afterSignal(source, signal)).toEqual({ status, stdout: 'ready\nb\na\n', stderr: '' });
  });

  test('waits for a program that asked for abortSignal, whose AbortError is no failure', async () => {
    const source = `main(async () => {
      defer(say('closed'));
      await busy({ signal: abortSignal() }).finally(async () => { await sleep(20); console.log('settled'); });
    });`;
    expect(await afterSignal(source)).toEqual({ status: 'SIGINT', stdout: 'ready\nsettled\nclosed\n', stderr: '' });
  });

  test('does not hide another error that follows it', async () => {
    const source = `main(() => busy({ signal: abortSignal() }).catch(() => { throw 'lost a row'; }));`;
    expect(await afterSignal(source)).toMatchObject({ status: 'SIGINT', stderr: 'error: lost a row\n' });
  });

  test.each(['onParse', 'validate', 'action'])('during %s lets no action, command or body start', async (hook) => {
    const source = `
      define({ a: flag({ ${hook}: () => busy({ signal: abortSignal() }).catch(() => {}) }), b: flag({ action: say('b') }) });
      command({ name: 'go', run: say('go') });
      main(say('body'));`;
    expect(await afterSignal(source, 'SIGTERM', ['--a', '--b', 'go'])).toEqual({
      status: 143,
      stdout: 'ready\n',
      stderr: '',
    });
  });

  test('that comes during synchronous work is not lost', () => {
    // Deno takes the signal on another thread, so the work has to last until that has run.
    const work = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 500)';
    const source = `command({ name: '', run() { defer(say('closed')); process.kill(process.pid, 'SIGTERM'); ${work}; } }); main(say('body'));`;
    expect(runToEnd(source)).toEqual({ status: 143, stdout: 'closed\n', stderr: '' });
  });

  test('ends a long loop in a program that has nothing to clean up', async () => {
    expect(await afterSignal(`main(() => { console.log('ready'); for (;;); });`)).toMatchObject({ status: 'SIGINT' });
  });

  test('lets a clean-up that is under way finish', async () => {
    const source = `main(() => { defer(say('last')); defer(async () => { await busy({ signal: abortSignal() }).catch(() => sleep(20)); console.log('first'); }); });`;
    expect(await afterSignal(source)).toEqual({ status: 'SIGINT', stdout: 'ready\nfirst\nlast\n', stderr: '' });
  });

  test('a second time ends the process at once', async () => {
    const program = await interrupted(
      `main(() => { defer(say('closed')); abortSignal().onabort = () => setTimeout(say('deaf'), 400); return busy(); });`,
    );
    await program.sees('deaf');
    program.child.kill('SIGINT');
    expect(await program.ended).toEqual({ status: 'SIGINT', stdout: 'ready\ndeaf\n', stderr: '' });
  });

  test('a second time ends a clean-up that is stuck', async () => {
    const program = await interrupted(
      `main(() => { defer(() => sleep(400).then(say('stuck')).then(() => sleep(1e6))); return busy(); });`,
    );
    await program.sees('stuck');
    program.child.kill('SIGINT');
    expect(await program.ended).toMatchObject({ status: 'SIGINT' });
  });

  test('that is passed on during a long synchronous clean-up still counts once', async () => {
    const source = `main(() => {
      defer(say('closed'));
      defer(() => { process.kill(process.pid, 'SIGINT'); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400); });
      return busy();
    });`;
    expect(await afterSignal(source)).toEqual({ status: 'SIGINT', stdout: 'ready\nclosed\n', stderr: '' });
  });

  test("reaches the program's own listeners once, and those for 'exit' still run", async () => {
    const source = `process.on('SIGINT', say('mine')).on('exit', say('exit')); main(() => { defer(Date.now); return busy(); });`;
    expect(await afterSignal(source)).toEqual({ status: 'SIGINT', stdout: 'ready\nmine\nexit\n', stderr: '' });
  });

  test('SIGHUP is left to a program that listens for it, while no terminal has closed', async () => {
    const source = `main(async () => { defer(say('closed')); const told = once(process, 'SIGHUP'); const timer = setTimeout(Date.now, 1e6);
      console.log('ready'); await told; clearTimeout(timer); });`;
    expect(await afterSignal(source, 'SIGHUP')).toEqual({ status: 0, stdout: 'ready\nclosed\n', stderr: '' });
  });

  test('ends the process only when each of two calls of main has cleaned up', async () => {
    const source = `const { createRegistry } = await import('argloom');
      main(async () => { defer(say('quick')); await sleep(1e6); });
      main(() => { defer(() => sleep(50).then(say('slow'))); return sleep(20).then(busy); }, { registry: createRegistry() });`;
    expect(await afterSignal(source)).toEqual({ status: 'SIGINT', stdout: 'ready\nquick\nslow\n', stderr: '' });
  });

  test('closes a server that waits for it', async () => {
    const source = `main(async () => {
      const server = defer(await listen());
      server.on('close', say('closed'));
      const stopped = once(abortSignal(), 'abort');
      console.log('ready');
      await stopped;
    });`;
    expect(await afterSignal(source)).toEqual({ status: 'SIGINT', stdout: 'ready\nclosed\n', stderr: '' });
  });

  test('has its usual effect on a server that a successful body left listening', async () => {
    const source = `let server;
      await main(async () => { defer(say('closed')); server = await listen(); });
      await sleep(400);
      console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text(), 'ready');`;
    expect(await afterSignal(source)).toEqual({ status: 'SIGINT', stdout: 'closed\nhello ready\n', stderr: '' });
  });
});

describeWith(process.platform === 'linux' ? 'script npm bash timeout' : 'util-linux', 'on a terminal', () => {
  const SLOW = `main(() => { defer(async () => { await sleep(400); console.log('closed'); }); return busy(); });`;
  async function afterCtrlC(line) {
    const cwd = folderOf(SLOW, {
      'package.json': JSON.stringify({ type: 'module', scripts: { start: `exec ${APP}` } }),
    });
    const program = startOnTerminal(line, { cwd, env: { npm_config_update_notifier: 'false' } });
    await program.sees('ready');
    program.child.stdin.write('\x03');
    return (await program.ended).stdout;
  }

  test.each([
    'exec npm start',
    'exec npm start </dev/null',
    `exec timeout --foreground 20 ${APP}`,
    `exec node ${require.resolve('tsx/cli')} app.js`,
  ])('Ctrl-C counts once under a wrapper that passes it on (%#)', async (line) => {
    expect(await afterCtrlC(line)).toContain('closed');
  });

  test("Ctrl-C ends the shell's loop, after the clean-ups", async () => {
    const screen = await afterCtrlC(`exec bash -c 'for n in 1 2; do "$@"; echo again; exit; done' bash ${APP}`);
    expect([screen.includes('closed'), screen.includes('again')]).toEqual([true, false]);
  });

  test('closing it runs the clean-ups, which may go on writing to it', async () => {
    const cwd = folderOf(`main(() => {
      defer(() => appendFileSync('log', 'last\\n'));
      defer(async () => { process.stdout.write('a'); console.error('b'); await sleep(20); appendFileSync('log', 'first\\n'); throw 'c'; });
      appendFileSync('log', '');
      return busy();
    });`);
    const program = startOnTerminal(`exec ${APP}`, { cwd });
    await program.sees('ready');
    program.child.kill('SIGKILL');
    execute('timeout', ['20', 'sh', '-c', 'until grep -q last log; do sleep 0.05; done'], { cwd });
    expect(readFileSync(join(cwd, 'log'), 'utf8')).toBe('first\nlast\n');
  });
});

describeWith('bash head', 'a reader that has gone', () => {
  const piped = (source) => execute('bash', ['-c', `set -o pipefail; ${APP} | head -1`], { cwd: folderOf(source) });
  const LINES = "'line\\n'.repeat(1e5)";

  test.each([
    ['writes for ever', `for (;;) { process.stdout.write(${LINES}); await sleep(1); }`],
    ['has ended', `process.stdout.write(${LINES});`],
    ['waits for its pipeline', `await (await import('node:stream/promises')).pipeline([${LINES}], process.stdout);`],
  ])('is a quiet end for a program that %s', (_, work) => {
    const source = `main(async () => { defer(() => console.error('closed')); ${work} });`;
    expect(piped(source)).toEqual({ status: 0, stdout: 'line\n', stderr: 'closed\n' });
  });

  test('does not hide a failure that comes during the clean-ups', () => {
    const source = `main(async () => {
      const failing = (async () => { for (let n = 0; n < 20; n++) { process.stdout.write(${LINES}); await sleep(5); } })();
      defer(() => failing.then(() => sleep(20)));
      await failing;
      throw new Error('boom');
    });`;
    expect(piped(source)).toMatchObject({ status: 1, stderr: expect.stringContaining('error: boom') });
  });

  test('leaves the exit code of a failure', () => {
    expect(piped(`main(() => { process.stdout.write(${LINES}); return 3; });`)).toMatchObject({
      status: 3,
      stderr: '',
    });
  });

  test("does not hide a clean-up's own EPIPE", () => {
    const source = `main(() => {
      defer(() => Promise.reject(Object.assign(new Error('upload'), { code: 'EPIPE' })));
      process.stdout.write(${LINES});
      return sleep(1e6);
    });`;
    expect(piped(source)).toMatchObject({ status: 1, stderr: expect.stringContaining('a clean-up failed: upload') });
  });

  test("is an error if it was the program's own child", () => {
    const source = `const { spawn } = await import('node:child_process');
      main(() => { spawn('head', ['-1']).stdin.write(${LINES}.repeat(10)); return sleep(1e6); });`;
    expect(piped(source)).toMatchObject({ status: 1, stderr: expect.stringMatching(/^error: .*EPIPE/) });
  });
});

test.each([
  ["throw 'boom'", 1],
  ['return 3', 3],
])('a server left open does not keep the process after `%s`', (ending, status) => {
  expect(runToEnd(`await main(async () => { await listen(); ${ending}; }); console.log('on');`)).toMatchObject({
    status,
    stdout: 'on\n',
  });
});

test.each([
  ['an exception in a callback', "setTimeout(() => { throw new Error('late'); })"],
  ['a rejection that nothing handles', "Promise.reject(new Error('late'))"],
])('%s is reported and cleaned up after', (_, fault) => {
  expect(runToEnd(`main(() => { defer(say('closed')); ${fault}; return busy(); });`)).toEqual({
    status: 1,
    stdout: 'ready\nclosed\n',
    stderr: 'error: late\n  tip: set ARGLOOM_STACK=1 to see the stack\n',
  });
});

test.each([
  ['uncaughtException', "setTimeout(() => { throw 'late'; })"],
  ['uncaughtException', "Promise.reject('late')"],
  ['unhandledRejection', "Promise.reject('late')"],
])('a program that listens for %s goes on after %s, but is told of it and does not end in 0', (event, fault) => {
  const source = `process.on('${event}', say('mine')); main(async () => { ${fault}; await sleep(50); console.log('on'); return 0; });`;
  expect(runToEnd(source)).toEqual({ status: 1, stdout: 'mine\non\n', stderr: 'error: late\n' });
});

describe.each([
  "await import('node:domain')",
  "process.on('uncaughtException', Object.assign(() => {}, { _errorHandler: true }))",
])('after %s', (listener) => {
  test.each([
    "setTimeout(() => { throw 'late'; }); return sleep(1e6)",
    "Promise.reject('late'); return sleep(1e6)",
    "Promise.reject('late'); return 0",
  ])('a crash is still reported, and ends in 1: %s', (fault) => {
    expect(runToEnd(`${listener}; main(() => { ${fault}; });`)).toEqual({
      status: 1,
      stdout: '',
      stderr: 'error: late\n',
    });
  });
});

testOnNode.each([
  ['', '--unhandled-rejections=strict'],
  ['', '--unhandled-rejections=none'],
  ['', '--unhandled-rejections=warn --unhandled-rejections throw'],
  ['--unhandled-rejections=none', '--unhandled-rejections=throw'],
  ['--unhandled-rejections none --unhandled-rejections=strict', '--no-warnings'],
])("a rejection is a failure under NODE_OPTIONS='%s' node %s", (NODE_OPTIONS, flags) => {
  const cwd = folderOf(
    "main(() => { Promise.reject(Object.assign(new Error('late'), { stack: '' })); return sleep(20); });",
  );
  expect(node(cwd, [...flags.split(' '), 'app.js'], { env: { NODE_OPTIONS } })).toMatchObject({
    status: 1,
    stderr: 'error: late\n',
  });
});

test('a main that fails lets another finish, and the process still fails', () => {
  const source = `const { createRegistry } = await import('argloom');
    main(() => 3);
    createRequire(import.meta.url)('argloom/main').main(async () => { await sleep(400); defer(say('closed')); return 0; }, { registry: createRegistry() });`;
  expect(runToEnd(source)).toEqual({ status: 3, stdout: 'closed\n', stderr: '' });
});

// While a top-level await is pending, Deno tells nobody that its event loop is empty.
const CALLS = /deno$/.test(runtime) ? ['main'] : ['main', 'await main'];

test.each(CALLS)('a promise that can never settle fails %s, in the body and in a clean-up', (call) => {
  const stalled = 'the program was waiting for a promise that nothing is left to settle\n';
  expect(
    runToEnd(
      `const never = () => new Promise(() => {}); ${call}(() => { defer(say('closed')); defer(never); return never(); });`,
    ),
  ).toEqual({
    status: 1,
    stdout: 'closed\n',
    stderr: `error: ${stalled}error: a clean-up failed: ${stalled}`,
  });
});

test('a long output is whole though the process is ended', () => {
  const { status, stdout } = runToEnd(
    `main(() => { process.stdout.write('x'.repeat(5e6)); Promise.reject('boom'); return busy(); });`,
  );
  expect([status, stdout.length]).toEqual([1, 5e6 + 'ready\n'.length]);
});

test("a CommonJS library defers to the ESM program's main", () => {
  const source = `const library = createRequire(import.meta.url)('argloom/main');
    main(() => { library.defer(say('closed')); console.log(library.defer === defer, library.abortSignal() === abortSignal()); });`;
  expect(runToEnd(source)).toEqual({ status: 0, stdout: 'false true\nclosed\n', stderr: '' });
});

describe('a failure does not end in 0', () => {
  test.each([
    ['a clean-up exits', `main(() => { defer(() => process.exit()); throw new Error('boom'); });`],
    ['a clean-up exits with 0', `main(() => { defer(() => process.exit(0)); throw new Error('boom'); });`],
    [
      'a listener of the program exits',
      `process.on('uncaughtException', () => process.exit());
      main(() => { setTimeout(() => { throw new Error('boom'); }); return sleep(500); });`,
    ],
  ])('where %s', (_, source) => {
    expect(runToEnd(source)).toMatchObject({ status: 1, stderr: expect.stringContaining('error: boom') });
  });

  test('where a command has handed over without awaiting', () => {
    const source = `command({ name: 'verify', run: () => sleep(30, 3) });
      const { run } = await import('argloom');
      command({ name: 'go', run() { run(['verify']); } });
      main(undefined, { argv: ['go'] });`;
    expect(runToEnd(source).status).toBe(3);
  });
});

test.each([
  ['an uncaught error', `setTimeout(() => { throw new Error('late'); }); return sleep(1e6);`, 'late'],
  ['a stall', 'return new Promise(() => {});', 'festgefahren'],
])("%s is printed by the program's formatter, in its language", (_, body, message) => {
  const { status, stderr } = runToEnd(`import { configure } from 'argloom';
    configure({ messages: { programStalled: 'festgefahren' }, diagnostics: { formatter: (found) => JSON.stringify(found) } });
    main(() => { ${body} });`);
  expect([status, JSON.parse(stderr)]).toMatchObject([1, { code: 'failure', message }]);
});
