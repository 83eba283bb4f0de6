import {
  bare,
  closest,
  didYouMean,
  echo,
  MASK,
  type Message,
  maskIf,
  offer,
  quote,
  say,
  sayOfSlip,
  unicodePattern,
} from '@argloom/base';
import { isFlooded, reportWord } from '../../model/diagnostics/report';
import { isSecretValue } from '../../model/diagnostics/secret-texts';
import { echoStray } from '../../model/diagnostics/secrets';
import { isMounted } from '../../model/run/run';
import { argumentFor } from '../../model/schema/commands';
import { labelOf, quotedLabel, visibleNames, withValue } from '../../model/schema/names';
import { chosenPolicies, policiesOf } from '../../model/schema/policies';
import { viewIn, viewOf } from '../../model/schema/view';
import { argumentSpelled } from '../../model/words/namings';
import { takeNext } from '../../model/words/scan';
import { isLong, type Naming, splitAtEquals } from '../../model/words/word';
import type { Entry } from '../../records/run';
import type { Argument, Command } from '../../records/schema';
import type { Run, Scan } from '../../records/state';

export function meetAmbiguous(scan: Scan, typed: string, candidates: readonly string[]): void {
  const { run, at } = scan;
  const tip = isFlooded(run) ? undefined : say('couldBeTip', { names: candidates.map(offer) });
  if (!scan.lost)
    reportWord(run, at, { code: 'ambiguous-option', message: say('ambiguousOption', { name: echo(typed) }), tip });
  if (typed === run.words[at]) scan.afterUnknown = { at: at + 1, isValue: false };
}

function keepUnknown(scan: Scan, { unread, reading }: Naming): void {
  scan.items.push({ argument: undefined, kept: unread, at: scan.at, isOption: true });
  const value = reading?.takesNext ? takeNext(scan) : undefined;
  if (value !== undefined) scan.items.push({ argument: undefined, kept: value, at: scan.at });
}

/** For `--no-x` where `--x` has no negation. Suggesting `--x` would be suggesting the opposite. */
function tipForNegation(command: Command, name: string): Message | undefined {
  const argument = name.startsWith('--no-') && argumentFor(command, name.replace('no-', ''));
  if (!argument || argument.hidden) return undefined;
  return say('noNegationTip', { name: quotedLabel(argument), isOff: !argument.initial && !argument.env });
}

/** For a word that is not even shaped like an option, such as the item of a list, where an operand could stand. */
function tipForOperand({ schema }: Run, command: Command, word: string): Message | undefined {
  const { capacity, afterDashes } = viewOf(schema, command);
  const isLikeOption = unicodePattern('^(--[\\p{L}\\d][^\\s=]*|-\\p{L}[\\p{L}\\d-]*)(=|$)').test(word);
  return capacity && !afterDashes && !isLikeOption ? say('dashedOperandTip') : undefined;
}

/** Keeps or reports an unknown option. */
export function meetUnknown(scan: Scan, naming: Naming): void {
  const { run, at } = scan;
  const { name } = naming;
  const word = run.words[at] as string;
  if (viewIn(run).policies.unknownOptions === 'keep') {
    keepUnknown(scan, naming);
    return;
  }
  if (scan.lost) return;
  // The default command's options are as good as the program's own.
  const command = run.command.defaultChild ?? run.command;
  const [beforeEquals] = splitAtEquals(word);
  const isLongWithOneDash = !isLong(word) && !!argumentFor(command, `-${beforeEquals}`);
  const isCurrent = (one: string) => !argumentFor(command, one)?.formerly.includes(one);
  const similar = isFlooded(run) ? undefined : closest(beforeEquals, visibleNames(command).filter(isCurrent));
  const tip =
    run.state.commands?.router.tipFor(run, name) ??
    tipForNegation(command, name) ??
    tipForOperand(run, command, word) ??
    didYouMean(similar);
  // Only the name is echoed, as what follows it in the word may be a secret.
  const short = name.slice(0, 2);
  const shown = isLongWithOneDash ? beforeEquals : isSecretValue(argumentFor(command, short)) ? short + MASK : name;
  reportWord(run, at, { code: 'unknown-option', message: say('unknownOption', { name: echoStray(run, shown) }), tip });
  const meant = similar ? argumentFor(command, similar) : undefined;
  if (word === beforeEquals && meant?.kind !== 'flag') scan.afterUnknown = { at: at + 1, isValue: !!meant?.needsValue };
}

/** The option that a value names, or the first of several flags in it. */
function optionIn(run: Run, { text = '', last }: Entry): Argument | undefined {
  const [name] = splitAtEquals(text);
  const flagOf = (letter: string) => [argumentFor(run.command, `-${letter}`)].find((one) => one?.kind === 'flag');
  const flags = isLong(text) || text.length > 8 ? [] : Array.from(text.slice(1), flagOf);
  return argumentSpelled(run, last, name.length > 2 ? name : text) ?? (flags.every(Boolean) ? flags[0] : undefined);
}

/**
 * `--out $UNSET --dry-run` gives the value `--dry-run`, which is seldom what was meant. The names are those of the chosen
 * command, even if it was chosen later, while the policy is that of `command`, under which the value was read.
 */
export function checkOptionAsValue(run: Run, entry: Entry, command: Command): void {
  const { argument, text = '' } = entry;
  const [, attached] = splitAtEquals(text);
  const other = optionIn(run, entry);
  if (!other) return;
  const { optionAsValue = 'warn' } = (isMounted(run) ? chosenPolicies : policiesOf)(run.schema, command);
  if (optionAsValue === 'allow') return;
  entry.failed = optionAsValue === 'error';
  const shown = maskIf(argument.secret || (other.secret && attached !== undefined), text);
  const label = labelOf(argument);
  reportWord(run, entry.last, {
    code: 'option-as-value',
    message: sayOfSlip('optionAsValue', { word: echo(shown), name: quote(label) }),
    tip: sayOfSlip('optionAsValueTip', { name: label, word: bare(shown), literal: echo(withValue(argument, shown)) }),
    argument,
    severity: entry.failed ? 'error' : 'warning',
  });
}
