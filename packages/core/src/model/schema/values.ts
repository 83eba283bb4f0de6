import { maskIf } from '@argloom/base';
import type { Argument } from '../../records/schema';
import type { Converter } from '../../records/value-type';
import { formatValue } from '../types/convert';
import { labelOf } from './names';

/** Whether its values may be anything, and its refusals be worded by the program. */
export const hasCustomType = ({ type: { info } }: Argument): boolean => /custom|json/.test((info.item ?? info).name);

/** One value as text, or `undefined` if it has no useful one, such as a function or `[object Object]`. */
export function itemText(type: Converter, item: unknown): string | undefined {
  if (item === undefined || (item === null && type.info.name !== 'json') || typeof item === 'function')
    return undefined;
  // A negation or a value left out gives a boolean, whatever the type.
  if (typeof item === 'boolean') return String(item);
  return type.format || (item?.toString ?? {}.toString) !== {}.toString ? formatValue(type, item) : undefined;
}

/** The same for a field's whole value. */
export function valueText({ spec, type }: Argument, value: unknown): string | undefined {
  const texts = (spec.multiple && Array.isArray(value) ? value : [value]).map((item) => itemText(type, item));
  return texts.includes(undefined) ? undefined : texts.join(', ');
}

/** The default, where it is worth showing, no secret, and not about to be replaced by a computed one. */
export function defaultText(argument: Argument): string | undefined {
  const isTrivial = argument.kind === 'flag' && !argument.initial;
  return (
    (!argument.secret && !isTrivial && !argument.spec.defaultFrom && valueText(argument, argument.initial)) || undefined
  );
}

/** The form in which relations compare values, so that `1e3` is `1000` and two dates can be the same. */
export const valueKey = ({ type }: Argument, value: unknown): string =>
  itemText(type, value) ?? JSON.stringify(value) ?? '\0';

/** Such as `--format=json|xml`. A secret's values are masked. */
export const labelWithValues = (argument: Argument, values: readonly string[] | undefined): string =>
  labelOf(argument) + (values ? `=${maskIf(argument.secret, values.join('|'))}` : '');

/** Whether an argument's field holds one of some values, which `valueKey` has spelled. */
export const hasOneOf = (argument: Argument, values: readonly string[]): boolean =>
  values.includes(valueKey(argument, argument.target[argument.field]));
