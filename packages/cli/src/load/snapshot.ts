import type { HelpPage, SchemaInfo } from 'argloom';
import type { ScopedArgument } from '../schema/commands';

/** The variable that tells the probe where to write. */
export const PROBE_FILE = 'ARGLOOM_PROBE_FILE';

/** The variable that tells the probe to load only what choosing one command loads. It holds the name as JSON. */
export const PROBE_COMMAND = 'ARGLOOM_PROBE_COMMAND';

/** What a user who chooses one command meets. */
export interface View {
  readonly keys: readonly string[];
  readonly page: HelpPage;
}

/** A program as it stood at its `parse` call, with only what choosing one command loads. */
export interface Part extends Omit<Snapshot, 'pages' | 'keysUnder'> {
  readonly command: string;
  readonly view: View;
  /** The calls of `adjustGroup` that name what only another command's module could still declare. */
  readonly unmatched: readonly string[];
}

/** A program as it stood at its `parse` call, with its lazy commands loaded. */
export interface Snapshot {
  readonly schema: SchemaInfo;
  /** The help of each command, in the order of `schema.commands`. */
  readonly pages: readonly HelpPage[];
  /** Where each argument was declared, in the order of `schema.arguments`. */
  readonly places: readonly string[];
  /** The files whose code has run. */
  readonly files: readonly string[];
  /** The commands that have neither a function to run nor commands under them. */
  readonly idle: readonly { readonly name: string; readonly place: string | undefined }[];
  /** The fields that were read before `parse`, or while a lazy command's module ran. */
  readonly earlyReads: readonly { readonly declaredAt: string; readonly readAt: string }[];
  /** What was declared again and taken for a copy without a `key`, and where. */
  readonly merges: readonly (readonly [what: string, place: string])[];
  /** Each plugin's name, and those of its hooks that read words or give values. */
  readonly plugins: readonly { readonly name: string | undefined; readonly hooks: readonly string[] }[];
  /** If lazy modules declare arguments outside their own commands: the keys that exist under each of `schema.commands`. */
  readonly keysUnder?: readonly (readonly string[])[];
}

interface ScopedSchema extends SchemaInfo {
  readonly arguments: readonly ScopedArgument[];
}

/** The schema, in which each argument says under which commands it exists. */
export function scopedSchema({ schema, keysUnder }: Snapshot): ScopedSchema {
  if (!keysUnder) return schema;
  const under = (key: string) =>
    schema.commands.filter((_, at) => keysUnder[at]?.includes(key)).map(({ name }) => name);
  return { ...schema, arguments: schema.arguments.map((one) => ({ ...one, onlyUnder: under(one.key) })) };
}

/** What the probe writes. */
export type Outcome =
  | {
      readonly kind: 'snapshot';
      readonly snapshot: Snapshot;
      /** The views of the commands that load nothing. Present only if the other commands' views have to be asked for. */
      readonly eager: readonly (readonly [string, View])[] | undefined;
    }
  | { readonly kind: 'part'; readonly part: Part }
  | { readonly kind: 'schema-error'; readonly during: 'start' | 'load'; readonly problems: readonly string[] }
  | {
      readonly kind: 'threw';
      readonly during: 'start' | 'load';
      readonly message: string;
      readonly place: string | undefined;
    }
  | { readonly kind: 'loading' };
