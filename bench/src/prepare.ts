// Compiles what the child processes run, so that no loader is in their way.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { type Adapter, optionsOf } from './program';

const source = fileURLToPath(new URL('.', import.meta.url));
export const dist = join(source, '../dist');

const DECLARATIONS = {
  flag: (name: string, help: string) => `@Flag({ help: '${help}' }) static ${name} = false;`,
  string: (name: string, help: string) => `@Option({ type: String, help: '${help}' }) static ${name}?: string;`,
  integer: (name: string, help: string) => `@Option({ type: integer(), help: '${help}' }) static ${name}?: number;`,
};

/** The same program with decorators, as tsc compiles it. */
function decorated(experimentalDecorators: boolean): string {
  const text = `export default { specifier: 'argloom', declare({ Flag, Option, Positional, integer, parse, validate }) {
    class Program {
      ${optionsOf(20)
        .map(({ name, type, help }) => DECLARATIONS[type](name, help))
        .join('\n')}
      @Positional({ type: String, multiple: true, help: 'Files' }) static operands: string[] = [];
    }
    return (words) => ({ values: parse(words) && validate() && Program, operands: Program.operands });
  } };`;
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022, experimentalDecorators };
  return ts.transpileModule(text, { compilerOptions }).outputText;
}

export function prepare(): void {
  rmSync(dist, { recursive: true, force: true });
  mkdirSync(dist);
  const entryPoints = ['children', 'parsers'].flatMap((folder) =>
    readdirSync(join(source, folder)).map((file) => join(source, folder, file)),
  );
  // Keeps the children's own `import()` calls as they are written.
  const external = ['../parsers/*', './lazy-command.js'];
  buildSync({
    entryPoints,
    outdir: dist,
    bundle: true,
    packages: 'external',
    external,
    format: 'esm',
    platform: 'node',
  });
  writeFileSync(join(dist, 'parsers/standard.js'), decorated(false));
  writeFileSync(join(dist, 'parsers/experimental.js'), decorated(true));
}

/** The bytes of the 20-option program, bundled with the package and minified. */
export async function bundleSize(name: string): Promise<number> {
  const { specifier, imports }: Adapter<Record<string, unknown>> = (await import(`./parsers/${name}`)).default;
  const contents = `import { ${imports.map((one) => `${one} as _${one}`)} } from '${specifier}';
    import adapter from './parsers/${name}';
    import { optionsOf } from './program';
    console.log(adapter.declare({ ${imports.map((one) => `${one}: _${one}`)} }, optionsOf(20))(process.argv.slice(2)));`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: source },
    bundle: true,
    minify: true,
    // oclif loads it only for a program that runs from its source.
    external: ['typescript'],
    format: 'esm',
    platform: 'node',
    write: false,
  });
  return outputFiles[0]?.contents.length ?? 0;
}
