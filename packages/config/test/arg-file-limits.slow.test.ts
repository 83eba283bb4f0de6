import { flag } from 'argloom';
import { argFiles } from 'argloom/config';
import { describeWith, execute, node, project } from '../../../test/project';
import { operands, text, withFields } from '../../core/test/harness';
import { inFolder } from './saved';

function withFiles(files) {
  inFolder(files);
  return withFields({ user: text(), dry: flag(), files: operands() }, { plugins: [argFiles()] });
}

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
