import type { Message } from '@argloom/base';
import type { CommandDeclaration, FieldDeclaration, Group, Target } from './declarations';
import type { SchemaInfo } from './info';
import type { Settings } from './settings';
import type { Kind, List, Phase, Policies, SetRule, Spec, When } from './spec';
import type { Converter } from './value-type';

/** A dependency or a conflict. Without `ifValue` and `hasValue`, which `valueKey` has spelled, it is about being set. */
export interface Relation {
  readonly other: Argument;
  readonly when: Phase;
  readonly isConflict: boolean;
  readonly ifValue: readonly string[] | undefined;
  readonly hasValue: readonly string[] | undefined;
}

export interface Subset {
  readonly other: Argument;
  readonly value: string | undefined;
}

export interface TaggedSet {
  readonly rule: SetRule;
  readonly tag: string;
  readonly members: Argument[];
}

export interface Callback {
  readonly call: (value: unknown) => unknown;
  readonly when: When;
  /** It runs only under this command. */
  readonly command: Command;
}

/** An argument's ties to others. Most arguments have none, and share one empty record. */
export interface Links {
  /** Marks the empty record that unrelated arguments share. `===` cannot tell, as each copy of argloom has its own. */
  readonly isShared: boolean;
  /** The dependencies and then the conflicts that its own spec declares. */
  readonly relations: Relation[];
  /** The arguments that cannot be set with this one, whichever declared it. `true` if `parse` checks the conflict. */
  readonly rivals: Map<Argument, boolean>;
  /** The arguments that forbid this one while they are unset: their conflict has `when: 'unset'` or `'always'`. */
  readonly barredBy: Argument[];
  readonly subsets: Subset[];
  readonly sets: TaggedSet[];
  readonly validate: Callback[];
  readonly action: Callback[];
  /** Whether another argument depends on it. */
  needed: boolean;
}

/** A declaration with its names settled and its refs resolved. Nothing changes it once the schema is built. */
export interface Argument {
  id: string;
  /** The id before `adjust`, which the declaring module's own refs still use. */
  readonly declaredId: string;
  /** Its place in the default order, and in a run's slots. */
  slot: number;
  readonly kind: Kind;
  readonly spec: Spec;
  readonly declaration: FieldDeclaration;
  readonly group: Group;
  readonly command: Command;
  readonly target: Target;
  readonly field: string;
  long: string | undefined;
  short: string | undefined;
  /** The words that turn it off, such as `--no-color`. Those of its former names come last. */
  negations: readonly string[];
  /** The words that its `formerly` gives, negations included. */
  formerly: readonly string[];
  help: string | undefined;
  hidden: boolean;
  excluded: boolean;
  secret: boolean;
  /** The default. */
  initial: unknown;
  type: Converter;
  /** Whether its value is required, so that it takes the next word if none is attached. */
  readonly needsValue: boolean;
  /** Whether repeats add up. */
  collects: boolean;
  /** Its variables, in the order that they are read. */
  variables: readonly string[];
  /** Those of them that another argument has under a command further down. */
  withheld: readonly { readonly name: string; readonly under: Command }[];
  /** The one of them that help and tips name. */
  env: string | undefined;
  links: Links;
  /** The same declaration from earlier runs of its module. Their fields are filled along with this one's. */
  copies: readonly Argument[];
  /** Where its group applies under several commands: its argument under each, this one included. They share the field. */
  twins: Argument[] | undefined;
}

/** The program itself, or one of its commands. It holds only its own arguments: its ancestors hold the rest. */
export interface Command {
  /** All of its words; empty for the program. */
  readonly name: string;
  readonly parent: Command | undefined;
  /** By last word and by alias. */
  readonly children: Map<string, Command>;
  readonly ids: Map<string, Argument>;
  /** By the word that is typed: `--port`, `-p`, `--no-color`. */
  readonly names: Map<string, Argument>;
  readonly positionals: Argument[];
  help: string | undefined;
  aliases: readonly string[] | undefined;
  hidden: boolean | undefined;
  run: (() => unknown) | undefined;
  declaration: CommandDeclaration | undefined;
  /** Present until its module is loaded. */
  unloaded: CommandDeclaration | undefined;
  /** The command under it that is chosen when the line names none. */
  defaultChild: Command | undefined;
  /** Made when a line first comes to it. */
  view: View | undefined;
}

/** `optionsBeforeCommand` has no default, so that `schema()` leaves it out for a program that does not set it. */
export type PoliciesInForce = Pick<Policies, 'optionsBeforeCommand'> & {
  readonly [Name in Exclude<keyof Policies, 'optionsBeforeCommand'>]: NonNullable<Policies[Name]>;
};

/** What each stage has to visit when a command is chosen, so that it can skip the other arguments. */
export interface View {
  readonly policies: PoliciesInForce;
  /** Those that operands are dealt to, which leaves out `afterDashes`. */
  readonly positionals: readonly Argument[];
  /** The positional that takes the words after `--`. */
  readonly afterDashes: Argument | undefined;
  /** How many operands the positionals can take. */
  readonly capacity: number;
  readonly withEnv: readonly Argument[];
  /** Those that are required, or have any link to another argument or to a callback. */
  readonly toValidate: readonly Argument[];
  readonly toAct: readonly Argument[];
}

export interface Schema {
  readonly settings: Settings;
  readonly root: Command;
  /** By name, the program included. */
  readonly commands: Map<string, Command>;
  /** In default order. */
  arguments: Argument[];
  /** Those that `adjust` dropped. Their fields keep the default. */
  readonly excluded: Argument[];
  readonly lists: Record<List, readonly Argument[]>;
  /** Whether `adjust` was used. */
  readonly adjusted: boolean;
  helpFlag: Argument | undefined;
  helpAllFlag: Argument | undefined;
  versionFlag: Argument | undefined;
  /** Whether it is a worker's, in which a ref may name what no module has declared. */
  readonly isPartial: boolean;
  /** The groups that count: adjusted, one for each of their commands, and without those that a later copy has replaced. */
  groups: Group[];
  /** The refs and the calls of `adjustGroup` that name what only a lazy command's module could still declare. Each parse warns of those that have a tip. */
  readonly unmatched: { readonly message: string; readonly tip: Message | undefined }[];
  /** Built when `schema()` first asks. */
  info?: SchemaInfo | undefined;
  /** Gathered when a message first needs them. */
  secretIds?: readonly string[] | undefined;
  /** Built when a ref first needs it. */
  refIndex?: RefIndex | undefined;
}

/** Tables for resolving the refs that a look-up in the command's own `ids` cannot settle. */
export interface RefIndex {
  /** By owner, then by field. */
  readonly fields: Map<object, Map<string, Argument>>;
  /** By group, then by declared id. */
  readonly members: Map<Group, Map<string, Argument>>;
  /** By id, declared id and qualified id, across all commands. */
  readonly everywhere: Map<string, Argument[]>;
}
