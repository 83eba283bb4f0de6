import type { Diagnostic } from './diagnostic';
import type { FileWord, PluginContext } from './plugin';
import type { Argument, Command, Schema } from './schema';
import type { LowerSource } from './source';

/** One giving of one argument: on the line, by a lower layer or as a subset. */
export interface Entry {
  readonly argument: Argument;
  readonly text: string | undefined;
  /** `false` when it turns a flag off, or empties a collection. */
  readonly on: boolean;
  /** The position of the word that names it; -1 in a lower layer. */
  readonly at: number;
  /** The position of the last word that it takes. An entry for plain operands can take a whole stretch. */
  last: number;
  /** The converted value of this entry alone, without earlier repeats. For a counting flag, the count so far. */
  value: unknown;
  /** Present if a lower layer gave it. */
  source?: LowerSource;
  /** Its text already split, as a config file has it. */
  parts?: readonly string[] | undefined;
  /** What a plugin gave `json()` in place of a text. */
  data?: unknown;
  /** The entry that it is a subset of. */
  parent?: Entry | undefined;
  /** What the user gave, at the top of a chain of subsets. */
  root?: Entry | undefined;
  /** What the field held once this entry was applied, earlier repeats included. If absent, the field held `value`. */
  total?: unknown;
  /** Whether it turns an option off, so that its field holds `false`. */
  negated?: boolean;
  /** Whether a mistake in it has been reported. It still counts as set, but is never converted. */
  failed?: boolean;
  /** Whether the error `repeated` has been given for its argument. */
  repeated?: boolean;
}

/** Something on a line that parses, but was probably meant otherwise. */
export interface NearMiss {
  /** The position of the word; -1 for a variable. */
  readonly at: number;
  readonly message: string;
  /** The spelling that was meant. */
  readonly tip: string;
  /** The argument that was meant, if any. */
  readonly argument?: Argument | undefined;
  /** The most that it may become, whatever the policy: a warning, or only the tip of an error. */
  readonly atMost?: 'warning' | 'tip' | undefined;
}

export type Stage = 'parsing' | 'parsed' | 'validating' | 'validated' | 'acting' | 'stopped';

/** What one parse has found. The next one starts from a new record, so nothing carries over. */
export interface RunData {
  schema: Schema;
  /** The caller's own array, which is never changed, until a word is expanded. */
  words: readonly string[];
  /** Present once a word was expanded. `words` then holds only those read so far. */
  expansion: Expansion | undefined;
  /** If another parser picked the words out of a longer line: the index of each in that line. */
  indexes?: readonly number[] | undefined;
  /** The position of the word that a plugin is expanding, or -1. */
  expanding: number;
  command: Command;
  /** What the line gave, in the order typed. */
  typed: Entry[];
  /** The latest entry of each argument, by slot. */
  slots: (Entry | undefined)[];
  /** Every entry that counts, lowest layer first. */
  plan: readonly Entry[];
  /** What each lower layer gave, overridden or not, highest first. */
  lower: readonly (readonly Entry[])[];
  rest: string[];
  diagnostics: Diagnostic[];
  /** Found during `parse`. Only at its end is it known whether each is a warning, or the tip of an error. */
  nearMisses?: NearMiss[];
  /** How many of the diagnostics have been printed. */
  printed: number;
  /** How many of the current stage's diagnostics were too many to keep. */
  unkept: number;
  stage: Stage;
  /** The argument or command whose callback was called last in the current stage, which is to blame if the stage throws. */
  calling?: Argument | Command | undefined;
  /** What the command's `run` returned. */
  result?: unknown;
  /** What an action, the command or `instanceFor` threw. */
  failure?: { readonly error: unknown };
  /** What `defaultFrom` gave. */
  computed?: Map<Argument, unknown>;
  /** The instance that `instanceFor` gave for each class. */
  instances?: Map<object, object>;
  /** Whether it repeats a parse that has been checked already, so that it calls no `onParse` and warns of nothing. */
  isReplay?: boolean;
  /** What a plugin's `rehearse` returned. */
  rehearsal?: ((isAccepted: boolean) => PromiseLike<void> | undefined) | undefined;
  /** Whether its parse stops the watching of the fields that it fills. The first release's does not. */
  readonly endsWatches?: true;
  /** Whether the current stage may wait for a promise. */
  mayWait: boolean;
  context: PluginContext | undefined;
  /** The entries that `onParse` has seen before their modules were loaded, so that it is not called again. */
  judged?: Set<string>;
  /** The plugins' `memory`. */
  memory?: Map<string, unknown>;
  /** Do not use: earlier copies of argloom, which may share this record, keep a cache under this name. */
  secrets: readonly string[] | undefined;
}

/** Where the words came from, once a plugin has moved them from their places in `argv`. */
export interface Expansion {
  readonly argv: readonly string[];
  /** The words read so far, which are the run's `words` from now on. */
  readonly words: string[];
  /** For each word read so far: its place in `argv`, or that of the word it was expanded from. */
  readonly indexes: number[];
  readonly origins: (FileWord | undefined)[];
  /** The place in `argv` that is being read. */
  index: number;
  /** The unread words of each open argument file, innermost last. Iterators spare copying the line for each file. */
  readonly open: Iterator<FileWord, undefined>[];
}
