// Format 1 of the schema's JSON. Users store it, so fields may be added but never changed.

import type { Kind, List, Phase, Policies, SetRule } from './spec';
import type { TypeInfo } from './value-type';

/** A dependency or a conflict. `arg` is the other argument's key. */
export interface RelationInfo {
  /** The other argument's key. */
  readonly arg: string;
  /** When the relation is checked. */
  readonly when: Phase;
  /** The values that narrow this side and the other, each as its type spells it. A secret's are masked. */
  readonly ifValue?: readonly string[];
  /** The values of the other argument that the relation is about, written as `ifValue` is. */
  readonly hasValue?: readonly string[];
}

/** One argument, as `schema()` describes it. */
export interface ArgumentInfo {
  /** Unique across commands: the id, after the command's name if there is one. It works as a ref. */
  readonly key: string;
  /** What names it in a ref within its command, such as `dry-run`. */
  readonly id: string;
  /** Whether it is a flag, an option or a positional. */
  readonly kind: Kind;
  /** The name of its command; empty for a global argument. */
  readonly command: string;
  /** How messages name it: `--port`, `-n` or `<FILE>`. */
  readonly label: string;
  /** Every word that names it, with dashes, its negations included. */
  readonly names: readonly string[];
  /** The names that turn it off. */
  readonly negations: readonly string[];
  /** The words that named it earlier and still work, with dashes, its negations included. They are not among `names`. */
  readonly formerly?: readonly string[];
  /** Such as `<PORT>`. Flags have none. */
  readonly placeholder?: string;
  /** A positional's place among its command's own. */
  readonly position?: number;
  /** What help says about it. */
  readonly help?: string;
  /** Its group's title and prefix. */
  readonly title?: string;
  /** Its group's prefix. */
  readonly prefix?: string;
  /** What its type accepts. */
  readonly type: TypeInfo;
  /** As help shows it. Absent for a secret, and for a computed one. */
  readonly default?: string;
  /** What help shows for the default instead. */
  readonly defaultText?: string;
  /** Whether `defaultFrom` gives the default. */
  readonly computedDefault?: true;
  /** Whether the default is a function, which nothing will call. */
  readonly defaultIsFunction?: true;
  /** Where its group applies under several commands: its key under each, this one included. A relation names them all. */
  readonly twins?: readonly string[];
  /** Whether plain help leaves it out. */
  readonly advanced?: true;
  /** The default as `ifValue` and `hasValue` would spell it, where a relation may compare it. Absent for a secret. */
  readonly defaultValue?: string;
  /** The declared default and `implicitValue`, as texts that tell `1` from `"1"`, for comparing. A secret's are masked. */
  readonly defaultLiteral?: string;
  /** Its `implicitValue`, written as `defaultLiteral` is. */
  readonly implicitLiteral?: string;
  /** The `required` of its spec, or `false`. */
  readonly required: boolean | 'sometimes';
  /** Whether its spec has `multiple`. */
  readonly multiple: boolean;
  /** What a repeat does: add to the value, replace it, or get the error `repeated`. */
  readonly repeats: 'collect' | 'last' | 'error';
  /** Whether it may be given without a value, because it has an `implicitValue`. */
  readonly optionalValue: boolean;
  /** What it gives without a value, as text. Absent for a secret. */
  readonly implicitValue?: string;
  /** How many values each occurrence of a variadic option takes. Without `max`, any number. */
  readonly variadic?: { readonly min: number; readonly max?: number };
  /** Which words a positional takes, if not ordinary operands. */
  readonly takes?: 'after-dashes' | 'remainder';
  /** Whether it is a flag whose default is `null`. */
  readonly threeStates?: true;
  /** Whether it may reuse an ancestor's names. */
  readonly shadows?: true;
  /** The variable that help shows. */
  readonly env?: string;
  /** Where it has more than `env`: every variable that can set it. In one layer, the first that is set wins. */
  readonly variables?: readonly string[];
  /** Whether its items name modules, which may declare more arguments and commands. */
  readonly loads?: true;
  /** Whether its value is masked wherever argloom prints. */
  readonly secret: boolean;
  /** Whether help, suggestions, completion and manuals leave it out. */
  readonly hidden: boolean;
  /** The message of the warning that using it gives. */
  readonly deprecated?: string;
  /** Declared by argloom or a plugin. */
  readonly builtin: boolean;
  /** Whether `onParse` or a validator may refuse what the rest of this description allows. */
  readonly hasValidator: boolean;
  /** When each of those checks runs: `'parse'` for `onParse`, and each validator's `validateWhen`. */
  readonly checks?: readonly Phase[];
  /** The arguments that it depends on. */
  readonly dependsOn: readonly RelationInfo[];
  /** The arguments that it conflicts with. */
  readonly conflictsWith: readonly RelationInfo[];
  /** A secret's `value` is masked. */
  readonly subsets: readonly { readonly arg: string; readonly value?: string; readonly turnsOff?: true }[];
  /** The tagged sets that it is in, each with its rule. */
  readonly sets: readonly { readonly rule: SetRule; readonly tag: string }[];
}

