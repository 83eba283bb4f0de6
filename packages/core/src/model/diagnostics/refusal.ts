import { didYouMean, type Mask, maskIf, maskOf, quote, remember } from '@argloom/base';
import type { Entry, Reason } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { argumentFor } from '../schema/commands';
import { quotedLabel } from '../schema/names';
import { hasCustomType } from '../schema/values';
import { describeEntry, report } from './report';
import { looksSecret, maskIn } from './secrets';

/** A line may have any number of refusals, so they share one mask. An answer to a prompt makes a new plan. */
const masks = new WeakMap<Run['plan'], Mask>();

/** Reports the refusal of an argument's value. `entry` is absent if that is the default. */
export function reportRefusal(
  run: Run,
  refusal: Reason & { code: 'bad-value' | 'invalid'; argument: Argument; entry: Entry | undefined },
): void {
  const { code, argument, entry, message: reason, tip } = refusal;
  // A validator judges all the repeats together, so no single text is to blame.
  const text = code === 'invalid' && argument.collects ? undefined : entry?.text;
  const isSecret = argument.secret || (!!entry && (!!entry.secrets || looksSecret(run, entry.last)));
  const subject = entry ? describeEntry(run, entry) : quotedLabel(argument);
  const opening = text === undefined ? subject : `invalid value ${quote(maskIf(isSecret, text))} for ${subject}`;
  let why = reason;
  let advice = tip;
  if (code === 'invalid' || entry?.value !== undefined || hasCustomType(argument)) {
    // The program wrote this reason, so it may quote any secret.
    const maskAll = remember(masks, run.plan, () => maskIn(run));
    // The text may only look like a secret, and then no other mask knows it.
    const maskOwn = maskOf(isSecret && !argument.secret && text ? [text] : []);
    const mask = (message: string) => maskOwn(maskAll(message, true), true);
    why = mask(reason);
    advice &&= mask(advice);
  } else if (isSecret) {
    // A built-in type quotes the secret only as a list's item before the reason, or in a tip. Both are dropped.
    why = reason.replace(/^'.*': /, '');
    advice = undefined;
  }
  // `-port` is read as `-p ort`. If that value is refused, `--port` is what was meant.
  const longName = `-${run.words[entry?.at ?? -1]}`;
  const meant = argumentFor(run.command, longName);
  // A plugin may have read the word as that very name, which leaves no value in it.
  const isReadSo = meant === argument && (entry?.text === undefined || entry.last > entry.at);
  if (meant && !isReadSo) advice = didYouMean(longName);
  report(run, { code, message: `${opening}: ${why}`, tip: advice, argument, at: entry?.last });
}
