import { peek } from '@argloom/base';
import type { CommandSpec, GroupOptions } from '@argloom/core';
import { command, invalidate, type Site, type State, watch } from '@argloom/core/machinery';
import { type Class, classesOf, groupOf, instanceOf, isStandIn, providedFor, replaceClass } from './classes';
import { checkCalled, type Decorator, type Method } from './dialects';
import { openClasses } from './hooks';

/** A minifier can take a real subclass's name away, but leaves its members. */
const addsNoMembers = (owner: Class): boolean =>
  [owner, owner.prototype as object]
    .flatMap((holder) => Object.getOwnPropertyNames(holder))
    .every((name) => ['name', 'length', 'prototype', 'constructor'].includes(name));

function onceFinal(context: Parameters<Decorator>[1], callback: (final: Class) => void): void {
  (context as ClassDecoratorContext | undefined)?.addInitializer?.(function () {
    callback(this as unknown as Class);
  });
}

export function decorateGroup(state: State, options: GroupOptions = {}, site: Site): Decorator {
  checkCalled(options);
  const { memberCount } = openClasses(state);
  return (target, context) => {
    const owner = target as Class;
    const classes = openClasses(state);
    // Other class decorators may return a subclass. An experimental one below this has done so after the members
    // were registered. A standard one above this has yet to, and the class's initializers are given the outcome.
    const base = Object.getPrototypeOf(owner) as Class;
    if (
      !context &&
      isStandIn(owner) &&
      addsNoMembers(owner) &&
      !classes.groups.has(owner) &&
      !classes.grouped.has(base)
    )
      replaceClass(state, base, owner);
    // Some compilers run no initializer of a static field, or define the field anew once its decorator has run.
    const watchFields = (final: Class) => {
      const { fields = [], className } = classes.groups.get(final) ?? {};
      for (const declaration of fields) watch(state, declaration, className);
    };
    if (!context) watchFields(owner);
    onceFinal(context, (final) => {
      replaceClass(state, owner, final);
      watchFields(final);
    });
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
  if (typeof peek(owner, 'run') === 'function') return () => (owner.run as Method).call(owner);
  const hasRun = 'run' in (owner.prototype as object) || 'run' in instanceOf(state, owner);
  return hasRun
    ? () => ((providedFor(state, owner) ?? instanceOf(state, owner)) as { run(): unknown }).run()
    : undefined;
}

export function decorateCommand(state: State, spec: CommandSpec, site: Site): Decorator {
  const asGroup = decorateGroup(state, { command: spec?.name, ...(spec?.key && { key: spec.key }) }, site);
  return (target, context) => {
    let owner = target as Class;
    asGroup(target, context);
    Object.assign(classesOf(state).grouped.get(owner) ?? {}, { isCommand: true });
    onceFinal(context, (final) => {
      owner = final;
    });
    const withRun = {
      ...spec,
      // Read when the schema is built, by which time a `run` that is a field has its value.
      get run() {
        return runOf(state, owner);
      },
    };
    command(state, withRun, site);
  };
}
