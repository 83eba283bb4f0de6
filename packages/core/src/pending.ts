/** What a step returns: a promise only if it has to wait, so that synchronous programs never do. */
export type Pending = PromiseLike<void> | undefined;

export function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as { then?: unknown } | null)?.then === 'function';
}

/** Keeps a promise that may never be awaited from ending the process when it rejects. */
export function ignore(promise: PromiseLike<unknown>): void {
  promise.then(undefined, () => {});
}

/** Passes a value to `next`: at once, or when it arrives. */
export function andThen<T, U>(value: T | PromiseLike<T>, next: (value: T) => U): U | PromiseLike<U> {
  return isPromise(value) ? (value as PromiseLike<T>).then(next) : next(value);
}

/** Runs `step` on each item in turn, staying synchronous until a step returns a promise. */
export function inTurn<Context, T>(
  context: Context,
  items: readonly T[],
  step: (context: Context, item: T) => Pending,
): Pending {
  for (let at = 0; at < items.length; at++) {
    const pending = step(context, items[at] as T);
    if (pending) return resume(pending, context, items.slice(at + 1), step);
  }
  return undefined;
}

async function resume<Context, T>(
  pending: Pending,
  context: Context,
  items: readonly T[],
  step: (context: Context, item: T) => Pending,
): Promise<void> {
  await pending;
  for (const item of items) await step(context, item);
}
