// Builds dist/: one ESM and one CommonJS file for each export, and one set of declarations that both share.
import { copyFileSync, mkdirSync, readFileSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { asCommonJs, compress } from './compress/compress.mjs';
import { root } from './workspace.mjs';

const dist = join(root, 'dist');
const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);

/**
 * Each name that the source imports a package by, and its file under packages/. The compiler's `paths` are the one list.
 * @type {[string, string][]}
 */
const PACKAGES = Object.entries(config.compilerOptions.paths).map(([name, [file]]) => [
  name,
  file.replace(/^\.\/packages\/|\.ts$/g, ''),
]);

/** The source of each export, by the name of its files in dist/. */
const ENTRIES = Object.fromEntries(
  PACKAGES.filter(([name]) => name.startsWith('argloom')).map(([name, path]) => [name.split('/')[1] ?? 'index', path]),
);

/**
 * The exports that load a parser only when a file needs it. That takes a `require`, the one synchronous way that every
 * runtime and bundler follows, so their ESM file only forwards to the CommonJS one.
 */
const FORMATS = ['yaml', 'toml'];

const { index: MAIN = '', ...EXTENSIONS } = ENTRIES;

const STANDALONE = Object.fromEntries(Object.entries(EXTENSIONS).filter(([name]) => !FORMATS.includes(name)));

/** What each of those exports loads: its reader, with the parser built in. */
const READERS = Object.fromEntries(FORMATS.map((name) => [`${name}-reader`, `${name}/src/read`]));

/** Every start of a user's program scans the main entry, so the build fails if that grows beyond this. */
const MOST_MAIN_BYTES = 148_000;

/** The `argloom` command, and the modules that it loads into a user's program. */
const TOOLS = { bin: 'cli/src/bin', probe: 'cli/src/load/probe', recorder: 'cli/src/launcher/recorder' };

/** The code that `argloom launcher` copies into a launcher. */
const ANSWERING = { answer: 'launcher/src/answer' };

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

/** Node 21 and 22.0 to 22.2 have no `getBuiltinModule`. */
const MEMBER_OF_BUILT_IN = `import modules from 'node:module';
export const memberOf = (id, name) => (process.getBuiltinModule ?? modules.createRequire(process.execPath))(id)[name];`;

/**
 * Has an ESM file take only what it uses from Node's own modules. An `import` reads every export, and those of `node:fs`
 * load all of Node's streams, which takes milliseconds of each start.
 * @type {import('esbuild').Plugin}
 */
const builtInsByMember = {
  name: 'built-ins-by-member',
  setup({ onResolve, onLoad }) {
    const namespace = 'built-in';
    onResolve({ filter: /^node:|^member-of$/ }, ({ path, importer }) =>
      importer === 'member-of' ? { path, external: true } : { path, namespace },
    );
    onLoad({ filter: /^member-of$/, namespace }, () => ({ contents: MEMBER_OF_BUILT_IN }));
    onLoad({ filter: /^node:/, namespace }, ({ path }) => {
      const members = Object.keys(createRequire(import.meta.url)(path)).map(
        (name) => `export const ${name} = /* @__PURE__ */ memberOf('${path}', '${name}');`,
      );
      return { contents: ["import { memberOf } from 'member-of';", ...members].join('\n') };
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
 * @param {Record<string, string>} entries
 * @param {'esm' | 'cjs'} format
 * @param {import('esbuild').BuildOptions} [overrides]
 */
function bundle(entries, format, overrides) {
  return build({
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
    // Every start of a user's program reads and scans this text. The source maps lead back to the source.
    minify: true,
    // Node prints the line that threw an uncaught error, so lines have to be short.
    lineLimit: 800,
    sourcemap: true,
    logLevel: 'warning',
    logOverride: { 'import-is-undefined': 'error' },
    ...overrides,
  });
}

/**
 * Gives the entry point a text of its own.
 * @param {string} contents
 * @returns {import('esbuild').Plugin}
 */
const loading = (contents) => ({
  name: 'loading',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ path }) => ({ path }));
    onLoad({ filter: /./ }, () => ({ contents }));
  },
});

