import type { TypeInfo } from 'argloom';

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

function narrowedBounds(before: TypeInfo, after: TypeInfo): string[] {
  return [
    ...(boundOf(after.min, -Infinity) > boundOf(before.min, -Infinity) ? [`must now be at least ${after.min}`] : []),
    ...(boundOf(after.max, Infinity) < boundOf(before.max, Infinity) ? [`must now be at most ${after.max}`] : []),
  ];
}

function lostChoices(before: readonly string[], after: readonly string[]): string[] {
  const isAccepted = (word: string) =>
    after.includes(word) || after.filter((other) => other.toLowerCase() === word.toLowerCase()).length === 1;
  const lost = before.filter((word) => !isAccepted(word));
  return lost.length ? [`no longer accepts ${lost.map((word) => `'${word}'`).join(', ')}`] : [];
}

/** How a type refuses, or reads otherwise, a text that it used to accept. */
export function narrowings(before: TypeInfo, after: TypeInfo): string[] {
  const lostHome = before.home && !after.home ? ["no longer expands '~'"] : [];
  if (after.name === 'string' && !before.item) return lostHome;
  if (before.choices?.every((word) => /^-?\d{1,15}$/.test(word)) && ['integer', 'float'].includes(after.name)) {
    const numbers = before.choices.map(Number);
    return narrowings({ name: after.name, min: Math.min(...numbers), max: Math.max(...numbers) }, after);
  }
  if (after.name === 'list' && before.name !== 'list') return narrowings(before, after.item ?? { name: 'string' });
  if (before.name !== after.name && !WIDER[before.name]?.includes(after.name))
    return [`changed its type from ${before.name} to ${after.name}`];
  return [
    ...narrowedBounds(before, after),
    ...(after.choices ? lostChoices(before.choices ?? [], after.choices) : []),
    ...((before.radix ?? 10) === (after.radix ?? 10) ? [] : [`is now read in base ${after.radix ?? 10}`]),
    ...(before.zone === after.zone ? [] : ['now reads a date without an offset in another zone']),
    ...(after.kind && after.kind !== before.kind ? [`must now be an existing ${after.kind}`] : []),
    ...(after.kind && before.dash && !after.dash ? ["no longer accepts '-'"] : []),
    ...lostHome,
    ...(before.separator === after.separator
      ? []
      : [`changed its separator from '${before.separator}' to '${after.separator}'`]),
    ...(before.item && after.item ? narrowings(before.item, after.item) : []),
  ];
}
