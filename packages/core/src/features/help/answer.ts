import { hostOf } from '../../model/host/host';
import { exit, write } from '../../model/host/output';
import { programName } from '../../model/schema/commands';
import { wantsAllHelp } from '../../model/words/scan';
import type { Scan } from '../../records/state';
import { renderHelp, versionLine } from './layout';

/** Prints the help or the version that the line asks for, and ends the program. */
export function answerRequest(scan: Scan): void {
  const { run, request } = scan;
  const { state, schema } = run;
  const host = hostOf(state);
  const isVersion = request && request.argument === schema.versionFlag;
  run.stage = 'stopped';
  run.log.diagnostics.splice(run.log.printed);
  const text = isVersion
    ? versionLine(programName(schema), schema.settings.version)
    : renderHelp(state, schema, run.command, request?.filter, wantsAllHelp(scan));
  write(host, 'out', text);
  exit(host, 0);
}
