// What the modules that the `argloom` command loads into a program need of the core.

import { globalHandle, globalState, type Probe } from '@argloom/core/scanning';
import type { Registry } from 'argloom';

export { stateOf } from '@argloom/core/scanning';

/** A registry at its `parse` call, with the words that it was about to read. */
export type Call = Registry & Parameters<Probe>[0];

/** Has each registry call `probe` in place of parsing. Taking the global registry first stops a program with another build. */
export function setProbe(probe: (call: Call, mayWait: boolean) => PromiseLike<unknown>): void {
  globalState();
  Object.assign(globalHandle() as object, { probe });
}
