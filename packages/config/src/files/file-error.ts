import {
  type Eventually,
  isPromise,
  type Message,
  type Part,
  placeIn,
  prose,
  render,
  sayOfFile,
  sayShared,
  type Text,
} from '@argloom/base';
import type { PluginContext, Source } from 'argloom';

interface Details {
  /** Where the mistake is, if that is not in the file, or the variable, that was being read. */
  readonly elsewhere?: FileSource;
  readonly line?: number | undefined;
  readonly tip?: Text | undefined;
  readonly code?: 'bad-file' | 'limit';
}

/** What is wrong with a file. It never quotes the file's text, which may hold a secret. */
export class FileError extends Error {
  /** A string is the sentence of a parser or of the runtime. */
  readonly reason: Text;
  readonly details: Details;
  /** Where other parsers' errors have it, for whoever calls `yaml` or `toml` as a plain function. */
  readonly line: number | undefined;

  constructor(reason: Text, details: Details = {}) {
    super(render(reason));
    this.reason = reason;
    this.details = details;
    this.line = details.line;
  }
}

/** A place in a file. Its key or its variable is empty where the mistake is not that of one. */
export type FileSource = Source & { readonly file: string; readonly line?: number };

export function configSource(file: string, key = '', line?: number): FileSource {
  return { kind: 'config', file, key, ...(line ? { line } : {}) };
}

export function envSource(file: string, variable = '', line?: number): FileSource & { kind: 'env' } {
  return { kind: 'env', variable, file, ...(line ? { line } : {}) };
}

/** Such as `app.json:3`. */
export const filePlace = (file: string, line?: number): Part => placeIn({ file: file || "''", line });

/** Such as `app.json:3: unknown key 'x'`. */
export const inFile = ({ file, line }: { file: string; line?: number | undefined }, reason: Text): Message =>
  sayOfFile('inFile', { place: filePlace(file, line), reason: prose(reason) });

/** Reports a mistake in a file. `origin` is what named the file. */
export function reportIn(context: PluginContext, where: FileSource, error: unknown, origin?: Part): undefined {
  if (!(error instanceof FileError)) throw error;
  const { code = 'bad-file', elsewhere, line, tip } = error.details;
  const source = { ...(elsewhere ?? where), ...(line ? { line } : {}) };
  const subject = inFile(source, error.reason);
  context.report({ code, message: origin ? sayShared('from', { subject, place: origin }) : subject, tip, source });
}

/** Runs `read`, and reports a `FileError` that it throws. */
export function reporting<T>(context: PluginContext, where: FileSource, read: () => T, origin?: Part): T | undefined {
  try {
    return read();
  } catch (error) {
    return reportIn(context, where, error, origin);
  }
}

/** The same for a reading that may have to wait. */
export function reportingEventually<T>(
  context: PluginContext,
  where: FileSource,
  read: () => Eventually<T>,
  origin?: Part,
): Eventually<T | undefined> {
  const result = reporting(context, where, read, origin);
  return isPromise(result) ? result.then(undefined, (error) => reportIn(context, where, error, origin)) : result;
}
