/**
 * What tells this build of argloom from any other: its version and a hash of its source, as in `0.2.0+1a2b3c4d`. The
 * version alone would not do, since installs from git share one. `scripts/build.mjs` puts the real text in.
 */
export const BUILD: string = 'source';
