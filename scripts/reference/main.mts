// Writes docs/reference/api/ from the TSDoc comments. With --check it writes nothing, and fails where a page is stale.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../workspace.mjs';
import { referenceOf } from './pages.mjs';
import { readSource } from './read.mjs';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const folder = join(root, 'docs/reference/api');
const { files, problems } = referenceOf(await readSource());

if (check) {
  const present = existsSync(folder) ? readdirSync(folder) : [];
  for (const file of new Set([...files.keys(), ...present]))
    if (!present.includes(file) || readFileSync(join(folder, file), 'utf8') !== files.get(file))
      problems.push(`docs/reference/api/${file} is stale: run \`npm run docs\`.`);
} else {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [file, text] of files) writeFileSync(join(folder, file), text);
}

for (const problem of problems) console.error(problem);
if (problems.length) process.exitCode = 1;
