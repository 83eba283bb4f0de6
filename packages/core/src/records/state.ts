// A registry's state, and the records that point back to it. They refer to each other, so they share a file.

import type {
  AdjustmentDeclaration,
  CommandDeclaration,
  Group,
  GroupAdjustmentDeclaration,
  LoadedModule,
  Site,
  Watch,
} from './declarations';
import type { HelpEntry } from './help-page';
import type { Plugin } from './plugin';
import type { RunData } from './run';
import type { Argument, Command, Schema } from './schema';
import type { Settings } from './settings';

/** Everything a registry holds. */
export interface State {
  groups: Group[];
  settings: Settings;
  // Commands, adjustments and classes bring their own code along, which keeps it out of bundles that use none.
  commands?: Commands | undefined;
  adjustments?: Adjustments | undefined;
  classes?: ClassHooks | undefined;
  /** What extensions keep for as long as the declarations last. */
  memory?: Map<string, unknown> | undefined;
  /** Built on first use, and dropped by each new declaration. */
  schema?: Schema | undefined;
  /** The latest parse. */
  run?: Run | undefined;
  /** Set on the global state by the `argloom` command, to stop any program at its `parse` call. The registry may also hold that call's `words` and `start`. */
  probe?: ((registry: object, mayWait: boolean) => PromiseLike<never>) | undefined;
  /** Where the latest declaration was made. */
  latest?: Site | undefined;
  /** How many parses have begun. */
  parses?: number | undefined;
  watches?: Watch[] | undefined;
  /** The `configure` call that gave each plugin. */
  pluginCalls?: Map<Plugin, { readonly site: Site; readonly parses: number }> | undefined;
  groupAdjustments?: GroupAdjustments | undefined;
  /** Set in a worker, which may lack the modules that refs point to. */
  isPartial?: boolean | undefined;
  /** Each is told of every run as it begins. */
  runListeners?: Set<(run: Run) => void> | undefined;
  /** For `argloom check`: what was declared again and taken for a copy without a `key`, and where. */
  merges?: Map<string, string> | undefined;
  /** What the options with `load` have loaded. A module cannot be unloaded, so this outlasts the parse. */
  modules?: LoadedModule[] | undefined;
  /** Takes back the exit code of the latest refusal. */
  undoExitCode?: (() => void) | undefined;
  /** On the global state: what each default and converted value that is an object held at first, for every copy to compare with. */
  imprints?: WeakMap<object, readonly unknown[]> | undefined;
}

/** The key of the state: on `globalThis` for the global registry, and on private registries and plugin contexts. */
export const STATE = Symbol.for('argloom.registry.v1');

/** A schema under construction, with the problems found so far. */
export interface Draft extends Schema {
  readonly state: State;
  readonly problems: Set<string>;
}

/** One parse and the stages after it. */
export interface Run extends RunData {
  readonly state: State;
}

/** How far the scan of a line has come: all that the router may see or change of it. */
export interface Cursor {
  readonly run: Run;
  /** The position of the word being read. */
  at: number;
  /** How many operands have been read. */
  operands: number;
  /** How many of them came before the chosen command's name. */
  earlierOperands: number;
  /** Whether `--` has been read. */
  ended: boolean;
  /** The position after an unknown option, and whether the word there is surely its value. */
  afterUnknown: { readonly at: number; readonly isValue: boolean } | undefined;
  /** After a mistake that makes the remaining words meaningless, only help and the version are looked for. */
  lost: boolean;
  /** Whether the `help` command was read. */
  wantsHelp: boolean;
  /** Whether it was, before an unknown command made the line a mistake. */
  wantedHelp?: boolean;
  /** If the chosen command is a default one that the line has not named: the last that it has, or else the program. */
  lastNamed?: Command | undefined;
  /** The position at which the command was chosen. */
  chosenAt?: number;
  /**
   * The options that wait for the line to choose its command, each by the positions of its first word and its last.
   * A copy of argloom that does not know `optionsBeforeCommand` has no such list.
   */
  readonly early?: [at: number, last: number][];
  /** Such an option, if the line has ended before its value. */
  awaited?: Argument | undefined;
}

/** Everything that the rest of the core asks about commands. */
export interface Router {
  /** The `REVISION` of the copy of argloom that it comes from. */
  readonly revision?: number;
  /** Makes the tree of commands. */
  build(draft: Draft): void;
  /** The command that a group names, or else why there is none. */
  find(draft: Draft, name: string): Command | string;
  /** Reads the current word as a command. Returns `false` if it is an operand after all. */
  route(cursor: Cursor): boolean;
  /** Chooses the default command if only that can read the current word, or at the end of the line. Returns whether it did. */
  chooseDefault?(cursor: Cursor, word: string | undefined): boolean;
  /** Steps over the current word and its values, if they have to wait for a command further down. Returns whether it did. */
  holdEarly?<Scan extends Cursor>(cursor: Scan, isOperandAt: (cursor: Scan, at: number) => boolean): boolean;
  /** Loads a lazy command's module. */
  load(state: State, declaration: CommandDeclaration): Promise<void>;
  /** Loads the chosen command's module, and readies the run to read the line again. */
  loadChosen(run: Run): PromiseLike<void>;
  /** Reports a line that stops short of a command, or chooses a deprecated one. */
  checkChoice(cursor: Cursor): void;
  /** A tip for an unknown option that belongs to another command. */
  tipFor(run: Run, name: string): string | undefined;
  /** The commands under `command`, as help lists them. */
  helpEntries(schema: Schema, command: Command): HelpEntry[];
}

/** Comes with the first command that is declared. */
export interface Commands {
  readonly declared: CommandDeclaration[];
  readonly router: Router;
}

/** Comes with the first call of `adjust`. */
export interface Adjustments {
  readonly revision?: number;
  readonly declared: AdjustmentDeclaration[];
  /** Makes the changes, and takes the excluded arguments out of their groups. */
  apply(draft: Draft, groups: readonly Argument[][]): void;
}

/** Comes with the first call of `adjustGroup`. */
export interface GroupAdjustments {
  readonly declared: GroupAdjustmentDeclaration[];
  /** The groups, with the changes made. */
  apply(draft: Draft): Group[];
}

/** Comes with the first decorator. */
export interface ClassHooks {
  readonly revision?: number;
  /** Called when `parse` has succeeded. */
  parsed?(run: Run): void;
  /** Finds and fills the instances that the actions are to be called on. */
  provide?(run: Run): PromiseLike<void> | undefined;
  /** Registers the classes' instance members, before the schema reads the groups. */
  finish(draft: Draft): void;
  /** Adds the decorated methods to their arguments. */
  attach(draft: Draft): void;
}
