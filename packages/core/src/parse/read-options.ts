import { report, reportAt } from '../output/diagnostics';
import { type Argument, argumentFor } from '../schema/model';
import { quotedLabel } from '../schema/names';
import { createEntry, type Entry } from './run';
import { abandon, type Scan, wordAt } from './scan';
import { expandAbbreviation, meetUnknown, warnOfOptionAsValue } from './unknown';

const MOST_ITEMS = 1_000_000;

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
export function readNamed(scan: Scan, argument: Argument, name: string, attached: string | undefined): void {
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

export function readLong(scan: Scan, word: string): void {
  const { command, schema } = scan.run;
  const equals = word.indexOf('=');
  const typed = equals < 0 ? word : word.slice(0, equals);
  const attached = equals < 0 ? undefined : word.slice(equals + 1);
  const isWhole = !schema.settings.abbreviations || argumentFor(command, typed);
  const name = isWhole ? typed : expandAbbreviation(scan, typed);
  const argument = name && argumentFor(command, name);
  if (argument) readNamed(scan, argument, name, attached);
  else if (name !== false) meetUnknown(scan, typed, 0);
}

export function readShorts(scan: Scan, word: string): void {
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
