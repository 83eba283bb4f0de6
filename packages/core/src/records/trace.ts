import type { Diagnostic } from './diagnostic';
import type { LowerSource } from './source';

/** One giving of one argument: on the line, by a lower layer or as a subset. Its text is not masked. */
export interface TraceEntry {
  /** `slot` is its place in `schema().arguments`. */
  readonly argument: { readonly slot: number; readonly declaredId: string };
  /** The value's text, if it had one. */
  readonly text: string | undefined;
  /** The value already split, as a config file has it. */
  readonly parts?: readonly string[] | undefined;
  /** What its text was converted to, once the parse has ended. */
  readonly value: unknown;
  /** `false` when it turns its argument off, or empties a collection. */
  readonly on: boolean;
  /** The position in `words` of its name or first operand; -1 in a lower layer. */
  readonly at: number;
  /** The position in `words` of its value or last operand; -1 in a lower layer. */
  readonly last: number;
  /** Where it came from, if a lower layer gave it. */
  readonly source?: LowerSource;
  /** The entry that it is a subset of. */
  readonly parent?: TraceEntry | undefined;
  /** For a subset, the entry at the top of its chain of parents. */
  readonly root?: TraceEntry | undefined;
  /** Whether it turns a negatable option off, as `--no-name` does. */
  readonly negated?: boolean;
  /** Whether it, or one of its subsets, was refused. */
  readonly failed?: boolean;
}

/** How a line was read. It holds secrets as they were given. */
export interface Trace {
  /** The position of the first word that was read. */
  readonly start: number;
  /** The position of the `--` that ended the options, or infinity. */
  readonly dashesAt: number;
  /** Whether a mistake, such as an unknown command, made the words after it meaningless. */
  readonly lost: boolean;
  /** Besides the options: each word that is `kept` for `rest()`, and each stretch of operands up to its `end`. */
  readonly items: readonly { readonly at: number; readonly kept?: string | undefined; readonly end?: number }[];
  /** The words of the line, and what each layer gave. */
  readonly run: {
    /** The line, with each expanded word replaced by what it stands for. */
    readonly words: readonly string[];
    /** Present if a word was expanded: the line as typed, and for each of `words` its place there and its file. */
    readonly expansion:
      | {
          readonly argv: readonly string[];
          readonly indexes: readonly number[];
          readonly origins: readonly ({ readonly file: string; readonly line: number } | undefined)[];
        }
      | undefined;
    /** What the line gave, in its order. */
    readonly typed: readonly TraceEntry[];
    /** Once the parse has ended: what each lower layer gave, highest first, and the entries that count, lowest first. */
    readonly lower: readonly (readonly TraceEntry[])[];
    /** The entries that count, from the lowest layer up, once the parse has ended. */
    readonly plan: readonly TraceEntry[];
    /** As `diagnostics()` gives them, once they are printed. */
    readonly diagnostics: readonly Diagnostic[];
  };
}
