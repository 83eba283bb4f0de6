import { project, writeFiles } from '../../../test/project';
import { argloom, esm } from './tool';

const cwd = project({
  'main.js': esm(`import { integer, path } from 'argloom';
    configure({ name: 'app' });
    define({
      port: option({ type: integer(), env: 'PORT' }), pin: option({ type: integer(), secret: true }),
      input: option({ type: path({ kind: 'file' }), required: true }), old: flag({ deprecated: '' }),
      plugin: option({ type: String, load: async () => {} }),
    });
    command({ name: 'get', load: () => import('./lazy.js') });
    await run();`),
  'lazy.js': esm(`define({ all: flag() }, { command: 'get' }); export { run };`),
});

const fenced = (language, ...lines) => [`\`\`\`${language}`, ...lines, '```'];

function checked(lines, encode = (text) => text) {
  writeFiles(cwd, { 'a.md': encode(lines.join('\n')) });
  const { status, stdout } = argloom(cwd, 'check', 'main.js', '--format=json', '--docs', 'a.md');
  const { findings, summary } = JSON.parse(stdout);
  return { status, stdout, ...summary.docs, found: findings.map(({ code, file, line }) => `${code} ${file}:${line}`) };
}

test('a finding has its true line, in lists and quotes too, and with a mark and CRLF', () => {
  const lines = [
    ...['[app]: https://example.com', '', '    app get --no', '', '- item', ''],
    ...fenced('sh', 'cd x && npx -y app@1 get \\', '  --no | cat', 'PORT=x app get').map((line) => `  ${line}`),
    '',
    ...fenced('console', '$ app get --old --port <n>', 'app output').map((line) => `> ${line}`),
  ];
  expect(checked(lines, (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`)).toMatchObject({
    status: 1,
    found: ['docs-refused a.md:3', 'docs-refused a.md:8', 'docs-refused a.md:10', 'docs-warns a.md:14'],
  });
});

test('shell syntax, placeholders, output and other languages raise no alarm', () => {
  const sound = [
    '--all # --no',
    '> out 2>&1',
    '--port $(cat a | wc -l)',
    '--port "$P"',
    '--pin <pin>',
    '--input no/such',
  ];
  const lines = [
    ...fenced('sh', ...sound.map((tail) => `app get ${tail}`), 'app get <<EOF', 'app --no', 'EOF', '# app --no'),
    ...fenced('', 'app [options]', 'app get --all/--no-all', 'app <command> --all', 'app get --plugin x --its-own'),
    ...fenced('js', 'app = 1'),
    ...fenced('console', '$ app --no', 'error: unknown', 'app 1.0'),
    '<!-- argloom-ignore -->',
    ...fenced('sh', 'app --no'),
  ];
  expect(checked(lines)).toMatchObject({ status: 0, found: [], checked: 7, skipped: 6 });
});

test("a secret's value is not printed", () => {
  const { stdout, found } = checked(
    fenced('sh', 'app get --pin hunter22', 'app get --pin=hunter22 --no', 'app get --pinn=hunter22'),
  );
  expect(new Set(found).size).toBe(3);
  expect(stdout).not.toContain('hunter22');
});

test.each([
  ['absent', 'it does not exist'],
  ['empty', 'it holds no Markdown file'],
])('the path %s is refused', (path, cause) => {
  writeFiles(cwd, { 'empty/node_modules/a.md': '', 'empty/.cache/a.md': '' });
  const { status, stderr } = argloom(cwd, 'check', 'main.js', '--docs', path);
  expect([status, stderr]).toEqual([2, expect.stringContaining(cause)]);
});

test('lines in loops, conditions and substitutions are checked', () => {
  const lines = fenced('sh', 'for i in 1; do app get --no; done', 'if app get --no; then :; fi', 'v=$(app get --no)');
  expect(checked(lines).found).toEqual([2, 3, 4].map((line) => `docs-refused a.md:${line}`));
});

test('a placeholder that may be the command, or several values, raises no alarm', () => {
  const other = project({
    'main.js': esm(`import { positional } from 'argloom';
      configure({ name: 'app' });
      define({ at: option({ type: Number, multiple: true, variadic: { min: 2, max: 2 } }) });
      command({ name: 'serve', default: true, run() {} }); command({ name: 'gc', run() {} });
      define({ root: positional({ type: String }) }, { command: 'serve' });
      define({ all: flag() }, { command: 'gc' });
      await run();`),
    'a.md': fenced(
      'sh',
      'app <command> --all',
      'app $FLAGS gc --all',
      'app --at $POINT gc',
      'app serve <root> --no',
    ).join('\n'),
  });
  expect(argloom(other, 'check', 'main.js', '--docs', 'a.md').stdout.match(/a\.md:\d/g)).toEqual(['a.md:5']);
});
