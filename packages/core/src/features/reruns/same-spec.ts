import { peek } from '@argloom/base';
import type { Target } from '../../records/declarations';
import type { Converter } from '../../records/value-type';

/** No spec nests deeper, but a default or a schema library's object may hold itself. */
const DEEPEST = 12;

/** What an object of a known class holds. Another class may keep anything in private, so it gives `undefined`. */
function partsOf(value: object): unknown[] | undefined {
  const tag = {}.toString.call(value).slice(8, -1);
  if (['Array', 'Map', 'Set'].includes(tag)) return [tag, ...(value as Iterable<unknown>)];
  if (['Date', 'URL', 'RegExp'].includes(tag)) return [tag, tag === 'Date' ? Number(value) : String(value)];
  const { info, parse } = value as Partial<Converter>;
  // A built-in type is all in its description, unless it wraps a function of the program.
  if (info && parse) return JSON.stringify(info).includes('"custom"') ? undefined : [info];
  const isPlain = !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);
  return isPlain ? Object.keys(value).flatMap((name) => [name, peek(value as Target, name)]) : undefined;
}

/** Whether two specs surely say the same. With `byText`, functions that are written alike count as one. */
export function isSameSpec(a: unknown, b: unknown, byText: boolean, depth = 0): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function' && typeof b === 'function') {
    const [first = '', second] = [a, b].map((one) => Function.prototype.toString.call(one));
    return byText && first === second && !first.includes('[native code]');
  }
  const [first, second] = [a, b].map((one) => typeof one === 'object' && one && depth < DEEPEST && partsOf(one));
  if (!first || !second || first.length !== second.length) return false;
  return first.every((part, at) => isSameSpec(part, second[at], byText, depth + 1));
}
