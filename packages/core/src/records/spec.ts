import type { Ref } from './ref';
import type { Source } from './source';

/** When a validator or an action runs: if its argument is set, if it is unset, or always. */
export type When = 'set' | 'unset' | 'always';

/** When a dependency or a conflict is checked. `'parse'` also demands that a dependency come earlier on the line. */
export type Phase = When | 'parse';

/** An item of `dependsOn` or `conflictsWith`. */
export type RelationSpec =
  | Ref
  | {
      /** The other argument. */
      readonly arg: Ref;
      /** When the relation is checked. By default that is in `validate`, if this argument is set. */
      readonly when?: Phase | undefined;
      /**
       * The relation holds only while this argument has one of these values, each a text that passes through its type.
       * `when` still applies, so a default counts only with `'always'` or `'unset'`.
       */
      readonly ifValue?: Texts;
      /**
       * Compares the other argument's final value, its default included, with these texts, instead of asking whether it
       * is set. Each text passes through that argument's type.
       */
      readonly hasValue?: Texts;
    };

/** An item of `subsets`. Without `value`, the subset gets its parent's text. */
export type SubsetSpec = Ref | { readonly arg: Ref; readonly value?: string | undefined };

/** A place in one of the three lists. `after` and `before` mean immediately. */
export type Placement = 'first' | 'last' | { readonly after: Ref } | { readonly before: Ref };

/** The three lists that `order` can move an argument in. */
export type List = 'help' | 'validate' | 'action';

/** The four rules that a tag can put on its arguments. */
export type SetRule = 'exactlyOneOf' | 'atMostOneOf' | 'atLeastOneOf' | 'allOrNoneOf';

/** What a validator returns: a message to refuse the value, or nothing to accept it. */
// biome-ignore lint/suspicious/noConfusingVoidType: a validator with no return statement must fit
export type Verdict = string | undefined | void | PromiseLike<string | undefined | void>;

/** A completion candidate, with the description that zsh, fish and PowerShell show. */
export type Candidate = string | { readonly value: string; readonly help?: string | undefined };

/** Any value. The literals keep the compiler from widening a returned `'low'` to `string` before it knows the field's type. */
type Exactly = '' | 0 | 0n | true | NonNullable<unknown> | null | undefined;

/** One tag or several. A tag is any text that the arguments of one set share. */
type Tags = string | readonly string[] | undefined;

/** One text or several, each of which passes through an argument's type. */
type Texts = string | readonly string[] | undefined;

/**
 * What every kind of argument can say about itself. `Item` is what one word gives, and `Checked` and
 * `Acted` are the field's value as the validator and the action can find it.
 */
