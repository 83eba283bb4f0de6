// Records what a stage has found, as data. `print.ts` makes the sentences.

import { echo, letters, type Message, type Part, placeIn, quote, say, sayShared, unpainted } from '@argloom/base';
import type { Diagnostic } from '../../records/diagnostic';
import type { Entry, Finding, NearMiss } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Source } from '../../records/source';
import type { Run } from '../../records/state';
import { indexAt, sourceAt, sourceOfEntry } from '../run/run';
import { argumentFor } from '../schema/commands';
import { labelOf, namesOf, quotedLabel } from '../schema/names';

export const MOST_PRINTED = 20;
const MOST_KEPT = 200_000;

/** Whether further findings will only be counted, so that a costly tip would be wasted. */
export const isFlooded = (run: Run): boolean => run.log.findings.length >= MOST_PRINTED;

export function report(run: Run, finding: Finding): void {
  const { code, at = -1, severity = 'error', source } = finding;
  const { log } = run;
  // Past the limit, findings are only counted. An error is still kept after warnings, or the line would pass.
  const isSpare = code !== 'limit' && (severity === 'warning' || log.findings.at(-1)?.severity === 'error');
  if (log.findings.length >= MOST_KEPT && isSpare) log.unkept++;
  else if (at < 0) log.findings.push({ ...finding, severity });
  else log.findings.push({ ...finding, severity, index: indexAt(run, at), source: source ?? sourceAt(run, at) });
}

/** Such as `PORT in .env:3`, or the empty text for a word that was typed. */
function placeOf(source: Source): Part {
  const key = source.kind === 'config' && source.key && sayShared('configKey', { key: echo(source.key) });
  return placeIn({ ...('file' in source && source), name: source.kind === 'env' ? source.variable : key || undefined });
}

/** Reports a word, and names the argument file that held it, if any. */
export function reportWord(run: Run, at: number, finding: Finding & { readonly message: Message }): void {
  const place = placeOf(sourceAt(run, at));
  report(run, {
    ...finding,
    at,
    message: place ? sayShared('from', { subject: finding.message, place }) : finding.message,
  });
}

/** Reports an entry. Its message says where that came from, with `describeEntry`. */
export function reportEntry(run: Run, entry: Entry, finding: Finding): void {
  report(run, { ...finding, argument: entry.argument, at: entry.at, source: sourceOfEntry(run, entry) });
}

/** The name as it was typed, where a plugin has read one that is not declared so. A cluster may hold a secret, so it is never shown. */
function otherSpelling({ schema, command, words }: Run, { argument, at }: Entry): string | false {
  const [typed = ''] = words[at]?.split('=', 1) ?? [];
  const isRespelt = schema.settings.plugins?.some(({ read }) => read) && !argumentFor(command, typed);
  return !!isRespelt && namesOf(argument).some((name) => letters(name) === letters(typed)) && typed;
}

/** An entry's argument, or another `name` for it, with what the user did to give it: `'--a' (set by '--b' from APP_B)`. */
export function describeEntry(run: Run, entry: Entry, name: Part = quotedLabel(entry.argument)): Part {
  const source = sourceOfEntry(run, entry.root ?? entry);
  const place = placeOf(source);
  if (entry.root) return say('setBy', { name, parent: quotedLabel(entry.root.argument), place });
  const spelling = otherSpelling(run, entry);
  if (spelling) return say('typedAs', { name, spelling: quote(spelling), place });
  const isItsOwnName = source.kind === 'env' && !source.file && source.variable === labelOf(entry.argument);
  return place && !isItsOwnName ? sayShared('from', { subject: name, place }) : name;
}

/** The same, for an argument that is set. */
export const describeArgument = (run: Run, argument: Argument): Part =>
  describeEntry(run, run.slots[argument.slot] as Entry);

/** The warning that something is deprecated. A `reason` that is a string is the program's. */
export const deprecation = (subject: Part, reason: Message | string) =>
  ({
    code: 'deprecated',
    message: sayShared('deprecated', { subject, reason: typeof reason === 'string' ? unpainted(reason) : reason }),
    severity: 'warning',
  }) as const;

export const isError = ({ severity }: Pick<Diagnostic, 'severity'>): boolean => severity === 'error';

/** Whether the run has found an error so far. */
export const isRefused = ({ log }: Run): boolean => log.findings.some(isError) || log.diagnostics.some(isError);

/** Whether it says that some of the input could not be read: a broken file, or more than a limit allows. */
export const isAboutUnread = ({ code }: Pick<Diagnostic, 'code'>): boolean => code === 'bad-file' || code === 'limit';

/** The same, leaving out the warnings about a file that was passed over. */
export const isUnread = (found: Pick<Diagnostic, 'code' | 'severity'>): boolean =>
  isError(found) && isAboutUnread(found);

/** How many near misses of one line are kept. Nobody would read more. */
const MOST_NOTED = 100;

/** Keeps a near miss for the end of `parse`, which decides what becomes of it. */
export function noteMiss({ log: { nearMisses } }: Run, miss: NearMiss): void {
  const isGuess = miss.sureness === 'likely' || miss.sureness === 'tip';
  // A guess must not give away a hidden name, or crowd out a near miss that refuses the line.
  const room = isGuess ? MOST_NOTED : 2 * MOST_NOTED;
  if (nearMisses.length < room && !(isGuess && miss.argument?.hidden)) nearMisses.push(miss);
}
