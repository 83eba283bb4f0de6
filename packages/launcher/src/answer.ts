// The code that is copied into a launcher. It follows the first pass of `parse`, with the core's own scan.
import { printable } from '@argloom/base';
import type { Program } from '@argloom/completion/program';
import { replyTo } from '@argloom/completion/reply';
import {
  columnsOf,
  createRun,
  exit,
  isGranted,
  layOut,
  matching,
  preview,
  scanLine,
  scriptName,
  usesColor,
  versionLine,
  wantsAllHelp,
  write,
} from '@argloom/core/reading';
import type { HelpEntry, HelpPage } from 'argloom';
import { installedVersion } from './installed';
import type { RecordedPage, Recording } from './recording';
import { type Revived, revive, Unloaded, Unsure } from './revive';

/** The recorded program, which moves on to a later stage where the real one would load a module. */
class Recorded implements Program {
  now: Revived;

  constructor(readonly recording: Recording) {
    this.now = revive(recording, recording.start);
  }

  /** Calls `read` until it has met no lazy command. */
  loading<T>(read: (now: Revived) => T): T {
    try {
      return read(this.now);
    } catch (error) {
      const next = error instanceof Unloaded && this.now.stage.next.find(([command]) => command === error.command);
      if (!next) throw error;
      this.now = revive(this.recording, next[1]);
      return this.loading(read);
    }
  }

  schema() {
    const { stage, arguments: all } = this.now;
    if (stage.completion !== 'recorded') throw new Unsure();
    return { arguments: all, syntax: stage.traits ?? {} };
  }

  preview(words: readonly string[]) {
    return this.loading(({ state, schema }) => preview(state, schema, words));
  }

  complete(key: string): undefined {
    if (this.now.arguments.find((argument) => argument.key === key)?.asksProgram) throw new Unsure();
  }
}

function unpack({ entries }: Recording, page: RecordedPage<number>): HelpPage {
  return {
    ...page,
    usage: (page.lacksName ? printable(scriptName()) : '') + page.usage,
    sections: page.sections.map((one) => ({ ...one, entries: one.entries.map((at) => entries[at] as HelpEntry) })),
  };
}

function helpOrVersion(recording: Recording, { stage, state, schema }: Revived, words: readonly string[]): string {
  const run = createRun(state, schema, words, true);
  const scan = scanLine(run, 0);
  const { request, wantsHelp } = scan;
  if (run.command.unloaded) throw new Unloaded(run.command.name);
  if (!request && !wantsHelp) throw new Unsure();
  if (request && request.argument === schema.versionFlag) return versionLine(stage.name ?? scriptName(), stage.version);
  const { plain, whole } = stage.help.find(({ command }) => command === run.command.name) ?? {};
  const recorded = wantsAllHelp(scan) && whole !== 'same' ? whole : plain;
  if (!recorded) throw new Unsure();
  const page = unpack(recording, recorded);
  return layOut(
    request?.filter ? matching(page, request.filter) : page,
    stage.layout,
    columnsOf({}),
    usesColor({}, 'out'),
  );
}

/** What the program would print for a line, or `undefined` if only the program can tell. */
export function textFor(recording: Recording, words: readonly string[]): string | undefined {
  try {
    const program = new Recorded(recording);
    // The completion plugin sees the line first, and may print its script instead of help.
    if (recording.start.completion && words.some((word) => /^--completion(=|$)/.test(word)))
      return replyTo(words, program) as string | undefined;
    return program.loading((now) => helpOrVersion(recording, now, words));
  } catch (error) {
    if (error instanceof Unsure || error instanceof Unloaded) return undefined;
    throw error;
  }
}

/** Prints the answer and ends the process. Returns if the line is for the program. */
export function answer(recording: Recording, words: readonly string[], entry: string): void {
  // Deno would ask the user before the installed version could be read.
  if (!isGranted({ name: 'read' })) return;
  // Another version may read the line or lay out the page in another way.
  if ((installedVersion(entry) ?? recording.argloom) !== recording.argloom) return;
  const text = textFor(recording, words);
  if (text === undefined) return;
  write({}, 'out', text);
  exit({}, 0);
}
