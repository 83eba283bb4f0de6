// What a launcher stores of the program's settings, its plugins and its commands.
import { isOwnHook, render, sayInHelp, type Voice } from '@argloom/base';
import type { Command, Policies } from '@argloom/core/scanning';
import type { CommandSpec, HelpSettings, Plugin, Settings } from 'argloom';
import { AFTER_SCAN, type Copy, copy, finite, IN_HELP, ifTrue, rebuilt, type Table } from './table';

const SETTLED = "the build has settled it into one of the command's own fields";

export const POLICIES = {
  extraOperands: ({ extraOperands }) => extraOperands,
  unknownOptions: ({ unknownOptions }) => unknownOptions,
  stopAtOperand: ({ stopAtOperand }) => stopAtOperand,
  abbreviations: ({ abbreviations }) => abbreviations,
  optionAsValue: ({ optionAsValue }) => optionAsValue,
  optionsBeforeCommand: ({ optionsBeforeCommand }) => optionsBeforeCommand,
} satisfies Table<Policies>;

/** A launcher knows what argloom's own hooks do. Any other is `foreign`, and only the program can run it. */
function originOf(hook: object | undefined): 'own' | 'foreign' | undefined {
  if (!hook) return undefined;
  return isOwnHook(hook) ? 'own' : 'foreign';
}

export const PLUGIN = {
  intercept: ({ intercept }) => originOf(intercept),
  expand: ({ expand }) => originOf(expand),
  // The `read` hook is made again from the traits, so without them even argloom's own is of no use.
  read: ({ read, traits }) => (read && !traits ? 'foreign' : originOf(read)),
  traits: ({ traits }) => traits,
  name: 'it changes nothing in how a line is read',
  settings: 'only tools read them',
  arguments: "the build has put them among the schema's arguments",
  refs: 'only the build checks them',
  rehearse: AFTER_SCAN,
  variableNames: AFTER_SCAN,
  variable: AFTER_SCAN,
  variables: AFTER_SCAN,
  values: AFTER_SCAN,
  missing: AFTER_SCAN,
  parsed: AFTER_SCAN,
} satisfies Table<Plugin>;

export type RecordedPlugin = Copy<typeof PLUGIN>;

export const recordPlugin = (plugin: Plugin): RecordedPlugin => copy(plugin, PLUGIN);

export const HELP_SETTINGS = {
  indent: ({ indent }) => finite(indent),
  gap: ({ gap }) => finite(gap),
  headings: ({ headings }) => headings,
  usage: IN_HELP,
  formatter: 'no page is stored for a program that has one, so it answers help itself',
} satisfies Table<HelpSettings>;

export const SETTINGS = {
  ...POLICIES,
  name: ({ name }) => name,
  version: ({ version }) => version,
  help: ({ help }) => help !== false && copy(help ?? {}, HELP_SETTINGS),
  plugins: ({ plugins = [] }) => plugins.map(recordPlugin),
  host: rebuilt('as none, since a program whose host has a say in what is read or printed answers every line itself'),
  description: IN_HELP,
  examples: IN_HELP,
  footer: IN_HELP,
  envPrefix: "the build has settled it into each argument's variable",
  messages: rebuilt('from the few texts that are on no stored page'),
  styles: ({ styles }) => styles,
  // The scan asks only whether there are any. A line that gets a diagnostic is left to the program.
  diagnostics: ({ diagnostics }) => ifTrue(diagnostics),
  nearMisses: AFTER_SCAN,
  earlyReads: AFTER_SCAN,
  instanceFor: AFTER_SCAN,
} satisfies Table<Settings>;

/** The texts that layout, search and Tab add to what is stored. Only the program can word one that has a parameter. */
const OFF_THE_PAGES = ['usageHeading', 'examplesHeading', 'partlySearched', 'helpCommandHelp'] as const;

export interface RecordedSettings extends Copy<typeof SETTINGS> {
  /** Those texts, if the program has a language of its own. */
  readonly messages: Readonly<Record<string, string>> | undefined;
}

export const recordSettings = (settings: Settings, voice: Voice): RecordedSettings => ({
  ...copy(settings, SETTINGS),
  messages: voice.language && Object.fromEntries(OFF_THE_PAGES.map((id) => [id, render(sayInHelp(id), voice)])),
});

export const COMMAND_SPEC = {
  ...POLICIES,
  default: (spec) => ifTrue(spec.default),
  // The list of commands makes a note of it, which Tab does not show. So its text, which may be this machine's, stays behind.
  deprecated: ({ deprecated }) => deprecated && '',
  // A lazy command's options never count for `optionsBeforeCommand`, even once it is loaded.
  load: ({ load }) => ifTrue(load),
  name: SETTLED,
  help: SETTLED,
  aliases: SETTLED,
  hidden: SETTLED,
  run: SETTLED,
  title: IN_HELP,
  description: IN_HELP,
  examples: IN_HELP,
  footer: IN_HELP,
  key: 'only the build needs it, to merge copies',
} satisfies Table<CommandSpec>;

export const COMMAND = {
  name: ({ name }) => name,
  help: ({ help }) => help,
  aliases: ({ aliases }) => aliases,
  hidden: ({ hidden }) => ifTrue(hidden),
  run: ({ run }) => ifTrue(run),
  unloaded: ({ unloaded }) => ifTrue(unloaded),
  declaration: ({ declaration }) => declaration && copy(declaration.spec, COMMAND_SPEC),
  defaultChild: ({ defaultChild }) => defaultChild?.name,
  parent: rebuilt('from its name'),
  children: rebuilt("from the other commands' names and aliases"),
  names: rebuilt("from its arguments' names"),
  positionals: rebuilt("from its arguments' positions"),
  ids: 'only refs are looked up by id, and the build has resolved them',
  view: rebuilt('by the scan, when it first comes to the command'),
} satisfies Table<Command>;

export type RecordedCommand = Copy<typeof COMMAND>;

export const recordCommand = (command: Command): RecordedCommand => copy(command, COMMAND);
