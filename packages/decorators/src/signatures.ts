import type { CommandSpec, GroupOptions, Ref, Type } from '@argloom/core';
import type {
  Among,
  ByType,
  Collected,
  CommonSpec,
  Fix,
  FlagSpec,
  FlagValue,
  Negated,
  OptionSpec,
  Output,
  PositionalSpec,
  Seen,
  Timing,
  TypedSpec,
  Unset,
  Verdict,
  When,
} from '@argloom/core/machinery';
import type { FromField, IfComputes, IfFits } from './field-types';

type PlainFieldsOnly = 'remove accessor, get, set or #: only a plain public field can be an argument';

/**
 * Decorates a field that can hold `Value`, as a standard decorator or an experimental one. A mistake is put in the
 * return type, which the compiler prints on its first line. In a parameter it would come after a list of overloads.
 */
export interface FieldDecorator<Value, Computed = unknown> {
  (
    target: unknown,
    context: Exclude<ClassMemberDecoratorContext, { kind: 'field' }> | { private: true },
  ): Fix<PlainFieldsOnly>;
  (target: object, key: string, descriptor: PropertyDescriptor): Fix<PlainFieldsOnly>;
  <This, F>(
    target: undefined,
    context: ClassFieldDecoratorContext<This, F>,
  ): NoInfer<IfFits<Value, F, IfComputes<Computed, F, (this: This, value: F) => F>>>;
  <T extends object, K extends string>(
    target: T,
    key: K,
  ): IfFits<Value, K extends keyof T ? T[K] : unknown, IfComputes<Computed, K extends keyof T ? T[K] : unknown, void>>;
}

/** Decorates a method that takes `Value` and returns `Result`, in either dialect. */
export interface CallbackDecorator<Value, Result> {
  (method: (value: Value) => Result, context: Omit<ClassMethodDecoratorContext, 'access' | 'addInitializer'>): void;
  <M extends (value: Value) => Result>(target: object, key: string, descriptor: TypedPropertyDescriptor<M>): void;
}

/** Decorates a class, in either dialect. */
export type GroupDecorator = (target: { readonly prototype: unknown }, context?: ClassDecoratorContext) => void;

/**
 * Without its parentheses, a standard decorator is called with `undefined` or a class for its spec, and the compiler
 * prints what that returns. An overload would say it too, but would bury the errors in a spec.
 */
type Called<Given, Target, Decorator> = [Given] extends [Target]
  ? { 'add parentheses, as in @Flag() or @Group()'?: never } & Decorator
  : Decorator;

/** Has `Given` inferred from the spec, and lets it pass only if it is the `Target` of a decorator that was not called. */
type Uncalled<Given, Target, Spec = unknown> = Given extends Target ? Given & Spec : never;

type Class = abstract new (...parameters: never) => unknown;

type ClassCommandSpec = Omit<CommandSpec, 'run' | 'load'>;

type NoDefault = {
  /** A decorated field's initial value is its default. */
  default?: Fix<'remove default, and give the field an initial value'>;
};

/** Has `Computed` inferred, so that the decorator can hold it against the field. */
type Computing<Computed> = { defaultFrom?: (() => Computed) | undefined };

type SpecOfFlag<Count extends boolean | undefined, Computed> = FlagSpec<Count> & NoDefault & Computing<Computed>;

/** The signature of `@Flag`. */
export type FlagFactory = <Count extends boolean | undefined = false, Given = unknown, const Computed = unknown>(
  spec?: SpecOfFlag<Count, Computed> | Uncalled<Given, undefined>,
) => Called<Given, undefined, FieldDecorator<FlagValue<Count>, Computed>>;

/** The first type argument, where a program writes one, is either the spec's `type` or what one word gives. */
type WrittenType<Item> = unknown extends Item ? Type | undefined : [Item] extends [Type] ? Item : Type | undefined;

type Callbacks<Item, Multiple, Missing, V, A> = CommonSpec<
  Item,
  Seen<Collected<Item, Multiple>, Missing, V>,
  Seen<Collected<Item, Multiple>, Missing, A>
>;

type DecoratedSpec<IsOption, Item, Multiple, Missing, V, A, Negatable, Implicit> = Timing<V, A> &
  Callbacks<Item | NoInfer<Among<Implicit, true> | ([Item] extends [true] ? false : never)>, Multiple, Missing, V, A> &
  (IsOption extends true ? OptionSpec<Item, Multiple, Negatable, Implicit> : PositionalSpec<Multiple>) &
  NoDefault;

type SpecOfValue<
  IsOption,
  T,
  Item,
  Multiple extends boolean | undefined,
  V,
  A,
  Negatable,
  Implicit,
  Computed,
