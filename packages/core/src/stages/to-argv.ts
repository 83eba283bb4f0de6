import type { State } from '../declare/state';
import { UsageError } from '../errors';
import { valueText } from '../output/values';
import { shares } from '../parse/operands';
import { createEntry, type Entry, type Run } from '../parse/run';
import { isNegativeNumber } from '../parse/scan';
import { withSubsets } from '../parse/subsets';
import { type Argument, addTo } from '../schema/model';
import { namesOf, quotedLabel } from '../schema/names';
import { activeIn, viewOf } from '../schema/view';
import { formatValue } from '../types/value-type';
import { latestRun } from './progress';

const HIGHEST_COUNT = 100_000;

function cannotSpell(argument: Argument, why: string): never {
  throw new UsageError(`no command line can give ${quotedLabel(argument)} its value: ${why}`);
}

/** A plugin's own arguments, such as `--report`, are about this process. */
const isLeftOut = ({ secret, group }: Argument) => secret || group.builtin;

const isEmpty = (argument: Argument, value: unknown) =>
  argument.kind === 'flag' ? !value : !valueText(argument, value);

/** Whether the program has changed the field since `parse`. */
function isChanged(argument: Argument, entries: readonly Entry[]): boolean {
  const { spec, type, initial, collects, kind } = argument;
  const value = argument.target[argument.field];
  const last = entries.at(-1);
  const isCollection = spec.multiple || type.collection;
  if (!last)
    return isCollection ? valueText(argument, value) !== valueText(argument, initial) : !Object.is(value, initial);
  if (!Object.is(value, last.total ?? last.value)) return true;
  // A collection may have been changed in place. Its texts matter only to a custom type or a subset.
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
  if (kind === 'flag') return [createEntry(argument, spec.count ? String(value) : undefined, !!value, -1)];
  const values = spec.multiple ? (value as unknown[]) : [value];
  if (value === undefined || valueText(argument, value) === undefined) cannotSpell(argument, 'it has no text');
  const entries = values.flatMap((one) => {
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
    if (!isLeftOut(argument) && isChanged(argument, planned.get(argument) ?? []))
      changed.set(argument, entriesFromValue(argument));
  }
  const given = inDependencyOrder(run.plan).flatMap((entry) => {
    const replacements = changed.get(entry.argument);
    if (replacements) return replacements.splice(0);
    // A secret is left out, so what it sets has to stand in for it.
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
      const needs = family.flatMap(({ argument }) => argument.links.dependsOn.filter(({ when }) => when === 'parse'));
      const earlier = needs.map(({ other }) => givers.get(other)).find((giver) => !entered.has(giver));
      if (earlier) stack.push(earlier);
      else ordered.push(families.get(stack.pop() as Entry) ?? []);
    }
  }
  return ordered.flat();
}

/** On one line, a subset may get to set what another layer had kept from it. Saying the value outright prevents that. */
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

function checkParts({ argument, parts = [] }: Entry): void {
  const { separator } = argument.type.info;
  const isSplit = separator ? parts.some((part) => part.includes(separator)) : parts[0]?.includes('=');
  if (isSplit) cannotSpell(argument, `'${separator ?? '='}' stands inside an item`);
  if (parts[0] === '' && (!separator || parts.length === 1)) cannotSpell(argument, 'an item is empty');
}

function namedWords(run: Run, { argument, text, on }: Entry): string[] {
  const { kind, spec, type, negations } = argument;
  const names = namesOf(argument, run.command).filter((one) => !negations.includes(one));
  const name = names.find((one) => one.startsWith('--')) ?? names[0];
  // Only a variable can give it, and a child process inherits that.
  if (!name) return [];
  if (!on) {
    if (negations.length || isEmpty(argument, argument.initial)) return negations.slice(0, 1);
    return type.info.name === 'list' && !spec.multiple
      ? namedWords(run, createEntry(argument, '', true, -1))
      : cannotSpell(argument, 'nothing undoes its default');
  }
  if (kind === 'flag') {
    const count = spec.count && text ? Number(type.parse(text, {})) : 1;
    return count > HIGHEST_COUNT ? cannotSpell(argument, 'the count is too high') : new Array(count).fill(name);
  }
  if (text === undefined) return [name];
  if (name.startsWith('--')) return [`${name}=${text}`];
  if (text) return [name + text];
  return spec.implicitValue === undefined ? [name, ''] : cannotSpell(argument, 'an empty value cannot be attached');
}

/** The operands in the order of their positionals, provided that they would be dealt back the same way. */
function operandsOf(run: Run, entries: readonly Entry[]): string[] {
  const { positionals } = viewOf(run.schema, run.command);
  const texts = positionals.map((positional) =>
    entries.filter(({ argument }) => argument === positional).flatMap((entry) => textsOfOperand(run, entry)),
  );
  const counts = shares(
    positionals,
    texts.flat().length,
    entries.filter(({ argument }) => argument.kind !== 'positional'),
  );
  const misplaced = positionals.findLast((_, place) => texts[place]?.length !== counts[place]);
  return misplaced ? cannotSpell(misplaced, 'another positional would take its operand') : texts.flat();
}

function textsOfOperand(run: Run, { argument, text, at, last }: Entry): string[] {
  if (text === undefined)
    return isEmpty(argument, argument.initial) ? [] : cannotSpell(argument, 'nothing undoes its default');
  return last > at && run.words[at] === text ? run.words.slice(at, last + 1) : [text];
}

export function toArgv(state: State): string[] {
  const run = latestRun(state, 'toArgv');
  const { command } = run;
  const entries = overrideSubsets(run, givenEntries(run));
  const operands = operandsOf(run, entries);
  const isSafe = (word: string) => !command.children.size && (!/^@|^-./s.test(word) || isNegativeNumber(command, word));
  const words = command.name ? command.name.split(' ') : [];
  let placed = 0;
  for (const entry of entries) {
    checkParts(entry);
    if (entry.argument.kind !== 'positional') for (const word of namedWords(run, entry)) words.push(word);
    else {
      // Operands keep their places among the options, for `'parse'` dependencies, until one needs `--`.
      for (let left = textsOfOperand(run, entry).length; left && isSafe(operands[placed] as string); left--) {
        words.push(operands[placed++] as string);
      }
    }
  }
  return placed < operands.length ? words.concat('--', operands.slice(placed)) : words;
}
