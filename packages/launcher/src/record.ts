// Copies out of a built schema what reading a line needs, and its pages of help.
import { compareText, isUnder } from '@argloom/base';
import {
  type Command,
  type Draft,
  helpPage,
  type Schema,
  type State,
  sectionsBelow,
  startWriting,
  stateOf,
  voiceOf,
} from '@argloom/core/scanning';
import { type ArgumentInfo, type Introspection, introspect, type Registry } from 'argloom';
import { recordArgument } from './record-argument';
import { recordCommand, recordPlugin, recordSettings } from './record-settings';
import { type RecordedHelp, type RecordedSchema, RUN_NAME } from './recording';

/** The parts of a host that have no say in what is read or printed. */
const SILENT_HOST = ['onExit', 'pathKind'];

/** A built schema is the draft that it was, which knows its state. */
const stateIn = (schema: Schema): State => (schema as Draft).state;

/** Such a function may choose by what no footprint holds, such as the system's locale or a value on the line. */
const choosesLanguage = (schema: Schema): boolean =>
  stateIn(schema).languages.given.some((one) => typeof one === 'function');

function recordHelp(schema: Schema, asked: Command): RecordedHelp {
  const state = stateIn(schema);
  const named = { ...schema, settings: { ...schema.settings, name: schema.settings.name ?? RUN_NAME } };
  const plain = helpPage(state, named, asked, startWriting(state, 'plain'));
  const whole = helpPage(state, named, asked, startWriting(state, 'whole'));
  return {
    command: asked.name,
    plain,
    whole: JSON.stringify(plain) === JSON.stringify(whole) ? 'same' : whole,
    below: sectionsBelow(state, schema, asked),
  };
}

const isBehindLoad = (command: Command | undefined): boolean =>
  !!command && (!!command.unloaded || isBehindLoad(command.parent));

/** The lazy commands that a line can come to next, once `loaded` has loaded. */
export const nextLazy = (schema: Schema, loaded: string): string[] =>
  [...schema.commands.values()]
    .filter(({ name, unloaded, parent }) => unloaded && !isBehindLoad(parent) && isUnder(name, loaded))
    .map(({ name }) => name)
    .sort();

/** Why nothing can be known of a line without the program, if that is so. */
export function obstacleIn(schema: Schema, inside: Introspection): string | undefined {
  const replaced = Object.entries(inside.host.replaced()).filter(([, value]) => value !== undefined);
  const part = replaced.map(([name]) => name).find((name) => !SILENT_HOST.includes(name));
  if (part) return `its host replaces '${part}'`;
  for (const hook of ['intercept', 'read'] as const) {
    const plugin = schema.settings.plugins?.find((one) => recordPlugin(one)[hook] === 'foreign');
    if (plugin) return `${plugin.name ? `the plugin '${plugin.name}'` : 'a plugin'} has its own '${hook}' hook`;
  }
  return undefined;
}

/** Why only the program can print help, if that is so. */
export function obstacleToHelp(schema: Schema): string | undefined {
  const { settings, arguments: all } = schema;
  if (choosesLanguage(schema)) return 'a function chooses its language';
  const { formatter } = settings.help || {};
  if (formatter) return 'its help has a formatter';
  return all.some(({ spec }) => spec.load) ? 'its help shows what an option loads' : undefined;
}

/** The program as it stands, with the help of `loaded` and of the commands under it that need no further module. */
export function recordSchema(schema: Schema, inside: Introspection, loaded: string): RecordedSchema {
  const info = inside.schema();
  const state = stateIn(schema);
  const voice = choosesLanguage(schema) ? {} : voiceOf(state);
  // These may be set after the schema was built.
  const { styles, diagnostics } = state.settings;
  const settings = recordSettings({ ...schema.settings, styles, diagnostics }, voice);
  // The completion plugin has the only `intercept` hook that is no obstacle.
  const completes = settings.plugins.some(({ intercept }) => intercept);
  const commands = [...schema.commands.values()].sort((a, b) => compareText(a.name, b.name));
  const shown = obstacleToHelp(schema) ? [] : commands.filter((one) => isUnder(one.name, loaded) && !isBehindLoad(one));
  return {
    settings,
    traits: info.syntax,
    completion: completes ? (choosesLanguage(schema) ? 'withheld' : 'recorded') : undefined,
    commands: commands.map(recordCommand),
    arguments: schema.lists.help.map((one) =>
      recordArgument(schema, one, info.arguments[one.slot] as ArgumentInfo, voice),
    ),
    help: schema.helpFlag || schema.helpAllFlag ? shown.map((one) => recordHelp(schema, one)) : [],
    afterLoading: [],
  };
}

/** The built schema. */
export function schemaIn(registry: Registry): Schema {
  introspect(registry).schema();
  return stateOf(registry).schema as Schema;
}

/** Loads one lazy command, and no other. */
export async function load(registry: Registry, command: string): Promise<void> {
  const state = stateOf(registry);
  const { unloaded } = schemaIn(registry).commands.get(command) ?? {};
  if (unloaded) await state.commands?.router.load(state, unloaded);
}
