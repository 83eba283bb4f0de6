import { echo, type Message, type Part } from '@argloom/base';
import type { ArgumentInfo, PluginContext, SuppliedValue } from 'argloom';
import { configSource, inFile } from '../files/file-error';
import type { LookUp } from '../files/references';
import type { Member } from '../files/tree';
import type { Keys } from './keys';
import type { Section } from './meaning';

/** A table of a config file, and how its keys are to be matched. */
export interface MatchOptions {
  readonly file: string;
  readonly keys: Keys;
  readonly context: PluginContext;
  /** The option that names config files, which no config file can set. */
  readonly option: ArgumentInfo | undefined;
  /** Whether paths start from the file's directory. */
  readonly anchorsPaths: boolean;
  /** Whether a key above a command's section also gives that command's own argument. */
  readonly flat: boolean;
  readonly unknownKeys: 'error' | 'warn' | 'allow';
  /** What a `${NAME}` stands for, if they are replaced. */
  readonly lookUp: LookUp | undefined;
  /** The keys that lead to the table, each followed by a dot, such as `tool.app.`; empty for a whole file. */
  readonly above: string;
}

/** A key, where it stands in the file. */
export interface PlacedKey extends Member {
  readonly sections: readonly Section[];
  /** What stands before it in the same dotted key, such as `metrics.`. */
  readonly head?: string | undefined;
  /** The keys that lead to it from the table, and itself, with dots between them. */
  readonly path: string;
  /** Those that references have brought into its value. */
  readonly secrets?: readonly string[] | undefined;
}

/** A key that does not give its namesake, and the wording for what it is instead. */
export interface Missed {
  readonly placed: PlacedKey;
  readonly cause: 'keyOfOtherCommands' | 'keyOfOuterCommand' | 'keyIsGlobal' | 'keyHoldsAnchor';
  /** The command whose argument it gives. */
  readonly owner?: string;
}

/** What a file gives an argument. */
export interface Found {
  /** The command of the section that gave it. */
  readonly command: string;
  readonly values: SuppliedValue[];
  /** Reports why its references cannot be replaced, which is a mistake only if nothing overrides it. */
  readonly refuse?: () => void;
}

/** The matching of one file's keys to arguments. */
export interface Matching extends MatchOptions {
  /** The keys so far, by their section's command and their argument. */
  readonly seen: Map<string, PlacedKey>;
  /** By argument. */
  readonly found: Map<string, Found>;
  /** The chosen command's arguments that a key names, if only with `null`. */
  readonly named: Set<ArgumentInfo>;
  /** The chosen command's arguments that have the name of a key which means something else. */
  readonly missed: Map<ArgumentInfo, Missed>;
  unknown: number;
}

/** The message and the source of a finding about a key. `wording` gets the key as the file spells it. */
export function atKey({ file, above }: Matching, { path, line }: PlacedKey, wording: (key: Part) => Message) {
  const source = configSource(file, above + path, line);
  return { message: inFile(source, wording(echo(above + path))), source };
}