export interface CommonSpec<Item = never, Checked = never, Acted = never> {
  /** What help says about it. */
  help?: string | undefined;
  /**
   * With `true` the argument must be set, unless one that it conflicts with is set. Either side may declare that
   * conflict, and a shared `exactlyOneOf` or `atMostOneOf` tag counts as one. A conflict with `when: 'unset'`,
   * `ifValue` or `hasValue` excuses nothing.
   *
   * With `'sometimes'`, help lists it as required, and the enforcing is left to its relations, or to any `onParse` or
   * validator.
   */
  required?: boolean | 'sometimes' | undefined;
  /** Leaves it out of help, suggestions, abbreviations, completion and manuals. */
  hidden?: boolean | undefined;
  /** Arguments that must be set when this one is. Each is a ref, or `{ arg, when, ifValue, hasValue }`. */
  dependsOn?: readonly RelationSpec[] | undefined;
  /**
   * Arguments that must be unset when this one is set. Each is a ref, or `{ arg, when, ifValue, hasValue }`. A
   * conflicting pair is reported once, even when both sides declare it.
   */
  conflictsWith?: readonly RelationSpec[] | undefined;
  /**
   * Arguments that setting this one sets too, as if they were typed right after it. Each is a ref, or `{ arg, value }`.
   * Without a `value`, a flag is turned on and an option gets this argument's own text. A `value` such as `'false'`
   * turns a flag off. What the user typed beats a subset, in either order.
   */
  subsets?: readonly SubsetSpec[] | undefined;
  /**
   * A tag, or several. Exactly one of the arguments that carry the tag here, in any module, must be set. None is the
   * error `missing-required`, and more is `conflict`.
   */
  exactlyOneOf?: Tags;
  /**
   * A tag, or several. At most one of the arguments that carry the tag here, in any module, may be set. More is the
   * error `conflict`.
   */
  atMostOneOf?: Tags;
  /**
   * A tag, or several. At least one of the arguments that carry the tag here, in any module, must be set. None is the
   * error `missing-required`.
   */
  atLeastOneOf?: Tags;
  /**
   * A tag, or several. All of the arguments that carry the tag here, in any module, must be set, or none. Only some is
   * the error `missing-dependency`.
   */
  allOrNoneOf?: Tags;
  /**
   * Runs as each occurrence is read, before the field is written. `text` is empty if there was none. To refuse the
   * value as `bad-value`, return a message or throw `UsageError`.
   */
  onParse?: ((value: Item, text: string) => Verdict) | undefined;
  /**
   * Runs in `validate`, unless the argument has failed a check or an earlier validator. To refuse the value as
   * `invalid`, return a message or throw `UsageError`. Returning `false` refuses nothing.
   *
   * It runs even when another argument has failed, so a validator that reads a second argument should depend on it.
   */
  validate?: ((value: Checked) => Verdict) | undefined;
  /** When `validate` runs: `'set'` by default. */
  validateWhen?: When | undefined;
  /** Runs in `actions`, and is awaited. `run` reports a `UsageError` that it throws as `invalid`. */
  action?: ((value: Acted) => unknown) | undefined;
  /** When `action` runs: `'set'` by default. */
  actionWhen?: When | undefined;
  /**
   * Moves it in the order of help, of validation or of actions: to `'first'` or `'last'`, or immediately
   * `{ after: ref }` or `{ before: ref }` another. Several arguments that claim one place keep their default order, and
   * one that is placed beside another moves with it.
   */
  order?: { readonly [list in List]?: Placement | undefined } | undefined;
  /**
   * The environment variable that can set it, a list of them, or `false` to opt out of `envPrefix`. An empty variable
   * is unset. A flag takes the words of `boolean()`, and a counting flag takes a number too. A `list`, `pairs` or `multiple`
   * also takes a JSON array or object.
   *
   * Of a list, help shows the first, and the first that is set wins within a layer. The real environment beats a .env
   * file whatever the order.
   */
  env?: string | readonly string[] | false | undefined;
  /**
   * Masks its value and hides its choices wherever argloom prints, and masks the value of each subset that is passed its text. Other processes can still
   * read a command line, so prefer a variable or a file.
   */
  secret?: boolean | undefined;
  /** A message, shown as a warning when the argument is used. */
  deprecated?: string | undefined;
  /**
   * Lets a command's argument reuse the names of one above it. A name then means that one before the command's name,
   * and this one after it.
   */
  shadows?: boolean | undefined;
  /**
   * Leaves it out of plain help, which then says how many it leaves out. `--help-all`, `--help=WORD`, completion and
   * manuals show it. `--help-all` exists only in a program that has such an argument, and only the help of a command
   * that has one offers it.
   */
  advanced?: boolean | undefined;
  /**
   * Computes the default at the end of `parse`, if the line has no mistake and no layer gave the argument or turned it
   * off. Return `undefined` to keep the plain default, or throw `UsageError` to refuse the line. A promise needs
   * `parseAsync` or `run`.
   *
   * The argument stays unset, so it satisfies no `required` or dependency, and `toArgv` leaves it to the next process.
   * `ifValue` and `hasValue` do compare the value.
   *
   * Nothing else is learned from the function: an option still needs a `type` or a plain default, and a flag that may
   * come out `true` needs `negatable`. Without a plain default, a callback that also runs while the argument is unset
   * has `| undefined` in its parameter's type.
   */
  defaultFrom?: (() => Exactly | readonly Exactly[] | PromiseLike<Exactly | readonly Exactly[]>) | undefined;
  /** What help shows for the default, whether that is plain or computed. */
  defaultText?: string | undefined;
}

