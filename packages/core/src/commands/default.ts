import type { Command } from '../records/schema';
import type { Cursor, Run } from '../records/state';
import { namingsAt } from '../scan/namings';
import { viewOf } from '../schema/view';

export function choose(cursor: Cursor, command: Command, isImplied: boolean): void {
  cursor.run.command = command;
  cursor.earlierOperands = cursor.operands;
  cursor.isImplied = isImplied;
}

/** Whether a command has a use for every name in the current word. */
function readsOptions(run: Run, at: number, command: Command): boolean {
  if (command.unloaded || viewOf(run.schema, command).policies.unknownOptions === 'keep') return true;
  return knowsOptions(run, at, command) || (!!command.defaultChild && readsOptions(run, at, command.defaultChild));
}

function knowsOptions(run: Run, at: number, command: Command): boolean {
  const namings = namingsAt(run, at, command);
  for (const { argument, candidates, attached } of namings ?? []) {
    if (!argument && !candidates) return false;
    if (attached !== undefined) break;
  }
  return !!namings;
}

export function chooseDefault(cursor: Cursor, word: string | undefined): boolean {
  const { run, at } = cursor;
  const { defaultChild, unloaded } = run.command;
  if (!defaultChild || unloaded || cursor.lost || cursor.wantsHelp) return false;
  const isItsOption = () =>
    !!namingsAt(run, at, defaultChild) && !knowsOptions(run, at, run.command) && readsOptions(run, at, defaultChild);
  if (word !== undefined && !isItsOption()) return false;
  choose(cursor, defaultChild, true);
  if (word === undefined) chooseDefault(cursor, word);
  return true;
}
