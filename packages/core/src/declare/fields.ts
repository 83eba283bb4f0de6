import type { Field } from '../records/plugin';
import type { CommonSpec, NamedValueSpec, PlaceSpec, Spec, SwitchSpec, ValueSpec, When } from '../records/spec';
import type { CollectionType, Output, Type } from '../records/value-type';

/** What `define` returns: each field's value, filled by `parse`. */
export type Values<Fields> = {
  -readonly [Name in keyof Fields]: Fields[Name] extends Field<infer T> ? T : never;
};

/** No value has this type. The compiler prints it: what to write, and the type that the words lead to. */
export type Fix<Words extends string, Wanted = unknown> = { readonly '~fix': [Words, Wanted, never] };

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

/** The spec fields that say when the callbacks run, which decides whether their parameter can be `undefined`. */
export interface Timing<V, A> {
  validateWhen?: V | undefined;
  actionWhen?: A | undefined;
}

type Callbacks<Item, Value, Missing, V, A> = CommonSpec<
  NoInfer<Item>,
  NoInfer<Seen<Value, Missing, V>>,
  NoInfer<Seen<Value, Missing, A>>
>;

/** The spec of a flag. */
export type FlagSpec<Count extends boolean | undefined = boolean> = SwitchSpec<Count> &
  Infers<Count, { count: Count }> &
  NoInfer<CommonSpec<FlagValue<Count>, FlagValue<Count>, FlagValue<Count>>>;

export type FlagValue<Count> = Count extends true ? number : boolean;

/** The part of an option's or a positional's spec that says what a word gives, and how many words there are. */
export type Reading<T, Multiple extends boolean | undefined> = ValueSpec<
  T | Fix<'write a type such as String, or call one with its parentheses, as in integer()'>,
  Multiple
> &
  Infers<Multiple, { multiple: Multiple }>;

type Allowed<Value> = Value extends readonly (infer Item)[] ? readonly Item[] : Value;

/** What `define` adds to a spec, and reads the field's type from. */
interface Presence<Default, Required, Rivals, Tag> {
  /** The value while the argument is unset. */
  default?: Default;
  required?: Required | undefined;
  conflictsWith?: Rivals;
  exactlyOneOf?: Tag;
  atMostOneOf?: Tag;
}

/** An alias for the property's own type would be printed in place of the words. */
type DefaultFor<Value> = { default?: Fix<'write a default of the type', Value> | Allowed<Value> | undefined };

/** Refuses a default of another type, and a spec with nothing to read its type from. */
type Consistent<T, Multiple, Default> = ByType<
  T,
  DefaultFor<Collected<Output<T>, Multiple>>,
  [ItemOf<T, Default>] extends [never] ? { type: Type } : DefaultFor<Collected<ItemOf<T, Default>, Multiple>>
>;

type DefinedSpec<T, Multiple extends boolean | undefined, Default, Required, Rivals, Tag, V, A> = Reading<T, Multiple> &
  Timing<V, A> &
  Callbacks<ItemOf<T, Default>, Collected<ItemOf<T, Default>, Multiple>, Unset<T, Multiple, Default>, V, A> &
  Presence<Default, Required, Rivals, Tag> &
  Infers<Default, { default: Default }> &
  Infers<Required, { required: Required }> &
  NoInfer<Consistent<T, Multiple, Default>>;

// A message about a misspelt key prints the spec's type before its suggestion, so each spec has one short name.
type SpecOfFlag<Count extends boolean | undefined> = FlagSpec<Count> & NoInfer<DefaultFor<FlagValue<Count>>>;

type SpecOfOption<T, Multiple extends boolean | undefined, Default, Required, Rivals, Tag, V, A, Given> = DefinedSpec<
  T,
  Multiple,
  Default,
  Required,
  Rivals,
  Tag,
  V,
  A
> &
  Infers<Given, Given> &
  NoInfer<NamedValueSpec<ItemOf<T, Default>>>;

type SpecOfPositional<
  T,
  Multiple extends boolean | undefined,
  Default,
  Required,
  Rivals,
  Tag,
  V,
  A,
  Given,
> = DefinedSpec<T, Multiple, Default, Required, Rivals, Tag, V, A> & Infers<Given, Given> & PlaceSpec;

/** `Value`, or `undefined` too where `Key` is optional in the spec, which `exactOptionalPropertyTypes` hides from `Infers`. */
type AsGiven<Given, Key extends string, Value> = Key extends keyof Given
  ? Given extends Record<Key, unknown>
    ? Value
    : Value | undefined
  : Value;

/** A required argument has a value after `validate`, unless its own spec names a conflict that excuses it. */
type DefinedValue<T, Multiple, Default, Required, Rivals, Tag> =
  | Collected<ItemOf<T, Default>, Multiple>
  | ([Required, Rivals, Tag] extends [true, undefined, undefined] ? never : Unset<T, Multiple, Default>);

type GivenValue<T, Multiple, Default, Required, Rivals, Tag, Given> = DefinedValue<
  T,
  AsGiven<Given, 'multiple', Multiple>,
  AsGiven<Given, 'default', Default>,
  AsGiven<Given, 'required', Required>,
  Rivals,
  Tag
>;

/** A switch, for `define`: a `boolean`, or a `number` with `count`. */
export function flag<Count extends boolean | undefined = false>(
  spec?: SpecOfFlag<Count>,
): Field<FlagValue<NoInfer<Count>>>;
export function flag(spec: object = {}): Field {
  return { kind: 'flag', spec };
}

/** A named value, for `define`. Its type comes from `type`, or else from `default`. */
export function option<
  T extends Type | undefined = Type | undefined,
  Multiple extends boolean | undefined = false,
  const Default = undefined,
  Required extends Spec['required'] = false,
  Rivals extends Spec['conflictsWith'] = undefined,
  Tag extends Spec['exactlyOneOf'] = undefined,
  V extends When = 'set',
  A extends When = 'set',
  Given = unknown,
>(
  spec: SpecOfOption<T, Multiple, Default, Required, Rivals, Tag, V, A, Given>,
): NoInfer<Field<GivenValue<T, Multiple, Default, Required, Rivals, Tag, Given>>>;
export function option(spec: object = {}): Field {
  return { kind: 'option', spec };
}

/** An operand, for `define`. It is optional unless `required`. */
export function positional<
  T extends Type | undefined = Type | undefined,
  Multiple extends boolean | undefined = false,
  const Default = undefined,
  Required extends Spec['required'] = false,
  Rivals extends Spec['conflictsWith'] = undefined,
  Tag extends Spec['exactlyOneOf'] = undefined,
  V extends When = 'set',
  A extends When = 'set',
  Given = unknown,
>(
  spec: SpecOfPositional<T, Multiple, Default, Required, Rivals, Tag, V, A, Given>,
): NoInfer<Field<GivenValue<T, Multiple, Default, Required, Rivals, Tag, Given>>>;
export function positional(spec: object = {}): Field {
  return { kind: 'positional', spec };
}
