// In a config file, an argument goes by its id, and by each other long name where that means nothing else.

import { groupBy, lastWord } from '@argloom/base';
import { fold, keyNamesOf, prefixesOf } from '@argloom/config/keys/key-names';
import type { ArgumentInfo, SchemaInfo } from 'argloom';
import type { Scope } from '../logic/scope';
import { nameOf } from '../schema/commands';
import type { Changes } from './changes';
import type { Versions } from './match';
import { isConfigFile } from './plugin-settings';

export const configKeysOf = (argument: ArgumentInfo): string[] => keyNamesOf(argument).map(({ text }) => text);

const foldedKeysOf = (argument: ArgumentInfo) => new Set(configKeysOf(argument).map(fold));

const takesTable = ({ type }: ArgumentInfo) => type.name === 'json' || type.name === 'pairs';

const configFilesOf = ({ plugins = [] }: SchemaInfo) => plugins.filter(isConfigFile);

const isFlat = (schema: SchemaInfo) => configFilesOf(schema).some(({ settings }) => settings?.flat);

/** Returns a look-up of what else a key of an argument may mean. */
function otherMeaningsIn({ schema, active }: Scope): (argument: ArgumentInfo, key: string) => string[] {
  const holders = groupBy(active, (one) => [...foldedKeysOf(one)]);
  const sections = new Set([
    ...schema.commands.flatMap(({ name, aliases }) => [lastWord(name), ...aliases].map(fold)),
    ...schema.arguments.flatMap(keyNamesOf).flatMap(prefixesOf),
  ]);
  return (argument, key) => [
    ...(holders.get(fold(key)) ?? [])
      .filter((one) => one !== argument)
      .map(({ id }) => (fold(id) === fold(key) ? "another argument's id" : "another argument's name")),
    ...(takesTable(argument) && sections.has(fold(key)) ? ['a section'] : []),
  ];
}

function compareTakenKeys({ before, after, successors }: Versions, changes: Changes): void {
  const [meant, means] = [otherMeaningsIn(before), otherMeaningsIn(after)];
  for (const [old, now] of successors) {
    // An id wins over every other meaning, unless it stands outside its command's section.
    const mayYield = (one: ArgumentInfo, key: string) => key !== one.id || (!!one.command && isFlat(before.schema));
    for (const key of configKeysOf(old).filter((one) => configKeysOf(now).includes(one) && mayYield(now, one))) {
      const known = mayYield(old, key) ? meant(old, key) : [];
      const meaning = means(now, key).find((one) => !known.includes(one));
      const text = `${nameOf(old)} may lose the key '${key}' of config files, which is also ${meaning}`;
      if (meaning) changes.add('lower-layers-changed', text, { argument: old });
    }
  }
}

/** A flat file holds the keys of all the commands, and each command has passed over those of the others. */
function compareFlatKeys({ before, after, successors }: Versions, changes: Changes): void {
  const inUse = new Set(before.schema.arguments.flatMap(configKeysOf).map(fold));
  const predecessors = new Map([...successors].map(([old, now]) => [now, old]));
  for (const now of after.active) {
    const old = predecessors.get(now);
    const key = configKeysOf(now).find((one) => inUse.has(fold(one)) && !(old && foldedKeysOf(old).has(fold(one))));
    const text = `${nameOf(now)} reads the key '${key}' of config files, which is in use`;
    if (key) changes.add('lower-layers-changed', text, { argument: old ?? now });
  }
}

export function compareConfigKeys(versions: Versions, changes: Changes): void {
  const { before, after } = versions;
  if (configFilesOf(after.schema).length) compareTakenKeys(versions, changes);
  if (isFlat(before.schema) && isFlat(after.schema)) compareFlatKeys(versions, changes);
}
