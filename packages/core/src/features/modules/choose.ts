// Which items to load before the line is read again, so that no code runs on a guess.

import { isError, isUnread } from '../../model/diagnostics/report';
import type { Survey } from '../../model/words/scan';
import type { Run } from '../../records/state';
import type { Item } from './items';

const placeOf = ({ entry }: Item): number => entry?.at ?? -1;

/**
 * Of the `waiting` items, the most certain come first: those typed before any unknown word, then those of a variable or
 * a file, then the typed ones up to the next unknown word, then the defaults. A lazy command that is certain is loaded
 * before the last two kinds, since the unknown words may be its own.
 */
export function nextToLoad(run: Run, { unknownAt, isLazyCertain }: Survey, waiting: readonly Item[]): Item[] {
  const typed = waiting.filter((item) => placeOf(item) >= 0).sort((a, b) => placeOf(a) - placeOf(b));
  const before = (end = Infinity) => typed.filter((item) => placeOf(item) < end);
  // A file that could not be read, or a key that was refused, may have given the option something else.
  const isKnown = ({ argument }: Item) =>
    !run.diagnostics.some((one) => isUnread(one) || (isError(one) && one.argument === argument.id));
  const untyped = waiting.filter((item) => placeOf(item) < 0 && isKnown(item));
  const kinds = [before(unknownAt[0]), untyped.filter(({ entry }) => entry)];
  const [first] = typed;
  if (!isLazyCertain) kinds.push(before(first && unknownAt.find((at) => at > placeOf(first))), untyped);
  return kinds.find(({ length }) => length) ?? [];
}
