import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { readJson, root, writeJson } from '../files';
import { npmInstall } from '../install';
import type { Compiler } from './compiler';

/** Makes src/library CommonJS, so that it loads argloom's other build. */
export const mixedModules = (compiler: Compiler): Compiler => ({
  title: `${compiler.title}, ESM and CommonJS mixed`,
  async build(project, entry) {
    const library = join(project.folder, 'src', 'library');
    writeJson(join(library, 'package.json'), { type: 'commonjs' });
    const launch = await compiler.build(project, entry);
    if (!readFileSync(join(library, 'log.js'), 'utf8').includes('require("argloom')) {
      throw new Error('the library was not compiled to CommonJS');
    }
    return launch;
  },
});

/** Gives src/library an argloom of its own. */
export const twoCopies = (compiler: Compiler): Compiler => ({
  title: `${compiler.title}, two copies of argloom`,
  build(project, entry) {
    const copy = join(project.folder, 'src', 'library', 'node_modules', 'argloom');
    cpSync(join(project.folder, 'node_modules', 'argloom'), copy, { recursive: true });
    // TypeScript takes two packages of one name and version for the same, and would read only one's declarations.
    const manifest = join(copy, 'package.json');
    writeJson(manifest, { ...readJson(manifest), version: '0.0.0-copy' });
    return compiler.build(project, entry);
  },
});

/** Replaces the tarball's argloom with what npm builds from the latest commit. */
export const fromGit = (compiler: Compiler): Compiler => ({
  title: `${compiler.title}, argloom installed from git`,
  async build(project, entry) {
    rmSync(join(project.folder, 'node_modules'), { recursive: true });
    await npmInstall(project.folder, `git+${pathToFileURL(root)}`);
    return compiler.build(project, entry);
  },
});
