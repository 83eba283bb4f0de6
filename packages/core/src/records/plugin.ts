import type { Text } from '@argloom/base';
import type { Diagnostic, DiagnosticCode } from './diagnostic';
import type { Ref } from './ref';
import type { Source } from './source';
import type { Kind } from './spec';
import type { Trace } from './trace';

/** A word that a plugin read from a file. */
export interface FileWord {
  /** The word itself. */
  readonly text: string;
  /** The file that held it, as messages name it. */
  readonly file: string;
  /** Its line in that file, from 1. */
  readonly line: number;
}

/** An environment variable that a plugin supplies. */
export interface Variable {
  /** The variable's value. */
  readonly text: string;
  /** From the `variable` hook: which of the argument's variables it stands for, if that has several. */
  readonly name?: string | undefined;
  /** What messages name as its source. */
  readonly file: string;
  /** Its line in the file, from 1. */
  readonly line?: number | undefined;
  /** The secrets that `text` was made from. They are masked wherever argloom prints, and `toArgv` refuses to spell it. */
  readonly secrets?: readonly string[] | undefined;
}

/** A value that a plugin supplies for the config layer. Several for one argument are repeats. */
export interface SuppliedValue {
  /** The argument that gets the value. */
  readonly argument: Ref;
  /** It goes through the argument's type, as if typed. `undefined` turns a flag off or empties a collection. */
  readonly text: string | undefined;
  /** The value already split: the items of a `list`, or the key and the value of `pairs`. */
  readonly parts?: readonly string[] | undefined;
  /** What messages name as its source: a file, or a name such as `vault`. */
  readonly file: string;
  /** The key that held the value, as messages and `sourceOf` name it. */
  readonly key: string;
  /** Its line in the file, from 1. */
  readonly line?: number | undefined;
  /** For `json()`: a value that JSON cannot hold, which it takes as it is. `text` must then be no JSON, and only serves messages. */
  readonly data?: unknown;
  /** The secrets that `text` was made from. They are masked wherever argloom prints, and `toArgv` refuses to spell it. */
  readonly secrets?: readonly string[] | undefined;
  /** Lets one plugin supply several layers. Those with a lower number win, and the default is 0. */
  readonly layer?: number | undefined;
}

/** A value for a required argument that was missing. */
export interface Answer {
  /** It goes through the argument's type, as if typed. */
  readonly text: string;
  /** What messages name as its source, such as `prompt`. */
  readonly file: string;
  /** Has the hook called again if the type or `onParse` refuses the text, in place of an error. */
  readonly mayRetry?: boolean | undefined;
}

/** A user's mistake that a plugin found. */
export interface Problem {
  /** What kind of mistake it is. */
  readonly code: DiagnosticCode;
  /** What is wrong, in words for the user. */
  readonly message: string;
  /** Advice shown under the message. */
  readonly tip?: string | undefined;
  /** The argument that it is about. */
  readonly argument?: Ref | undefined;
  /** `'error'` by default. */
  readonly severity?: 'error' | 'warning' | undefined;
}

/** @internal A mistake that one of argloom's own extensions found. */
export interface OwnProblem extends Omit<Problem, 'message' | 'tip'> {
  readonly message: Text;
  readonly tip?: Text | undefined;
  readonly source?: Source | undefined;
}

/**
 * What a plugin's hooks are given, and `introspect(context)` tells more.
 *
 * It is one object for a whole parse, unless an option has `load`. The hooks are then called in each round of loading,
 * each time with a new context, and only the last one's reports count.
 */
export interface PluginContext {
  /** The name of the command chosen so far; empty for none. */
  readonly command: string;
  /** The variables that the host gives in place of the process's, if it does. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Lasts for the whole parse, and is shared by all plugins. What must be read only once, as a pipe must, is kept here. */
  readonly memory: Map<string, unknown>;
  /** What the layers above have given to an argument, before it is converted. */
  given(ref: Ref): { readonly text: string; readonly source: Source }[];
  /** Whether the layers above have turned an argument off, as `--no-config` does. */
  isTurnedOff(ref: Ref): boolean;
  /** The names of the variables that the arguments and the plugins read. */
  variableNames(): Set<string>;
  /** The start that `envPrefix` gives to the names of variables, such as `APP_`; empty for none. */
  variablePrefix(): string;
  /**
   * The value that an argument has where no text is given for it: its `implicitValue` if the layers above end with its
   * name alone, and else its declared default. `schema()` has only the texts that help shows for them.
   */
  fallbackOf(ref: Ref): unknown;
  /** Reports a mistake along with the parse's own. */
  report(problem: Problem): void;
  /** @internal argloom's own extensions report messages as data. */
  report(problem: OwnProblem): void;
}

/** A name that a word gives, as a plugin reads it. */
export interface WordReading {
  /** A declared name with its dashes, such as `--lines`. Any other is an unknown option, and ends the word. */
  readonly name: string;
  /** The value that stands in the word itself. */
  readonly value?: string | undefined;
  /** Lets a flag have a value, in the words of `boolean()`. Without this, that is the error `unwanted-value`. */
  readonly isFlagValue?: boolean | undefined;
  /**
   * Makes the next word its value, or keeps that word along with an unknown option. A required value needs no telling.
   * Beside `value`, it lets a variadic option go on to the next words.
   */
  readonly takesNext?: boolean | undefined;
}