/** The names of a flag or an option. */
export interface NameSpec {
  /** One character: `'p'` for `-p`. */
  short?: string | undefined;
  /**
   * The long name, without dashes, or `false` for none. By default it is the field's name in kebab case: `dryRun` and
   * `dry_run` give `dry-run`, `maxHTTPConns` gives `max-http-conns`, and `ipv6` stays.
   *
   * An option with no name can be given only by its variable, or by a config file. With no variable either, help and
   * `toArgv` leave it out, and it is a `SchemaError` if no plugin gives values.
   */
  long?: string | false | undefined;
  /** More long names. Under `envPrefix`, each has its variable too. */
  aliases?: readonly string[] | undefined;
  /**
   * Earlier long names. Each still works on the line, as a key and as its variable under `envPrefix`, with a warning.
   * Help leaves them out. If `env` names a variable outside the prefix, list the earlier variable there, after it.
   */
  formerly?: readonly string[] | undefined;
}

/** What a flag adds. */
export interface SwitchSpec<Count extends boolean | undefined = boolean> extends NameSpec {
  /** Counts repeats: `-vvv` is 3. Any flag may repeat, with or without this. */
  count?: Count | undefined;
  /** Adds `--no-name`. On by itself where the default is `true` or `null`. */
  negatable?: boolean | undefined;
}

/** What an option or a positional adds. */
export interface ValueSpec<T = unknown, Multiple extends boolean | undefined = boolean> {
  /**
   * How to read the text: `String`, `Number`, `integer()`, a function, a Standard Schema and so on. Without it, the
   * type is that of the field's annotation where the compiler records one, or else that of the default. With neither,
   * the declaration is a `SchemaError`.
   */
  type?: T;
  /**
   * Collects repeats into an array, which replaces the default. Without this or `lastWins`, repeating an option is an
   * error, unless its type is a `list` or `pairs`.
   */
  multiple?: Multiple | undefined;
  /** The placeholder in help: `'FILE'` for `<FILE>`. */
  valueName?: string | undefined;
  /**
   * Gives shell completion its candidates for the value: texts, or `{ value, help }`. It may be async, and argloom
   * keeps those that start with `prefix`. Spaces, quotes and `$(...)` in a candidate stay text, and one with a control
   * character is left out. A `choice`, `boolean` or `path`, or a `list` of those, is completed without it.
   */
  complete?: ((prefix: string) => readonly Candidate[] | PromiseLike<readonly Candidate[]>) | undefined;
}

/** How many values one occurrence of a variadic option takes. */
export interface Arity {
  /** The fewest words, 1 by default. Fewer is the error `missing-value`. */
  min?: number | undefined;
  /** The most words that it takes each time. By default there is no limit. */
  max?: number | undefined;
}

/** One item of a value: itself, or one of a list's. The `true` of a name that stands alone loads nothing. */
type Loadable<Value> = Value extends readonly (infer Item)[] ? Item : Exclude<Value, boolean>;

