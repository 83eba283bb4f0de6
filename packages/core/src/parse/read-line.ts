import { expandWord } from '../plugins/expansion';
import { argumentFor, type Command } from '../schema/model';
import { viewOf } from '../schema/view';
import { readLong, readNamed, readShorts } from './read-options';
import type { Run } from './run';
import { createScan, type Scan, wordAt } from './scan';

const DASH = 45;
/** Digits and the dot have lower codes than this. */
const LETTERS = 65;

/** `-5` is an operand, unless a digit is a short option. */
export function isNegativeNumber(command: Command, word: string): boolean {
  return (
    /^-(\.?\d[\d_.,]*(e[+-]?\d+)?|0[xob][\da-f_]+)$/i.test(word) &&
    ![...'0123456789'].some((digit) => argumentFor(command, `-${digit}`))
  );
}

/** The position of the next word that starts with a dash. On its own, so that the engine optimises it early. */
function nextDash(words: readonly string[], from: number): number {
  let at = from;
  // Comparing is quicker than `charCodeAt` until then, and only such words sort between '-' and '.'.
  while (at < words.length && ((words[at] as string) >= '.' || (words[at] as string) < '-')) at++;
  return at;
}

function keepTheRest(scan: Scan): void {
  for (let kept = wordAt(scan.run, scan.at); kept !== undefined; kept = wordAt(scan.run, ++scan.at)) {
    scan.items.push({ argument: undefined, kept });
  }
  scan.stopped = true;
}

/** Reads an operand that may be a command, the value of an unknown option, or where `stopAtOperand` stops. */
function readOneOperand(scan: Scan): void {
  const { run, at, afterUnknown } = scan;
  const { schema, command } = run;
  const doubtful = afterUnknown?.at === at;
  if (command.children.size && run.state.commands?.router.route(scan)) return;
  if (scan.lost || (doubtful && afterUnknown.isValue)) return;
  if (schema.settings.stopAtOperand && !doubtful && scan.operands >= viewOf(schema, command).capacity)
    keepTheRest(scan);
  else addOperands(scan, at + 1, doubtful);
}

function addOperands(scan: Scan, end: number, doubtful: boolean): void {
  const { items, at } = scan;
  // One word at a time is how argument files come, and there may be millions.
  const previous = items.length ? items[items.length - 1] : undefined;
  if (previous && 'end' in previous && previous.end === at && !previous.doubtful && !doubtful) previous.end = end;
  else items.push({ argument: undefined, kept: undefined, at, end, doubtful });
  scan.operands += end - at;
  scan.at = end - 1;
}

function readOperands(scan: Scan): void {
  const { run, at } = scan;
  const { stopAtOperand, plugins } = run.schema.settings;
  if (plugins && !scan.ended && expandWord(scan)) scan.at--;
  else if (plugins || stopAtOperand || run.command.children.size || scan.afterUnknown || scan.lost)
    readOneOperand(scan);
  // Nothing has to look at each operand, so take all that follow at once.
  else addOperands(scan, scan.ended ? run.words.length : nextDash(run.words, at + 1), false);
}

function readDashed(scan: Scan, word: string): void {
  if (word === '--') scan.ended = true;
  else if (word[1] === '-') readLong(scan, word);
  else if (word.charCodeAt(1) < LETTERS && isNegativeNumber(scan.run.command, word)) readOperands(scan);
  else readShorts(scan, word);
}

/** Reads the words from `start` on. Stops early at a command whose module has yet to be loaded. */
export function scanLine(run: Run, start: number): Scan {
  const scan = createScan(run, start);
  for (; !run.command.unloaded; scan.at++) {
    const word = wordAt(run, scan.at);
    if (word === undefined) break;
    if (scan.ended || word.length < 2 || word.charCodeAt(0) !== DASH) readOperands(scan);
    else {
      // Most such words are exactly a name.
      const argument = argumentFor(run.command, word);
      if (argument) readNamed(scan, argument, word, undefined);
      else readDashed(scan, word);
    }
  }
  return scan;
}
