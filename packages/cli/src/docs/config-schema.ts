// A JSON Schema of the config file.

import { groupBy, isUnder, unpainted } from '@argloom/base';
import { fold, groupKeyOf, restOf } from '@argloom/config/keys/key-names';
import { anyCase, keyPatternsOf } from '@argloom/config/keys/key-patterns';
import { keysOf } from '@argloom/config/keys/keys';
import { type Section, topOf } from '@argloom/config/keys/meaning';
import type { ArgumentInfo, SchemaInfo } from 'argloom';
import { isOffered, meaningSchema } from './config-meanings';
import { type Entry, refTo, sectionSchemas, tableSchema } from './config-tables';
import type { JsonSchema } from './config-types';
import { valueSchema } from './config-values';

const EXTENDS = {
  description: 'The files whose values lie beneath those of this one',
  anyOf: [
    { type: 'string', minLength: 1 },
    { type: 'array', items: { type: 'string', minLength: 1 } },
    { type: 'null' },
  ],
};

/** What the program's `configFile` accepts. Of several, each may allow more. */
function settingsOf({ plugins = [], arguments: all }: SchemaInfo) {
  const settings = plugins.filter(({ name }) => name === 'configFile').map((plugin) => plugin.settings ?? {});
  const letsThrough = settings.some(({ unknownKeys = 'error' }) => unknownKeys !== 'error');
  return {
    flat: settings.some(({ flat }) => flat),
    mayExtend: settings.some((one) => one.extends),
    // A module that the user names may declare any key.
    isOpen: letsThrough || all.some(({ loads }) => loads),
  };
}

/** The keys worth offering at a place: the ids, the groups' prefixes and the commands, unless hidden. */
function usualKeys(schema: SchemaInfo, sections: readonly Section[]): Set<string> {
  const hiddenCommands = schema.commands.filter(({ hidden }) => hidden);
  const isShown = (name: string) => !hiddenCommands.some((command) => isUnder(name, command.name));
  const names = schema.arguments
    .filter(({ hidden, builtin, command }) => !hidden && !builtin && isShown(command))
    .flatMap((argument) => [argument.id, ...groupKeyOf(argument)]);
  const commands = schema.commands.map(({ name }) => name).filter(isShown);
  const keys = sections.flatMap(({ command, prefix }) => [
    ...names.flatMap((name) => restOf(name, prefix)),
    ...(prefix ? [] : commands.flatMap((name) => restOf(name, command))),
  ]);
  return new Set(keys.filter((key) => key && !key.includes(' ')));
}

/** `extends` is taken out of the file before it could be read as a prefix. */
function withExtends(entries: readonly Entry[]): Entry[] {
  const key = 'extends';
  const source = `${anyCase(key)}$`;
  const others = entries.map((entry) =>
    entry.folded === key ? { ...entry, source: `(?!${source})${entry.source}`, usual: [] } : entry,
  );
  return [...others, { folded: key, source, usual: [key], value: EXTENDS }];
}

export function configSchema(schema: SchemaInfo): JsonSchema {
  const { flat, mayExtend, isOpen } = settingsOf(schema);
  const patterns = keyPatternsOf(keysOf(schema));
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

  const commands = schema.commands.filter(({ runnable }) => runnable).map(({ name }) => name);

  function entriesAt(sections: readonly Section[]): Entry[] {
    const offered = groupBy(usualKeys(schema, sections), (key) => [fold(key)]);
    return patterns.at(sections).map((pattern) => {
      const { folded, source, dotted } = pattern;
      const spellings = (isOffered(pattern) && offered.get(folded)) || [];
      const usual = spellings.filter((key) => new RegExp(`^${source}`, 'u').test(key));
      const value = meaningSchema(pattern, { commands, isOpen, argumentRef, sectionRef });
      return { folded, source, dotted, usual, value };
    });
  }

  const entries = entriesAt(topOf(flat));
  const top = tableSchema(mayExtend ? withExtends(entries) : entries, { isOpen });
  for (const [name, table] of sectionSchemas(tables, isOpen))
    definitions.set(name, { ...definitions.get(name), ...table });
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
