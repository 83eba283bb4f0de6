// A JSON Schema of the config file. `properties` has the usual spelling of each key, which editors offer, and
// `patternProperties` has all the others.

import { addTo, escapeRegExp, isUnder, unpainted } from '@argloom/base';
import { type KeyPattern, keyPatternsOf } from '@argloom/config/key-patterns';
import { fold, keysOf, type Meaning, type Section, TOP } from '@argloom/config/keys';
import type { ArgumentInfo, SchemaInfo } from 'argloom';
import { anyOf, type JsonSchema, takesTable } from './config-types';
import { valueSchema } from './config-values';

/** What is left of a name once its start, in any spelling, is taken off at a break between words. */
function restOf(name: string, start: string): string[] {
  const cuts = [0, ...Array.from(name.matchAll(/[-. ]/g), ({ index }) => index + 1)];
  const cut = cuts.find((at) => fold(name.slice(0, at)) === fold(start));
  return cut === undefined ? [] : [name.slice(cut)];
}

/** The keys worth offering at a place: the ids, the groups' prefixes and the commands, unless hidden. */
function usualKeys(schema: SchemaInfo, sections: readonly Section[]): Set<string> {
  const hiddenCommands = schema.commands.filter(({ hidden }) => hidden);
  const isShown = (name: string) => !hiddenCommands.some((command) => isUnder(name, command.name));
  const names = schema.arguments
    .filter(({ hidden, builtin, command }) => !hidden && !builtin && isShown(command))
    .flatMap(({ id, prefix }) => (prefix ? [id, prefix] : [id]));
  const commands = schema.commands.map(({ name }) => name).filter(isShown);
  const keys = sections.flatMap(({ command, prefix }) => [
    ...names.flatMap((name) => restOf(name, prefix)),
    ...(prefix ? [] : commands.flatMap((name) => restOf(name, command))),
  ]);
  return new Set(keys.filter((key) => key && !key.includes(' ')));
}

export function configSchema(schema: SchemaInfo): JsonSchema {
  const patterns = keyPatternsOf(schema, keysOf(schema));
  const definitions = new Map<string, JsonSchema>();
  const names = new Map<unknown, string>();

  /** Defines a thing once, under a name that needs no escaping in a `$ref`. */
  function refer(identity: unknown, wanted: string, make: () => JsonSchema): JsonSchema {
    let name = names.get(identity);
    if (name === undefined) {
      const plain = wanted.replace(/[^\w-]+/g, '.');
      name = definitions.has(plain) ? `${plain}..${definitions.size}` : plain;
      names.set(identity, name);
      // A section may lead back to itself, so its name is taken before it is made.
      definitions.set(name, {}).set(name, make());
    }
    return { $ref: `#/definitions/${name}` };
  }

  const argumentRef = (argument: ArgumentInfo) => refer(argument, argument.key, () => valueSchema(argument));

  function sectionRef(sections: readonly Section[]): JsonSchema {
    const { command = '', prefix = '' } = sections[0] ?? {};
    const about = prefix ? undefined : schema.commands.find(({ name, hidden }) => name === command && !hidden)?.help;
    return refer(patterns.identify(sections), `section ${command} ${fold(prefix)}`.trim(), () => ({
      description: about && unpainted(about),
      // YAML reads a section whose lines are all commented out as null.
      ...anyOf([table(sections), { type: 'null' }]),
    }));
  }

  function meaningSchema({ named, inner }: Meaning): JsonSchema {
    const refs = named?.all.map(argumentRef) ?? [];
    // A value for several commands has to suit the argument of each.
    const value = refs.length > 1 ? [{ allOf: refs }] : refs;
    if (!inner.length) return anyOf(value);
    // Any table under this key is read as the section, even where the argument has a use for one.
    const wantsTable = named?.all.some(({ type }) => takesTable(type));
    return anyOf([
      ...value.map((one) => (wantsTable ? { allOf: [one, { not: { type: 'object' } }] } : one)),
      sectionRef(inner),
    ]);
  }

  function table(sections: readonly Section[], more: Record<string, JsonSchema> = {}): JsonSchema {
    const usual = new Map<string, string[]>();
    for (const key of usualKeys(schema, sections)) addTo(usual, fold(key), key);
    const properties = Object.entries(more);
    const entryOf = (pattern: KeyPattern): [string, JsonSchema] => {
      const meaning = meaningSchema(pattern);
      const own = usual.get(pattern.folded)?.filter((key) => new RegExp(`^${pattern.source}`, 'u').test(key)) ?? [];
      for (const key of own) properties.push([key, meaning]);
      // Strict validators refuse a pattern that also matches a property.
      return [`^${own.map((key) => `(?!${escapeRegExp(key)}$)`).join('')}${pattern.source}`, meaning];
    };
    const patternProperties = Object.fromEntries(patterns.at(sections).map(entryOf));
    return {
      type: 'object',
      properties: Object.fromEntries(properties),
      patternProperties,
      additionalProperties: false,
    };
  }

  const top = table(TOP, { $schema: { description: 'Where an editor finds this schema' } });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `The config file of ${schema.name}`,
    // A file that is empty, or all comments, is null.
    ...anyOf([top, { type: 'null' }]),
    definitions: Object.fromEntries(definitions),
  };
}
