/** Something in the released manuals that works otherwise today, on purpose. */
export interface Break {
  /** The commits whose manuals have it. */
  readonly releases: readonly string[];
  /** The page, such as `docs/how-to/migrating.md`. */
  readonly page: string;
  /** The command, as the transcript has it. Without one, the break is that the page's programs no longer compile. */
  readonly command?: string;
  /** A part of what is printed today, by the command or by the compiler, so that no other failure passes for this one. */
  readonly prints: string;
  /** Why the break is worth its cost. Its upgrade step belongs in `CHANGELOG.md`. */
  readonly reason: string;
}

/** The check fails for a row that names nothing in a manual, or that no longer differs from the release. */
export const BREAKS: readonly Break[] = [];
