import { ignore, isPromise } from '@argloom/base';
import { standsForBareName } from '../../model/schema/spec-rules';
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
