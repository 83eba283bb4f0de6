import { join } from 'node:path';
import { succeed } from '../execute';
import { writeJson } from '../files';
import { installed, scriptOf } from '../install';
import { dialectOptions, type Project } from '../project';
import { type Toolchain, titleOf } from '../toolchains';
import type { Compiler } from './compiler';

/** Checks the program and argloom's declarations, and writes each module's JavaScript beside it. */
async function compile(toolchain: Toolchain, { folder, dialect }: Project, options: object = {}): Promise<void> {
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

export const tsc = (toolchain: Toolchain): Compiler => ({
  title: titleOf(toolchain),
  async build(project, entry) {
    await compile(toolchain, project);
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
