// Turns findings into diagnostics, which are safe to show, and prints those.

import {
  LONGEST_MESSAGE,
  printable,
  quote,
  READ_BY_COMMANDER,
  render,
  say,
  shorten,
  type Text,
  type Voice,
} from '@argloom/base';
import type { Diagnostic } from '../../records/diagnostic';
import type { Logged } from '../../records/run';
import type { Source } from '../../records/source';
import type { Run, State } from '../../records/state';
import { hostOf } from '../host/host';
import { write } from '../host/output';
import { sourceOfEntry } from '../run/run';
import { programName } from '../schema/commands';
import { namesOf } from '../schema/names';
import { isError, MOST_PRINTED } from './report';
import { maskIn } from './secrets';
import { painterOf, speak, voiceOf } from './voice';

const maskedSource = (source: Source, { mask = String }: Voice): Source => ({
  ...source,
  ...('file' in source && source.file && { file: mask(source.file) }),
  ...('key' in source && { key: mask(source.key) }),
});

export function toDiagnostic(finding: Logged, voice: Voice): Diagnostic {
  const { code, severity, message, tip, argument, index, source } = finding;
  const suggestions: string[] = [];
  const sentence = (text: Text, how: Voice) => printable(shorten(render(text, how), LONGEST_MESSAGE));
  const { choices } = (code === 'bad-value' && argument && (argument.type.info.item ?? argument.type.info)) || {};
  return {
    code,
    severity,
    message: sentence(message, voice),
    ...(tip && { tip: sentence(tip, { ...voice, onOffer: (name) => suggestions.push(name) }) }),
    ...(argument && { argument: argument.id }),
    ...(index !== undefined && { index }),
    ...(source && { source: maskedSource(source, voice) }),
    ...(suggestions.length > 0 && { suggestions }),
    ...(choices && { choices }),
  };
}

/** Some of a run's findings as diagnostics, in its language and without its secrets. */
export function diagnosticsOf(run: Run, findings: readonly Logged[]): Diagnostic[] {
  const voice = findings.length ? { ...voiceOf(run.state), mask: maskIn(run, LONGEST_MESSAGE) } : {};
  return findings.map((finding) => {
    const entry = finding.argument && run.slots[finding.argument.slot];
    return toDiagnostic(finding.source || !entry ? finding : { ...finding, source: sourceOfEntry(run, entry) }, voice);
  });
}

/** All that a run has found so far, printed or not. */
export const allDiagnostics = (run: Run): Diagnostic[] =>
  run.log.diagnostics.concat(diagnosticsOf(run, run.log.findings));

/** A diagnostic in the built-in layout. */
export function layOutDiagnostic(state: State, { severity, message, tip }: Diagnostic): string {
  const paint = painterOf(state, 'err');
  const heading = (role: 'error' | 'warning' | 'tip') => paint(role, `${speak(state, say(role))}:`);
  return `${heading(severity)} ${message}\n${tip ? `  ${heading('tip')} ${tip}\n` : ''}`;
}

/**
 * The text that the program's formatter, or else `layOut`, makes of some diagnostics. `isForPeople` says whether the
 * built-in layout was used, as only then may further sentences follow.
 */
export function format(
  state: State,
  diagnostics: readonly Diagnostic[],
  layOut = (found: Diagnostic) => layOutDiagnostic(state, found),
): { text: string; isForPeople: boolean } {
  const formatter = state.settings.diagnostics?.formatter;
  let isForPeople = false;
  function builtIn(found: Diagnostic): string {
    isForPeople = true;
    return layOut(found);
  }
  function formatted(found: Diagnostic): string {
    try {
      return formatter?.(found, builtIn) ?? builtIn(found);
    } catch {
      // The user has to hear of the mistake all the same.
      return builtIn(found);
    }
  }
  const text = diagnostics.map(formatted).join('');
  return { text, isForPeople };
}

function helpHint({ state, schema, command }: Run): string {
  const names = schema.helpFlag ? namesOf(schema.helpFlag, command) : [];
  const name = names.find((one) => one.startsWith('--')) ?? names[0];
  // What follows an error is commander's to say, by its `showHelpAfterError`.
  if (!name || state.memory.has(READ_BY_COMMANDER)) return '';
  const line = quote(command.name ? `${programName(schema)} ${command.name} ${name}` : name);
  return `\n${speak(state, say('tryHelp', { line }))}\n`;
}

/** Prints what the current stage has found. Returns whether any of it is an error. */
export function printDiagnostics(run: Run): boolean {
  const { state, log } = run;
  const added = diagnosticsOf(run, log.findings);
  const count = added.length + log.unkept - MOST_PRINTED;
  Object.assign(log, { diagnostics: log.diagnostics.concat(added), findings: [], unkept: 0 });
  const errors = added.filter(isError);
  // Warnings must not crowd out the errors that stop the program.
  const shown = count > 0 ? errors.concat(added.filter((one) => !isError(one))) : added;
  let { text, isForPeople } = format(state, shown.slice(0, MOST_PRINTED));
  if (isForPeople && count > 0) text += `${speak(state, say('moreProblems', { count }))}\n`;
  if (isForPeople && errors.length) text += helpHint(run);
  write(hostOf(state), 'err', text);
  return errors.length > 0;
}

/** Writes to standard output, and tells the user if that fails. */
export function printOutput(state: State, text: string): void {
  const reason = write(hostOf(state), 'out', text);
  if (!reason) return;
  const finding = { code: 'failure', severity: 'error', message: say('cannotWrite', { reason }) } as const;
  write(hostOf(state), 'err', format(state, [toDiagnostic(finding, voiceOf(state))]).text);
}
