// Entries for the value that a field holds now. Each text is one that is known to give its item, or is read back first.

import { ignore, isPromise } from '@argloom/base';
import { UsageError } from '../../model/errors/errors';
import { hostOf } from '../../model/host/host';
import { createEntry, entryOfText } from '../../model/run/run';
import { quotedLabel } from '../../model/schema/names';
import { hasCustomType, itemText } from '../../model/schema/values';
import { isAltered, isSameValue } from '../../model/state/imprints';
import type { Entry } from '../../records/run';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';
import { isOutdated } from '../changes';

export function cannotSpell(argument: Argument, why: string): never {
  throw new UsageError(`no command line can give ${quotedLabel(argument)} its value: ${why}`);
}

/** The text that gave each item. Using it again spares calling a type that may wait, or have effects. */
function givenTexts({ type: { info } }: Argument, entries: readonly Entry[]): Map<unknown, string | undefined> {
  const texts = new Map<unknown, string | undefined>();
  for (const { text, parts, value, data } of entries) {
    if (text === undefined || data !== undefined || isAltered(value)) continue;
    if (info.separator) (parts ?? text.split(info.separator)).map((part, at) => texts.set(Object(value)[at], part));
    else if (info.item) texts.set([...Object(value).values()][0], parts?.[1] ?? text.slice(text.indexOf('=') + 1));
    else texts.set(value, text);
  }
  return texts;
}

function readsBack(run: Run, argument: Argument, value: unknown, text: string, parts?: string[]): boolean {
  let read: unknown;
  try {
    read = argument.type.parse(text, hostOf(run.state), parts);
  } catch {
    return false;
  }
  if (!isPromise(read)) return isSameValue(read, value);
  ignore(read);
  return cannotSpell(argument, 'its type is asynchronous, so it cannot be checked');
}

/** Entries that give an argument its field's present value. `given` are those that `parse` had for it. */
export function entriesFromValue(run: Run, argument: Argument, given: readonly Entry[] = []): Entry[] {
  const { spec, type, kind } = argument;
  const { separator } = type.info;
  const value = argument.target[argument.field];
  const noText = () => cannotSpell(argument, 'it has no text');
  // A flag of three states is left unsaid by saying nothing.
  if (kind === 'flag' && value === null && !isOutdated(argument)) return [];
  if (kind === 'option' && value === false && spec.negatable) return [entryOfText(argument, 'false', -1)];
  if (kind === 'flag' && typeof value !== (spec.count ? 'number' : 'boolean')) noText();
  if (kind === 'flag') return [createEntry(argument, spec.count ? String(value) : undefined, !!value, -1)];
  const known = givenTexts(argument, given);
  const itemsOf = (many: unknown): unknown[] => (Array.isArray(many) ? Array.from(many) : noText());
  /** `whole` is a value of the type that holds only `item`, under `key` if the type is `pairs`. */
  const spell = (item: unknown, whole: unknown, key?: string): string => {
    const prefix = key === undefined ? '' : `${key}=`;
    if (hasCustomType(argument) && known.has(item)) return prefix + known.get(item);
    const text = itemText(type, whole) ?? noText();
    const parts = separator ? [text] : prefix ? [`${key}`, text.slice(prefix.length)] : undefined;
    return known.has(item) || readsBack(run, argument, whole, text, parts)
      ? text
      : cannotSpell(argument, 'its type does not read its text as the same value');
  };
  const entryOf = (text?: string, parts?: string[]): Entry => ({ ...createEntry(argument, text, true, -1), parts });
  const entries = (spec.multiple ? itemsOf(value) : [value]).flatMap((one) => {
    const isImplicit = one !== undefined && one === spec.implicitValue && !isAltered(one);
    if (isImplicit && (one === true || hasCustomType(argument))) return entryOf();
    if (!type.collection) return entryOf(spell(one, one));
    if (!separator) {
      const pairs: [string, unknown][] = one instanceof Map ? [...one] : noText();
      return pairs.map(([key, item]) => entryOf(spell(item, new Map([[key, item]]), key), [key]));
    }
    const parts = itemsOf(one).map((item) => spell(item, [item]));
    // A variadic option may need several words at a time.
    return spec.variadic && !spec.multiple
      ? parts.map((part) => entryOf(part, [part]))
      : entryOf(parts.join(separator), parts);
  });
  return entries.length ? entries : [createEntry(argument, undefined, false, -1)];
}
