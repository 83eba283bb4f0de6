import type { State } from '@argloom/core/machinery';
import { attach } from './callbacks';
import { type Classes, checkUnclaimed, classesOf, finish } from './classes';
import { checkFilled } from './fill';
import { parsed, provide } from './instances';

/** The registry's classes. The first call attaches their code to the state. */
export function openClasses(state: State): Classes {
  const classes: Classes = classesOf(state) ?? {
    finish,
    attach(draft) {
      checkUnclaimed(draft);
      attach(draft);
    },
    parsed,
    provide,
    checkFilled,
    groups: new Map(),
    grouped: new Map(),
    unclaimed: new Set(),
    memberCount: 0,
    byPrototype: new Map(),
    constructing: undefined,
    provided: new WeakMap(),
    problems: [],
  };
  state.classes = classes;
  return classes;
}
