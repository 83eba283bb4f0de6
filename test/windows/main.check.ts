import { node, project } from './wine';

const folder = project('main', {
  'app.js': `import { command } from 'argloom';
    import { abortSignal, defer, main } from 'argloom/main';
    const commands = {
      returns: () => 3,
      throws() { throw new Error('no disk'); },
      stalls: () => new Promise(() => {}),
      // One process cannot send another a signal on Windows. This is the event that Node makes of Ctrl-C.
      interrupted: () => new Promise((resolve) => {
        abortSignal().onabort = () => resolve();
        setTimeout(() => process.emit('SIGINT'));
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
  ['interrupted', 130, /^$/],
])("main cleans up after the command '%s', and exits with %i", (name, status, message) => {
  expect(node(folder, ['app.js', name])).toEqual({
    status,
    stdout: 'cleaned\n',
    stderr: expect.stringMatching(message),
  });
});

test('SIGTERM cannot be caught on Windows, so nothing is cleaned up', () => {
  expect(node(folder, ['app.js', 'killed'])).toEqual({ status: 1, stdout: '', stderr: '' });
});
