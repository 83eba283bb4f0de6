// Makes recorded arguments into the core's records again, with the fields that their tables hold and no others.
import { remember } from '@argloom/base';
import { type Argument, type Command, keyOf, type Links, type Spec, type TaggedSet } from '@argloom/core/scanning';
import type { TypeInfo } from 'argloom';
import type { ARGUMENT, LINKS, RecordedArgument, SPEC, TYPE } from './record-argument';
import type { Held } from './table';
import { askProgram, onlyWith } from './unrecorded';

function reviveType({ name, choices, descriptions, kind, home, separator, item }: TypeInfo): TypeInfo {
  const held: Held<TypeInfo, typeof TYPE> = {
    name,
    choices,
    descriptions,
    kind,
    home,
    separator,
    item: item && reviveType(item),
  };
  return onlyWith<TypeInfo>(held);
}

function reviveSpec({ spec }: RecordedArgument, aliases: readonly string[]): Spec {
  const held: Held<Spec, typeof SPEC> = {
    multiple: spec?.multiple,
    takes: spec?.takes,
    variadic: spec?.variadic,
    negatable: spec?.negatable,
    required: spec?.required,
    implicitValue: spec?.implicitValue,
    onParse: spec?.onParse && askProgram,
    load: spec?.load && askProgram,
    complete: spec?.complete && askProgram,
    aliases,
  };
  return onlyWith<Spec>(held);
}

/** The values of a relation are not recorded, so any look into them throws. */
const SOME_VALUES = onlyWith<readonly string[]>({});

/** Finds what links point to: an argument by its key, and the one set of a rule and a tag. */
interface Targets {
  argument(key: string): Argument;
  set(name: Pick<TaggedSet, 'rule' | 'tag'>): TaggedSet;
}

function reviveLinks(links: RecordedArgument['links'], targets: Targets): Links {
  const resolve = <Link extends { other: string }>(link: Link) => ({ ...link, other: targets.argument(link.other) });
  const held: Held<Links, typeof LINKS> = {
    relations: (links?.relations ?? []).map(({ ifValue, hasValue, ...relation }) =>
      resolve({ ...relation, ifValue: ifValue && SOME_VALUES, hasValue: hasValue && SOME_VALUES }),
    ),
    rivals: new Map(links?.rivals?.map(({ other, isEarly }) => [targets.argument(other), isEarly])),
    subsets: links?.subsets?.map(({ other, value }) => resolve({ other, value })) ?? [],
    sets: links?.sets?.map(targets.set) ?? [],
  };
  return onlyWith<Links>(held);
}

/** The recorded names have their group's prefix already, so the revived groups have none. */
const groupOf = (builtin: boolean) =>
  onlyWith<Argument['group']>({
    builtin,
    options: onlyWith<Argument['group']['options']>({ prefix: undefined, case: undefined }),
  });

const [BUILT_IN, DECLARED] = [groupOf(true), groupOf(false)];

function reviveArgument(recorded: RecordedArgument, command: Command, slot: number, links: Links): Argument {
  const { id, kind, help, env, variables = [], names, formerly = [], negations = [], position } = recorded;
  const longNames = names.filter((name) => name[1] === '-' && !negations.includes(name)).map((name) => name.slice(2));
  const held: Held<Argument, typeof ARGUMENT> = {
    id,
    slot,
    kind,
    command,
    help,
    env,
    variables,
    negations,
    formerly,
    links,
    long: longNames[0],
    short: names.find((name) => name[1] !== '-')?.slice(1),
    spec: reviveSpec(recorded, longNames.slice(1)),
    type: onlyWith<Argument['type']>({ info: reviveType(recorded.type) }),
    group: recorded.group?.builtin ? BUILT_IN : DECLARED,
    hidden: !!recorded.hidden,
    secret: !!recorded.secret,
    needsValue: !!recorded.needsValue,
    collects: !!recorded.collects,
  };
  const argument = onlyWith<Argument>(held);
  for (const name of [...names, ...formerly]) command.names.set(name, argument);
  if (position !== undefined) command.positionals[position] = argument;
  return argument;
}

/** The arguments in their recorded order, each entered in its command. */
export function reviveArguments(recorded: readonly RecordedArgument[], commands: Map<string, Command>): Argument[] {
  let byKey: Map<string, Argument> | undefined;
  const sets = new Map<string, TaggedSet>();
  const targets: Targets = {
    argument(key) {
      byKey ??= new Map(all.map((argument) => [keyOf(argument), argument]));
      return byKey.get(key) as Argument;
    },
    set: ({ rule, tag }) => remember(sets, `${rule} ${tag}`, () => ({ rule, tag, members: [] })),
  };
  // Links point to other arguments, so they are made once all of those are there.
  const unlinked = reviveLinks(undefined, targets);
  const all = recorded.map((one, slot) => reviveArgument(one, commands.get(one.command) as Command, slot, unlinked));
  for (const argument of all) {
    const links = recorded[argument.slot]?.links;
    if (!links) continue;
    argument.links = reviveLinks(links, targets);
    for (const { members } of argument.links.sets) members.push(argument);
  }
  return all;
}
