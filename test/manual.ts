// Reads the pages of a manual as projects: today's for manual.slow.test.ts, and each release's for released/.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { project, root } from './project';

const PACKAGES = ['@types/node', '@types/jest', 'tsx', 'zod', 'yaml', 'smol-toml', 'commander', 'typescript', 'jiti'];

const blocksOf = (text) =>
  [...text.matchAll(/^```(\w*)\n([\s\S]*?)^```$/gm)].map(([whole, language, body]) => ({ whole, language, body }));
export const fileOf = ({ body }) => /^(?:\/\/|#) (\S+?)(?::.*)?\n/.exec(body)?.[1];
export const isProgram = ({ language }) => language === 'ts' || language === 'js';

/** In a transcript, `…` stands for whatever changes from run to run or is left out. */
export const patternOf = (output) =>
  new RegExp(`^${output.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll('…', '[^]*?')}$`);

export function compile(folder, files) {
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

export const pagesOf = (folder) =>
  [
    'README.md',
    'CONTRIBUTING.md',
    ...readdirSync(join(folder, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
  ].filter((page) => page.endsWith('.md') && existsSync(join(folder, page)));

/** Whether `npm run docs` writes the page. Its code blocks are signatures, not the files of a project. */
export const isGenerated = (text) => text.startsWith('<!-- Generated ');

export function readPage(path) {
  const text = readFileSync(path, 'utf8');
  const blocks = isGenerated(text) ? [] : blocksOf(text);
  return {
    text,
    files: blocks.filter(({ language }) => !['console', 'sh', 'mermaid'].includes(language)),
    transcripts: blocks.filter(({ language }) => language === 'console'),
  };
}

/** Each command of a transcript, with the output shown under it. */
export const stepsOf = (body) =>
  [...body.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)].map(([, command, shown]) => ({ command, shown }));

/** A project of a page's files, with the build in the folder `argloom` installed. */
export const projectOf = (files, argloom = root) =>
  project(Object.fromEntries(files.map((block) => [fileOf(block), block.body])), PACKAGES, { argloom });

/** Makes a transcript's `npx` run the tools at hand, and its `argloom` the command of the build in that folder. */
export const shellSetup = (argloom) => `npx() { "$@"; }; argloom() { node "${join(argloom, 'dist/bin.mjs')}" "$@"; }`;
