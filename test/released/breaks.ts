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

const breakThat =
  (prints: string, reason: string) =>
  ([release, page, command]: string[]): Break => ({ releases: [release], page, command, prints, reason });

/** The check fails for a row that names nothing in a manual, or that no longer differs from the release. */
export const BREAKS: readonly Break[] = [
  ...[
    ['5e8e091', 'docs/applications.md', 'node pool.js --pool-size 16'],
    ['5e8e091', 'docs/guide.md', 'npx tsx too-soon.ts --limit 3'],
    ['1ad0f53', 'docs/how-to/fix-a-field-read-too-soon.md', 'node pool.js --pool-size 16'],
    ['1ad0f53', 'docs/learn/guide.md', 'npx tsx too-soon.ts --limit 3'],
  ].map(breakThat('before parse()', 'The program ran with the default in place of the value that was given.')),
  ...[
    ['5e8e091', 'docs/help-and-errors.md', 'node backup.js --to /mnt --raw false'],
    ['1ad0f53', 'docs/reference/near-misses.md', 'node backup.js --raw false'],
  ].map(breakThat("error: 'false' is read as an operand", 'The program ran with the flag on.')),
];
