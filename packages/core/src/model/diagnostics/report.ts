import { describeSource, letters, printable, quote, shorten, unpainted } from '@argloom/base';
import type { Diagnostic } from '../../records/diagnostic';
import type { Entry, Finding, NearMiss } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Source } from '../../records/source';
import type { Run } from '../../records/state';
import { indexAt, sourceAt, sourceOfEntry } from '../run/run';
import { argumentFor } from '../schema/commands';
import { deprecatedNote, namesOf, quotedLabel } from '../schema/names';

export const MOST_PRINTED = 20;
const MOST_KEPT = 200_000;
export const LONGEST_MESSAGE = 1200;

/** Whether further diagnostics will only be counted, so that a costly tip would be wasted. */
export const isFlooded = (run: Run): boolean => run.log.diagnostics.length - run.log.printed >= MOST_PRINTED;

const clean = (text: string) => printable(shorten(text, LONGEST_MESSAGE));

export function report(run: Run, finding: Finding): void {
  const { code, message, tip, argument, at = -1, severity = 'error' } = finding;
  // Past the limit, findings are only counted. An error is still kept after warnings, or the line would pass.
  const isSpare = code !== 'limit' && (severity === 'warning' || run.log.diagnostics.at(-1)?.severity === 'error');
  if (run.log.diagnostics.length >= MOST_KEPT && isSpare) {
    run.log.unkept++;
    return;
  }
  run.log.diagnostics.push({
    code,
    severity,
    message: clean(message),
    ...(tip && { tip: clean(tip) }),
    ...(argument && { argument: argument.id }),
    ...(at >= 0 && { index: indexAt(run, at) }),
  });
}

/** Such as `PORT in .env:3`, or the empty text for a word that was typed. */
function placeOf(source: Source): string {
  const key = source.kind === 'config' && source.key ? `key ${quote(source.key)}` : '';
  const name = source.kind === 'env' ? source.variable : key;
  return describeSource('file' in source ? { name, file: shorten(source.file), line: source.line } : { name });
}

/** Reports a word, and names the argument file that held it, if any. */
export function reportWord(run: Run, at: number, finding: Finding): void {
  const place = placeOf(sourceAt(run, at));
  report(run, { ...finding, at, message: place ? `${finding.message} (from ${place})` : finding.message });
}

/** Reports an entry. Its message says where that came from, with `describeEntry`. */
export function reportEntry(run: Run, { argument, at }: Entry, finding: Finding): void {
  report(run, { ...finding, argument, at });
}

/** Such as `typed as '--dryRun'`, where a plugin has read a name that is not declared so. A cluster may hold a secret, so it is never shown. */
function otherSpelling({ schema, command, words }: Run, { argument, at }: Entry): string {
  const [typed = ''] = words[at]?.split('=', 1) ?? [];
  const isRespelt = schema.settings.plugins?.some(({ read }) => read) && !argumentFor(command, typed);
  return isRespelt && namesOf(argument).some((name) => letters(name) === letters(typed))
    ? `typed as ${quote(typed)}`
    : '';
}

/** Such as ` (set by '--fancy' from APP_FANCY)`: what the user did to give an entry. It is empty for a word that was typed. */
export function originOf(run: Run, entry: Entry): string {
  const place = placeOf(sourceOfEntry(run, entry.root ?? entry));
  const lead = entry.root ? `set by ${quotedLabel(entry.root.argument)}` : otherSpelling(run, entry);
  const origin = `${lead} ${place && `from ${place}`}`.trim();
  return origin && ` (${origin})`;
}

/** An entry's argument, with its origin. */
export const describeEntry = (run: Run, entry: Entry): string => quotedLabel(entry.argument) + originOf(run, entry);

/** The same, for an argument that is set. */
export const describeArgument = (run: Run, argument: Argument): string =>
  describeEntry(run, run.slots[argument.slot] as Entry);

export const deprecation = (subject: string, reason: string): Finding => ({
  code: 'deprecated',
  message: `${subject} is ${deprecatedNote(unpainted(reason))}`,
  severity: 'warning',
});

export const isError = ({ severity }: Diagnostic): boolean => severity === 'error';

/** Whether the run has found an error so far. */
export const isRefused = ({ log }: Run): boolean => log.diagnostics.some(isError);

/** Whether it says that some of the input could not be read: a broken file, or more than a limit allows. */
export const isAboutUnread = ({ code }: Diagnostic): boolean => code === 'bad-file' || code === 'limit';

/** The same, leaving out the warnings about a file that was passed over. */
export const isUnread = (diagnostic: Diagnostic): boolean => isError(diagnostic) && isAboutUnread(diagnostic);

/** How many near misses of one line are kept. Nobody would read more. */
const MOST_NOTED = 100;

/** Keeps a near miss for the end of `parse`, which decides what becomes of it. */
export function noteMiss({ log: { nearMisses } }: Run, miss: NearMiss): void {
  const isGuess = miss.sureness === 'likely' || miss.sureness === 'tip';
  // A guess must not give away a hidden name, or crowd out a near miss that refuses the line.
  const room = isGuess ? MOST_NOTED : 2 * MOST_NOTED;
  if (nearMisses.length < room && !(isGuess && miss.argument?.hidden)) nearMisses.push(miss);
}
