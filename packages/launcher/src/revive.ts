// Makes a recorded schema into the core's records again, as far as the scan, the preview and the layout of help look.
import { forProgrammer, lastWord, parentName } from '@argloom/base';
import type { Completable } from '@argloom/completion/program';
import {
  type Argument,
  type Command,
  chooseDefault,
  holdEarly,
  keyOf,
  listedUnder,
  type Policies,
  type Router,
  route,
  type Schema,
  type State,
} from '@argloom/core/scanning';
import { readerFor } from '@argloom/syntax/read';
import type { Grammar } from '@argloom/syntax/traits';
import type { CommandSpec, HelpSettings, Plugin, Settings } from 'argloom';
import type { RecordedArgument } from './record-argument';
import type {
  COMMAND,
  COMMAND_SPEC,
  HELP_SETTINGS,
  PLUGIN,
  POLICIES,
  RecordedCommand,
  RecordedPlugin,
  RecordedSettings,
  SETTINGS,
} from './record-settings';
import type { PackedSchema, Recording } from './recording';
import { reviveArguments } from './revive-arguments';
import type { Held } from './table';
import { askProgram, onlyWith, Unloaded } from './unrecorded';

export interface Revived {
  readonly recorded: PackedSchema;
  readonly state: State;
  readonly schema: Schema;
  /** The arguments as completion reads them. `asksProgram` marks those whose candidates only the program knows. */
  readonly completables: readonly (Completable & { readonly asksProgram: boolean })[];
}

function revivePolicies(recorded: Policies): Held<Policies, typeof POLICIES> {
  const { extraOperands, unknownOptions, stopAtOperand, abbreviations, optionAsValue, optionsBeforeCommand } = recorded;
  return { extraOperands, unknownOptions, stopAtOperand, abbreviations, optionAsValue, optionsBeforeCommand };
}

function reviveDeclaration(spec: NonNullable<RecordedCommand['declaration']>): Command['declaration'] {
  const held: Held<CommandSpec, typeof COMMAND_SPEC> = {
    ...revivePolicies(spec),
    default: spec.default,
    deprecated: spec.deprecated,
    load: spec.load && askProgram,
  };
  return onlyWith<NonNullable<Command['declaration']>>({ spec: onlyWith<CommandSpec>(held) });
}

function reviveCommands(recorded: readonly RecordedCommand[]): Map<string, Command> {
  const commands = new Map<string, Command>();
  const defaults = new Set(recorded.map(({ defaultChild }) => defaultChild));
  for (const { name, help, aliases, hidden, run, unloaded, declaration: spec } of recorded) {
    const parent = name ? commands.get(parentName(name)) : undefined;
    const declaration = spec && reviveDeclaration(spec);
    const held: Held<Command, typeof COMMAND> = {
      name,
      parent,
      help,
      aliases,
      hidden,
      declaration,
      run: run && askProgram,
      unloaded: unloaded && declaration,
      defaultChild: undefined,
      view: undefined,
      children: new Map(),
      names: new Map(),
      positionals: [],
    };
    const command = onlyWith<Command>(held);
    for (const word of [lastWord(name), ...(aliases ?? [])]) parent?.children.set(word, command);
    if (parent && defaults.has(name)) parent.defaultChild = command;
    commands.set(name, command);
  }
  return commands;
}

/** Argloom's own `expand` hook opens argument files, and leaves every other word alone. */
const expandFiles = (word: string) => (word.startsWith('@') ? askProgram() : undefined);

function revivePlugin({ intercept, expand, read, traits }: RecordedPlugin): Plugin {
  const held: Held<Plugin, typeof PLUGIN> = {
    traits,
    intercept: intercept && askProgram,
    expand: expand && { own: expandFiles, foreign: askProgram }[expand],
    read: read && readerFor(traits as Grammar),
  };
  return onlyWith<Plugin>(held);
}

function reviveHelp({ indent, gap, headings }: HelpSettings): HelpSettings {
  const held: Held<HelpSettings, typeof HELP_SETTINGS> = { indent, gap, headings };
  return onlyWith<HelpSettings>(held);
}

function reviveSettings(recorded: RecordedSettings): Settings {
  const { name, version, help, plugins, messages, styles, diagnostics } = recorded;
  const held: Held<Settings, typeof SETTINGS> = {
    ...revivePolicies(recorded),
    name,
    version,
    help: help && reviveHelp(help),
    plugins: plugins.map(revivePlugin),
    messages,
    styles,
    diagnostics: diagnostics && {},
    host: undefined,
  };
  return onlyWith<Settings>(held);
}

const router = onlyWith<Router>({
  route,
  chooseDefault,
  holdEarly,
  listedUnder,
  // A launcher prints no mistakes. Given an empty tip, the scan seeks no other, for which it would read a default.
  tipFor: () => forProgrammer(''),
  loadChosen({ command }) {
    throw new Unloaded(command.name);
  },
});

function completableOf(argument: Argument, { names, lacksChoices }: RecordedArgument): Revived['completables'][number] {
  const { kind, command, negations, formerly, help, hidden, type, spec } = argument;
  return {
    key: keyOf(argument),
    kind,
    command: command.name,
    names,
    negations,
    formerly,
    ...(help !== undefined && { help }),
    hidden,
    type: type.info,
    asksProgram: !!(spec.complete || lacksChoices),
  };
}

export function revive(recording: Recording, recorded: PackedSchema): Revived {
  const commands = reviveCommands(recorded.commands.map((place) => recording.commands[place] as RecordedCommand));
  const stored = recorded.arguments.map((place) => recording.arguments[place] as RecordedArgument);
  const all = reviveArguments(stored, commands);
  const asking = (request: RecordedArgument['asks']) => all[stored.findIndex(({ asks }) => asks === request)];
  const settings = reviveSettings(recorded.settings);
  const schema = onlyWith<Schema>({
    settings,
    root: commands.get(''),
    commands,
    arguments: all,
    // A launcher validates nothing and runs no action.
    lists: { help: all, validate: [], action: [] },
    helpFlag: asking('helpFlag'),
    helpAllFlag: asking('helpAllFlag'),
    versionFlag: asking('versionFlag'),
    // This is a cache, which the scan fills.
    secretIds: undefined,
  });
  const routing = onlyWith<NonNullable<State['commands']>>({ router });
  let completables: Revived['completables'] | undefined;
  return {
    recorded,
    schema,
    state: onlyWith<State>({
      settings,
      schema,
      commands: routing,
      parses: 0,
      languages: { given: [settings.messages ?? {}] },
    }),
    get completables() {
      completables ??= stored.map((one, slot) => completableOf(all[slot] as Argument, one));
      return completables;
    },
  };
}
