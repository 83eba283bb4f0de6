// The types that a schema describes, made real again, and texts that they accept.

import type { ArgumentInfo, Host, Type, TypeInfo } from 'argloom';
import * as argloom from 'argloom';

/** A machine that is the same wherever the command runs, and on which nothing is printed. */
export const QUIET_HOST = {
  env: { HOME: '/home/user', USERPROFILE: '/home/user' },
  out() {},
  err() {},
  exit() {},
  setExitCode() {},
  color: false,
} satisfies Host;

/** A custom type, or one from a later version, accepts any text here. */
export function typeOf(info: TypeInfo, checksPaths: boolean): Type {
  const { min, max, radix, choices = [], dash, home, zone, separator, item = { name: 'string' } } = info;
  const range = <T>(read: (bound: number | string) => T) => ({
    min: min === undefined ? undefined : read(min),
    max: max === undefined ? undefined : read(max),
  });
  const makers: Partial<Record<TypeInfo['name'], () => Type>> = {
    float: () => argloom.float(range(Number)),
    integer: () => argloom.integer({ ...range(Number), radix }),
    bigInteger: () =>
      argloom.bigInteger(range((bound) => (/^-?\d+$/.test(String(bound)) ? BigInt(bound) : Number(bound)))),
    boolean: () => argloom.boolean(),
    choice: () => argloom.choice(choices),
    list: () => argloom.list(typeOf(item, checksPaths), { separator }),
    pairs: () => argloom.pairs(typeOf(item, checksPaths)),
    path: () => argloom.path({ kind: checksPaths ? info.kind : undefined, dash, home }),
    url: () => argloom.url(),
    date: () => argloom.date({ zone }),
    duration: () => argloom.duration(),
    bytes: () => argloom.bytes(),
  };
  return makers[info.name]?.() ?? String;
}

const KNOWN = /^(string|float|integer|bigInteger|boolean|count|choice|list|pairs|path|url|date|duration|bytes)$/;

/** Whether only the program knows what the type accepts and gives. */
export const isCustom = ({ name, item }: TypeInfo): boolean => !KNOWN.test(name) || (!!item && isCustom(item));

/** What a type makes of a text, if it accepts it. Whether a path exists is not asked. */
export function converted(info: TypeInfo, text: string): { value: unknown } | undefined {
  const registry = argloom.createRegistry();
  registry.configure({ name: 'type', host: QUIET_HOST });
  try {
    const fields = registry.define({ value: argloom.option({ type: typeOf(info, false) }) });
    return registry.parse([`--value=${text}`]) ? { value: fields.value } : undefined;
  } catch (error) {
    // A file that was edited by hand may describe a type that cannot be.
    if (error instanceof argloom.SchemaError) return undefined;
    throw error;
  }
}

/** The name that stands for an existing file. */
export const SOME_FILE = 'FILE';

/** Whole numbers near a bound, as the type spells them. */
export function around(bound: number | string | undefined, { radix }: TypeInfo): string[] {
  if (bound === undefined || !Number.isFinite(Number(bound))) return [];
  const whole = /^-?\d+$/.test(String(bound)) ? BigInt(bound) : BigInt(Math.floor(Number(bound)));
  return [whole, whole + 1n, whole - 1n].map((number) => number.toString(radix));
}

/** Texts that the type may accept, the plainest first. `word` serves where any text will do. */
export function samplesOf(type: TypeInfo, word: string): string[] {
  const { name, choices, min, max, kind, item = { name: 'string' } } = type;
  if (choices) return [...choices];
  if (name === 'list') return samplesOf(item, word);
  if (name === 'pairs') return samplesOf(item, 'VALUE').map((text) => `KEY=${text}`);
  if (kind) return [kind === 'file' ? SOME_FILE : '.'];
  if (name === 'integer' || name === 'bigInteger' || name === 'float') {
    const fractions = name === 'float' ? ['0.5', ...[min, max].flatMap((bound) => bound?.toString() ?? [])] : [];
    return ['1', '2', '3', '10', ...around(min, type), ...around(max, type), ...fractions];
  }
  const fixed: Partial<Record<TypeInfo['name'], string[]>> = {
    boolean: ['true', 'false'],
    count: ['1'],
    url: ['https://example.com/', 'https://example.org/'],
    date: ['2024-03-31', '2024-04-30T14:30'],
    duration: ['1s', '2s'],
    bytes: ['1kB', '2kB'],
  };
  return fixed[name] ?? [word, 'x', 'y'];
}

/** The same for an argument. The default of a custom type is the best guess at what that accepts. */
export const samplesFor = ({ type, placeholder = '', default: shown }: ArgumentInfo): string[] => [
  ...(isCustom(type) && shown ? [shown] : []),
  ...samplesOf(type, placeholder.replace(/^\W+|\W+$/g, '') || 'VALUE'),
];
