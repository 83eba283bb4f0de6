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
