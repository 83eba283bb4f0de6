/// <reference lib="esnext.disposable" preserve="true" />

// How `defer` and `abortSignal` find the `main` that is running, which may be of another copy of argloom.

import { MAIN_SCOPES, remember } from '@argloom/base';
import { introspect, SchemaError, StageError } from 'argloom';

/** What is used of `AsyncLocalStorage`. */
interface Context {
  run<T>(scope: Scope, call: () => T): T;
  getStore(): Scope | undefined;
  disable(): void;
}

/** What `defer` and `abortSignal` do for one `main`. */
interface Services {
  defer(cleanUp: () => unknown): void;
  signal(): AbortSignal;
}

/** A running `main`. Copies of argloom share this record, so it may only gain optional members. */
export interface Scope extends Services {
  /** Its own services. An older copy calls those of the latest scope, whoever is asking, so those look for the right one. */
  readonly own?: Running;
  /** Present once calls of `main` have overlapped. */
  context?: Context | undefined;
  /** Whether its program runs inside `context`. */
  readonly isTracked?: boolean;
}

/** A `main`, as the others see it. */
export interface Running extends Services {
  /** Settles when its clean-ups have run. */
  readonly ended: Promise<void>;
  /** Whether it catches signals, and so has something to do before one may end the process. */
  catchesSignals(): boolean;
}

/** There is one process, so they are kept with the global registry, whichever registry `main` runs. */
const scopes = () => remember(introspect().memory, MAIN_SCOPES, () => new Set()) as Set<Scope>;

export const running = (): Running[] => [...scopes()].flatMap(({ own }) => own ?? []);

const contextOf = (open: readonly Scope[]) => open.find(({ context }) => context)?.context;

function newContext(): Context | undefined {
  const hooks = process.getBuiltinModule?.('node:async_hooks');
  return hooks && new hooks.AsyncLocalStorage<Scope>();
}

/** Runs a program in a scope of its own. A context slows every promise, so only a `main` that begins during another gets one. */
export async function within(own: Running, program: () => Promise<void>): Promise<void> {
  const open = scopes();
  const context = open.size ? (contextOf([...open]) ?? newContext()) : undefined;
  const scope: Scope = {
    own,
    isTracked: !!context,
    defer: (cleanUp) => current('defer').defer(cleanUp),
    signal: () => current('abortSignal').signal(),
  };
  for (const each of open.add(scope)) each.context = context;
  try {
    await (context ? context.run(scope, program) : program());
  } finally {
    open.delete(scope);
    if (!open.size) scope.context?.disable();
  }
}

function current(caller: string): Services {
  const open = [...scopes()];
  if (!open.length) {
    throw new StageError(
      `${caller}() was called outside main(): call it from an action, a command or the body of main() from 'argloom/main', and test with invoke(words, { main })`,
    );
  }
  const tracked = contextOf(open)?.getStore();
  const [scope, rival] = open.filter((each) => (tracked ? each === tracked : !each.isTracked));
  if (scope && !rival) return scope.own ?? scope;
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
 * It works from any module and any copy of argloom while `main` is running, and throws a `StageError` at other times.
 * Where calls of `main` overlap, a listener belongs to the one that emits its event. It also throws if it cannot tell
 * which call it belongs to, as when an older copy's `main` begins during another.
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
