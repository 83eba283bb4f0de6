import { ignore, isPromise, quote } from '@argloom/base';
import { quotedLabel } from '../../model/schema/names';
import { standsForBareName } from '../../model/schema/spec-rules';
import { valueKey } from '../../model/schema/values';
import type { Argument } from '../../records/schema';

/**
 * Puts a text from a spec through an argument's type, while the schema is built. Whether a path exists is for each
 * parse to find, and the value of an asynchronous type is left a promise.
 */
export function parseFixed(argument: Argument, text: string): { value?: unknown; refusal?: string } {
  const { type } = argument;
  if (standsForBareName(argument, text)) return { value: text === 'true' };
  try {
    const value = (type.info.item ?? type.info).kind ? text : type.parse(text, {});
    if (isPromise(value)) ignore(value);
    return { value };
  } catch (error) {
    return { refusal: error instanceof Error ? error.message : String(error) };
  }
}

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
