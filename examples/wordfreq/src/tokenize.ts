import { Flag, Group, integer, Option } from 'argloom';

@Group({ title: 'Tokenising' })
export class Tokenizing {
  @Flag({ short: 'c', help: "Count 'Word' and 'word' apart" })
  static caseSensitive = false;

  @Flag({ help: 'Count numbers too' })
  static numbers = false;

  @Option({ type: integer({ min: 1, max: 10 }), valueName: 'N', help: 'Count runs of N words' })
  static phrase = 1;
}

const WORD = /[\p{L}\p{N}][\p{L}\p{M}\p{N}]*(?:'[\p{L}\p{M}]+)*/gu;

export function wordsOf(line: string): string[] {
  const text = line.normalize().replaceAll('’', "'");
  const words = (Tokenizing.caseSensitive ? text : text.toLowerCase()).match(WORD) ?? [];
  return Tokenizing.numbers ? words : words.filter((word) => /\p{L}/u.test(word));
}

/** Adds one text's terms to `counts`. A term is a word or a phrase, which may span lines but not texts. */
export async function countTerms(lines: AsyncIterable<string>, counts: Map<string, number>): Promise<void> {
  const recent: string[] = [];
  for await (const line of lines) {
    for (const word of wordsOf(line)) {
      if (recent.push(word) < Tokenizing.phrase) continue;
      const term = recent.join(' ');
      counts.set(term, (counts.get(term) ?? 0) + 1);
      recent.shift();
    }
  }
}
