/**
 * How many code points in a row are narrow, then wide, and so on from U+0000, in base 36.
 * It is the table of get-east-asian-width: `packages/base/test/width.test.ts` prints the new text when that changes.
 */
export const WIDE_RUNS =
  '3cw 2o 3i2 2 d 2 5a 4 3 1 2 1 eh 2 l 2 q 8 g c 17 1 a 6 3 1 d 1 8 2 h 2 5 2 8 1 5 1 l 1 7 2 1 1 4 1 2 1 7 1 4 2 s 1 z 1 1 1 4 3 1 1 1p 3 o 1 e 1 nv 2 1f 1 4 1 mi q 1 2h c 5y q 27 2 2e 2 2v 5 17 1 2m 1 2e 9 1c 1 14 8 mkd 3 1j wp t hv 8mc 6l8 e8 ls a m z 1 j 1 4 45 2o 3j 7 m49 5 b 7 9 5p7 10 y 2n 37 d pe e 1f 5y5 4 1 7 1 2 1 89 9 1 t 3 2 1 e 5 7 b0 6bo 2f 9 n 5n1 1 5m 1 5a 1 2 a j 1 29 3 d 18 4 9 7 2 e 6 4a x c 9 1 1y 1 m c 17 4 5 c h 3 1 3 1z 1 1 1 57 2 1r d 4 1 o i 1 q 2 d 1 2e 2d 1c 1y 6 1 3 3 2 5 2 4 b 2 7 9 65 1 5 c 4 1 7v 1b 1 a 1 55 34 d 3 1z 1 1 3 i 1 d 3 c zp 1eke 2 1eke';

const isPlain = (text: string) => !/[^ -~\xa0]/.test(text);

// The patterns are built from strings, as the engine loads Unicode tables for a regex literal even if it never runs.
const loadUnicode = () => ({
  segmenter: new Intl.Segmenter(),
  runs: WIDE_RUNS.split(' ').map((run) => Number.parseInt(run, 36)),
  // The two ranges are the vowels and finals of Hangul, which go into the cell of the letter before them.
  // biome-ignore lint/complexity/useRegexLiterals: see above
  unseen: new RegExp('[\\p{Mn}\\p{Me}\\p{Cf}\\p{DI}]|(?<=.)[\u1160-\u11ff\ud7b0-\ud7ff]', 'gu'),
  // biome-ignore lint/complexity/useRegexLiterals: see above
  emoji: new RegExp('^(\\p{RI}{2}|\\p{Emoji}[\ufe0f\\p{EMod}]|\\p{ExtPict}\u200d.)', 'u'),
});

/** Slow to start, so ASCII goes without. */
let unicode: ReturnType<typeof loadUnicode> | undefined;

/** Splits text into what a reader sees as characters. */
export function graphemes(text: string): string[] {
  if (isPlain(text)) return text.split('');
  unicode ??= loadUnicode();
  return Array.from(unicode.segmenter.segment(text), ({ segment }) => segment);
}

/** The terminal columns that printable text takes: two for East Asian wide characters and emoji, none for accents. */
export const widthOf = (text: string): number => (isPlain(text) ? text.length : measure(text));

function measure(text: string): number {
  unicode ??= loadUnicode();
  let width = 0;
  for (const grapheme of graphemes(text)) {
    if (unicode.emoji.test(grapheme)) {
      width += 2;
      continue;
    }
    for (const character of grapheme.replace(unicode.unseen, '')) {
      let rest = character.codePointAt(0) as number;
      const nth = unicode.runs.findIndex((run) => {
        rest -= run;
        return rest < 0;
      });
      width += nth % 2 > 0 ? 2 : 1;
    }
  }
  return width;
}
