import type { TypeInfo } from 'argloom';
import { around, samplesOf } from '../lines/value-types';

/** One way in which a type has become narrower, and texts that may show it. */
export interface Narrowing {
  readonly text: string;
  readonly samples: readonly string[];
}

const narrowing = (applies: unknown, text: string, samples: readonly string[]): Narrowing[] =>
  applies ? [{ text, samples }] : [];

/** For each type, the other types that accept every text that it does, bounds aside. */
const WIDER: Partial<Record<TypeInfo['name'], readonly TypeInfo['name'][]>> = {
  integer: ['bigInteger', 'float'],
  boolean: ['count'],
  url: ['path'],
  choice: ['path'],
};

/** Large bounds are kept as text, and compared exactly. */
const boundOf = (bound: number | string | undefined, none: number) =>
  typeof bound === 'string' && /^-?\d+$/.test(bound) ? BigInt(bound) : Number(bound ?? none);

function narrowedBounds(before: TypeInfo, after: TypeInfo): Narrowing[] {
  const [least, most] = [boundOf(after.min, -Infinity), boundOf(after.max, Infinity)];
  const near = (side: 'min' | 'max', isBeyond: (number: number | bigint) => boolean) =>
    [...around(after[side], after), String(before[side])].filter((text) =>
      isBeyond(before.radix ? Number.parseInt(text, before.radix) : boundOf(text, 0)),
    );
  return [
    ...narrowing(
      least > boundOf(before.min, -Infinity),
      `must now be at least ${after.min}`,
      near('min', (number) => number < least),
    ),
    ...narrowing(
      most < boundOf(before.max, Infinity),
      `must now be at most ${after.max}`,
      near('max', (number) => number > most),
    ),
  ];
}

function lostChoices(before: readonly string[], after: readonly string[]): Narrowing[] {
  const isAccepted = (word: string) =>
    after.includes(word) || after.filter((other) => other.toLowerCase() === word.toLowerCase()).length === 1;
  const lost = before.filter((word) => !isAccepted(word));
  return narrowing(lost.length, `no longer accepts ${lost.map((word) => `'${word}'`).join(', ')}`, lost);
}

/** How a type refuses, or reads otherwise, a text that it used to accept. */
export function narrowings(before: TypeInfo, after: TypeInfo): Narrowing[] {
  const lostHome = narrowing(before.home && !after.home, "no longer expands '~'", ['~/PATH']);
  const plain = samplesOf(before, 'VALUE');
  const joined = (separator: string | undefined) => (separator ? plain.map((text) => text + separator + text) : []);
  if (after.name === 'string' && !before.item) return lostHome;
  if (before.choices?.every((word) => /^-?\d{1,15}$/.test(word)) && ['integer', 'float'].includes(after.name)) {
    const numbers = before.choices.map(Number);
    return narrowings({ name: after.name, min: Math.min(...numbers), max: Math.max(...numbers) }, after);
  }
  if (after.name === 'list' && before.name !== 'list') return narrowings(before, after.item ?? { name: 'string' });
  if (before.name !== after.name && !WIDER[before.name]?.includes(after.name))
    return narrowing(true, `changed its type from ${before.name} to ${after.name}`, [
      ...joined(before.separator),
      ...(before.name === 'float' ? ['0.5', '1.5'] : before.name === 'bigInteger' ? [String(2n ** 64n)] : []),
      ...plain,
      '',
    ]);
  const inItems = before.item && after.item ? narrowings(before.item, after.item) : [];
  const key = before.name === 'pairs' ? 'KEY=' : '';
  return [
    ...narrowedBounds(before, after),
    ...(after.choices ? lostChoices(before.choices ?? [], after.choices) : []),
    ...narrowing((before.radix ?? 10) !== (after.radix ?? 10), `is now read in base ${after.radix ?? 10}`, [
      '10',
      ...plain,
    ]),
    ...narrowing(before.zone !== after.zone, 'now reads a date without an offset in another zone', plain),
    ...narrowing(after.kind && after.kind !== before.kind, `must now be an existing ${after.kind}`, ['.', ...plain]),
    ...narrowing(after.kind && before.dash && !after.dash, "no longer accepts '-'", ['-']),
    ...lostHome,
    ...narrowing(
      before.separator !== after.separator,
      `changed its separator from '${before.separator}' to '${after.separator}'`,
      [...joined(before.separator), ...joined(after.separator)],
    ),
    ...inItems.map(({ text, samples }) => ({ text, samples: samples.map((sample) => key + sample) })),
  ];
}
