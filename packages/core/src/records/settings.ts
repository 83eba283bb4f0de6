import type { Catalogue, Role } from '@argloom/base';
import type { Diagnostic } from './diagnostic';
import type { HelpPage } from './help-page';
import type { Host } from './host';
import type { Plugin } from './plugin';
import type { Policies } from './spec';

/** How help looks. */
export interface HelpSettings {
  /** Replaces the built-in headings. Each is given without its colon. */
  headings?:
    | {
        [heading in
          | 'usage'
          | 'commands'
          | 'positional'
          | 'required'
          | 'optional'
          | 'global'
          | 'environment'
          | 'examples']?: string | undefined;
      }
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

/**
 * Other wordings for the texts that a program's user can see, in the core and in every extension. Each is a text, or a
 * function of named parameters that returns a whole sentence. A name or a user's text arrives quoted, cut and masked.
 * What is missing, or throws, stays English.
 */
export interface Messages extends Catalogue {}

/** How diagnostics are printed. */
export interface DiagnosticsSettings {
  /**
   * Gives the text for standard error, for each diagnostic that argloom would print. `render` is the built-in layout,
   * and only where it is called does the line that points to help follow. While the formatter runs, an argument that
   * was given without a mistake holds its value, even if the line is refused.
   */
  formatter?: ((found: Diagnostic, render: (found: Diagnostic) => string) => string) | undefined;
}

/** What `configure` takes. */
export interface Settings extends Policies {
  /** The program's name. By default it is the script's name in its package's `bin`, or else its file's name. */
  name?: string | undefined;
  /** Adds `--version`. */
  version?: string | undefined;
  /** Shown in help, under the usage line. */
  description?: string | undefined;
  /** Command lines shown in help, never wrapped. */
  examples?: string | readonly string[] | undefined;
  /** Shown at the end of help. */
  footer?: string | undefined;
  /**
   * What to do about a line that parses but was probably meant otherwise. Without this, a near miss that spells a
   * declared name or choice exactly is an error, and one that rests on likeness is a warning.
   */
  nearMisses?: 'warn' | 'error' | 'allow' | undefined;
  /**
   * What to do when a field is read before `parse` has filled it, or a subclass undoes `fill(this)`. Without this,
   * it is an error where a value is known to be lost, and otherwise a warning. `'allow'` also silences `argloom check`.
   *
   * To see a read, argloom makes each field an accessor. Once parsed, it is a plain property again, unless its object
   * is sealed.
   */
  earlyReads?: 'warn' | 'error' | 'allow' | undefined;
  /**
   * Gives the instance of a `@Group` or `@Command` class that a container has built, a promise of it, or `undefined`
   * for argloom's own. It may be set between stages. Before the first action, `actions` asks it for each class with
   * instance members that is global or belongs to the chosen command.
   *
   * The instance is filled, and `run` and the `@Action` methods are called on it. Until the next parse it shares its
   * decorated fields with argloom's own, so an action may assign to either. `@Validate` methods run earlier, on
   * argloom's own instance, so they cannot use what a container injects.
   */
  instanceFor?: ((owner: new (...parameters: unknown[]) => object) => unknown) | undefined;
  /** `false` removes `--help`. */
  help?: false | HelpSettings | undefined;
  /**
   * Gives every flag and option a variable, made from its id: `APP_DRY_RUN` for `'APP'`. Arguments of sibling commands
   * that have the same id share it.
   *
   * Some arguments have further variables, unless another argument of the same line has one of that name. `--dataDir`
   * has `APP_DATA_DIR`, which help shows, and `APP_DATADIR`, and it is an error if they differ. A dot is one underscore
   * or two, so `rest.port` also has `APP_REST__PORT`. An alias and a former name have their variables too.
   */
  envPrefix?: string | undefined;
  /**
   * Replaces argloom's English. A function is called when a parse first needs a text, so it may choose by a value or a
   * variable. A later call of `configure` adds to the earlier ones.
   */
  messages?: Messages | (() => Messages | undefined) | undefined;
  /** How errors and warnings are printed. */
  diagnostics?: DiagnosticsSettings | undefined;
  /**
   * Replaces the look of `heading`, `name`, `value`, `note`, `error`, `warning` or `tip` where colour is on. Each is a
   * format of Node's `util.styleText`, or a list of them. A later call of `configure` adds to the earlier ones.
   */
  styles?: { readonly [role in Role]?: string | readonly string[] | undefined } | undefined;
  /** Added to the plugins configured so far. */
  plugins?: readonly Plugin[] | undefined;
  /** Stands in for the process. */
  host?: Host | undefined;
}
