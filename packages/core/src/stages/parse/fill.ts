import { inOrder, type Pending } from '@argloom/base';
import { releaseFields, reportEarlyReads } from '../../features/early-reads/watch';
import { checkLatest } from '../../model/calls/progress';
import { activeIn } from '../../model/schema/view';
import { fillCopies, restoreDefaults } from '../../model/state/defaults';
import type { Run } from '../../records/state';
import { applyEntries } from './apply';
import { askForMissing, computeDefaults } from './unset';

/** In a replay, writes the values that came from the other thread as they are: computed defaults and assignments. */
function writeCarried({ computed }: Run): undefined {
  for (const [{ target, field }, value] of computed ?? []) target[field] = value;
}

/** Converts the plan and fills every field: with what was given, what a plugin can still get, and computed defaults. */
export function fillFields(run: Run): Pending {
  const { arguments: all, excluded } = run.schema;
  if (run.mayWait) checkLatest(run);
  const earlyReads = releaseFields(run.state);
  // Twins share a field, and `adjust` may have given them different defaults.
  if (run.schema.adjusted)
    restoreDefaults(
      activeIn(
        run.command,
        all.concat(excluded).filter(({ twins }) => twins),
      ),
    );
  return inOrder(
    () => applyEntries(run, run.plan),
    () => (run.isReplay ? writeCarried(run) : run.schema.settings.plugins && askForMissing(run)),
    () => void fillCopies(all.concat(excluded)),
    () => computeDefaults(run),
    () => void (earlyReads.length && reportEarlyReads(run, earlyReads)),
  );
}
