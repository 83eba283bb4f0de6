import { isFlooded, reportAt } from '../output/diagnostics';
import { echoStray, MASK } from '../output/secrets';
import { closest, didYouMean } from '../output/suggest';
import { enumerate, quote } from '../output/text';
import { addTo, argumentFor, type Command } from '../schema/model';
import { quotedLabel, visibleNames } from '../schema/names';
import { viewOf } from '../schema/view';
import type { Entry, Run } from './run';
import type { Scan } from './scan';

function prefixesOf(command: Command): Map<string, string[]> {
  const prefixes = new Map<string, string[]>();
  for (const name of new Set(visibleNames(command))) {
    for (let end = 3; end < name.length && name[1] === '-'; end++) addTo(prefixes, name.slice(0, end), name);
  }
  return prefixes;
}

/** The long name that `typed` begins: `undefined` if there is none, and `false`, reported, if there are several. */
export function expandAbbreviation(scan: Scan, typed: string): string | false | undefined {
  const { run, at } = scan;
  const view = viewOf(run.schema, run.command);
  view.prefixes ??= prefixesOf(run.command);
  const names = view.prefixes.get(typed) ?? [];
  const [first = ''] = names;
  const argument = argumentFor(run.command, first);
  const meansTheSame = (name: string) =>
    argumentFor(run.command, name) === argument &&
    argument?.negations.includes(name) === argument?.negations.includes(first);
  if (names.every(meansTheSame)) return names[0];
  const tip = isFlooded(run) ? undefined : `it could be ${enumerate(names, quote, 'or')}`;
  if (!scan.lost) reportAt(run, 'ambiguous-option', `${quote(typed)} is ambiguous`, at, undefined, tip);
  if (typed === run.words[at]) scan.afterUnknown = { at: at + 1, isValue: false };
  return false;
}

/**
 * Keeps or reports the unknown option `name`, which starts at `offset` in its word (0 for a long one).
 * Returns whether the rest of a word of short options is still worth reading.
 */
export function meetUnknown(scan: Scan, name: string, offset: number): boolean {
  const { run, at } = scan;
  const { command } = run;
  const word = run.words[at] as string;
  if (run.schema.settings.unknownOptions === 'keep') {
    // The known letters before it have been read, and are not handed on.
    scan.items.push({ argument: undefined, kept: offset > 1 ? `-${word.slice(offset)}` : word });
    return false;
  }
  const [beforeEquals = ''] = word.split('=', 1);
  const isLongWithOneDash = offset > 0 && !!argumentFor(command, `-${beforeEquals}`);
  if (scan.lost) return !isLongWithOneDash;
  const similar = isFlooded(run) ? undefined : closest(offset ? beforeEquals : name, visibleNames(command));
  const tip = run.state.commands?.router.tipFor(run, name) ?? didYouMean(similar);
  // Never the whole word: what follows the name may be a secret.
  reportAt(
    run,
    'unknown-option',
    `unknown option ${echoStray(run, isLongWithOneDash ? beforeEquals : name)}`,
    at,
    undefined,
    tip,
  );
  const meant = similar ? argumentFor(command, similar) : undefined;
  if (word === beforeEquals && meant?.kind !== 'flag') {
    scan.afterUnknown = { at: at + 1, isValue: !!meant && meant.spec.implicitValue === undefined };
  }
  return !isLongWithOneDash;
}

/** `--label --dry-run` gives the label `--dry-run`, which is seldom what was meant. */
export function warnOfOptionAsValue(run: Run, entry: Entry): void {
  const { optionAsValue = 'warn' } = run.schema.settings;
  const { argument, text = '' } = entry;
  if (optionAsValue === 'allow' || !argumentFor(run.command, text)) return;
  entry.failed = optionAsValue === 'error';
  const message = `the option ${quote(argument.secret ? MASK : text)} is taken as the value of ${quotedLabel(argument)}`;
  const tip = `if that is meant, attach it${argument.long && !argument.secret ? `: --${argument.long}=${text}` : ''}`;
  reportAt(run, 'option-as-value', message, entry.last, argument, tip, entry.failed ? 'error' : 'warning');
}
