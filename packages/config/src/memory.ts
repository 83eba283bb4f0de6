import { FileError } from './file-error';

const MEBIBYTE = 1024 * 1024;

/** Any heap has room for this, so an ordinary file needs no question to the runtime. */
const ALWAYS_FITS = 16 * MEBIBYTE;

/** How many bytes of lasting objects the heap may hold. Bun has no such limit. */
function heapLimit(): number {
  const statistics = process.versions.bun ? undefined : process.getBuiltinModule?.('node:v8').getHeapStatistics();
  if (!statistics) return Infinity;
  // V8's figure includes the room for new objects, which beside a small heap is a large part of it.
  const flags = [process.versions.deno ? '' : process.env.NODE_OPTIONS, ...process.execArgv].join(' ');
  const [, asked = Infinity] = [...flags.matchAll(/--max[-_]old[-_]space[-_]size=([1-9]\d*)/g)].at(-1) ?? [];
  return Math.min(Number(asked) * MEBIBYTE, statistics.heap_size_limit * 0.95);
}

/** Refuses a file whose parser would take more than the heap holds, as running out of memory cannot be caught. */
export function checkMemory(bytes: number): void {
  if (bytes <= ALWAYS_FITS || bytes <= heapLimit()) return;
  const [needed, limit] = [bytes, heapLimit()].map((size) => Math.ceil(size / MEBIBYTE));
  throw new FileError(`reading it takes about ${needed} MiB, more than the heap's limit of ${limit} MiB`, {
    code: 'limit',
    tip: 'write it as JSON, which takes far less, or raise --max-old-space-size',
  });
}
