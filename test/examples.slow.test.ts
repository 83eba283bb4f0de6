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

test('tasks', () => {
  const file = `--file=${join(folderWith({}), 'tasks.jsonl')}`;
  expect(start('tasks', file, 'add', 'Sweep').stdout).toBe('added task 1\n');
  const { stdout, stderr } = start('tasks', 'ls', file, '--report');
  expect(stdout).toBe('1. [ ] Sweep\n');
  expect(stderr).toMatch(/limit +10 +\(list\.limit in tasks\.config\.jsonc:3\)[\s\S]*Timers:\n {2}storage/);
});

test('proofread', () => {
  expect(start('proofread')).toEqual({
    status: 1,
    stdout: "welcome.md:3: write 'begin' for 'commence'\nwelcome.md:4: longer than 72 characters\n",
    stderr: '',
  });
  expect(start('proofread', '--avoid', 'desk=table', '--max-length=99').stdout).toBe(
    "welcome.md:4: write 'table' for 'desk'\n",
  );
  expect(start('proofread', '--help').stdout).not.toContain('--avoid');
});

test('halfway', () => {
  const folder = folderWith({ a: '1234', b: '12' });
  expect(start('halfway', folder, '-u', 'kB', '--decimals=3').stdout).toBe('0.006 kB\n');
  expect(start('halfway', 'chart', '-rw4', folder).stdout).toBe('##   b (2 B)\n#### a (4 B)\n');
  expect(start('halfway', 'chart', '-w0')).toMatchObject({ status: 2, stdout: '' });
});

test('timing', () => {
  const {
    arguments: given,
    values,
    timers,
  } = JSON.parse(start('timing', join(folderWith({ a: '' }), 'a'), 'md5').stdout);
  expect([given[1].value, values[0].value, timers.map(({ name }) => name)]).toEqual([
    'md5',
    'd41d8cd98f00b204e9800998ecf8427e',
    ['read', 'hash'],
  ]);
});
