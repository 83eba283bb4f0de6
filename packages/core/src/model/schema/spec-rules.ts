// What a spec's fields mean for one giving of its argument.

import type { Argument, Schema } from '../../records/schema';
import type { Phase, Spec } from '../../records/spec';
import { meansOff } from '../types/boolean';
import { traitOf } from './policies';

/** Whether a relation or a callback applies when its argument is set, or unset. */
export const appliesTo = (when: Phase, isSet: boolean): boolean => when === 'always' || (when !== 'unset') === isSet;

/** Whether giving `text` to an argument sets it. Only a flag, or an option that has a negation, can be turned off. */
export const turnsOn = ({ kind, spec }: Argument, text: string | undefined): boolean =>
  kind === 'flag' ? text === undefined || !meansOff(text) : !spec.negatable || text !== 'false';

const ONE_VALUE = { min: 1, max: 1 };

/** How many values one occurrence of an option takes, if it takes any. */
export function arityOf({ variadic }: Spec): { readonly min: number; readonly max: number } {
  if (!variadic) return ONE_VALUE;
  const { min = 1, max = Infinity } = variadic === true ? {} : variadic;
  return { min, max };
}

/** Whether a later occurrence of an option or a flag replaces an earlier one, or is a mistake. */
export const lastWins = (schema: Schema, { kind, spec }: Argument): boolean =>
  kind === 'flag' || !!spec.lastWins || (kind === 'option' && traitOf(schema, 'repeats') === 'last');

/**
 * Whether a text that is not typed stands for an option's name alone: `false` for its negation, `true` for no value.
 * To a boolean type, `true` is a value like any other.
 */
export const standsForBareName = ({ kind, spec, type }: Argument, text: string | undefined): boolean =>
  kind === 'option' &&
  (text === 'true'
    ? spec.implicitValue === true && type.info.name !== 'boolean'
    : text === 'false' && !!spec.negatable);
