import type { CommandSpec, GroupOptions } from '@argloom/core';
import { command, invalidate, type Site, type State } from '@argloom/core/machinery';
import { type Class, classesOf, groupOf, instanceOf } from './classes';
import { checkCalled, type Decorator, type Method } from './dialects';

export function decorateGroup(state: State, options: GroupOptions = {}, site: Site): Decorator {
  checkCalled(options);
  return (target) => {
    const owner = target as Class;
    const classes = classesOf(state);
    const group = groupOf(state, owner, site);
    group.options = { ...group.options, ...options };
    group.site = site;
    // A class's members are decorated just before it is. One with only static members is never instantiated.
    const mayHaveMembers = classes.hasNewMembers || Object.getPrototypeOf(owner) !== Function.prototype;
    if (!classes.grouped.has(owner)) classes.grouped.set(owner, { mayHaveMembers });
    classes.hasNewMembers = false;
    invalidate(state, site);
  };
}

function runOf(state: State, owner: Class): (() => unknown) | undefined {
  if (typeof owner.run === 'function') return () => (owner.run as Method).call(owner);
  const hasRun = 'run' in (owner.prototype as object) || 'run' in instanceOf(state, owner);
  return hasRun ? () => (instanceOf(state, owner) as { run(): unknown }).run() : undefined;
}

export function decorateCommand(state: State, spec: CommandSpec, site: Site): Decorator {
  return (target) => {
    decorateGroup(state, { command: spec?.name }, site)(target);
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