/** The program (with the empty name) or one of its commands, as `schema()` describes it. */
export interface CommandInfo {
  /** Its words, such as `remote add`. */
  readonly name: string;
  /** Its one line in the list of commands. */
  readonly help?: string;
  /** Other spellings of its last word. */
  readonly aliases: readonly string[];
  /** Whether help, suggestions, completion and manuals leave it out. */
  readonly hidden: boolean;
  /** Whether a line may end at it, without a further command. */
  readonly runnable: boolean;
  /** `false` until a lazy command's module is loaded: its arguments are missing till then. */
  readonly loaded: boolean;
  /** Whether it has a `load`, which keeps its options from counting for `optionsBeforeCommand`. It is given only under that policy. */
  readonly lazy?: true;
  /** Whether it is chosen when the line names none of its siblings. */
  readonly default?: true;
  /** The longer text on its own help page. */
  readonly description?: string;
  /** The message of the warning that choosing it gives. */
  readonly deprecated?: string;
  /** The policies that it sets for itself and the commands under it. */
  readonly policies?: Policies;
}

/** The whole interface of a program as frozen, JSON-ready data. */
export interface SchemaInfo {
  /** The version of this format. Within one version, fields may be added but never change. */
  readonly formatVersion: 1;
  /** The program's name. */
  readonly name: string;
  /** The program's version. */
  readonly version?: string;
  /** The program's description. */
  readonly description?: string;
  /** What becomes of an operand that no positional takes. */
  readonly extraOperands: 'error' | 'warn' | 'keep' | 'ignore';
  /** What becomes of an unknown option. */
  readonly unknownOptions: 'error' | 'keep';
  /** Whether the first operand that no positional takes, and every word after it, goes to `rest()`. */
  readonly stopAtOperand: boolean;
  /** Whether unique prefixes of long names are accepted. */
  readonly abbreviations: boolean;
  /** What happens when a separate value is exactly a declared option. */
  readonly optionAsValue: 'warn' | 'error' | 'allow';
  /** Present only where the program sets it. */
  readonly optionsBeforeCommand?: boolean | undefined;
  /** The setting `nearMisses`, where the program has it. */
  readonly nearMisses?: 'warn' | 'error' | 'allow';
  /** The `traits` of the plugins that change the grammar. */
  readonly syntax?: Readonly<Record<string, string | boolean>>;
  /** The plugins in their order, each with those of its hooks that read words or give values. An older schema lacks it. */
  readonly plugins?: readonly {
    /** The plugin's name, if it has one. */
    readonly name?: string | undefined;
    /** The names of its hooks that read words or give values. */
    readonly hooks: readonly string[];
    /** What the plugin tells of its own options. */
    readonly settings?: Readonly<Record<string, unknown>> | undefined;
  }[];
  /** Sorted by name, so the program comes first. */
  readonly commands: readonly CommandInfo[];
  /** In default order. */
  readonly arguments: readonly ArgumentInfo[];
  /** The keys in each of the three lists. */
  readonly order: { readonly [list in List]: readonly string[] };
}

/**
 * `T` with every field written out, so that the compiler asks for one that `T` gains. An optional field may be
 * `undefined`, and is then dropped from the description.
 */
export type Complete<T> = {
  readonly [Name in keyof Required<T>]: T[Name] extends readonly (infer Item extends object)[]
    ? readonly Complete<Item>[]
    : T[Name];
};
