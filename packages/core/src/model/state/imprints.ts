// A program may change an object in place. To notice that later, what the object held when argloom first saw it is kept.

import { remember } from '@argloom/base';
import { shared } from './state';

/** What an instance shows of state that may be private: its text, its items and the fields behind its setters. */
function shownBy(value: Record<string, unknown>): unknown[] {
  const accessors = Object.entries(Object.getOwnPropertyDescriptors(Object.getPrototypeOf(value)));
  return [
    value.toString?.(),
    value.has && Symbol.iterator in value && [...(value as Iterable<unknown>)],
    // A getter that makes a new object each time could lead on for ever.
    accessors.map(([key, { set }]) => set && Object.is(value[key], value[key]) && value[key]),
  ];
}

function partsOf(value: object, kind = 'Object'): unknown[] {
  if (Array.isArray(value)) return value;
  if (kind === 'Date' || kind === 'URL') return [JSON.stringify(value)];
  if (ArrayBuffer.isView(value)) return [String(value)];
  const parts = kind === 'Object' ? [] : shownBy(value as Record<string, unknown>);
  // A descriptor gives a property without calling its getter, which may have effects.
  for (const key of Object.keys(value)) parts.push(key, Object.getOwnPropertyDescriptor(value, key)?.value);
  return parts;
}

/** All that a value holds, at any depth, as one flat list. */
function imprintOf(value: unknown): unknown[] {
  const imprint: unknown[] = [];
  const waiting = [value];
  const seen = new Map<object, number>();
  for (const one of waiting) {
    // A stream or a connection changes by itself, and is still what its text asked for.
    if (!isObject(one) || typeof Object(one).emit === 'function') imprint.push(one);
    else if (seen.has(one)) imprint.push(seen.get(one));
    else {
      const kind = Object.getPrototypeOf(one)?.constructor?.name;
      const parts = partsOf(one, kind);
      seen.set(one, seen.size);
      imprint.push(`${kind} ${parts.length}`);
      for (const part of parts) waiting.push(part);
    }
  }
  return imprint;
}

const areEqual = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((one, at) => Object.is(one, b[at]));

export const isSameValue = (a: unknown, b: unknown): boolean => Object.is(a, b) || areEqual(imprintOf(a), imprintOf(b));

export const isObject = (value: unknown): value is object => typeof value === 'object' && !!value;

export function keepImprint(value: object): void {
  shared.imprints ??= new WeakMap();
  try {
    remember(shared.imprints, value, () => imprintOf(value));
  } catch {
    // An object that refuses to be looked into, as a strict proxy does, is known by its identity alone.
  }
}

/** Whether an object no longer holds what it held when its imprint was kept. */
export function isAltered(value: unknown): boolean {
  const kept = shared.imprints?.get(value as object);
  return !!kept && !areEqual(kept, imprintOf(value));
}
