import { echo, offer, quote, say, sayShared } from '@argloom/base';
import { noteMissedOption, notePastedValue } from '../../features/near-misses/words';
import { deprecation, isAboutUnread, report, reportWord } from '../../model/diagnostics/report';
import { createEntry } from '../../model/run/run';
import { argumentFor } from '../../model/schema/commands';
import { labelOf, quotedLabel } from '../../model/schema/names';
import { arityOf, turnsOn } from '../../model/schema/spec-rules';
import { viewIn } from '../../model/schema/view';
import { namingsAt } from '../../model/words/namings';
import { abandon, nextWord, takeNext, wordAt } from '../../model/words/scan';
import { isLong, type Naming, splitAtEquals } from '../../model/words/word';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Scan } from '../../records/state';
import { expandWord } from './expansion';
import { meetAmbiguous, meetUnknown } from './unknown';

/** Warns that the current word gives an argument by a former name. */
function warnOfFormerName({ run, at }: Scan, argument: Argument, name: string): void {
  const [negation = labelOf(argument)] = argument.negations.includes(name) ? argument.negations : [];
  reportWord(run, at, { ...deprecation(quote(name), sayShared('useInstead', { name: quote(negation) })), argument });
}

const MOST_ITEMS = 1_000_000;

/** Whether the word at a position would be an operand, once the argument files there are opened. */
export function isOperandAt(scan: Scan, at: number): boolean {
  while ((wordAt(scan.run, at) ?? '--') !== '--') if (!expandWord(scan, at)) return !namingsAt(scan.run, at);
  return false;
}

function add(scan: Scan, entry: Entry): void {
  // After an unknown command the words mean nothing, but a formatter may ask for a global flag such as `--json`.
  const isWanted =
    !scan.lost || scan.survey || (scan.run.state.settings.diagnostics && !scan.run.log.findings.some(isAboutUnread));
  if (!isWanted || scan.items.push(entry) <= MOST_ITEMS) return;
  report(scan.run, { code: 'limit', message: say('tooManyOptions'), at: scan.at });
  abandon(scan);
}

function refuseValue({ run, at, lost }: Scan, argument: Argument, { name, unread, reading }: Naming): void {
  if (lost) return;
  const [negation] = argument.negations.includes(name) ? [] : argument.negations;
  // A plugin may have read `--no-x` as `--x`, which is not the name to blame.
  const [typed] = splitAtEquals(reading && isLong(name) ? unread : name);
  const tip = negation ? say('turnsOffTip', { name: offer(negation) }) : undefined;
  reportWord(run, at, { code: 'unwanted-value', message: say('unwantedValue', { name: echo(typed) }), tip, argument });
}

function readFlag(scan: Scan, argument: Argument, naming: Naming): void {
  const { name, attached, reading } = naming;
  const { run, at } = scan;
  const { helpFlag, helpAllFlag, versionFlag } = run.schema;
  const isHelp = argument === helpFlag || argument === helpAllFlag;
  const isNegation = argument.negations.includes(name);
  const mayHaveValue = reading?.isFlagValue && !isNegation && !isHelp && argument !== versionFlag;
  // `--help=WORD` searches help, while `-h=WORD` is a mistake like any flag's value.
  if (isHelp && (isLong(name) || attached === undefined)) scan.request = { argument, filter: attached };
  else if (attached !== undefined && !mayHaveValue) refuseValue(scan, argument, naming);
  else if (argument === versionFlag) scan.request ??= { argument };
  else if (argument.kind === 'option') add(scan, { ...createEntry(argument, undefined, false, at), negated: true });
  else {
    const text = attached ?? (mayHaveValue && reading.takesNext ? takeNext(scan) : undefined);
    add(scan, createEntry(argument, text, !isNegation && turnsOn(argument, text), at, scan.at));
  }
}

function missValue(scan: Scan, argument: Argument, at: number, count: number): void {
  const { min, max } = arityOf(argument.spec);
  const name = quotedLabel(argument);
  const message =
    min > 1 ? say('tooFewValues', { name, min, count, takesMore: max > min }) : say('missingValue', { name });
  const isAttached = count && at === scan.at;
  const tip = isAttached ? say('attachedAloneTip') : undefined;
  if (!count) add(scan, { ...createEntry(argument, undefined, true, at), failed: true });
  if (!scan.lost)
    reportWord(scan.run, at, {
      code: 'missing-value',
      message,
      tip,
      argument,
    });
}

/** Takes the words after an option that are its values. Returns how many it has then, with those it `had`. */
function readSeparateValues(scan: Scan, argument: Argument, takesNext: boolean, had: number): number {
  const { run, at } = scan;
  const { max } = arityOf(argument.spec);
  let count = had;
  for (; count < max && nextWord(scan) !== undefined; count++) {
    // The first value of an option that needs one is the next word, even `--x`. Further values stop at an option.
    const isOwed = !count && (argument.needsValue || takesNext);
    if (!isOwed && !(argument.spec.variadic && isOperandAt(scan, scan.at + 1))) break;
    if (!isOwed) scan.hasVariadic = true;
    const entry = createEntry(argument, takeNext(scan), true, at, scan.at);
    add(scan, entry);
    if (scan.lost) continue;
    if (entry.text?.[0] === '-') scan.dashedValues.push([entry, run.command]);
    notePastedValue(scan, entry);
  }
  return count;
}

function readValues(scan: Scan, argument: Argument, { attached, reading }: Naming): void {
  const { at } = scan;
  const takesNext = !!reading?.takesNext;
  const had = attached === undefined ? 0 : 1;
  if (had) add(scan, createEntry(argument, attached, true, at));
  const count = had && !takesNext ? had : readSeparateValues(scan, argument, takesNext, had);
  if (!count && !argument.needsValue) add(scan, createEntry(argument, undefined, true, at));
  if (count ? count < arityOf(argument.spec).min : argument.needsValue) missValue(scan, argument, at, count);
}

/** Reads the names in the current word up to the first unknown one, and takes the words after it that are values. Returns the last name. */
function readNames(scan: Scan, namings: Iterable<Naming>): Naming | undefined {
  let last: Naming | undefined;
  for (const naming of namings) {
    const { name, argument, attached, candidates } = naming;
    noteMissedOption(scan, naming, !last);
    last = naming;
    if (!argument) {
      scan.survey?.unknownAt.push(scan.at);
      if (candidates) meetAmbiguous(scan, name, candidates);
      else meetUnknown(scan, naming);
      break;
    }
    if (argument.formerly.includes(name)) warnOfFormerName(scan, argument, name);
    if (argument.kind === 'flag' || argument.negations.includes(name)) readFlag(scan, argument, naming);
    else readValues(scan, argument, naming);
    if (attached !== undefined && !naming.reading) break;
  }
  return last;
}

/**
 * Reads a word of options. A text such as `-hello there` may start like a request for help, which would end the program
 * as if it had done its work. So the request counts only if the rest of its word holds nothing but declared names.
 */
export function readOptions(scan: Scan, namings: Iterable<Naming>): void {
  const { run, at, request: before } = scan;
  const last = readNames(scan, namings);
  const { request } = scan;
  if (!last || !request || request === before || last.argument === request.argument) return;
  // `-help` is plain enough.
  if (argumentFor(run.command, `-${run.words[at]}`) === request.argument) return;
  if (last.argument ? last.attached === undefined : viewIn(run).policies.unknownOptions === 'keep') return;
  scan.request = before;
  const message = say('sharedWord', { name: quotedLabel(request.argument) });
  if (last.argument && !scan.lost) reportWord(run, at, { code: 'unwanted-value', message });
}
