import { problemLines, quote } from '@argloom/base';
import type { Run } from '../../records/state';
import { hostOf } from '../host/host';
import { write } from '../host/output';
import { usesColor } from '../host/terminal';
import { programName } from '../schema/commands';
import { namesOf } from '../schema/names';
import { isError, LONGEST_MESSAGE, MOST_PRINTED } from './report';
import { concealIn, maskIn } from './secrets';

function helpHint({ schema, command }: Run): string {
  const names = schema.helpFlag ? namesOf(schema.helpFlag, command) : [];
  const name = names.find((one) => one.startsWith('--')) ?? names[0];
  if (!name) return '';
  return `\nFor more information, try ${quote(command.name ? `${programName(schema)} ${command.name} ${name}` : name)}.\n`;
}

/** Prints the diagnostics that the current stage added. Returns whether any is an error. */
export function printDiagnostics(run: Run): boolean {
  const host = hostOf(run.state);
  const color = usesColor(host, 'err');
  const mask = maskIn(run, LONGEST_MESSAGE);
  const added = run.log.diagnostics.splice(run.log.printed).map((diagnostic) => concealIn(run, diagnostic, mask));
  run.log.diagnostics = run.log.diagnostics.concat(added);
  const errors = added.filter(isError);
  // Warnings must not crowd out the errors that stop the program.
  const shown = added.length > MOST_PRINTED ? errors.concat(added.filter((one) => !isError(one))) : added;
  let text = '';
  for (const { severity, message, tip } of shown.slice(0, MOST_PRINTED))
    text += problemLines(color, severity, message, tip);
  if (added.length > MOST_PRINTED) text += `... and ${added.length + run.log.unkept - MOST_PRINTED} more\n`;
  run.log.unkept = 0;
  run.log.printed = run.log.diagnostics.length;
  write(host, 'err', errors.length ? text + helpHint(run) : text);
  return errors.length > 0;
}
