// Compares plain data: arrays, objects, maps, sets, dates, URLs and regular expressions. Any other instance is known by
// its identity alone, since its getters and its `toString` are the program's code.

import { reachable, remember, sharedByCopies } from '@argloom/base';

export const isObject = (value: unknown): value is object => typeof value === 'object' && !!value;

/** Each key, followed by its value. A descriptor gives that without calling a getter. */
function propertiesOf(value: object): unknown[] {
  const parts: unknown[] = [];
  for (const key of Object.keys(value)) parts.push(key, Object.getOwnPropertyDescriptor(value, key)?.value);
  return parts;
}

/** What each kind of plain data holds, by the name of its class, which is the same in every realm. */
const PARTS = new Map<string, (value: never) => unknown[]>([
  ['Object', propertiesOf],
  ['Array', (value) => Array.prototype.slice.call(value)],
  ['Map', (value) => [...Map.prototype.entries.call(value)].flat()],
  ['Set', (value) => [...Set.prototype.values.call(value)]],
  ['Date', (value) => [Date.prototype.getTime.call(value)]],
  ['RegExp', (value) => [RegExp.prototype.toString.call(value)]],
  ['URL', (value) => [URL.prototype.toString.call(value)]],
]);

/** The kind of plain data that an object is, with its parts, or `undefined` for any other object. */
function open(value: object): { kind: string; parts: unknown[] } | undefined {
  try {
    const kind = Object.getPrototypeOf(value)?.constructor.name ?? 'Object';
    const parts = PARTS.get(kind)?.(value as never);
    return parts && { kind, parts };
  } catch {
    // It is a strict proxy, or its class only has the name of a built-in one.
    return undefined;
  }
}

/** Whether a value holds no function and no other instance, at any depth. */
export function isPlainData(value: unknown): boolean {
  const partsOf = (one: unknown) => (isObject(one) ? open(one)?.parts : undefined);
  const all = reachable([value], (one) => partsOf(one) ?? []);
  return [...all].every((one) => (isObject(one) ? partsOf(one) : typeof one !== 'function'));
}

/**
 * All that a value holds, at any depth, as one flat list, which is also the queue of what is yet to be opened. An object
 * gives way to a symbol for its kind, and adds the number of its parts, and the parts, to the end.
 */
function imprintOf(value: unknown): unknown[] {
  const imprint = [value];
  const seen = new Map<object, number>();
  for (let at = 0; at < imprint.length; at++) {
    const one = imprint[at];
    if (!isObject(one)) continue;
    const opened = !seen.has(one) && open(one);
    imprint[at] = opened ? Symbol.for(opened.kind) : (seen.get(one) ?? one);
    if (!opened) continue;
    const { parts } = opened;
    // A small record that holds no object leads to no cycle, and is quicker to open again than to remember.
    if (parts.length > 32 || parts.some(isObject)) seen.set(one, at);
    imprint.push(parts.length);
    for (const part of parts) imprint.push(part);
  }
  return imprint;
}

const areEqual = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length === b.length && a.every((one, at) => Object.is(one, b[at]));

export const isSameValue = (a: unknown, b: unknown): boolean => Object.is(a, b) || areEqual(imprintOf(a), imprintOf(b));

const imprints = () => sharedByCopies('imprints', () => new WeakMap<object, readonly unknown[]>());

/** A program may change an object in place. To notice that later, this keeps what it held when argloom first saw it. */
export function keepImprint(value: object): void {
  // The copy has no spare room, which would be most of a small imprint.
  remember(imprints(), value, () => imprintOf(value).slice());
}

/** Whether an object no longer holds what it held when its imprint was kept. */
export function isAltered(value: unknown): boolean {
  const kept = imprints().get(value as object);
  return !!kept && !areEqual(kept, imprintOf(value));
}
