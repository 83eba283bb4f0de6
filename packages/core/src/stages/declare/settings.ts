import { addPlugins } from '../../features/reruns/copies';
import { styled } from '../../model/diagnostics/voice';
import { SchemaError } from '../../model/errors/errors';
import {
  ARRAY,
  BOOLEAN,
  FUNCTION,
  misfits,
  NUMBER,
  OBJECT,
  type Shape,
  STRING,
  STRINGS,
} from '../../model/errors/shape';
import { POLICIES } from '../../model/schema/policies';
import { invalidate } from '../../model/state/state';
import type { Site } from '../../records/declarations';
import type { Host } from '../../records/host';
import type { HelpSettings, Settings } from '../../records/settings';
import type { Policies } from '../../records/spec';
import type { State } from '../../records/state';

const SETTINGS: Shape<Omit<Settings, keyof Policies>> = {
  name: STRING,
  version: STRING,
  description: STRING,
  examples: STRINGS,
  footer: STRING,
  nearMisses: ["'warn'", "'error'", "'allow'"],
  help: ['object', 'false'],
  earlyReads: ["'warn'", "'error'", "'allow'"],
  instanceFor: FUNCTION,
  messages: ['object', 'function'],
  diagnostics: OBJECT,
  styles: OBJECT,
  envPrefix: STRING,
  plugins: ARRAY,
  host: OBJECT,
};

const HELP: Shape<HelpSettings> = { headings: OBJECT, usage: STRING, indent: NUMBER, gap: NUMBER, formatter: FUNCTION };

const HEADINGS: Shape<NonNullable<HelpSettings['headings']>> = {
  usage: STRING,
  commands: STRING,
  positional: STRING,
  required: STRING,
  optional: STRING,
  global: STRING,
  environment: STRING,
  examples: STRING,
};

const STYLES: Shape<NonNullable<Settings['styles']>> = {
  heading: STRINGS,
  name: STRINGS,
  value: STRINGS,
  note: STRINGS,
  error: STRINGS,
  warning: STRINGS,
  tip: STRINGS,
};

function unknownFormat(styles: NonNullable<Settings['styles']>): string | undefined {
  for (const [role, format] of Object.entries(styles))
    try {
      styled(format, role);
    } catch {
      return `the style of '${role}' must be a format of util.styleText, such as 'bold' or 'green'`;
    }
  return undefined;
}

const HOST: Shape<Host> = {
  argv: ARRAY,
  env: OBJECT,
  out: FUNCTION,
  err: FUNCTION,
  exit: FUNCTION,
  setExitCode: FUNCTION,
  onExit: FUNCTION,
  pathKind: FUNCTION,
  columns: NUMBER,
  color: BOOLEAN,
};

function check(settings: Settings): void {
  const { help, host, plugins, diagnostics, styles } = settings;
  const problem =
    misfits(settings, { ...SETTINGS, ...POLICIES }) ||
    (host && misfits(host, HOST)) ||
    (diagnostics && misfits(diagnostics, { formatter: FUNCTION })) ||
    (styles && (misfits(styles, STYLES) || unknownFormat(styles))) ||
    (help && (misfits(help, HELP) || misfits(help.headings ?? {}, HEADINGS))) ||
    (plugins?.some((plugin) => typeof plugin !== 'object' || !plugin) &&
      'each plugin must be an object: call the function that makes it');
  if (problem) throw new SchemaError([`configure(): ${problem}`]);
}

/** The settings that are no part of the schema, so that they may change between stages. */
const OUTSIDE_SCHEMA = ['host', 'instanceFor', 'messages', 'diagnostics', 'styles'];

export function configure(state: State, settings: Settings, site: Site): void {
  check(settings);
  const before = state.settings;
  const merged = { ...before, ...settings, host: { ...before.host, ...settings.host } };
  if (settings.help && before.help) {
    const headings = { ...before.help.headings, ...settings.help.headings };
    merged.help = { ...before.help, ...settings.help, headings };
  }
  if (before.styles) merged.styles = { ...before.styles, ...settings.styles };
  if (settings.messages) state.languages = { given: [...state.languages.given, settings.messages] };
  else merged.messages = before.messages;
  if (Object.keys(settings).some((name) => !OUTSIDE_SCHEMA.includes(name))) invalidate(state, site);
  if (before.plugins || settings.plugins) merged.plugins = addPlugins(state, settings.plugins ?? [], site);
  state.settings = merged;
}
