import { describeSource, type Eventually, isPromise } from '@argloom/base';
import type { PluginContext } from 'argloom';

interface Details {
  /** Where the mistake is, if that is not in the file that was being read. */
  readonly file?: string;
  readonly line?: number | undefined;
  readonly tip?: string | undefined;
  readonly code?: 'bad-file' | 'limit';
}

/** What is wrong with a file. It never quotes the file's text, which may hold a secret. */
export class FileError extends Error {
  readonly details: Details;
  /** Where other parsers' errors have it, for whoever calls `yaml` or `toml` as a plain function. */
  readonly line: number | undefined;

  constructor(cause: string, details: Details = {}) {
    super(cause);
    this.details = details;
    this.line = details.line;
  }
}

/** Such as `app.json:3`. */
export const placeIn = (file: string, line: number | undefined): string => describeSource({ file: file || "''", line });

function reportIn(context: PluginContext, file: string, error: unknown, origin: string | undefined): undefined {
  if (!(error instanceof FileError)) throw error;
  const { code = 'bad-file', line, tip } = error.details;
  context.report({
    code,
    message: `${placeIn(error.details.file ?? file, line)}: ${error.message}${origin ? ` (from ${origin})` : ''}`,
    tip,
  });
}

/** Runs `read`, and reports a `FileError` that it throws as a mistake in `file`. `origin` is what named the file. */
export function reporting<T>(context: PluginContext, file: string, read: () => T, origin?: string): T | undefined {
  try {
    return read();
  } catch (error) {
    return reportIn(context, file, error, origin);
  }
}

/** The same for a reading that may have to wait. */
export function reportingEventually<T>(
  context: PluginContext,
  file: string,
  read: () => Eventually<T>,
  origin?: string,
): Eventually<T | undefined> {
  const result = reporting(context, file, read, origin);
  return isPromise(result) ? result.then(undefined, (error) => reportIn(context, file, error, origin)) : result;
}
