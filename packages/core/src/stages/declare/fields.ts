import type { ExclusiveRule } from '@argloom/base';
import type { Fix } from '../../model/state/fields';
import type { Field } from '../../records/plugin';
import type { CommonSpec, Spec, When } from '../../records/spec';
import type { Output, Type } from '../../records/value-type';
import type {
  Among,
  ByType,
  Collected,
  ComputedBy,
  FlagSpec,
  FlagValue,
  Infers,
  ItemOf,
  Negated,
  OptionSpec,
  PositionalSpec,
  Seen,
  Timing,
  TypedSpec,
  Unset,
} from './inference';

/** What `define` returns: each field's value, filled by `parse`. */
export type Values<Fields> = {
  -readonly [Name in keyof Fields]: Fields[Name] extends Field<infer T> ? T : never;
};

type Callbacks<Item, Value, Missing, V, A> = CommonSpec<
  NoInfer<Item>,
  NoInfer<Seen<Value, Missing, V>>,
  NoInfer<Seen<Value, Missing, A>>
>;

type Allowed<Value> = Value extends readonly (infer Item)[] ? readonly Item[] : Value;

/** What `define` adds to a spec, and reads the field's type from. */
interface Presence<Default, Required, Rivals, Tag> {
  /**
   * The value while the argument is unset. Arrays and maps are copied for each parse, and other objects are shared.
   * Without a default, a collection is empty and anything else is `undefined`.
   */
  default?: Default;
  required?: Required | undefined;
  conflictsWith?: Rivals;
  exactlyOneOf?: Tag;
  atMostOneOf?: Tag;
}

/** Does not compile while `Presence` lacks a set rule that can excuse a required argument, and so leave its field `undefined`. */
export type ExcusingTags = Pick<Presence<never, never, never, never>, ExclusiveRule>;

/** An alias for the property's own type would be printed in place of the words. */
type DefaultFor<Value, Computed = Value> = {
  default?: Fix<'write a default of the type', Value> | Allowed<Value> | undefined;
  defaultFrom?:
    | (() =>
        | Fix<'have defaultFrom return the type', Computed>
        | Allowed<Computed>
        | undefined
        | PromiseLike<Allowed<Computed> | undefined>)
    | undefined;
};

/**
 * Refuses a default of another type, and a spec with nothing to read its type from. Here and below, `Off` is the `false` of a
 * negatable option and `Bare` the `true` of its name alone, or else `never`.
 */
type Consistent<T, Multiple, Default, Off, Bare> = ByType<
  T,
  DefaultFor<Collected<Output<T> | Bare, Multiple> | Off>,
  [ItemOf<T, Exclude<Default, Off>>] extends [never]
    ? { type: Type }
    : DefaultFor<Collected<ItemOf<T, Exclude<Default, Off>>, Multiple> | Off>
>;

type DefinedSpec<
  T,
  Multiple extends boolean | undefined,
  Default,
  Required,
  Rivals,
  Tag,
  V,
  A,
  Off = never,
  Bare = never,
> = TypedSpec<T, Multiple> &
  Timing<V, A> &
  Callbacks<
    ItemOf<T, Exclude<Default, Off>> | Bare,
    Collected<ItemOf<T, Exclude<Default, Off>> | Bare, Multiple>,
    Unset<T, Multiple, Default> | Off,
    V,
    A
  > &
  Presence<Default, Required, Rivals, Tag> &
  Infers<Default, { default: Default }> &
  Infers<Required, { required: Required }> &
  NoInfer<Consistent<T, Multiple, Default, Off, Bare>>;

// A message about a misspelt key prints the spec's type before its suggestion, so each spec has one short name.
type SpecOfFlag<Count extends boolean | undefined, Default, V, A> = FlagSpec<
  Count,
  Seen<never, Among<Default, null>, V>,
  Seen<never, Among<Default, null>, A>
> &
  Timing<V, A> & { default?: Default | undefined } & NoInfer<
    DefaultFor<Count extends true ? number : boolean | null, FlagValue<Count> | Among<Default, null>>
  >;

type SpecOfOption<
  T,
  Multiple extends boolean | undefined,
  Default,
  Required,
  Rivals,
  Tag,
  V,
  A,
  Given,
  Negatable,
  Implicit,
> = DefinedSpec<T, Multiple, Default, Required, Rivals, Tag, V, A, Negated<Negatable>, Among<Implicit, true>> &
  Infers<Given, Given> &
  OptionSpec<NoInfer<ItemOf<T, Default>>, Multiple, Negatable, Implicit>;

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
> = DefinedSpec<T, Multiple, Default, Required, Rivals, Tag, V, A> & Infers<Given, Given> & PositionalSpec<Multiple>;

/** `Value`, or `undefined` too where `Key` is optional in the spec, which `exactOptionalPropertyTypes` hides from `Infers`. */
type AsGiven<Given, Key extends string, Value> = Key extends keyof Given
  ? Given extends Record<Key, unknown>
    ? Value
    : Value | undefined
  : Value;

/** A required argument has a value after `validate`, unless its own spec names a conflict that excuses it. So has one that is sure to compute its default. */
type DefinedValue<T, Multiple, Default, Required, Rivals, Tag, Bare, Computed> =
  | Collected<ItemOf<T, Default> | Bare, Multiple>
  | ([Required, Rivals, Tag] extends [true, undefined, undefined]
      ? never
      : undefined extends Computed
        ? Unset<T, Multiple, Default>
        : never);

type GivenValue<T, Multiple, Default, Required, Rivals, Tag, Given, Bare = never> = DefinedValue<
  T,
  AsGiven<Given, 'multiple', Multiple>,
  AsGiven<Given, 'default', Default>,
  AsGiven<Given, 'required', Required>,
  Rivals,
  Tag,
  Bare,
  ComputedBy<Given>
>;

/**
 * A switch, for `define`: a `boolean` that starts as `false`, or with `count` a `number` that starts as 0.
 *
 * A default of `null` gives it a third state, for a line with neither `--name` nor `--no-name`. A callback that runs
 * when the flag is set still gets a `boolean`.
 */
export function flag<
  Count extends boolean | undefined = false,
  Default = undefined,
  V extends When = 'set',
  A extends When = 'set',
>(spec?: SpecOfFlag<Count, Default, V, A>): NoInfer<Field<FlagValue<Count> | Among<Default, null>>>;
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
  Negatable extends boolean | undefined = false,
  Implicit = undefined,
>(
  spec: SpecOfOption<T, Multiple, Default, Required, Rivals, Tag, V, A, Given, Negatable, Implicit>,
): NoInfer<
  Field<GivenValue<T, Multiple, Default, Required, Rivals, Tag, Given, Among<Implicit, true>> | Negated<Negatable>>
>;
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
