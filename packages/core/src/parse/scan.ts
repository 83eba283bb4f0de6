import { StageError } from '../errors';
import { pullWord } from '../plugins/expansion';
import { type Argument, isRunnable } from '../schema/model';
import type { Entry, Run } from './run';

/** A word for `rest()`. */
interface Kept {
  readonly argument: undefined;
  readonly kept: string;
}

/** A stretch of operands. */
export interface Span {
  readonly argument: undefined;
  readonly kept: undefined;
  readonly at: number;
  end: number;
  /** It follows an unknown option, so it may be that option's value. */
  readonly doubtful: boolean;
}

/** The reading of a line. It converts no value and calls no callback, so it can be started over. */
export interface Scan {
  readonly run: Run;
  /** The position of the word being read. */
  at: number;
  readonly items: (Entry | Span | Kept)[];
  operands: number;
  /** How many of the operands came before the chosen command's name. */
  earlierOperands: number;
  /** Whether `--` has been read. */
  ended: boolean;
  /** Whether `stopAtOperand` has sent the remaining words to `rest()`. */
  stopped: boolean;
  /** The position after an unknown option, and whether the word there is surely its value. */
  afterUnknown: { readonly at: number; readonly isValue: boolean } | undefined;
  /** After a mistake that makes the remaining words meaningless, only help and the version are looked for. */
  lost: boolean;
  request: { readonly argument: Argument | undefined; readonly filter?: string | undefined } | undefined;
  /** Whether the `help` command was read. */
  wantsHelp: boolean;
  /** An option at the end of the line, whose value is missing. */
  awaiting: Argument | undefined;
}

export function createScan(run: Run, start: number): Scan {
  return {
    run,
    at: start,
    items: [],
    operands: 0,
    earlierOperands: 0,
    ended: false,
    stopped: false,
    afterUnknown: undefined,
    lost: false,
    request: undefined,
    wantsHelp: false,
    awaiting: undefined,
  };
}

/** The word at a position, which is at most one past those read so far. */
export function wordAt({ words, expansion }: Run, at: number): string | undefined {
  if (at >= words.length) return expansion && pullWord(expansion);
  const word = words[at];
  if (typeof word !== 'string')
    throw new StageError(`parse() takes only strings, but word ${at} is of type ${typeof word}`);
  return word;
}

/** A command that runs by itself takes no further command once it has had an operand, or `--`. */
export const hasBegun = ({ run, operands, earlierOperands, ended }: Scan): boolean =>
  isRunnable(run.command) && (operands > earlierOperands || ended);

/** Gives up on a line that is too large. What was read is only a part of it, so its mistakes are beside the point. */
export function abandon(scan: Scan): void {
  const { diagnostics, expansion } = scan.run;
  diagnostics.splice(0, diagnostics.length - 1);
  expansion?.open.splice(0);
  scan.items.length = scan.run.unkept = 0;
  scan.lost = true;
}
