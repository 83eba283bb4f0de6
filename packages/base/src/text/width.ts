import { WIDE_RUNS } from './wide';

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
