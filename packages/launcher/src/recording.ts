// What a launcher holds. Only the code that was written into the same file reads it, so it has no format version.
import type { HelpEntry, HelpPage } from 'argloom';
import type { RecordedArgument } from './record-argument';
import type { RecordedCommand, RecordedSettings } from './record-settings';

/** Stands in a page's usage and footer for the name that the program is run by, where it has set none. */
export const RUN_NAME = '{argloom:name}';

export type RecordedSections<Entry = HelpEntry> = readonly {
  readonly title: string;
  readonly entries: readonly Entry[];
}[];

export interface RecordedPage<Entry = HelpEntry> extends Omit<HelpPage, 'sections'> {
  readonly sections: RecordedSections<Entry>;
}

/** A command's help: plain, and whole where that differs. */
export interface RecordedHelp<Entry = HelpEntry> {
  readonly command: string;
  readonly plain?: RecordedPage<Entry> | undefined;
  readonly whole?: RecordedPage<Entry> | 'same' | undefined;
  /** What a search of this help also looks through. It is absent where it has been withheld. */
  readonly below?: RecordedSections<Entry> | undefined;
}

/** The program as it stands at `parse`, or after some of its lazy commands have loaded. */
export interface RecordedSchema<Argument = RecordedArgument, Command = RecordedCommand, Entry = HelpEntry> {
  readonly settings: RecordedSettings;
  /** The traits of all the plugins, merged as `schema()` gives them. */
  readonly traits?: Readonly<Record<string, string | boolean>> | undefined;
  /** Whether the program has the completion plugin, and whether the launcher may answer for it. */
  readonly completion?: 'recorded' | 'withheld' | undefined;
  /** Parents come first. */
  readonly commands: readonly Command[];
  /** In help order. */
  readonly arguments: readonly Argument[];
  readonly help: readonly RecordedHelp<Entry>[];
  /** The schema that loading each lazy command leads to. */
  readonly afterLoading: readonly (readonly [command: string, schema: RecordedSchema<Argument, Command, Entry>])[];
}

/** A schema whose parts are places in the recording's lists. */
export type PackedSchema = RecordedSchema<number, number, number>;

/** Pages and schemas repeat most of each other, so each part is kept once. */
export interface Recording {
  /** The build of argloom that the program had. */
  readonly argloom: string;
  readonly arguments: readonly RecordedArgument[];
  readonly commands: readonly RecordedCommand[];
  readonly entries: readonly HelpEntry[];
  readonly start: PackedSchema;
}
