import { isFlooded, reportAt } from '../output/diagnostics';
import { echoWord, isSecretValue, MASK } from '../output/secrets';
import { quote } from '../output/text';
import { conflictTest } from '../schema/conflicts';
import type { Argument } from '../schema/model';
import { quotedLabel, visibleNames } from '../schema/names';
import { viewOf } from '../schema/view';
import { createEntry, type Entry, type Run, setBy } from './run';
import type { Scan } from './scan';

/**
 * How many operands each positional gets: one for each required, one for each other, then the rest for `multiple`.
 * One that the named arguments conflict out is not required, so in `cp --stdin DEST` the operand passes it by.
 */
export function shares(positionals: readonly Argument[], operands: number, line: Scan['items']): number[] {
  const isExcused = positionals.some(({ links }) => links.rivals.size + links.sets.length)
    ? conflictTest(setBy(line.filter((item): item is Entry => !!item.argument)))
    : undefined;
  const isRequired = (argument: Argument) => argument.spec.required === true && !isExcused?.(argument);
  let left = operands;
  const counts = positionals.map((argument) => (isRequired(argument) && left-- > 0 ? 1 : 0) as number);
  let multiple = -1;
  positionals.forEach((argument, place) => {
    if (!counts[place] && left-- > 0) counts[place] = 1;
    if (argument.spec.multiple) multiple = place;
  });
  if (multiple >= 0 && left > 0) counts[multiple] = left + 1;
  return counts;
}

/** Whether its operands can go to the field as they stand, without an entry each. */
const takesWordsAsTheyAre = ({ type, spec, links, secret }: Argument): boolean =>
  type.info.name === 'string' && !spec.onParse && !links.subsets.length && !secret;

function extraOperandTip(run: Run, word: string): string | undefined {
  const previous = run.typed.at(-1);
  if (/^[\u2010-\u2015\u2212]/.test(word) && visibleNames(run.command).length)
    return "options start with '-' or '--', not a typographic dash";
  if (!previous || previous.text !== undefined || previous.argument.kind !== 'option') return undefined;
  return `the value of ${quotedLabel(previous.argument)} is optional, so it must be attached`;
}

function meetExtra(run: Run, at: number): void {
  const { extraOperands = 'error' } = run.schema.settings;
  const word = run.words[at] as string;
  if (extraOperands === 'keep' || extraOperands === 'warn') run.rest.push(word);
  if (extraOperands === 'keep' || extraOperands === 'ignore') return;
  // `--token= abc` and an unquoted passphrase leave a secret, or part of it, standing alone.
  const shown = isSecretValue(run.typed.at(-1)?.argument) ? quote(MASK) : echoWord(run, at);
  const tip = isFlooded(run) ? undefined : extraOperandTip(run, word);
  const severity = extraOperands === 'warn' ? 'warning' : 'error';
  reportAt(run, 'extra-operand', `unexpected operand ${shown}`, at, undefined, tip, severity);
}

/** Deals the operands to the positionals, and fills the run's `typed` and `rest` in the order of the line. */
export function dealOperands(scan: Scan): void {
  const { run } = scan;
  const { positionals, capacity } = viewOf(run.schema, run.command);
  let surplus = scan.operands - capacity;
  const counts = shares(positionals, scan.operands, scan.items);
  let place = -1;
  let room = 0;
  for (const item of scan.items) {
    if (item.argument) run.typed.push(item);
    else if (item.kept !== undefined) run.rest.push(item.kept);
    // An operand too many, right after an unknown option, is that option's value and no mistake of its own.
    else if (!(item.doubtful && surplus-- > 0)) {
      for (let at = item.at; at < item.end; ) {
        while (!room && place < positionals.length) room = counts[++place] ?? 0;
        const argument = positionals[place];
        if (!argument) {
          meetExtra(run, at++);
          continue;
        }
        const entry = createEntry(argument, run.words[at], true, at);
        const taken = takesWordsAsTheyAre(argument) ? Math.min(room, item.end - at) : 1;
        at += taken;
        room -= taken;
        entry.last = at - 1;
        entry.failed = item.doubtful;
        run.typed.push(entry);
      }
    }
  }
}
