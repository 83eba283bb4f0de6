import { noteMissedOperand } from '../../features/near-misses/words';
import { ANY_DASH } from '../../model/schema/names';
import { takesEarlyOptions, viewIn } from '../../model/schema/view';
import { namingsAt } from '../../model/words/namings';
import { createScan, isInRemainder, isPastDashes, wordAt } from '../../model/words/scan';
import type { Span, Survey } from '../../records/scan';
import type { Run, Scan } from '../../records/state';
import { expandWord } from './expansion';
import { isOperandAt, readOptions } from './read-options';

function addOperand(scan: Scan, followsUnknown: boolean): void {
  const { items, at } = scan;
  // An argument file may hold millions of operands, so those in a row share one record.
  const previous = items.at(-1);
  if (previous && 'end' in previous && previous.end === at && !previous.followsUnknown && !followsUnknown)
    previous.end++;
  else items.push({ argument: undefined, kept: undefined, at, end: at + 1, followsUnknown });
  // The words after `--` may have a positional to themselves, and are then not dealt.
  if (at < scan.dashesAt || !viewIn(scan.run).afterDashes) scan.operands++;
}

/** Gives `take` each word from the next on, without reading it. */
function takeTheRest(scan: Scan, take: (word: string) => void): void {
  for (let word = wordAt(scan.run, ++scan.at); word !== undefined; word = wordAt(scan.run, ++scan.at)) take(word);
  scan.stopped = true;
}

/** Adds to the latest operand those after it that nothing has to look at. A shell's `*` or xargs may give very many. */
function takePlainOperands(scan: Scan): void {
  const { words, schema } = scan.run;
  if (schema.settings.plugins || viewIn(scan.run).positionals.at(-1)?.spec.takes) return;
  const span = scan.items.at(-1) as Span;
  while (typeof words[span.end] === 'string' && !ANY_DASH.test(words[span.end] as string)) span.end++;
  scan.operands += span.end - 1 - scan.at;
  scan.at = span.end - 1;
}

/** Reads an operand, which may be a command, the value of an unknown option, or where the reading of options stops. */
function readOperand(scan: Scan, word: string): void {
  const { run, at, afterUnknown } = scan;
  const ended = isPastDashes(scan);
  const { afterDashes, capacity, policies } = viewIn(run);
  const followsUnknown = afterUnknown?.at === at;
  const isApart = ended && !!afterDashes;
  const mayBeCommand = !isApart && (run.command.children.size || scan.lastNamed);
  const isRouted = mayBeCommand && run.state.commands?.router.route(scan);
  if (!isRouted || scan.lost) scan.survey?.unknownAt.push(at);
  if (isRouted) return;
  if (scan.lost || (followsUnknown && afterUnknown.isValue)) return;
  if (isApart) addOperand(scan, false);
  else if (policies.stopAtOperand && !followsUnknown && scan.operands >= capacity) {
    const keep = (kept: string) => scan.items.push({ argument: undefined, kept, at: scan.at });
    keep(word);
    takeTheRest(scan, keep);
  } else {
    if (!ended && !isInRemainder(scan)) noteMissedOperand(scan, word);
    addOperand(scan, followsUnknown);
    if (isInRemainder(scan)) takeTheRest(scan, () => addOperand(scan, false));
    else if (!followsUnknown && !mayBeCommand && !policies.stopAtOperand) takePlainOperands(scan);
  }
}

/** Reads a word before `--`. Returns `false` if the position has to be read again, as what stands there or reads it has changed. */
function readOpenWord(scan: Scan, word: string): boolean {
  const { run, at } = scan;
  if (run.schema.settings.plugins && expandWord(scan, at)) return false;
  const router = run.state.commands?.router;
  if (router && takesEarlyOptions(run) && router.holdEarly(scan, isOperandAt)) return true;
  if (router?.chooseDefault(scan, word)) return false;
  const namings = namingsAt(run, at);
  if (namings) readOptions(scan, namings);
  else readOperand(scan, word);
  return true;
}

/** Reads the words from `start` on. Unless it makes a `survey`, it stops at a command whose module has yet to be loaded. */
export function scanLine(run: Run, start: number, survey?: Survey): Scan {
  const scan = createScan(run, start, survey);
  for (; survey || !run.command.unloaded; scan.at++) {
    if (survey && run.command.unloaded) survey.isLazyCertain ??= !survey.unknownAt.length && !scan.lastNamed;
    const word = wordAt(run, scan.at);
    if (word === undefined) break;
    if (isPastDashes(scan)) readOperand(scan, word);
    else if (word === '--') scan.dashesAt = scan.at;
    else if (!readOpenWord(scan, word)) scan.at--;
  }
  return scan;
}

/** Reads the options that stood before their command, as if they stood where that was chosen. */
export function readEarlyOptions(scan: Scan): void {
  const { run, items, early, chosenAt } = scan;
  if (!early.length) return;
  const later = items.splice(items.findLastIndex(({ at }) => at < chosenAt) + 1);
  const before = items.length;
  for (const [at, last] of early) {
    scan.at = at;
    scan.last = last;
    const namings = namingsAt(run, at);
    if (namings) readOptions(scan, namings);
    else addOperand(scan, false);
    // The chosen command may lack the option, and so leave its value.
    while (scan.at++ < last) addOperand(scan, scan.afterUnknown?.at === scan.at);
  }
  // The repeats of one option keep the order typed, even if a command on the way has read some of them.
  const held = new Set(items.slice(before).map(({ argument }) => argument));
  const isMoved = ({ argument }: Scan['items'][number], nth: number) =>
    nth >= before || (argument && held.has(argument));
  const moved = items.filter(isMoved).sort((a, b) => a.at - b.at);
  scan.items = items.filter((item, nth) => !isMoved(item, nth)).concat(moved, later);
}
