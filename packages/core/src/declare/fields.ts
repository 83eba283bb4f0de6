import type { Field } from '../records/plugin';
import type { CommonSpec, NamedValueSpec, PlaceSpec, Spec, SwitchSpec, ValueSpec, When } from '../records/spec';
import type { CollectionType, Output, Type } from '../records/value-type';

/** What `define` returns: each field's value, filled by `parse`. */
export type Values<Fields> = {
  -readonly [Name in keyof Fields]: Fields[Name] extends Field<infer T> ? T : never;
};

type Widen<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends bigint
      ? bigint
      : T extends boolean
        ? boolean
        : never;

/** What one word gives: the type's output, or else a value like the default. Without a `type`, `T` includes `undefined`. */
export type ItemOf<T, Default> = undefined extends T
  ? Widen<Default extends readonly (infer Item)[] ? Item : Default>
  : Output<T>;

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
export type FlagSpec<Count extends boolean = boolean> = SwitchSpec<Count> &
  NoInfer<CommonSpec<FlagValue<Count>, FlagValue<Count>, FlagValue<Count>>>;

export type FlagValue<Count> = Count extends true ? number : boolean;

/** The spec of an option or a positional, with the types of its callbacks worked out. */
export type TypedSpec<T, Multiple extends boolean, Default, V, A> = ValueSpec<T, Multiple> &
  Timing<V, A> &
  Callbacks<ItemOf<T, Default>, Collected<ItemOf<T, Default>, Multiple>, Unset<T, Multiple, Default>, V, A>;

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

/** Refuses a default of another type, and a spec with nothing to read its type from. */
type Consistent<T, Multiple, Default> = undefined extends T
  ? [ItemOf<T, Default>] extends [never]
    ? { type: Type }
    : { default?: Allowed<Collected<ItemOf<T, Default>, Multiple>> | undefined }
  : { default?: Allowed<Collected<Output<T>, Multiple>> | undefined };

type DefinedSpec<T, Multiple extends boolean, Default, Required, Rivals, Tag, V, A> = TypedSpec<
  T,
  Multiple,
  Default,
  V,
  A
> &
  Presence<Default, Required, Rivals, Tag> &
  NoInfer<Consistent<T, Multiple, Default>>;

/** A required argument has a value after `validate`, unless its own spec names a conflict that excuses it. */
type DefinedValue<T, Multiple, Default, Required, Rivals, Tag> =
  | Collected<ItemOf<T, Default>, Multiple>
  | ([Required, Rivals, Tag] extends [true, undefined, undefined] ? never : Unset<T, Multiple, Default>);

/** A switch, for `define`: a `boolean`, or a `number` with `count`. */
export function flag<Count extends boolean = false>(
  spec?: FlagSpec<Count> & { default?: NoInfer<FlagValue<Count>> | undefined },
): Field<FlagValue<NoInfer<Count>>>;
export function flag(spec: object = {}): Field {
  return { kind: 'flag', spec };
}

/** A named value, for `define`. Its type comes from `type`, or else from `default`. */
export function option<
  T extends Type | undefined = Type | undefined,
  Multiple extends boolean = false,
  const Default = undefined,
  Required extends Spec['required'] = false,
  Rivals extends Spec['conflictsWith'] = undefined,
  Tag extends Spec['exactlyOneOf'] = undefined,
  V extends When = 'set',
  A extends When = 'set',
>(
  spec: DefinedSpec<T, Multiple, Default, Required, Rivals, Tag, V, A> & NoInfer<NamedValueSpec<ItemOf<T, Default>>>,
): NoInfer<Field<DefinedValue<T, Multiple, Default, Required, Rivals, Tag>>>;
export function option(spec: object = {}): Field {
  return { kind: 'option', spec };
}

/** An operand, for `define`. It is optional unless `required`. */
export function positional<
  T extends Type | undefined = Type | undefined,
  Multiple extends boolean = false,
  const Default = undefined,
  Required extends Spec['required'] = false,
  Rivals extends Spec['conflictsWith'] = undefined,
  Tag extends Spec['exactlyOneOf'] = undefined,
  V extends When = 'set',
  A extends When = 'set',
>(
  spec: DefinedSpec<T, Multiple, Default, Required, Rivals, Tag, V, A> & PlaceSpec,
): NoInfer<Field<DefinedValue<T, Multiple, Default, Required, Rivals, Tag>>>;
export function positional(spec: object = {}): Field {
  return { kind: 'positional', spec };
}
