/** A value, or a promise of it only where something has to wait, so that synchronous programs never do. */
export type Eventually<T> = T | PromiseLike<T>;

/** What a step with no result returns: a promise if it has to wait. */
export type Pending = PromiseLike<void> | undefined;

export function isPromise<T>(value: Eventually<T>): value is PromiseLike<T> {
  return typeof value === 'object' && typeof (value as { then?: unknown } | null)?.then === 'function';
}

/** Keeps a promise that may never be awaited from ending the process when it rejects. */
export function ignore(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

/** Passes a value to `next`: at once, or when it arrives. */
export function andThen<T, U>(value: Eventually<T>, next: (value: T) => Eventually<U>): Eventually<U> {
  return isPromise(value) ? value.then(next) : next(value);
}

/** Runs `step` on each item in turn, staying synchronous until a step returns a promise. */
export function inTurn<T>(items: readonly T[], step: (item: T) => Pending): Pending {
  let done = 0;
  for (const item of items) {
    const pending = step(item);
    done++;
    if (pending) return resume(pending, items.slice(done), step);
  }
  return undefined;
}

async function resume<T>(pending: Pending, items: readonly T[], step: (item: T) => Pending): Promise<void> {
  await pending;
  for (const item of items) await step(item);
}

/** Runs each step in turn, in the same way. */
export const inOrder = (...steps: (() => Pending)[]): Pending => inTurn(steps, (step) => step());
