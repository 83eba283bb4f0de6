// Reads one word, knowing only the names that a command has. It reports nothing, and never looks at the words around it.
import type { Argument, Command } from '../records/schema';
import { argumentFor } from '../schema/commands';
import { abbreviatedBy } from './abbreviations';

/** One name in a word of options, and what goes with it. */
export interface Naming {
  /** With its dashes: in full if it was abbreviated, and as typed if it is unknown. */
  readonly name: string;
  /** Absent if the name is unknown or ambiguous. */
  readonly argument: Argument | undefined;
  /** The value that stands in the same word. */
  readonly attached: string | undefined;
  /** Where its letter stands in a word of short options; 0 for a long name. */
  readonly offset: number;
  /** Where the next short option may start. Absent if this one takes the rest of the word. */
  readonly next?: number | undefined;
  /** The names that an ambiguous abbreviation could stand for. */
  readonly candidates?: readonly string[] | undefined;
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
  (!!argumentFor(command, word) || !isNegativeNumber(command, word));

/** Reads a word such as `--out=x`. */
export function readLong(command: Command, word: string, mayAbbreviate: boolean): Naming {
  const equals = word.indexOf('=');
  const typed = equals < 0 ? word : word.slice(0, equals);
  const attached = equals < 0 ? undefined : word.slice(equals + 1);
  const names = mayAbbreviate && !argumentFor(command, typed) ? abbreviatedBy(command, typed) : [];
  if (names.length > 1) return { name: typed, argument: undefined, attached, offset: 0, candidates: names };
  const name = names[0] ?? typed;
  return { name, argument: argumentFor(command, name), attached, offset: 0 };
}

/** Reads the letter at `offset` in a word such as `-abovalue`. Only `=` attaches a value to a flag. */
export function readShort(command: Command, word: string, offset: number): Naming {
  const letter = String.fromCodePoint(word.codePointAt(offset) as number);
  const name = `-${letter}`;
  const argument = argumentFor(command, name);
  const end = offset + letter.length;
  if (argument?.kind === 'option') return { name, argument, attached: word.slice(end) || undefined, offset };
  const attached = word[end] === '=' ? word.slice(end + 1) : undefined;
  return { name, argument, attached, offset, next: end < word.length ? end : undefined };
}
