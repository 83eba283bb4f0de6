// The keys of the config schema's tables. `properties` has the usual spelling of each key, which editors offer, and
// `patternProperties` has all the others. Every command's section repeats the global keys, and so does `command.key` at
// the top, so what many have in common is stated once.

import { addTo, escapeRegExp, groupBy, remember } from '@argloom/base';
import type { KeyPattern } from '@argloom/config/keys/key-patterns';
import { anyOf, type JsonSchema } from './config-types';

/** One key of a table, in all its spellings. */
export interface Entry extends Pick<KeyPattern, 'folded' | 'source' | 'dotted'> {
  /** The spellings that an editor offers. */
  readonly usual: readonly string[];
  readonly value: JsonSchema;
}

/** Up to this many repeats are written out, since editors word a wrong key best in a table that lists its own. */
const MOST_REPEATS = 100;

/** A file that is empty, or a section whose lines are all commented out, is null in YAML. */
const TABLE = { type: ['object', 'null'] };

/** Up to this many characters are spent on naming the commands before each of many dotted keys. */
const MOST_HEADS = 100_000;

const oneOf = (sources: readonly string[]) => `(?:${sources.join('|')})`;

const namesOf = (entries: readonly Entry[]): JsonSchema => ({
  type: 'string',
  pattern: `^${oneOf(entries.map(({ source }) => source))}`,
  // VS Code would otherwise show the whole pattern.
  patternErrorMessage: 'This key is not allowed here.',
});

function keywordsOf(entries: readonly Entry[]) {
  // Strict validators refuse a pattern that also matches a property.
  const others = ({ usual, source }: Entry) => `^${usual.map((key) => `(?!${escapeRegExp(key)}$)`).join('')}${source}`;
  return {
    properties: Object.fromEntries(entries.flatMap(({ usual, value }) => usual.map((key) => [key, value]))),
    patternProperties: Object.fromEntries(entries.map((entry) => [others(entry), entry.value])),
  };
}

/** Stands for any commands and their dots, where the rest of a key is enough to tell what its value must be. */
const ANY_HEAD = '[-_. ]*[^-_. ].*\\.';

/**
 * Folds the keys that many commands have after their dot. One pattern then accepts them all, and the value of each is
 * checked under a pattern that leaves the commands out, unless another key of the table ends in the same letters.
 * That pattern also meets unknown keys, so a table that allows those names the commands, as long as it stays small.
 */
function foldDotted(entries: readonly Entry[], isOpen: boolean): { entries: Entry[]; checks: Entry[] } {
  const alike = groupBy(entries, ({ dotted, usual, value }) =>
    dotted && !usual.length ? [JSON.stringify([dotted.tail.source, value])] : [],
  );
  const byHeads = groupBy([...alike.values()], (all) => [oneOf(all.map(({ dotted }) => dotted?.head ?? ''))]);
  const byEnding = groupBy(entries, ({ folded }) =>
    Array.from({ length: folded.length - 1 }, (_, at) => folded.slice(at + 1)),
  );
  const kept = new Set(entries);
  const checks: Entry[] = [];
  for (const [heads, groups] of byHeads) {
    if (groups.length * ((groups[0]?.length ?? 0) - 1) <= MOST_REPEATS) continue;
    const namesCommands = isOpen && heads.length * groups.length <= MOST_HEADS;
    const tails = groups.flatMap((all) => {
      const [{ dotted, value } = {}] = all;
      if (!dotted || !value) return [];
      const { folded, source } = dotted.tail;
      const isAlone = byEnding.get(folded)?.length === all.length;
      checks.push({ folded, source: (isAlone && !namesCommands ? ANY_HEAD : heads) + source, usual: [], value });
      for (const entry of all) kept.delete(entry);
      return source;
    });
    kept.add({ folded: '', source: heads + oneOf(tails), usual: [], value: {} });
  }
  return { entries: [...kept], checks };
}

/** Keys that several tables have, as references to what their values must be and to what their names may be. */
interface Shared {
  readonly values: JsonSchema;
  readonly names: JsonSchema;
}

/** The schema of a table that has these keys, and no others unless it `isOpen`. */
export function tableSchema(
  own: readonly Entry[],
  { shared = [], isOpen }: { shared?: readonly Shared[] | undefined; isOpen: boolean },
): JsonSchema & { properties: object } {
  const { entries, checks } = foldDotted(own, isOpen);
  const parts = [
    ...shared.map(({ values }) => values),
    ...(checks.length ? [{ ...TABLE, ...keywordsOf(checks) }] : []),
  ];
  // `additionalProperties` cannot see through a reference.
  const names = [...shared.map((one) => one.names), ...(entries.length ? [namesOf(entries)] : [])];
  const closing = shared.length ? { propertyNames: anyOf(names) } : { additionalProperties: false };
  return {
    ...TABLE,
    ...keywordsOf(entries),
    ...(!isOpen && closing),
    allOf: parts.length ? parts : undefined,
  };
}

/** The definitions of the sections, by name, and of the keys that many of them have in common. */
export function sectionSchemas(
  sections: ReadonlyMap<string, readonly Entry[]>,
  isOpen: boolean,
): Map<string, JsonSchema> {
  const places = new Map<string, { entry: Entry; names: string[] }>();
  for (const [name, entries] of sections)
    for (const entry of entries) {
      const identity = JSON.stringify([entry.source, entry.usual, entry.value]);
      remember(places, identity, () => ({ entry, names: [] })).names.push(name);
    }
  const definitions = new Map<string, JsonSchema>();
  const own = new Map<string, Entry[]>();
  const shared = new Map<string, Shared[]>();
  for (const group of groupBy([...places.values()], ({ names }) => [names.join()]).values()) {
    const entries = group.map(({ entry }) => entry);
    const names = group[0]?.names ?? [];
    if (entries.length * (names.length - 1) <= MOST_REPEATS) {
      for (const name of names) for (const entry of entries) addTo(own, name, entry);
      continue;
    }
    // No other definition's name starts with two dots.
    const [values, keys] = [`..values-${definitions.size / 2}`, `..keys-${definitions.size / 2}`];
    definitions.set(values, { ...TABLE, ...keywordsOf(entries) }).set(keys, namesOf(entries));
    for (const name of names) addTo(shared, name, { values: refTo(values), names: refTo(keys) });
  }
  for (const name of sections.keys())
    definitions.set(name, tableSchema(own.get(name) ?? [], { shared: shared.get(name), isOpen }));
  return definitions;
}

export const refTo = (name: string): JsonSchema => ({ $ref: `#/definitions/${name}` });
