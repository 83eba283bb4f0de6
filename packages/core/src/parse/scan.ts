import { report, reportAt } from '../output/diagnostics';
import { expandWord, pullWord } from '../plugins/expansion';
import { type Argument, argumentFor, type Command } from '../schema/model';
import { quotedLabel } from '../schema/names';
import { viewOf } from '../schema/view';
import { createEntry, type Entry, type Run } from './run';
import { expandAbbreviation, meetUnknown, warnOfOptionAsValue } from './unknown';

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

const MOST_ITEMS = 1_000_000;
const DASH = 45;
/** Digits and the dot have lower codes than this. */
const LETTERS = 65;

const wordAt = (run: Run, at: number): string | undefined =>
  at < run.words.length ? run.words[at] : run.expansion && pullWord(run.expansion);

/** `-5` is an operand, unless a digit is a short option. */
export function isNegativeNumber(command: Command, word: string): boolean {
  return (
    /^-(\.?\d[\d_.,]*(e[+-]?\d+)?|0[xob][\da-f_]+)$/i.test(word) &&
    ![...'0123456789'].some((digit) => argumentFor(command, `-${digit}`))
  );
}

/** Gives up on a line that is too large. What was read is only a part of it, so its mistakes are beside the point. */
export function abandon(scan: Scan): void {
  const { diagnostics, expansion } = scan.run;
  diagnostics.splice(0, diagnostics.length - 1);
  expansion?.open.splice(0);
  scan.items.length = scan.run.unkept = 0;
  scan.lost = true;
}

function add(scan: Scan, entry: Entry): void {
  if (scan.lost || scan.items.push(entry) <= MOST_ITEMS) return;
  report(scan.run, 'limit', 'more than the limit of 1 million options', undefined, scan.at);
  abandon(scan);
}

function refuseValue({ run, at, lost }: Scan, argument: Argument, name: string): void {
  if (lost) return;
  const [negation] = argument.negations.includes(name) ? [] : argument.negations;
  reportAt(run, 'unwanted-value', `'${name}' takes no value`, at, argument, negation && `'${negation}' turns it off`);
}

function readFlag(scan: Scan, argument: Argument, name: string, attached: string | undefined): void {
  const { schema } = scan.run;
  const { negations } = argument;
  if (argument === schema.helpFlag) scan.request = { argument, filter: attached };
  else if (attached !== undefined) refuseValue(scan, argument, name);
  else if (argument === schema.versionFlag) scan.request ??= { argument };
  else add(scan, createEntry(argument, undefined, !negations.length || !negations.includes(name), scan.at));
}

function missValue(scan: Scan, entry: Entry): void {
  if (scan.lost) return;
  scan.awaiting = entry.argument;
  entry.failed = true;
  reportAt(scan.run, 'missing-value', `${quotedLabel(entry.argument)} needs a value`, entry.at, entry.argument);
}

/** Reads an argument that `name` stands for, and takes the next word if that is its value. */
function readNamed(scan: Scan, argument: Argument, name: string, attached: string | undefined): void {
  const { run, at } = scan;
  if (argument.kind === 'flag') readFlag(scan, argument, name, attached);
  else if (attached !== undefined || !argument.needsValue) add(scan, createEntry(argument, attached, true, at));
  else {
    const value = wordAt(run, at + 1);
    const entry = createEntry(argument, value, true, at);
    add(scan, entry);
    if (value === undefined) missValue(scan, entry);
    else entry.last = ++scan.at;
    if (value?.[0] === '-' && !scan.lost) warnOfOptionAsValue(run, entry);
  }
}

function readLong(scan: Scan, word: string): void {
  const { command, schema } = scan.run;
  const equals = word.indexOf('=');
  const typed = equals < 0 ? word : word.slice(0, equals);
  const name = argumentFor(command, typed)
    ? typed
    : schema.settings.abbreviations
      ? expandAbbreviation(scan, typed)
      : undefined;
  if (name)
    readNamed(scan, argumentFor(command, name) as Argument, name, equals < 0 ? undefined : word.slice(equals + 1));
  else if (name === undefined) meetUnknown(scan, typed, 0);
}

function readShorts(scan: Scan, word: string): void {
  let known = true;
  for (let next = 1; next < word.length; ) {
    const start = next;
    next += (word.codePointAt(start) as number) > 0xffff ? 2 : 1;
    const name = next - start === word.length - 1 ? word : `-${word.slice(start, next)}`;
    const argument = argumentFor(scan.run.command, name);
    if (!argument) {
      // One error for the word. The other letters are still read, as one of them may ask for help.
      if (known && !meetUnknown(scan, name, start)) return;
      known = false;
    } else if (argument.kind !== 'flag') {
      if (known) readNamed(scan, argument, name, word.slice(next) || undefined);
      return;
    } else if (word[next] === '=' && known) {
      refuseValue(scan, argument, name);
      return;
    } else if (known || argument.group.builtin) readFlag(scan, argument, name, undefined);
  }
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
  const scan: Scan = {
    run,
    at: start,
    items: [],
    operands: 0,
    ended: false,
    stopped: false,
    afterUnknown: undefined,
    lost: false,
    request: undefined,
    wantsHelp: false,
    awaiting: undefined,
  };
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
