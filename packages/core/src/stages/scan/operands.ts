import { MASK, type Message, quote, say } from '@argloom/base';
import { TYPOGRAPHIC_DASH, tipForDashes } from '../../features/near-misses/words';
import { conflictTest, mayBeExcused } from '../../features/relations/meaning';
import { withSubsets } from '../../features/relations/subsets';
import { isFlooded, reportWord } from '../../model/diagnostics/report';
import { isSecretValue } from '../../model/diagnostics/secret-texts';
import { echoWord } from '../../model/diagnostics/secrets';
import { createEntry, setBy } from '../../model/run/run';
import { quotedLabel, visibleNames } from '../../model/schema/names';
import { traitOf } from '../../model/schema/policies';
import { viewIn } from '../../model/schema/view';
import type { Diagnostic } from '../../records/diagnostic';
import type { Entry } from '../../records/run';
import type { Span } from '../../records/scan';
import type { Argument } from '../../records/schema';
import type { Run, Scan } from '../../records/state';

function tipForExtra({ run, dashesAt }: Scan, at: number): Message | undefined {
  const word = run.words[at] as string;
  const previous = run.typed.at(-1);
  const forDashes = at > dashesAt && tipForDashes(run, word);
  if (forDashes) return forDashes;
  if (TYPOGRAPHIC_DASH.test(word) && visibleNames(run.command).length) return say('typographicDashTip');
  if (!previous?.on || previous.text !== undefined || previous.argument.kind !== 'option') return undefined;
  return say('optionalValueTip', { name: quotedLabel(previous.argument) });
}

/** Reports an operand that no positional takes. */
function reportExtra(scan: Scan, at: number, severity: Diagnostic['severity']): void {
  const { run } = scan;
  // `--token= abc` and an unquoted passphrase leave a secret, or part of it, standing alone.
  const shown = isSecretValue(run.typed.at(-1)?.argument) ? quote(MASK) : echoWord(run, at);
  const tip = isFlooded(run) ? undefined : tipForExtra(scan, at);
  reportWord(run, at, { code: 'extra-operand', message: say('extraOperand', { word: shown }), tip, severity });
}

/**
 * How many operands each positional gets: one for each required, one for each other, then the rest for `multiple`.
 * A required one is excused if a flag or option given conflicts with it: in `cp --stdin DEST`, SOURCE gets none.
 */
function shares({ run, operands, items }: Scan): number[] {
  const { command } = run;
  const { positionals } = viewIn(run);
  const named = () =>
    withSubsets(
      items.filter((item): item is Entry => !!item.argument),
      command,
    );
  const isExcused = conflictTest(positionals.some(mayBeExcused) ? setBy(named()) : []);
  const isRequired = (argument: Argument) => argument.spec.required === true && !isExcused(argument);
  const served = [...positionals.filter(isRequired), ...positionals.filter((one) => !isRequired(one))];
  const withOne = new Set(served.slice(0, operands));
  const left = operands - withOne.size;
  return positionals.map((argument) => Number(withOne.has(argument)) + (argument.spec.multiple ? left : 0));
}

/** Whether its operands can go to the field as they stand, without an entry each. */
function takesWordsAsTheyAre({ type, spec, links, secret }: Argument): boolean {
  return type.info.name === 'string' && !spec.onParse && !links.subsets.length && !secret;
}

/** The dealing of operands, as far as it has come. */
interface Deal {
  readonly scan: Scan;
  /** How many more operands each positional gets. */
  readonly room: number[];
  /** The positional whose turn it is. */
  place: number;
  /** How many more operands there are than the positionals can take. */
  surplus: number;
  /** Whether `rest()` holds an unknown option, and no `--` yet. */
  owesDashes: boolean;
}

function keep(deal: Deal, word: string, at: number): void {
  const { run, dashesAt } = deal.scan;
  // Whoever is handed these words must not take an operand for one more option.
  if (deal.owesDashes && at > dashesAt) {
    run.rest.push('--');
    deal.owesDashes = false;
  }
  run.rest.push(word);
}

function meetExtra(deal: Deal, at: number): void {
  const { extraOperands } = viewIn(deal.scan.run).policies;
  if (extraOperands === 'keep' || extraOperands === 'warn') keep(deal, deal.scan.run.words[at] as string, at);
  if (extraOperands === 'error' || extraOperands === 'warn')
    reportExtra(deal.scan, at, extraOperands === 'warn' ? 'warning' : 'error');
}

/** Gives a positional up to `most` of the operands from `at` on. Returns how many it took. */
function give(run: Run, argument: Argument, at: number, most: number, followsUnknown: boolean): number {
  const taken = takesWordsAsTheyAre(argument) ? most : 1;
  const entry = createEntry(argument, run.words[at], true, at, at + taken - 1);
  if (followsUnknown) entry.failed = true;
  run.typed.push(entry);
  return taken;
}

function dealSpan(deal: Deal, { at: start, end, followsUnknown }: Span): void {
  const { scan, room } = deal;
  const { positionals, afterDashes } = viewIn(scan.run);
  // An operand too many, right after an unknown option, is that option's value and no mistake of its own.
  if (followsUnknown && deal.surplus > 0) {
    deal.surplus--;
    return;
  }
  for (let at = start; at < end; ) {
    const { place } = deal;
    const argument = positionals[place];
    if (afterDashes && at > scan.dashesAt) at += give(scan.run, afterDashes, at, end - at, false);
    else if (!argument) meetExtra(deal, at++);
    else if (!room[place]) deal.place++;
    else {
      const taken = give(scan.run, argument, at, Math.min(room[place], end - at), followsUnknown);
      room[place] -= taken;
      at += taken;
    }
  }
}

/** `a=1,b=2` as two entries, as pflag reads it: at commas outside double quotes, unless the text has only one `=`. */
function splitPairs(entry: Entry): Entry | Entry[] {
  const { argument, text = '' } = entry;
  if (argument.kind !== 'option' || argument.type.info.name !== 'pairs' || !/=.*=/s.test(text)) return entry;
  return Array.from(text.matchAll(/(?:^|,)(?:"((?:[^"]|"")*)"(?=,|$)|([^,]*))/g), ([, quoted, plain]) => ({
    ...entry,
    text: quoted?.replaceAll('""', '"') ?? plain,
  }));
}

/** Deals the operands to the positionals, and fills the run's `typed` and `rest` in the order of the line. */
export function dealOperands(scan: Scan): void {
  const { run, items, operands } = scan;
  const { positionals, capacity } = viewIn(run);
  const deal = {
    scan,
    room: positionals.length > 1 ? shares(scan) : [Math.min(operands, capacity)],
    place: 0,
    surplus: operands - capacity,
    owesDashes: false,
  };
  for (const item of items) {
    if (item.argument) run.typed.push(item);
    else if (item.kept === undefined) dealSpan(deal, item);
    else {
      keep(deal, item.kept, item.at);
      deal.owesDashes ||= !!item.isOption;
    }
  }
  if (traitOf(run.schema, 'splitsPairs')) run.typed = run.typed.flatMap(splitPairs);
}
