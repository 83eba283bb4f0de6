import { inOrder, type Pending } from '@argloom/base';
import { fillCopies } from '../declare/defaults';
import { isError } from '../diagnostics/report';
import { releaseFields, reportEarlyReads } from '../fields/watch';
import type { Run } from '../records/state';
import { applyEntries } from './apply';
import { askForMissing, computeDefaults } from './unset';
/** Converts the plan and fills every field: with what was given, what a plugin can still get, and computed defaults. */
export function fillFields(run: Run): Pending {
  const { arguments: all, excluded } = run.schema;
  const earlyReads = releaseFields(run.state);
  return inOrder(
    () => applyEntries(run, run.plan),
    () => (run.isReplay ? undefined : askForMissing(run)),
    () => void fillCopies(all.concat(excluded)),
    () => computeDefaults(run),
    () => void (run.diagnostics.some(isError) || reportEarlyReads(run, earlyReads)),
  );
}
