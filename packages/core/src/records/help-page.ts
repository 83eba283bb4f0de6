/** One argument or command in help. */
export interface HelpEntry {
  /** Such as `-p, --port <PORT>`. */
  readonly term: string;
  /** Its help text, which may be empty. */
  readonly text: string;
  /** Such as `default: 8080` and `requires: --cert`. */
  readonly notes: readonly string[];
  /** Those of the choices in its notes that have a description. */
  readonly choices?: readonly {
    /** The choice, as it is typed. */
    readonly value: string;
    /** What it means. */
    readonly help: string;
  }[];
}

/** A heading in help, without its colon, and the entries under it. */
export interface HelpSection {
  /** The heading, such as `Options`. */
  readonly title: string;
  /** The arguments or commands under it, in the order shown. */
  readonly entries: readonly HelpEntry[];
}

/** What help says, before it is laid out. Absent texts are empty. */
export interface HelpPage {
  /** How the program or the command is called. */
  readonly usage: string;
  /** The text that describes the program or the command. */
  readonly description: string;
  /** The lists of arguments and commands, in the order shown. */
  readonly sections: readonly HelpSection[];
  /** The command lines that are shown as examples. */
  readonly examples: readonly string[];
  /** The text at the end. */
  readonly footer: string;
}
