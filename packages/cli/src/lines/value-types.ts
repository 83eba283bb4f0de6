// The types that a schema describes, made real again, and texts that they accept.

import type { ArgumentInfo, Host, Type, TypeInfo } from 'argloom';
import * as argloom from 'argloom';
import type { TypeTable } from '../schema/tables';

/** A machine that is the same wherever the command runs, and on which nothing is printed. */
export const QUIET_HOST = {
  env: { HOME: '/home/user', USERPROFILE: '/home/user' },
  out() {},
  err() {},
  exit() {},
  setExitCode() {},
  color: false,
} satisfies Host;

/** The name that stands for an existing file. */
export const SOME_FILE = 'FILE';

const itemOf = ({ item = { name: 'string' } }: TypeInfo): TypeInfo => item;

/** A bound that is too large for a number is stored as text. */
const exactly = (bound: number | string): number | bigint =>
  /^-?\d+$/.test(String(bound)) ? BigInt(bound) : Number(bound);

/** What the type's function was given, as far as the stand-in is to follow it. */
const settingsOf = (info: TypeInfo, checksPaths: boolean) =>
  ({
    min: <T>(read: (bound: number | string) => T) => (info.min === undefined ? undefined : read(info.min)),
    max: <T>(read: (bound: number | string) => T) => (info.max === undefined ? undefined : read(info.max)),
    radix: info.radix,
    choices: info.choices ?? [],
    kind: checksPaths ? info.kind : undefined,
    dash: info.dash,
    home: info.home,
    separator: info.separator,
    zone: info.zone,
    item: (): Type => typeOf(itemOf(info), checksPaths),
  }) satisfies Record<Exclude<keyof TypeInfo, 'name' | 'descriptions' | 'values' | 'isChecked'>, unknown>;

interface StandInType {
  make(settings: ReturnType<typeof settingsOf>): Type;
  /** What `samplesOf` gives, unless the type lists its choices. */
  samples(type: TypeInfo, word: string): readonly string[];
}

const anyWords = (_: TypeInfo, word: string) => [word, 'x', 'y'];
const wholeNumbers = (type: TypeInfo) => ['1', '2', '3', '10', ...around(type.min, type), ...around(type.max, type)];
const boundsOf = ({ min, max }: TypeInfo) => [min, max].flatMap((bound) => bound?.toString() ?? []);

const TYPES: TypeTable<StandInType> = {
  string: { make: () => String, samples: anyWords },
  float: {
    make: ({ min, max }) => argloom.float({ min: min(Number), max: max(Number) }),
    samples: (type) => [...wholeNumbers(type), '0.5', ...boundsOf(type)],
  },
  integer: {
    make: ({ min, max, radix }) => argloom.integer({ min: min(Number), max: max(Number), radix }),
    samples: wholeNumbers,
  },
  bigInteger: {
    make: ({ min, max }) => argloom.bigInteger({ min: min(exactly), max: max(exactly) }),
    samples: wholeNumbers,
  },
  boolean: { make: () => argloom.boolean(), samples: () => ['true', 'false'] },
  // Only a flag counts, and a flag is declared without a type.
  count: { make: () => String, samples: () => ['1'] },
  choice: { make: ({ choices }) => argloom.choice(choices), samples: anyWords },
  list: {
    make: ({ item, separator }) => argloom.list(item(), { separator }),
    samples: (type, word) => samplesOf(itemOf(type), word),
  },
  pairs: {
    make: ({ item }) => argloom.pairs(item()),
    samples: (type) => samplesOf(itemOf(type), 'VALUE').map((text) => `KEY=${text}`),
  },
  path: {
    make: ({ kind, dash, home }) => argloom.path({ kind, dash, home }),
    samples: (type, word) => (type.kind ? [type.kind === 'file' ? SOME_FILE : '.'] : anyWords(type, word)),
  },
  url: { make: () => argloom.url(), samples: () => ['https://example.com/', 'https://example.org/'] },
  date: { make: ({ zone }) => argloom.date({ zone }), samples: () => ['2024-03-31', '2024-04-30T14:30'] },
  duration: { make: () => argloom.duration(), samples: () => ['1s', '2s'] },
  bytes: { make: () => argloom.bytes(), samples: () => ['1kB', '2kB'] },
  // Only the program has its schema, so here it accepts any JSON.
  json: { make: () => argloom.json(), samples: () => ['{}', '{"key":1}'] },
  // Only the program knows what it accepts, so here it accepts any text.
  custom: { make: () => String, samples: anyWords },
};

export function typeOf(info: TypeInfo, checksPaths: boolean): Type {
  return TYPES[info.name].make(settingsOf(info, checksPaths));
}

/** Whether only the program knows what the type accepts and gives. */
export const isCustom = (type: TypeInfo): boolean =>
  type.name === 'custom' || !!type.isChecked || (!!type.item && isCustom(type.item));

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

/** Whole numbers near a bound, as the type spells them. */
export function around(bound: number | string | undefined, { radix }: TypeInfo): string[] {
  if (bound === undefined || !Number.isFinite(Number(bound))) return [];
  const whole = /^-?\d+$/.test(String(bound)) ? BigInt(bound) : BigInt(Math.floor(Number(bound)));
  return [whole, whole + 1n, whole - 1n].map((number) => number.toString(radix));
}

/** Texts that the type may accept, the plainest first. `word` serves where any text will do. */
const samplesOf = (type: TypeInfo, word: string): readonly string[] =>
  type.choices ?? TYPES[type.name].samples(type, word);

/** The same for an argument. The default of a custom type is the best guess at what that accepts. */
export const samplesFor = ({ type, placeholder = '', default: shown }: ArgumentInfo): string[] => [
  ...(isCustom(type) && shown ? [shown] : []),
  ...samplesOf(type, placeholder.replace(/^\W+|\W+$/g, '') || 'VALUE'),
];
