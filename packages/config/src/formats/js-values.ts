// What a JavaScript config exports, as a tree. There is no text behind it, so each value is taken as it is.

import { bare, type Part, sayOfConfig } from '@argloom/base';
import { tagOf } from '../files/options';
import { checkSize, numberScalar, type Opaque, stringScalar, type Tree } from '../files/tree';

const opaque = (original: unknown, name: Part): Opaque => ({ kind: 'opaque', original, name });

/** The object may come from another realm, as under jest, so its prototype is not compared with this one's. */
function isPlain(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return ['Object', 'Module'].includes(tagOf(value)) && (!prototype || !Object.getPrototypeOf(prototype));
}

const isDate = (value: unknown): value is Date => tagOf(value) === 'Date';

function leafOf(value: unknown): Tree {
  if (value === null) return { kind: 'null' };
  if (typeof value === 'string') return stringScalar(value);
  if (typeof value === 'boolean') return { ...stringScalar(String(value)), value };
  if (typeof value === 'bigint') return { ...numberScalar(value, String(value)), isComputed: true, original: value };
  if (typeof value === 'number' && Number.isFinite(value)) {
    const isRounded = Math.abs(value) > Number.MAX_SAFE_INTEGER;
    return { ...numberScalar(value, isRounded ? undefined : String(value)), isComputed: true };
  }
  if (typeof value === 'number' || value === undefined) return opaque(value, String(value));
  if (typeof value !== 'object')
    return opaque(value, sayOfConfig(typeof value === 'symbol' ? 'foundSymbol' : 'foundFunction'));
  if (!isDate(value))
    return opaque(value, sayOfConfig('foundInstance', { name: bare(String(value.constructor?.name ?? '')) }));
  if (Number.isNaN(value.getTime())) return opaque(value, sayOfConfig('foundInvalidDate'));
  return { ...stringScalar(value.toISOString()), original: value };
}

export function treeOfValue(exported: unknown): Tree {
  let values = 0;
  const convert = (value: unknown, outer: readonly object[]): Tree => {
    checkSize(++values, 0);
    if (!value || typeof value !== 'object' || !(Array.isArray(value) || isPlain(value))) return leafOf(value);
    if (outer.includes(value)) return { ...opaque(value, sayOfConfig('foundCycle')), isCycle: true };
    const chain = [...outer, value];
    checkSize(values, chain.length);
    if (Array.isArray(value))
      return { kind: 'array', items: Array.from(value, (item) => convert(item, chain)), original: value };
    // A key whose value is undefined is not given, as with `port: process.env.PORT`. Unlike null, it is no third state.
    const members = Object.entries(value)
      .filter(([, member]) => member !== undefined)
      .map(([key, member]) => ({ key, line: undefined, value: convert(member, chain) }));
    return { kind: 'table', members, original: value };
  };
  return convert(exported, []);
}