/** What a name stands for. */
export interface DeclaredName {
  /** In full, if it was abbreviated. */
  readonly name: string;
  /** The same for all the names of one argument. */
  readonly key: string;
  /** `'negation'` is a name such as `--no-color`, of a flag or an option. */
  readonly kind: 'flag' | 'negation' | 'option' | 'optional-value';
  /** Whether it is argloom's flag for help or the version, which cannot be turned off. */
  readonly isRequest?: boolean | undefined;
}

/** What the `read` hook can learn of the place where a word stands. */
export interface WordContext {
  /** The word after this one. */
  readonly next: string | undefined;
  /** Every name that is declared here, with its dashes. The array stays the same one, so it can key a cache. */
  readonly names: readonly string[];
  /** What exactly this name stands for or, with `abbreviated`, what the `abbreviations` policy makes of it. */
  lookUp(name: string, abbreviated?: boolean): DeclaredName | undefined;
  /** Whether argloom's own grammar takes a word for an option, or for `--`. */
  isOption(word: string): boolean;
}

/**
 * Extends `parse`, when it is passed as `configure({ plugins })`. Every hook is optional, and they are called in the
 * order listed here. Among plugins with the same hook, the one configured first is the higher layer, so list those in
 * one `configure` call.
 *
 * `variables`, `values` and `missing` may return promises, which need `parseAsync` or `run`. Each is awaited before the
 * next is called.
 */
export interface Plugin {
  /** What it is called, for whoever reads the settings. */
  readonly name?: string | undefined;
  /** Its own options as JSON-ready data or refs, for `schema()`. `argloom diff` reports any that differs. */
  readonly settings?: Readonly<Record<string, unknown>> | undefined;
  /** The program's arguments that it looks up. One that no command declares is a `SchemaError`, which `argloom check` finds too. */
  readonly refs?: readonly Ref[] | undefined;
  /** Global arguments of its own, listed with the built-in ones. */
  readonly arguments?: Readonly<Record<string, Field>> | undefined;
  /**
   * Describes how `read` changes the grammar, for `schema()` and `argloom diff`. The traits `repeats`, `octal`,
   * `splitsPairs` and `warnsOfSlips` of `argloom/syntax` also take effect.
   */
  readonly traits?: Readonly<Record<string, string | boolean>> | undefined;
  /** May take over the whole line by returning `true` or a promise. `parse` then returns `false`. */
  intercept?(words: readonly string[], context: PluginContext): boolean | PromiseLike<unknown>;
  /** May replace an operand before `--` with other words, which are offered in turn. `from` is set for those. */
  expand?(word: string, from: FileWord | undefined, context: PluginContext): readonly FileWord[] | undefined;
  /**
   * May read a word as options, in its own way. It is offered each word before `--` that is not an option's value or in
   * a remainder, and returns the names that the word gives. `undefined` leaves the word to the next plugin, and then to
   * argloom. It must have no effects, since it may be asked twice about a word, and by completion and `toArgv`.
   */
  read?(word: string, context: WordContext): Iterable<WordReading> | undefined;
  /**
   * May turn the parse into a rehearsal, which looks at a line without running it, as `--explain` does. `trace` holds
   * the words and what each layer gives, with secrets unmasked.
   *
   * If it returns a function, that is called at the end of `parse`, accepted or not, in place of the `missing` and
   * `parsed` hooks, and `parse` returns `false`. Inside it, `introspect(context).rehearsal()` can run validation and
   * list the actions that are due.
   */
  rehearse?(trace: Trace, context: PluginContext): ((isAccepted: boolean) => PromiseLike<void> | undefined) | undefined;
  /** The variables that `variable` may look up besides the arguments' own. They are no near misses, and a .env file gives them too. */
  variableNames?(context: PluginContext): readonly string[];
  /** May work out the variable of an argument, given by key, from others of the same layer. It is asked for each layer of variables. */
  variable?(
    key: string,
    lookUp: (name: string) => Partial<Variable> | undefined,
    context: PluginContext,
  ): Variable | undefined;
  /** Supplies a layer of variables, by name, beneath the real environment. */
  variables?(
    context: PluginContext,
  ): ReadonlyMap<string, Variable> | undefined | PromiseLike<ReadonlyMap<string, Variable> | undefined>;
  /** Supplies a config layer, beneath all variables, or several with different `layer` numbers. */
  values?(
    context: PluginContext,
  ): Iterable<SuppliedValue> | undefined | PromiseLike<Iterable<SuppliedValue> | undefined>;
  /**
   * May supply an argument with `required: true` that is neither set nor excused. It is called with the key of each, in
   * validate order, while the line has no mistake. `undefined` leaves the argument to the next plugin, and then to
   * `validate`. `refusal` says why the previous answer was refused, if that had `mayRetry`.
   */
  missing?(
    key: string,
    context: PluginContext,
    refusal: Diagnostic | undefined,
  ): Answer | undefined | PromiseLike<Answer | undefined>;
  /** Called when `parse` has succeeded. */
  parsed?(context: PluginContext): void;
}

/** An argument waiting for `define` to name it. `T` is the type of its value. */
export interface Field<T = unknown> {
  /** Whether `flag`, `option` or `positional` made it. */
  readonly kind: Kind;
  /** The spec that it was made with. */
  readonly spec: object;
  /** Never present: it carries `T` for the compiler. */
  readonly value?: () => T;
}
