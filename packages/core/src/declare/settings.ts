import { SchemaError } from '../errors';
import type { Host } from '../host';
import type { HelpPage } from '../output/help-page';
import type { Plugin } from '../plugins/plugin';
import { ARRAY, BOOLEAN, FUNCTION, misfits, NUMBER, OBJECT, type Shape, STRING, STRINGS } from './shape';
import type { Site } from './site';
import { invalidate, type State } from './state';

/** How help looks. */
export interface HelpSettings {
  /** Replaces the built-in headings. Each is given without its colon. */
  headings?:
    | { [heading in 'usage' | 'commands' | 'positional' | 'required' | 'optional' | 'examples']?: string | undefined }
    | undefined;
  /** Replaces what follows `Usage:` in the program's help. Commands keep their own. */
  usage?: string | undefined;
  /** The spaces before each entry: 2 by default. */
  indent?: number | undefined;
  /** The spaces between an entry's names and its text: 2 by default. */
  gap?: number | undefined;
  /** Lays out the page. `render` is the built-in layout, for a formatter that only edits the page. */
  formatter?: ((page: HelpPage, render: (page: HelpPage) => string) => string) | undefined;
}

/** What `configure` takes. */
export interface Settings {
  /** The program's name: the script's by default. */
  name?: string | undefined;
  /** Adds `--version`. */
  version?: string | undefined;
  /** Shown in help, under the usage line. */
  description?: string | undefined;
  /** Command lines shown in help, never wrapped. */
  examples?: string | readonly string[] | undefined;
  /** Shown at the end of help. */
  footer?: string | undefined;
  /** What becomes of an operand that no positional takes: `'error'` by default. Kept ones are in `rest()`. */
  extraOperands?: 'error' | 'warn' | 'keep' | 'ignore' | undefined;
  /** What becomes of an unknown option: `'error'` by default. Kept ones are in `rest()`. */
  unknownOptions?: 'error' | 'keep' | undefined;
  /** Sends the first operand that no positional takes, and every word after it, to `rest()`. */
  stopAtOperand?: boolean | undefined;
  /** Accepts unique prefixes of long names. */
  abbreviations?: boolean | undefined;
  /** What to do when a separate value is exactly a declared option: `'warn'` by default. */
  optionAsValue?: 'warn' | 'error' | 'allow' | undefined;
  /** `false` removes `--help`. */
  help?: false | HelpSettings | undefined;
  /** Gives every flag and option a variable: `APP_DRY_RUN` for `'APP'`. */
  envPrefix?: string | undefined;
  /** Added to the plugins configured so far. */
  plugins?: readonly Plugin[] | undefined;
  /** Stands in for the process. */
  host?: Host | undefined;
}

const SETTINGS: Shape = {
  name: STRING,
  version: STRING,
  description: STRING,
  examples: STRINGS,
  footer: STRING,
  extraOperands: ["'error'", "'warn'", "'keep'", "'ignore'"],
  unknownOptions: ["'error'", "'keep'"],
  stopAtOperand: BOOLEAN,
  abbreviations: BOOLEAN,
  optionAsValue: ["'warn'", "'error'", "'allow'"],
  help: ['object', 'false'],
  envPrefix: STRING,
  plugins: ARRAY,
  host: OBJECT,
};

const HELP: Shape = { headings: OBJECT, usage: STRING, indent: NUMBER, gap: NUMBER, formatter: FUNCTION };

const HEADINGS: Shape = {
  usage: STRING,
  commands: STRING,
  positional: STRING,
  required: STRING,
  optional: STRING,
  examples: STRING,
};

const HOST: Shape = {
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
  const { help, host, plugins } = settings;
  const problem =
    misfits(settings, SETTINGS) ||
    (host && misfits(host, HOST)) ||
    (help && (misfits(help, HELP) || misfits(help.headings ?? {}, HEADINGS))) ||
    (plugins?.some((plugin) => typeof plugin !== 'object' || !plugin) &&
      'each plugin must be an object: call the function that makes it');
  if (problem) throw new SchemaError([`configure(): ${problem}`]);
}

export function configure(state: State, settings: Settings, site: Site): void {
  check(settings);
  const before = state.settings;
  const merged = { ...before, ...settings, host: { ...before.host, ...settings.host } };
  if (settings.help && before.help) {
    const headings = { ...before.help.headings, ...settings.help.headings };
    merged.help = { ...before.help, ...settings.help, headings };
  }
  if (before.plugins) merged.plugins = [...new Set([...before.plugins, ...(settings.plugins ?? [])])];
  state.settings = merged;
  // The host is no part of the schema, so it may change between stages.
  if (Object.keys(settings).some((name) => name !== 'host')) invalidate(state, site);
}
