import { MASK } from '@argloom/base';

/** What lies deeper is left out, which also ends a cycle. */
const DEEPEST = 4;

/** An object's fields are shown nowhere else and may be private, so a stored schema gets only a checksum of them. */
function checksum(text: string): string {
  let sum = 0;
  for (let at = 0; at < text.length; at++) sum = (sum * 65_599 + text.charCodeAt(at)) % 2 ** 32;
  return sum.toString(36);
}

function spell(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  if (depth > DEEPEST) return '...';
  const all = (items: Iterable<unknown>) => `[${Array.from(items, (item) => spell(item, depth + 1)).join(', ')}]`;
  const kind = value.constructor?.name ?? 'Object';
  if (Array.isArray(value)) return all(value);
  if (value instanceof Map || value instanceof Set) return kind + all(value);
  if (value instanceof Date) return `Date(${value.toJSON()})`;
  const isData = !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value);
  // An instance may reach a whole program, such as a stream does, so it is known only by its own text.
  return `${kind} #${checksum(isData ? all(Object.entries(value)) : String(value))}`;
}

/** A value as a text that tells apart what help shows alike, such as `1` and `"1"`. Of a secret, only an empty one shows. */
export function literalOf(value: unknown, isSecret: boolean): string | undefined {
  if (value === undefined) return undefined;
  try {
    const text = spell(value, 0);
    return isSecret && !/^(null|false|""|(Map)?\[\])$/.test(text) ? MASK : text;
  } catch {
    // A getter or a `toString` of the program's has thrown, which is no reason to stop a parse.
    return 'an object';
  }
}
