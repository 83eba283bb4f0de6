import { viewOf } from '../../model/schema/view';
import { namingsAt } from '../../model/words/namings';
import type { Command } from '../../records/schema';
import type { Cursor, Run } from '../../records/state';

/** Makes `command` the line's. `isImplied` means that it is a default command, which no word named. */
export function choose(cursor: Cursor, command: Command, isImplied: boolean): void {
  cursor.lastNamed = isImplied ? (cursor.lastNamed ?? cursor.run.command) : undefined;
  cursor.chosenAt = cursor.at;
  cursor.run.command = command;
  cursor.earlierOperands = cursor.operands;
}

/** Whether a command knows every name in the word at a position. */
export function knowsOptions(run: Run, at: number, command: Command, mayAbbreviate?: boolean): boolean {
  const namings = namingsAt(run, at, command, mayAbbreviate);
  for (const { argument, candidates, attached } of namings ?? []) {
    if (!argument && !candidates) return false;
    if (attached !== undefined) break;
  }
  return !!namings;
}

/** Whether a command, or a default one under it, may have a use for those names. */
const readsOptions = (run: Run, at: number, command: Command | undefined): boolean =>
  !!command &&
  (!!command.unloaded ||
    viewOf(run.schema, command).policies.unknownOptions === 'keep' ||
    knowsOptions(run, at, command) ||
    readsOptions(run, at, command.defaultChild));

/**
 * Moves on to the default command if `word` is an option that only it knows or, without a word, if the line has ended.
 * Returns whether it did.
 */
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
