import type { ArgumentInfo, Introspection, SchemaInfo } from 'argloom';

/** What completion reads of an argument. */
export type Completable = Pick<
  ArgumentInfo,
  'key' | 'kind' | 'command' | 'names' | 'negations' | 'help' | 'hidden' | 'type'
>;

export interface Completables extends Pick<SchemaInfo, 'syntax'> {
  readonly arguments: readonly Completable[];
}

/** What completion asks of a program. A launcher answers it from its recording. */
export interface Program extends Pick<Introspection, 'preview'> {
  schema(): Completables;
  complete(key: string, prefix: string): ReturnType<Introspection['complete']>;
}
