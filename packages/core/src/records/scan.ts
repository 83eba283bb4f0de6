import type { Entry } from './run';
import type { Argument, Command } from './schema';

/** A word for `rest()`. */
interface Kept {
  readonly argument: undefined;
  readonly kept: string;
  readonly at: number;
  readonly isOption?: boolean;
}

/** A stretch of operands. */
export interface Span {
  readonly argument: undefined;
  readonly kept: undefined;
  readonly at: number;
  end: number;
  /** Such an operand may be the unknown option's value. */
  readonly followsUnknown: boolean;
}

/** What a scan notes when it only looks for modules to load. It goes on past unknown words and lazy commands. */
export interface Survey {
  /** The positions of the words that a module may give another meaning: unknown options and commands, and operands. */
  readonly unknownAt: number[];
  /** Once a lazy command is reached: whether the line names it, with no unknown word before. */
  isLazyCertain?: boolean;
  /** Whether the word after an unknown option may be an argument file. Until then it is taken for that option's value. */
  readonly expandsAfterUnknown: boolean;
  /** Whether such a word was left as it is. */
  hasUnexpanded?: true;
}

/** How far the scan of a line has come, and what it has found. */
export interface ScanData {
  /** The position of the word being read. */
  at: number;
  /** What the words have been sorted into, in their order. */
  items: (Entry | Span | Kept)[];
  /** How many operands have been read. */
  operands: number;
  /** How many of them came before the chosen command's name. */
  earlierOperands: number;
  /** The position of the `--` that ended the options, or infinity. */
  dashesAt: number;
  /** Whether the words at the end were taken untouched, by `stopAtOperand` or a remainder. */
  stopped: boolean;
  /** The position after an unknown option, and whether the word there is surely its value. */
  afterUnknown: { readonly at: number; readonly isValue: boolean } | undefined;
  /** After a mistake that makes the remaining words meaningless, only help and the version are looked for. */
  lost: boolean;
  /** The help or version flag, if the line holds one, and the word that help is to be searched for. */
  request: { readonly argument: Argument; readonly filter?: string | undefined } | undefined;
  /** Whether the `help` command was read. It is `'refused'` once an unknown command has followed it. */
  helpCommand: 'absent' | 'asked' | 'refused';
  /** If the chosen command is a default one that the line has not named: the last that it has, or else the program. */
  lastNamed: Command | undefined;
  /** The position at which the command was chosen. */
  chosenAt: number;
  /** The options that wait for the line to choose its command, each by the positions of its first word and its last. */
  readonly early: [at: number, last: number][];
  /** Such an option, if the line has ended before its value. */
  awaited: Argument | undefined;
  /** While an early option is read: the position of the last word that it may take. */
  last: number | undefined;
  /** Whether an option has taken a word that it did not need. */
  hasVariadic: boolean;
  /** The separate values that start with a dash, each with the command that the line had come to. */
  readonly dashedValues: [Entry, Command][];
  readonly survey: Survey | undefined;
}
