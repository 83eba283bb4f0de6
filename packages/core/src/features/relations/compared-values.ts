import { quote } from '@argloom/base';
import { quotedLabel } from '../../model/schema/names';
import { valueKey } from '../../model/schema/values';
import type { Argument } from '../../records/schema';
import { parseFixed } from './fixed-texts';

/** The values that the texts of `ifValue` or `hasValue` give to an argument, as `valueKey` spells them. Throws why if there are none. */
export function comparedValues(
  argument: Argument,
  texts: string | readonly string[] | undefined,
): string[] | undefined {
  if (texts === undefined) return undefined;
  const refuse = (why: string) => new Error(`${quotedLabel(argument)} ${why}`);
  const all = [texts].flat();
  if (argument.spec.multiple || argument.type.collection) throw refuse('is a collection, so it has no one value');
  if (!all.length || all.some((text) => typeof text !== 'string'))
    throw refuse("is compared with texts, such as '443'");
  return all.map((text) => {
    const { value, refusal } = parseFixed(argument, text);
    if (refusal !== undefined) throw refuse(`refuses ${argument.secret ? 'a value' : `${quote(text)}: ${refusal}`}`);
    const key = valueKey(argument, value);
    // Promises, sets and functions would all look alike.
    if (Object(value) === value && (key === '{}' || key === '\0') && key !== text)
      throw refuse('has a type whose values cannot be compared: use a validator');
    return key;
  });
}
