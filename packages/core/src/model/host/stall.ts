// A promise that nothing is left to settle would end the process without a word.

import { system } from './process';

/** Each rejects one promise that is being waited for. One listener serves them all, as a server may have many. */
const waiting = new Set<() => void>();

function rejectAll(): void {
  for (const reject of waiting) reject();
}

/** The promise, but rejected with `errorOf()` if the process runs out of work before it settles. */
export function unlessStalled<T>(promise: PromiseLike<T>, errorOf: () => Error): Promise<T> {
  let giveUp = () => {};
  if (!waiting.size) system().prependListener?.('beforeExit', rejectAll);
  return new Promise<T>((resolve, reject) => {
    giveUp = () => reject(errorOf());
    waiting.add(giveUp);
    promise.then(resolve, reject);
  }).finally(() => {
    waiting.delete(giveUp);
    if (!waiting.size) system().off?.('beforeExit', rejectAll);
  });
}
