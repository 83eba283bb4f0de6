import type { State } from '../declare/state';
import type { Host } from '../host';
import type { Diagnostic } from '../output/diagnostics';
import type { Expansion } from '../plugins/expansion';
import type { PluginContext } from '../plugins/plugin';
import type { Argument, Command, Schema } from '../schema/model';

/** Where a value came from. `file` and `line` are present when a file held it. */
export type Source =
  | { readonly kind: 'argv'; readonly index: number; readonly file?: string; readonly line?: number }
  | { readonly kind: 'subset'; readonly parent: string }
  | { readonly kind: 'env'; readonly variable: string; readonly file?: string; readonly line?: number }
  | { readonly kind: 'config'; readonly file: string; readonly key: string; readonly line?: number }
  | { readonly kind: 'default' };

export type LowerSource = Extract<Source, { kind: 'env' | 'config' }>;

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
  /** What this entry alone came to. */
  value: unknown;
  // Most entries need none of the rest, and are half the size without.
  source?: LowerSource;
  parts?: readonly string[] | undefined;
  parent?: Entry | undefined;
  /** What the user gave, at the top of a chain of subsets. */
  root?: Entry | undefined;
  /** What the field held after it, where that is more than its own value. */
  total?: unknown;
  failed?: boolean;
  /** Whether the error `repeated` has been given for its argument. */
  repeated?: boolean;
}

export type Stage = 'parsing' | 'parsed' | 'validating' | 'validated' | 'acting' | 'stopped';

/** Everything about one parse. The next one starts from a new record, so nothing carries over. */
export interface Run {
  readonly state: State;
  schema: Schema;
  /** The caller's own array, which is never changed, until a word is expanded. */
  words: readonly string[];
  /** Present once a word was expanded. `words` then holds only those read so far. */
  expansion: Expansion | undefined;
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
  /** How many of the diagnostics have been printed. */
  printed: number;
  /** How many of the current stage's diagnostics were too many to keep. */
  unkept: number;
  stage: Stage;
  /** Whether the current stage may wait for a promise. */
  mayWait: boolean;
  context: PluginContext | undefined;
  /** The texts of secret arguments. Gathered when a message first needs them. */
  secrets: readonly string[] | undefined;
}

const NO_ENTRIES: readonly never[] = [];
const NO_HOST: Host = {};

export function createRun(state: State, schema: Schema, words: readonly string[], mayWait: boolean): Run {
  return {
    state,
    schema,
    words,
    expansion: undefined,
    expanding: -1,
    command: schema.root,
    typed: [],
    slots: new Array(schema.arguments.length),
    plan: NO_ENTRIES,
    lower: NO_ENTRIES,
    rest: [],
    diagnostics: [],
    printed: 0,
    unkept: 0,
    stage: 'parsing',
    mayWait,
    context: undefined,
    secrets: undefined,
  };
}

export function createEntry(argument: Argument, text: string | undefined, on: boolean, at: number): Entry {
  return { argument, text, on, at, last: at, value: undefined };
}

export const hostOf = (state: State): Host => state.settings.host ?? NO_HOST;

export const isSetIn = (run: Run, argument: Argument): boolean => !!run.slots[argument.slot]?.on;

/** The arguments that some of the entries leave set. The last entry of each decides. */
export function setBy(entries: readonly Entry[]): Set<Argument> {
  const set = new Set<Argument>();
  for (const { argument, on } of entries) {
    if (on) set.add(argument);
    else set.delete(argument);
  }
  return set;
}

/** The place in `argv` of the word at a position. */
export const indexAt = (run: Run, at: number): number => run.expansion?.indexes[at] ?? at;

export function sourceAt(run: Run, at: number): Source {
  const from = run.expansion?.origins[at];
  return { kind: 'argv', index: indexAt(run, at), ...(from && { file: from.file, line: from.line }) };
}

export function sourceOfEntry(run: Run, entry: Entry | undefined): Source {
  if (!entry) return { kind: 'default' };
  return entry.parent
    ? { kind: 'subset', parent: entry.parent.argument.id }
    : (entry.source ?? sourceAt(run, entry.at));
}
