import { describeWith, node, project } from '../../../test/project';
import { start, startOnTerminal } from '../../../test/running';

const HEAD = `
import { once } from 'node:events';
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
const folderOf = (source, files) => project({ 'app.js': HEAD + source, ...files });
const runToEnd = (source) => node(folderOf(source), ['app.js']);

async function interrupted(source, signal = 'SIGINT', words = []) {
  const program = start(process.execPath, ['app.js', ...words], { cwd: folderOf(source) });
  await program.sees('ready');
  program.child.kill(signal);
  return program;
}
const afterSignal = async (...given) => (await interrupted(...given)).ended;

describeWith('kill', 'a signal', () => {
  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
  ])('%s cleans up at once where nothing listens, and exits with %s', async (signal, status) => {
    const source = `await main(() => { defer(say('a')); defer(async () => { await sleep(5); console.log('b'); }); return busy(); }); console.log('on');`;
    expect(await afterSignal(source, signal)).toEqual({ status, stdout: 'ready\nb\na\n', stderr: '' });
  });

  test('waits for a program that asked for abortSignal, whose AbortError is no failure', async () => {
    const source = `main(async () => {
      defer(say('closed'));
      await busy({ signal: abortSignal() }).finally(async () => { await sleep(20); console.log('settled'); });
    });`;
    expect(await afterSignal(source)).toEqual({ status: 130, stdout: 'ready\nsettled\nclosed\n', stderr: '' });
  });

  test('does not hide another error that follows it', async () => {
    const source = `main(() => busy({ signal: abortSignal() }).catch(() => { throw 'lost a row'; }));`;
    expect(await afterSignal(source)).toMatchObject({ status: 130, stderr: 'error: lost a row\n' });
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
    const source = `command({ name: '', run() { defer(say('closed')); process.kill(process.pid, 'SIGTERM'); } }); main(say('body'));`;
    expect(runToEnd(source)).toEqual({ status: 143, stdout: 'closed\n', stderr: '' });
  });

  test('ends a long loop in a program that has nothing to clean up', async () => {
    expect(await afterSignal(`main(() => { console.log('ready'); for (;;); });`)).toMatchObject({ status: 'SIGINT' });
  });

  test('lets a clean-up that is under way finish', async () => {
    const source = `main(() => { defer(say('last')); defer(async () => { await busy({ signal: abortSignal() }).catch(() => sleep(20)); console.log('first'); }); });`;
    expect(await afterSignal(source)).toEqual({ status: 130, stdout: 'ready\nfirst\nlast\n', stderr: '' });
  });

  test('a second time ends the process at once', async () => {
    const program = await interrupted(
      `main(() => { defer(say('closed')); abortSignal().onabort = say('deaf'); return busy(); });`,
    );
    await program.sees('deaf');
    program.child.kill('SIGINT');
    expect(await program.ended).toEqual({ status: 130, stdout: 'ready\ndeaf\n', stderr: '' });
  });

  test('closes a server that waits for it', async () => {
    const source = `main(async () => {
      const server = defer(await listen());
      server.on('close', say('closed'));
      const stopped = once(abortSignal(), 'abort');
      console.log('ready');
      await stopped;
    });`;
    expect(await afterSignal(source)).toEqual({ status: 130, stdout: 'ready\nclosed\n', stderr: '' });
  });

  test('has its usual effect on a server that a successful body left listening', async () => {
    const source = `let server;
      await main(async () => { defer(say('closed')); server = await listen(); });
      await sleep(400);
      console.log(await (await fetch('http://127.0.0.1:' + server.address().port)).text(), 'ready');`;
    expect(await afterSignal(source)).toEqual({ status: 'SIGINT', stdout: 'closed\nhello ready\n', stderr: '' });
  });
});

describeWith(process.platform === 'linux' ? 'script npm' : 'util-linux', 'Ctrl-C on a terminal', () => {
  test('counts once under npm, which passes it on a second time', async () => {
    const cwd = folderOf(
      `main(() => { defer(async () => { await sleep(300); console.log('closed'); }); return busy(); });`,
      {
        'package.json': '{ "type": "module", "scripts": { "start": "exec node app.js" } }',
      },
    );
    const program = startOnTerminal('exec npm start', { cwd, env: { npm_config_update_notifier: 'false' } });
    await program.sees('ready');
    program.child.stdin.write('\x03');
    expect((await program.ended).stdout).toContain('closed');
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

test('a program that handles uncaught errors itself goes on', () => {
  const source = `process.on('uncaughtException', say('mine')); main(async () => { setTimeout(() => { throw 1; }); await sleep(20); });`;
  expect(runToEnd(source)).toEqual({ status: 0, stdout: 'mine\n', stderr: '' });
});

test('a promise that can never settle is a failure, in the body and in a clean-up', () => {
  const stalled = 'the program was waiting for a promise that nothing is left to settle\n';
  expect(
    runToEnd(
      `const never = () => new Promise(() => {}); main(() => { defer(say('closed')); defer(never); return never(); });`,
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
