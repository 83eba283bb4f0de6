// How each runtime is told to load a module ahead of an entry.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { UsageError } from 'argloom';

export const TSX_TIP = "run 'npm install --save-dev tsx', or give the compiled JavaScript entry";

export const isTypeScript = (file: string): boolean => /\.([cm]?ts|tsx)$/.test(file);

function findTsx(entry: string): string | undefined {
  for (const from of [entry, join(process.cwd(), 'package.json')]) {
    try {
      return pathToFileURL(createRequire(from).resolve('tsx')).href;
    } catch {
      // Try the next place.
    }
  }
  return undefined;
}

/** What turns the entry into JavaScript, where that is Node's own stripping of types or tsx. */
export function compilerOf(entry: string): 'node' | 'tsx' | undefined {
  if (process.versions.bun || process.versions.deno || !isTypeScript(entry)) return undefined;
  // tsx comes first, as it takes all that Node takes, and decorators too.
  if (findTsx(entry)) return 'tsx';
  if (Reflect.get(process.features, 'typescript') && !entry.endsWith('.tsx')) return 'node';
  throw new UsageError('a TypeScript entry is loaded with tsx, which this project does not have', { tip: TSX_TIP });
}

/** The words with which the runtime of this command loads `module`, a file beside the command's, before it runs `entry`. */
export function runtimeWords(entry: string, module: string): string[] {
  const url = new URL(module, import.meta.url);
  if (process.versions.bun) return ['--preload', fileURLToPath(url)];
  if (process.versions.deno) return ['run', '--quiet', '--allow-all', '--preload', url.href];
  const loaders = compilerOf(entry) === 'tsx' ? [`--import=${findTsx(entry)}`] : [];
  // Node would abort on finding that a callback, which was halted inside `parse`, has never returned.
  return ['--no-force-async-hooks-checks', ...loaders, `--import=${url.href}`];
}
