// Each example, started as its README line says.
import { join } from 'node:path';
import { execute, folderWith, root } from './project';

const start = (example, ...words) =>
  execute('npm', ['start', '--silent', '--', ...words], {
    cwd: join(root, 'examples', example),
    shell: process.platform === 'win32',
  });

test('quick-start', () => {
  expect(start('quick-start', '-f')).toEqual({ status: 0, stdout: 'My flag is on\nmyFlag = true\n', stderr: '' });
});

test('legacy-decorators', () => {
  const { stdout } = start('legacy-decorators', '-n3', '--start=2020-01-01', '--delay=60', '--back-off');
  expect(stdout.match(/\d\d:\d\d/g)).toEqual(['00:00', '00:01', '00:03']);
});

test('plain-js', () =>
  expect(start('plain-js', '--party', '-n2', '-lfr', 'Zoë').stdout).toBe('BONJOUR, ZOË!\n'.repeat(2)));

test('wordfreq', () => {
  const folder = folderWith({ 'a.txt': 'The cat, the hat.' });
  expect(start('wordfreq', '-n2', join(folder, 'a.txt'))).toEqual({
    status: 0,
    stdout: '2  the\n1  cat\n',
    stderr: '',
  });
});
