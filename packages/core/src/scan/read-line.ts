import type { Run } from '../records/state';
import { viewOf } from '../schema/view';
import { isOptionWord } from '../words/word';
import { expandWord } from './expansion';
import { readOptions } from './read-options';
import { createScan, type Scan, wordAt } from './scan';

function keepTheRest(scan: Scan): void {
  for (let kept = wordAt(scan.run, scan.at); kept !== undefined; kept = wordAt(scan.run, ++scan.at)) {
    scan.items.push({ argument: undefined, kept });
  }
  scan.stopped = true;
}

function addOperand(scan: Scan, doubtful: boolean): void {
  const { items, at } = scan;
  // An argument file may hold millions of operands, so those in a row share one record.
  const previous = items.at(-1);
  if (previous && 'end' in previous && previous.end === at && !previous.doubtful && !doubtful) previous.end++;
  else items.push({ argument: undefined, kept: undefined, at, end: at + 1, doubtful });
  scan.operands++;
}

/** Reads an operand, which may be a command, the value of an unknown option, or where `stopAtOperand` stops. */
function readOperand(scan: Scan): void {
  const { run, at, afterUnknown } = scan;
  const { schema, command } = run;
  const doubtful = afterUnknown?.at === at;
  if (command.children.size && run.state.commands?.router.route(scan)) return;
  if (scan.lost || (doubtful && afterUnknown.isValue)) return;
  if (schema.settings.stopAtOperand && !doubtful && scan.operands >= viewOf(schema, command).capacity)
    keepTheRest(scan);
  else addOperand(scan, doubtful);
}

/** Reads the words from `start` on. Stops early at a command whose module has yet to be loaded. */
export function scanLine(run: Run, start: number): Scan {
  const scan = createScan(run, start);
  for (; !run.command.unloaded; scan.at++) {
    const word = wordAt(run, scan.at);
    if (word === undefined) break;
    if (scan.ended) readOperand(scan);
    else if (word === '--') scan.ended = true;
    else if (isOptionWord(run.command, word)) readOptions(scan, word);
    // The first word of the expansion now stands at this position, and has yet to be read.
    else if (run.schema.settings.plugins && expandWord(scan)) scan.at--;
    else readOperand(scan);
  }
  return scan;
}
