// Writes dist/types/: the declarations that some export reaches, once for both ESM and CommonJS.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { rollup } from 'rollup';
import { dts } from 'rollup-plugin-dts';
import ts from 'typescript';
import { root } from '../workspace.mjs';

/**
 * @param {string} dist
 * @param {{ compilerOptions: { paths: Record<string, [string]> } }} tsconfig
 * @param {Record<string, string>} entries Each export's source under packages/, without its ending.
 */
export async function writeDeclarations(dist, tsconfig, entries) {
  const rootDir = join(root, 'packages');
  const outDir = join(dist, 'emitted');
  const { options } = ts.parseJsonConfigFileContent(tsconfig, ts.sys, root);
  const emitting = {
    ...options,
    noEmit: false,
    declaration: true,
    stripInternal: true,
    emitDeclarationOnly: true,
    rootDir,
    outDir,
  };
  const sources = Object.values(entries).map((path) => join(rootDir, `${path}.ts`));
  const { diagnostics } = ts.createProgram(sources, emitting).emit();
  if (diagnostics.length) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(emitting)));

  const paths = Object.entries(tsconfig.compilerOptions.paths).map(([name, [file]]) => [
    name,
    [join(outDir, file.replace('./packages', '').replace(/ts$/, 'd.ts'))],
  ]);
  const bundle = await rollup({
    input: Object.fromEntries(Object.entries(entries).map(([name, path]) => [name, join(outDir, `${path}.d.ts`)])),
    external: /^node:|^reflect-metadata/,
    plugins: [dts({ compilerOptions: { paths: Object.fromEntries(paths) } })],
    // The plugin warns of each private type that a public one mentions. The type tests show that a library can still emit its own declarations.
    onLog: (level, log, print) => log.plugin === 'dts' || print(level, log),
  });
  const names = { entryFileNames: '[name].d.ts', chunkFileNames: 'shared/[name].ts', minifyInternalExports: false };
  // The plugin drops an import that has no names, but this one declares `Reflect.getMetadata` for its importers.
  await bundle.write({
    dir: join(dist, 'types'),
    ...names,
    banner: ({ name }) => (name === 'reflect' ? "import 'reflect-metadata';" : ''),
  });
  rmSync(outDir, { recursive: true });

  for (const name of Object.keys(entries)) {
    const up = '../'.repeat(name.split('/').length - 1) || './';
    for (const extension of ['d.cts', 'd.mts'])
      writeFileSync(join(dist, `${name}.${extension}`), `export * from '${up}types/${name}.js';\n`);
  }
}
