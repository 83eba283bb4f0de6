// What extensions tell each other. Each is bundled by itself, so they meet only through these keys, marks and records.

import { remember } from './lists';
import { sharedByCopies } from './process-wide';
import type { Message } from './text/message';

/** A key of a registry's `memory`: commander reads the line, and the stages run inside its parse. */
export const READ_BY_COMMANDER = 'argloom.mounted';

/** A key of a registry's `memory`, while `main` knows of the mount and has clean-ups to finish. It holds a `RunExecutable`. */
export const UNDER_MAIN = 'argloom.under-main';

/** One of commander's subcommands that is another program. */
export interface Executable {
  /** Starts its process. */
  spawn(): {
    prependListener(event: 'error' | 'close', listener: (code: unknown, signal?: string | null) => void): unknown;
  };
  /** Whether the program is over when that process is, as it is without `exitOverride`. */
  readonly endsProgram: boolean;
}

/** Has `main` start an executable, hold the clean-ups back until it has ended, and end as it did. */
export type RunExecutable = (executable: Executable) => void;

/** A key of a registry's `memory`, while `invoke` runs the program. It holds whether files that nobody named may be looked for. */
export const UNDER_INVOKE = 'argloom.under-invoke';

/** Whether a plugin may read a file that neither the line nor a variable names. A test must not get its developer's. */
export const mayFindFiles = (memory: ReadonlyMap<string, unknown>): boolean => memory.get(UNDER_INVOKE) !== false;

/** The key, on a `load`, of the function that loads a default's item only if it is beside the program. It tells the location if so. */
export const LOAD_FOR_HELP = Symbol.for('argloom.load-for-help');

/** The key of the exit code, on what is thrown where commander has printed its last words and would end the process. */
export const ENDS_WITH = Symbol.for('argloom.ends-with');

/** Marks what `invoke` throws in place of ending the process, which `main` must not take for a failure. */
export const EXITED = Symbol.for('argloom.exited');

/** The calls of `main` that are running, whichever registry each runs. `mount` asks only whether there is any. */
export const runningMains = <Call>(): Set<Call> => sharedByCopies('running mains', () => new Set<Call>());

/** What `reportable` and `timer` have recorded. They are given no registry, so the records belong to the process. */
export const reportRecords = (): Map<string, unknown> => sharedByCopies('report records', () => new Map());

/**
 * The files that the plugins of one parse have looked for, in that order, each with a few words on what became of it.
 * `argloom/config` fills the list and `--explain` prints it.
 */
export const filesSought = (memory: Map<string, unknown>): Map<string, Message> =>
  remember(memory, 'argloom.files-sought', () => new Map()) as Map<string, Message>;

/**
 * What the plugins of one parse want to check once every layer has given its values. The core calls each before it
 * judges the line, which the hook `parsed` comes too late for. A line may be read in rounds, so each has a key.
 */
export const lastChecks = (memory: Map<string, unknown>): Map<unknown, () => void> =>
  remember(memory, 'argloom.last-checks', () => new Map()) as Map<unknown, () => void>;

const OWN_HOOK = 'argloom.own-hook';

/**
 * Marks a hook of one of argloom's plugins, so that a launcher knows what it would do. The mark is on the function, as
 * a plugin that a program has spread and changed keeps its name.
 */
export function ownHook<Hook extends object>(hook: Hook): Hook {
  return Object.assign(hook, { [OWN_HOOK]: true });
}

export function isOwnHook(hook: object): boolean {
  return OWN_HOOK in hook;
}

/** The file of each module that `importModule` has loaded, by its exports. */
export const moduleLocations = (): WeakMap<object, string> => sharedByCopies('module locations', () => new WeakMap());
