import { symlinkSync } from 'node:fs';
import { flag } from 'argloom';
import { argFiles } from 'argloom/config';
import { describeWith, execute, node, project } from '../../../test/project';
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

describe('limits', () => {
  const chain = (depth) =>
    Object.fromEntries(Array.from({ length: depth }, (_, n) => [`f${n}`, n + 1 < depth ? `@f${n + 1}` : 'end']));

  test('16 files deep', () => {
    expect(withFiles(chain(16)).read('@f0').files).toEqual(['end']);
    expect(withFiles(chain(17)).errors('@f0')).toEqual(['limit']);
  });

  test('10,000 reads', () => {
    expect(withFiles({ a: '@b '.repeat(9999), b: '' }).errors('@a')).toEqual([]);
    expect(withFiles({ a: '@b '.repeat(10_000), b: '--nope' }).errors('@a')).toEqual(['limit']);
  });

  test('2 million words, and help still wins', () => {
    const app = withFiles({ a: '@b '.repeat(3), b: 'x '.repeat(700_000) });
    expect(app.errors('@a')).toEqual(['limit']);
    expect(app.check('@a --help').exited).toBe(0);
  });

  test('16 MiB', () => {
    const app = withFiles({ a: ' '.repeat(2 ** 24), b: ' '.repeat(2 ** 24 + 1) });
    expect([app.errors('@a'), app.errors('@b')]).toEqual([[], ['limit']]);
  });
});

describeWith('bash', 'devices, pipes and permissions', () => {
  const cwd = project({
    'app.js': `import { configure, define, parse, positional } from 'argloom'; import { argFiles } from 'argloom/config';
      configure({ plugins: [argFiles()] }); const { files } = define({ files: positional({ type: String, multiple: true, onParse: (file) => console.log(file) }) });
      if (process.env.DROP && process.getuid() === 0) process.setuid(65534);
      parse();`,
  });
  const shell = (line) => execute('bash', ['-c', line], { cwd });

  test('/dev/zero meets the limit', () =>
    expect(shell('node app.js @/dev/zero')).toMatchObject({ status: 2, stderr: expect.stringContaining('16 MiB') }));
  test('standard input works', () =>
    expect(node(cwd, ['app.js', '@/dev/stdin'], { input: 'a b' }).stdout).toBe('a\nb\n'));
  test('slow pipes work', () =>
    expect(shell('(echo a; sleep 0.3; echo b) | node app.js @/dev/stdin @<(echo c)').stdout).toBe('a\nb\nc\n'));
  test('no permission is named', () =>
    expect(shell('touch p; chmod 0 p; DROP=1 node app.js @p').stderr).toContain('p: permission denied'));
});
