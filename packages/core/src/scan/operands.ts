import { MASK, quote } from '@argloom/base';
import { isFlooded, reportWord } from '../diagnostics/report';
import { echoWord, isSecretValue } from '../diagnostics/secrets';
import type { Entry } from '../records/run';
import type { Argument } from '../records/schema';
import type { Run } from '../records/state';
import { createEntry, setBy } from '../runs/run';
import { withSubsets } from '../runs/subsets';
import { quotedLabel, visibleNames } from '../schema/names';
import { conflictTest } from '../schema/rules';
import { viewOf } from '../schema/view';
import type { Scan, Span } from './scan';

/**
 * How many operands each positional gets: one for each required, one for each other, then the rest for `multiple`.
 * A required one is excused if a flag or option given conflicts with it: in `cp --stdin DEST`, SOURCE gets none.
 */
export function shares({ schema, command }: Run, operands: number, line: Scan['items']): number[] {
  const { positionals } = viewOf(schema, command);
  const named = () =>
    withSubsets(
      line.filter((item): item is Entry => !!item.argument),
      command,
    );
  const hasRivals = positionals.some(({ links }) => links.rivals.size + links.sets.length);
  const isExcused = conflictTest(hasRivals ? setBy(named()) : []);
  const isRequired = (argument: Argument) => argument.spec.required === true && !isExcused(argument);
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
function takesWordsAsTheyAre({ type, spec, links, secret }: Argument): boolean {
  return type.info.name === 'string' && !spec.onParse && !links.subsets.length && !secret;
}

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
  reportWord(run, at, { code: 'extra-operand', message: `unexpected operand ${shown}`, tip, severity });
}

/** The dealing of operands, as far as it has come. */
interface Deal {
  readonly run: Run;
  readonly positionals: readonly Argument[];
  /** How many more operands each positional gets. */
  readonly room: number[];
  place: number;
  surplus: number;
}

function dealSpan(deal: Deal, { at: start, end, doubtful }: Span): void {
  const { run, positionals, room } = deal;
  // An operand too many, right after an unknown option, is that option's value and no mistake of its own.
  if (doubtful && deal.surplus-- > 0) return;
  for (let at = start; at < end; ) {
    const { place } = deal;
    if (place === positionals.length) meetExtra(run, at++);
    else if (!room[place]) deal.place++;
    else {
      const argument = positionals[place] as Argument;
      const entry = createEntry(argument, run.words[at], true, at);
      const taken = takesWordsAsTheyAre(argument) ? Math.min(room[place], end - at) : 1;
      room[place] -= taken;
      at += taken;
      entry.last = at - 1;
      if (doubtful) entry.failed = true;
      run.typed.push(entry);
    }
  }
}

/** Deals the operands to the positionals, and fills the run's `typed` and `rest` in the order of the line. */
export function dealOperands({ run, items, operands }: Scan): void {
  const { positionals, capacity } = viewOf(run.schema, run.command);
  const room = shares(run, operands, items);
  const deal = { run, positionals, room, place: 0, surplus: operands - capacity };
  for (const item of items) {
    if (item.argument) run.typed.push(item);
    else if (item.kept === undefined) dealSpan(deal, item);
    else run.rest.push(item.kept);
  }
}
