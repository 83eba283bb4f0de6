import { reportAt } from '../output/diagnostics';
import { expandWord, pullWord } from '../plugins/expansion';
import { type Argument, type Command, lookUp } from '../schema/model';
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
  readonly end: number;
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

const DASH = 45;

const wordAt = (run: Run, at: number): string | undefined =>
  run.words[at] ?? (run.expansion && pullWord(run.words, run.expansion));

/** `-5` is an operand, unless a digit is a short option. */
export function isNegativeNumber(command: Command, word: string): boolean {
  return (
    /^-(\.?\d[\d_.,]*(e[+-]?\d+)?|0[xob][\da-f_]+)$/i.test(word) &&
    ![...'0123456789'].some((digit) => lookUp(command, 'names', `-${digit}`))
  );
}

function readFlag(scan: Scan, argument: Argument, name: string, attached: string | undefined): void {
  const { run, at } = scan;
  const { helpFlag, versionFlag } = run.schema;
  if (argument === helpFlag) scan.request = { argument, filter: attached };
  else if (attached !== undefined) {
    const tip =
      argument.negations.length && !argument.negations.includes(name)
        ? `'${argument.negations[0]}' turns it off`
        : undefined;
    reportAt(run, 'unwanted-value', `'${name}' takes no value`, at, argument, tip);
  } else if (argument === versionFlag) scan.request ??= { argument };
  else scan.items.push(createEntry(argument, undefined, !argument.negations.includes(name), at));
}

/** Reads an argument that `name` stands for, and takes the next word if that is its value. */
function readNamed(scan: Scan, argument: Argument, name: string, attached: string | undefined): void {
  const { run, at } = scan;
  if (argument.kind === 'flag') readFlag(scan, argument, name, attached);
  else if (attached !== undefined || argument.spec.implicitValue !== undefined) {
    scan.items.push(createEntry(argument, attached, true, at));
  } else {
    const value = wordAt(run, at + 1);
    const entry = createEntry(argument, value, true, at);
    scan.items.push(entry);
    if (value === undefined) {
      scan.awaiting = argument;
      entry.failed = true;
      reportAt(run, 'missing-value', `${quotedLabel(argument)} needs a value`, at, argument);
    } else {
      entry.last = ++scan.at;
      if (value.charCodeAt(0) === DASH) warnOfOptionAsValue(run, entry);
    }
  }
}

function readLong(scan: Scan, word: string): void {
  const { command, schema } = scan.run;
  const equals = word.indexOf('=');
  const typed = equals < 0 ? word : word.slice(0, equals);
  const attached = equals < 0 ? undefined : word.slice(equals + 1);
  const argument = lookUp(command, 'names', typed);
  if (argument) readNamed(scan, argument, typed, attached);
  else {
    const name = schema.settings.abbreviations ? expandAbbreviation(scan, typed) : undefined;
    if (name) readNamed(scan, lookUp(command, 'names', name) as Argument, name, attached);
    else if (name === undefined) meetUnknown(scan, typed, 0);
  }
}

function readShorts(scan: Scan, word: string): void {
  let known = true;
  for (let next = 1; next < word.length; ) {
    const start = next;
    next += (word.codePointAt(start) as number) > 0xffff ? 2 : 1;
    const name = next - start === word.length - 1 ? word : `-${word.slice(start, next)}`;
    const argument = lookUp(scan.run.command, 'names', name);
    if (!argument) {
      // One error for the word. The other letters are still read, as one of them may ask for help.
      if (known && !meetUnknown(scan, name, start)) return;
      known = false;
    } else if (argument.kind !== 'flag') {
      if (known) readNamed(scan, argument, name, word.slice(next) || undefined);
      return;
    } else if (word[next] === '=' && known) {
      reportAt(scan.run, 'unwanted-value', `'${name}' takes no value`, scan.at, argument);
      return;
    } else if (known || argument.group.builtin) readFlag(scan, argument, name, undefined);
  }
}

/** The position of the next word that starts with a dash. On its own, so that the engine optimises it early. */
function nextDash(words: readonly string[], from: number): number {
  let at = from;
  while (at < words.length && (words[at] as string).charCodeAt(0) !== DASH) at++;
  return at;
}

function readOperand(scan: Scan): void {
  const { run, at } = scan;
  const { schema, command, words } = run;
  const { stopAtOperand, plugins } = schema.settings;
  const doubtful = scan.afterUnknown?.at === at;
  if (command.children.size && run.state.commands?.router.route(scan)) return;
  if (scan.lost || (doubtful && scan.afterUnknown?.isValue)) return;
  let end = at + 1;
  if (stopAtOperand && !doubtful && scan.operands >= viewOf(schema, command).capacity) {
    for (let kept = words[at]; kept !== undefined; kept = wordAt(run, end++))
      scan.items.push({ argument: undefined, kept });
    end--;
    scan.stopped = true;
  } else {
    // Nothing has to look at each operand, so take all that follow at once.
    if (!doubtful && !stopAtOperand && !plugins && !command.children.size)
      end = scan.ended ? words.length : nextDash(words, end);
    scan.items.push({ argument: undefined, kept: undefined, at, end, doubtful });
    scan.operands += end - at;
  }
  scan.at = end - 1;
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
  const { plugins } = run.schema.settings;
  for (; !run.command.unloaded; scan.at++) {
    const word = wordAt(run, scan.at);
    if (word === undefined) break;
    if (scan.ended) readOperand(scan);
    else if (word.length < 2 || word.charCodeAt(0) !== DASH) {
      if (plugins && expandWord(scan)) scan.at--;
      else readOperand(scan);
    } else if (word.charCodeAt(1) !== DASH) {
      if (word.charCodeAt(1) < 65 && isNegativeNumber(run.command, word)) readOperand(scan);
      else readShorts(scan, word);
    } else if (word.length > 2) readLong(scan, word);
    else scan.ended = true;
  }
  return scan;
}
