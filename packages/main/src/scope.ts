/// <reference lib="esnext.disposable" preserve="true" />

// How `defer` and `abortSignal` find the `main` that is running.

import { runningMains } from '@argloom/base';
import { SchemaError, StageError } from 'argloom';

/** What is used of `AsyncLocalStorage`. */
interface Context {
  run<T>(main: Running, call: () => T): T;
  getStore(): Running | undefined;
  disable(): void;
}

/** A call of `main`, as `defer`, `abortSignal` and the other calls see it. */
export interface Running {
  defer(cleanUp: () => unknown): void;
  signal(): AbortSignal;
  /** Settles when its clean-ups have run. */
  readonly ended: Promise<void>;
  /** Whether it catches signals, and so has something to do before one may end the process. */
  catchesSignals(): boolean;
  /** Present once calls of `main` have overlapped. */
  context?: Context | undefined;
  /** Whether its program runs inside `context`. */
  isTracked?: boolean;
}

export const running = (): Running[] => [...runningMains<Running>()];

function newContext(): Context | undefined {
  const hooks = process.getBuiltinModule?.('node:async_hooks');
  return hooks && new hooks.AsyncLocalStorage<Running>();
}

/** Runs a program in a scope of its own. A context slows every promise, so only a `main` that begins during another gets one. */
export async function within(own: Running, program: () => Promise<void>): Promise<void> {
  const open = runningMains<Running>();
  const context = open.size ? (running()[0]?.context ?? newContext()) : undefined;
  own.isTracked = !!context;
  for (const each of open.add(own)) each.context = context;
  try {
    await (context ? context.run(own, program) : program());
  } finally {
    open.delete(own);
    if (!open.size) own.context?.disable();
  }
}

function current(caller: string): Running {
  const open = running();
  if (!open.length) {
    throw new StageError(
      `${caller}() was called outside main(): call it from an action, a command or the body of main() from 'argloom/main', and test with invoke(words, { main })`,
    );
  }
  const tracked = open[0]?.context?.getStore();
  const [own, rival] = open.filter((each) => (tracked ? each === tracked : !each.isTracked));
  if (own && !rival) return own;
  throw new StageError(
    `${caller}() cannot tell which call of main() it belongs to, as several have overlapped: await each in turn`,
  );
}

/**
 * Has `main` call a function, or dispose of an object, when the program succeeds, fails or is interrupted. Returns what
 * it was given. The last one deferred goes first, and each is awaited. If one throws, the error is printed, the others
 * still run, and an exit code of 0 becomes 1, or 2 for a `UsageError`. `process.exit()` skips them all, so return a
 * number instead.
 *
 * It works from any module while `main` is running, and throws a `StageError` at other times. Where calls of `main`
 * overlap, a listener belongs to the one that emits its event. It also throws if it cannot tell which call it belongs to.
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

/**
 * The signal that the first SIGINT, SIGTERM or SIGHUP aborts. Once it has been asked for, `main` waits for the running
 * step to stop before it cleans up, and takes the resulting `AbortError` for no failure. Like `defer`, it throws a
 * `StageError` unless `main` is running.
 */
export function abortSignal(): AbortSignal {
  return current('abortSignal').signal();
}
