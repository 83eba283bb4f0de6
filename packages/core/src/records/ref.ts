/** A reference to a declared field, made by `ref`. `T` is the field's type. */
export interface FieldRef<T = unknown> {
  /** The class or object that declares the field, or a function that returns it. */
  readonly owner: object;
  /** The field's name. */
  readonly field: string;
  /** Never present: it carries `T` for the compiler. */
  readonly value?: T;
}

/** Names an argument: by its id, such as `'dry-run'`, or with `ref`. `'push force'` is an id within a command. */
export type Ref<T = unknown> = string | FieldRef<T>;
