import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { invoke, withValues } from 'argloom/testing';
import { folderWith } from '../../../test/project';
import '../src/app.js';
import { Tokenizing, wordsOf } from '../src/tokenize.js';

const folder = folderWith({
  'a.txt': 'The whale, the Whale! It’s a\r\nwhite whale in 1851.',
  'utf16.txt': Buffer.from('\ufeffcafé café', 'utf16le'),
  'latin1.txt': Buffer.from('café', 'latin1'),
  'stop.txt': 'WHALE',
});
const wordfreq = (line) => invoke(line.split(' ').map((word) => (word.endsWith('.txt') ? join(folder, word) : word)));

test.each([
  ['-n2 a.txt', '3  whale\n2  the\n'],
  ['-k a.txt', "3  whale\n1  it's\n1  white\n"],
  ['--phrase 2 -n1 --format csv a.txt', 'term,count\nthe whale,2\n'],
  ['--match ^caf --format json a.txt utf16.txt', '[{"term":"café","count":2}]\n'],
  ['--encoding latin1 latin1.txt utf16.txt', '3  café\n'],
])('%s', async (line, stdout) => expect(await wordfreq(line)).toMatchObject({ ok: true, stdout, stderr: '' }));

test.each([
  ['-k -c a.txt', "'--case-sensitive' conflicts with '--keywords'"],
  ['-k --all a.txt', "'--top' (set by '--keywords') conflicts with '--all'"],
  ['--log-dropped a.txt', "'--log-dropped' requires '--stop-words'"],
  ['latin1.txt', 'is not valid text'],
  ['none.txt', 'no such file'],
])('%s is refused', async (line, message) =>
  expect(await wordfreq(line)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(message) }),
);

test('the log is open before the stop words are read', async () => {
  expect((await wordfreq('--stop-words stop.txt --log-dropped --log-file log.txt -n1 a.txt')).stdout).toBe('2  the\n');
  expect(readFileSync(join(folder, 'log.txt'), 'utf8')).toMatch(/1 stop words\n.*a\.txt\n.*dropped whale\n/);
});

test('a module can be tested without a command line', () => {
  expect(withValues(Tokenizing, { caseSensitive: true, numbers: true }, () => wordsOf('In 1851'))).toEqual([
    'In',
    '1851',
  ]);
  expect(wordsOf('In 1851')).toEqual(['in']);
});
