// Each page is a project. A code block's first line names its file, every file is compiled, and every transcript is run.
// A generated page has only its links checked.
// UPDATE_DOCS=1 rewrites the transcripts with what the commands print.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import {
  compile,
  fileOf,
  isGenerated,
  isProgram,
  pagesOf,
  patternOf,
  projectOf,
  readPage,
  shellSetup,
  stepsOf,
} from './manual';
import { describeWith, execute, folderWith, root } from './project';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const proseOf = (text) => text.replace(/^```[\s\S]*?^```$/gm, '');

/** What a page's headings are linked by. As on GitHub, a heading that repeats has a number after it. */
function anchorsIn(path) {
  const slugs = [...proseOf(readFileSync(path, 'utf8')).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
  return slugs.map((slug, at) => {
    const earlier = slugs.slice(0, at).filter((other) => other === slug).length;
    return earlier ? `${slug}-${earlier}` : slug;
  });
}

const linksIn = (text) => [...text.matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)].map(([, link]) => link);
const cellsIn = (text) => (proseOf(text).match(/^ *\|.*/gm) ?? []).flatMap((row) => row.split(/(?<!\\)\|/));
const isInternal = (path) => `${path}/`.startsWith('docs/internals/');
const isShipped = (page) => page !== 'CONTRIBUTING.md' && !isInternal(page);

test('the package holds every page of the manual but the internals', () => {
  const pages = Object.fromEntries([...pagesOf(root), 'docs/internals/any.md'].map((page) => [page, '']));
  // A copy without the scripts is packed, so that nothing is built.
  const cwd = folderWith({ ...pages, 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  const [{ files }] = JSON.parse(execute('npm', ['pack', '--dry-run', '--json'], { cwd, shell: true }).stdout);
  const packed = files.map(({ path }) => path).filter((path) => path.endsWith('.md'));
  expect(packed.sort()).toEqual(pagesOf(root).filter(isShipped).sort());
});

describe.each(pagesOf(root))('%s', (page) => {
  const { text, files, transcripts } = readPage(join(root, page));

  test('names its files, and links to and runs only what exists', () => {
    expect(files.filter((block) => !fileOf(block))).toEqual([]);
    expect(linksIn(text).filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
    const anchors = [...text.matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)];
    const isBroken = ([, file, anchor]) =>
      !anchorsIn(join(root, file ? join(dirname(page), file) : page)).includes(anchor);
    expect(anchors.filter(isBroken).map(([link]) => link)).toEqual([]);
    const scripts = [...text.matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script);
    expect(scripts.filter((script) => !manifest.scripts[script])).toEqual([]);
  });

  if (!isGenerated(text))
    test('has no table cell of more than 30 words', () =>
      expect(cellsIn(text).filter((cell) => cell.trim().split(/\s+/).length > 30)).toEqual([]));

  if (files.some(isProgram))
    test('compiles', () => expect(compile(projectOf(files), files.filter(isProgram).map(fileOf))).toBe(''));

  if (!transcripts.length) return;
  describeWith('bash', `the transcripts of ${page}`, () => {
    test('are what the commands print', () => {
      const cwd = projectOf(files);
      let updated = text;
      for (const { whole, body } of transcripts) {
        const steps = stepsOf(body).map(({ command, shown }) => {
          const printed = execute('bash', ['-c', `exec 2>&1; ${shellSetup(root)}; ${command}`], {
            cwd,
          }).stdout.replaceAll(`${cwd}/`, '');
          return `$ ${command}\n${patternOf(shown).test(printed) ? shown : printed}`;
        });
        updated = updated.replace(whole, () => `\`\`\`console\n${steps.join('')}\`\`\``);
      }
      if (process.env.UPDATE_DOCS) writeFileSync(join(root, page), updated);
      expect(updated).toBe(readFileSync(join(root, page), 'utf8'));
    });
  });
});
