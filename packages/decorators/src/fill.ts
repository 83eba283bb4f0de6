// `fill`, and the subclass whose initialisers undo a `fill(this)` in its base's constructor.

import { forProgrammer, runAtExit } from '@argloom/base';
import { SchemaError, StageError } from '@argloom/core';
import {
  currentRun,
  finish,
  type Group,
  hostOf,
  isSameValue,
  locate,
  onExit,
  type Run,
  report,
  type State,
  type Target,
} from '@argloom/core/machinery';
import { type Class, type Classes, classesOf, type Grouped, instanceOf } from './classes';

import { copyValues, warn } from './instances';

export function fillInstance<T extends object>(state: State, instance: T): T {
  const classes = classesOf(state) as Classes | undefined;
  let owner = Object(instance).constructor as Class | null;
  while (owner && !classes?.grouped.has(owner)) owner = Object.getPrototypeOf(owner);
  if (!classes || !owner)
    throw new SchemaError(['fill() takes an instance of a class with @Group() or @Command() from this registry']);
  const grouped = classes.grouped.get(owner) as Grouped;
  grouped.isWanted = true;
  // The instance that argloom is making for itself has to keep its defaults.
  if (classes.constructing) grouped.whenFilled = { ...(instance as Target) };
  if (classes.constructing || grouped.instance === instance) return instance;
  const run = currentRun(state, 'fill');
  if (grouped.mayHaveMembers) instanceOf(state, owner);
  copyValues(classes, owner, instance);
  const group = classes.groups.get(owner) as Group;
  // `instanceFor` has the instance filled once more when it is built.
  if (!state.settings.instanceFor) refuseForeseenLoss(run, group, grouped);
  checkOnceBuilt(run, group, instance as Target);
  return instance;
}

type Declaration = Group['fields'][number];

/** Whether losing a field's value stops the program. By default it does if the user gave that value. */
function isFatal({ state, plan }: Run, declaration: Declaration): boolean {
  const { earlyReads } = state.settings;
  return earlyReads ? earlyReads === 'error' : plan.some(({ argument }) => argument.declaration === declaration);
}

const CURE = "call fill(this) in the subclass's constructor";

const describeLoss = ({ className, site }: Group, lost: Declaration, isSubclass: boolean): string =>
  `${isSubclass ? 'a subclass of ' : ''}${className} (${locate(site)}) sets '${lost.field}' after fill(this), losing its value`;

/** Nobody may be there to catch an exception, which then ends the process. A host that stands in for that gets an error instead. */
function reportLoss(run: Run, lost: Declaration, message: string): void {
  if (!isFatal(run, lost)) {
    if (run.state.settings.earlyReads !== 'allow') warn(run, message, CURE);
  } else if (hostOf(run.state).exit) {
    report(run, { code: 'unfilled-instance', message: forProgrammer(message), tip: forProgrammer(CURE) });
    finish(run, 'stopped');
  } else throw new StageError(`${message}: ${CURE}`);
}

/** argloom's own instance was built in the same way, so a field that it gained after its last `fill` is about to be lost here. */
function refuseForeseenLoss(run: Run, group: Group, { whenFilled }: Grouped): void {
  const isSetLater = ({ target, field, initial }: Declaration) =>
    whenFilled && target !== group.owner && !(field in whenFilled && isSameValue(whenFilled[field], initial));
  const lost = group.fields.find((one) => isSetLater(one) && isFatal(run, one));
  if (lost) throw new StageError(`${describeLoss(group, lost, false)}: ${CURE}`);
}

/** The checks of instances whose constructors may still be running. */
const waiting: (() => void)[] = [];

export function checkFilled(): void {
  for (const check of waiting.splice(0)) check();
}

function whenBuilt(check: () => void): void {
  if (waiting.push(check) > 1) return;
  Promise.resolve().then(checkFilled);
  // The program may call `process.exit` before any promise settles.
  runAtExit(waiting, checkFilled, (listener) => onExit({}, listener));
}

/** For each subclass, the run in which one of its instances was last looked at. */
const lookedAt = new WeakMap<object, Run>();

/** A subclass's initialisers run after its base's constructor, and so undo a `fill(this)` there. Only the finished instance shows that. */
function checkOnceBuilt(run: Run, group: Group, instance: Target): void {
  const { owner, fields } = group;
  const built = instance.constructor;
  if (Object.getPrototypeOf(built) === Function.prototype || lookedAt.get(built) === run) return;
  lookedAt.set(built, run);
  const filled = { ...instance };
  // What a class with `@Group` initialises a field with is known, so any other value there is the program's own assignment.
  const isLost = ({ field, initial }: Declaration) =>
    !isSameValue(instance[field], filled[field]) && (built !== owner || isSameValue(instance[field], initial));
  whenBuilt(() => {
    const all = fields.filter(isLost);
    const lost = all.find((one) => isFatal(run, one)) ?? all[0];
    if (lost) reportLoss(run, lost, describeLoss(group, lost, built !== owner));
  });
}
