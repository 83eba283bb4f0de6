import type { HelpPage, SchemaInfo } from 'argloom';

/** The variable that tells the probe where to write. */
export const PROBE_FILE = 'ARGLOOM_PROBE_FILE';

/** A program as it stood at its `parse` call, with its lazy commands loaded. */
export interface Snapshot {
  readonly schema: SchemaInfo;
  /** The help of each command, in the order of `schema.commands`. */
  readonly pages: readonly HelpPage[];
  /** Where each argument was declared, in the order of `schema.arguments`. */
  readonly places: readonly string[];
  /** The files whose code has run. */
  readonly files: readonly string[];
}

/** What the probe writes. */
export type Outcome =
  | { readonly kind: 'snapshot'; readonly snapshot: Snapshot }
  | { readonly kind: 'schema-error'; readonly problems: readonly string[] }
  | {
      readonly kind: 'threw';
      readonly during: 'start' | 'load';
      readonly message: string;
      readonly place: string | undefined;
    }
  | { readonly kind: 'loading' };
