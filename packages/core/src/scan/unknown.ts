import { closest, didYouMean, enumerate, maskIf, quote } from '@argloom/base';
import { isFlooded, reportWord } from '../diagnostics/report';
import { echoStray } from '../diagnostics/secrets';
import type { Entry } from '../records/run';
import type { Run } from '../records/state';
import { argumentFor } from '../schema/commands';
import { quotedLabel, visibleNames } from '../schema/names';
import type { Naming } from '../words/word';
import type { Scan } from './scan';

export function meetAmbiguous(scan: Scan, typed: string, candidates: readonly string[]): void {
  const { run, at } = scan;
  const tip = isFlooded(run) ? undefined : `it could be ${enumerate(candidates, quote, 'or')}`;
  if (!scan.lost) reportWord(run, at, { code: 'ambiguous-option', message: `${quote(typed)} is ambiguous`, tip });
  if (typed === run.words[at]) scan.afterUnknown = { at: at + 1, isValue: false };
}

/** Keeps or reports an unknown option. Returns whether the rest of a word of short options is still worth reading. */
export function meetUnknown(scan: Scan, { name, offset }: Naming): boolean {
  const { run, at } = scan;
  const { command } = run;
  const word = run.words[at] as string;
  if (run.schema.settings.unknownOptions === 'keep') {
    // In `-abx` with only `x` unknown, `a` and `b` have been read already, so `rest()` gets `-x`.
    scan.items.push({ argument: undefined, kept: offset > 1 ? `-${word.slice(offset)}` : word });
    return false;
  }
  const [beforeEquals = ''] = word.split('=', 1);
  const isLongWithOneDash = offset > 0 && !!argumentFor(command, `-${beforeEquals}`);
  if (scan.lost) return !isLongWithOneDash;
  const similar = isFlooded(run) ? undefined : closest(offset ? beforeEquals : name, visibleNames(command));
  const tip = run.state.commands?.router.tipFor(run, name) ?? didYouMean(similar);
  // Only the name is echoed, as what follows it in the word may be a secret.
  const message = `unknown option ${echoStray(run, isLongWithOneDash ? beforeEquals : name)}`;
  reportWord(run, at, { code: 'unknown-option', message, tip });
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
  const message = `the option ${quote(maskIf(argument.secret, text))} is taken as the value of ${quotedLabel(argument)}`;
  const tip = `if that is meant, attach it${argument.long && !argument.secret ? `: --${argument.long}=${text}` : ''}`;
  const severity = entry.failed ? 'error' : 'warning';
  reportWord(run, entry.last, { code: 'option-as-value', message, tip, argument, severity });
}
