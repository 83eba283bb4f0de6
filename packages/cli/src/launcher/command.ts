import { chmodSync, existsSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { command, define, option, path, quote, UsageError } from 'argloom';
import { entryFields } from '../load/entry';
import { entryIn } from '../load/launched';
import { realPathOf } from '../load/paths';
import { printError } from '../output/print';
import { makeLauncher, readIfThere } from './make';

const options = define(
  {
    ...entryFields,
    out: option({
      type: path(),
      required: true,
      valueName: 'FILE',
      help: "The file to write, and to name as the package's bin",
    }),
  },
  { command: 'launcher' },
);

/** Replaces the file in one step, so that a Tab in another terminal never runs half of it. */
function save(out: string, text: string): void {
  const file = realPathOf(out);
  const draft = `${file}.${process.pid}`;
  try {
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(draft, text);
      chmodSync(draft, 0o755);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new UsageError(`cannot write ${quote(out)}: ${(error as Error).message}`);
  }
}

/** Whether writing there loses nothing: there is no file, an empty one or a launcher. */
function isFree(out: string): boolean {
  if (!existsSync(out)) return true;
  const text = statSync(out).isFile() ? readIfThere(out) : undefined;
  return text === '' || entryIn(text ?? '') !== undefined;
}

function launcher(): void {
  const { out } = options;
  if (!isFree(out))
    throw new UsageError(`${quote(out)} exists and is not a launcher`, { tip: 'remove it, or give another name' });
  const { text, notes } = makeLauncher(options, out);
  save(out, text);
  if (notes.length) printError(notes.map((note) => `note: ${note}`));
}

command({
  name: 'launcher',
  help: 'Write a file that answers help, --version and Tab without loading the program',
  run: launcher,
});
