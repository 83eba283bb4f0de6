import { printOutput } from '../../model/diagnostics/print';
import { hostOf } from '../../model/host/host';
import { exit } from '../../model/host/output';
import { columnsOf, usesColor } from '../../model/host/terminal';
import { programName } from '../../model/schema/commands';
import { wantsAllHelp } from '../../model/words/scan';
import type { HelpPage } from '../../records/help-page';
import type { Command, Schema } from '../../records/schema';
import type { Scan, State } from '../../records/state';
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
  const settings = schema.settings.help || {};
  const whole = helpPage(state, schema, command, showsAll);
  const page = filter
    ? matching(whole, filter, sectionsBelow(state, schema, command), modulesNote(schema, command))
    : whole;
  const host = hostOf(state);
  const render = (edited: HelpPage) => layOut(edited, settings, columnsOf(host), usesColor(host, 'out'));
  return settings.formatter ? settings.formatter(page, render) : render(page);
}

/** Prints the help or the version that the line asks for, and ends the program. */
export function answerRequest(scan: Scan): void {
  const { run, request } = scan;
  const { state, schema } = run;
  const host = hostOf(state);
  const isVersion = request && request.argument === schema.versionFlag;
  run.stage = 'stopped';
  run.log.findings = [];
  const text = isVersion
    ? versionLine(programName(schema), schema.settings.version)
    : renderHelp(state, schema, run.command, request?.filter, wantsAllHelp(scan));
  printOutput(run.state, text);
  exit(host, 0);
}
