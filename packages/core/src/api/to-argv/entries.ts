import { addTo, type Mask, sayOfSpelling } from '@argloom/base';
import { folderOf, itemsIn, recordOf } from '../../features/modules/items';
import { predecessorsOf } from '../../features/relations/relation';
import { withSubsets } from '../../features/relations/subsets';
import { maskIn } from '../../model/diagnostics/secrets';
import { namesOf, quotedLabel } from '../../model/schema/names';
import { hasCustomType } from '../../model/schema/values';
import { activeIn } from '../../model/schema/view';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { entriesByArgument, isChanged, isOutdated } from '../changes';
import { cannotSpell, entriesFromValue } from './values';

/** Secrets must not show in a list of processes, and a plugin's own arguments, such as `--report`, concern this process only. */
const isLeftOut = ({ secret, group }: Argument) => secret || group.builtin;

type Planned = ReadonlyMap<Argument, readonly Entry[]>;

/** The arguments that the texts which were given would no longer give their values. */
function changedArguments(run: Run, all: readonly Argument[], planned: Planned): Set<Argument> {
  const changed = new Set(all.filter((one) => isChanged(run, one, planned.get(one))));
  for (const one of changed.size ? all : []) {
    if (!one.spec.defaultFrom || planned.has(one) || changed.has(one) || !isOutdated(one, changed)) continue;
    const texts = `${entriesFromValue(run, one).map(({ text }) => text)}`;
    if (maskIn(run)(texts) !== texts) cannotSpell(one, sayOfSpelling('spellSecret'));
    changed.add(one);
  }
  return changed;
}

/** A collection's entries may come from several layers, so it is spelled from its value, unless a custom type or a subset needs the texts. */
const isSpelledByValue = (argument: Argument, entries: readonly Entry[]): boolean =>
  argument.collects &&
  argument.kind !== 'flag' &&
  !hasCustomType(argument) &&
  !(argument.spec.variadic && !argument.spec.multiple) &&
  !argument.links.subsets.length &&
  !entries.at(-1)?.parent &&
  entries.every(({ on, text }) => !on || text !== undefined);

/** The entries to spell: what was given, with changed fields in place of their old entries. */
function givenEntries(run: Run, all: readonly Argument[], planned: Planned, changed: Set<Argument>): Entry[] {
  const hasChangedParent = ({ parent }: Entry): boolean => {
    while (changed.size && parent && !changed.has(parent.argument)) parent = parent.parent;
    return !!parent && changed.has(parent.argument);
  };
  const respelled = new Map<Argument, Entry[]>();
  for (const argument of all) {
    const entries = planned.get(argument);
    if (changed.has(argument) && argument.kind !== 'positional' && !namesOf(argument).length)
      cannotSpell(argument, sayOfSpelling(argument.env ? 'spellOnlyVariable' : 'spellOnlyFile'));
    if (changed.has(argument) || (entries && (entries.some(hasChangedParent) || isSpelledByValue(argument, entries))))
      respelled.set(argument, entriesFromValue(run, argument, entries));
  }
  const given = inDependencyOrder(run.plan).flatMap((entry) => {
    const replacements = respelled.get(entry.argument);
    if (replacements) return replacements.splice(0);
    // A subset is normally implied by its parent's word. A secret parent is not written, so its subsets must be.
    return !isLeftOut(entry.argument) && (!entry.parent || entry.parent.argument.secret) ? [entry] : [];
  });
  return given
    .concat([...respelled.values()].flat())
    .map((entry) => ({ ...entry, parent: undefined, root: undefined }));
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
function overrideSubsets(run: Run, given: Entry[], planned: Planned, changed: Set<Argument>): Entry[] {
  const isSpelled = ({ on, argument }: Entry) => on || argument.negations.length;
  const overrides = new Map<Argument, Entry[]>();
  for (const { argument, parent, text, on, root } of withSubsets(given.filter(isSpelled), run.command)) {
    const actual = run.slots[argument.slot];
    const isSame =
      actual &&
      !changed.has(argument) &&
      (argument.collects ? actual.root?.argument === root?.argument : actual.text === text && actual.on === on);
    if (!parent || isSame || argument.secret || overrides.has(parent.argument)) continue;
    const hasValue = actual || changed.has(argument) || (argument.kind === 'flag' && !argument.initial);
    const entries = hasValue ? entriesFromValue(run, argument, planned.get(argument)) : [];
    if (!entries.some(isSpelled))
      cannotSpell(argument, sayOfSpelling('spellSetByOther', { name: quotedLabel(parent.argument) }));
    overrides.set(argument, entries);
  }
  return given.concat([...overrides.values()].flat());
}

/** The entries that one line would need to give every field its present value. */
export function entriesToSpell(run: Run): Entry[] {
  const all = activeIn(run.command, run.schema.arguments).filter((argument) => !isLeftOut(argument));
  const planned = entriesByArgument(run);
  const changed = changedArguments(run, all, planned);
  // A text that was made from variables may have got one that a secret was made from too.
  let mask: Mask | undefined;
  function holdsSecret({ secrets, text = '' }: Entry): boolean {
    if (!secrets) return false;
    mask ??= maskIn(run);
    return secrets.length > 0 || mask(text) !== text;
  }
  const withSecret = all.find((one) => planned.get(one)?.some((entry) => holdsSecret(entry.root ?? entry)));
  if (withSecret) cannotSpell(withSecret, sayOfSpelling('spellSecret'));
  return overrideSubsets(run, givenEntries(run, all, planned, changed), planned, changed);
}

/** On a line, a module's name counts from the working directory. One that a config file elsewhere gave is spelled by its file. */
export function withModulesLocated(run: Run, entries: readonly Entry[]): Entry[] {
  const elsewhere = itemsIn(run).items.filter(
    ({ folder, name }) => folder !== folderOf() && !/^(\w:)?[\\/]/.test(name),
  );
  return entries.map((entry) => {
    const { argument, text } = entry;
    const { separator } = argument.type.info;
    // A `load` that takes no source cannot depend on it.
    if (!text || !((argument.spec.load?.length ?? 0) > 1)) return entry;
    const locate = (name: string) => {
      const item = elsewhere.find((one) => one.argument === argument && one.name === name);
      if (!item) return name;
      return recordOf(run, item)?.location ?? cannotSpell(argument, sayOfSpelling('spellModuleElsewhere'));
    };
    const parts = (separator ? (entry.parts ?? text.split(separator)) : [text]).map(locate);
    return { ...entry, text: parts.join(separator), parts: separator ? parts : undefined };
  });
}
