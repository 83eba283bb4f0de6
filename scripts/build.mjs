// Builds dist/: one ESM and one CommonJS file for each export, and one set of declarations that both share.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { writeDeclarations } from './build/declarations.mjs';
import { compileStartAtOnce } from './build/eager.mjs';
import { identityOf, withIdentity } from './build/identity.mjs';
import { noticesFor } from './build/notices.mjs';
import { root } from './workspace.mjs';

const dist = join(root, 'dist');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const identity = identityOf(manifest.version);

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);

/** The source of each export under packages/, by the name of its files in dist/. The compiler's `paths` are the one list. */
const ENTRIES = Object.fromEntries(
  Object.entries(config.compilerOptions.paths)
    .filter(([name]) => name.startsWith('argloom'))
    .map(([name, [file]]) => [name.slice('argloom/'.length) || 'index', file.replace(/^\.\/packages\/|\.ts$/g, '')]),
);

/**
 * The exports that load a parser only when a file needs it. That takes a `require`, the one synchronous way that every
 * runtime and bundler follows, so their ESM file only forwards to the CommonJS one.
 */
const FORMATS = ['yaml', 'toml'];

/** The catalogues are large and import nothing, so each is shipped once, and its ESM file forwards too. By what each exports. */
const CATALOGUES = { messages: 'english', 'messages/de': 'german', 'messages/ja': 'japanese' };

/** @param {(name: string) => boolean} isWanted */
const entriesWhere = (isWanted) => Object.fromEntries(Object.entries(ENTRIES).filter(([name]) => isWanted(name)));

const CODE = entriesWhere((name) => !(name in CATALOGUES));

const STANDALONE = entriesWhere((name) => name in CODE && !FORMATS.includes(name));

/** What each of those exports loads: its reader, with the parser built in. */
const READERS = Object.fromEntries(FORMATS.map((name) => [`${name}-reader`, `${name}/src/read`]));

/** The `argloom` command, and the modules that it loads into a user's program. */
const TOOLS = { bin: 'cli/src/bin', probe: 'cli/src/load/probe', recorder: 'cli/src/launcher/recorder' };

/** The code that `argloom launcher` copies into a launcher. */
const ANSWERING = { answer: 'launcher/src/answer' };

/** esbuild makes each export a getter, which `jest.spyOn` cannot replace. */
const PLAIN_EXPORTS = 'module.exports=Object.defineProperty({...module.exports},"__esModule",{value:true});';

/** @param {string} path */
const sourceOf = (path) => join(root, 'packages', `${path}.ts`);

/**
 * Leaves the `require` of a reader in place, and points it at the reader's file in dist/.
 * @type {import('esbuild').Plugin}
 */
const readersApart = {
  name: 'readers-apart',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/read$/ }, ({ importer }) => {
      const format = FORMATS.find((name) => importer === sourceOf(`${name}/src/index`));
      return format ? { path: `./${format}-reader.cjs`, external: true } : undefined;
    });
  },
};

/** Node has not loaded these by itself, and few starts call them. So they are loaded at the first call. */
const NOT_PRELOADED = ['node:os', 'node:module'];

/**
 * Has an ESM file take only what it uses from Node's own modules. An `import` reads every export, and those of `node:fs`
 * load all of Node's streams, which takes milliseconds of each start.
 * @type {import('esbuild').Plugin}
 */
const builtInsByMember = {
  name: 'built-ins-by-member',
  setup({ onResolve, onLoad }) {
    const namespace = 'built-in';
    onResolve({ filter: /^node:/ }, ({ path }) => ({ path, namespace }));
    onLoad({ filter: /^node:/, namespace }, ({ path }) => {
      const members = Object.entries(createRequire(import.meta.url)(path)).map(([name, member]) => {
        const take = `memberOf('${path}', '${name}')`;
        const mayWait = NOT_PRELOADED.includes(path) && typeof member === 'function';
        return `export const ${name} = ${mayWait ? `(...given) => ${take}(...given)` : `/* @__PURE__ */ ${take}`};`;
      });
      return {
        contents: ['const memberOf = (id, name) => process.getBuiltinModule(id)[name];', ...members].join('\n'),
      };
    });
  },
};

