import { didYouMean, echo, MASK, maskOf, prose, quote, say, sayOfValue, type Text } from '@argloom/base';
import type { Entry, Reason } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { sourceOfEntry } from '../run/run';
import { argumentFor } from '../schema/commands';
import { quotedLabel } from '../schema/names';
import { describeEntry, report } from './report';
import { looksSecret } from './secrets';

/** The reason for refusing a text that is or looks like a secret. A built-in type's tip would respell the text. */
function withoutText({ message, tip }: Reason, text: string): Reason {
  // The text may only look like a secret, and then no other mask knows it.
  const hide = (own: Text | undefined) => (typeof own === 'string' ? maskOf([text])(own, true) : undefined);
  if (typeof message === 'string') return { message: hide(message) as string, tip: hide(tip) };
  const { reason } = message.parameters as { reason?: Text | { text: string } };
  if (message.id !== 'refusedItem' || !reason) return { message };
  return withoutText({ message: typeof reason === 'object' && 'text' in reason ? reason.text : reason, tip }, text);
}

/** A tip that the type could not know of, as it sees only the text. */
function betterTip(run: Run, { argument, at, last, text, source }: Entry, tip: Text | undefined): Text | undefined {
  // `-port` is read as `-p ort`. If that value is refused, `--port` is what was meant.
  const longName = `-${run.words[at]}`;
  const meant = argumentFor(run.command, longName);
  // A plugin may have read the word as that very name, which leaves no value in it.
  const isReadSo = meant === argument && (text === undefined || last > at);
  if (meant && !isReadSo) return didYouMean(longName);
  // Where several values are wanted, `1,2` is more likely two of them than a decimal.
  const isRespelt = typeof tip === 'object' && tip.id === 'writeOneOf' && argument.spec.multiple && text?.includes(',');
  return isRespelt ? sayOfValue('severalValuesTip', { inVariable: source?.kind === 'env' }) : tip;
}

/** Reports the refusal of an argument's value. `entry` is absent if that is the default. */
export function reportRefusal(
  run: Run,
  refusal: Reason & { code: 'bad-value' | 'invalid'; argument: Argument; entry: Entry | undefined },
): void {
  const { code, argument, entry } = refusal;
  // A validator judges all the repeats together, so no single text is to blame.
  const text = code === 'invalid' && argument.collects ? undefined : entry?.text;
  const isSecret = argument.secret || (!!entry && (!!entry.secrets || looksSecret(run, entry.last)));
  const { message: why, tip } = isSecret && text ? withoutText(refusal, text) : refusal;
  const [subject, reason] = [entry ? describeEntry(run, entry) : quotedLabel(argument), prose(why)];
  report(run, {
    code,
    message:
      text === undefined
        ? say('refusedArgument', { subject, reason })
        : say('invalidValue', { value: isSecret ? quote(MASK) : echo(text), subject, reason }),
    tip: entry ? betterTip(run, entry, tip) : tip,
    argument,
    at: entry?.last,
    source: sourceOfEntry(run, entry),
  });
}
