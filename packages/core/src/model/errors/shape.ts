import { enumerate, suggest } from '@argloom/base';
import { SchemaError } from './errors';

/** What a run-time check calls the values of a type: `typeof` names, `array`, `null`, `false` or quoted literals. */
type KindsOf<V> = unknown extends V ? never : boolean extends V ? 'boolean' | KindOf<Exclude<V, boolean>> : KindOf<V>;

type KindOf<V> = V extends undefined
  ? never
  : V extends string
    ? string extends V
      ? 'string'
      : `'${V}'`
    : V extends boolean | null
      ? `${V}`
      : V extends number
        ? 'number'
        : V extends bigint
          ? 'bigint'
          : V extends readonly unknown[]
            ? 'array'
            : V extends (...parameters: never) => unknown
              ? 'function'
              : 'object';

/** A list of every member of a union, in any order. */
type Every<Kind, All = Kind> = [Kind] extends [never]
  ? readonly []
  : Kind extends unknown
    ? readonly [Kind, ...Every<Exclude<All, Kind>>]
    : never;

/**
 * The run-time check of `T`, an object that a programmer writes: what each field may hold, or nothing for any value.
 * The compiler refuses a table that lacks a field or a kind of value that `T` has, or has one that `T` lacks.
 */
export type Shape<T> = { readonly [Name in keyof Required<T>]: Every<KindsOf<T[Name]>> };

type Table = Readonly<Record<string, readonly string[]>>;

export const ANY = [] as const;
export const STRING = ['string'] as const;
export const BOOLEAN = ['boolean'] as const;
export const NUMBER = ['number'] as const;
export const FUNCTION = ['function'] as const;
export const ARRAY = ['array'] as const;
export const OBJECT = ['object'] as const;
export const STRINGS = ['string', 'array'] as const;
export const STRING_OR_FALSE = ['string', 'false'] as const;
export const VARIABLES = ['string', 'array', 'false'] as const;
export const WHEN = ["'set'", "'unset'", "'always'"] as const;

function fits(value: unknown, allowed: readonly string[]): boolean {
  const kind = Array.isArray(value) ? 'array' : value === null ? 'null' : typeof value;
  if (value === undefined || !allowed.length || allowed.includes(kind)) return true;
  return kind === 'string' ? allowed.includes(`'${value}'`) : value === false && allowed.includes('false');
}

function misfit(name: string, value: unknown, shape: Table): string | undefined {
  const allowed = Object.hasOwn(shape, name) && shape[name];
  if (allowed) return fits(value, allowed) ? undefined : `'${name}' must be ${enumerate(allowed, String, 'or')}`;
  const tip = suggest(name, Object.keys(shape));
  return `unknown field '${name}'${tip ? `; ${tip}` : ''}`;
}

/** What is wrong with the fields of `object`, or `undefined`. Types catch this, but not in plain JavaScript. */
export function misfits(object: unknown, shape: Table): string | undefined {
  if (typeof object !== 'object' || !object) return `expected an object, not ${typeof object}`;
  const problems: string[] = [];
  for (const name in object) {
    const problem = misfit(name, (object as Record<string, unknown>)[name], shape);
    if (problem) problems.push(problem);
  }
  return problems.join('; ') || undefined;
}

/** Throws `SchemaError` if what `caller` was given does not fit its shape. */
export function checkOptions<T>(caller: string, options: T, shape: NoInfer<Shape<T>>): void {
  const problem = misfits(options, shape as Table);
  if (problem) throw new SchemaError([`${caller}(): ${problem}`]);
}
