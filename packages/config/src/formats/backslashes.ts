// `"C:\temp\new"` is a valid string with a tab and a line break in it, and never what was meant.

import { FileError } from '../files/file-error';
import { type Scalar, stringScalar } from '../files/tree';

export const singleBackslashes = (line: number | undefined): FileError =>
  new FileError('a Windows path has single backslashes', { line, tip: 'write each backslash twice' });

const AT_START = /^"([A-Za-z]:|\.\.?|\\\\[\w.-]+)\\[A-Za-tv-z0]/;

/** A path in quotes of its own within a longer text, as in `cd "C:\temp"`. */
const QUOTED = /"[A-Z]:\\[A-Za-tv-z0]\w/;

/** A word within a longer text that starts as a path does. It may as well be a label, as in `Q:\tWhy`. */
export const PATH_START = /(?<=[\s=;,(]|\W['"])([A-Za-z]:|\.\.?|\\\\[\w.-]+)\\([A-Za-tv-z0])(?=\w)/;

/** The value of a string whose format has escapes. It is refused if an escape was surely meant as a backslash. */
export function escapedScalar(value: string, written: string, line: number | undefined): Scalar {
  if (!written.includes('\\')) return stringScalar(value);
  if (AT_START.test(written) || QUOTED.test(written)) throw singleBackslashes(line);
  return { ...stringScalar(value), mayBePath: PATH_START.test(written) };
}
