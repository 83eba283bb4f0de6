import { createRequire } from 'node:module';
import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { framesOf } from '@argloom/base';

export interface FileWatch {
  /**
   * Notes that `parse` is being called. A module that is loaded but has not run yet declares its arguments too late.
   */
  markParse(): void;
  /** The files whose code ran before `parse`, or for a lazy command. */
  thatRan(): string[];
}

/** Bun's cache of modules lists those that have finished, and the stack names those that are running. */
function watchCache(): FileWatch {
  const { cache } = createRequire(import.meta.url);
  let running: string[] = [];
  return {
    markParse() {
      const limit = Error.stackTraceLimit;
      Error.stackTraceLimit = 200;
      running = framesOf(new Error())
        .map(({ file }) => file)
        .filter(isAbsolute);
      Error.stackTraceLimit = limit;
    },
    thatRan: () => [...running, ...Object.keys(cache)],
  };
}

/** Deno's debugger reports on the next tick, which never comes: the program is ended inside its `parse` call. */
function scriptsSoFar(): string[] {
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  const urls: string[] = [];
  const deliveries: (() => void)[] = [];
  const { nextTick } = process;
  session.connect();
  session.on('Debugger.scriptParsed', ({ params }) => urls.push(params.url));
  process.nextTick = (deliver: () => void) => void deliveries.push(deliver);
  session.post('Debugger.enable');
  process.nextTick = nextTick;
  for (const deliver of deliveries) deliver();
  return urls;
}

/**
 * Asks the debugger which files run. Being loaded is not enough for an ES module: all of them are, before the first
 * one runs. The debugger resumes by itself, as this session is on the program's own thread.
 */
export function watchFiles(): FileWatch {
  if (process.versions.bun) return watchCache();
  // Deno would never resume, so there a module that is loaded counts as run.
  const mayPause = !process.versions.deno;
  const session = new (process.getBuiltinModule('node:inspector').Session)();
  const urls = new Map<string, string>();
  const waiting = new Set<string>();
  let late = new Set<string>();
  session.connect();
  session.on('Debugger.scriptParsed', ({ params: { scriptId, url, isModule } }) => {
    urls.set(scriptId, url);
    if (isModule && mayPause) waiting.add(scriptId);
  });
  session.on('Debugger.paused', ({ params }) => waiting.delete(params.callFrames[0]?.location.scriptId ?? ''));
  session.post('Debugger.enable');
  if (mayPause) session.post('Debugger.setInstrumentationBreakpoint', { instrumentation: 'beforeScriptExecution' });
  return {
    markParse() {
      late = new Set(waiting);
    },
    thatRan: () =>
      [...urls]
        .filter(([script]) => !waiting.has(script) && !late.has(script))
        .map(([, url]) => url)
        .concat(mayPause ? [] : scriptsSoFar())
        .map((url) => (url.startsWith('file:') ? fileURLToPath(url) : url)),
  };
}
