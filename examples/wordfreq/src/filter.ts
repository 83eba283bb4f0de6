import { Action, Flag, Group, integer, Option, path, ref } from 'argloom';
import { readLines } from './input.js';
import { log, logDropped } from './log.js';
import { Tokenizing, wordsOf } from './tokenize.js';

const COMMON_WORDS = new Set(
  `a about after all also an and any are as at be been before but by can could do does each for from had has have he her
  his how i if in into is it its more my no not of on one only or other our out she so some than that the their them then
  there these they this those to up was we were what when where which who will with would you your`.split(/\s+/),
);

let stopWords = new Set<string>();

@Group({ title: 'Filtering' })
export class Filtering {
  @Option({ type: integer({ min: 1 }), valueName: 'N', help: 'Drop words shorter than N letters' })
  static minLength = 1;

  @Option({ type: (source) => new RegExp(source, 'u'), valueName: 'REGEX', help: 'Keep only the terms that match' })
  static match?: RegExp;

  @Flag({ help: 'Drop the commonest English words' })
  static skipCommon = false;

  // Reading the list writes to the log, which has to be open by then.
  @Option({
    type: path({ kind: 'file' }),
    valueName: 'FILE',
    help: 'Drop the words in FILE',
    order: { action: { after: 'log-file' } },
  })
  static stopWords?: string;

  @Flag({
    short: 'k',
    help: 'Show what the text is about',
    subsets: ['skip-common', { arg: 'min-length', value: '4' }, { arg: 'top', value: '10' }],
    conflictsWith: [ref(() => Tokenizing, 'caseSensitive')],
  })
  static keywords = false;

  @Action('stop-words', { when: 'always' })
  static async loadStopWords(file: string | undefined) {
    stopWords = new Set();
    if (!file) return;
    for await (const line of readLines(file)) for (const word of wordsOf(line)) stopWords.add(word);
    log(1, `${stopWords.size} stop words`);
  }
}

function isWanted(term: string): boolean {
  const words = term.split(' ');
  if (words.some((word) => stopWords.has(word))) {
    logDropped(term);
    return false;
  }
  const isDull = (word: string) =>
    [...word].length < Filtering.minLength || (Filtering.skipCommon && COMMON_WORDS.has(word.toLowerCase()));
  return !words.some(isDull) && (Filtering.match?.test(term) ?? true);
}

/** The terms that pass the filters, most frequent first. */
export function select(counts: ReadonlyMap<string, number>): [term: string, count: number][] {
  const kept = [...counts].filter(([term]) => isWanted(term));
  log(1, `kept ${kept.length} of ${counts.size} terms`);
  return kept.sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || (a < b ? -1 : 1));
}
