import { report, reportWord } from '../diagnostics/report';
import type { Entry } from '../records/run';
import type { Argument } from '../records/schema';
import { createEntry } from '../runs/run';
import { quotedLabel } from '../schema/names';
import { type Naming, readLong, readShort } from '../words/word';
import { abandon, type Scan, wordAt } from './scan';
import { meetAmbiguous, meetUnknown, warnOfOptionAsValue } from './unknown';

const MOST_ITEMS = 1_000_000;

function add(scan: Scan, entry: Entry): void {
  if (scan.lost || scan.items.push(entry) <= MOST_ITEMS) return;
  report(scan.run, { code: 'limit', message: 'more than the limit of 1 million options', at: scan.at });
  abandon(scan);
}

function refuseValue({ run, at, lost }: Scan, argument: Argument, name: string): void {
  if (lost) return;
  const [negation] = argument.negations.includes(name) ? [] : argument.negations;
  const tip = negation && `'${negation}' turns it off`;
  reportWord(run, at, { code: 'unwanted-value', message: `'${name}' takes no value`, tip, argument });
}

function readFlag(scan: Scan, argument: Argument, { name, attached, offset }: Naming): void {
  const { schema } = scan.run;
  // `--help=WORD` searches help, while `-h=WORD` is a mistake like any flag's value.
  if (argument === schema.helpFlag && !(offset && attached !== undefined))
    scan.request = { argument, filter: attached };
  else if (attached !== undefined) refuseValue(scan, argument, name);
  else if (argument === schema.versionFlag) scan.request ??= { argument };
  else add(scan, createEntry(argument, undefined, !argument.negations.includes(name), scan.at));
}

function readSeparateValue(scan: Scan, argument: Argument): void {
  const { run, at } = scan;
  const value = wordAt(run, at + 1);
  const entry = createEntry(argument, value, true, at);
  add(scan, entry);
  if (value !== undefined) entry.last = ++scan.at;
  if (scan.lost) return;
  if (value === undefined) {
    entry.failed = true;
    reportWord(run, at, { code: 'missing-value', message: `${quotedLabel(argument)} needs a value`, argument });
  } else warnOfOptionAsValue(run, entry);
}

function readNamed(scan: Scan, argument: Argument, naming: Naming): void {
  const { attached } = naming;
  if (argument.kind === 'flag') readFlag(scan, argument, naming);
  else if (attached === undefined && argument.needsValue) readSeparateValue(scan, argument);
  else add(scan, createEntry(argument, attached, true, scan.at));
}

/** After an unknown letter, which is the word's one error, the other letters matter only if they ask for help. */
function readBuiltIns(scan: Scan, word: string, from: number | undefined): void {
  for (let offset = from; offset; ) {
    const naming = readShort(scan.run.command, word, offset);
    const { argument } = naming;
    if (argument?.kind === 'flag' && argument.group.builtin)
      readFlag(scan, argument, { ...naming, attached: undefined });
    offset = naming.next;
  }
}

function readCluster(scan: Scan, word: string): void {
  for (let offset: number | undefined = 1; offset; ) {
    const naming = readShort(scan.run.command, word, offset);
    const { argument, attached, next } = naming;
    if (argument) readNamed(scan, argument, naming);
    else if (meetUnknown(scan, naming)) readBuiltIns(scan, word, next);
    offset = argument && attached === undefined ? next : undefined;
  }
}

/** Reads the current word, which names options, and takes the next word too if that is a value. */
export function readOptions(scan: Scan, word: string): void {
  const { command, schema } = scan.run;
  const naming = word.startsWith('--') && readLong(command, word, !!schema.settings.abbreviations);
  if (!naming) readCluster(scan, word);
  else if (naming.argument) readNamed(scan, naming.argument, naming);
  else if (naming.candidates) meetAmbiguous(scan, naming.name, naming.candidates);
  else meetUnknown(scan, naming);
}
