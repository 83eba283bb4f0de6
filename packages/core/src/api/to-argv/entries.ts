import { addTo } from '@argloom/base';
import { predecessorsOf } from '../../features/relations/relation';
import { withSubsets } from '../../features/relations/subsets';
import { UsageError } from '../../model/errors/errors';
import { createEntry, entryOfText } from '../../model/run/run';
import { quotedLabel } from '../../model/schema/names';
import { valueText } from '../../model/schema/values';
import { activeIn } from '../../model/schema/view';
import { formatValue } from '../../model/types/converter';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';

export function cannotSpell(argument: Argument, why: string): never {
  throw new UsageError(`no command line can give ${quotedLabel(argument)} its value: ${why}`);
}

/** Secrets must not show in a list of processes, and a plugin's own arguments, such as `--report`, concern this process only. */
const isLeftOut = ({ secret, group }: Argument) => secret || group.builtin;

/** Whether the program has changed the field since `parse`. */
function isChanged(run: Run, argument: Argument, entries: readonly Entry[]): boolean {
  const { spec, type, collects, kind } = argument;
  // What `defaultFrom` gave is a default like any other, which the next process works out for itself.
  const initial = run.computed?.has(argument) ? run.computed.get(argument) : argument.initial;
  const value = argument.target[argument.field];
  const last = entries.at(-1);
  const isCollection = spec.multiple || type.collection;
  if (!last)
    return isCollection ? valueText(argument, value) !== valueText(argument, initial) : !Object.is(value, initial);
  if (!Object.is(value, last.total ?? last.value)) return true;
  // A collection may have been changed in place, so it is always spelled from its value, unless a custom type or a
  // subset needs the texts that were given.
  const isSpelledByValue = (type.info.item ?? type.info).name !== 'custom' && !argument.links.subsets.length;
  return (
    collects &&
    kind !== 'flag' &&
    isSpelledByValue &&
    !last.parent &&
    entries.every(({ on, text }) => !on || text !== undefined)
  );
}

/** Entries that give an argument its field's present value. */
function entriesFromValue(argument: Argument): Entry[] {
  const { spec, type, kind } = argument;
  const value = argument.target[argument.field];
  // A flag of three states is left unsaid by saying nothing.
  if (kind === 'flag' && value === null && argument.initial === null) return [];
  if (kind === 'option' && value === false && spec.negatable) return [entryOfText(argument, 'false', -1)];
  if (kind === 'flag') return [createEntry(argument, spec.count ? String(value) : undefined, !!value, -1)];
  const values = spec.multiple ? (value as unknown[]) : [value];
  if (value === undefined || valueText(argument, value) === undefined) cannotSpell(argument, 'it has no text');
  const entries = values.flatMap((one): Entry[] => {
    if (one === true && spec.implicitValue === true) return [createEntry(argument, undefined, true, -1)];
    const isList = type.info.name === 'list';
    const parts = isList && (one as unknown[]).map((item) => formatValue(type, [item]));
    const texts = type.collection?.texts(one) ?? [formatValue(type, one)];
    const keys = one instanceof Map ? [...one.keys()] : [];
    return texts.map((text, at) => ({
      ...createEntry(argument, text, true, -1),
      parts: parts || keys.slice(at, at + 1),
    }));
  });
  return entries.length ? entries : [createEntry(argument, undefined, false, -1)];
}

/** The entries to spell: what was given, with changed fields in place of their old entries. */
function givenEntries(run: Run): Entry[] {
  const planned = new Map<Argument, Entry[]>();
  for (const entry of run.plan) addTo(planned, entry.argument, entry);
  const changed = new Map<Argument, Entry[]>();
  for (const argument of activeIn(run.command, run.schema.arguments)) {
    if (!isLeftOut(argument) && isChanged(run, argument, planned.get(argument) ?? []))
      changed.set(argument, entriesFromValue(argument));
  }
  const given = inDependencyOrder(run.plan).flatMap((entry) => {
    const replacements = changed.get(entry.argument);
    if (replacements) return replacements.splice(0);
    // A subset is normally implied by its parent's word. A secret parent is not written, so its subsets must be.
    return !isLeftOut(entry.argument) && (!entry.parent || entry.parent.argument.secret) ? [entry] : [];
  });
  return given.concat([...changed.values()].flat()).map((entry) => ({ ...entry, parent: undefined, root: undefined }));
}

/** Lower layers have no order, but on a line each `'parse'` dependency has to come first. */
function inDependencyOrder(plan: readonly Entry[]): Entry[] {
  const families = new Map<Entry, Entry[]>();
  const givers = new Map<Argument, Entry>();
  for (const entry of plan) {
    addTo(families, entry.root ?? entry, entry);
    if (entry.on && !givers.has(entry.argument)) givers.set(entry.argument, entry.root ?? entry);
  }
  const ordered: Entry[][] = [];
  const entered = new Set<Entry | undefined>([undefined]);
  for (const first of families.keys()) {
    const stack = entered.has(first) ? [] : [first];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      entered.add(top);
      const family = families.get(top) ?? [];
      const needs = family.flatMap(({ argument }) => predecessorsOf(argument));
      const earlier = needs.map((other) => givers.get(other)).find((giver) => !entered.has(giver));
      if (earlier) stack.push(earlier);
      else ordered.push(families.get(stack.pop() as Entry) ?? []);
    }
  }
  return ordered.flat();
}

/** With all layers on one line, a subset that a higher layer had overridden could win. Its argument is then spelled outright. */
function overrideSubsets(run: Run, given: Entry[]): Entry[] {
  const isSpelled = ({ on, argument }: Entry) => on || argument.negations.length;
  const overrides = new Map<Argument, Entry[]>();
  for (const { argument, parent, text, on, root } of withSubsets(given.filter(isSpelled), run.command)) {
    const actual = run.slots[argument.slot];
    const isSame =
      actual &&
      (argument.collects ? actual.root?.argument === root?.argument : actual.text === text && actual.on === on);
    if (!parent || isSame || argument.secret || overrides.has(parent.argument)) continue;
    const entries = actual || (argument.kind === 'flag' && !argument.initial) ? entriesFromValue(argument) : [];
    if (!entries.some(isSpelled)) cannotSpell(argument, `${quotedLabel(parent.argument)} would set it`);
    overrides.set(argument, entries);
  }
  return given.concat([...overrides.values()].flat());
}

/** The entries that one line would need to give every field its present value. */
export const entriesToSpell = (run: Run): Entry[] => overrideSubsets(run, givenEntries(run));
