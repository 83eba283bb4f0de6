import type { HelpPage } from './help-page';
import type { Host } from './host';
import type { Plugin } from './plugin';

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