/**
 * Drops jsonc-parser's table of 1,200 indents, which it fills at import for a formatter that argloom does not use.
 * @type {import('esbuild').Plugin}
 */
const withoutIndents = {
  name: 'without-indents',
  setup({ onResolve }) {
    onResolve({ filter: /^\.\/string-intern$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, `${path}.js`),
      sideEffects: false,
    }));
  },
};

/**
 * Drops ESLint's table of JavaScript's nodes, which the TOML parser extends at import for a walker that argloom does not use.
 * @type {import('esbuild').Plugin}
 */
const withoutVisitorKeys = {
  name: 'without-visitor-keys',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^eslint-visitor-keys$/ }, ({ path }) => ({ path, namespace: 'unused' }));
    onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'export const unionWith = (keys) => keys;' }));
  },
};

/**
 * Gives @exodus/bytes the `TextDecoder` that it constructs at import. A test under jest's jsdom has no such global.
 * @type {import('esbuild').Plugin}
 */
const withTextDecoder = {
  name: 'with-text-decoder',
  setup({ onLoad }) {
    onLoad({ filter: /@exodus.bytes.utf8\.node\.js$/ }, ({ path }) => ({
      contents: `import { TextDecoder } from 'node:util';\n${readFileSync(path, 'utf8')}`,
    }));
  },
};

/**
 * @param {Record<string, string>} entries
 * @param {'esm' | 'cjs'} format
 * @param {import('esbuild').BuildOptions} [overrides]
 */
async function bundle(entries, format, { plugins = [], ...overrides } = {}) {
  const { metafile } = await build({
    absWorkingDir: root,
    entryPoints: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, sourceOf(path)])),
    outdir: dist,
    outExtension: { '.js': format === 'esm' ? '.mjs' : '.cjs' },
    format,
    bundle: true,
    platform: 'node',
    target: 'es2022',
    // jsonc-parser is built in, from its ESM files: its main file defeats the bundlers of programs that use argloom.
    mainFields: ['module', 'main'],
    external: ['argloom', ...Object.keys(manifest.dependencies)],
    // Every start of a user's program reads and scans this text.
    minify: true,
    // Node prints the line that threw an uncaught error, so lines have to be short.
    lineLimit: 120,
    logLevel: 'warning',
    logOverride: { 'import-is-undefined': 'error' },
    plugins: [withIdentity(identity), withTextDecoder, ...plugins],
    ...overrides,
    metafile: true,
  });
  return metafile;
}

const unlisted = Object.keys(ENTRIES).filter((name) => !manifest.exports[name === 'index' ? '.' : `./${name}`]);
if (unlisted.length) throw new Error(`package.json has no entry in "exports" for: ${unlisted.join(', ')}`);

rmSync(dist, { recursive: true, force: true });
const metafiles = await Promise.all([
  bundle(STANDALONE, 'esm', { plugins: [builtInsByMember, withoutIndents] }),
  bundle(TOOLS, 'esm'),
  bundle(
    entriesWhere((name) => name in CATALOGUES),
    'cjs',
    { charset: 'utf8' },
  ),
  bundle(CODE, 'cjs', { plugins: [readersApart, withoutIndents], footer: { js: PLAIN_EXPORTS } }),
  // The `yaml` package's files for Node require Node's own modules, which an ESM bundle from esbuild has no means to do.
  bundle(READERS, 'cjs', { platform: 'neutral', plugins: [withoutVisitorKeys] }),
  bundle(ANSWERING, 'cjs', { external: [] }),
]);
for (const [name, value] of [...FORMATS.map((one) => [one, one]), ...Object.entries(CATALOGUES)])
  writeFileSync(join(dist, `${name}.mjs`), `export { ${value} } from './${basename(String(name))}.cjs';\n`);
await compileStartAtOnce(dist, 'mjs');
await compileStartAtOnce(dist, 'cjs');
await writeDeclarations(dist, config, ENTRIES);
writeFileSync(join(dist, 'NOTICES.txt'), noticesFor(metafiles));
// A launcher reads this, to learn without loading argloom whether it still has the build that wrote it.
writeFileSync(join(dist, 'build.txt'), identity);
