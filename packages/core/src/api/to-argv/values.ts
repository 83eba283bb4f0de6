// Turns the value that a field holds now into entries, as if a user had given it.

import { ignore, isPromise, type Message, sayOfSpelling } from '@argloom/base';
import { UsageError } from '../../model/errors/errors';
import { hostOf } from '../../model/host/host';
import { createEntry, entryOfText } from '../../model/run/run';
import { quotedLabel } from '../../model/schema/names';
import { hasCustomType, itemText } from '../../model/schema/values';
import { isAltered, isPlainData, isSameValue } from '../../model/state/plain-data';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import type { Converter } from '../../records/value-type';
import { isOutdated } from '../changes';

export function cannotSpell(argument: Argument, reason: Message): never {
  throw new UsageError(sayOfSpelling('cannotSpell', { name: quotedLabel(argument), reason }));
}

const hasNoText = (argument: Argument): never => cannotSpell(argument, sayOfSpelling('spellNoText'));

/** One argument that is being spelled. */
interface Spelling {
  readonly run: Run;
  readonly argument: Argument;
  /** The text that gave each item in `parse`. An item is a whole value, or one of a list's, or a value of pairs. */
  readonly givenTexts: ReadonlyMap<unknown, string | undefined>;
}

/** The items that an entry gave, each with its own text. */
function itemsWithTexts({ argument, text = '', parts, value }: Entry): [item: unknown, text: string | undefined][] {
  const { name, separator = '' } = argument.type.info;
  if (name === 'list') return (parts ?? text.split(separator)).map((part, at) => [Object(value)[at], part]);
  if (name !== 'pairs') return [[value, text]];
  const [item] = (value as Map<string, unknown> | undefined)?.values() ?? [];
  return [[item, parts?.[1] ?? text.slice(text.indexOf('=') + 1)]];
}

/** Whether an entry's text still stands for the value that it gave. */
const isIntact = ({ text, data, value }: Entry): boolean =>
  text !== undefined && data === undefined && !isAltered(value);

function readsBack({ run, argument }: Spelling, type: Converter, text: string, item: unknown): boolean {
  let read: unknown;
  try {
    read = type.parse(text, hostOf(run.state));
  } catch {
    return false;
  }
  if (!isPromise(read)) return isSameValue(read, item);
  ignore(read);
  return cannotSpell(argument, sayOfSpelling('spellAsyncType'));
}

/** A text for one item. One that `parse` has seen is not read back, since a type may wait or have effects. */
function textOf(spelling: Spelling, item: unknown): string {
  const { argument, givenTexts } = spelling;
  const type = argument.type.collection?.item ?? argument.type;
  const given = givenTexts.get(item);
  if (given !== undefined && hasCustomType(argument)) return given;
  // Writing an instance would call its own code, and its text might not hold all of it.
  const text = (isPlainData(item) ? itemText(type, item) : undefined) ?? hasNoText(argument);
  if (given !== undefined || readsBack(spelling, type, text, item)) return text;
  return cannotSpell(argument, sayOfSpelling('spellOtherValue'));
}

const entryOf = (argument: Argument, text?: string, parts?: string[]): Entry => ({
  ...createEntry(argument, text, true, -1),
  parts,
});

const asArray = (argument: Argument, value: unknown): unknown[] =>
  Array.isArray(value) ? Array.from(value) : hasNoText(argument);

function listEntries(spelling: Spelling, value: unknown): Entry[] {
  const { argument } = spelling;
  const parts = asArray(argument, value).map((item) => textOf(spelling, item));
  // A variadic option may need several words at a time, so each item gets a word of its own.
  if (argument.spec.variadic && !argument.spec.multiple) return parts.map((part) => entryOf(argument, part, [part]));
  return [entryOf(argument, parts.join(argument.type.info.separator), parts)];
}

function pairEntries(spelling: Spelling, value: unknown): Entry[] {
  const { argument } = spelling;
  if (!(value instanceof Map) || [...value.keys()].some((key) => typeof key !== 'string')) return hasNoText(argument);
  return Array.from(value, ([key, item]) => entryOf(argument, `${key}=${textOf(spelling, item)}`, [key]));
}

/** The entries for one value of the argument's type. With `multiple`, a field holds several. */
function valueEntries(spelling: Spelling, value: unknown): Entry[] {
  const { argument } = spelling;
  const isImplicit = value !== undefined && value === argument.spec.implicitValue && !isAltered(value);
  // The name alone gives the implicit value, which the type may have no text for.
  if (isImplicit && (value === true || hasCustomType(argument))) return [entryOf(argument)];
  const { name } = argument.type.info;
  if (name === 'list') return listEntries(spelling, value);
  return name === 'pairs' ? pairEntries(spelling, value) : [entryOf(argument, textOf(spelling, value))];
}

function flagEntries(argument: Argument, value: unknown): Entry[] {
  const { count } = argument.spec;
  // The third state of a flag is what saying nothing gives.
  if (value === null && !isOutdated(argument)) return [];
  if (typeof value !== (count ? 'number' : 'boolean')) return hasNoText(argument);
  return [createEntry(argument, count ? String(value) : undefined, !!value, -1)];
}

/** Entries that give an argument its field's present value. `given` are those that `parse` had for it. */
export function entriesFromValue(run: Run, argument: Argument, given: readonly Entry[] = []): Entry[] {
  const { kind, spec, target, field } = argument;
  const value = target[field];
  if (kind === 'flag') return flagEntries(argument, value);
  if (value === false && spec.negatable) return [entryOfText(argument, 'false', -1)];
  const spelling = { run, argument, givenTexts: new Map(given.filter(isIntact).flatMap(itemsWithTexts)) };
  const entries = (spec.multiple ? asArray(argument, value) : [value]).flatMap((one) => valueEntries(spelling, one));
  // An entry that is not `on` empties a collection.
  return entries.length ? entries : [createEntry(argument, undefined, false, -1)];
}