/** What only an option adds. */
export interface NamedValueSpec<Item = unknown> extends NameSpec {
  /** Lets the option repeat, the last value winning. */
  lastWins?: boolean | undefined;
  /**
   * Makes the value optional, so that it has to be attached, as in `--color=never` or `-cnever`. This is what the name
   * alone gives: a value of the option's type, or `true` whatever the type.
   *
   * `true` widens the field to `T | true`, or to `(T | true)[]` with `multiple`, and callbacks get the same. A default
   * of `true` does not tell what `T` is, so give such an option a `type`.
   */
  implicitValue?: Item | undefined;
  /**
   * Adds `--no-name`, which gives `false` and leaves the option not set. A collection starts afresh after it.
   *
   * The field widens to `T | false` or `T[] | false`, while a callback that runs when the option is set gets no
   * `false`. The default may be `false`, but that does not tell what `T` is, so give such an option a `type`.
   */
  negatable?: boolean | undefined;
  /**
   * With `multiple` or a `list()`, the option takes the following words too, up to an option or `--`. An attached
   * value, as in `--files=a`, stands alone. A `list()` splits each word, and gives one flat list. `true` takes one word
   * or more, and `{ min, max }` sets other bounds.
   */
  variadic?: boolean | Arity | undefined;
  /**
   * Loads the module that an item names, before the line is judged, so that what the module declares counts on the same
   * line. `importModule` from `argloom/config` does this for paths and packages. A promise needs `parseAsync` or `run`.
   *
   * It is called with each item of the winning layer, or else of the default, that the type and `onParse` accept.
   * Validators run too late to keep a module out. If it throws, that is `bad-value`, and unknown names are not
   * reported, since they may be the missing module's. Help loads the default only if this is `importModule` itself.
   *
   * The option's type must be `String`, `path()`, `choice()` or a `list()` of one of them. It cannot have
   * `defaultFrom`, and a prompt never asks for it.
   */
  load?: ((item: Loadable<Item>, source: Source) => unknown) | undefined;
}

/** What only a positional adds. */
export interface PlaceSpec {
  /** Its place among the positionals, from 0. Needed when they come from several groups. */
  index?: number | undefined;
  /**
   * Gives a `multiple` positional other words than the operands that are left over.
   *
   * `'after-dashes'` takes exactly the words after the first `--`. The other positionals get only what came before, and
   * one of them may be `multiple` too.
   *
   * `'remainder'` takes every word once the positionals before it are filled, or from the first operand if there are
   * none. The words are untouched, even `--`, `--help` and `@file`.
   */
  takes?: 'after-dashes' | 'remainder' | undefined;
}

/** What `@Group` and `define` can say about a group of arguments. */
export interface GroupOptions {
  /** The heading of its own section in help. */
  title?: string | undefined;
  /**
   * Goes before each long name, alias and former name: `'db'` makes `--host` into `--db-host`, and `'db.'` makes it
   * into `--db.host`.
   */
  prefix?: string | undefined;
  /** `'camel'` keeps the fields' names as they are written: `dataDir` is `--dataDir`, and `--dbDataDir` under the prefix `db`. */
  case?: 'kebab' | 'camel' | undefined;
  /** The command that the arguments belong to, such as `'remote add'`, or each of several. They are global without one. */
  command?: string | readonly string[] | undefined;
  /**
   * Leaves its arguments out of plain help, except those whose own spec says `advanced: false`. `--help-all` and
   * `--help=WORD` show them.
   */
  advanced?: boolean | undefined;
  /**
   * Groups with the same key are copies of one, as the ESM and CommonJS builds of a package are, or two installed
   * versions of it. Give each group a key of its own that starts with the package's name.
   */
  key?: string | undefined;
}

/** Names a group: by its class or what `define` returned, by its `key`, or as the one group that declares an id. */
export type GroupRef = object | { readonly key: string } | { readonly has: string };

/** What `adjustGroup` can change in a group that another module declared. */
export interface GroupAdjustment extends Omit<GroupOptions, 'key'> {
  /** Leaves its arguments out of all help. */
  hidden?: boolean | undefined;
  /** Drops its arguments, callbacks and methods. The fields keep their defaults. */
  exclude?: boolean | undefined;
}

/** What `adjust` can change in an argument that another module declared. */
export interface Adjustment<T = unknown> {
  /** The new long name, in full and without dashes, or `false` for none. */
  long?: string | false | undefined;
  /** The new short name, or `false` for none. */
  short?: string | false | undefined;
  /** The new help text. */
  help?: string | undefined;
  /** Hides the argument, or shows one that was declared hidden. */
  hidden?: boolean | undefined;
  /**
   * The new default, which replaces `defaultFrom` and `defaultText` too. `undefined` takes the declared one away,
   * whatever the field's type says.
   */
  default?: T | undefined;
  /** Its variable, a list of them, or `false` for none. */
  env?: string | readonly string[] | false | undefined;
  /** Whether it is required. `false` may leave the field `undefined`, whatever its type says. */
  required?: boolean | 'sometimes' | undefined;
  /**
   * Drops the argument, with its callbacks and the conflicts and subsets that name it. Its field keeps the default. A
   * dependency on it is a `SchemaError`.
   */
  exclude?: boolean | undefined;
}

