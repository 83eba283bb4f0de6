import { quote, remember } from '@argloom/base';
import { renderHelp } from '../features/help/answer';
import { currentRun } from '../model/calls/progress';
import { allDiagnostics } from '../model/diagnostics/print';
import { SchemaError } from '../model/errors/errors';
import { indexAt, sourceOfEntry } from '../model/run/run';
import { queried } from '../model/schema/refs';
import { restoreDefaults } from '../model/state/fields';
import { createState } from '../model/state/state';
import type { Diagnostic } from '../records/diagnostic';
import type { SchemaInfo } from '../records/info';
import type { Ref } from '../records/ref';
import type { Entry } from '../records/run';
import type { Command } from '../records/schema';
import type { Source } from '../records/source';
import type { Run, State } from '../records/state';
import { schemaOf } from '../stages/build/build';
import { describe } from './schema/describe';

/** One argument as it was typed. */
export interface Occurrence {
  /** The id of the argument. */
  readonly id: string;
  /** What this occurrence alone came to; for a counting flag, the count so far. */
  readonly value: unknown;
  /** The value's text; `undefined` for a flag or a value left out. */
  readonly text: string | undefined;
  /** The place in `argv` of the word that names it, or of the operand. */
  readonly index: number;
}

/** The command with this name or, without one, the chosen command or the program. */
export function commandNamed(state: State, name = (state.accepted ?? state.run)?.command.name ?? ''): Command {
  const command = schemaOf(state).commands.get(name);
  if (command) return command;
  throw new SchemaError([`no command is declared as ${quote(name)}`]);
}

function entryOf({ schema: built, command, slots }: Run, ref: Ref): Entry | undefined {
  const argument = queried(built, command, ref);
  return argument && slots[argument.slot];
}

export const isSet = (state: State, ref: Ref): boolean => !!entryOf(currentRun(state, 'isSet'), ref)?.on;

export function sourceOf(state: State, ref: Ref): Source {
  const run = currentRun(state, 'sourceOf');
  return sourceOfEntry(run, entryOf(run, ref));
}

export const rest = (state: State): string[] => currentRun(state, 'rest').rest.slice();

export function occurrences(state: State): Occurrence[] {
  const run = currentRun(state, 'occurrences');
  return run.typed.flatMap(({ argument: { id, kind }, value, text, at, last }) =>
    kind === 'positional' && last > at
      ? run.words
          .slice(at, last + 1)
          .map((word, nth) => ({ id, value: word, text: word, index: indexAt(run, at + nth) }))
      : [{ id, value, text, index: indexAt(run, at) }],
  );
}

export const diagnostics = (state: State): Diagnostic[] => (state.run ? allDiagnostics(state.run) : []);

export const selectedCommand = (state: State): string | undefined =>
  currentRun(state, 'selectedCommand').command.name || undefined;

export const help = (state: State, command?: string): string =>
  renderHelp(state, schemaOf(state), commandNamed(state, command));

const plainSchemas = new WeakMap<SchemaInfo, SchemaInfo>();

export function schema(state: State): SchemaInfo {
  const info = describe(schemaOf(state));
  return remember(plainSchemas, info, () => Object.freeze({ ...info }));
}

export function reset(state: State): void {
  const { run, runListeners, undoExitCode } = state;
  Object.assign(state, createState(), { runListeners, undoExitCode });
  restoreDefaults(run?.schema.arguments ?? []);
}
