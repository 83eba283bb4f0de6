// What `argloom launcher` and the module that it loads into the program say to each other.
import type { Stage } from '@argloom/launcher/recording';

/** The variable that holds the `Order`, as JSON. */
export const ORDER = 'ARGLOOM_RECORDER';

/** The name of the launcher that the program is started through. A text that holds it was made from `process.argv[1]`. */
export const DRAFT = 'argloom-draft';

export interface Order {
  /** Where to write the `Take`. */
  readonly file: string;
  readonly entry: string;
  /** The words that the program was started with. */
  readonly words: readonly string[];
  /** The lazy commands to load first, in this order. */
  readonly loads: readonly string[];
}

/** What one start of the program gives. */
export interface Take {
  readonly stage: Stage | undefined;
  /** Why the program has to answer some lines, or all of them if there is no stage. */
  readonly notes: readonly string[];
  /** The lazy commands that can be loaded from this stage. */
  readonly lazy: readonly string[];
}

/** The take of a program that has to answer every line itself, for this reason. */
export const emptyTake = (note: string): Take => ({ stage: undefined, notes: [note], lazy: [] });
