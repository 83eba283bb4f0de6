// The code that is copied into a launcher. It follows the first pass of `parse`, with the core's own scan.
import { printable } from '@argloom/base';
import type { Program } from '@argloom/completion/program';
import { replyTo } from '@argloom/completion/reply';
import {
  createRun,
  exit,
  hasRequest,
  isGranted,
  layOut,
  matching,
  preview,
  readEarlyOptions,
  scanLine,
  scriptName,
  typosIn,
  versionLine,
  voiceOf,
  wantsAllHelp,
  write,
} from '@argloom/core/scanning';
import type { HelpEntry, HelpPage } from 'argloom';
import { type Footprint, isUnchanged } from './footprint';
import { installedBuild } from './installed';
import { type RecordedPage, type RecordedSections, type Recording, RUN_NAME } from './recording';
import { type Revived, revive } from './revive';
import { Unloaded, Unsure } from './unrecorded';

/** The recorded program, which moves on to a later schema where the real one would load a module. */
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
      if (!(error instanceof Unloaded)) throw error;
      const next = new Map(this.now.recorded.afterLoading).get(error.command);
      if (!next) throw new Unsure();
      this.now = revive(this.recording, next);
      return this.loading(read);
    }
  }

  schema() {
    const { recorded, completables } = this.now;
    if (recorded.completion !== 'recorded') throw new Unsure();
    return { arguments: completables, syntax: recorded.traits ?? {} };
  }

  preview(words: readonly string[]) {
    return this.loading(({ state, schema }) => preview(state, schema, words));
  }

  complete(key: string): undefined {
    if (this.now.completables.find((argument) => argument.key === key)?.asksProgram) throw new Unsure();
  }
}

const unpackSections = ({ entries }: Recording, sections: RecordedSections<number> = []) =>
  sections.map((one) => ({ ...one, entries: one.entries.map((at) => entries[at] as HelpEntry) }));

function unpack(recording: Recording, page: RecordedPage<number>): HelpPage {
  const named = (text: string) => text.replaceAll(RUN_NAME, () => printable(scriptName()));
  return {
    ...page,
    usage: named(page.usage),
    footer: named(page.footer),
    sections: unpackSections(recording, page.sections),
  };
}

function helpOrVersion(recording: Recording, { recorded, state, schema }: Revived, words: readonly string[]): string {
  const run = createRun(state, schema, words, true);
  const scan = scanLine(run, 0);
  if (run.command.unloaded) throw new Unloaded(run.command.name);
  // Where nothing else asks for help, the program would first move on to a default command.
  if (!hasRequest(scan) && run.command.defaultChild) throw new Unsure();
  readEarlyOptions(scan);
  const { request } = scan;
  if (!hasRequest(scan)) throw new Unsure();
  const { name, version, messages } = schema.settings;
  if (request && request.argument === schema.versionFlag) return versionLine(name ?? scriptName(), version);
  // The program words the warning, and masks it and hands it to its formatter.
  if (typosIn(run).length) throw new Unsure();
  const { plain, whole, below } = recorded.help.find(({ command }) => command === run.command.name) ?? {};
  const packed = wantsAllHelp(scan) && whole !== 'same' ? whole : plain;
  if (!packed || (request?.filter && !below)) throw new Unsure();
  const page = unpack(recording, packed);
  if (!request?.filter) return layOut(state, page);
  const found = matching(page, {
    word: request.filter,
    below: unpackSections(recording, below),
    voice: voiceOf(state),
  });
  // The line for a search that finds nothing holds the word, so its translation cannot be stored.
  if (messages && !found.sections.length) throw new Unsure();
  return layOut(state, found);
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
    if (error instanceof Unsure) return undefined;
    throw error;
  }
}

/** Prints the answer and ends the process. Returns if the line is for the program. */
export function answer(
  { recording, footprint }: { recording: Recording; footprint: Footprint },
  words: readonly string[],
  entry: string,
): void {
  // Deno would ask the user before the files or the variables could be read.
  const readsVariables = footprint.variables.length > 0 || footprint.listsVariables;
  if (!isGranted({ name: 'read' }) || (readsVariables && !isGranted({ name: 'env' }))) return;
  // Another build may read the line or lay out the page in another way.
  if ((installedBuild(entry) ?? recording.argloom) !== recording.argloom) return;
  const text = textFor(recording, words);
  if (text === undefined || !isUnchanged(footprint, entry)) return;
  // Output that cannot be written is the program's to report, in its own language and format.
  if (!write({}, 'out', text)) exit({}, 0);
}
