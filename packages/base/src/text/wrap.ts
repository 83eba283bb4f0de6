const isPlain = (text: string) => /^[ -~\xa0]*$/.test(text);

let segmenter: Intl.Segmenter | undefined;

/** Splits text into what a reader sees as characters. `Intl` is slow to start, so ASCII goes without. */
function graphemes(text: string): string[] {
  if (isPlain(text)) return text.split('');
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

// Built on first use and from strings: the engine loads Unicode tables for a regex literal even if it never runs.
let widths: { readonly zero: RegExp; readonly double: RegExp } | undefined;

/** The terminal columns that `text` takes: two for East Asian wide characters and emoji, none for marks. */
export function widthOf(text: string): number {
  if (isPlain(text)) return text.length;
  const wide =
    '\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{1b000}-\u{1b2ff}\u{20000}-\u{3fffd}';
  widths ??= {
    // biome-ignore lint/complexity/useRegexLiterals: see above
    zero: new RegExp('^[\\p{Mn}\\p{Me}\\p{Cf}]+$', 'u'),
    double: new RegExp(`[\\p{EPres}${wide}]|\ufe0f`, 'u'),
  };
  let width = 0;
  for (const grapheme of graphemes(text))
    width += widths.zero.test(grapheme) ? 0 : widths.double.test(grapheme) ? 2 : 1;
  return width;
}

/** Breaks one line at spaces to fit `width`. A word that fits no line, such as a Chinese sentence, breaks anywhere. */
function wrapLine(text: string, width: number, lines: string[]): void {
  let line = '';
  let used = 0;
  for (const spaced of text.trimEnd().match(/ *[^ ]+/g) ?? []) {
    const isTooLong = widthOf(spaced.trimStart()) > width;
    for (const piece of isTooLong ? graphemes(spaced) : [spaced]) {
      const size = widthOf(piece);
      if (used && used + size > width) {
        lines.push(line.trimEnd());
        line = piece.trimStart();
        used = widthOf(line);
      } else {
        line += piece;
        used += size;
      }
    }
  }
  lines.push(line);
}

/** Keeps `text` on one line when it is wrapped to `width`, if it fits on one. */
export const unbroken = (text: string, width: number): string =>
  widthOf(text) <= width ? text.replaceAll(' ', '\xa0') : text;

/** The lines of `text`, wrapped to `width`. */
export function wrap(text: readonly string[], width: number): string[] {
  const lines: string[] = [];
  for (const line of text) {
    if (widthOf(line) <= width) lines.push(line.trimEnd());
    else wrapLine(line, width, lines);
  }
  return lines.map((line) => line.replaceAll('\xa0', ' '));
}
