// Commander's `parse` cannot wait, while argloom's `actions` tells its outcome only through a promise.

import { ignore } from '@argloom/base';
import { StageError, UsageError } from 'argloom';
import type { Target } from './commands';

/**
 * Calls `begin`, and gives the last value that it asked `instanceof UsageError` of. `actions` asks that of whatever an
 * action throws, and nothing else can get at the reason of a rejected promise without waiting.
 */
function watchingErrors(begin: () => void): { readonly error: unknown } | undefined {
  const isUsageError = UsageError[Symbol.hasInstance];
  let seen: { readonly error: unknown } | undefined;
  Object.defineProperty(UsageError, Symbol.hasInstance, {
    configurable: true,
    value(this: unknown, error: unknown) {
      seen = { error };
      return isUsageError.call(this, error);
    },
  });
  try {
    begin();
  } finally {
    Reflect.deleteProperty(UsageError, Symbol.hasInstance);
  }
  return seen;
}

/** Runs the actions to their end at once, and throws what one of them throws. */
export function actionsNow({ functions, inside }: Target): void {
  const progress = inside.progress();
  const failure = watchingErrors(() => ignore(functions.actions()));
  const { calling } = progress;
  // The command's turn comes after the last action.
  if (calling && 'command' in calling) return;
  if (failure) throw failure.error;
  progress.stop();
  const subject = calling ? `the action of '${calling.argument}'` : 'instanceFor';
  throw new StageError(`${subject} returned a promise: use await program.parseAsync()`);
}
