import type { Entry, Run } from '../parse/run';
import { type Argument, argumentFor } from '../schema/model';
import { quotedLabel } from '../schema/names';
import { describeEntry, report } from './diagnostics';
import { looksSecret, MASK, maskSecrets } from './secrets';
import { didYouMean } from './suggest';
import { quote } from './text';

/** Reports that a type, `onParse` or a validator refused an argument's value. */
export function reportRefusal(
  run: Run,
  code: 'bad-value' | 'invalid',
  argument: Argument,
  entry: Entry | undefined,
  reason: string,
  tip: string | undefined,
): void {
  // A validator judges all the repeats together, so no single text is to blame.
  const text = code === 'invalid' && argument.collects ? undefined : entry?.text;
  const isSecret = argument.secret || (!!entry && looksSecret(run, entry.last));
  const subject = entry ? describeEntry(run, entry) : quotedLabel(argument);
  const opening = text === undefined ? subject : `invalid value ${quote(isSecret ? MASK : text)} for ${subject}`;
  let why = reason;
  let advice = tip;
  if (code === 'invalid' || entry?.value !== undefined || argument.type.info.name === 'custom') {
    const own = isSecret && text ? [text] : [];
    why = maskSecrets(run, reason, own);
    advice &&= maskSecrets(run, advice, own);
  } else if (isSecret) {
    // From a built-in type: a list's reason quotes the item, and a tip respells the text.
    why = maskSecrets(run, reason.replace(/^'.*': /, ''));
    advice = undefined;
  }
  // `-port` is read as `-p ort`.
  const longName = `-${run.words[entry?.at ?? -1]}`;
  if (argumentFor(run.command, longName)) advice = didYouMean(longName);
  report(run, code, `${opening}: ${why}`, argument, entry?.last, advice);
}
