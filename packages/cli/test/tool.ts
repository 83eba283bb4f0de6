import { join } from 'node:path';
import { node, root } from '../../../test/project';

/** Runs the built `argloom` command. */
export const argloom = (cwd, ...words) => node(cwd, [join(root, 'dist/bin.mjs'), ...words]);

/** A module that has all of argloom's exports in scope, on its first line. */
export const esm = (code) =>
  `import { command, configure, createRegistry, define, flag, option, parse, run } from 'argloom';\n${code}`;
