import { WATCHED, watchedAt } from '@argloom/base';
import type { Argument } from '../../records/schema';

/**
 * Calls `before` ahead of each read of a field, until the field is assigned or the function returned is called. There is
 * no such function if the reads cannot be seen, as those of a sealed object cannot.
 */
export function interceptReads({ target, field }: Argument, before: () => void): (() => void) | undefined {
  const watched = watchedAt(target, field);
  // A sealed object has kept the accessor of its watch.
  if (watched) {
    watched.beforeRead = before;
    return () => {
      watched.beforeRead = undefined;
    };
  }
  const { value: held, writable }: { value?: unknown; writable?: boolean } =
    Object.getOwnPropertyDescriptor(target, field) ?? {};
  const isIntercepted = (): boolean => Object.getOwnPropertyDescriptor(target, field)?.get === get;
  const set = (value: unknown) => void Object.defineProperty(target, field, { value, writable: true });
  function get(): unknown {
    before();
    return isIntercepted() ? held : target[field];
  }
  // Whoever peeks at the field gets what it holds, and causes no call.
  Object.assign(get, { [WATCHED]: { value: held, muted: 1 } });
  if (!writable || !Reflect.defineProperty(target, field, { get, set })) return undefined;
  return () => {
    if (isIntercepted()) set(held);
  };
}
