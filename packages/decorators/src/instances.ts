// Instances that a container builds. argloom never replaces a class: it fills its own instance, and copies from that.

import { andThen, forProgrammer, inTurn, isUnder, type Pending, runAtExit } from '@argloom/base';
import { SchemaError } from '@argloom/core';
import {
  type Group,
  hostOf,
  locate,
  onExit,
  printDiagnostics,
  type Run,
  report,
  type State,
  type Target,
} from '@argloom/core/machinery';
import { inDefaultOrder } from './callbacks';
import { type Class, type Classes, classesOf, instanceOf } from './classes';

/** These are real reads, so a copy of values that no parse has given yet is reported like any other early read. */
export function copyValues(classes: Classes, owner: Class, instance: object): void {
  for (const { target, field } of classes.groups.get(owner)?.fields ?? []) {
    if (target !== owner) (instance as Target)[field] = target[field];
  }
}

export function ownInstance(state: State, owner: Class): Target {
  const instance = instanceOf(state, owner);
  const grouped = classesOf(state).grouped.get(owner);
  if (grouped) grouped.isWanted = true;
  return instance;
}

export function warn(run: Run, message: string, tip: string): void {
  report(run, {
    code: 'unfilled-instance',
    message: forProgrammer(message),
    tip: forProgrammer(tip),
    severity: 'warning',
  });
  printDiagnostics(run);
}

/** The chosen command's and the global classes that have instance members, in an order that imports do not change. */
function activeClasses({ state, schema, command }: Run): Group[] {
  const { grouped } = classesOf(state);
  const hasInstanceMembers = ({ owner }: Group) => {
    const record = grouped.get(owner as Class);
    return (
      record?.hasMembers || (record?.isCommand && 'run' in (record.instance ?? ((owner as Class).prototype as object)))
    );
  };
  const isActive = (group: Group) => !group.excluded && isUnder(command.name, String(group.options.command ?? ''));
  return inDefaultOrder(
    schema,
    schema.groups.filter((group) => isActive(group) && hasInstanceMembers(group)),
  );
}

const warned = new WeakSet<object>();

/** A constructor's parameters mean that somebody else makes the instances, and those would keep their defaults. */
function warnOfUnfilled(run: Run): void {
  const classes = classesOf(run.state) as Classes | undefined;
  if (!classes || run.state.settings.instanceFor) return;
  for (const { owner, className, site } of activeClasses(run)) {
    if (!takesParameters(owner as Class) || classes.grouped.get(owner as Class)?.isWanted || warned.has(owner))
      continue;
    warned.add(owner);
    warn(
      run,
      `the constructor of ${className} (${locate(site)}) takes parameters, but only argloom's own instance gets the values`,
      'call configure({ instanceFor: (Class) => container.get(Class) }) before actions(), or fill(this) in the constructor',
    );
  }
}

const sourceOf = (owner: object): string => Function.prototype.toString.call(owner);

/**
 * Only its text tells a class that has no constructor, or one that a compiler wrote to pass everything on, from a class
 * that gives its base the arguments itself. Bases that are no classes, such as `EventEmitter`, need none of theirs.
 */
const inheritsConstructor = (owner: Class, base: object): boolean =>
  typeof base === 'function' &&
  [base, owner].every((one) => /^class\b/.test(sourceOf(one))) &&
  !/\bsuper\s*\((?!\.\.\.[\w$]+\))/.test(sourceOf(owner));

function takesParameters(owner: Class): boolean {
  const { value, writable } = Object.getOwnPropertyDescriptor(owner, 'length') ?? {};
  // A static field may be called `length`.
  if (!writable && value > 0) return true;
  const base = Object.getPrototypeOf(owner) as Class;
  return inheritsConstructor(owner, base) && takesParameters(base);
}

/** Registries that will look once more when the program ends. */
const lookingAtExit = new WeakSet<State>();

/** A program may never call `actions`, and may fill its instances at any time until it ends. */
export function parsed(run: Run): void {
  const { state } = run;
  if (lookingAtExit.has(state) || ![...classesOf(state).grouped.keys()].some(takesParameters)) return;
  lookingAtExit.add(state);
  const host = hostOf(state);
  const look = () => state.run && state.run.stage !== 'stopped' && warnOfUnfilled(state.run);
  if (host.onExit) host.onExit(look);
  else runAtExit(state, look, (listener) => onExit(host, listener));
}

/** Until the next parse writes them, the fields of argloom's own instance stand for the container's, so the two cannot differ. */
function shareFields(run: Run, owner: Class, instance: Target): void {
  for (const { target, field } of classesOf(run.state).groups.get(owner)?.fields ?? []) {
    if (typeof target === 'function' || target === instance) continue;
    Reflect.defineProperty(target, field, {
      get: () => instance[field],
      set(value) {
        if (run === run.state.run) instance[field] = value;
        else Reflect.defineProperty(target, field, { value, writable: true });
      },
    });
  }
}

export function provide(run: Run): Pending {
  const { instanceFor } = run.state.settings;
  const instances = new Map<object, Target>();
  classesOf(run.state).provided.set(run, instances);
  warnOfUnfilled(run);
  return inTurn(instanceFor ? activeClasses(run) : [], ({ owner, className }) => {
    const take = (instance: unknown): undefined => {
      if (instance === undefined) return;
      if (typeof instance !== 'object' || !instance)
        throw new SchemaError([`instanceFor(${className}) must give an instance or undefined`]);
      // A run that was overtaken must not write the later line's values as its own.
      if (run !== run.state.run) return;
      copyValues(classesOf(run.state), owner as Class, instance);
      shareFields(run, owner as Class, instance as Target);
      instances.set(owner, instance as Target);
    };
    return andThen(instanceFor?.(owner as Class), take) as Pending;
  });
}
