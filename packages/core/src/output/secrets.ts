import type { Run } from '../parse/run';
import { type Argument, argumentFor } from '../schema/model';
import { type Diagnostic, LONGEST_MESSAGE } from './diagnostics';
import { printable, quote, shorten } from './text';

/** Stands in for a secret. */
export const MASK = '***';

const SHORTEST_LEAK = 6;

/** Searching a message costs as much as all the secrets. In a flood of mistakes, the later ones are masked whole. */
const MOST_SEARCHED = 100;

const isBeyondSearch = (run: Run) => run.diagnostics.length - run.printed >= MOST_SEARCHED;

export const isSecretValue = (argument: Argument | undefined): boolean =>
  !!argument?.secret && argument.kind !== 'flag';

/**
 * Whether the word at a position holds or follows the name of a secret, whatever it was read as.
 * In `--label --token abc`, a forgotten value has made `abc` an operand.
 */
export function looksSecret({ words, command }: Run, at: number): boolean {
  const namesSecret = (name: string | undefined) => isSecretValue(argumentFor(command, name ?? ''));
  const word = words[at] ?? '';
  return namesSecret(words[at - 1]) || namesSecret(word.split('=', 1)[0]) || namesSecret(word.slice(0, 2));
}

/** A stray word, quoted for a message. `--token:abc` and `token=abc` are cut after the secret's name. */
export function echoStray(run: Run, word: string): string {
  run.schema.secretIds ??= run.schema.arguments.filter(isSecretValue).map(({ id }) => id);
  if (run.schema.secretIds.length && isBeyondSearch(run)) return quote(MASK);
  const id = run.schema.secretIds.find((one) =>
    word.slice(0, Math.min(word.length - 4, LONGEST_MESSAGE)).includes(one),
  );
  return quote(id ? word.slice(0, word.indexOf(id) + id.length) + MASK : word);
}

function secretsOf(run: Run): readonly string[] {
  run.secrets ??= run.plan.flatMap(({ argument, text }) => (isSecretValue(argument) && text ? [text] : []));
  return run.secrets;
}

/** Masks whole secrets, wherever else the user has put them. A very short one would match inside anything. */
export function conceal(secrets: readonly string[], text: string): string {
  const hide = (shown: string, secret: string) =>
    secret.length > 3 || shown === secret ? shown.replaceAll(secret, MASK) : shown;
  return secrets.reduce(hide, text);
}

export function concealIn(run: Run, diagnostic: Diagnostic, nth: number): Diagnostic {
  if (!secretsOf(run).length) return diagnostic;
  const { message, tip, ...rest } = diagnostic;
  if (nth >= MOST_SEARCHED)
    return { ...rest, message: `${rest.code} (in so many mistakes, the text is withheld for the secrets' sake)` };
  const secrets = secretsOf(run).flatMap((secret) => (secret.length > LONGEST_MESSAGE ? [] : printable(secret)));
  return { ...rest, message: conceal(secrets, message), ...(tip && { tip: conceal(secrets, tip) }) };
}

/** The word at a position, quoted for a message. */
export const echoWord = (run: Run, at: number): string =>
  looksSecret(run, at) ? quote(MASK) : echoStray(run, run.words[at] as string);

/** Masks each secret in a text that the program wrote, and each longer part of one, as parsers quote parts. */
export function maskSecrets(run: Run, message: string, more: readonly string[] = []): string {
  if (!secretsOf(run).length && !more.length) return message;
  if (isBeyondSearch(run)) return MASK;
  const secrets = secretsOf(run).concat(more);
  const text = shorten(message, LONGEST_MESSAGE);
  const joined = secrets.join('\0');
  const short = new Set(secrets.filter((secret) => secret.length < SHORTEST_LEAK));
  const leaks = (part: string, size: number) =>
    part.length === size && (size < SHORTEST_LEAK ? short.has(part) : joined.includes(part));
  let masked = '';
  let hiddenUntil = -1;
  for (let at = 0; at < text.length; at++) {
    const wasHidden = at <= hiddenUntil;
    for (let size = 1; size <= SHORTEST_LEAK; size++) {
      if (leaks(text.slice(at, at + size), size)) hiddenUntil = Math.max(hiddenUntil, at + size - 1);
    }
    masked += at > hiddenUntil ? text[at] : wasHidden ? '' : MASK;
  }
  return masked;
}
