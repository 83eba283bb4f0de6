import type { CommandSpec, GroupOptions, Ref, Type } from '@argloom/core';
import type {
  Collected,
  CommonSpec,
  FlagSpec,
  FlagValue,
  NamedValueSpec,
  Output,
  PlaceSpec,
  Seen,
  Timing,
  TypedSpec,
  ValueSpec,
  Verdict,
  When,
} from '@argloom/core/machinery';

/** Asks for the field's type to be read from the field itself, as `Item` or an array of it. */
export interface FromField<Item, Multiple> {
  readonly item: Item;
  readonly multiple: Multiple;
}

/** The type that an annotation or an initial value gives at run time, where a union of literals is just `string`. */
type RunTimeType<F> = [F] extends [string]
  ? string
  : [F] extends [number]
    ? `${number}` extends `${F}`
      ? number
      : never
    : [F] extends [boolean]
      ? boolean
      : [F] extends [bigint]
        ? bigint
        : [F] extends [Date] | [URL]
          ? F
          : never;

type ItemOfField<F, Multiple> = Multiple extends true ? (F extends readonly (infer Item)[] ? Item : never) : F;

type Holds<F, Value> = [Value] extends [F] ? unknown : { 'the field must accept': Value };

type HoldsOwn<F, Own, Item, Multiple> = [Own] extends [never]
  ? { "the spec needs a 'type' or 'multiple' to fill": F }
  : [Own] extends [Item]
    ? Holds<F, Collected<Own, Multiple>>
    : { 'the spec expects a field of': Item };

/** `unknown` if a field of type `F` can hold the argument's value, or else a type that names what it should hold. */
type Fits<Value, F> = unknown extends F
  ? unknown
  : [Value] extends [FromField<infer Item, infer Multiple>]
    ? HoldsOwn<F, RunTimeType<ItemOfField<NonNullable<F>, Multiple>>, Item, Multiple>
    : Holds<F, Value>;

/** Decorates a field that can hold `Value`, as a standard decorator or an experimental one. */
export interface FieldDecorator<Value> {
  <This, F>(
    target: undefined,
    context: ClassFieldDecoratorContext<This, F> & NoInfer<Fits<Value, F>>,
  ): (this: This, value: F) => F;
  <T extends object, K extends string>(
    target: T,
    key: K & NoInfer<Fits<Value, K extends keyof T ? T[K] : unknown>>,
  ): void;
}

/** Decorates a method that takes `Value` and returns `Result`, in either dialect. */
export interface CallbackDecorator<Value, Result> {
  (method: (value: Value) => Result, context: Omit<ClassMethodDecoratorContext, 'access' | 'addInitializer'>): void;
  <M extends (value: Value) => Result>(target: object, key: string, descriptor: TypedPropertyDescriptor<M>): void;
}

/** Decorates a class, in either dialect. */
export type GroupDecorator = (target: { readonly prototype: unknown }, context?: ClassDecoratorContext) => void;

type Untyped<Item, Multiple extends boolean, V, A> = ValueSpec<undefined, Multiple> &
  Timing<V, A> &
  CommonSpec<Item, Seen<Collected<Item, Multiple>, undefined, V>, Seen<Collected<Item, Multiple>, undefined, A>>;

/** The signature of `@Flag`. */
export type FlagFactory = <Count extends boolean = false>(spec?: FlagSpec<Count>) => FieldDecorator<FlagValue<Count>>;

/** The signatures of `@Option` and `@Positional`: with a `type`, or with the field's own. */
export interface ValueFactory<IsOption> {
  <T extends Type, Multiple extends boolean = false, V extends When = 'set', A extends When = 'set'>(
    spec: { type: T } & TypedSpec<T, Multiple, undefined, V, A> &
      NoInfer<IsOption extends true ? NamedValueSpec<Output<T>> : PlaceSpec>,
  ): FieldDecorator<Collected<Output<T>, Multiple>>;
  <Item = unknown, Multiple extends boolean = false, V extends When = 'set', A extends When = 'set'>(
    spec?: Untyped<Item, Multiple, V, A> & (IsOption extends true ? NamedValueSpec<Item> : PlaceSpec),
  ): FieldDecorator<FromField<Item, Multiple>>;
}

/** The signature of `@Validate` and `@Action`. */
export type CallbackFactory<Result> = <T = never, W extends When = 'set'>(
  ref: Ref<T>,
  options?: { when?: W | undefined },
) => CallbackDecorator<Seen<Exclude<T, undefined>, T, W>, Result>;

/** The decorators of a registry, and `get`. */
export interface Decorators {
  /** Declares a switch: a `boolean` field, or a `number` with `count`. */
  Flag: FlagFactory;
  /** Declares a named value. The field's initial value is its default. */
  Option: ValueFactory<true>;
  /** Declares an operand. It is optional unless `required`. */
  Positional: ValueFactory<false>;
  /** Makes a method a validator of any argument. It returns a message, or throws `UsageError`, to refuse. */
  Validate: CallbackFactory<Verdict>;
  /** Makes a method an action of any argument. */
  Action: CallbackFactory<unknown>;
  /** Gives a class's arguments a help section, a name prefix or a command. Instance fields need it. */
  Group: (options?: GroupOptions) => GroupDecorator;
  /** Makes a class a command: its arguments belong to the command, and its `run` method runs it. */
  Command: (spec: Omit<CommandSpec, 'run' | 'load'>) => GroupDecorator;
  /** The one instance of a `@Group` or `@Command` class, whose fields `parse` fills. */
  get: <T extends object>(owner: new () => T) => T;
}
