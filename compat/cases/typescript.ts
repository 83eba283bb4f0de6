import { copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { execute, succeed } from '../execute';
import { writeJson } from '../files';
import { installed, scriptOf } from '../install';
import { MISTAKES, wrongMessages } from '../messages';
import { dialectOptions, type Project } from '../project';
import { type Toolchain, titleOf } from '../toolchains';
import type { Compiler } from './compiler';

/** Checks the program and argloom's declarations, and writes each module's JavaScript beside it. */
export async function compile(toolchain: Toolchain, { folder, dialect }: Project, options: object = {}): Promise<void> {
  const compilerOptions = {
    target: 'es2022',
    lib: ['es2023'],
    module: 'nodenext',
    strict: true,
    exactOptionalPropertyTypes: true,
    noImplicitOverride: true,
    skipLibCheck: false,
    rewriteRelativeImportExtensions: true,
    types: ['node'],
    typeRoots: [join(await installed('nodeTypes'), 'node_modules', '@types')],
    ...dialectOptions(dialect),
    ...options,
  };
  writeJson(join(folder, 'tsconfig.json'), { compilerOptions, include: ['src'] });
  await succeed([...(await scriptOf(toolchain, 'typescript', 'tsc')), '-p', '.'], folder);
}

/** Checks that the first line of each error says what to write. */
async function checkMessages(toolchain: Toolchain, { folder }: Project): Promise<void> {
  const [source, config] = [join(folder, 'mistakes.ts'), join(folder, 'mistakes.json')];
  const compilerOptions = { noEmit: true, skipLibCheck: true, pretty: false };
  copyFileSync(MISTAKES, source);
  writeJson(config, { extends: './tsconfig.json', compilerOptions, include: ['mistakes.ts'] });
  const { stdout } = await execute([...(await scriptOf(toolchain, 'typescript', 'tsc')), '-p', config], folder);
  rmSync(source);
  const wrong = wrongMessages(stdout);
  if (wrong.length) throw new Error(wrong.join('\n'));
}

export const tsc = (toolchain: Toolchain): Compiler => ({
  title: titleOf(toolchain),
  async build(project, entry) {
    await compile(toolchain, project);
    await checkMessages(toolchain, project);
    return [`src/${entry}.js`];
  },
});

export const typeStripping: Compiler = {
  title: `Type stripping, checked by ${titleOf('typescript7')}`,
  async build(project, entry) {
    await compile('typescript7', project, { noEmit: true, erasableSyntaxOnly: true, verbatimModuleSyntax: true });
    return [`src/${entry}.ts`];
  },
};
