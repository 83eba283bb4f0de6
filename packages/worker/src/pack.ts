// Values that no text gave, such as defaults, as JSON. `fork` sends only that, and `postMessage` would lose a URL or a class.

/** A value that JSON keeps as it is, or the name of a kind followed by the value's parts. */
export type Packed = string | number | boolean | null | readonly Packed[];

/** Whether `value` is of the built-in class itself, in whichever realm, and not of a subclass. */
const isExactly = <T>(kind: { readonly name: string; readonly prototype: T }, value: unknown): value is T =>
  (Object.getPrototypeOf(value)?.constructor?.name ?? 'Object') === kind.name;

function partsOf(value: object): [kind: string, parts: unknown[]] | undefined {
  if (isExactly(Array, value)) return ['array', value];
  if (isExactly(Set, value)) return ['set', [...value]];
  if (isExactly(Map, value)) return ['map', [...value]];
  if (isExactly(Date, value)) return ['date', [value.getTime()]];
  if (isExactly(URL, value)) return ['url', [value.href]];
  if (isExactly(RegExp, value)) return ['regexp', [value.source, value.flags]];
  return isExactly(Object, value) ? ['object', Object.entries(value)] : undefined;
}

/** `undefined` for what is no plain data: a function, an instance of some other class, or a circle. */
export function pack(value: unknown, holders: readonly unknown[] = []): Packed | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === undefined) return ['undefined'];
  if (typeof value === 'bigint') return ['bigint', String(value)];
  if (Object.is(value, -0)) return ['number', '-0'];
  if (typeof value === 'number') return Number.isFinite(value) ? value : ['number', String(value)];
  const found = typeof value === 'object' && !holders.includes(value) && partsOf(value);
  if (!found) return undefined;
  const [kind, parts] = found;
  const within = [...holders, value];
  const packed = Array.from(parts, (part) => pack(part, within));
  return packed.every((part) => part !== undefined) ? [kind, ...packed] : undefined;
}

const MAKERS: Record<string, (parts: unknown[]) => unknown> = {
  undefined: () => undefined,
  bigint: ([digits]) => BigInt(String(digits)),
  number: ([text]) => Number(text),
  array: (items) => items,
  set: (items) => new Set(items),
  map: (pairs) => new Map(pairs as [unknown, unknown][]),
  date: ([time]) => new Date(Number(time)),
  url: ([href]) => new URL(String(href)),
  regexp: ([source, flags]) => new RegExp(String(source), String(flags)),
  object: (pairs) => Object.fromEntries(pairs as [string, unknown][]),
};

export function unpack(packed: Packed): unknown {
  if (typeof packed !== 'object' || !packed) return packed;
  const [kind, ...parts] = packed;
  return MAKERS[String(kind)]?.(parts.map(unpack));
}
