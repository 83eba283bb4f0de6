import { closest, didYouMean, enumerate, MASK, maskIf, quote } from '@argloom/base';
import { isFlooded, reportWord } from '../../model/diagnostics/report';
import { isSecretValue } from '../../model/diagnostics/secret-texts';
import { echoStray } from '../../model/diagnostics/secrets';
import { argumentFor } from '../../model/schema/commands';
import { quotedLabel, visibleNames } from '../../model/schema/names';
import { viewIn } from '../../model/schema/view';
import { argumentSpelled } from '../../model/words/namings';
import { takeNext } from '../../model/words/scan';
import { isLong, type Naming, splitAtEquals } from '../../model/words/word';
import type { Entry } from '../../records/run';
import type { Command } from '../../records/schema';
import type { Run, Scan } from '../../records/state';

export function meetAmbiguous(scan: Scan, typed: string, candidates: readonly string[]): void {
  const { run, at } = scan;
  const tip = isFlooded(run) ? undefined : `it could be ${enumerate(candidates, quote, 'or')}`;
  if (!scan.lost) reportWord(run, at, { code: 'ambiguous-option', message: `${quote(typed)} is ambiguous`, tip });
  if (typed === run.words[at]) scan.afterUnknown = { at: at + 1, isValue: false };
}

function keepUnknown(scan: Scan, { unread, reading }: Naming): void {
  scan.items.push({ argument: undefined, kept: unread, at: scan.at, isOption: true });
  const value = reading?.takesNext ? takeNext(scan) : undefined;
  if (value !== undefined) scan.items.push({ argument: undefined, kept: value, at: scan.at });
}

/** For `--no-x` where `--x` has no negation. Suggesting `--x` would be suggesting the opposite. */
function tipForNegation(command: Command, name: string): string | undefined {
  const argument = name.startsWith('--no-') && argumentFor(command, name.replace('no-', ''));
  if (!argument || argument.hidden) return undefined;
  return `${quotedLabel(argument)} cannot be turned off${argument.initial || argument.env ? '' : ', and is off unless given'}`;
}

/** Keeps or reports an unknown option. Returns whether the rest of a word of short options is still worth reading. */
export function meetUnknown(scan: Scan, naming: Naming): boolean {
  const { run, at } = scan;
  const { name } = naming;
  const word = run.words[at] as string;
  if (viewIn(run).policies.unknownOptions === 'keep') {
    keepUnknown(scan, naming);
    return false;
  }
  // The default command's options are as good as the program's own.
  const command = run.command.defaultChild ?? run.command;
  const [beforeEquals] = splitAtEquals(word);
  const isLongWithOneDash = !isLong(word) && !!argumentFor(command, `-${beforeEquals}`);
  if (scan.lost) return !isLongWithOneDash;
  const isCurrent = (one: string) => !argumentFor(command, one)?.formerly.includes(one);
  const similar = isFlooded(run) ? undefined : closest(beforeEquals, visibleNames(command).filter(isCurrent));
  const tip = run.state.commands?.router.tipFor(run, name) ?? tipForNegation(command, name) ?? didYouMean(similar);
  // Only the name is echoed, as what follows it in the word may be a secret.
  const short = name.slice(0, 2);
  const echo = isLongWithOneDash ? beforeEquals : isSecretValue(argumentFor(command, short)) ? short + MASK : name;
  reportWord(run, at, { code: 'unknown-option', message: `unknown option ${echoStray(run, echo)}`, tip });
  const meant = similar ? argumentFor(command, similar) : undefined;
  if (word === beforeEquals && meant?.kind !== 'flag') scan.afterUnknown = { at: at + 1, isValue: !!meant?.needsValue };
  return !isLongWithOneDash;
}

/** `--label --dry-run` gives the label `--dry-run`, which is seldom what was meant. */
export function warnOfOptionAsValue(run: Run, entry: Entry): void {
  const { optionAsValue } = viewIn(run).policies;
  const { argument, text = '' } = entry;
  const [name, attached] = splitAtEquals(text);
  const other = argumentSpelled(run, entry.last, name.length > 2 ? name : text);
  if (optionAsValue === 'allow' || !other) return;
  // `--args --out=x` has always been accepted under 'error', so it stays a warning.
  entry.failed = optionAsValue === 'error' && attached === undefined;
  const isSecret = argument.secret || (other.secret && attached !== undefined);
  const message = `the option ${quote(maskIf(isSecret, text))} is taken as the value of ${quotedLabel(argument)}`;
  const tip = `if that is meant, attach it${argument.long && !isSecret ? `: --${argument.long}=${text}` : ''}`;
  const severity = entry.failed ? 'error' : 'warning';
  reportWord(run, entry.last, { code: 'option-as-value', message, tip, argument, severity });
}
