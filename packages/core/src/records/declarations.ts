import type { Ref } from './ref';
import type { Adjustment, CommandSpec, GroupAdjustment, GroupOptions, GroupRef, Kind, Spec, When } from './spec';

/**
 * Where something was declared: an error made in the public function that the program called.
 * Making one is cheap. Reading its stack is slow, so that waits until a message needs the file.
 */
export interface Site extends Error {
  turn?: Turn;
}

/** A stretch of synchronous code in which something was declared. */
export interface Turn {
  /** Made as the copy of argloom that took the declaration was loaded. */
  readonly loading: Error;
}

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
  readonly builtin: boolean;
  /** How many parses had ended when it was declared, which tells a module that was reloaded from a duplicate. */
  readonly parses: number;
  /** The group as it was declared, where this is that group with other options or under one of its commands. */
  readonly original?: Group;
  /** What `adjustGroup` has said of all its arguments. */
  readonly hidden?: boolean | undefined;
  readonly excluded?: boolean | undefined;
  site: Site;
}

export interface CommandDeclaration {
  /** As a group's. */
  readonly parses: number;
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

export interface GroupAdjustmentDeclaration {
  readonly which: GroupRef;
  readonly changes: GroupAdjustment;
  readonly site: Site;
}

/** One item that an option's `load` has been called with, and has not failed on. */
export interface LoadedModule {
  readonly declaration: FieldDeclaration;
  readonly name: string;
  /** The folder of the config file that gave it, or else the working directory. For help, a default has a mark instead. */
  readonly folder: string | undefined;
  /** The module's file, if `load` has told it. */
  readonly location: string | undefined;
}

/** A field that no parse has filled yet, and whose reads are noticed. */
export interface Watch {
  readonly declaration: FieldDeclaration;
  readonly className: string | undefined;
  /** The first read, and what it got. */
  read?: { readonly site: Site; readonly value: unknown };
  /** Makes the field a plain property again. */
  release(): void;
}
