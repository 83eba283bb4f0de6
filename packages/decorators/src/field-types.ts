import type { ValueType } from '@argloom/core';
import type { Collected, Fix } from '@argloom/core/machinery';

/** Asks for the field's type to be read from the field itself, as `Item` or an array of it. */
export interface FromField<Item, Multiple> {
  readonly item: Item;
  readonly multiple: Multiple;
}

/** The type that an annotation or an initial value gives at run time, where a union of literals is just `string`. */
type RunTimeType<F> = [F] extends [string]
  ? string
  : [F] extends [number]
    ? number
    : [F] extends [boolean]
      ? boolean
      : [F] extends [bigint]
        ? bigint
        : [F] extends [Date] | [URL]
          ? F
          : never;

type ItemOfField<F> = F extends readonly (infer Item)[] ? Item : F;

type IsUnion<F, Whole = F> = F extends unknown ? ([Whole] extends [F] ? false : true) : never;

/** Why a field of type `F` is too narrow for `Value`. `readonly` is at fault only where it leaves a literal type. */
type Narrower<Value, F, Item = ItemOfField<NonNullable<F>>> = [IsUnion<F>, F] extends [
  false,
  string | number | boolean | bigint,
]
  ? Fix<'remove readonly, or declare the field with the type', Value>
  : [IsUnion<Item>, RunTimeType<Item>] extends [true, ItemOfField<Value>]
    ? Fix<'add type: choice([...]) for a union or an enum, or declare the field with the type', Value>
    : Fix<'declare the field with the type', Value>;

type Holds<F, Value, Result> = [Value] extends [F]
  ? Result
  : [Value] extends [ValueType<unknown>]
    ? Fix<'call the type with its parentheses, as in url()'>
    : [NonNullable<F>] extends [Readonly<Value>]
      ? Narrower<Value, F>
      : [Value[]] extends [F]
        ? Fix<'add multiple: true, or declare the field with the type', Value>
        : Fix<'declare the field with the type', Value>;

/** A numeric enum accepts any `number`, so only its spelling tells it from one. */
type IsNumericEnum<F> = [F] extends [number] ? (`${number}` extends `${F}` ? false : true) : false;

/** Where the spec has no `type`, each word is read as the field's `Own` item. */
type HoldsOwn<F, Own, Item, Multiple, Result> = [RunTimeType<Own>] extends [never]
  ? Fix<'add a type to the spec, since none can be read from a field of the type', F>
  : IsNumericEnum<Own> extends true
    ? Narrower<Collected<number, Multiple>, F>
    : [RunTimeType<Own>] extends [Item]
      ? Holds<F, Collected<RunTimeType<Own>, Multiple>, Result>
      : Fix<
          "change the spec's callbacks and implicitValue, or declare the field with the type",
          Collected<Item, Multiple>
        >;

/** `Result` if a field of type `F` can hold the argument's value, or else what to write. */
export type IfFits<Value, F, Result> = unknown extends F
  ? Result
  : [Value] extends [FromField<infer Item, infer Multiple>]
    ? HoldsOwn<F, ItemOfField<NonNullable<F>>, Item, Multiple, Result>
    : Holds<F, Value, Result>;
