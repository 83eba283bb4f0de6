import { marked } from 'marked';
import { describeWith, execute, project } from '../../../test/project';
import { argloom, esm } from './tool';

const NASTY = [
  '.SH INJECTED',
  '\'br \\fBbold\\fP "q" \\" <script>alert(1)</script> &amp; *star* _u_ `tick` [a](b) | x ~~y~~ é漢😀',
  '',
  '# heading',
  '- item',
  '1. item',
  '===',
  '    ```',
  `${'long '.repeat(30)}.dot\ttab\x1b[2J`,
].join('\n');

const cwd = project({
  'zip.js': esm(
    "define({ level: option({ default: 1, help: 'How hard', dependsOn: ['fast'] }) }, { command: 'zip' });",
  ),
  'main.js': esm(`const help = ${JSON.stringify(NASTY)};
    configure({ name: 'app', version: '1.0', description: help, footer: help, examples: ['.app \`\`\` "x"'] });
    command({ name: 'zip', help: 'Compress', load: () => import('./zip.js') });
    command({ name: 'secret stuff', hidden: true });
    define({
      fast: flag({ short: 'f', help, conflictsWith: ['slow'], subsets: [{ arg: 'label', value: '"<b>|' }], atMostOneOf: 'end"]' }),
      slow: flag({ conflictsWith: ['fast'] }),
      label: option({ type: String, valueName: 'A\`B' }),
      spy: flag({ hidden: true, dependsOn: ['fast'] }),
    }, { title: '<i>"T"</i>' });
    await run();`),
  'bare.js': esm('parse();'),
});
const docs = (format, entry = 'main.js') => argloom(cwd, 'docs', entry, '--format', format).stdout;
const squeezed = (text) => text.replace(/\s+/g, ' ');
const SHOWN = squeezed(NASTY.replace('\x1b', '\\u001b'));

test.each(['man', 'markdown', 'mermaid'])('%s has the lazy command, and nothing hidden', (format) => {
  expect(docs(format)).toMatch(/zip[\s\S]*level/);
  expect(docs(format)).not.toMatch(/spy|secret/);
});

describeWith('mandoc', 'the man page', () => {
  const mandoc = (input, ...words) => execute('mandoc', words, { input });

  test.each(['main.js', 'bare.js'])('of %s is clean', (entry) => {
    expect(mandoc(docs('man', entry), '-T', 'lint')).toEqual({ status: 0, stdout: '', stderr: '' });
  });

  test('shows text as text', () => {
    const shown = mandoc(docs('man'), '-T', 'utf8').stdout.replace(/.[\b]/gu, '');
    expect(squeezed(shown).split(SHOWN)).toHaveLength(4);
  });
});

test('Markdown shows text as text', () => {
  const html = marked.parse(docs('markdown'));
  const entities = { lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'" };
  const shown = html.replace(/<[^>]*>/g, ' ').replace(/&(\w+|#39);/g, (_, name) => entities[name]);
  expect(squeezed(shown).split(SHOWN)).toHaveLength(4);
  expect([...new Set(html.match(/(?<=<)\w+/g))].sort()).toEqual([
    'br',
    'code',
    'h1',
    'h2',
    'h3',
    'li',
    'p',
    'pre',
    'ul',
  ]);
  expect(shown).toContain('--label <A`B>');
});

test('JSON is the whole schema', () => {
  const schema = JSON.parse(docs('json'));
  expect(schema).toMatchObject({
    formatVersion: 1,
    description: NASTY,
    order: { help: ['fast', 'slow', 'label', 'spy', 'zip level', 'help', 'version'] },
  });
});

test('Mermaid draws each relation once', () => {
  expect(docs('mermaid')).toBe(`flowchart LR
  a0["--fast"]
  a1["--slow"]
  a2["--label"]
  subgraph c1 ["zip"]
    a3["--level"]
  end
  s0{{"at most one of end#34;#93;"}}
  a0 x--x|"conflicts"| a1
  a0 ==>|"sets to #34;#60;b#62;#124;"| a2
  s0 -.- a0
  a3 -->|"requires"| a0
`);
});
