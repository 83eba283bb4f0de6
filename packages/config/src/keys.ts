import { groupBy, isUnder } from '@argloom/base';
import { type ArgumentInfo, type CommandInfo, quote, type SchemaInfo, suggest } from 'argloom';

/** Makes kebab, camel and snake case, and dotted keys, all alike. */
export const fold = (key: string): string => key.toLowerCase().replace(/[-_. ]/g, '');

/** One way to read the keys above a place in the file: as a command's name, then as the start of an id. */
export interface Section {
  readonly command: string;
  readonly prefix: string;
}

/** What one key stands for. With neither `named` nor `inner`, it is unknown unless a dot divides it. */
export interface Meaning {
  /** Its argument, in the first section that has one. Above the commands of a shared group, it is each of the twins. */
  readonly named: { readonly all: readonly ArgumentInfo[]; readonly section: Section } | undefined;
  /** The sections that a table under it opens. There are none where the table holds an argument's pairs. */
  readonly inner: readonly Section[];
}

/** Where a file starts. */
export const TOP: readonly Section[] = [{ command: '', prefix: '' }];

/** What the keys of a config file can mean. */
export interface Keys {
  meaningOf(sections: readonly Section[], key: string): Meaning;
  /** The sections that a table under `key` opens, commands first. */
  enter(sections: readonly Section[], key: string): Section[];
  /** Whether a section belongs to a lazy command that is not loaded, so that its keys cannot be known. */
  isUnknowable(section: Section): boolean;
  tipFor(sections: readonly Section[], key: string): string | undefined;
}

export const prefixesOf = ({ id }: ArgumentInfo) =>
  [...id.matchAll(/[-.]/g)].map(({ index }) => fold(id.slice(0, index)));

export const spellingsOf = ({ name, aliases }: CommandInfo) =>
  name ? [name, ...aliases.map((alias) => name.replace(/[^ ]+$/, () => alias))].map(fold) : [];

/** A key's words, joined by commas. It tells `a-b` from `ab`, which `fold` makes alike, where a program has both. */
export const breaksOf = (key: string) =>
  key
    .split(/[-_. ]|(?<=[a-z\d])(?=[A-Z])/)
    .map(fold)
    .join();

export function keysOf(schema: SchemaInfo): Keys {
  const settable = schema.arguments.filter(({ builtin }) => !builtin);
  const byId = groupBy(settable, ({ id }) => [fold(id)]);
  const byPrefix = groupBy(settable, prefixesOf);
  const commands = groupBy(schema.commands, spellingsOf);
  const unloaded = schema.commands.filter(({ loaded }) => !loaded);
  const isOwn = (section: Section, { command }: ArgumentInfo) => isUnder(section.command, command);
  const isTwinBelow = (section: Section, { command, twins }: ArgumentInfo) =>
    !!twins && isUnder(command, section.command);
  const within = (section: Section, all: readonly ArgumentInfo[] = []) =>
    all.filter((argument) => isOwn(section, argument) || isTwinBelow(section, argument));

  function find(sections: readonly Section[], key: string, belongs: typeof isOwn): Meaning['named'] {
    for (const section of sections) {
      const path = section.prefix + key;
      const found = byId.get(fold(path))?.filter((argument) => belongs(section, argument)) ?? [];
      // Of those that share an id, the innermost command's shadows the others.
      found.sort((a, b) => b.command.length - a.command.length);
      const isOneId = found.every(({ id }) => id === found[0]?.id);
      const all = isOneId ? found : found.filter(({ id }) => breaksOf(id) === breaksOf(path));
      if (all.length) return { all: belongs === isOwn ? all.slice(0, 1) : all, section };
    }
    return undefined;
  }

  function enter(sections: readonly Section[], key: string): Section[] {
    const asCommands = sections.flatMap(({ command, prefix }) =>
      (prefix ? [] : (commands.get(fold(command + key)) ?? []))
        .filter(({ name }) => name !== command && isUnder(name, command))
        .map(({ name }) => ({ command: name, prefix: '' })),
    );
    const asPrefixes = sections
      .filter((section) => within(section, byPrefix.get(fold(section.prefix + key))).length)
      .map(({ command, prefix }) => ({ command, prefix: `${prefix}${key}-` }));
    return [...asCommands, ...asPrefixes];
  }

  return {
    meaningOf(sections, key) {
      const own = find(sections, key, isOwn);
      const named = own ?? find(sections, key, isTwinBelow);
      const inner = enter(sections, key);
      // A twin's pairs can be given under its commands too, so they never take the place of a command's section.
      const holdsPairs = named?.all[0]?.type.name === 'pairs' && (own || inner.every(({ prefix }) => prefix));
      return { named, inner: holdsPairs ? [] : inner };
    },

    enter,

    isUnknowable: ({ command }) => unloaded.some(({ name }) => isUnder(command, name)),

    tipFor(sections, key) {
      const owners = sections
        .flatMap(({ prefix }) => byId.get(fold(prefix + key)) ?? [])
        .filter(({ hidden, command }) => command && !hidden);
      if (owners.length)
        return `it belongs under ${owners
          .slice(0, 5)
          .map(({ command }) => quote(command))
          .join(' or ')}`;
      const candidates = sections.flatMap((section) => {
        const depth = section.prefix ? breaksOf(section.prefix).split(',').length - 1 : 0;
        const ids = within(section, settable).filter(
          ({ id, hidden }) => !hidden && fold(id).startsWith(fold(section.prefix)),
        );
        const names = schema.commands.filter(
          ({ name, hidden }) => !hidden && !section.prefix && isUnder(name, section.command),
        );
        return [
          ...ids.flatMap(({ id, prefix }) => [id.split('-').slice(depth).join('-'), depth ? '' : (prefix ?? '')]),
          ...names.map(({ name }) => name.slice(section.command.length).trim()),
        ];
      });
      return suggest(key, candidates.filter(Boolean));
    },
  };
}
