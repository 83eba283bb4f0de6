// A JSON Schema of the config file.

import { remember, unpainted } from '@argloom/base';
import { fold } from '@argloom/config/keys/key-names';
import { keysOf } from '@argloom/config/keys/keys';
import { isKnown, type Section, topOf } from '@argloom/config/keys/meaning';
import type { ArgumentInfo, SchemaInfo } from 'argloom';
import { possibleKeys, usualKeys } from './config-keys';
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
    expands: settings.some(({ expand }) => expand),
    mayExtend: settings.some((one) => one.extends),
    // A module that the user names may declare any key.
    isOpen: letsThrough || all.some(({ loads }) => loads),
  };
}

/** `extends` is taken out of the file before it could be read as a prefix. */
const withExtends = (entries: readonly Entry[]): Entry[] => [
  ...entries.filter(({ key }) => key !== 'extends'),
  { key: 'extends', isOffered: true, value: EXTENDS },
];

export function configSchema(schema: SchemaInfo): JsonSchema {
  const { flat, expands, mayExtend, isOpen } = settingsOf(schema);
  const keys = keysOf(schema);
  const definitions = new Map<string, JsonSchema>();
  const names = new Map<unknown, string>();
  const tables = new Map<string, Entry[]>();
  const sectionRefs = new Map<string, JsonSchema>();

  /** Defines a thing once, under a name that needs no escaping in a `$ref`. */
  function refer(identity: unknown, wanted: string, make: (name: string) => JsonSchema): JsonSchema {
    let name = names.get(identity);
    if (name === undefined) {
      const plain = wanted.replace(/[^\w-]+/g, '.');
      name = definitions.has(plain) ? `${plain}..${definitions.size}` : plain;
      names.set(identity, name);
      definitions.set(name, make(name));
    }
    return refTo(name);
  }

  const argumentRef = (argument: ArgumentInfo) => refer(argument, argument.key, () => valueSchema(argument, expands));

  /** Sections with the same keys, as a global group has under each command, share one definition. */
  function defineSection(sections: readonly Section[]): JsonSchema {
    const { command = '', prefix = '' } = sections[0] ?? {};
    const about = prefix ? undefined : schema.commands.find(({ name, hidden }) => name === command && !hidden)?.help;
    const entries = entriesAt(sections);
    return refer(JSON.stringify([about, entries]), `section ${command} ${fold(prefix)}`.trim(), (name) => {
      tables.set(name, entries);
      return { description: about && unpainted(about) };
    });
  }

  const sectionRef = (sections: readonly Section[]) =>
    remember(sectionRefs, JSON.stringify(sections), () => defineSection(sections));

  const commands = schema.commands.filter(({ runnable }) => runnable).map(({ name }) => name);

  function entriesAt(sections: readonly Section[]): Entry[] {
    const usual = usualKeys(schema, sections);
    return [...possibleKeys(schema, keys.names, sections)].flatMap((key) => {
      const meaning = keys.meaningOf(sections, key);
      if (!isKnown(meaning)) return [];
      const value = meaningSchema(meaning, { commands, isOpen, argumentRef, sectionRef });
      return { key, isOffered: usual.has(key) && isOffered(meaning), value };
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
