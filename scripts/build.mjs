// Builds dist/: one ESM and one CommonJS file for each export, and one set of declarations that both share.
import { copyFileSync, mkdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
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
 * The exports that need an optional peer dependency. Their ESM file only forwards to the CommonJS one, as a failed
 * `require` can be caught and explained, and a failed `import` cannot.
 */
const OVER_PEERS = ['yaml', 'toml'];

const STANDALONE = Object.fromEntries(Object.entries(ENTRIES).filter(([name]) => !OVER_PEERS.includes(name)));

/** The `argloom` command, and the modules that it loads into a user's program. */
const TOOLS = { bin: 'cli/src/bin', probe: 'cli/src/load/probe', recorder: 'cli/src/launcher/recorder' };

/** The code that `argloom launcher` copies into a launcher. */
const ANSWERING = { answer: 'launcher/src/answer' };

/** @param {string} path */
const sourceOf = (path) => join(root, 'packages', `${path}.ts`);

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
    external: ['argloom', ...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })],
    // Every start of a user's program reads and scans this text. The source maps lead back to the source.
    minify: true,
    // Node prints the line that threw an uncaught error, so lines have to be short.
    lineLimit: 100,
    sourcemap: true,
    logLevel: 'warning',
    logOverride: { 'import-is-undefined': 'error' },
    ...overrides,
  });
}

function writeDeclarations() {
  const outDir = join(dist, 'types');
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, root);
  const emitting = {
    ...options,
    noEmit: false,
    declaration: true,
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

const unlisted = Object.keys(ENTRIES).filter((name) => !manifest.exports[name === 'index' ? '.' : `./${name}`]);
if (unlisted.length) throw new Error(`package.json has no entry in "exports" for: ${unlisted.join(', ')}`);

rmSync(dist, { recursive: true, force: true });
await Promise.all([
  bundle({ ...STANDALONE, ...TOOLS }, 'esm'),
  bundle(ENTRIES, 'cjs'),
  bundle(ANSWERING, 'cjs', { external: [], sourcemap: false }),
]);
for (const name of OVER_PEERS) writeFileSync(join(dist, `${name}.mjs`), `export { ${name} } from './${name}.cjs';\n`);
writeDeclarations();
copyFileSync(join(root, 'node_modules/jsonc-parser/LICENSE.md'), join(dist, 'jsonc-parser.LICENSE.md'));
const traceMapping = realpathSync(join(root, 'node_modules/@jridgewell/trace-mapping'));
for (const name of ['trace-mapping', 'resolve-uri', 'sourcemap-codec'])
  copyFileSync(join(traceMapping, '..', name, 'LICENSE'), join(dist, `${name}.LICENSE`));
