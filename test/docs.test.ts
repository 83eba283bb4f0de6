// Each page is a project. A code block's first line names its file, every file is compiled, and every transcript is run.
// UPDATE_DOCS=1 rewrites the transcripts with what the commands print.
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describeWith, execute, project, root, writeFiles } from './project';

const pages = ['README.md', 'CONTRIBUTING.md', ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`)];
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const PACKAGES = ['@types/node', '@types/jest', 'tsx', 'zod', 'yaml', 'smol-toml', 'commander'];
const SHELL_SETUP = `exec 2>&1; npx() { "$@"; }; argloom() { node "${join(root, 'dist/bin.mjs')}" "$@"; }`;

const blocksOf = (text) =>
  [...text.matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)].map(([whole, language, body]) => ({ whole, language, body }));
const fileOf = ({ body }) => /^(?:\/\/|#) (\S+?)(?::.*)?\n/.exec(body)?.[1];
const isProgram = ({ language }) => language === 'ts' || language === 'js';

/** In a transcript, `…` stands for whatever changes from run to run or is left out. */
const patternOf = (output) => new RegExp(`^${output.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '[^]*?')}$`);

function compile(folder, files) {
  const options = {
    strict: true,
    noEmit: true,
    checkJs: true,
    allowJs: true,
    skipLibCheck: true,
    types: ['node', 'jest'],
    typeRoots: [join(folder, 'node_modules/@types')],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
  };
  const program = ts.createProgram(
    files.map((file) => join(folder, file)),
    options,
  );
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options));
}

describe.each(pages.filter((page) => existsSync(join(root, page))))('%s', (page) => {
  const text = readFileSync(join(root, page), 'utf8');
  const blocks = blocksOf(text);
  const files = blocks.filter(({ language }) => !['console', 'sh', 'mermaid'].includes(language));
  const transcripts = blocks.filter(({ language }) => language === 'console');

  function projectOfPage() {
    const folder = project(
      {},
      PACKAGES.filter((name) => existsSync(join(root, 'node_modules', name))),
    );
    writeFiles(folder, Object.fromEntries(files.map((block) => [fileOf(block), block.body])));
    return folder;
  }

  test('names its files, and links to and runs only what exists', () => {
    expect(files.filter((block) => !fileOf(block))).toEqual([]);
    const links = [...text.matchAll(/\]\((?!https?:)([^)#]+)[^)]*\)/g)].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(join(root, dirname(page), link)))).toEqual([]);
    const scripts = [...text.matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script);
    expect(scripts.filter((script) => !manifest.scripts[script])).toEqual([]);
  });

  if (files.some(isProgram))
    test('compiles', () => expect(compile(projectOfPage(), files.filter(isProgram).map(fileOf))).toBe(''));

  if (!transcripts.length) return;
  describeWith('bash', `the transcripts of ${page}`, () => {
    test('are what the commands print', () => {
      const cwd = projectOfPage();
      let updated = text;
      for (const { whole, body } of transcripts) {
        const steps = [...body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, shown]) => {
          const printed = execute('bash', ['-c', `${SHELL_SETUP}; ${command}`], { cwd }).stdout.replaceAll(
            `${cwd}/`,
            '',
          );
          return `$ ${command}\n${patternOf(shown).test(printed) ? shown : printed}`;
        });
        updated = updated.replace(whole, () => `\`\`\`console\n${steps.join('')}\`\`\``);
      }
      if (process.env.UPDATE_DOCS) writeFileSync(join(root, page), updated);
      expect(updated).toBe(readFileSync(join(root, page), 'utf8'));
    });
  });
});
