import type { FileWord } from '../../records/plugin';
import type { Entry, Expansion } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Cursor, Run } from '../../records/state';
import { StageError } from '../errors/errors';
import { isRunnable } from '../schema/commands';
import { viewIn } from '../schema/view';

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
  /** It follows an unknown option, so it may be that option's value. */
  readonly doubtful: boolean;
}

/** What a scan notes when it only looks for modules to load. It goes on past unknown words and lazy commands. */
export interface Survey {
  /** The positions of the words that a module may give another meaning: unknown options and commands, and operands. */
  readonly unknownAt: number[];
  /** Once a lazy command is reached: whether the line names it, with no unknown word before. */
  isLazyCertain?: boolean;
  /** Whether the word after an unknown option may be an argument file. Until then it is taken for that option's value. */
  readonly opensDoubtfulFiles: boolean;
  hasDoubtfulWord?: true;
}

/** The reading of a line. It converts no value and calls no callback, so it can be started over. */
export interface Scan extends Cursor {
  /** What the words have been sorted into, in their order. */
  items: (Entry | Span | Kept)[];
  readonly early: NonNullable<Cursor['early']>;
  /** While an early option is read: the position of the last word that it may take. */
  last?: number;
  /** The position of the `--` that ended the options, or infinity. */
  dashesAt: number;
  /** Whether the words at the end were taken untouched, by `stopAtOperand` or a remainder. */
  stopped: boolean;
  survey?: Survey | undefined;
  /** Whether an option has taken a word that it did not need. */
  hasVariadic?: true;
  /** The help or version flag, if the line holds one, and the word that help is to be searched for. */
  request: { readonly argument: Argument; readonly filter?: string | undefined } | undefined;
}

export function createScan(run: Run, start: number): Scan {
  run.nearMisses = [];
  return {
    run,
    at: start,
    items: [],
    early: [],
    operands: 0,
    earlierOperands: 0,
    ended: false,
    dashesAt: Infinity,
    stopped: false,
    afterUnknown: undefined,
    lost: false,
    request: undefined,
    wantsHelp: false,
  };
}

/** Appends the next word to `words`: from the innermost open argument file, or else from `argv`. */
function pullWord(expansion: Expansion): string | undefined {
  const { words, open } = expansion;
  let origin: FileWord | undefined;
  while (!origin && open.length) {
    origin = open.at(-1)?.next().value;
    if (!origin) open.pop();
  }
  const word = origin ? origin.text : expansion.argv[++expansion.index];
  if (word !== undefined) {
    words.push(word);
    expansion.indexes.push(expansion.index);
    expansion.origins.push(origin);
  }
  return word;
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
export const hasBegun = ({ run, operands, earlierOperands, ended }: Cursor): boolean =>
  isRunnable(run.command) && (operands > earlierOperands || ended);

/**
 * Gives up on a line that is over a limit. Only the latest diagnostic, which names the limit, is kept: the earlier ones
 * were found in an incomplete line.
 */
export function abandon(scan: Scan): void {
  const { diagnostics, expansion } = scan.run;
  diagnostics.splice(0, diagnostics.length - 1);
  expansion?.open.splice(0);
  scan.items.length = scan.run.unkept = 0;
  scan.lost = true;
}

/** Whether the next operand would be the first word of a remainder. */
export function isInRemainder({ run, operands }: Cursor): boolean {
  const { positionals } = viewIn(run);
  return !!positionals.at(-1)?.spec.takes && operands >= positionals.length - 1;
}

type Position = Pick<Scan, 'run' | 'at' | 'last'>;

/** The next word, if there is one that the current option may take. */
export const nextWord = ({ run, at, last }: Position): string | undefined =>
  at === last ? undefined : wordAt(run, at + 1);

/** Moves on to that word, and returns it. */
export function takeNext(scan: Position): string | undefined {
  const word = nextWord(scan);
  if (word !== undefined) scan.at++;
  return word;
}

/** Whether the help that a line asks for includes the advanced arguments, as that of `--help-all` and `--help=WORD` does. */
export const wantsAllHelp = ({ run, request }: Scan): boolean =>
  !!request && (!!request.filter || request.argument === run.schema.helpAllFlag);
