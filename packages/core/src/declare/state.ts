import type { Router } from '../commands/router';
import type { Run } from '../parse/run';
import type { Draft } from '../schema/draft';
import type { Argument, Schema } from '../schema/model';
import type { Ref } from './ref';
import type { Settings } from './settings';
import type { Site } from './site';
import type { Adjustment, CommandSpec, GroupOptions, Kind, Spec, When } from './spec';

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

/**
 * Everything a registry holds. Copies of argloom share the global one, so its layout is a contract between them.
 * Commands, adjustments and classes bring their own code along, which keeps it out of bundles that use none.
 */
export interface State {
  groups: Group[];
  settings: Settings;
  commands?: { readonly declared: CommandDeclaration[]; readonly router: Router } | undefined;
  adjustments?:
    | { readonly declared: AdjustmentDeclaration[]; apply(draft: Draft, groups: readonly Argument[][]): void }
    | undefined;
  classes?: { finish(draft: Draft): void; attach(draft: Draft): void } | undefined;
  /** What extensions keep for as long as the declarations last. */
  memory?: Map<string, unknown> | undefined;
  /** Built on first use, and dropped by each new declaration. */
  schema?: Schema | undefined;
  /** The latest parse. */
  run?: Run | undefined;
  /** Set on the global state by the `argloom` command, to stop any program at its `parse` call. */
  probe?: ((registry: object, mayWait: boolean) => PromiseLike<never>) | undefined;
  /** Where the latest declaration was made. */
  latest?: Site | undefined;
}

/** The key of the state: on `globalThis` for the global registry, and on private registries and plugin contexts. */
export const STATE = Symbol.for('argloom.registry.v1');

export function createState(): State {
  return {
    groups: [],
    settings: {},
    commands: undefined,
    adjustments: undefined,
    classes: undefined,
    memory: undefined,
    schema: undefined,
    run: undefined,
    latest: undefined,
  };
}

/** Notes that something was declared, so that the schema is built anew. */
export function invalidate(state: State, site: Site): void {
  state.schema = undefined;
  state.latest = site;
}

const holder = globalThis as { [STATE]?: State };
holder[STATE] ??= createState();

/** The global registry's state. */
export const shared: State = holder[STATE];
