import type { Argument } from '../records/schema';
import type { Converter } from '../records/value-type';
import { formatValue } from '../types/converter';

/** One value as text, or `undefined` if it has no useful one, such as a function or `[object Object]`. */
export function itemText(type: Converter, item: unknown): string | undefined {
  if (item === undefined || item === null || typeof item === 'function') return undefined;
  return type.format || (item.toString ?? {}.toString) !== {}.toString ? formatValue(type, item) : undefined;
}

/** The same for a field's whole value. */
export function valueText({ spec, type }: Argument, value: unknown): string | undefined {
  const texts = (spec.multiple && Array.isArray(value) ? value : [value]).map((item) => itemText(type, item));
  return texts.includes(undefined) ? undefined : texts.join(', ');
}

/** The default, where it is worth showing and no secret. */
export function defaultText(argument: Argument): string | undefined {
  const isTrivial = argument.kind === 'flag' && !argument.initial;
  return (!argument.secret && !isTrivial && valueText(argument, argument.initial)) || undefined;
}
