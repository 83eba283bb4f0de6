// A JSON Schema of the config file.

import { addTo, isUnder, unpainted } from '@argloom/base';
import { keyPatternsOf } from '@argloom/config/key-patterns';
import { fold, keysOf, type Meaning, type Section, TOP } from '@argloom/config/keys';
import type { ArgumentInfo, SchemaInfo } from 'argloom';
import { type Entry, refTo, sectionSchemas, tableSchema } from './config-tables';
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
  const tables = new Map<string, Entry[]>();

  /** Defines a thing once, under a name that needs no escaping in a `$ref`. */
  function refer(identity: unknown, wanted: string, make: (name: string) => JsonSchema): JsonSchema {
    let name = names.get(identity);
    if (name === undefined) {
      const plain = wanted.replace(/[^\w-]+/g, '.');
      name = definitions.has(plain) ? `${plain}..${definitions.size}` : plain;
      names.set(identity, name);
      // A section may lead back to itself, so its name is taken before it is made.
      definitions.set(name, {}).set(name, make(name));
    }
    return refTo(name);
  }

  const argumentRef = (argument: ArgumentInfo) => refer(argument, argument.key, () => valueSchema(argument));

  function sectionRef(sections: readonly Section[]): JsonSchema {
    const { command = '', prefix = '' } = sections[0] ?? {};
    const about = prefix ? undefined : schema.commands.find(({ name, hidden }) => name === command && !hidden)?.help;
    return refer(patterns.identify(sections), `section ${command} ${fold(prefix)}`.trim(), (name) => {
      tables.set(name, entriesAt(sections));
      return { description: about && unpainted(about) };
    });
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

  function entriesAt(sections: readonly Section[]): Entry[] {
    const offered = new Map<string, string[]>();
    for (const key of usualKeys(schema, sections)) addTo(offered, fold(key), key);
    return patterns.at(sections).map((pattern) => {
      const { folded, source, dotted } = pattern;
      const usual = offered.get(folded)?.filter((key) => new RegExp(`^${source}`, 'u').test(key)) ?? [];
      return { folded, source, dotted, usual, value: meaningSchema(pattern) };
    });
  }

  const top = tableSchema(entriesAt(TOP));
  for (const [name, table] of sectionSchemas(tables)) definitions.set(name, { ...definitions.get(name), ...table });
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: `The config file of ${schema.name}`,
    // Without these keywords of its own, VS Code marks both as errors in a .json file.
    allowComments: true,
    allowTrailingCommas: true,
    ...top,
    properties: { $schema: { description: 'Where an editor finds this schema' }, ...top.properties },
    definitions: Object.fromEntries(definitions),
  };
}
