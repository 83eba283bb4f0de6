import { symlinkSync } from 'node:fs';
import { flag } from 'argloom';
import { argFiles } from 'argloom/config';
import { operands, program, text, withFields } from '../../core/test/harness';
import { inFolder, NOT_TEXT, SAVINGS } from './saved';

function withFiles(files) {
  inFolder(files);
  return withFields({ user: text(), dry: flag(), files: operands() }, { plugins: [argFiles()] });
}

test.each(SAVINGS)('a file saved %s reads the same', (_, save) => {
  const app = withFiles({ a: save('# mine\n--user "Zoë Lee" # who\n--dry\nC:\\tmp\\x\n') });
  expect(app.read('first @a last')).toEqual({ user: 'Zoë Lee', dry: true, files: ['first', 'C:\\tmp\\x', 'last'] });
});

test.each([
  ['', []],
  [`a"b c"'d e' "" ''`, ['ab cd e', '', '']],
  [`"it's" 'say "x"' a#b "#c"`, ["it's", 'say "x"', 'a#b', '#c']],
  ['"say \\"hi\\" now" "\\"x\\""', ['say "hi" now', '"x"']],
  [
    '\\\\server\\share "C:\\Program Files\\" C:\\new\\ "D:\\a\\"',
    ['\\\\server\\share', 'C:\\Program Files\\', 'C:\\new\\', 'D:\\a\\'],
  ],
  ['"5\\" disk" x', ['5" disk', 'x']],
  [`'a\n'"'"'\nb'`, ["a\n'\nb"]],
  ['a \\\n  b', ['a', 'b']],
  ['"two\nlines" $HOME ~ *', ['two\nlines', '$HOME', '~', '*']],
  ['"@quoted" @ a@b', ['@quoted', '@', 'a@b']],
  ['a\n\ufeffb', ['a', 'b']],
])('%j holds %j', (content, files) => expect(withFiles({ a: content }).read('@a').files).toEqual(files));

test('nothing is expanded after -- or as a value, across the edges of files', () => {
  const app = withFiles({ a: 'x', user: '--user', end: '-- @a' });
  expect(app.read('--user @a -- @a')).toMatchObject({ user: '@a', files: ['@a'] });
  expect(app.read('@user @a @end @a --dry')).toMatchObject({ user: '@a', files: ['@a', '@a', '--dry'] });
});

test('a nested file is looked for beside its parent, then in the working directory', () => {
  const app = withFiles({ 'sub/a': '@b @c @b', 'sub/b': 'beside', b: 'shadowed', c: 'here' });
  expect(app.read('@sub/a').files).toEqual(['beside', 'here', 'beside']);
});

test('sources and messages name the file and the line, and index the @ word', () => {
  const app = withFiles({ a: '\n"x\ny" --user kim', typo: '--dry\n--usr=x' });
  app.read('z @a --dry');
  expect([app.sourceOf('user'), app.sourceOf('dry')]).toEqual([
    { kind: 'argv', index: 1, file: 'a', line: 3 },
    { kind: 'argv', index: 2 },
  ]);
  expect(app.says('@typo')).toContain("unknown option '--usr' (from typo:2)");
  expect(app.says('--user lee @a')).toBe("error: '--user' (from a:3) is given more than once");
});

test.each([
  [{}, /^error: a: no such argument file/],
  [{ 'a/b': '' }, /a: this is a directory/],
  [{ a: '\n@b' }, /b: no such argument file \(from a:2\)/],
  [{ a: '@b', b: '@./a @a' }, /a cycle of argument files: a -> b -> a \(from b:1\)/],
  [{ a: 'x\n--user "Kim' }, /a:2: a " quote is not closed/],
  [{ a: "it's\nKim's" }, /a:1: a ' quote is not closed/],
  [{ a: '--user “Kim Lee”' }, /a:1: a typographic quote/],
  ...NOT_TEXT.map(([, bytes, cause]) => [{ a: bytes }, new RegExp(`a${cause}`)]),
])('%j is a bad file', (files, pattern) => {
  expect(withFiles(files).check('@a')).toMatchObject({ errors: ['bad-file'], stderr: expect.stringMatching(pattern) });
});

test('a cycle through a link is seen', () => {
  const app = withFiles({ a: '@link' });
  symlinkSync('a', 'link');
  expect(app.says('@a')).toContain('a cycle');
});

test('a file may name the command, a lazy one too, and is read once', async () => {
  inFolder({ a: 'zip --fast', bad: '"' });
  const app = program({ plugins: [argFiles()] });
  app.command({ name: 'zip', load: async () => app.define({ fast: flag(), more: operands() }, { command: 'zip' }) });
  expect((await app.go('@bad @a')).errors).toEqual(['bad-file']);
  expect([(await app.go('@a x')).ok, app.isSet('fast'), (await app.go('@bad')).errors]).toEqual([
    true,
    true,
    ['bad-file'],
  ]);
});

test('a missing file is not named where the word may be a secret operand', () => {
  inFolder({});
  const app = withFields({ keys: operands({ secret: true }) }, { plugins: [argFiles()] });
  const { errors, stderr } = app.check('@hunter2');
  expect([errors, stderr.includes('hunter2')]).toEqual([['bad-file'], false]);
});
