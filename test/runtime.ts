// The runtime that the tests of `main` and of the prompt start their programs on. compat/ runs them again on Bun and Deno.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { execute, folderWith, project, root } from './project';

const given = process.env.ARGLOOM_TEST_RUNTIME;

/** The executable, and its words up to the program's file. */
export const [runtime, ...runtimeWords] = given ? JSON.parse(given) : [process.execPath];

/** The shell's command that starts `app.js`. */
export const APP = [runtime, ...runtimeWords, 'app.js'].map((word) => `'${word.replaceAll("'", "'\\''")}'`).join(' ');

export const runApp = (cwd, options = {}) => execute(runtime, [...runtimeWords, 'app.js'], { cwd, ...options });

// In the checkout, Bun would follow the `paths` of tsconfig.json from dist/ to the source.
const argloom = given ? folderWith({}) : root;
if (given)
  for (const name of ['package.json', 'dist']) cpSync(join(root, name), join(argloom, name), { recursive: true });

export const appProject = (files) => project(files, [], { argloom });

/** For a test of what only Node has, such as its flags. */
export const testOnNode = given ? test.skip : test;
