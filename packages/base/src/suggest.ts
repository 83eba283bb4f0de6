import { sayShared } from './english/shared';
import { type Message, offer, render } from './text/message';

const LONGEST_TYPO = 64;

/** Edits between two words, a swap of neighbours counting as one. Gives up beyond `limit`. */
function distance(a: string, b: string, limit: number): number {
  let older: number[] = [];
  let previous: number[] = [];
  for (let i = 0; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (row[j - 1] as number) + 1,
        (previous[j] ?? j) + 1,
        (previous[j - 1] ?? j) + Number(a[i - 1] !== b[j - 1]),
        swapped ? (older[j - 2] as number) + 1 : Infinity,
      );
    }
    if (Math.min(...row) > limit) return Infinity;
    older = previous;
    previous = row;
  }
  return previous[b.length] as number;
}

/** A name without its case and dashes. */
export const letters = (name: string) => name.toLowerCase().replace(/[-_\u2010-\u2015]/g, '');

const NEGATIVE = /^(without|non?|dis|un)/;

/** Whether two names are nearer once one has lost a start such as `no`, so that they mean opposite things. */
function areOpposite(a: string, b: string, edits: number): boolean {
  const stem = (name: string) => name.replace(NEGATIVE.test(name) ? NEGATIVE : /^(with|en)/, '');
  return NEGATIVE.test(a) !== NEGATIVE.test(b) && distance(stem(a), stem(b), edits) < edits;
}

/** The candidate that `word` is most likely a typo of, or else the start of, if any is near enough and not its opposite. */
export function closest(word: string, candidates: Iterable<string>, typosOnly = false): string | undefined {
  if (word.length > LONGEST_TYPO) return undefined;
  const typed = letters(word);
  const limit = Math.min(3, Math.floor((typed.length + 1) / 3));
  let best: string | undefined;
  let bestScore = limit + 1;
  for (const candidate of candidates) {
    const name = letters(candidate);
    const reach = Math.min(limit, bestScore, name.length - 1);
    let score = Math.abs(name.length - typed.length) > reach ? Infinity : distance(typed, name, reach);
    if (score <= reach && areOpposite(typed, name, score)) continue;
    if (score > reach) score = !typosOnly && typed.length > 1 && name.startsWith(typed) ? limit + 0.5 : Infinity;
    // Ties go by spelling, so that the order of declarations does not show.
    if (score < bestScore || (score === bestScore && candidate < (best ?? ''))) {
      best = candidate;
      bestScore = score;
    }
  }
  return best;
}

export function didYouMean(name: string): Message;
export function didYouMean(name: string | undefined): Message | undefined;
export function didYouMean(name: string | undefined): Message | undefined {
  return name ? sayShared('didYouMean', { name: offer(name) }) : undefined;
}

/** The tip for a mistyped word, if a candidate is near enough. */
export const suggestion = (word: string, candidates: Iterable<string>): Message | undefined =>
  didYouMean(closest(word, candidates));

/** The same as a finished sentence, for a programmer. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const tip = suggestion(word, candidates);
  return tip && render(tip);
}
