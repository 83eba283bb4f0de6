// Reads one word, knowing only the names that a command has. It reports nothing, and never looks at the words around it.

import { addTo, remember } from '@argloom/base';
import type { WordReading } from '../../records/plugin';
import type { Argument, Command } from '../../records/schema';
import { argumentFor } from '../schema/commands';
import { visibleNames } from '../schema/names';

const prefixTables = new WeakMap<Command, Map<string, string[]>>();

/** The long names that each prefix begins. */
function prefixesOf(command: Command): Map<string, string[]> {
  const prefixes = new Map<string, string[]>();
  for (const name of new Set(visibleNames(command))) {
    for (let end = 3; end < name.length && name[1] === '-'; end++) addTo(prefixes, name.slice(0, end), name);
  }
  return prefixes;
}

/** The long names that `typed` begins. Only the first is given if they all mean the same, as aliases do. */
function abbreviatedBy(command: Command, typed: string): readonly string[] {
  const names = remember(prefixTables, command, () => prefixesOf(command)).get(typed) ?? [];
  const [first = ''] = names;
  const argument = argumentFor(command, first);
  const meansTheSame = (name: string) =>
    argumentFor(command, name) === argument &&
    argument?.negations.includes(name) === argument?.negations.includes(first);
  return names.every(meansTheSame) ? names.slice(0, 1) : names;
}

/** One name in a word of options, and what goes with it. */
export interface Naming {
  /** With its dashes: in full if it was abbreviated, and as typed if it is unknown. */
  readonly name: string;
  /** Absent if the name is unknown or ambiguous. */
  readonly argument: Argument | undefined;
  /** The value that stands in the same word. */
  readonly attached: string | undefined;
  /** The word from this name on, which is what `rest()` keeps of an unknown option. */
  readonly unread: string;
  /** The names that an ambiguous abbreviation could stand for. */
  readonly candidates?: readonly string[] | undefined;
  /** Present if a plugin has read it, which may give a flag a value. */
  readonly reading?: WordReading | undefined;
}

/** `-5` is an operand, unless a digit is a short option. */
export function isNegativeNumber(command: Command, word: string): boolean {
  return (
    /^-(\.?\d[\d_.,]*(e[+-]?\d+)?|0[xob][\da-f_]+)$/i.test(word) &&
    ![...'0123456789'].some((digit) => argumentFor(command, `-${digit}`))
  );
}

/** Whether a word before `--` names options, rather than being an operand or `--` itself. */
export const isOptionWord = (command: Command, word: string): boolean =>
  word[0] === '-' &&
  word !== '-' &&
  word !== '--' &&
  (isLong(word) || !!argumentFor(command, word) || !isNegativeNumber(command, word));

export const isLong = (name: string): boolean => name.startsWith('--');

/** What a name stands for. */
export function lookUp(
  command: Command,
  typed: string,
  mayAbbreviate: boolean,
): Pick<Naming, 'name' | 'argument' | 'candidates'> {
  const exact = argumentFor(command, typed);
  if (exact || !mayAbbreviate) return { name: typed, argument: exact };
  const names = abbreviatedBy(command, typed);
  if (names.length > 1) return { name: typed, argument: undefined, candidates: names };
  const name = names[0] ?? typed;
  return { name, argument: argumentFor(command, name) };
}

/** Cuts a word such as `--out=x` at its first `=`. */
export function splitAtEquals(word: string): [name: string, attached: string | undefined] {
  const equals = word.indexOf('=');
  return equals < 0 ? [word, undefined] : [word.slice(0, equals), word.slice(equals + 1)];
}

/** Reads a word such as `-abovalue`, a letter at a time, as it may have millions. Only `=` attaches a value to a flag. */
function* readCluster(command: Command, word: string): Generator<Naming> {
  for (let offset = 1; offset < word.length; ) {
    const letter = String.fromCodePoint(word.codePointAt(offset) as number);
    const name = `-${letter}`;
    const argument = argumentFor(command, name);
    const unread = `-${word.slice(offset)}`;
    offset += letter.length;
    const isLast = argument?.kind === 'option';
    const rest = word.slice(offset);
    yield {
      name,
      argument,
      unread,
      attached: isLast ? rest || undefined : rest[0] === '=' ? rest.slice(1) : undefined,
    };
    if (isLast) return;
  }
}

/** The names in a word of options, by argloom's own grammar. */
export function readWord(command: Command, word: string, mayAbbreviate: boolean): Iterable<Naming> {
  if (!isLong(word)) return readCluster(command, word);
  const [typed, attached] = splitAtEquals(word);
  const { name, argument, candidates } = lookUp(command, typed, mayAbbreviate);
  return [{ name, argument, attached, unread: word, candidates }];
}
