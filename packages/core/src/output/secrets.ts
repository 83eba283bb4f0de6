import type { Run } from '../parse/run';
import { type Argument, lookUp } from '../schema/model';
import { LONGEST_MESSAGE } from './diagnostics';
import { quote, shorten } from './text';

/** Stands in for a secret. */
export const MASK = '***';

const SHORTEST_LEAK = 6;

export const isSecretValue = (argument: Argument | undefined): boolean =>
  !!argument?.secret && argument.kind !== 'flag';

/**
 * Whether the word at a position holds or follows the name of a secret, whatever it was read as.
 * In `--label --token abc`, a forgotten value has made `abc` an operand.
 */
export function looksSecret({ words, command }: Run, at: number): boolean {
  const namesSecret = (name: string | undefined) => isSecretValue(lookUp(command, 'names', name ?? ''));
  const word = words[at] ?? '';
  return namesSecret(words[at - 1]) || namesSecret(word.split('=', 1)[0]) || namesSecret(word.slice(0, 2));
}

/** The word at a position, quoted for a message. */
export const echoWord = (run: Run, at: number): string =>
  quote(looksSecret(run, at) ? MASK : (run.words[at] as string));

/** Masks each secret in a text that the program wrote, and each longer part of one, as parsers quote parts. */
export function maskSecrets(run: Run, message: string, more: readonly string[] = []): string {
  run.secrets ??= run.plan.flatMap(({ argument, text }) => (isSecretValue(argument) && text ? [text] : []));
  const secrets = run.secrets.concat(more);
  const text = shorten(message, LONGEST_MESSAGE);
  let masked = '';
  let hiddenUntil = -1;
  for (let at = 0; at < text.length && secrets.length; at++) {
    const wasHidden = at <= hiddenUntil;
    for (const secret of secrets) {
      const size = Math.min(secret.length, SHORTEST_LEAK);
      const isPart = at + size <= text.length && secret.includes(text.slice(at, at + size));
      if (isPart) hiddenUntil = Math.max(hiddenUntil, at + size - 1);
    }
    masked += at > hiddenUntil ? text[at] : wasHidden ? '' : MASK;
  }
  return masked || text;
}
