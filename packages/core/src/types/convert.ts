import { andThen } from '@argloom/base';
import { SchemaError } from '../errors/errors';
import type { Converter, StandardSchema } from '../records/value-type';
import { booleanType } from './boolean';
import { refuse } from './converter';
import { bigInteger, float } from './number';

export const stringType: Converter<string> = { info: { name: 'string' }, parse: (text) => text };

const isConverter = (type: unknown): type is Converter =>
  typeof (type as Partial<Converter> | undefined)?.parse === 'function' && !!(type as Converter).info?.name;

function fromStandardSchema(schema: StandardSchema): Converter {
  return {
    info: { name: 'custom' },
    parse: (text) =>
      andThen(schema['~standard'].validate(text), (result) =>
        result.issues ? refuse(result.issues.map((issue) => issue.message).join('; ')) : result.value,
      ),
  };
}

function fromFunction(parser: (text: string) => unknown): Converter {
  return {
    info: { name: 'custom' },
    parse(text) {
      const value = parser(text);
      if (isConverter(value)) throw new SchemaError([`the type ${value.info.name} must be called: add ()`]);
      return value;
    },
  };
}

function fromOther(type: unknown): Converter | undefined {
  if (type === Number) return float() as Converter;
  if (type === BigInt) return bigInteger() as Converter;
  if (type === Boolean) return booleanType;
  // Before functions, because an ArkType schema is one.
  if ((type as Partial<StandardSchema> | undefined)?.['~standard']) return fromStandardSchema(type as StandardSchema);
  // Called as parsers, these would ignore the text or fail on every one.
  const isParser = typeof type === 'function' && ![Date, URL, Array, Object, Map, Set].some((other) => other === type);
  return isParser ? fromFunction(type as (text: string) => unknown) : undefined;
}

/** The converter for a spec's `type`, or `undefined` if that is no type. */
export function toConverter(type: unknown): Converter | undefined {
  return type === String ? stringType : isConverter(type) ? type : fromOther(type);
}

/** The type that a default value shows, if it shows one. */
export function typeOfValue(value: unknown): unknown {
  const types: Record<string, unknown> = { string: String, number: Number, bigint: BigInt, boolean: Boolean };
  return types[typeof value];
}
