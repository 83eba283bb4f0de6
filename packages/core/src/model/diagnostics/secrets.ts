import { MASK, maskParts, maskWhole, peek, printable, quote, remember, shorten } from '@argloom/base';
import type { Diagnostic } from '../../records/diagnostic';
import type { Argument, Command, Schema } from '../../records/schema';
import type { Run } from '../../records/state';
import { argumentFor } from '../schema/commands';
import { ANY_DASH, allNames } from '../schema/names';
import { valueText } from '../schema/values';
import { LONGEST_MESSAGE } from './report';

/** Searching each message for every secret is slow, so after this many in a stage their texts are withheld instead. */
const MOST_SEARCHED = 100;

const isBeyondSearch = (run: Run) => run.diagnostics.length - run.printed >= MOST_SEARCHED;

export const isSecretValue = (argument: Argument | undefined): boolean =>
  !!argument?.secret && argument.kind !== 'flag';

/** A name without what a slip of the hand, a word processor or a plugin's grammar may change. */
function looseName(name: string): string {
  const letters = name.replace(/[-\u2010-\u2015\u2212]/g, '');
  return letters.length > 1 ? letters.toLowerCase() : letters;
}

const secretNames = new WeakMap<Command, Set<string>>();

/**
 * Whether the word at a position holds or follows the name of a secret, however it is dashed and whatever it was read
 * as. In `--label --token abc`, a forgotten value has made `abc` an operand.
 */
export function looksSecret({ words, command }: Run, at: number): boolean {
  const isSecretName = (name: string) => isSecretValue(argumentFor(command, name));
  const names = remember(secretNames, command, () => new Set(allNames(command).filter(isSecretName).map(looseName)));
  const word = words[at] ?? '';
  return [words[at - 1] ?? '', word.split('=', 1)[0] ?? '', word.slice(0, 2)].some(
    (name) => names.size && ANY_DASH.test(name) && names.has(looseName(name)),
  );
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
  run.secrets ??= [
    ...run.plan,
    ...Array.from(run.computed ?? [], ([argument, value]) => ({ argument, text: valueText(argument, value) })),
  ].flatMap(({ argument, text }) => (isSecretValue(argument) && text ? [text] : []));
  return run.secrets;
}

/** Masks any secret's value in the `nth` diagnostic of a stage: the user may have typed it for another argument too. */
export function concealIn(run: Run, diagnostic: Diagnostic, nth: number): Diagnostic {
  if (!secretsOf(run).length) return diagnostic;
  const { message, tip, ...rest } = diagnostic;
  if (nth >= MOST_SEARCHED)
    return { ...rest, message: `${rest.code} (in so many mistakes, the text is withheld for the secrets' sake)` };
  const secrets = secretsOf(run).flatMap((secret) => (secret.length > LONGEST_MESSAGE ? [] : printable(secret)));
  return { ...rest, message: maskWhole(secrets, message), ...(tip && { tip: maskWhole(secrets, tip) }) };
}

/** The word at a position, quoted for a message. */
export const echoWord = (run: Run, at: number): string =>
  looksSecret(run, at) ? quote(MASK) : echoStray(run, run.words[at] as string);

/** Masks each secret in a text that the program wrote, and each longer part of one, as parsers quote parts. */
export function maskSecrets(run: Run, message: string, more: readonly string[] = []): string {
  if (!secretsOf(run).length && !more.length) return message;
  if (isBeyondSearch(run)) return MASK;
  return maskParts(secretsOf(run).concat(more), shorten(message, LONGEST_MESSAGE));
}

/** Returns a function that masks each secret wherever it stands in a text: as given, as held now, or as in a URL. */
export function concealer(schema: Schema, run: Run | undefined): (text: string) => string {
  const given = run?.plan.flatMap(({ argument, text, parts = [] }) =>
    isSecretValue(argument) ? [text, ...parts] : [],
  );
  const held = schema.arguments.filter(isSecretValue).flatMap(({ target, field }) => {
    const value = peek(target, field);
    return value instanceof Map ? [...value.values()] : value;
  });
  const inUrl = (secret: string) => new URLSearchParams({ s: secret }).toString().slice(2).replaceAll('+', '%20');
  const secrets = [...(given ?? []), ...held]
    .filter((one) => ['string', 'number', 'bigint'].includes(typeof one) && one !== '')
    .flatMap((one) => [String(one), inUrl(String(one))])
    // The longest go first, or a secret that holds another would be left in part.
    .sort((a, b) => b.length - a.length);
  return (text) => maskWhole(secrets, text);
}
