import { printDiagnostics, printOutput } from '../../model/diagnostics/print';
import { hostOf } from '../../model/host/host';
import { exit } from '../../model/host/output';
import { programName } from '../../model/schema/commands';
import { wantsAllHelp } from '../../model/words/scan';
import type { HelpPage } from '../../records/help-page';
import type { Command, Schema } from '../../records/schema';
import type { Run, Scan, State } from '../../records/state';
import { startWriting } from './entries';
import { layOut, versionLine } from './layout';
import { helpPage, modulesNote } from './page';
import { matching, sectionsBelow } from './search';

/** The help of a command as text; with `filter`, only the entries that hold that word. */
export function renderHelp(
  state: State,
  schema: Schema,
  command: Command,
  filter?: string,
  showsAll = !!filter,
): string {
  const { formatter } = schema.settings.help || {};
  const writing = startWriting(state, showsAll ? 'whole' : 'plain');
  const whole = helpPage(state, schema, command, writing);
  const page = filter
    ? matching(whole, {
        word: filter,
        below: sectionsBelow(state, schema, command),
        voice: writing.voice,
        note: modulesNote(schema, command),
      })
    : whole;
  const render = (edited: HelpPage) => layOut(state, edited);
  return formatter ? formatter(page, render) : render(page);
}

/** Help wins over every mistake, but beside an unknown command the page above it would pass for that command's. */
export const typosIn = ({ log }: Run): Run['log']['findings'] =>
  log.findings.filter(({ code }) => code === 'unknown-command');

/** Prints the help or the version that the line asks for, and ends the program. */
export function answerRequest(scan: Scan): void {
  const { run, request } = scan;
  const { state, schema } = run;
  const host = hostOf(state);
  const isVersion = request && request.argument === schema.versionFlag;
  run.stage = 'stopped';
  run.log.findings = isVersion ? [] : typosIn(run).map((typo) => ({ ...typo, severity: 'warning' }));
  run.log.unkept = 0;
  const text = isVersion
    ? versionLine(programName(schema), schema.settings.version)
    : renderHelp(state, schema, run.command, request?.filter, wantsAllHelp(scan));
  printOutput(run.state, text);
  // The warning comes last, so that a long page does not push it out of sight.
  if (run.log.findings.length) printDiagnostics(run);
  exit(host, 0);
}
