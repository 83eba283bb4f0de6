import { andThen } from '@argloom/base';
import type { Converter, StandardIssue, StandardSchema } from '../../records/value-type';
import { SchemaError, UsageError } from '../errors/errors';
import { booleanType } from './boolean';
import { bigInteger, float } from './number';

export const stringType: Converter<string> = { info: { name: 'string' }, parse: (text) => text };

const isConverter = (type: unknown): type is Converter =>
  typeof (type as Partial<Converter> | undefined)?.parse === 'function' && !!(type as Converter).info?.name;

export const isStandardSchema = (type: unknown): type is StandardSchema => !!Object(type)['~standard'];

function describeIssue({ message, path = [] }: StandardIssue): string {
  const keys = Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
  return keys.length ? `${keys.join('.')}: ${message}` : message;
}

/** What a schema makes of a value. Its refusal names the path inside the value. */
export const checkAgainst = (schema: StandardSchema, value: unknown): unknown =>
  andThen(schema['~standard'].validate(value), (result) => {
    if (result.issues) throw new UsageError(result.issues.map(describeIssue).join('; '));
    return result.value;
  });

/** Whether it makes a schema from what is no text, as `z.string` and `z.enum` do. A parser may return one too, but only for some text. */
function makesSchema(maker: (text: never) => unknown): boolean {
  return [undefined, []].some((notText) => {
    try {
      return isStandardSchema(maker(notText as never));
    } catch {
      return false;
    }
  });
}

function fromFunction(parser: (text: string) => unknown): Converter {
  return {
    info: { name: 'custom' },
    parse(text) {
      const value = parser(text);
      if (isConverter(value)) throw new SchemaError([`the type ${value.info.name} must be called: add ()`]);
      if (isStandardSchema(value) && makesSchema(parser))
        throw new SchemaError(['the type is a function that makes a schema, so it must be called: add ()']);
      return value;
    },
  };
}

/** Effect's schemas are functions, but neither parsers nor Standard Schemas until they are converted. */
export const isEffectSchema = (type: unknown): boolean => !!Object(type).ast && !!Object(type).pipe;

/** The converter for a spec's `type`, or `undefined` if that is no type. */
export function toConverter(type: unknown): Converter | undefined {
  if (isConverter(type)) return type;
  if (type === String) return stringType;
  if (type === Number) return float() as Converter;
  if (type === BigInt) return bigInteger() as Converter;
  if (type === Boolean) return booleanType;
  // Before functions, because an ArkType schema is one.
  if (isStandardSchema(type)) return { info: { name: 'custom' }, parse: (text) => checkAgainst(type, text) };
  // Called as parsers, these would ignore the text or fail on every one.
  const isParser =
    typeof type === 'function' &&
    ![Date, URL, Array, Object, Map, Set].some((other) => other === type) &&
    !isEffectSchema(type) &&
    !/^class[\s{]/.test(Function.prototype.toString.call(type));
  return isParser ? fromFunction(type as (text: string) => unknown) : undefined;
}

/** The type that a default value shows, if it shows one. */
export function typeOfValue(value: unknown): unknown {
  const types: Record<string, unknown> = { string: String, number: Number, bigint: BigInt, boolean: Boolean };
  return types[typeof value];
}

export const formatValue = (type: Converter, value: unknown): string =>
  type.format ? type.format(value) : String(value);
