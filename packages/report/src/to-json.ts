import { types } from 'node:util';
import { MASK, render, sayOfReport, type Voice } from '@argloom/base';

/** What JSON can hold. */
export type Json = string | number | boolean | null | Json[] | { [key: string]: Json };

const DEEPEST = 64;

type Conceal = (text: string) => string;

function fromPrimitive(value: unknown, conceal: Conceal, voice: Voice): Json {
  if (value === undefined || value === null) return null;
  if (typeof value === 'boolean') return value;
  if (typeof value === 'function')
    return render(sayOfReport('heldFunction', { name: conceal(`${value.name}`) }), voice);
  const text = String(value);
  const shown = conceal(text);
  return Number.isFinite(value) && shown === text ? (value as number) : shown;
}

/** Bytes are listed as numbers, among which no mask would find a secret. */
function bytesHoldSecret(bytes: Uint8Array, conceal: Conceal): boolean {
  const buffer = Buffer.from(bytes);
  return [buffer.toString(), buffer.toString('hex'), buffer.join()].some((text) => conceal(text) !== text);
}

function fromObject(value: object, convert: (inner: unknown) => Json, conceal: Conceal): Json {
  const table = (entries: [string, unknown][]) =>
    Object.fromEntries(entries.map(([key, inner]) => [conceal(key), convert(inner)]));
  if (types.isMap(value)) {
    const entries = [...value];
    return entries.every(([key]) => typeof key === 'string')
      ? table(entries as [string, unknown][])
      : entries.map(convert);
  }
  if (types.isUint8Array(value) && bytesHoldSecret(value, conceal)) return MASK;
  if (Array.isArray(value) || types.isSet(value) || types.isTypedArray(value))
    return Array.from(value as Iterable<unknown>, (item) => convert(item));
  if (types.isRegExp(value) || types.isNativeError(value) || value instanceof URLSearchParams)
    return conceal(String(value));
  if (types.isBoxedPrimitive(value)) return convert(value.valueOf());
  const replacement: unknown = 'toJSON' in value && typeof value.toJSON === 'function' ? value.toJSON() : value;
  return replacement === value ? table(Object.entries(value)) : convert(replacement);
}

/** Any value as JSON, with secrets masked. What JSON has no form for becomes text, and nothing makes it throw. */
export function toJson(value: unknown, conceal: Conceal, voice: Voice, ancestors: readonly object[] = []): Json {
  try {
    if (typeof value !== 'object' || !value) return fromPrimitive(value, conceal, voice);
    if (ancestors.includes(value)) return render(sayOfReport('heldCircular'), voice);
    if (ancestors.length >= DEEPEST) return render(sayOfReport('heldTooDeep'), voice);
    const path = [...ancestors, value];
    return fromObject(value, (inner) => toJson(inner, conceal, voice, path), conceal);
  } catch {
    // A getter, a proxy or a `toJSON` threw. The rest of the report is still worth having.
    return render(sayOfReport('heldUnreadable'), voice);
  }
}
