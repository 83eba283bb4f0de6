import { graphemes, widthOf } from './width';

/** Thai, Lao, Tibetan, Burmese, Khmer, Chinese, Japanese and emoji, which are written without spaces. */
const UNSPACED = /[\u0e00-\u109f\u1780-\u17ff\u2e80-\ua4cf\ud83c-\ud888\uf900-\ufaff\uff00-\uff9f]/;

// The marks of these scripts are written as escapes, because one character outside ASCII makes every start decode the
// whole entry into two bytes for each.

/** A no-break space, and the closing brackets and punctuation marks of Chinese and Japanese. */
const CLOSING_MARK =
  /[\xa0\u3001\u3002\u3009\u300b\u300d\u300f\u3011\u3015\uff01\uff09\uff0c\uff0e\uff1a\uff1b\uff1f\uff3d]/;
const OPENING_BRACKET = /[[(\u3008\u300a\u300c\u300e\u3010\u3014\uff08\uff3b]/;

/** What else may not start a row: small kana, the marks that lengthen or repeat a syllable, dots and closing brackets. */
const FOLLOWER =
  /^[\]),.\u2026\u3005\u3041\u3043\u3045\u3047\u3049\u3063\u3083\u3085\u3087\u308e\u309d\u309e\u30a1\u30a3\u30a5\u30a7\u30a9\u30c3\u30e3\u30e5\u30e7\u30ee\u30f5\u30f6\u30fb-\u30fe]/;

/** A run of Chinese or Japanese that is no note in brackets. It is a whole phrase, and may break between any two characters. */
const PHRASE = /^[^[]*[\u3040-\u30ff\u4e00-\u9fff]/;

const clausesOf = (word: string): string[] =>
  word.split(new RegExp(`(?<=\xa0)|(?<=${CLOSING_MARK.source})(?!${CLOSING_MARK.source}|[\\])])`));

/** Where a URL, a path or an option's name goes on in such a script, as in `/wiki/東京`. Not `有効/無効`. */
const NAME = /((^|[!-~])[/\\]([!-~]*[-=#_])?|--)[^!-~]|^[^!-~]+[/\\].*\.\w/;

/** A line's indent, with the bullet or number that makes it an item of a list. */
export const leadOf = (line: string): string => /^ *(([-*+\u2022]|\d+[.)]) +)?/.exec(line)?.[0] ?? '';

/** The parts that a word too long for any line may be broken into. Most words, and all names, stay whole. */
function piecesOf(clause: string): string[] {
  if (!UNSPACED.test(clause)) return [clause];
  const name = clause.search(NAME);
  const pieces: string[] = [];
  let at = 0;
  let previous = '';
  for (const grapheme of graphemes(clause)) {
    const isInName = name >= 0 && at > name;
    const closes = CLOSING_MARK.test(grapheme.charAt(0)) || FOLLOWER.test(grapheme);
    const clings = closes || !previous.trim() || OPENING_BRACKET.test(previous);
    const breaks = !isInName && !clings && UNSPACED.test(previous + grapheme);
    pieces.push(breaks ? grapheme : (pieces.pop() ?? '') + grapheme);
    at += grapheme.length;
    previous = grapheme;
  }
  return pieces;
}

/** Keeps `text` on one line when it is wrapped, if it fits on one. */
export const unbroken = (text: string): string => text.replaceAll(' ', '\xa0');

function breakLine(line: string, width: number): string[] {
  const rows: string[] = [];
  const lead = leadOf(line);
  const hang = lead.slice(0, Math.max(width / 2, 0)).length;
  const words = line.slice(lead.length).match(/ *[^ ]+/g) ?? [];
  let used = lead.length;
  let row = lead;
  // A long phrase that moved down whole would leave most of a row empty.
  const longest = (word: string) => (width - hang) / (PHRASE.test(word) ? 2 : 1);
  words
    .flatMap((word) => (widthOf(word.trimStart()) > longest(word) ? clausesOf(word).flatMap(piecesOf) : word))
    .forEach((piece, nth) => {
      if (nth && piece.trim() && used + widthOf(piece.trimEnd()) > width) {
        rows.push(row.trimEnd());
        row = ' '.repeat(hang) + piece.trimStart();
        used = widthOf(row);
      } else {
        row += piece;
        used += widthOf(piece);
      }
    });
  return [...rows, row];
}

/**
 * Breaks one printable line to fit `width`, and starts the further rows under its first word. A word that fits no row
 * overflows, since a URL, a path or an option's name is of no use in halves.
 */
export function wrap(line: string, width: number): string[] {
  const whole = line.trimEnd();
  return (widthOf(whole) > width ? breakLine(whole, width) : [whole]).map((row) => row.replaceAll('\xa0', ' '));
}

/** Drops the blanks around a text, but for the indent of the first of several lines. */
export const trimmed = (text: string): string => text.trimEnd().replace(/^\s*\n|^\s+(?!.*\n)/, '');
