import type { Argument, TaggedSet } from './model';

export const isExclusive = ({ rule }: TaggedSet): boolean => rule === 'exactlyOneOf' || rule === 'atMostOneOf';

export const shareExclusiveSet = (a: Argument, b: Argument): boolean =>
  a.links.sets.some((set) => isExclusive(set) && b.links.sets.includes(set));

/** Whether the two cannot be set together. */
export const exclude = (a: Argument, b: Argument): boolean => a.links.rivals.has(b) || shareExclusiveSet(a, b);

/**
 * Returns a test for whether an argument is conflicted out while those in `set` are set.
 * It excuses required arguments, drops the values of lower layers and thins out completion.
 */
export function conflictTest(set: Iterable<Argument>): (argument: Argument) => boolean {
  const barred = new Set<Argument | TaggedSet>();
  for (const { links } of set) {
    for (const rival of links.rivals.keys()) barred.add(rival);
    for (const tagged of links.sets) if (isExclusive(tagged)) barred.add(tagged);
  }
  return (argument) => barred.has(argument) || argument.links.sets.some((tagged) => barred.has(tagged));
}
