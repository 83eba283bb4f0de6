// What a shell's script asks, and what it is offered.

import { printable } from '@argloom/base';

export interface Offer {
  readonly value: string;
  readonly help: string;
}

/** What may stand in place of the word under the cursor. */
export interface Completions {
  /** The start of the word that stays, such as `--color=`. */
  readonly lead: string;
  /** The rest of the word, with which every offer starts. */
  readonly prefix: string;
  readonly offers: Offer[];
  /** Which paths to offer as well. */
  readonly paths: 'files' | 'directories' | undefined;
  /** Whether the argument's type expands a leading `~/` itself. */
  readonly home?: boolean | undefined;
}

/** A candidate with a control character could be neither passed to the shell in a line nor shown safely. */
export const isPlainText = (text: string): boolean => printable(text) === text;

/** The first word with which a script asks the program for candidates. Saved scripts depend on it, and on the replies. */
export const REQUEST = '--completion=candidates';

/** The line that comes before the reply. */
export const MARKER = 'argloom-candidates';

/** A line that is being completed. */
export interface Line {
  /** The words after the program's name and before the cursor's, without their quotes. */
  readonly before: readonly string[];
  readonly current: string;
  /** The lines that the script reads back. */
  reply(found: Completions): string[];
}

export interface Shell {
  script(program: string): string;
  /** Makes sense of what the script passed after the request and the shell's name. */
  read(passed: readonly string[]): Line;
}

/** The name of the script's function. Different programs get different ones. */
export const functionFor = (program: string): string =>
  `_argloom_${program.replace(/[^A-Za-z\d]/gu, (character) => `_${character.codePointAt(0)?.toString(16)}`)}`;

/** Quotes a word for bash or zsh. */
export const singleQuoted = (word: string): string => `'${word.replaceAll("'", "'\\''")}'`;
