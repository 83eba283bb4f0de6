import { BUILD } from './build';

/**
 * A record that all copies of this build share, such as its ESM and its CommonJS file. `make` supplies it the first time.
 * Another build gets a record of its own, so the shape is free to change.
 */
export function sharedByCopies<T>(name: string, make: () => T): T {
  const holder = globalThis as Record<symbol, T>;
  const key = Symbol.for(`argloom ${BUILD} ${name}`);
  holder[key] ??= make();
  return holder[key];
}
