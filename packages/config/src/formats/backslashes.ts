// `"C:\temp\new"` is a valid string with a tab and a line break in it, and never what was meant. A `path()` refuses any
// control character. This is for the texts that no type declares to be paths.

import { sayOfFormat } from '@argloom/base';
import { FileError } from '../files/file-error';
import { type Scalar, stringScalar } from '../files/tree';

export const singleBackslashes = (line: number | undefined): FileError =>
  new FileError(sayOfFormat('singleBackslashes'), {
    line,
    tip: sayOfFormat('singleBackslashesTip'),
  });

/** A drive, a dot or a share, and then any escape by a letter but `\u`, which is how to insist on the character. */
const START = String.raw`(?:[A-Za-z]:|\.\.?|\\\\[\w.-]+)\\[A-Za-tv-z0]`;

/** Within a text, a line may well end in `git add .` or `plan B:`, so there a line break counts only after a drive. */
const WINDOWS_PATH = new RegExp(
  String.raw`(?<=^")${START}|(?<=[\s=;,(]|\\n|\W['"])(?:${START}(?<![nr])|[C-Z]:\\[nr])(?=\w)`,
);

/** The start of a Windows path whose backslash is an escape, in a string as it is written, with its quotes. */
export const escapedPathIn = (written: string): string | undefined =>
  written.includes('\\') ? WINDOWS_PATH.exec(written)?.[0] : undefined;

/** The value of a string whose format has escapes. */
export function escapedScalar(value: string, written: string, line: number | undefined): Scalar {
  if (escapedPathIn(written)) throw singleBackslashes(line);
  return stringScalar(value);
}
