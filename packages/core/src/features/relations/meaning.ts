// What the relations mean, written once for the schema's checks, the layers, validation and completion.

import { meansOff } from '../../model/types/boolean';
import type { Argument, Schema, Subset, TaggedSet } from '../../records/schema';
import type { Phase, Spec } from '../../records/spec';

/** Whether a relation binds when its argument is set, or unset. */
export const appliesTo = (when: Phase, isSet: boolean): boolean => when === 'always' || (when !== 'unset') === isSet;

/** Whether the subset gets its parent's text. A flag is turned on instead, and has no text to pass. */
export const getsText = (parent: Argument, { other, value }: Subset): boolean =>
  value === undefined && other.kind !== 'flag' && parent.kind !== 'flag';

/** Whether giving `text` to an argument sets it. Only a flag, or an option that has a negation, can be turned off. */
export const turnsOn = ({ kind, spec }: Argument, text: string | undefined): boolean =>
  kind === 'flag' ? text === undefined || !meansOff(text) : !spec.negatable || text !== 'false';

export const isExclusive = ({ rule }: TaggedSet): boolean => rule === 'exactlyOneOf' || rule === 'atMostOneOf';

export const shareExclusiveSet = (a: Argument, b: Argument): boolean =>
  a.links.sets.some((set) => isExclusive(set) && b.links.sets.includes(set));

/** Whether the two cannot be set together. */
export const exclude = (a: Argument, b: Argument): boolean => a.links.rivals.has(b) || shareExclusiveSet(a, b);

/**
 * Returns a test for whether an argument is "conflicted out": it conflicts with one in `set`, directly or by a tag.
 * Such an argument is no longer required, takes no value from a lower layer, and is not offered by completion.
 */
export function conflictTest(set: Iterable<Argument>): (argument: Argument) => boolean {
  const barred = new Set<Argument | TaggedSet>();
  for (const { links } of set) {
    for (const rival of links.rivals.keys()) barred.add(rival);
    for (const tagged of links.sets) if (isExclusive(tagged)) barred.add(tagged);
  }
  return (argument) => barred.has(argument) || argument.links.sets.some((tagged) => barred.has(tagged));
}

/** How many values one occurrence of an option takes, if it takes any. */
export function arityOf({ variadic }: Spec): { readonly min: number; readonly max: number } {
  const { min = 1, max = variadic ? Infinity : 1 } = typeof variadic === 'object' ? variadic : {};
  return { min, max };
}

/** Whether a later occurrence of an option or a flag replaces an earlier one, or is a mistake. */
export const lastWins = ({ settings }: Schema, { kind, spec }: Argument): boolean =>
  kind === 'flag' ||
  !!spec.lastWins ||
  (kind === 'option' && !!settings.plugins?.some(({ traits }) => traits?.repeats === 'last'));

/**
 * Whether a text that is not typed stands for an option's name alone: `false` for its negation, `true` for no value.
 * To a boolean type, `true` is a value like any other.
 */
export const standsForBareName = ({ kind, spec, type }: Argument, text: string | undefined): boolean =>
  kind === 'option' &&
  (text === 'true'
    ? spec.implicitValue === true && type.info.name !== 'boolean'
    : text === 'false' && !!spec.negatable);
