// Starts the program as its users will, through a launcher: once, and once more for each lazy command.
import { spawnSync } from 'node:child_process';
import {
  closeSync,
  existsSync,
  mkdtempSync,
  openSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import type { Stage } from '@argloom/launcher/recording';
import { quote, UsageError } from 'argloom';
import { loadEntry, relativePaths } from '../load/entry';
import { launchWords } from '../load/runtime';
import { printError } from '../output/print';
import { DRAFT, ORDER, type Order, type Take } from './protocol';
import { pathFrom, sourceOf } from './source';

/** A program that answers one of these itself, or changes the line before `parse`, gives itself away on this line. */
const TELLING_LINE = ['help', '--help', '-h', '--version', '--Some_name=A,b', '--', 'Some word'];

interface Subject {
  readonly entry: string;
  readonly timeout: number;
  /** The launcher that starts it, which answers nothing. */
  readonly draft: string;
  readonly folder: string;
}

/** What starting the program gives, or `undefined` if it does not get that far. */
function takeFrom(
  { entry, timeout, draft, folder }: Subject,
  words: readonly string[],
  loads: readonly string[],
): Take | undefined {
  const order: Order = { file: join(folder, 'take.json'), entry, words, loads };
  const printed = join(folder, 'output');
  rmSync(order.file, { force: true });
  // A file rather than a pipe, which a process that the program leaves behind would hold open.
  const output = openSync(printed, 'w');
  const runtimeWords = launchWords(entry, './recorder.mjs').slice(0, -1);
  spawnSync(process.execPath, [...runtimeWords, draft, ...words], {
    env: { ...process.env, NODE_NO_WARNINGS: '1', NODE_DISABLE_COMPILE_CACHE: '1', [ORDER]: JSON.stringify(order) },
    stdio: ['ignore', output, output],
    timeout: Math.max(1, Math.ceil(timeout)),
    killSignal: 'SIGKILL',
  });
  closeSync(output);
  if (!existsSync(order.file)) return undefined;
  if (statSync(printed).size) return { stage: undefined, notes: ['it prints something of its own'], lazy: [] };
  return JSON.parse(readFileSync(order.file, 'utf8'));
}

function stageOf(subject: Subject, take: Take, loads: readonly string[], notes: Set<string>): Stage | undefined {
  const lines = loads.length ? `lines with the command ${quote(loads.at(-1) ?? '')}` : 'every line';
  for (const note of take.notes) notes.add(take.stage ? `some lines, as ${note}` : `${lines}, as ${note}`);
  if (!take.stage) return undefined;
  const next = take.lazy.flatMap((command) => {
    const chain = [...loads, command];
    const later = takeFrom(subject, TELLING_LINE, chain) ?? { stage: undefined, notes: ['it fails to load'], lazy: [] };
    const stage = stageOf(subject, later, chain, notes);
    return stage ? [[command, stage] as const] : [];
  });
  return { ...take.stage, next };
}

/** Finds out why the program did not reach `parse`. Throws, unless the words were the only cause. */
function explainFailure(subject: Subject): Take {
  const entry = relativePaths(subject.entry);
  const before = process.exitCode;
  const isSound = loadEntry({ entry, timeout: subject.timeout }, printError);
  process.exitCode = before;
  if (!isSound) throw new UsageError(`${quote(entry)} cannot have a launcher until its declarations are sound`);
  if (takeFrom(subject, [], [])) return { stage: undefined, notes: ['it acts on its words before parse()'], lazy: [] };
  throw new UsageError(`${quote(entry)} does not call parse() when another file starts it`, {
    tip: 'process.argv[1] will be the launcher: give an entry that runs the program without looking at it',
  });
}

/** Writes it beside the entry if it can, as Deno and some programs find their package from the file that is started. */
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

/** The program's stages, and a note on each kind of line that it has to answer itself. */
export function recordProgram(entry: string, timeout: number): { stage: Stage | undefined; notes: string[] } {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'argloom-')));
  const subject = { entry, timeout, folder, draft: writeDraft(entry, folder) };
  try {
    const notes = new Set<string>();
    const stage = stageOf(subject, takeFrom(subject, TELLING_LINE, []) ?? explainFailure(subject), [], notes);
    return { stage, notes: [...notes] };
  } finally {
    for (const made of [subject.draft, folder]) rmSync(made, { recursive: true, force: true });
  }
}
