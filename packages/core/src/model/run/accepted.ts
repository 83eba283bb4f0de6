// The fields and the queries tell of the latest line that was accepted, even once a later one has failed.

import type { Argument } from '../../records/schema';
import type { Run, State } from '../../records/state';
import { fillCopies, restoreDefaults } from '../state/fields';

const everyArgumentOf = ({ schema }: Run): Argument[] => schema.arguments.concat(schema.excluded);

/** Saves the fields, as a parse is about to write them. A line that is still being judged is nothing to go back to. */
export function saveAccepted(state: State): void {
  const run = state.accepted;
  state.accepted = undefined;
  if (!run || run.stage === 'validating') return;
  const parsed = { run, values: everyArgumentOf(run).map(({ target, field }) => target[field]) };
  state.fallback = { parsed, validated: run.stage === 'parsed' ? state.fallback?.validated : parsed };
}

/** Called when a stage has not accepted `failed`, which is absent if the parse could not begin. */
export function goBack(state: State, failed: Run | undefined, stage: 'parse' | 'validate'): void {
  // A later parse has taken over the fields.
  if (failed !== state.run) return;
  const saved = (stage === 'validate' && state.fallback?.validated) || state.fallback?.parsed;
  state.accepted = saved?.run;
  if (!saved) return;
  const { run, values } = saved;
  const all = everyArgumentOf(run);
  // The failed line may have loaded further arguments.
  if (failed && failed.schema !== run.schema) restoreDefaults(everyArgumentOf(failed));
  for (const [at, { target, field }] of all.entries()) target[field] = values[at];
  fillCopies(all);
}
