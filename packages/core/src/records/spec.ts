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
      readonly arg: Ref;
      readonly when?: Phase | undefined;
      /** The relation holds only while this argument has one of these values. */
      readonly ifValue?: Texts;
      /** The relation is about the other argument having one of these values, its default included, rather than being set. */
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
  /** `true`: it must be set, unless one that it conflicts with is. `'sometimes'`: its relations or validator decide. */
  required?: boolean | 'sometimes' | undefined;
  /** Leaves it out of help, suggestions, completion and manuals. */
  hidden?: boolean | undefined;
  /** Arguments that must be set when this one is. */
  dependsOn?: readonly RelationSpec[] | undefined;
  /** Arguments that must be unset when this one is set. */
  conflictsWith?: readonly RelationSpec[] | undefined;
  /** Arguments that setting this one sets too. */
  subsets?: readonly SubsetSpec[] | undefined;
  /** A tag: exactly one of the arguments that carry it, in any module, must be set. */
  exactlyOneOf?: Tags;
  /** A tag: at most one of the arguments that carry it may be set. */
  atMostOneOf?: Tags;
  /** A tag: at least one of the arguments that carry it must be set. */
  atLeastOneOf?: Tags;
  /** A tag: all of the arguments that carry it must be set, or none. */
  allOrNoneOf?: Tags;
  /** Runs as the argument is read, and may return a message to refuse it. `text` is empty if there was none. */
  onParse?: ((value: Item, text: string) => Verdict) | undefined;
  /** Runs in `validate`. Returns a message, or throws `UsageError`, to refuse the value. */
  validate?: ((value: Checked) => Verdict) | undefined;
  /** When `validate` runs: `'set'` by default. */
  validateWhen?: When | undefined;
  /** Runs in `actions`, and is awaited. */
  action?: ((value: Acted) => unknown) | undefined;
  /** When `action` runs: `'set'` by default. */
  actionWhen?: When | undefined;
  /** Moves it in the help, validate or action list. */
  order?: { readonly [list in List]?: Placement | undefined } | undefined;
  /**
   * The environment variable that can set it, a list of them, or `false` to opt out of `envPrefix`. An empty variable
   * is unset. A flag takes the words of `boolean()`, and a counting flag takes a number too. A `multiple` option gets
   * one value, so use `list()` for several.
   *
   * Of a list, help shows the first, and the first that is set wins within a layer. The real environment beats a .env
   * file whatever the order.
   */
  env?: string | readonly string[] | false | undefined;
  /**
   * Masks its value wherever argloom prints, and that of each subset that is passed its text. Other processes can still
   * read a command line, so prefer a variable or a file.
   */
  secret?: boolean | undefined;
  /** A message, shown as a warning when the argument is used. */
  deprecated?: string | undefined;
  /** Lets a command's argument reuse an ancestor's names, which mean this one after the command's name. */
  shadows?: boolean | undefined;
  /**
   * Leaves it out of plain help, which then says how many it leaves out. `--help-all`, `--help=WORD`, completion and
   * manuals show it. `--help-all` exists only in a program that has such an argument, and only the help of a command
   * that has one offers it.
   */
  advanced?: boolean | undefined;
  /** Gives the default at the end of `parse`, in validate order, if nothing gave the argument. A promise needs `parseAsync`. */
  defaultFrom?: (() => Exactly | readonly Exactly[] | PromiseLike<Exactly | readonly Exactly[]>) | undefined;
  /** What help shows for the default. */
  defaultText?: string | undefined;
}

/** The names of a flag or an option. */
export interface NameSpec {
  /** One character: `'p'` for `-p`. */
  short?: string | undefined;
  /** The long name, without dashes, if not the field's name in kebab case; `false` for none. */
  long?: string | false | undefined;
  /** More long names. */
  aliases?: readonly string[] | undefined;
  /** Earlier long names. Each still works on the line, as a key and as its variable, with a warning. Help leaves them out. */
  formerly?: readonly string[] | undefined;
}

/** What a flag adds. */
export interface SwitchSpec<Count extends boolean | undefined = boolean> extends NameSpec {
  /** Counts repeats: `-vvv` is 3. */
  count?: Count | undefined;
  /** Adds `--no-name`. On by itself where the default is `true` or `null`. */
  negatable?: boolean | undefined;
}