> = TypedSpec<T, Multiple> &
  DecoratedSpec<
    IsOption,
    ByType<T, NoInfer<Output<T>>, Item>,
    Multiple,
    NoInfer<Unset<T, Multiple, undefined> | Negated<Negatable>>,
    V,
    A,
    Negatable,
    Implicit
  > &
  Computing<Computed>;

type AcceptsAll = { implicitValue: unknown } & {
  [Name in 'onParse' | 'validate' | 'action']?: ((value: unknown, text: string) => unknown) | undefined;
};

/**
 * What the callbacks of a spec without `type` accept. `implicitValue: true` alone has `Item` inferred as `true`, which limits
 * nothing, unless a parameter has no annotation and so was taken for a boolean.
 */
type Accepted<Item, Given> = [Item, true] extends [true, Item]
  ? [Given] extends [AcceptsAll]
    ? unknown
    : Item | false
  : Item;

type DecoratedValue<T, Item, Multiple, Off, Bare> = ByType<
  T,
  Collected<Output<T> | Bare, Multiple> | Off,
  FromField<Item, Multiple, Off, Bare>
>;

/** The signature of `@Option` and `@Positional`. Without a `type` in the spec, the field's own is used. */
export type ValueFactory<IsOption> = <
  Item = unknown,
  Multiple extends boolean | undefined = false,
  V extends When = 'set',
  A extends When = 'set',
  T extends Type | undefined = WrittenType<Item>,
  Given = unknown,
  Negatable extends boolean | undefined = false,
  Implicit = undefined,
  const Computed = unknown,
>(
  spec?: SpecOfValue<IsOption, T, Item, Multiple, V, A, Negatable, Implicit, Computed> | Uncalled<Given, undefined>,
) => Called<
  Given,
  undefined,
  FieldDecorator<
    DecoratedValue<T, Accepted<Item, Given>, Multiple, Negated<Negatable>, Among<Implicit, true>>,
    Computed
  >
>;

/** A field's type while its argument is set: without a flag's third state, or the `false` of a negatable option. */
type WhileSet<T> = [T] extends [boolean | null | undefined]
  ? NonNullable<T>
  : Exclude<T, true extends T ? undefined : false | undefined>;

/** The signature of `@Validate` and `@Action`. */
export type CallbackFactory<Result> = <T = never, W extends When = 'set'>(
  ref: Ref<T>,
  options?: { when?: W | undefined },
) => CallbackDecorator<Seen<WhileSet<T>, T, W>, Result>;

/** The decorators of a registry, and `get`. */
export interface Decorators {
  /**
   * Declares a switch: a `boolean` field, or a `number` with `count`.
   *
   * An initial `null` gives it a third state. The decorator cannot see that, so where a callback also runs while the
   * flag is unset, annotate its parameter as `boolean | null`.
   */
  Flag: FlagFactory;
  /**
   * Declares a named value. The field's initial value is its default. In a spec without `type`, annotate the parameters
   * of callbacks, and the compiler checks them against the field.
   *
   * `negatable` and `implicitValue: true` need a field that is declared wide enough, such as
   * `config: string | false = 'a.json'`.
   */
  Option: ValueFactory<true>;
  /** Declares an operand. It is optional unless `required`. */
  Positional: ValueFactory<false>;
  /**
   * Makes a method a validator of any argument, in any module. It returns a message, or throws `UsageError`, to refuse.
   * It runs when the argument is set, unless `when` says otherwise.
   */
  Validate: CallbackFactory<Verdict>;
  /**
   * Makes a method an action of any argument, in any module. It runs when the argument is set, unless `when` says
   * otherwise.
   */
  Action: CallbackFactory<unknown>;
  /**
   * Gives a class's arguments a help section, a name prefix or a command. Instance fields need it.
   *
   * Another class decorator may return a subclass, above or below this one. With experimental decorators, a subclass
   * from below must have no name or methods of its own for static fields to follow it.
   */
  Group: <Given = unknown>(
    options?: GroupOptions | Uncalled<Given, Class, GroupOptions>,
  ) => Called<Given, Class, GroupDecorator>;
  /**
   * Makes a class a command and a group: its arguments belong to the command, and its `run` method, static or not, runs
   * it.
   *
   * Another class decorator may return a subclass, as with `@Group`. Experimental decorators cannot see what one above
   * them returns, so there the original class's `run` is called.
   */
  Command: <Given = unknown>(
    spec: ClassCommandSpec | Uncalled<Given, Class, ClassCommandSpec>,
  ) => Called<Given, Class, GroupDecorator>;
  /**
   * The one instance of a `@Group` or `@Command` class, whose fields `parse` fills. Its constructor is passed nothing.
   */
  get: <T extends object>(owner: new (...parameters: never[]) => T) => T;
  /** Writes the values into an instance that somebody else has made, after `parse`, and returns it. */
  fill: <T extends object>(instance: T) => T;
}
