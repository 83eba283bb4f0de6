/// <reference lib="esnext.disposable" preserve="true" />

// How `defer` and `abortSignal` find the `main` that is running, which may be of another copy of argloom.

import { introspect, SchemaError, StageError } from 'argloom';

/** A running `main`. Copies of argloom share this record, so it may only gain optional members. */
export interface Scope {
  defer(cleanUp: () => unknown): void;
  signal(): AbortSignal;
}

const KEY = 'main scopes';

/** There is one process, so they are kept with the global registry, whichever registry `main` runs. */
function scopes(): Set<Scope> {
  const { memory } = introspect();
  if (!memory.has(KEY)) memory.set(KEY, new Set());
  return memory.get(KEY) as Set<Scope>;
}

/** Makes `scope` the current one, until the function returned is called. */
export function enter(scope: Scope): () => void {
  const open = scopes().add(scope);
  return () => void open.delete(scope);
}

function current(caller: string): Scope {
  const scope = [...scopes()].at(-1);
  if (scope) return scope;
  throw new StageError(
    `${caller}() was called outside main(): call it from an action, a command or the body of main() from 'argloom/main', and test with invoke(words, { main })`,
  );
}

/**
 * Has `main` call a function, or dispose of an object, when the program succeeds, fails or is interrupted. The last one
 * deferred goes first. Returns what it was given.
 */
export function defer<T extends (() => unknown) | Disposable | AsyncDisposable>(cleanUp: T): T {
  const methods: Partial<Disposable & AsyncDisposable> = Object(cleanUp);
  const method = typeof cleanUp === 'function' ? cleanUp : (methods[Symbol.asyncDispose] ?? methods[Symbol.dispose]);
  if (typeof method !== 'function')
    throw new SchemaError([
      'defer() takes a function, such as () => thing.close(), or an object with Symbol.dispose or Symbol.asyncDispose',
    ]);
  current('defer').defer(() => Reflect.apply(method, cleanUp, []));
  return cleanUp;
}

/** The signal that the first SIGINT or SIGTERM aborts. Once it has been asked for, `main` waits for the program to stop. */
export function abortSignal(): AbortSignal {
  return current('abortSignal').signal();
}
