// Tells a line that an action parses itself, even after a wait, from one that overtakes its run.

import { isPromise } from '@argloom/base';
import { system } from '../../model/host/process';
import type { Run, State } from '../../records/state';

/** Calls an action, and adds to `own` each run that it begins. The storage slows promises, so it lasts only as long as the action. */
export function callNotingRuns(state: State, own: Set<Run | undefined>, action: () => unknown): unknown {
  const hooks = system().getBuiltinModule?.('node:async_hooks');
  const storage = hooks && new hooks.AsyncLocalStorage();
  const note = (run: Run) => void (storage?.getStore() && own.add(run));
  const stop = () => {
    state.runListeners.delete(note);
    storage?.disable();
  };
  state.runListeners.add(note);
  let result: unknown;
  try {
    result = storage ? storage.run(true, action) : action();
    // Nothing else can have run meanwhile, so this much is known on any runtime.
    own.add(state.run);
    return isPromise(result) ? Promise.resolve(result).finally(stop) : result;
  } finally {
    if (!isPromise(result)) stop();
  }
}
