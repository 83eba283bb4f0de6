import type { FileWord } from '../../records/plugin';
import type { Expansion } from '../../records/run';
import type { Survey } from '../../records/scan';
import type { Run, Scan } from '../../records/state';
import { StageError } from '../errors/errors';
import { isRunnable } from '../schema/commands';
import { viewIn } from '../schema/view';

export function createScan(run: Run, start: number, survey: Survey | undefined): Scan {
  run.log.nearMisses = [];
  return {
    run,
    at: start,
    items: [],
    operands: 0,
    earlierOperands: 0,
    dashesAt: Infinity,
    stopped: false,
    afterUnknown: undefined,
    lost: false,
    request: undefined,
    helpCommand: 'absent',
    lastNamed: undefined,
    chosenAt: 0,
    early: [],
    awaited: undefined,
    last: undefined,
    hasVariadic: false,
    dashedValues: [],
    survey,
  };
}

/** Whether `--` has been read. */
export const isPastDashes = ({ dashesAt }: Scan): boolean => dashesAt < Infinity;

/** Whether the line asks for help or the version, with a flag or with the `help` command. */
export const hasRequest = ({ request, helpCommand }: Scan): boolean => !!request || helpCommand === 'asked';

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
export const hasBegun = (scan: Scan): boolean =>
  isRunnable(scan.run.command) && (scan.operands > scan.earlierOperands || isPastDashes(scan));

/**
 * Gives up on a line that is over a limit. Only the latest diagnostic, which names the limit, is kept: the earlier ones
 * were found in an incomplete line.
 */
export function abandon(scan: Scan): void {
  const { log, expansion } = scan.run;
  log.findings.splice(0, log.findings.length - 1);
  expansion?.open.splice(0);
  scan.items.length = log.unkept = 0;
  scan.lost = true;
}

/** Whether the next operand would be the first word of a remainder. */
export function isInRemainder({ run, operands }: Scan): boolean {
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
