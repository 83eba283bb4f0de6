// How a spec decides its field's type, for `define` and the decorators alike.

import type { Fix } from '../../model/state/fields';
import type { CommonSpec, NamedValueSpec, PlaceSpec, SwitchSpec, ValueSpec } from '../../records/spec';
import type { CollectionType, Output, Type } from '../../records/value-type';

/**
 * Demands nothing of a spec, but has `T` inferred from `Shape` too. Inference from an optional property drops
 * `undefined`, so a property that decides the field's type is named here again, as a required one.
 */
export type Infers<T, Shape> = [T] extends [unknown] ? unknown : Shape;

type Widen<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : T extends boolean
        ? boolean
        : never;

/** `Typed` if the spec has a `type`, or else `Untyped`. Unlike `undefined extends T`, it needs no `strictNullChecks`. */
export type ByType<T, Typed, Untyped> = [T] extends [undefined]
  ? Untyped
  : Type | undefined extends T
    ? Untyped
    : Typed;

/** What one word gives: the type's output, or else a value like the default. */
export type ItemOf<T, Default> = ByType<T, Output<T>, Widen<Default extends readonly (infer Item)[] ? Item : Default>>;

/** The field's value once the argument is set. */
export type Collected<Item, Multiple> = Multiple extends true ? Item[] : Item;

/** `undefined`, unless the field starts out with a value. */
export type Unset<T, Multiple, Default> = Multiple extends true
  ? never
  : T extends CollectionType<unknown>
    ? never
    : Default & undefined;

/** What a callback can find in the field, given when it runs. */
export type Seen<Value, Missing, W> = W extends 'set' ? Value : Value | Missing;

/** What a spec's `defaultFrom` gives, once awaited; `undefined` if it has none for certain. */
export type ComputedBy<Given> = Given extends { defaultFrom: () => infer Result } ? Awaited<Result> : undefined;

/** The spec fields that say when the callbacks run, which decides whether their parameter can be `undefined`. */
export interface Timing<V, A> {
  validateWhen?: V | undefined;
  actionWhen?: A | undefined;
}

/** The spec of a flag. `Checked` and `Acted` are what else its validator and its action can find. */
export type FlagSpec<Count extends boolean | undefined = boolean, Checked = never, Acted = never> = SwitchSpec<Count> &
  Infers<Count, { count: Count }> &
  NoInfer<CommonSpec<FlagValue<Count>, FlagValue<Count> | Checked, FlagValue<Count> | Acted>>;

export type FlagValue<Count> = Count extends true ? number : boolean;

/** The part of an option's or a positional's spec that says what a word gives, and how many words there are. */
export type TypedSpec<T, Multiple extends boolean | undefined> = ValueSpec<
  T | Fix<'write a type such as String, or call one with its parentheses, as in integer()'>,
  Multiple
> &
  Infers<Multiple, { multiple: Multiple }>;

/** The part of a spec field's type that is `Value`. An `any` says nothing, so it widens no field. */
export type Among<Given, Value> = unknown extends Given ? never : Given extends Value ? Given : never;

/** The `false` that `--no-name` gives, where an option may be negatable. */
export type Negated<Negatable> = Negatable extends true ? false : never;

type NeedsMultiple<Multiple> = true extends Multiple ? unknown : Fix<'add multiple: true'>;

/** What only an option adds. `Negatable` and `Implicit` are inferred from it, as they widen the field's type. */
export type OptionSpec<Item, Multiple, Negatable, Implicit> = NamedValueSpec<Item | true> & {
  negatable?: Negatable | undefined;
  implicitValue?: Implicit | undefined;
  variadic?: NoInfer<[Item] extends [readonly unknown[]] ? unknown : NeedsMultiple<Multiple>> | false | undefined;
};

/** What only a positional adds. */
export type PositionalSpec<Multiple> = PlaceSpec & { takes?: NoInfer<NeedsMultiple<Multiple>> | undefined };