/** How the words of a line are treated: settings of the program, which a command may change for itself. */
export interface Policies {
  /**
   * What becomes of an operand that no positional takes: `'error'` by default. `'keep'` puts it in `rest()`, `'warn'`
   * does so with a warning, and `'ignore'` drops it.
   */
  extraOperands?: 'error' | 'warn' | 'keep' | 'ignore' | undefined;
  /**
   * What becomes of an unknown option: `'error'` by default. `'keep'` puts it in `rest()`.
   *
   * Nothing says whether a kept option takes a value, so the word after it is an operand. Keep those too with
   * `extraOperands: 'keep'`. In `-axz`, the known letters before the first unknown one are read, and `-xz` is kept.
   */
  unknownOptions?: 'error' | 'keep' | undefined;
  /** Sends the first operand that no positional takes, and every word after it, to `rest()`. */
  stopAtOperand?: boolean | undefined;
  /** Accepts unique prefixes of long names. */
  abbreviations?: boolean | undefined;
  /**
   * What to do when a separate value is exactly a declared option, as in `--label --dry-run` or `--label --out=x`. The
   * default is `'error'`, but `'warn'` under a preset of `syntax` and under `mount`.
   */
  optionAsValue?: 'warn' | 'error' | 'allow' | undefined;
  /**
   * Lets a command's option stand before the command's name, if its value is attached or all the commands that declare
   * it, lazy ones aside, take the same number of words for it. It is read as if it stood right after the chosen command's name.
   */
  optionsBeforeCommand?: boolean | undefined;
}

/** A command, as `command` declares it. Its policies hold from its name on, and in the commands under it. */
export interface CommandSpec extends Policies {
  /** Its words, such as `'remote add'`. The empty name is the program itself, run when no command is given. */
  name: string;
  /** Its one line in the list of commands. */
  help?: string | undefined;
  /** Puts it under a heading of its own in the list of commands. */
  title?: string | undefined;
  /** The longer text on its own help page: `help` by default. */
  description?: string | undefined;
  /** Command lines shown in its help, never wrapped. */
  examples?: string | readonly string[] | undefined;
  /** Shown at the end of its help, in place of the program's. */
  footer?: string | undefined;
  /** A message, shown as a warning when the command is chosen. */
  deprecated?: string | undefined;
  /**
   * Makes it the command that is chosen when the line names none of its siblings. It keeps its name, aliases and
   * arguments, and its siblings get none of them.
   */
  default?: boolean | undefined;
  /** Commands with the same name and key are copies of one, as the ESM and CommonJS builds of a package are. */
  key?: string | undefined;
  /** Other spellings of its last word. */
  aliases?: readonly string[] | undefined;
  /** Leaves it out of help, suggestions, completion and manuals. */
  hidden?: boolean | undefined;
  /** Called as the last step of `actions`, if this is the chosen command. */
  run?: (() => unknown) | undefined;
  /**
   * Imports the command's module when the command is chosen, or its help is asked for. That needs `parseAsync` or
   * `run`.
   *
   * The module declares the arguments, and either exports `run` or declares the command again with a `run` of its own,
   * as `@Command` does. Give `help`, `aliases` and `default` along with `load`, since they are needed before loading.
   */
  load?: (() => PromiseLike<unknown>) | undefined;
}

/** Every spec field, as the machinery sees it. */
export interface Spec extends CommonSpec<unknown, unknown, unknown>, SwitchSpec, ValueSpec, NamedValueSpec, PlaceSpec {
  default?: unknown;
}

/** The three kinds of argument. */
export type Kind = 'flag' | 'option' | 'positional';
