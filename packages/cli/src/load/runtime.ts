// How each runtime is told to load the probe ahead of an entry.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { UsageError } from 'argloom';

export const TSX_TIP = "run 'npm install --save-dev tsx', or give the compiled JavaScript entry";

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
  if (process.versions.bun || process.versions.deno || !/\.([cm]?ts|tsx)$/.test(entry)) return undefined;
  // tsx comes first, as it takes all that Node takes, and decorators too.
  if (findTsx(entry)) return 'tsx';
  if (Reflect.get(process.features, 'typescript') && !entry.endsWith('.tsx')) return 'node';
  throw new UsageError('a TypeScript entry is loaded with tsx, which this project does not have', { tip: TSX_TIP });
}

/** The words with which the runtime of this command runs `entry` under a probe. */
export function launchWords(entry: string, module = './probe.mjs'): string[] {
  const probe = new URL(module, import.meta.url);
  if (process.versions.bun) return ['--preload', fileURLToPath(probe), entry];
  if (process.versions.deno) return ['run', '--quiet', '--allow-all', '--preload', probe.href, entry];
  return [...(compilerOf(entry) === 'tsx' ? [`--import=${findTsx(entry)}`] : []), `--import=${probe.href}`, entry];
}
