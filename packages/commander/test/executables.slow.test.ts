import { describeWith, node, project } from '../../../test/project';
import { start } from '../../../test/running';

const delegating = (work, { setUp = '', body = 'program.parseAsync()' } = {}) =>
  project(
    {
      'sub.mjs': `import { setTimeout as sleep } from 'node:timers/promises'; ${work}`,
      'app.mjs': `import { mount } from 'argloom/commander';
        import { abortSignal, defer, main } from 'argloom/main';
        import { Command } from 'commander';
        const program = new Command('app').command('sub', 'Work', { executableFile: 'sub.mjs' }).command('gone', 'Missing');
        program.hook('preSubcommand', () => void defer(async () => console.log(await 'cleaned')));
        ${setUp};
        mount(program);
        await main(() => ${body});`,
    },
    ['commander'],
  );

const WORK = "await sleep(100); console.log('worked');";

test.each([
  ['parseAsync', 0, {}],
  ['parseAsync', 3, {}],
  ['parse', 3, { body: 'program.parse()' }],
  ['exitOverride', 3, { setUp: 'program.exitOverride()' }],
  ['an exitOverride that throws', 3, { setUp: 'program.exitOverride((error) => { throw error; })' }],
  ['a body that waits for ever', 0, { body: 'new Promise(() => { program.parse(); setInterval(Date.now, 1000); })' }],
])('with %s, the clean-ups follow an executable subcommand, whose exit code %d is kept', (_, status, how) => {
  const cwd = delegating(`${WORK} process.exitCode = ${status};`, how);
  expect(node(cwd, ['app.mjs', 'sub'])).toEqual({ status, stdout: 'worked\ncleaned\n', stderr: '' });
});

test('the clean-ups wait for an executable subcommand though the program has failed', () => {
  const cwd = delegating(WORK, { body: "program.parseAsync().then(() => Promise.reject('boom'))" });
  expect(node(cwd, ['app.mjs', 'sub'])).toEqual({ status: 1, stdout: 'worked\ncleaned\n', stderr: 'error: boom\n' });
});

test('an executable that is missing is a failure, and is cleaned up after', () => {
  expect(node(delegating(''), ['app.mjs', 'gone'])).toEqual({
    status: 1,
    stdout: 'cleaned\n',
    stderr: expect.stringContaining("'app-gone' does not exist"),
  });
});

describeWith('kill', 'a signal', () => {
  const started = (cwd) => start(process.execPath, ['app.mjs', 'sub'], { cwd });
  async function signalled(cwd, signal) {
    const program = started(cwd);
    await program.sees('ready');
    program.child.kill(signal);
    return program.ended;
  }

  test.each([
    ['SIGINT', 'SIGINT'],
    ['SIGHUP', 'SIGHUP'],
    ['SIGTERM', 143],
    ['SIGKILL', 137],
  ])('%s that ends an executable subcommand ends the program with %s', async (signal, status) => {
    const { ended } = started(delegating(`process.kill(process.pid, '${signal}'); await sleep(1e4);`));
    expect(await ended).toEqual({ status, stdout: 'cleaned\n', stderr: '' });
  });

  test.each(['SIGINT', 'SIGHUP', 'SIGTERM'])('%s is for the executable subcommand to answer', async (signal) => {
    const cwd = delegating(`process.on('${signal}', async () => { ${WORK} process.exit(7); });
      console.log('ready'); await sleep(1e4);`);
    expect(await signalled(cwd, signal)).toEqual({ status: 7, stdout: 'ready\nworked\ncleaned\n', stderr: '' });
  });

  test('during a hook keeps the executable subcommand from starting', async () => {
    const setUp = `program.hook('preSubcommand', () => new Promise((resolve) => {
      abortSignal().onabort = resolve; setInterval(Date.now, 1000); console.log('ready'); }))`;
    const ending = await signalled(delegating(WORK, { setUp }), 'SIGTERM');
    expect(ending).toEqual({ status: 143, stdout: 'ready\ncleaned\n', stderr: '' });
  });
});
