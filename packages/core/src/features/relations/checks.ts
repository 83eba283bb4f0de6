import type { Argument, TaggedSet } from '../../records/schema';
import type { Run } from '../../records/state';
import { lackTest } from './meaning';

/** What one validation has found so far. */
export interface Checks {
  readonly run: Run;
  /** Arguments whose validators must not run. */
  readonly failed: Set<Argument>;
  /** The tagged sets, missing arguments and pairs that have been dealt with. */
  readonly seen: Set<TaggedSet | Argument | string>;
  /** Whether an argument is required, unset and not excused: the error `missing-required` covers it. */
  readonly isLacking: (argument: Argument) => boolean;
}

export const createChecks = (run: Run): Checks => ({
  run,
  failed: new Set(),
  seen: new Set(),
  isLacking: lackTest(run),
});
