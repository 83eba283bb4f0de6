import type { Settings } from '../declare/settings';
import type { Kind, List, Phase, SetRule, Spec, When } from '../declare/spec';
import type { CommandDeclaration, FieldDeclaration, Group, Target } from '../declare/state';
import { scriptName } from '../host';
import type { Converter } from '../types/value-type';
import type { SchemaInfo } from './info';
import type { View } from './view';

export interface Relation {
  readonly other: Argument;
  readonly when: Phase;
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
  /** Marks the shared record. Its identity would not do, as each copy of argloom has its own. */
  readonly isShared: boolean;
  readonly dependsOn: Relation[];
  readonly conflictsWith: Relation[];
  /** Those that cannot be set along with it, whichever side says so, and whether `parse` is to check. */
  readonly rivals: Map<Argument, boolean>;
  /** Those whose conflict with it holds while they are unset. */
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
  /** The words that turn it off, such as `--no-color`. */
  negations: readonly string[];
  help: string | undefined;
  hidden: boolean;
  excluded: boolean;
  secret: boolean;
  /** The default. */
  initial: unknown;
  type: Converter;
  /** Whether its value is required, so that it takes the next word if none is attached. */
  readonly needsValue: boolean;
  /** Whether a value has only to be converted and stored: it does not add up, call back or warn. */
  isPlain: boolean;
  /** Whether repeats add up. */
  collects: boolean;
  env: string | undefined;
  links: Links;
}

/** The program itself, or one of its commands. It holds only its own arguments: its ancestors hold the rest. */
export interface Command {
  /** All of its words; empty for the program. */
  readonly name: string;
  readonly parent: Command | undefined;
  /** By last word and by alias. */
  children: Map<string, Command>;
  ids: Map<string, Argument>;
  /** By the word that is typed: `--port`, `-p`, `--no-color`. */
  names: Map<string, Argument>;
  positionals: Argument[];
  help: string | undefined;
  aliases: readonly string[] | undefined;
  hidden: boolean | undefined;
  run: (() => unknown) | undefined;
  declaration: CommandDeclaration | undefined;
  /** Present until its module is loaded. */
  unloaded: CommandDeclaration | undefined;
  view: View | undefined;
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
  versionFlag: Argument | undefined;
  /** Built when `schema()` first asks. */
  info?: SchemaInfo | undefined;
  /** Gathered when a message first needs them. */
  secretIds?: readonly string[] | undefined;
  /** Built when a ref first needs it. */
  refIndex?: RefIndex | undefined;
}

/** The slower ways to find an argument, after its command's ids. */
export interface RefIndex {
  /** By owner, then by field. */
  readonly fields: Map<object, Map<string, Argument>>;
  /** By group, then by declared id. */
  readonly members: Map<Group, Map<string, Argument>>;
  /** By id, declared id and qualified id, across all commands. */
  readonly everywhere: Map<string, Argument[]>;
}

const NO_ENTRIES = new Map<string, never>();
const NO_POSITIONALS: Argument[] = [];

/** A command with no tables of its own yet. Of many lazy commands, most never need any. */
export function createCommand(name: string, parent: Command | undefined): Command {
  return {
    name,
    parent,
    children: NO_ENTRIES,
    ids: NO_ENTRIES,
    names: NO_ENTRIES,
    positionals: NO_POSITIONALS,
    declaration: undefined,
    help: undefined,
    aliases: undefined,
    hidden: undefined,
    run: undefined,
    unloaded: undefined,
    view: undefined,
  };
}

/** The same command, ready to be added to. */
export function withTables(command: Command): Command {
  if (command.ids !== NO_ENTRIES) return command;
  return Object.assign(command, { children: new Map(), ids: new Map(), names: new Map(), positionals: [] });
}

/** Whether `command` is `ancestor` or lies under it. */
export function isWithin(command: Command | undefined, ancestor: Command): boolean {
  return command === ancestor || (!!command && isWithin(command.parent, ancestor));
}

/** The argument that a word such as `--port` names under `command`. The innermost wins. */
export function argumentFor(command: Command, name: string): Argument | undefined {
  return command.names.get(name) ?? (command.parent && argumentFor(command.parent, name));
}

/** The same for an id. */
export function withId(command: Command, id: string): Argument | undefined {
  return command.ids.get(id) ?? (command.parent && withId(command.parent, id));
}

/** An id that is unique across commands, such as `push force`. */
export const keyOf = ({ command, id }: Argument): string => (command.name ? `${command.name} ${id}` : id);

/** Whether a line may end at this command. */
export const isRunnable = ({ run, children }: Command): boolean => !!run || !children.size;

/** Adds `value` to the list under `key`. */
export function addTo<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

export const programName = ({ settings }: Schema): string => settings.name ?? scriptName();
