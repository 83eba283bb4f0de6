import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Command, succeed } from '../execute';
import { writeJson, writeText } from '../files';
import { moduleOf, scriptOf } from '../install';
import { titleOf } from '../toolchains';
import type { Compiler } from './compiler';

const BUNDLE = 'out/bundle.js';

/** Takes argloom away, so that only a bundle that holds it can run. */
function standAlone(folder: string): Command {
  rmSync(join(folder, 'node_modules'), { recursive: true });
  return [BUNDLE];
}

export const esbuild: Compiler = {
  title: `${titleOf('esbuild')}, minified`,
  async build({ folder }, entry) {
    const options = ['--bundle', '--minify', '--target=es2022', `--outfile=${BUNDLE}`];
    const platform = entry === 'browser' ? ['--format=iife'] : ['--format=esm', '--platform=node'];
    await succeed([...(await scriptOf('esbuild', 'esbuild')), `src/${entry}.ts`, ...options, ...platform], folder);
    return standAlone(folder);
  },
};

export const esbuildCommonJs: Compiler = {
  title: `${titleOf('esbuild')}, as CommonJS`,
  async build({ folder }, entry) {
    const options = ['--bundle', '--format=cjs', '--platform=node', `--outfile=${BUNDLE}`];
    await succeed([...(await scriptOf('esbuild', 'esbuild')), `src/${entry}.ts`, ...options], folder);
    writeJson(join(folder, 'out/package.json'), { type: 'commonjs' });
    return standAlone(folder);
  },
};

export const writeConfig = (folder: string, tool: 'vite' | 'vitest' | 'tsdown', config: object): void =>
  writeText(join(folder, `${tool}.config.js`), `export default ${JSON.stringify(config)};\n`);

export const vite: Compiler = {
  title: `${titleOf('vite')}, minified`,
  async build({ folder }, entry) {
    const isServer = entry === 'main';
    const output = { entryFileNames: 'bundle.js', format: isServer ? 'es' : 'iife' };
    const rolldownOptions = { input: `src/${entry}.ts`, output };
    const build = { ssr: isServer, target: 'es2022', minify: true, outDir: 'out', rolldownOptions };
    writeConfig(folder, 'vite', { build, ssr: { noExternal: true } });
    await succeed([...(await scriptOf('vite', 'vite')), 'build'], folder);
    return standAlone(folder);
  },
};

/** The text of a config file in which Babel lowers standard decorators, as the Rolldown inside tsdown does not. */
async function withBabelPlugin(config: object): Promise<string> {
  const plugins = [
    await moduleOf('tsdown', '@babel/plugin-transform-typescript'),
    [await moduleOf('tsdown', '@babel/plugin-proposal-decorators'), { version: '2023-11' }],
  ];
  return `import babel from ${JSON.stringify(pathToFileURL(await moduleOf('tsdown', '@rolldown/plugin-babel')))};
export default { ...${JSON.stringify(config)}, plugins: [babel(${JSON.stringify({ plugins })})] };
`;
}

export const tsdown = ({ withBabel }: { withBabel: boolean }): Compiler => ({
  title: `${titleOf('tsdown')}${withBabel ? ' with Babel' : ''}, minified`,
  async build({ folder }, entry) {
    const outputOptions = { entryFileNames: 'bundle.js' };
    const deps = { alwaysBundle: ['argloom', 'argloom/*', 'reflect-metadata'] };
    const config = { entry: `src/${entry}.ts`, target: 'es2022', minify: true, outDir: 'out', outputOptions, deps };
    if (withBabel) writeText(join(folder, 'tsdown.config.js'), await withBabelPlugin(config));
    else writeConfig(folder, 'tsdown', config);
    await succeed(await scriptOf('tsdown', 'tsdown', 'tsdown', 'node24'), folder);
    return standAlone(folder);
  },
});
