import type { Host } from './host';

/** What a type accepts, as plain data for help, completion and tools. */
export interface TypeInfo {
  /** Which built-in type it is, or `'custom'` for a function or a Standard Schema. */
  readonly name:
    | 'string'
    | 'float'
    | 'integer'
    | 'bigInteger'
    | 'boolean'
    | 'count'
    | 'choice'
    | 'list'
    | 'pairs'
    | 'path'
    | 'url'
    | 'date'
    | 'duration'
    | 'bytes'
    | 'json'
    | 'custom';
  /** Decimal text for `bigInteger`, a number otherwise. */
  readonly min?: number | string | undefined;
  /** The greatest value allowed, written as `min` is. */
  readonly max?: number | string | undefined;
  /** The `radix` of an `integer`. */
  readonly radix?: number | undefined;
  /** The texts that a `choice` accepts. */
  readonly choices?: readonly string[] | undefined;
  /** The help text of each of the `choices`, if any has one. It is empty for those without. */
  readonly descriptions?: readonly string[] | undefined;
  /** What each of the `choices` gives, unless they all give their own text. */
  readonly values?: readonly (string | number)[] | undefined;
  /** What must already exist at a `path`. */
  readonly kind?: 'file' | 'directory' | undefined;
  /** Whether a `path` lets `-` through. */
  readonly dash?: boolean | undefined;
  /** Whether a `path` expands a leading `~`. */
  readonly home?: boolean | undefined;
  /** What stands between the values of a `list`. */
  readonly separator?: string | undefined;
  /** What a `date` without an offset is read in, if the type says. */
  readonly zone?: 'utc' | 'local' | undefined;
  /** Whether a `json` has a schema, which may refuse a value or change it. */
  readonly isChecked?: true | undefined;
  /** The type of a list's items, or of the values of pairs. */
  readonly item?: TypeInfo | undefined;
}

/** A built-in type, such as `integer()` returns. For a type of your own, pass a function. */
export interface ValueType<T> {
  /** What the type accepts. */
  readonly info: TypeInfo;
  /** Never present: it carries `T` for the compiler. */
  readonly output?: () => T;
}

/** A type whose repeats add up, and whose field starts out empty rather than `undefined`. */
export interface CollectionType<T> extends ValueType<T> {
  /** Marks the type as a collection. Only argloom should look inside. */
  readonly collection: object;
}

/** The working side of a value type. */
export interface Converter<T = unknown> extends ValueType<T> {
  /** Reads a text, or throws why it cannot. `parts` is the same value already split, as a config file has it. */
  parse(text: string, host: Host, parts?: readonly string[]): T | PromiseLike<T>;
  /** Takes a value that has no text, in place of `parse`. */
  take?(data: unknown): T | PromiseLike<T>;
  /** The text that reads back as `value`, where `String(value)` does not. */
  format?(value: T): string;
  /** Present on collections, whose repeats add up. */
  readonly collection?: {
    /** The type of a list's items, or of the values of pairs. */
    readonly item: Converter;
    empty(): T;
    add(total: T, part: T): void;
  };
}

/** One reason why a Standard Schema refuses a value. */
export interface StandardIssue {
  /** The reason, in the schema's words. */
  readonly message: string;
  /** The keys that lead to the refused part of the value. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a Standard Schema answers: the value, or why it refuses it. */
type StandardResult<T> =
  { readonly value: T; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/** The part of the Standard Schema interface (Zod, Valibot, ArkType) that argloom uses. */
export interface StandardSchema<T = unknown> {
  /** Holds the function that checks a value, and the type of its result. */
  readonly '~standard': {
    readonly validate: (value: unknown) => StandardResult<T> | Promise<StandardResult<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

/** Whatever a spec's `type` may be. */
export type Type<T = unknown> = ValueType<T> | StandardSchema<T> | ((text: string) => T | PromiseLike<T>);

/** The value that a type makes of one word. */
export type Output<S> = S extends StandardSchema
  ? NonNullable<S['~standard']['types']>['output']
  : S extends ValueType<infer T>
    ? T
    : S extends (text: string) => infer T
      ? Awaited<T>
      : never;

/** The parameters of a type that has no options. With none at all, an uncalled `url` would pass for a parser of texts. */
export type NoOptions = [none?: never];
