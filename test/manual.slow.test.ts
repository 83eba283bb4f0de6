// Each page is a project. A code block's first line names its file, every file is compiled, and every transcript is run.
// UPDATE_DOCS=1 rewrites the transcripts with what the commands print.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compile, fileOf, isProgram, pagesOf, patternOf, projectOf, readPage, shellSetup, stepsOf } from './manual';
import { describeWith, execute, root } from './project';

const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/** What a page's headings are linked by. */
const anchorsIn = (path) =>
  [
    ...readFileSync(path, 'utf8')
      .replace(/^```[\s\S]*?^```$/gm, '')
      .matchAll(/^#+ (.*)/gm),
  ].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe.each(pagesOf(root))('%s', (page) => {
  const { text, files, transcripts } = readPage(join(root, page));

  test('names its files, and links to and runs only what exists', () => {
    expect(files.filter((block) => !fileOf(block))).toEqual([]);
    const links = [...text.matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
    const anchors = [...text.matchAll(/\]\((?!https?:)([^)#]*)#([^)]+)\)/g)];
    const isBroken = ([, file, anchor]) =>
      !anchorsIn(join(root, file ? join(dirname(page), file) : page)).includes(anchor);
    expect(anchors.filter(isBroken).map(([link]) => link)).toEqual([]);
    const scripts = [...text.matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script);
    expect(scripts.filter((script) => !manifest.scripts[script])).toEqual([]);
  });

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
