import type { Completions } from './offers';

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
