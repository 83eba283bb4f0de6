// The names that a config file's keys are matched with, and their spellings.

import { unicodePattern } from '@argloom/base';
import type { ArgumentInfo, CommandInfo } from 'argloom';

/** Makes kebab, camel and snake case, and dotted keys, all alike. */
export const fold = (key: string): string => key.toLowerCase().replace(/[-_. ]/g, '');

/** A key's words, joined by commas. It tells `a-b` from `ab`, which `fold` makes alike, where a program has both. */
export const breaksOf = (key: string) =>
  key
    .split(/[-_. ]|(?<=[a-z\d])(?=[A-Z])/)
    .map(fold)
    .join();

/** One of the names by which a key can give an argument. Short names and negations are none. */
export interface KeyName {
  readonly argument: ArgumentInfo;
  readonly text: string;
  readonly kind: 'id' | 'alias' | 'former';
}

export function keyNamesOf(argument: ArgumentInfo): KeyName[] {
  const { id, names, negations, formerly = [], builtin } = argument;
  if (builtin) return [];
  const aliases = names.filter((word) => word.startsWith('--') && word !== `--${id}` && !negations.includes(word));
  const negatesFormer = (word: string) =>
    negations.length > 0 && formerly.some((one) => word === `--no${one.slice(1)}`);
  const named = (kind: KeyName['kind']) => (word: string) => ({ argument, text: word.slice(2), kind });
  return [
    { argument, text: id, kind: 'id' },
    ...aliases.map(named('alias')),
    ...formerly.filter((word) => !negatesFormer(word)).map(named('former')),
  ];
}

/** The starts of a name that a table can stand for: up to each hyphen or dot, and its group's prefix. */
export function prefixesOf({ text, argument: { prefix } }: KeyName): string[] {
  const starts = Array.from(text.matchAll(/[-.]/g), ({ index }) => fold(text.slice(0, index)));
  // In camel case, nothing but a capital follows the prefix.
  return prefix && !starts.includes(fold(prefix)) && text.startsWith(prefix) ? [...starts, fold(prefix)] : starts;
}

export const spellingsOf = ({ name, aliases }: CommandInfo) =>
  name ? [name, ...aliases.map((alias) => name.replace(/[^ ]+$/, () => alias))].map(fold) : [];

/** The key of a group's table, as the program spells it. */
export const groupKeyOf = ({ prefix }: ArgumentInfo): string[] => (prefix ? [prefix.replace(/\.$/, '')] : []);

/** What is left of a name once its start, in any spelling, is taken off at a break between words. */
export function restOf(name: string, start: string): string[] {
  const folded = fold(start);
  if (!folded) return [name];
  const cut = [...name.matchAll(unicodePattern('[-. ]|(?=\\p{Lu})', 'g'))].find(
    ({ index }) => fold(name.slice(0, index)) === folded,
  );
  if (!cut) return [];
  const rest = name.slice(cut.index + cut[0].length);
  // The capital of `dbDataDir` came with the prefix, unlike that of `dbURL`.
  return [cut[0] ? rest : rest.replace(unicodePattern('^\\p{Lu}(?!\\p{Lu})'), (first) => first.toLowerCase())];
}
