import type { CommandSpec, GroupOptions } from '@argloom/core';
import { command, invalidate, type Site, type State } from '@argloom/core/machinery';
import { type Class, classesOf, groupOf, instanceOf } from './classes';
import { checkCalled, type Decorator, type Method } from './dialects';

export function decorateGroup(state: State, options: GroupOptions = {}, site: Site): Decorator {
  checkCalled(options);
  const { memberCount } = classesOf(state);
  return (target, context) => {
    const owner = target as Class;
    const classes = classesOf(state);
    const group = groupOf(state, owner, site);
    group.options = { ...group.options, ...options };
    group.site = site;
    // A standard class decorator is made before its class's members are decorated, and applied after them.
    const hasOwnMembers = context
      ? classes.memberCount > memberCount
      : classes.byPrototype.has(owner.prototype as object);
    // A class that has neither instance members nor a base class is never instantiated.
    const mayHaveMembers = hasOwnMembers || Object.getPrototypeOf(owner) !== Function.prototype;
    if (!classes.grouped.has(owner)) classes.grouped.set(owner, { mayHaveMembers });
    invalidate(state, site);
  };
}

function runOf(state: State, owner: Class): (() => unknown) | undefined {
  if (typeof owner.run === 'function') return () => (owner.run as Method).call(owner);
  const hasRun = 'run' in (owner.prototype as object) || 'run' in instanceOf(state, owner);
  return hasRun ? () => (instanceOf(state, owner) as { run(): unknown }).run() : undefined;
}

export function decorateCommand(state: State, spec: CommandSpec, site: Site): Decorator {
  const asGroup = decorateGroup(state, { command: spec?.name }, site);
  return (target, context) => {
    asGroup(target, context);
    const withRun = {
      ...spec,
      // Read when the schema is built, by which time a `run` that is a field has its value.
      get run() {
        return runOf(state, target as Class);
      },
    };
    command(state, withRun, site);
  };
}
