import { FileError } from './file-error';

/** The blanks and invisible characters that come along when text is copied from a web page or a document. */
export const ODD_SPACE = '[\u00a0\u1680\u2000-\u200b\u202f\u205f\u2060\u3000\ufeff]';

const TIP = 'delete it, or type an ordinary space in its place';

/** Such as `a no-break space (U+00A0)`, for the first odd space in `text`. */
function nameIn(text: string): string | undefined {
  const [space] = new RegExp(ODD_SPACE).exec(text) ?? [];
  if (!space) return undefined;
  const isNoBreak = '\u00a0\u2007\u202f'.includes(space);
  const name = isNoBreak ? 'a no-break' : '\u200b\u2060\ufeff'.includes(space) ? 'a zero-width' : 'a typographic';
  return `${name} space (U+${space.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')})`;
}

export function oddSpaceTip(text: string): string | undefined {
  const name = nameIn(text);
  return name && `it holds ${name}: ${TIP}`;
}

export const oddSpaceError = (text: string, line: number): FileError =>
  new FileError(`this line holds ${nameIn(text)}`, { line, tip: TIP });

/** An odd space in the indent, after a key, or after the key's colon or equals sign. */
const NEAR_KEY = new RegExp(`^[ \t{[-]{0,200}(["']?\\w[\\w.-]{0,200}["']?\\]? {0,200}([:=][ \t]*)?)?${ODD_SPACE}`);

/** Names the odd space behind a syntax error, if there is one. A parser may notice it a line early or late. */
export function blameOddSpace(error: FileError, text: string): FileError {
  const { line, code, tip } = error.details;
  if (code === 'limit' || tip) return error;
  const lines = text.split('\n');
  const at = lines.findIndex((one, index) => (!line || Math.abs(index + 1 - line) < 2) && NEAR_KEY.test(one));
  if (at < 0) return new FileError(error.message, { line, tip: oddSpaceTip(lines[(line ?? 0) - 1] ?? '') });
  return new FileError(`${error.message}; line ${at + 1} holds ${nameIn(lines[at] ?? '')}`, {
    line: line ?? at + 1,
    tip: TIP,
  });
}
