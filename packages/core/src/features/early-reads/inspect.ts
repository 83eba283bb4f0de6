import { peek, watchedAt } from '@argloom/base';
import type { Target } from '../../records/declarations';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** What Node prints in place of a watched object, whose fields it would otherwise show as `[Getter/Setter]`. */
function plainCopy(this: Target): object {
  const own: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(this);
  for (const field of Object.keys(own)) if (watchedAt(this, field)) own[field] = { ...PLAIN, value: peek(this, field) };
  // A class's `prototype` cannot be redefined.
  if (typeof this === 'function') delete own.prototype;
  const copy = Object.setPrototypeOf(typeof this === 'function' ? class {} : {}, Object.getPrototypeOf(this));
  // Bun does not print a `name` that a class was given later, but does its `displayName`.
  return Object.defineProperties(copy, { displayName: { value: own.name?.value }, ...own, [INSPECT]: {} });
}

export const PLAIN = { writable: true, enumerable: true, configurable: true };

/** Has Node and Bun print a watched object as the plain one that it stands for. */
export function printAsPlain(target: Target): void {
  if (!(INSPECT in target)) Reflect.defineProperty(target, INSPECT, { value: plainCopy, configurable: true });
}

export function printAsItIs(target: Target): void {
  if ((target as { [INSPECT]?: unknown })[INSPECT] === plainCopy) Reflect.deleteProperty(target, INSPECT);
}
