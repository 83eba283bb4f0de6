import { echo, LONGEST_MESSAGE, MASK, type Mask, type Part, quote, remember } from '@argloom/base';
import type { Command } from '../../records/schema';
import type { Run } from '../../records/state';
import { argumentFor } from '../schema/commands';
import { ANY_DASH, allNames } from '../schema/names';
import { isFlooded } from './report';
import { isSecretValue, secretMask } from './secret-texts';

export { isSecretValue };

/** A name without what a slip of the hand, a word processor or a plugin's grammar may change. */
function looseName(name: string): string {
  const letters = name.replace(/[-\u2010-\u2015\u2212]/g, '');
  return letters.length > 1 ? letters.toLowerCase() : letters;
}

/**
 * The names of secrets under a command and those further down, whose options may have been typed early. Each comes
 * with whether it takes several words.
 */
const secretNamesFrom = (command: Command): [name: string, isVariadic: boolean][] => [
  ...allNames(command).flatMap((name): [string, boolean][] => {
    const argument = argumentFor(command, name);
    return isSecretValue(argument) ? [[looseName(name), !!argument?.spec.variadic]] : [];
  }),
  ...[...command.children.values()].flatMap(secretNamesFrom),
];

const secretNames = new WeakMap<Command, Map<string, boolean>>();

/** How far back the name of a variadic secret is looked for. */
const MOST_VALUES = 100;

/**
 * Whether the word at a position holds or follows the name of a secret, however it is dashed and whatever it was read
 * as. In `--label --token abc`, a forgotten value has made `abc` an operand.
 */
export function looksSecret({ words, command }: Run, at: number): boolean {
  const names = remember(secretNames, command, () => new Map(secretNamesFrom(command)));
  if (!names.size) return false;
  const word = words[at] ?? '';
  const lookUp = (name = '') => (ANY_DASH.test(name) ? names.get(looseName(name)) : undefined);
  const option = words.slice(Math.max(at - MOST_VALUES, 0), at).findLast((one) => ANY_DASH.test(one));
  const near = [words[at - 1], word.split('=', 1)[0], word.slice(0, 2)];
  return near.some((name) => lookUp(name) !== undefined) || !!lookUp(option?.split('=', 1)[0]);
}

/** A stray word, quoted for a message. `--token:abc` and `token=abc` are cut after the secret's name, but `--token-file` is only a guess at one. */
export function echoStray(run: Run, word: string): Part {
  run.schema.secretIds ??= run.schema.arguments.filter(isSecretValue).map(({ id }) => id);
  // Searching each word for every secret's name is slow, so those that will not be printed are withheld instead.
  if (run.schema.secretIds.length && isFlooded(run)) return quote(MASK);
  const id = run.schema.secretIds.find(
    (one) => word !== `--${one}-file` && word.slice(0, Math.min(word.length - 4, LONGEST_MESSAGE)).includes(one),
  );
  if (!id) return echo(word);
  // Cutting a secret that holds the name would leave a piece that no mask knows.
  const safe = maskIn(run, LONGEST_MESSAGE)(word.slice(0, 2 * LONGEST_MESSAGE));
  return echo(safe.includes(id) ? safe.slice(0, safe.indexOf(id) + id.length) + MASK : safe);
}

/** Whether a word follows an unknown option, which a module that is not loaded may declare as a secret. */
function mayBeUnloadedSecret({ words, command, schema }: Run, at: number): boolean {
  const option = words.slice(Math.max(at - MOST_VALUES, 0), at).findLast((one) => ANY_DASH.test(one));
  if (!option || /^--?$|=./.test(option) || argumentFor(command, option.replace(/=$/, ''))) return false;
  return schema.arguments.some(({ spec }) => spec.load) || [...schema.commands.values()].some((one) => one.unloaded);
}

/** The word at a position, quoted for a message. */
export const echoWord = (run: Run, at: number): Part =>
  looksSecret(run, at) || mayBeUnloadedSecret(run, at) ? quote(MASK) : echoStray(run, run.words[at] as string);

/** The mask for a run's secrets as they are now. It is gathered anew, so whoever has many texts keeps it. */
export const maskIn = (run: Run, longest?: number): Mask => secretMask(run.state, run.schema, run, longest);

/** Masks each secret in a text that the program wrote, and each longer part of one, as parsers quote parts. */
export const maskSecrets = (run: Run, message: string): string => maskIn(run)(message, true);
