// Starts the program as its users will, through a launcher: once, and once more for each lazy command.

import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Footprint } from '@argloom/launcher/footprint';
import type { RecordedSchema } from '@argloom/launcher/recording';
import { quote, UsageError } from 'argloom';
import { loadEntry } from '../load/entry';
import { canHalt } from '../load/halt';
import { discard, nearestTo, realPathOf, relativePaths } from '../load/paths';
import { runtimeWords } from '../load/runtime';
import { startProgram } from '../load/start';
import { printError } from '../output/print';
import { footprintOf } from './footprint';
import { emptyAll, standInsIn, variablesFor } from './machine';
import {
  DRAFT,
  type Inputs,
  nothingRecorded,
  REQUEST_VARIABLE,
  type RecorderRequest,
  type RecorderResult,
} from './protocol';
import { pathFrom, sourceOf } from './source';

/**
 * The words that the program is started with. One that answers help or the version itself, or rewrites its words before
 * `parse`, does not hand these on as they are, and so shows that a launcher cannot answer for it.
 */
const TRIAL_WORDS = ['help', '--help', '-h', '--version', '--Some_name=A,b', '--', 'Some word'];

interface Subject {
  readonly entry: string;
  readonly timeout: number;
  /** The launcher that starts it, which answers nothing. */
  readonly draft: string;
  readonly folder: string;
}

interface Trial extends Pick<RecorderRequest, 'words' | 'loads'> {
  /** Whether the program meets this machine's variables and folders. Nothing is recorded then. */
  readonly isAsItIs?: boolean;
}

/** What starting the program gives, or `undefined` if it does not get that far. */
function recordOnce(
  { entry, timeout, draft, folder }: Subject,
  { words, loads, isAsItIs = !canHalt }: Trial,
): RecorderResult | undefined {
  const standIns = isAsItIs ? undefined : standInsIn(folder);
  const variables = standIns && variablesFor(standIns);
  const visible = variables && Object.keys(variables);
  const request: RecorderRequest = { file: join(folder, 'result.json'), entry, words, loads, visible };
  rmSync(request.file, { force: true });
  if (standIns) emptyAll(standIns);
  const { printed } = startProgram({
    words: [...runtimeWords(entry, './recorder.mjs'), draft, ...words],
    // The runtime may need some of the variables to start, so it is the recorder that hides them.
    env: {
      TSX_TSCONFIG_PATH: nearestTo(entry, 'tsconfig.json'),
      ...process.env,
      ...variables,
      NODE_NO_WARNINGS: '1',
      NODE_DISABLE_COMPILE_CACHE: '1',
      [REQUEST_VARIABLE]: JSON.stringify(request),
    },
    cwd: standIns?.work,
    timeout,
    logsOutput: true,
  });
  if (!existsSync(request.file)) return undefined;
  if (printed) return nothingRecorded('it prints something of its own');
  return JSON.parse(readFileSync(request.file, 'utf8'));
}

/** One start of the program, and the lazy commands that it loaded. */
interface Start {
  readonly result: RecorderResult;
  readonly loads: readonly string[];
}

/** What the starts have given so far, beside their schemas. */
interface Gathered {
  readonly notes: Set<string>;
  readonly inputs: Inputs[];
}

/** The schema of a start, with one more start for each lazy command that can be loaded from it. */
function withLazyCommands(subject: Subject, { result, loads }: Start, gathered: Gathered): RecordedSchema | undefined {
  const { notes, inputs } = gathered;
  const lines = loads.length ? `lines with the command ${quote(loads.at(-1) ?? '')}` : 'every line';
  for (const note of result.notes) notes.add(result.schema ? `some lines, as ${note}` : `${lines}, as ${note}`);
  if (!result.schema || !result.inputs) return undefined;
  inputs.push(result.inputs);
  const afterLoading = result.lazy.flatMap((command) => {
    const chain = [...loads, command];
    const later = recordOnce(subject, { words: TRIAL_WORDS, loads: chain }) ?? nothingRecorded('it fails to load');
    const schema = withLazyCommands(subject, { result: later, loads: chain }, gathered);
    return schema ? [[command, schema] as const] : [];
  });
  return { ...result.schema, afterLoading };
}

/** Finds out why the program did not reach `parse`. Throws, unless the words or the surroundings were the only cause. */
function explainFailure(subject: Subject): RecorderResult {
  const entry = relativePaths(subject.entry);
  const before = process.exitCode;
  const isSound = loadEntry({ entry, timeout: subject.timeout }, printError);
  process.exitCode = before;
  if (!isSound) throw new UsageError(`${quote(entry)} cannot have a launcher until its declarations are sound`);
  if (recordOnce(subject, { words: [], loads: [] })) return nothingRecorded('it acts on its words before parse()');
  if (recordOnce(subject, { words: [], loads: [], isAsItIs: true }))
    return nothingRecorded("it needs this machine's variables or folders to start");
  throw new UsageError(`${quote(entry)} does not call parse() when another file starts it`, {
    tip: 'process.argv[1] will be the launcher: give an entry that runs the program without looking at it',
  });
}

/** Writes a launcher that only starts the entry. It goes beside the entry if it can, as Deno and some programs find their package from the file that is started. */
function writeDraft(entry: string, spare: string): string {
  function writeIn(folder: string): string {
    const file = join(folder, `.${DRAFT}-${process.pid}.mjs`);
    writeFileSync(file, sourceOf({ shebang: '', isModule: true, entry: pathFrom(folder, entry) }));
    return file;
  }
  try {
    return writeIn(dirname(entry));
  } catch {
    return writeIn(spare);
  }
}

/** What a launcher can answer from, if anything, and a note on each kind of line that the program has to answer itself. */
interface Recorded {
  readonly answers?: { readonly schema: RecordedSchema; readonly footprint: Footprint };
  readonly notes: readonly string[];
}

/** Records the program, and what its lazy commands lead to, for a launcher of this name. */
export function recordProgram(entry: string, { timeout, launcher }: { timeout: number; launcher: string }): Recorded {
  const folder = realPathOf(mkdtempSync(join(tmpdir(), 'argloom-')));
  const subject = { entry, timeout, folder, draft: writeDraft(entry, folder) };
  try {
    const gathered: Gathered = { notes: new Set(), inputs: [] };
    const first = recordOnce(subject, { words: TRIAL_WORDS, loads: [] }) ?? explainFailure(subject);
    const schema = withLazyCommands(subject, { result: first, loads: [] }, gathered);
    if (!schema) return { notes: [...gathered.notes] };
    // The program may have listed the folder that holds the draft.
    discard(subject.draft);
    const found = footprintOf(gathered.inputs, { entry, launcher, standIns: standInsIn(folder) });
    if ('obstacle' in found) return { notes: [`every line, as ${found.obstacle}`] };
    return { answers: { schema, footprint: found.footprint }, notes: [...gathered.notes, ...found.notes] };
  } finally {
    for (const made of [subject.draft, folder]) discard(made);
  }
}
