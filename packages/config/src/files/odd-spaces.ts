import { type Message, prose, sayOfContent } from '@argloom/base';
import { FileError } from './file-error';

/** The blanks and invisible characters that come along when text is copied from a web page or a document. */
export const ODD_SPACE = '[\u00a0\u1680\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]';

/** Such as `a no-break space (U+00A0)`, for the first odd space in `text`. */
function nameIn(text: string): Message | '' {
  const [space] = new RegExp(ODD_SPACE).exec(text) ?? [];
  if (!space) return '';
  const code = `U+${space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
  if ('\u00a0\u2007\u202f'.includes(space)) return sayOfContent('noBreakSpace', { code });
  return sayOfContent('\u200b\u2060\ufeff'.includes(space) ? 'zeroWidthSpace' : 'typographicSpace', { code });
}

export function oddSpaceTip(text: string): Message | undefined {
  const space = nameIn(text);
  return space ? sayOfContent('holdsOddSpaceTip', { space }) : undefined;
}

export const oddSpaceError = (text: string, line: number): FileError =>
  new FileError(sayOfContent('oddSpaceInLine', { space: nameIn(text) }), { line, tip: sayOfContent('deleteSpaceTip') });

/** An odd space in the indent, after a key, or after the key's colon or equals sign. */
const NEAR_KEY = new RegExp(`^[ \t{[-]{0,200}(["']?\\w[\\w.-]{0,200}["']?\\]? {0,200}([:=][ \t]*)?)?${ODD_SPACE}`);

/** Names the odd space behind a syntax error, if there is one. A parser may notice it a line early or late. */
export function blameOddSpace(error: FileError, text: string): FileError {
  const { line, code, tip } = error.details;
  if (code === 'limit' || tip) return error;
  const lines = text.split('\n');
  const at = lines.findIndex((one, index) => (!line || Math.abs(index + 1 - line) < 2) && NEAR_KEY.test(one));
  if (at < 0) return new FileError(error.reason, { line, tip: oddSpaceTip(lines[(line ?? 0) - 1] ?? '') });
  const nearby = { reason: prose(error.reason), line: at + 1, space: nameIn(lines[at] ?? '') };
  return new FileError(sayOfContent('oddSpaceNearby', nearby), {
    line: line ?? at + 1,
    tip: sayOfContent('deleteSpaceTip'),
  });
}
