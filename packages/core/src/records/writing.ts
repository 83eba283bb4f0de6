import type { Voice } from '@argloom/base';
import type { Argument } from './schema';

/** What the entries of one page share while it is written. */
export interface Writing {
  /** Plain help is kept short, and a whole page has everything. A manual's chapter leaves out only what it inherits. */
  readonly extent: 'plain' | 'whole' | 'manual';
  readonly voice: Voice;
  /** The note of each tagged set, which all its members show. */
  readonly setNotes: Map<object, string>;
  /** The arguments that a lazy command's module has added above it, which no earlier chapter of a manual has. */
  readonly added?: ReadonlySet<Argument>;
  /** The variables that a manual names. */
  readonly variablesOf?: (argument: Argument) => readonly string[];
}
