// Data on one line, in the part of their syntax that JSON, YAML and TOML share.

import { escapedPathIn } from '@argloom/config/formats/backslashes';
import { printable } from 'argloom';

const byCode = (character: string) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

export function quoted(text: string): string {
  // YAML allows none of these characters as they are.
  const written = printable(JSON.stringify(text)).replace(/[\ufeff\ufffd-\uffff]/g, byCode);
  // The readers refuse what looks like a Windows path with single backslashes, unless its escapes are numbers.
  if (!escapedPathIn(written)) return written;
  return written.replace(/\\[^u]/g, (pair) => byCode(JSON.parse(`"${pair}"`)));
}

/** `sign` stands between a table's key and its value. */
export function inline(data: unknown, sign = ': '): string {
  if (typeof data === 'string') return quoted(data);
  // TOML takes digits alone for an integer, which has to fit in 64 bits.
  if (typeof data === 'number' && Math.abs(data) > Number.MAX_SAFE_INTEGER) return data.toExponential();
  if (typeof data !== 'object' || !data) return String(data);
  if (Array.isArray(data)) return `[${data.map((item) => inline(item, sign)).join(', ')}]`;
  const entries: [string, unknown][] = data instanceof Map ? [...data] : Object.entries(data);
  return `{${entries.map(([key, value]) => quoted(key) + sign + inline(value, sign)).join(', ')}}`;
}
