import type { Ref } from './ref';
import type { Adjustment, CommandSpec, GroupOptions, Kind, Spec, When } from './spec';

/**
 * Where something was declared: an error made in the public function that the program called.
 * Making one is cheap. Reading its stack is slow, so that waits until a message needs the file.
 */
export type Site = Error;

/** The object whose fields hold the values: a class, an instance, or what `define` returned. */
export type Target = Record<string, unknown>;

export interface FieldDeclaration {
  readonly kind: Kind;
  readonly spec: Spec;
  readonly target: Target;
  readonly field: string;
  /** The spec's default, or a decorated field's initial value. */
  readonly initial: unknown;
  /** The type that the compiler's metadata gives. */
  readonly annotation?: unknown;
  readonly site: Site;
}

/** A method that `@Validate` or `@Action` attaches to an argument. */
export interface CallbackDeclaration {
  readonly stage: 'validate' | 'action';
  readonly ref: Ref;
  readonly options: { readonly when?: When | undefined };
  readonly call: (value: unknown) => unknown;
  readonly field: string;
  /** The method's source text, the last resort in ordering callbacks. */
  readonly source: () => string;
  readonly site: Site;
}

/** A class, or one call of `define`. */
export interface Group {
  /** The class, or what `define` returned. */
  readonly owner: object;
  readonly className?: string;
  options: GroupOptions;
  readonly fields: FieldDeclaration[];
  readonly callbacks: CallbackDeclaration[];
  /** Declared by argloom or a plugin rather than the program. */
  readonly builtin?: boolean;
  site: Site;
}

export interface CommandDeclaration {
  readonly spec: CommandSpec;
  readonly site: Site;
  /** Set once `load` has finished. */
  loaded: { readonly run: (() => unknown) | undefined } | undefined;
  isSound: boolean;
}

export interface AdjustmentDeclaration {
  readonly ref: Ref;
  readonly changes: Adjustment;
  readonly site: Site;
}
