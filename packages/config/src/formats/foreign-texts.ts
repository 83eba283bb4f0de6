import { lineAt } from '../files/read-text';
import { type Scalar, stringScalar } from '../files/tree';
import { escapedScalar, PATH_START, singleBackslashes } from './backslashes';

/** The characters that a backslash makes of these letters, in YAML or TOML. */
const ESCAPED = { letters: '0abtnvfreNLP', characters: '\0\x07\b\t\n\v\f\r\x1b\x85\u2028\u2029' };

/** The start of a path, and a character that an escape may have put in place of its first backslash. */
const DAMAGED = new RegExp(`(?<!\\w)([A-Za-z]:|\\.\\.?|\\\\[\\w.-]+)([${ESCAPED.characters}])`, 'g');

/** Makes scalars of the texts that a parser found in `file`, and notices the Windows paths whose backslashes it ate. */
export function textsIn(file: string): (value: string) => Scalar {
  const inFile = new RegExp(`(?<=")([A-Za-z]:|\\.\\.?|\\\\\\\\[\\w.-]+)\\\\\\w|${PATH_START.source}`, 'g');
  const offsets = new Map(Array.from(file.matchAll(inFile), ({ 0: start, index }) => [start, index]));
  if (!offsets.size) return stringScalar;
  return (value) => {
    // The text as the file would have it, where the file does hold such an escape.
    const written = value.replace(DAMAGED, (whole, start: string, character: string, at: number) => {
      const spelled = `${start.replace('\\', '\\\\')}\\${ESCAPED.letters[ESCAPED.characters.indexOf(character)]}`;
      const offset = offsets.get(spelled);
      if (offset === undefined) return whole;
      if (at === 0 && file[offset - 1] === '"') throw singleBackslashes(lineAt(file, offset));
      return spelled;
    });
    // A backslash that is still in the value was no escape, so only the restored ones are judged.
    return written === value ? stringScalar(value) : escapedScalar(value, ` ${written}`, undefined);
  };
}
