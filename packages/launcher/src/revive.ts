// Makes a recorded stage into a schema again, as far as the core's scan and preview look.
import { lastWord, parentName, remember } from '@argloom/base';
import type { Completable } from '@argloom/completion/program';
import {
  type Argument,
  type Command,
  chooseDefault,
  createCommand,
  createLinks,
  helpEntries,
  keyOf,
  type Links,
  type Router,
  route,
  type Schema,
  type State,
  type TaggedSet,
} from '@argloom/core/reading';
import { readerFor } from '@argloom/syntax/read';
import type { Plugin } from 'argloom';
import type { PackedStage, RecordedArgument, RecordedCommand, Recording } from './recording';

/** Thrown where only the program can tell. */
export class Unsure {}

/** Thrown where the line has come to a lazy command, and has to be read again at that command's stage. */
export class Unloaded {
  constructor(readonly command: string) {}
}

export interface Revived {
  readonly stage: PackedStage;
  readonly state: State;
  readonly schema: Schema;
  readonly arguments: readonly (Completable & Pick<RecordedArgument, 'asksProgram'>)[];
}

const NONE: readonly never[] = [];

function reviveCommands(recorded: readonly RecordedCommand[]): Map<string, Command> {
  const commands = new Map<string, Command>();
  for (const { name, help, aliases, policies, hidden, runs, isDefault, isUnloaded } of recorded) {
    const parent = name ? commands.get(parentName(name)) : undefined;
    const declaration = { spec: { name, ...policies } };
    const command = Object.assign(createCommand(name, parent), {
      help,
      aliases,
      hidden,
      declaration,
      run: runs && (() => {}),
      unloaded: isUnloaded && declaration,
    });
    for (const word of [lastWord(name), ...(aliases ?? NONE)]) parent?.children.set(word, command);
    if (parent && isDefault) parent.defaultChild = command;
    commands.set(name, command);
  }
  return commands;
}

function reviveArgument(recorded: RecordedArgument, command: Command, slot: number, links: Links): Argument {
  const { id, kind, names, negations = NONE, spec, type, builtin, needsValue, collects, hidden, position } = recorded;
  const argument = {
    id,
    slot,
    kind,
    command,
    negations,
    links,
    short: names.find((name) => name[1] !== '-')?.slice(1),
    // The recorded names have their group's prefix already, so all the long ones serve as aliases of a group without one.
    spec: { ...spec, aliases: names.filter((name) => name[1] === '-').map((name) => name.slice(2)) },
    type: { info: type },
    group: { builtin, options: {} },
    needsValue: !!needsValue,
    collects: !!collects,
    hidden: !!hidden,
  } as unknown as Argument;
  for (const name of names) command.names.set(name, argument);
  if (position !== undefined) command.positionals[position] = argument;
  return argument;
}

function reviveLinks(all: readonly Argument[], recorded: readonly RecordedArgument[]): void {
  const byKey = new Map(all.map((argument) => [keyOf(argument), argument]));
  const other = (key: string) => byKey.get(key) as Argument;
  const tagged = new Map<string, TaggedSet>();
  for (const argument of all) {
    const links = recorded[argument.slot]?.links;
    if (!links) continue;
    argument.links = {
      ...createLinks(false),
      conflictsWith: links.conflictsWith.map(([key, when]) => ({ other: other(key), when })),
      rivals: new Map(links.rivals.map(([key, isEarly]) => [other(key), isEarly])),
      subsets: links.subsets.map(({ key, value }) => ({ other: other(key), value })),
      sets: links.sets.map(([rule, tag]) => remember(tagged, `${rule} ${tag}`, () => ({ rule, tag, members: [] }))),
    };
    for (const { members } of argument.links.sets) members.push(argument);
  }
}

function pluginsOf({ syntaxes, expands }: PackedStage): Plugin[] {
  function expand(word: string): undefined {
    if (expands === 'any' || word[0] === '@') throw new Unsure();
  }
  return [...syntaxes.map((grammar) => ({ read: readerFor(grammar) })), ...(expands ? [{ expand }] : [])];
}

const router: Omit<Router, 'build' | 'find' | 'load' | 'checkChoice'> = {
  route,
  chooseDefault,
  helpEntries,
  // The mistakes on a line are never printed from here.
  tipFor: () => undefined,
  loadChosen({ command }) {
    throw new Unloaded(command.name);
  },
};

export function revive(recording: Recording, stage: PackedStage): Revived {
  const commands = reviveCommands(stage.commands.map((place) => recording.commands[place] as RecordedCommand));
  const recorded = stage.arguments.map((place) => recording.arguments[place] as RecordedArgument);
  const unlinked = createLinks(true);
  const all = recorded.map((one, slot) => reviveArgument(one, commands.get(one.command) as Command, slot, unlinked));
  if (recorded.some(({ links }) => links)) reviveLinks(all, recorded);
  const asking = (request: RecordedArgument['asks']) => all[recorded.findIndex(({ asks }) => asks === request)];
  const schema: Schema = {
    settings: { plugins: pluginsOf(stage) },
    root: commands.get('') as Command,
    commands,
    arguments: all,
    excluded: [],
    lists: { help: all, validate: [], action: [] },
    adjusted: false,
    helpFlag: asking('helpFlag'),
    helpAllFlag: asking('helpAllFlag'),
    versionFlag: asking('versionFlag'),
  };
  const routing = commands.size > 1 ? { declared: [], router: router as Router } : undefined;
  let described: Revived['arguments'] | undefined;
  return {
    stage,
    schema,
    state: { groups: [], settings: schema.settings, schema, commands: routing },
    get arguments() {
      described ??= recorded.map((one, slot) => {
        const argument = all[slot] as Argument;
        return { ...one, key: keyOf(argument), negations: argument.negations, hidden: argument.hidden } as Completable;
      });
      return described;
    },
  };
}
