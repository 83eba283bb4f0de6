// The tables of the config schema. Editors offer whatever is in `properties`, so that has only the usual spelling of each
// key, and `patternProperties` lists the others. Every command's section repeats the global keys, so what many have in
// common is stated once.

import { addTo, escapeRegExp, groupBy, remember } from '@argloom/base';
import { anyOf, type JsonSchema } from './config-types';

/** One spelling of a table's key. */
export interface Entry {
  readonly key: string;
  readonly isOffered: boolean;
  readonly value: JsonSchema;
}

/** Up to this many repeats are written out, since editors word a wrong key best in a table that lists its own. */
const MOST_REPEATS = 100;

/** A file that is empty, or a section whose lines are all commented out, is null in YAML. */
const TABLE = { type: ['object', 'null'] };

/**
 * The keys that pass without being listed. One that starts with `x-` holds YAML anchors. One with a dot, such as
 * `push.force`, is left to the run, since listing those would take every key once more for each command.
 */
const UNLISTED = '(?:x-|.*\\.)';

const oneOf = (entries: readonly Entry[]) => `(?:${entries.map(({ key }) => escapeRegExp(key)).join('|')})$`;

const namesOf = (entries: readonly Entry[]): JsonSchema => ({
  type: 'string',
  pattern: `^(?:${UNLISTED}|${oneOf(entries)})`,
  // VS Code would otherwise show the whole pattern.
  patternErrorMessage: 'This key is not allowed here.',
});

function keywordsOf(entries: readonly Entry[]) {
  const offered = entries.filter(({ isOffered }) => isOffered);
  const others = groupBy(entries, ({ isOffered, value }) => (isOffered ? [] : [JSON.stringify(value)]));
  // Strict validators refuse a pattern that also matches a property.
  const clashing = offered.filter(({ key }) => new RegExp(`^${UNLISTED}`).test(key));
  return {
    properties: Object.fromEntries(offered.map(({ key, value }) => [key, value])),
    patternProperties: {
      ...Object.fromEntries(Array.from(others.values(), (alike) => [`^${oneOf(alike)}`, alike[0]?.value])),
      [`^${clashing.length ? `(?!${oneOf(clashing)})` : ''}${UNLISTED}`]: {},
    },
  };
}

/** Keys that several tables have, as references to what their values must be and to what their names may be. */
interface Shared {
  readonly values: JsonSchema;
  readonly names: JsonSchema;
}

/** The schema of a table that has these keys, and no others unless it `isOpen`. */
export function tableSchema(
  entries: readonly Entry[],
  { shared = [], isOpen }: { shared?: readonly Shared[] | undefined; isOpen: boolean },
): JsonSchema & { properties: object } {
  // `additionalProperties` cannot see through a reference.
  const names = [...shared.map((one) => one.names), ...(entries.length ? [namesOf(entries)] : [])];
  const closing = shared.length ? { propertyNames: anyOf(names) } : { additionalProperties: false };
  return {
    ...TABLE,
    ...keywordsOf(entries),
    ...(!isOpen && closing),
    allOf: shared.length ? shared.map(({ values }) => values) : undefined,
  };
}

/** The definitions of the sections, by name, and of the keys that many of them have in common. */
export function sectionSchemas(
  sections: ReadonlyMap<string, readonly Entry[]>,
  isOpen: boolean,
): Map<string, JsonSchema> {
  const places = new Map<string, { entry: Entry; names: string[] }>();
  for (const [name, entries] of sections)
    for (const entry of entries) remember(places, JSON.stringify(entry), () => ({ entry, names: [] })).names.push(name);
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
