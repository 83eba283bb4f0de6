import { viewOf } from '../../model/schema/view';
import { namingsAt } from '../../model/words/namings';
import type { Command } from '../../records/schema';
import type { Run, Scan } from '../../records/state';

/** Makes `command` the line's. `isImplied` means that it is a default command, which no word named. */
export function choose(scan: Scan, command: Command, isImplied: boolean): void {
  scan.lastNamed = isImplied ? (scan.lastNamed ?? scan.run.command) : undefined;
  scan.chosenAt = scan.at;
  scan.run.command = command;
  scan.earlierOperands = scan.operands;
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
export function chooseDefault(scan: Scan, word: string | undefined): boolean {
  const { run, at } = scan;
  const { defaultChild, unloaded } = run.command;
  if (!defaultChild || unloaded || scan.lost || scan.helpCommand === 'asked') return false;
  const isItsOption = () =>
    !!namingsAt(run, at, defaultChild) && !knowsOptions(run, at, run.command) && readsOptions(run, at, defaultChild);
  if (word !== undefined && !isItsOption()) return false;
  choose(scan, defaultChild, true);
  if (word === undefined) chooseDefault(scan, word);
  return true;
}
