import { marked } from 'marked';
import { describeWith, execute, node, project, root } from '../../../test/project';
import { argloom, esm } from './tool';

const PAGE = 'https://example.com/some_page';
/** A text, the part of it that is a link, and where that leads if not to itself. */
const LINKS = [
  [`See ${PAGE}.`, PAGE],
  [`(${PAGE}?a=1&b=~c*d#e_f)`, `${PAGE}?a=1&b=~c*d#e_f`],
  [`'${PAGE}_(x)', or`, `${PAGE}_(x)`],
  [`<${PAGE}>`, PAGE],
  [`${PAGE}/<id>/a_b`, `${PAGE}/`],
  [`请看${PAGE}。谢谢`, PAGE],
  [`请看${PAGE}了解更多`, PAGE],
  [`${PAGE}/東京`, `${PAGE}/東京`],
  ['Go!www.example.com/a_b', 'www.example.com/a_b', 'http://www.example.com/a_b'],
  ['Ask first_last@example.com.', 'first_last@example.com', 'mailto:first_last@example.com'],
  ['mailto:a_b@example.com', 'mailto:a_b@example.com'],
  ['s3://a_b/c_d and https://<host>/a_b'],
];
const LABELS = [
  'direction LR',
  'x direction  TB y',
  'end',
  '"]; a --> b',
  '%%{init: {}}%%',
  'style a:#f;',
  '`*b*`',
  'किताब',
];
const LONG_URL = `https://example.com/${'documentation/international/'.repeat(3)}`;

const cwd = project({
  'links.js': esm(`configure({ description: ${JSON.stringify(LINKS.map(([text]) => text).join('\n'))} });
    define({ a: option({ default: '${PAGE}' }) }); parse();`),
  'labels.js': esm(`for (const [at, value] of ${JSON.stringify(LABELS)}.entries())
      define({ ['a' + at]: flag({ atMostOneOf: value, subsets: [{ arg: 'b' + at, value }] }), ['b' + at]: option({ type: String }) });
    parse();`),
  'layout.js': esm(`const blue = (text) => '\\x1b[34m' + text + '\\x1b[39m';
    const help = blue('Modes:') + '\\n  - ' + 'word '.repeat(20) + '\\n  ' + 'more '.repeat(20) + '\\nSee ${LONG_URL}';
    configure({ name: 'app', version: blue('1'), description: help, examples: [blue('app \\\\') + '\\n    --a', '', '  # .b'] });
    define({ a: flag({ help, deprecated: blue('no') }) }, { title: blue('Group') }); parse();`),
});
const docs = (entry, format) => argloom(cwd, 'docs', entry, '--format', format).stdout;

/** Runs an ES module, which jest cannot load, with `input` in scope. */
function evaluate(code, input) {
  const { stdout, stderr } = node(root, [
    '--input-type=module',
    '-e',
    `const input = ${JSON.stringify(input)};${code}`,
  ]);
  expect(stderr).toBe('');
  return stdout;
}

const micromark = (markdown) =>
  evaluate(
    `import { micromark } from 'micromark';
    import { gfm, gfmHtml } from 'micromark-extension-gfm';
    console.log(micromark(input, { extensions: [gfm()], htmlExtensions: [gfmHtml()] }));`,
    markdown,
  );

test.each([
  ['micromark', micromark],
  ['marked', marked.parse],
])('links in Markdown keep their text and their target, for %s', (_, render) => {
  const html = render(docs('links.js', 'markdown'));
  const entities = { lt: '<', gt: '>', amp: '&', '#39': "'" };
  const shown = (part) => part.replace(/<[^>]*>/g, '').replace(/&(\w+|#39);/g, (__, name) => entities[name]);
  const links = [...html.matchAll(/<a href="(.*?)">(.*?)<\/a>/g)].map(([, to, text]) => [
    shown(text),
    decodeURI(shown(to)),
  ]);
  expect(links).toEqual([...LINKS.filter(([, text]) => text).map(([, text, to = text]) => [text, to]), [PAGE, PAGE]]);
  for (const [text] of LINKS) expect(shown(html)).toContain(text);
});

test("Mermaid's parser finds every edge and label", () => {
  const read = evaluate(
    `import { JSDOM } from 'jsdom';
    globalThis.window = new JSDOM().window;
    globalThis.document = window.document;
    const { default: mermaid } = await import('mermaid');
    await mermaid.parse(input);
    const { db } = await mermaid.mermaidAPI.getDiagramFromText(input);
    console.log(JSON.stringify([...db.getVertices().values(), ...db.getEdges()].map(({ text }) => text)));`,
    docs('labels.js', 'mermaid'),
  );
  // Until it draws them, Mermaid keeps entities between markers of its own.
  const labels = JSON.parse(read).map((text) => text.replace(/ﬂ°°(\d+)¶ß/g, (_, code) => String.fromCodePoint(code)));
  expect(labels).toEqual(expect.arrayContaining(LABELS.flatMap((one) => [`sets to ${one}`, `at most one of ${one}`])));
  expect(labels).toHaveLength(LABELS.length * 5);
});

test.each(['man', 'markdown'])('%s has no colour codes', (format) => {
  expect(docs('layout.js', format)).not.toMatch(/3[49]m/i);
});

test('examples keep their indent in Markdown', () => {
  expect(docs('layout.js', 'markdown')).toContain('```text\napp \\\n    --a\n\n  # .b\n```');
});

for (const [program, ...words] of [
  ['mandoc', '-T', 'ascii'],
  ['groff', '-man', '-T', 'ascii', '-P', '-c'],
]) {
  describeWith(program, `the man page in ${program}`, () => {
    test('keeps indents, hangs bullets and splits no URL', () => {
      const shown = execute(program, words, { input: docs('layout.js', 'man') }).stdout.replace(/.[\b]/g, '');
      expect(shown).toMatch(/\n( +)app \\\n\1 {4}--a\n\n\1 {2}# \.b\n/);
      expect(shown).toMatch(/\n( +)Modes:\n\1 {2}- word.*\n\1 {4}word.*\n\1 {2}more.*\n\1 {2}more.*\n\1See/);
      expect(shown).toMatch(/--a +Modes:\n( +) {2}- word.*\n\1 {4}word.*\n\1 {2}more.*\n\1 {2}more.*\n\1See/);
      expect(shown.split(LONG_URL)).toHaveLength(3);
    });
  });
}

describeWith('mandoc', 'a man page with indented text', () => {
  test('is clean', () => {
    expect(execute('mandoc', ['-T', 'lint'], { input: docs('layout.js', 'man') }).stdout).toBe('');
  });
});
