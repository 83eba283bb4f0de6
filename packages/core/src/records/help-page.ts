/** One argument or command in help. */
export interface HelpEntry {
  /** Such as `-p, --port <PORT>`. */
  readonly term: string;
  /** Its help text, which may be empty. */
  readonly text: string;
  /** Such as `default: 8080` and `requires: --cert`. */
  readonly notes: readonly string[];
}

/** A heading in help, without its colon, and the entries under it. */
export interface HelpSection {
  readonly title: string;
  readonly entries: readonly HelpEntry[];
}

/** What help says, before it is laid out. Absent texts are empty. */
export interface HelpPage {
  readonly usage: string;
  readonly description: string;
  readonly sections: readonly HelpSection[];
  readonly examples: readonly string[];
  readonly footer: string;
}
