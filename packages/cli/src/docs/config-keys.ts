// The keys that the config schema lists at one place in a file. What each of them means is asked of the file's reader.

import { isUnder } from '@argloom/base';
import { breaksOf, groupKeyOf, type KeyName, restOf } from '@argloom/config/keys/key-names';
import type { Section } from '@argloom/config/keys/meaning';
import type { SchemaInfo } from 'argloom';

/** A name as the program spells it, and in kebab, camel and snake case. */
function spellingsOf(name: string): string[] {
  const words = breaksOf(name).split(',');
  const camel = words.map((word, at) => (at ? word.replace(/^./u, (first) => first.toUpperCase()) : word));
  return [name, words.join('-'), camel.join(''), words.join('_')];
}

/** A name and its first words, under which a table may hold the rest. */
const withStarts = (name: string) => [
  name,
  ...Array.from(name.matchAll(/[-.]|(?<![-_.])(?=\p{Lu})/gu), ({ index }) => name.slice(0, index)),
];

/** Each spelling of what is left of a name or a command at a place. Some belong to other commands, and mean nothing there. */
export function possibleKeys(schema: SchemaInfo, names: readonly KeyName[], sections: readonly Section[]): Set<string> {
  const commands = schema.commands.flatMap(({ name, aliases }) => [
    name,
    ...aliases.map((alias) => name.replace(/[^ ]+$/, () => alias)),
  ]);
  const keys = sections.flatMap(({ command, prefix }) => [
    ...names.flatMap(({ text }) => restOf(text, prefix)).flatMap(withStarts),
    ...(prefix ? [] : commands.flatMap((name) => restOf(name, command))),
  ]);
  return new Set(keys.filter(Boolean).flatMap(spellingsOf));
}

/** The keys worth offering at a place: the ids, the groups' prefixes and the commands, unless hidden. */
export function usualKeys(schema: SchemaInfo, sections: readonly Section[]): Set<string> {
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
