import { printable } from './quote';
import { wrap } from './wrap';

/** What an author may put in a text for a terminal: a style (SGR), or the start or end of a link (OSC 8). */
// biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is being found
const CODE = /(\x1b\[[\d;:]*m|\x1b]8;[^\0- \x7f-\xa0]*(?:\x07|\x1b\\))/g;
const RESET = '\x1b[0m';
const LINK_END = '\x1b]8;;\x1b\\';

/** What a piece of help or of a diagnostic is, which decides its look. */
export type Role = 'heading' | 'name' | 'value' | 'note' | 'error' | 'warning' | 'tip';

/** An author's text without its styles and links. Other control characters stay, for `printable` to escape. */
export const unpainted = (text: string): string => (text.includes('\x1b') ? text.replace(CODE, '') : text);

/** An author's text, after which none of its styles and links goes on. */
export const sealed = (text: string): string =>
  text + (text.includes('\x1b[') ? RESET : '') + (text.includes('\x1b]') ? LINK_END : '');

const shown = (text: string) => printable(text.replaceAll('\t', ' '));

/** Wraps a text without its codes, so that colour never moves a word, and puts them back. Each row opens and closes its own. */
function rowsInColor(text: string, width: number): string[] {
  const styles = new Set<string>();
  let link = '';
  const follow = (code: string) => {
    if (code[1] === ']') link = /^..8;[^;]*;.\\?$/.test(code) ? '' : code;
    else if (/^..0*m/.test(code)) styles.clear();
    else {
      // A code that comes again overrides all that it did before, so only its last place counts.
      styles.delete(code);
      styles.add(code);
    }
  };
  return text.split(/\r?\n/).flatMap((line) => {
    const codes: { at: number; code: string }[] = [];
    let plain = '';
    line.split(CODE).forEach((part, nth) => {
      if (nth % 2) codes.push({ at: plain.length, code: part });
      else plain += shown(part);
    });
    const rows = wrap(plain, width);
    plain = plain.replaceAll('\xa0', ' ');
    let at = 0;
    const takeUntil = (end: number) => {
      let taken = '';
      for (let next = codes[0]; next && next.at <= end; next = codes[0]) {
        taken += plain.slice(at, next.at) + next.code;
        at = next.at;
        follow(next.code);
        codes.shift();
      }
      taken += plain.slice(at, end);
      at = end;
      return taken;
    };
    const painted = rows.map((row, nth) => {
      const body = nth ? row.trimStart() : row;
      takeUntil(plain.indexOf(body, at));
      const opened = row.slice(0, -body.length) + [...styles].join('') + link + takeUntil(at + body.length);
      return row && opened + (styles.size ? RESET : '') + (link && LINK_END);
    });
    takeUntil(plain.length);
    return painted;
  });
}

/** An author's text as printable rows that fit `width`: with its styles and links, which reach no margin, or without. */
export function paintedRows(text: string, width: number, color: boolean): string[] {
  // Most names and texts are a few words of ASCII, with nothing to escape or to break.
  if (text.length <= width && !/[^ -~]/.test(text)) return [text.trimEnd()];
  return color ? rowsInColor(text, width) : text.split(/\r?\n/).flatMap((line) => wrap(shown(unpainted(line)), width));
}
