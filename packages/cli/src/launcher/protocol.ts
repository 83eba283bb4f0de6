// What `argloom launcher` and the module that it loads into the program say to each other.
import type { RecordedSchema } from '@argloom/launcher/recording';

/** The variable that holds the `RecorderRequest`, as JSON. */
export const REQUEST_VARIABLE = 'ARGLOOM_RECORDER';

/** The name of the launcher that the program is started through. A text that holds it was made from `process.argv[1]`. */
export const DRAFT = 'argloom-draft';

export interface RecorderRequest {
  /** Where to write the `RecorderResult`. */
  readonly file: string;
  readonly entry: string;
  /** The words that the program was started with. */
  readonly words: readonly string[];
  /** The lazy commands to load first, in this order. */
  readonly loads: readonly string[];
}

/** What one start of the program gives. */
export interface RecorderResult {
  readonly schema: RecordedSchema | undefined;
  /** Why the program has to answer some lines, or all of them if there is no schema. */
  readonly notes: readonly string[];
  /** The lazy commands that can be loaded next. */
  readonly lazy: readonly string[];
}

/** The result of a program that has to answer every line itself, for this reason. */
export const nothingRecorded = (note: string): RecorderResult => ({ schema: undefined, notes: [note], lazy: [] });
