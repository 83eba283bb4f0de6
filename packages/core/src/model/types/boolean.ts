import { sayOfValue as tell } from '@argloom/base';
import type { Converter, NoOptions, ValueType } from '../../records/value-type';
import { refuse } from '../errors/errors';

/** Whether a text turns a flag off. */
export const meansOff = (text: string): boolean => /^(false|no|off|0+)$/i.test(text);

const meansOn = (text: string): boolean => /^(true|yes|on|1)$/i.test(text);

export const booleanType: Converter<boolean> = {
  info: { name: 'boolean' },
  parse: (text) => meansOn(text) || (meansOff(text) ? false : refuse(tell('notBoolean'))),
};

/** Reads what a variable, a file or a subset gives to a counting flag. */
export const countType: Converter<number> = {
  info: { name: 'count' },
  parse(text) {
    if (/^\d{1,15}$/.test(text)) return Number(text);
    return meansOn(text) ? 1 : meansOff(text) ? 0 : refuse(tell('notCount'));
  },
};

/** `true`/`false`, `yes`/`no`, `on`/`off` or `1`/`0`, in any case. The same as `Boolean`. */
export function boolean(...none: NoOptions): ValueType<boolean>;
export function boolean(): ValueType<boolean> {
  return booleanType;
}
