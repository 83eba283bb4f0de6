import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { succeed } from '../execute';
import { writeJson, writeText } from '../files';
import { binOf, moduleOf, scriptOf } from '../install';
import { type Toolchain, titleOf } from '../toolchains';
import type { Compiler } from './compiler';

/** For a runtime that compiles TypeScript itself. */
export const builtIn: Compiler = { title: 'Built in', build: async (_, entry) => [`src/${entry}.ts`] };

/** Bun's experimental dialect assigns a decorated static field, which throws for `name` before any decorator runs. */
export const builtInWithoutName: Compiler = {
  title: 'Built in, with no static field called name',
  build(project, entry) {
    for (const module of ['server.ts', 'values.ts']) {
      const path = join(project.folder, 'src', module);
      const renamed = readFileSync(path, 'utf8')
        .replace(' }) static name', ", long: 'name' }) static label")
        .replace('Server.name', 'Server.label');
      writeText(path, renamed);
    }
    return builtIn.build(project, entry);
  },
};

export const tsx: Compiler = {
  title: titleOf('tsx'),
  build: async (_, entry) => [await binOf('tsx', 'tsx'), `src/${entry}.ts`],
};

export const swc: Compiler = {
  title: titleOf('swc'),
  async build({ folder, dialect }, entry) {
    const transform =
      dialect === 'standard'
        ? { decoratorVersion: '2023-11' }
        : { legacyDecorator: true, decoratorMetadata: dialect === 'reflect' };
    const parser = { syntax: 'typescript', decorators: true };
    writeJson(join(folder, '.swcrc'), {
      jsc: { target: 'es2022', parser, transform, rewriteRelativeImportExtensions: true },
    });
    await succeed([...(await scriptOf('swc', '@swc/cli', 'swc')), 'src', '--out-dir', 'out'], folder);
    return [`out/src/${entry}.js`];
  },
};

/** `node` runs Babel itself. */
export const babel = (toolchain: Toolchain, node: Toolchain): Compiler => ({
  title: titleOf(toolchain),
  async build({ folder, dialect }, entry) {
    const path = (name: string) => moduleOf(toolchain, `@babel/${name}`);
    const decorators = await path('plugin-proposal-decorators');
    const plugins =
      dialect === 'standard'
        ? [[decorators, { version: '2023-11' }]]
        : [[decorators, { version: 'legacy' }], await path('plugin-transform-class-properties')];
    // Without this option, Babel 7 drops a field that its own class decorators rely on.
    const fields = toolchain === 'babel7' ? { allowDeclareFields: true } : {};
    // Presets run last to first, and TypeScript's has to see a `field!: string` before the other plugins do.
    const presets = [{ plugins }, [await path('preset-typescript'), { rewriteImportExtensions: true, ...fields }]];
    writeJson(join(folder, 'babel.config.json'), { presets });
    const command = await scriptOf(toolchain, '@babel/cli', 'babel', node);
    await succeed([...command, 'src', '--extensions', '.ts', '--out-dir', 'out'], folder);
    return [`out/${entry}.js`];
  },
});
