import { groupBy, isUnder } from '@argloom/base';
import type { ArgumentInfo, SchemaInfo } from 'argloom';
import { breaksOf, fold, type KeyName, keyNamesOf, prefixesOf, spellingsOf } from './key-names';
import { type Candidate, hasCommand, isKnown, isOfFirstRank, type Meaning, RANK, type Section } from './meaning';

/** What the keys of a config file can mean. */
export interface Keys {
  readonly schema: SchemaInfo;
  readonly names: readonly KeyName[];
  /** What a key means as a whole. That is nothing where `divide` comes first. */
  meaningOf(sections: readonly Section[], key: string): Meaning;
  /** Reads `a.b` as the key `b` in the sections of `a`, if there are any. */
  divide(sections: readonly Section[], key: string): { inner: readonly Section[]; rest: string } | undefined;
  /** A candidate, and the other ids under `command` that have the same words, such as `rest.port` and `restPort`. */
  withLookalikes(candidate: Candidate, command: string): Candidate[];
  /** Whether a module that is not loaded under the `chosen` command may declare keys for one of the sections. */
  isUnknowable(sections: readonly Section[], chosen: string): boolean;
}

const isOwn = (section: Section, { command }: ArgumentInfo) => isUnder(section.command, command);
const isTwinBelow = (section: Section, { command, twins }: ArgumentInfo) =>
  !!twins && isUnder(command, section.command);
const isFlatBelow = (section: Section, { command, kind }: ArgumentInfo) =>
  section.flat && kind !== 'positional' && isUnder(command, section.command);

/** The rank of a name in a section, if a key there can have it. */
export function rankIn(section: Section, { argument, kind }: KeyName): number | undefined {
  if (isOwn(section, argument) || isTwinBelow(section, argument)) return RANK[kind];
  return isFlatBelow(section, argument) ? RANK[kind === 'id' ? 'flat' : kind] : undefined;
}

const byRank = (a: Candidate, b: Candidate) => a.rank - b.rank || b.argument.command.length - a.argument.command.length;

export function keysOf(schema: SchemaInfo): Keys {
  const names = schema.arguments.flatMap(keyNamesOf);
  const byName = groupBy(names, ({ text }) => [fold(text)]);
  const byPrefix = groupBy(names, prefixesOf);
  const commands = groupBy(schema.commands, spellingsOf);
  const unloaded = schema.commands.filter(({ loaded }) => !loaded);
  const isUnloaded = ({ command }: Section) => unloaded.some(({ name }) => isUnder(command, name));
  const loaders = schema.arguments.filter(({ loads }) => loads);
  // The modules that a section names are loaded only when its command is chosen.
  const mayLackModules = ({ command }: Section, chosen: string) =>
    !isUnder(chosen, command) && loaders.some((loader) => isUnder(command, loader.command));

  function candidatesIn(index: typeof byName, section: Section, key: string): Candidate[] {
    const found = (index.get(fold(section.prefix + key)) ?? []).flatMap((name) => {
      const rank = rankIn(section, name);
      // A lazy command may turn out to have an id of that name, which would come first.
      return rank === undefined || (rank > RANK.id && isUnloaded(section)) ? [] : [{ ...name, section, rank }];
    });
    return found.sort(byRank);
  }

  /** The ids that a key spells in one section. Where it spells several, the breaks between its words decide. */
  function idsAmong(candidates: readonly Candidate[], key: string, belongs: typeof isOwn): Candidate[] {
    const found = candidates.filter(({ rank, section, argument }) => rank === RANK.id && belongs(section, argument));
    const isOneId = found.every(({ text }) => text === found[0]?.text);
    return isOneId ? found : found.filter(({ text, section }) => breaksOf(text) === breaksOf(section.prefix + key));
  }

  function namedBy(sections: readonly Section[], key: string): Candidate[] {
    const bySection = sections.map((section) => candidatesIn(byName, section, key));
    const inFirstSection = (pick: (all: Candidate[]) => Candidate[]) =>
      bySection.map(pick).find(({ length }) => length) ?? [];
    const [own] = inFirstSection((all) => idsAmong(all, key, isOwn));
    if (own) return [own];
    const twins = inFirstSection((all) => idsAmong(all, key, isTwinBelow));
    const others = inFirstSection((all) => all.filter(({ rank }) => rank > RANK.id));
    // Under a command that lacks the shared group, only a flat file may give the key another meaning.
    return twins[0]?.section.flat === false ? twins : [...twins, ...others];
  }

  function wholeMeaning(sections: readonly Section[], key: string): Meaning {
    const asCommands = sections.flatMap(({ command, prefix, flat }) =>
      (prefix ? [] : (commands.get(fold(command + key)) ?? []))
        .filter(({ name }) => name !== command && isUnder(name, command))
        .map(({ name }) => ({ command: name, prefix: '', flat })),
    );
    const started = sections.flatMap((section) => candidatesIn(byPrefix, section, key)).sort(byRank);
    const asPrefixes = sections
      .filter((section) => started.some((one) => one.section === section))
      .map((section) => ({ ...section, prefix: `${section.prefix}${key}-` }));
    return { key, named: namedBy(sections, key), started, inner: [...asCommands, ...asPrefixes] };
  }

  function divide(sections: readonly Section[], key: string): ReturnType<Keys['divide']> {
    const dot = key.indexOf('.');
    const inner = dot > 0 ? wholeMeaning(sections, key.slice(0, dot)).inner : [];
    return inner.length ? { inner, rest: key.slice(dot + 1) } : undefined;
  }

  /** Whether `push.force` is a key of the first rank in the section `push`. */
  function dividesFirst(sections: readonly Section[], key: string): boolean {
    const { inner = [], rest = '' } = divide(sections, key) ?? {};
    return hasCommand(inner) && (isOfFirstRank(wholeMeaning(inner, rest)) || dividesFirst(inner, rest));
  }

  return {
    schema,
    names,
    meaningOf(sections, key) {
      const meaning = wholeMeaning(sections, key);
      const givesWay = isKnown(meaning) && !isOfFirstRank(meaning) && dividesFirst(sections, key);
      return givesWay ? { key, named: [], started: [], inner: [] } : meaning;
    },
    divide,
    withLookalikes(candidate, command) {
      const { text, section, rank } = candidate;
      const isAlike = (name: KeyName) =>
        name.text !== text &&
        name.argument !== candidate.argument &&
        breaksOf(name.text) === breaksOf(text) &&
        rankIn(section, name) === rank &&
        isUnder(command, name.argument.command);
      return [candidate, ...(byName.get(fold(text)) ?? []).filter(isAlike).map((name) => ({ ...name, section, rank }))];
    },
    isUnknowable: (sections, chosen) => sections.some((one) => isUnloaded(one) || mayLackModules(one, chosen)),
  };
}
