// What `argloom launcher` and the module that it loads into the program say to each other.
import type { Footprint, Interest } from '@argloom/launcher/footprint';
import type { RecordedSchema } from '@argloom/launcher/recording';

/** The variable that holds the `RecorderRequest`, as JSON. */
export const REQUEST_VARIABLE = 'ARGLOOM_RECORDER';

/** Part of the name of all that stands in for something of a user's: the launcher, the folders and the variables. */
export const DRAFT = 'argloom-draft';

export interface RecorderRequest {
  /** Where to write the `RecorderResult`. */
  readonly file: string;
  readonly entry: string;
  /** The words that the program was started with. */
  readonly words: readonly string[];
  /** The lazy commands to load first, in this order. */
  readonly loads: readonly string[];
  /** The variables that are not hidden. Without this the program is only started, to see whether it reaches `parse`. */
  readonly visible: readonly string[] | undefined;
}

/** What a program has asked of the world in one start. */
export interface Inputs extends Pick<Footprint, 'variables' | 'system'> {
  readonly modules: readonly string[];
  readonly paths: readonly (readonly [path: string, interest: Interest])[];
  /** The modules that listed the variables. */
  readonly listers: readonly string[];
  /** The modules that declared arguments. */
  readonly declaring: readonly string[];
}

/** What one start of the program gives. */
export interface RecorderResult {
  readonly schema: RecordedSchema | undefined;
  /** Why the program has to answer some lines, or all of them if there is no schema. */
  readonly notes: readonly string[];
  /** The lazy commands that can be loaded next. */
  readonly lazy: readonly string[];
  readonly inputs?: Inputs;
}

/** The result of a program that has to answer every line itself, for this reason. */
export const nothingRecorded = (note: string): RecorderResult => ({ schema: undefined, notes: [note], lazy: [] });
