// Runs `argloom check` on each example.
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { root } from './workspace.mjs';

/** @param {string[]} words */
function node(words) {
  if (spawnSync(process.execPath, words, { cwd: join(root, 'examples'), stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}

/**
 * @param {string} entry
 * @param {string} [sources]
 */
const check = (entry, sources = dirname(entry)) =>
  node([join(root, 'dist/bin.mjs'), 'check', entry, '--sources', sources]);

check('quick-start/my_program.ts');
check('plain-js/greet.js');
check('wordfreq/src/main.ts');
check('tasks/src/main.ts');
check('proofread/src/main.ts');
check('timing/checksum.ts');
check('halfway/src/main.ts');

// Its types come from metadata, which only tsc emits.
node([join(root, 'node_modules/typescript/bin/tsc'), '-p', 'legacy-decorators', '--noEmit', 'false']);
check('legacy-decorators/dist/retry.js', 'legacy-decorators');

// Nest finds a constructor's dependencies through the same metadata.
node([join(root, 'node_modules/typescript/bin/tsc'), '-b', 'integrity']);
check('integrity/dist/main.js', 'integrity/src');
