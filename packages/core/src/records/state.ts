// A registry's state, and the records that point back to it. They refer to each other, so they share a file.

import type { Message } from '@argloom/base';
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
import type { ScanData } from './scan';
import type { Argument, Command, Schema } from './schema';
import type { Messages, Settings } from './settings';

/** An accepted parse, and what the fields held until the next one began. */
export interface Saved {
  readonly run: Run;
  readonly values: readonly unknown[];
}

/** Everything a registry holds. */
export interface State {
  groups: Group[];
  settings: Settings;
  /** What each call of `configure` gave as `messages`, and all of that as one catalogue, once a parse has needed it. */
  languages: {
    readonly given: readonly NonNullable<Settings['messages']>[];
    merged?: { readonly parses: number; readonly messages: Messages };
  };
  /** The `configure` call that gave each plugin. */
  readonly pluginCalls: Map<Plugin, { readonly site: Site; readonly parses: number }>;
  // Commands, adjustments and classes bring their own code along, which keeps it out of bundles that use none.
  commands: Commands | undefined;
  adjustments: Adjustments | undefined;
  groupAdjustments: GroupAdjustments | undefined;
  classes: ClassHooks | undefined;
  /** Where the latest declaration was made. */
  latest: Site | undefined;
  watches: Watch[];
  /** For `argloom check`: what was declared again and taken for a copy without a `key`, and where. */
  readonly merges: Map<string, string>;
  /** What the options with `load` have loaded. A module cannot be unloaded, so this outlasts the parse. */
  readonly modules: LoadedModule[];
  /** What extensions keep for as long as the declarations last. */
  memory: Map<string, unknown>;
  /** Built on first use, and dropped by each new declaration. */
  schema: Schema | undefined;
  /** Set in a worker, which may lack the modules that refs point to. */
  isPartial: boolean;
  /** The latest parse. */
  run: Run | undefined;
  /** The parse whose values the fields hold, if it was accepted. */
  accepted: Run | undefined;
  /** The one that was accepted before the latest, and the last of those that `validate` has accepted too. */
  fallback: { readonly parsed: Saved; readonly validated: Saved | undefined } | undefined;
  /** What the secret arguments of earlier parses were given, the latest last. */
  readonly earlierSecrets: Set<unknown>;
  /** How many parses have begun. */
  parses: number;
  /** The runs whose actions or command are under way. */
  readonly acting: Set<Run>;
  /** Each is told of every run as it begins. */
  readonly runListeners: Set<(run: Run) => void>;
  /** Takes back the exit code of the latest refusal. */
  undoExitCode: (() => void) | undefined;
}

/** A schema under construction, with the problems found so far. */
export interface Draft extends Schema {
  readonly state: State;
  readonly problems: Set<string>;
}

/** One parse and the stages after it. */
export interface Run extends RunData {
  /** In a worker that lacks a lazy command's arguments: the words that `toArgv` gave in the thread that parsed, if it could. */
  spelled?: { readonly words: readonly string[] | undefined } | undefined;
  readonly state: State;
}

/** The first pass over a line. It converts no value and calls no callback, so it can be started over. */
export interface Scan extends ScanData {
  readonly run: Run;
}

/** Everything that the rest of the core asks about commands. */
export interface Router {
  /** Makes the tree of commands. */
  build(draft: Draft): void;
  /** The command that a group names, or else why there is none. */
  find(draft: Draft, name: string): Command | string;
  /** Reads the current word as a command. Returns `false` if it is an operand after all. */
  route(scan: Scan): boolean;
  /** Chooses the default command if only that can read the current word, or at the end of the line. Returns whether it did. */
  chooseDefault(scan: Scan, word: string | undefined): boolean;
  /** Steps over the current word and its values, if they have to wait for a command further down. Returns whether it did. */
  holdEarly(scan: Scan, isOperandAt: (scan: Scan, at: number) => boolean): boolean;
  /** Loads a lazy command's module. */
  load(state: State, declaration: CommandDeclaration): Promise<void>;
  /** Loads the chosen command's module, and readies the run to read the line again. */
  loadChosen(run: Run): PromiseLike<void>;
  /** Reports a line that stops short of a command, or chooses a deprecated one. */
  checkChoice(scan: Scan): void;
  /** A tip for an unknown option that belongs to another command. */
  tipFor(run: Run, name: string): Message | undefined;
  /** The commands under `command`, as help lists them. */
  listedUnder(state: State, schema: Schema, command: Command): ListedCommand[];
}

/** One row in a list of commands. */
export interface ListedCommand {
  /** Its last word, and then its aliases. */
  readonly names: readonly string[];
  readonly entry: HelpEntry;
  /** The `help` command has none. */
  readonly command: Command | undefined;
}

/** Comes with the first command that is declared. */
export interface Commands {
  readonly declared: CommandDeclaration[];
  readonly router: Router;
}

/** Comes with the first call of `adjust`. */
export interface Adjustments {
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
  /** Called when `parse` has succeeded. */
  parsed(run: Run): void;
  /** Finds and fills the instances that the actions are to be called on. */
  provide(run: Run): PromiseLike<void> | undefined;
  /** Throws if an instance that was built just now has lost a value that `fill` gave it. */
  checkFilled(): void;
  /** Registers the classes' instance members, before the schema reads the groups. */
  finish(draft: Draft): void;
  /** Adds the decorated methods to their arguments. */
  attach(draft: Draft): void;
}
