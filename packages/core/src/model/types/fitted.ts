import { sayOfValue as tell } from '@argloom/base';
// Types as one argument has them, where that argument or its program asks for more than the type itself knows.

import type { Argument } from '../../records/schema';
import type { Converter, TypeInfo } from '../../records/value-type';
import { refuse } from '../errors/errors';

/** A secret's choices are its possible values. Whatever describes the program takes it for any text, and a refusal names none. */
export function hideChoices(argument: Argument): void {
  const { type } = argument;
  if (!(type.info.item ?? type.info).choices) return;
  const anyText: TypeInfo = { name: 'string' };
  argument.type = {
    ...type,
    info: type.info.item ? { ...type.info, item: anyText } : anyText,
    parse(text, host, parts) {
      try {
        return type.parse(text, host, parts);
      } catch {
        return refuse(tell('notSecretChoice'));
      }
    },
  };
}

const LEADING_ZERO = /^([+-]?)0_?(?=\d)/;

/** Reads `0664` in base 8, as Go does. Of Go's lists and maps some do and some do not, so there it is refused. */
export function withOctal(type: Converter): Converter {
  const { name, radix } = type.info.item ?? type.info;
  if (radix || (name !== 'integer' && name !== 'bigInteger')) return type;
  if (!type.collection) return { ...type, parse: (text, host) => type.parse(text.replace(LEADING_ZERO, '$10o'), host) };
  const { separator } = type.info;
  return {
    ...type,
    parse(text, host, parts) {
      const items = separator ? (parts ?? text.split(separator)) : [parts?.[1] ?? text.slice(text.indexOf('=') + 1)];
      if (items.some((item) => LEADING_ZERO.test(item))) refuse(tell('leadingZero'), tell('leadingZeroTip'));
      return type.parse(text, host, parts);
    },
  };
}
