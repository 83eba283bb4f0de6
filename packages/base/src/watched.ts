/** Stands on the getter of a field whose reads argloom is watching. */
export const WATCHED = Symbol.for('argloom.watched');

export interface Watched {
  value: unknown;
  /** How many callers have asked that reads should not count for now. */
  muted: number;
  /** Called ahead of each read, even a muted one. */
  beforeRead?: (() => void) | undefined;
}

export function watchedAt(target: object, field: string): Watched | undefined {
  const getter = Object.getOwnPropertyDescriptor(target, field)?.get as { [WATCHED]?: Watched } | undefined;
  return getter?.[WATCHED];
}

/** A field's value, without that counting as a read. */
export function peek(target: Record<string, unknown>, field: string): unknown {
  const watched = watchedAt(target, field);
  return watched ? watched.value : target[field];
}