async function bundleMain() {
  const { outputFiles = [] } = await bundle({ index: MAIN }, 'esm', {
    write: false,
    sourcemap: 'inline',
    lineLimit: 0,
  });
  const code = await compress(outputFiles[0]?.text ?? '');
  const entryPoints = { index: join(dist, 'index.js') };
  await bundle({}, 'esm', { entryPoints, plugins: [loading(code)] });
  await bundle({}, 'cjs', { entryPoints, plugins: [loading(asCommonJs(code))], banner: { js: '"use strict";' } });
}

function writeDeclarations() {
  const outDir = join(dist, 'types');
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const emitting = {
    ...options,
    noEmit: false,
    declaration: true,
    stripInternal: true,
    emitDeclarationOnly: true,
    rootDir: join(root, 'packages'),
    outDir,
  };
  const program = ts.createProgram(Object.values(ENTRIES).map(sourceOf), emitting);
  const { diagnostics } = program.emit(undefined, (file, text) => {
    let linked = text;
    for (const [name, path] of PACKAGES) {
      const target = `./${relative(dirname(file), join(outDir, path)).replaceAll('\\', '/')}`;
      linked = linked
        .replaceAll(`from '${name}';\n`, `from '${target}';\n`)
        .replaceAll(`import("${name}")`, `import('${target}')`);
    }
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, linked);
  });
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(emitting)));
  for (const [name, path] of Object.entries(ENTRIES)) {
    for (const extension of ['d.cts', 'd.mts'])
      writeFileSync(join(dist, `${name}.${extension}`), `export * from './types/${path}.js';\n`);
  }
}

function copyLicences() {
  const folderOf = (/** @type {string} */ name) => realpathSync(join(root, 'node_modules', name));
  const traceMapping = folderOf('@jridgewell/trace-mapping');
  const toml = folderOf('toml-eslint-parser');
  const licences = [
    join(folderOf('jsonc-parser'), 'LICENSE.md'),
    join(folderOf('yaml'), 'LICENSE'),
    join(toml, 'LICENSE'),
    join(toml, '../eslint-visitor-keys/LICENSE'),
    ...['trace-mapping', 'resolve-uri', 'sourcemap-codec'].map((name) => join(traceMapping, '..', name, 'LICENSE')),
  ];
  for (const file of licences) copyFileSync(file, join(dist, `${basename(dirname(file))}.${basename(file)}`));
}

function checkMainSize() {
  for (const file of ['index.mjs', 'index.cjs']) {
    const { size } = statSync(join(dist, file));
    if (size > MOST_MAIN_BYTES) throw new Error(`dist/${file} has ${size} bytes, and may have ${MOST_MAIN_BYTES}`);
  }
}

const unlisted = Object.keys(ENTRIES).filter((name) => !manifest.exports[name === 'index' ? '.' : `./${name}`]);
if (unlisted.length) throw new Error(`package.json has no entry in "exports" for: ${unlisted.join(', ')}`);

rmSync(dist, { recursive: true, force: true });
await Promise.all([
  bundle(STANDALONE, 'esm', { plugins: [builtInsByMember, withoutIndents] }),
  bundle(TOOLS, 'esm'),
  bundleMain(),
  bundle(EXTENSIONS, 'cjs', { plugins: [readersApart, withoutIndents] }),
  // The `yaml` package's files for Node require Node's own modules, which an ESM bundle from esbuild has no means to do.
  bundle(READERS, 'cjs', { platform: 'neutral' }),
  bundle(ANSWERING, 'cjs', { external: [], sourcemap: false }),
]);
for (const name of FORMATS) writeFileSync(join(dist, `${name}.mjs`), `export { ${name} } from './${name}.cjs';\n`);
writeDeclarations();
copyLicences();
checkMainSize();
