import type { Message, Text } from '@argloom/base';
import type { LoadedModule } from './declarations';
import type { Diagnostic } from './diagnostic';
import type { FileWord, PluginContext, Problem } from './plugin';
import type { Argument, Command, Schema } from './schema';
import type { LowerSource, Source } from './source';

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
  /** Why its text cannot be used. That is a mistake only if no higher layer overrides it. */
  objection?: Reason;
  /** The secrets that its text was made from. */
  secrets?: readonly string[] | undefined;
  /** The entry that it is a subset of. */
  parent?: Entry | undefined;
  /** What the user gave, at the top of a chain of subsets. */
  root?: Entry | undefined;
  /** What the field held once this entry was applied, earlier repeats included. */
  total?: unknown;
  /** Whether it turns an option off, so that its field holds `false`. */
  negated?: boolean;
  /** Whether a mistake in it has been reported. It still counts as set, but is never converted. */
  failed?: boolean;
  /** Whether the error `repeated` has been given for its argument. */
  repeated?: boolean;
}

/** A mistake or a warning, as a stage finds it. It becomes sentences only when it is shown. */
export interface Finding extends Pick<Problem, 'code' | 'severity'> {
  readonly message: Text;
  readonly tip?: Text | undefined;
  readonly argument?: Argument | undefined;
  /** The position of the offending word, if the line holds one. */
  readonly at?: number | undefined;
  /** Where the offending value came from, if that is not its word or its argument's latest entry. */
  readonly source?: Source | undefined;
}

/** A finding that has been reported, with its word's place in `argv`. */
export interface Logged extends Finding {
  readonly severity: Diagnostic['severity'];
  readonly index?: number;
}

/** Why a type, `onParse` or a validator has refused a value. */
export type Reason = Pick<Finding, 'message' | 'tip'>;

/** Something that parses, but was probably meant otherwise. Its `argument` is the one that was meant, if any. */
export interface NearMiss extends Pick<Finding, 'argument'> {
  readonly message: Message;
  /** The position of the word; -1 for a variable. */
  readonly at: number;
  /** How to write what was probably meant. */
  readonly tip: Message;
  /** How to write what it was read as, for the user who does mean that. */
  readonly literally?: Message | undefined;
  /**
   * How sure it is that the user meant something else:
   * - `certain`: nobody means it, in any parser.
   * - `exact`: it spells a declared name or choice, but the line may have worked so in another parser.
   * - `likely`: it only resembles one, or is a habit of some shell.
   * - `tip`: it is worth telling only along with an error.
   */
  readonly sureness: 'certain' | 'exact' | 'likely' | 'tip';
  /** Whether its `tip` makes sense by itself, under an error that it has caused in the same word or a later one. */
  readonly explainsWord?: boolean;
  /** Whether a lazy command may have that very name, so that it must not refuse the line. */
  readonly mayBeUnloaded?: boolean;
}

/** What a run has to tell its user. */
export interface Log {
  /** What has been printed. */
  diagnostics: readonly Diagnostic[];
  /** What the current stage has found since. */
  findings: Logged[];
  /** How many of the current stage's findings were too many to keep. */
  unkept: number;
  /** Only at the end of `parse` is it known whether each is a diagnostic of its own, or the tip of an error. */
  nearMisses: NearMiss[];
}

/** What has come of the calls of the program's code. */
export interface Calls {
  /** The argument or command whose callback was called last in the current stage, which is to blame if the stage throws. */
  latest?: Argument | Command | undefined;
  /** Whose promise a stage has last waited for, as a message names it. */
  awaited?: string;
  /** What the command's `run` returned. */
  result?: unknown;
  /** What an action, the command or `instanceFor` threw. */
  failure?: { readonly error: unknown };
}

/** What the options with `load` have come to in one parse. */
export interface Loading {
  /** How many rounds have brought new items. */
  rounds: number;
  readonly loaded: Set<LoadedModule>;
  /** The entries that `onParse` has seen before their modules were loaded, so that it is not called again. */
  readonly judged: Set<string>;
  /** Why no more is loaded. */
  failure?: Finding;
  /** What the last round has to report. */
  findings: Finding[];
  /** Whether some module is not loaded, so that an unknown name may be no mistake. */
  isIncomplete?: boolean;
}

export type Stage = 'parsing' | 'parsed' | 'validating' | 'validated' | 'acting' | 'stopped';

/** What one parse has found. The next one starts from a new record, so nothing carries over. */
export interface RunData {
  schema: Schema;
  stage: Stage;
  /** Whether the current stage may wait for a promise. */
  mayWait: boolean;
  /** The caller's own array, which is never changed, until a word is expanded. */
  words: readonly string[];
  /** Present once a word was expanded. `words` then holds only those read so far. */
  expansion: Expansion | undefined;
  /** If another parser picked the words out of a longer line: the index of each in that line. */
  indexes?: readonly number[] | undefined;
  command: Command;
  /** What the line gave, in the order typed. */
  typed: Entry[];
  rest: string[];
  /** What each lower layer gave, overridden or not, highest first. */
  lower: readonly (readonly Entry[])[];
  /** Every entry that counts, lowest layer first. */
  plan: readonly Entry[];
  /** The latest entry of each argument, by slot. */
  slots: (Entry | undefined)[];
  /** What `defaultFrom` gave. */
  readonly computed: Map<Argument, unknown>;
  readonly log: Log;
  readonly calls: Calls;
  /** Made when a plugin first needs it. */
  context?: PluginContext | undefined;
  loading?: Loading;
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
