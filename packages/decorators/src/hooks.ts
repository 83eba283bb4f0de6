import { REVISION, type State } from '@argloom/core/machinery';
import { attach } from './callbacks';
import { type Classes, finish } from './classes';
import { parsed, provide } from './instances';

/** The registry's classes, with this copy's code attached unless a later copy's is there. */
export function openClasses(state: State): Classes {
  const hooks = { revision: REVISION, finish, attach, parsed, provide };
  const classes = (state.classes as Classes | undefined) ?? {
    ...hooks,
    groups: new Map(),
    grouped: new Map(),
    unclaimed: new Set(),
    memberCount: 0,
    byPrototype: new Map(),
    constructing: undefined,
    problems: [],
  };
  state.classes = (classes.revision ?? 1) < REVISION ? Object.assign(classes, hooks) : classes;
  return classes;
}
