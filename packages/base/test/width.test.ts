import { widthOf } from '@argloom/base';
import fc from 'fast-check';
import { node, root } from '../../../test/project';
import { WIDE_RUNS } from '../src/text/width';

/** The libraries are ES modules, which jest cannot load, so a child process evaluates `code` with them. */
function ask(code, input = null) {
  const script = `import { eastAsianWidth } from 'get-east-asian-width';
    import stringWidth from 'string-width';
    import { readFileSync } from 'node:fs';
    const input = JSON.parse(readFileSync(0, 'utf8'));
    console.log(JSON.stringify((() => { ${code} })()));`;
  return JSON.parse(node(root, ['--input-type=module', '-e', script], { input: JSON.stringify(input) }).stdout);
}

test("the built-in table is get-east-asian-width's, for every code point", () => {
  const runs = ask(`const runs = [0];
    for (let code = 0; code <= 0x10ffff; code++) {
      if (eastAsianWidth(code) === 2 - (runs.length % 2)) runs[runs.length - 1]++;
      else runs.push(1);
    }
    return runs.slice(0, -1).map((run) => run.toString(36)).join(' ');`);
  expect(WIDE_RUNS).toBe(runs);
});

test.each([
  ['ﾊﾟｽﾜｰﾄﾞ', 7],
  ['किताब', 5],
  // Each consonant of a conjunct takes a column. string-width 8, the last to run on Node 20, counts only the first.
  ['हिन्दी', 5],
  ['☰', 2],
  ['한글'.normalize('NFD'), 4],
])('%s takes %i columns', (text, width) => expect(widthOf(text)).toBe(width));

test('widths agree with string-width', () => {
  const words = [
    ...['ﾊﾟｽﾜｰﾄﾞ', 'किताब', 'தமிழ்', 'বাংলা', 'ที่อยู่', 'مَرْحَبًا', 'שָׁלוֹם', '漢字', 'ＡＢ', '한글', '한글'.normalize('NFD')],
    ...[
      'e\u0301',
      'か\u3099',
      '👩‍👩‍👧',
      '👍🏽',
      '☝🏽',
      '🇯🇵',
      '❤️',
      '❤',
      '1️⃣',
      '🏳️‍🌈',
      '©',
      'a\u200bb',
      'a\xadb',
      'ascii',
      ' ',
      '\xa0',
    ],
  ];
  const letter = fc
    .integer({ min: 0xa1, max: 0x323af })
    .map((code) => String.fromCodePoint(code))
    // A letter that joins the space after it is a conjunct of sorts.
    .filter((one) => [...new Intl.Segmenter().segment(`${one} `)].length === 2)
    // Pieces of a Hangul syllable or of a flag have no agreed width on their own.
    .filter(
      (one) => /[\p{L}\p{N}\p{P}\p{So}]/u.test(one) && !/[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff\p{RI}]/u.test(one),
    );
  const text = fc.array(
    fc.oneof(
      fc.constantFrom(...words),
      letter.map((one) => ` ${one} `),
    ),
    { maxLength: 6 },
  );
  const texts = fc.sample(text, { seed: 7, numRuns: 3000 }).map((parts) => parts.join(''));
  const expected = ask('return input.map((text) => stringWidth(text));', texts);
  expect(texts.filter((one, at) => widthOf(one) !== expected[at]).slice(0, 5)).toEqual([]);
});
