// What a launcher holds. Only the code that was written into the same file reads it, so it has no format version.
import type { Completable } from '@argloom/completion/program';
import type { Phase, Policies, SetRule, Spec } from '@argloom/core/reading';
import type { Grammar } from '@argloom/syntax/traits';
import type { HelpEntry, HelpPage, HelpSettings } from 'argloom';

/** The ties that decide what Tab offers, and which positional gets an operand. Other arguments are given by key. */
export interface RecordedLinks {
  readonly conflictsWith: readonly (readonly [key: string, when: Phase])[];
  readonly rivals: readonly (readonly [key: string, isEarly: boolean])[];
  readonly subsets: readonly { readonly key: string; readonly value?: string | undefined }[];
  readonly sets: readonly (readonly [rule: SetRule, tag: string])[];
}

/** What the scan and completion read of an argument. What is false or empty is left out. */
export interface RecordedArgument extends Pick<Completable, 'kind' | 'command' | 'names'> {
  readonly id: string;
  readonly help?: string | undefined;
  readonly type: Completable['type'];
  readonly negations?: readonly string[] | undefined;
  readonly spec?: Spec | undefined;
  readonly links?: RecordedLinks | undefined;
  /** A positional's place among its command's own. */
  readonly position?: number | undefined;
  /** What it asks argloom for. */
  readonly asks?: 'helpFlag' | 'helpAllFlag' | 'versionFlag' | undefined;
  readonly hidden?: true | undefined;
  readonly builtin?: true | undefined;
  readonly needsValue?: true | undefined;
  readonly collects?: true | undefined;
  /** Only the program knows the candidates for its value. */
  readonly asksProgram?: true | undefined;
}

export interface RecordedCommand {
  readonly name: string;
  readonly help?: string | undefined;
  readonly aliases?: readonly string[] | undefined;
  readonly policies: Policies;
  readonly hidden?: true | undefined;
  readonly runs?: true | undefined;
  readonly isDefault?: true | undefined;
  readonly isUnloaded?: true | undefined;
}

export interface RecordedPage<Entry = HelpEntry> extends Omit<HelpPage, 'sections'> {
  readonly sections: readonly { readonly title: string; readonly entries: readonly Entry[] }[];
  /** The usage line lacks its start, which is the name that the program is run by. */
  readonly lacksName?: true | undefined;
}

/** A command's help: without the advanced arguments, and with them where that differs. */
export interface RecordedHelp<Entry = HelpEntry> {
  readonly command: string;
  readonly plain?: RecordedPage<Entry> | undefined;
  readonly whole?: RecordedPage<Entry> | 'same' | undefined;
}

/** The program as it stands at `parse`, or after some of its lazy commands have loaded. */
export interface Stage<Argument = RecordedArgument, Command = RecordedCommand, Entry = HelpEntry> {
  readonly name?: string | undefined;
  readonly version?: string | undefined;
  readonly layout: Pick<HelpSettings, 'indent' | 'gap' | 'headings'>;
  /** The traits of each `syntax` plugin. */
  readonly syntaxes: readonly Grammar[];
  readonly traits?: Readonly<Record<string, string | boolean>> | undefined;
  /** Which operands a plugin may replace with other words. */
  readonly expands?: 'files' | 'any' | undefined;
  /** Whether the program has the completion plugin, and whether the launcher may answer for it. */
  readonly completion?: 'recorded' | 'withheld' | undefined;
  /** Parents come first. */
  readonly commands: readonly Command[];
  /** In help order. */
  readonly arguments: readonly Argument[];
  readonly help: readonly RecordedHelp<Entry>[];
  /** The stage that loading each lazy command leads to. */
  readonly next: readonly (readonly [command: string, stage: Stage<Argument, Command, Entry>])[];
}

/** A stage whose parts are places in the recording's lists. */
export type PackedStage = Stage<number, number, number>;

/** Pages and stages repeat most of each other, so each part is kept once. */
export interface Recording {
  /** The version of argloom that the program had. */
  readonly argloom: string;
  readonly arguments: readonly RecordedArgument[];
  readonly commands: readonly RecordedCommand[];
  readonly entries: readonly HelpEntry[];
  readonly start: PackedStage;
}