/** What an option or a positional adds. */
export interface ValueSpec<T = unknown, Multiple extends boolean | undefined = boolean> {
  /** How to read the text: `String`, `Number`, `integer()`, a function, a Standard Schema and so on. */
  type?: T;
  /** Collects repeats into an array, which replaces the default. */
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
  min?: number | undefined;
  max?: number | undefined;
}

/** One item of a value: itself, or one of a list's. The `true` of a name that stands alone loads nothing. */
type Loadable<Value> = Value extends readonly (infer Item)[] ? Item : Exclude<Value, boolean>;

/** What only an option adds. */
export interface NamedValueSpec<Item = unknown> extends NameSpec {
  /** Lets the option repeat, the last value winning. */
  lastWins?: boolean | undefined;
  /** Makes the value optional: what the option gives when none is attached with `=`. */
  implicitValue?: Item | undefined;
  /** Adds `--no-name`, which gives `false` and leaves the option not set. */
  negatable?: boolean | undefined;
  /** With `multiple` or a `list()`: takes the following words too, up to an option or `--`. By default at least one, and any number. */
  variadic?: boolean | Arity | undefined;
  /**
   * Loads the module that an item names, before the line is judged, so that what the module declares counts on the same
   * line. `importModule` from `argloom/config` does this for paths and packages. A promise needs `parseAsync` or `run`.
   *
   * It is called with each item of the winning layer, or else of the default, that the type and `onParse` accept.
   * Validators run too late to keep a module out. If it throws, that is `bad-value`, and unknown names are not
   * reported, since they may be the missing module's.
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
   * With `multiple`. `'after-dashes'`: exactly the words after the first `--`. `'remainder'`: every word, untouched, once
   * the positionals before it are filled.
   */
  takes?: 'after-dashes' | 'remainder' | undefined;
}

/** What `@Group` and `define` can say about a group of arguments. */
export interface GroupOptions {
  /** The heading of its own section in help. */
  title?: string | undefined;
  /** Goes before each long name: `'db'` makes `--host` into `--db-host`, and `'db.'` into `--db.host`. */
  prefix?: string | undefined;
  /** `'camel'` keeps the fields' names as they are written: `dataDir` is `--dataDir`, and `--dbDataDir` under the prefix `db`. */
  case?: 'kebab' | 'camel' | undefined;
  /** The command that the arguments belong to, such as `'remote add'`, or each of several. They are global without one. */
  command?: string | readonly string[] | undefined;
  /** Leaves its arguments out of plain help. `--help-all` and `--help=WORD` show them. */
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
  help?: string | undefined;
  hidden?: boolean | undefined;
  /** The new default. `undefined` takes the declared one away, whatever the field's type says. */
  default?: T | undefined;
  /** Its variable, a list of them, or `false` for none. */
  env?: string | readonly string[] | false | undefined;
  required?: boolean | 'sometimes' | undefined;
  /** Drops the argument. Its field keeps the default. */
  exclude?: boolean | undefined;
}

/** How the words of a line are treated: settings of the program, which a command may change for itself. */
export interface Policies {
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
  /** Makes it the command that is chosen when the line names none of its siblings. */
  default?: boolean | undefined;
  /** Commands with the same name and key are copies of one, as the ESM and CommonJS builds of a package are. */
  key?: string | undefined;
  /** Other spellings of its last word. */
  aliases?: readonly string[] | undefined;
  /** Leaves it out of help, suggestions, completion and manuals. */
  hidden?: boolean | undefined;
  /** Called as the last step of `actions`, if this is the chosen command. */
  run?: (() => unknown) | undefined;
  /** Imports the command's module, only when the command is chosen. Needs `parseAsync` or `run`. */
  load?: (() => PromiseLike<unknown>) | undefined;
}

/** Every spec field, as the machinery sees it. */
export interface Spec extends CommonSpec<unknown, unknown, unknown>, SwitchSpec, ValueSpec, NamedValueSpec, PlaceSpec {
  default?: unknown;
}

export type Kind = 'flag' | 'option' | 'positional';
