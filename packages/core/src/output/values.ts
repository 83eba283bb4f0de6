import type { Argument } from '../schema/model';
import { formatValue } from '../types/value-type';

/** A field's value as text, or `undefined` if it has no telling one. */
export function valueText({ spec, type }: Argument, value: unknown): string | undefined {
  if (value === undefined || value === null) return undefined;
  const items = spec.multiple ? (value as unknown[]) : [value];
  // A custom type's value may be a function or an object that does not print as anything a user could type.
  const prints = (item: unknown) =>
    type.format || (typeof item !== 'function' && (Object(item).toString ?? {}.toString) !== {}.toString);
  return items.every(prints) ? items.map((item) => formatValue(type, item)).join(', ') : undefined;
}

/** The default, where it is worth showing and no secret. */
export function defaultText(argument: Argument): string | undefined {
  const isTrivial = argument.kind === 'flag' && !argument.initial;
  return (!argument.secret && !isTrivial && valueText(argument, argument.initial)) || undefined;
}
