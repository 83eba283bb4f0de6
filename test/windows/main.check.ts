import { node, project, startOnConsole } from './wine';

const folder = project('main', {
  'app.js': `import { command } from 'argloom';
    import { abortSignal, defer, main } from 'argloom/main';
    const commands = {
      returns: () => 3,
      throws() { throw new Error('no disk'); },
      stalls: () => new Promise(() => {}),
      waits: () => new Promise((resolve) => {
        abortSignal().onabort = () => resolve();
        setTimeout(() => {}, 20_000);
        console.log('waiting');
      }),
      killed: () => void process.kill(process.pid, 'SIGTERM'),
    };
    for (const [name, run] of Object.entries(commands))
      command({ name, run: () => (defer(() => console.log('cleaned')), run()) });
    await main();`,
});

test.each([
  ['returns', 3, /^$/],
  ['throws', 1, /^error: the command 'throws' failed: no disk\n/],
  ['stalls', 1, /^error: /],
])("main cleans up after the command '%s', and exits with %i", (name, status, message) => {
  expect(node(folder, ['app.js', name])).toEqual({
    status,
    stdout: 'cleaned\n',
    stderr: expect.stringMatching(message),
  });
});

test('Ctrl-C at a console runs the clean-ups, and the exit code is 130', async () => {
  const { child, sees, ended } = startOnConsole(folder, 'node app.js waits');
  await sees('waiting');
  child.stdin.write('\x03');
  expect(await ended).toMatchObject({ status: 130, stdout: expect.stringContaining('cleaned') });
});

test('SIGTERM cannot be caught on Windows, so nothing is cleaned up', () => {
  expect(node(folder, ['app.js', 'killed'])).toEqual({ status: 1, stdout: '', stderr: '' });
});
