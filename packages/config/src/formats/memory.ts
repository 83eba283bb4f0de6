import { sayOfFormat } from '@argloom/base';
import { FileError } from '../files/file-error';

const MEBIBYTE = 1024 * 1024;

/** Any heap has room for this, so an ordinary file needs no question to the runtime. */
const ALWAYS_FITS = 16 * MEBIBYTE;

/** What the runtime and a small program take of the heap. */
const TAKEN = 10 * MEBIBYTE;

/** How many bytes of lasting objects the heap may hold. Bun has no such limit. */
function heapLimit(): number {
  const statistics = process.versions.bun ? undefined : process.getBuiltinModule?.('node:v8').getHeapStatistics();
  if (!statistics) return Infinity;
  // V8's figure includes the room for new objects, which beside a small heap is a large part of it.
  const flags = [process.versions.deno ? '' : process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const [, asked = Infinity] = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=([1-9]\d*)/g)].at(-1) ?? [];
  return Math.min(Number(asked) * MEBIBYTE, statistics.heap_size_limit * 0.95);
}

/**
 * Gives a function that adds up the bytes which a parser will take for a file, and refuses the file as soon as they are
 * more than the heap holds. Running out of memory cannot be caught.
 */
export function memoryBudget(): (bytes: number) => void {
  let total = TAKEN;
  let limit: number | undefined;
  return (bytes) => {
    total += bytes;
    if (total <= ALWAYS_FITS) return;
    limit ??= heapLimit();
    if (total <= limit) return;
    throw new FileError(sayOfFormat('configBeyondHeap', { mebibytes: Math.round(limit / MEBIBYTE) }), {
      code: 'limit',
      tip: sayOfFormat('configBeyondHeapTip'),
    });
  };
}
