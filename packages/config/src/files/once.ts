// What lasts for a whole parse, which may read the line several times and has several plugins.

import { realpathSync, statSync } from 'node:fs';
import { filesSought, type Message, remember } from '@argloom/base';
import type { PluginContext } from 'argloom';
import { FileError } from './file-error';

/** A table that lasts for the parse. */
export const tableIn = <K, V>(context: PluginContext, name: string): Map<K, V> =>
  remember(context.memory, `argloom.config.${name}`, () => new Map()) as Map<K, V>;

/** Tells `--explain` what became of a file. The last word on it counts. */
export function noteFile(context: PluginContext, file: string, outcome: Message): void {
  filesSought(context.memory).set(file, outcome);
}

/** A refusal is kept as plain data, since the ESM and the CommonJS file each have their own class for it. */
export type Outcome<T> = { readonly value: T } | Pick<FileError, 'reason' | 'details'>;

/** The result of `make`, which is called only the first time. A refusal is thrown each time. */
export function once<T>(outcomes: Map<string, Outcome<T>>, key: string, make: () => T): T {
  const outcome = remember(outcomes, key, (): Outcome<T> => {
    try {
      return { value: make() };
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      return { reason: error.reason, details: error.details };
    }
  });
  if ('value' in outcome) return outcome.value;
  throw new FileError(outcome.reason, outcome.details);
}

/** A pipe has no real path, but `/dev/stdin` and `/dev/fd/0` are the same one. */
function identityOfPipe(file: string): string {
  try {
    const { dev, ino } = statSync(file, { bigint: true });
    return ino ? `${dev}:${ino}` : file;
  } catch {
    // A missing file is reported when it is read.
    return file;
  }
}

/** A text that is the same for every spelling of a file's path: the real path, where there is one. */
export function identityOf(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return identityOfPipe(file);
  }
}

/** What a name stood for when this parse first met it, even if a named pipe has been removed since. */
export const identityIn = (context: PluginContext, file: string): string =>
  remember(tableIn<string, string>(context, 'identities'), file, () => identityOf(file));
