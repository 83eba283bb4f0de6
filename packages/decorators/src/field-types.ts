import type { ValueType } from '@argloom/core';
import type { Collected, Fix } from '@argloom/core/machinery';

/**
 * Asks for the field's type to be read from the field itself, as `Item` or an array of it. `Off` is the `false` of a negatable
 * option, and `Bare` the `true` of `implicitValue: true`.
 */
export interface FromField<Item, Multiple, Off = never, Bare = never> {
  readonly item: Item;
  readonly multiple: Multiple;
  readonly off: Off;
  readonly bare: Bare;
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

/** `F` without what an option's name alone gives. A field that holds only booleans is of that type. */
type Without<F, Named> = [F] extends [boolean] ? F : Exclude<F, Named>;

type IsUnion<F, Whole = F> = F extends unknown ? ([Whole] extends [F] ? false : true) : never;

/** Why a field of type `F` is too narrow for `Value`. `readonly` is at fault only where it leaves a literal type. */
type Narrower<Value, F, Item = Exclude<ItemOfField<NonNullable<F>>, boolean>> = [
  IsUnion<F>,
  F,
  RunTimeType<F> extends F ? false : true,
] extends [false, string | number | boolean | bigint, true]
  ? Fix<'remove readonly, or declare the field with the type', Value>
  : [true, RunTimeType<Item>] extends [IsUnion<Item>, ItemOfField<Value>]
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
type HoldsOwn<F, Own, Item, Multiple, Off, Bare, Result> = [RunTimeType<Own>] extends [never]
  ? Fix<'add a type to the spec, since none can be read from a field of the type', F>
  : IsNumericEnum<Own> extends true
    ? Narrower<Collected<number, Multiple>, F>
    : [RunTimeType<Own>] extends [Item | Bare]
      ? Holds<F, Collected<RunTimeType<Own> | Bare, Multiple> | Off, Result>
      : Fix<
          "change the spec's callbacks and implicitValue, or declare the field with the type",
          Collected<Item, Multiple>
        >;

/** `Result` if a field of type `F` can hold the argument's value, or else what to write. */
export type IfFits<Value, F, Result> = unknown extends F
  ? Result
  : [Value] extends [FromField<infer Item, infer Multiple, infer Off, infer Bare>]
    ? HoldsOwn<F, Without<ItemOfField<Without<NonNullable<F>, Off>>, Bare>, Item, Multiple, Off, Bare, Result>
    : Holds<F, Value, Result>;

/** `Result` if a field of type `F` can hold what `defaultFrom` gives. `undefined` leaves the initial value, and an array is copied. */
export type IfComputes<Computed, F, Result> = unknown extends Computed
  ? Result
  : [Awaited<Computed>] extends [F | Readonly<F> | undefined]
    ? Result
    : Fix<'have defaultFrom return the type', F>;
