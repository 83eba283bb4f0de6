// Copies out of a built schema what reading a line needs, and its pages of help.
import { compareText, isUnder, printable } from '@argloom/base';
import { type Command, type Draft, type Schema, sectionsBelow, stateOf } from '@argloom/core/scanning';
import { type ArgumentInfo, type Introspection, introspect, type Registry } from 'argloom';
import { recordArgument } from './record-argument';
import { recordCommand, recordPlugin, recordSettings } from './record-settings';
import type { RecordedHelp, RecordedPage, RecordedSchema } from './recording';

/** The parts of a host that have no say in what is read or printed. */
const SILENT_HOST = ['onExit', 'pathKind'];

function recordHelp(schema: Schema, inside: Introspection, asked: Command): RecordedHelp {
  // A built schema is the draft that it was, which knows its state.
  const { settings, state } = schema as Draft;
  const command = asked.name;
  const isOwnUsage = !command && settings.help && settings.help.usage;
  function pageOf(isPlain: boolean): RecordedPage {
    const page = inside.helpPage(command, isPlain);
    if (settings.name !== undefined || isOwnUsage) return page;
    return { ...page, usage: page.usage.slice(printable(inside.schema().name).length), lacksName: true };
  }
  const [plain, whole] = [pageOf(true), pageOf(false)];
  return {
    command,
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
export function obstacleToHelp({ settings, arguments: all }: Schema): string | undefined {
  const { formatter } = settings.help || {};
  if (formatter) return 'its help has a formatter';
  return all.some(({ spec }) => spec.load) ? 'its help shows what an option loads' : undefined;
}

/** The program as it stands, with the help of `loaded` and of the commands under it that need no further module. */
export function recordSchema(schema: Schema, inside: Introspection, loaded: string): RecordedSchema {
  const info = inside.schema();
  const settings = recordSettings(schema.settings);
  const commands = [...schema.commands.values()].sort((a, b) => compareText(a.name, b.name));
  const shown = obstacleToHelp(schema) ? [] : commands.filter((one) => isUnder(one.name, loaded) && !isBehindLoad(one));
  return {
    settings,
    traits: info.syntax,
    // The completion plugin has the only `intercept` hook that is no obstacle.
    completion: settings.plugins.some(({ intercept }) => intercept) ? 'recorded' : undefined,
    commands: commands.map(recordCommand),
    arguments: schema.lists.help.map((one) => recordArgument(schema, one, info.arguments[one.slot] as ArgumentInfo)),
    help: schema.helpFlag || schema.helpAllFlag ? shown.map((one) => recordHelp(schema, inside, one)) : [],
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
