import type { TypeInfo } from 'argloom';
import { around, samplesOf } from '../lines/value-types';
import { type FieldTable, type TypeTable, workIn } from '../schema/tables';

/** One way in which a type has become narrower, and texts that may show it. */
export interface Narrowing {
  readonly text: string;
  readonly samples: readonly string[];
}

const narrowing = (applies: unknown, text: string, samples: readonly string[]): Narrowing[] =>
  applies ? [{ text, samples }] : [];

interface Texts {
  /** The other types that accept every text that it does, bounds aside. A change to any other is a break, so a new type may belong in other rows too. */
  readonly wider: readonly TypeInfo['name'][];
  /** Texts of its own that similar types refuse, where its usual samples have none. */
  readonly telling?: readonly string[];
  /** Whether it reads plain digits as that number, so that it may take over from a choice of numbers. */
  readonly readsDigits?: true;
  /** What stands before an item in a text. */
  readonly beforeItem?: string;
}

/** Only a string accepts all that it does, and `narrowings` knows that of every type without items. */
const UNIQUE: Texts = { wider: [] };

const TYPES: TypeTable<Texts> = {
  string: UNIQUE,
  float: { wider: [], telling: ['0.5', '1.5'], readsDigits: true },
  integer: { wider: ['bigInteger', 'float'], readsDigits: true },
  bigInteger: { wider: [], telling: [String(2n ** 64n)] },
  boolean: { wider: ['count'] },
  count: UNIQUE,
  choice: { wider: ['path'] },
  list: { wider: [] },
  pairs: { wider: [], beforeItem: 'KEY=' },
  path: UNIQUE,
  url: { wider: ['path'] },
  date: UNIQUE,
  duration: UNIQUE,
  bytes: UNIQUE,
  json: { wider: [], telling: ['[1,2]'] },
  custom: UNIQUE,
};

/** Large bounds are kept as text, and compared exactly. */
const boundOf = (bound: number | string | undefined, none: number) =>
  typeof bound === 'string' && /^-?\d+$/.test(bound) ? BigInt(bound) : Number(bound ?? none);

function narrowedBound(before: TypeInfo, after: TypeInfo, side: 'min' | 'max'): Narrowing[] {
  const none = side === 'min' ? -Infinity : Infinity;
  const bound = boundOf(after[side], none);
  const isBeyond = (number: number | bigint) => (side === 'min' ? number < bound : number > bound);
  const numberIn = (text: string) => (before.radix ? Number.parseInt(text, before.radix) : boundOf(text, 0));
  const samples = [...around(after[side], after), String(before[side])].filter((text) => isBeyond(numberIn(text)));
  const text = `must now be ${side === 'min' ? 'at least' : 'at most'} ${after[side]}`;
  return narrowing(isBeyond(boundOf(before[side], none)), text, samples);
}

function lostChoices(before: readonly string[], after: readonly string[]): Narrowing[] {
  const isAccepted = (word: string) =>
    after.includes(word) || after.filter((other) => other.toLowerCase() === word.toLowerCase()).length === 1;
  const lost = before.filter((word) => !isAccepted(word));
  return narrowing(lost.length, `no longer accepts ${lost.map((word) => `'${word}'`).join(', ')}`, lost);
}

const plainTexts = (type: TypeInfo) => samplesOf(type, 'VALUE');

const joined = (type: TypeInfo, separator: string | undefined) =>
  separator ? plainTexts(type).map((text) => text + separator + text) : [];

const lostHome: Comparison = (before, after) =>
  narrowing(before.home && !after.home, "no longer expands '~'", ['~/PATH']);

function narrowedItems(before: TypeInfo, after: TypeInfo): Narrowing[] {
  const { beforeItem = '' } = TYPES[before.name];
  const found = before.item && after.item ? narrowings(before.item, after.item) : [];
  return found.map(({ text, samples }) => ({ text, samples: samples.map((sample) => beforeItem + sample) }));
}

type Comparison = (before: TypeInfo, after: TypeInfo) => Narrowing[];

const COMPARISONS = workIn<Comparison>({
  name: '`narrowings` compares it first, as the other fields of unlike types cannot be compared.',
  min: (before, after) => narrowedBound(before, after, 'min'),
  max: (before, after) => narrowedBound(before, after, 'max'),
  choices: (before, after) => (after.choices ? lostChoices(before.choices ?? [], after.choices) : []),
  radix: (before, { radix }) =>
    narrowing((before.radix ?? 10) !== (radix ?? 10), `is now read in base ${radix ?? 10}`, [
      '10',
      ...plainTexts(before),
    ]),
  zone: (before, { zone }) =>
    narrowing(before.zone !== zone, 'now reads a date without an offset in another zone', plainTexts(before)),
  kind: (before, { kind }) =>
    narrowing(kind && kind !== before.kind, `must now be an existing ${kind}`, ['.', ...plainTexts(before)]),
  dash: (before, after) => narrowing(after.kind && before.dash && !after.dash, "no longer accepts '-'", ['-']),
  home: lostHome,
  separator: (before, { separator }) =>
    narrowing(before.separator !== separator, `changed its separator from '${before.separator}' to '${separator}'`, [
      ...joined(before, before.separator),
      ...joined(before, separator),
    ]),
  item: narrowedItems,
  isChecked: 'What a schema accepts cannot be told, so `addedSchema` warns of a new one.',
  values: 'They do not decide what is accepted, and `keepsValues` compares them.',
} satisfies FieldTable<TypeInfo, Comparison>);

/** How a type refuses, or reads otherwise, a text that it used to accept. */
export function narrowings(before: TypeInfo, after: TypeInfo): Narrowing[] {
  if (after.name === 'string' && !before.item) return lostHome(before, after);
  if (before.choices?.every((word) => /^-?\d{1,15}$/.test(word)) && TYPES[after.name].readsDigits) {
    const numbers = before.choices.map(Number);
    return narrowings({ name: after.name, min: Math.min(...numbers), max: Math.max(...numbers) }, after);
  }
  // JSON has commas of its own, at which a list would cut it.
  if (after.name === 'list' && before.name !== 'list' && before.name !== 'json')
    return narrowings(before, after.item ?? { name: 'string' });
  const { wider, telling = [] } = TYPES[before.name];
  if (before.name === after.name || wider.includes(after.name))
    return COMPARISONS.flatMap((compare) => compare(before, after));
  const samples = [...joined(before, before.separator), ...telling, ...plainTexts(before), ''];
  return [{ text: `changed its type from ${before.name} to ${after.name}`, samples }];
}
