// Which items to load before the line is read again, so that no code runs on a guess.

import { isError, isUnread } from '../../model/diagnostics/report';
import type { Survey } from '../../records/scan';
import type { Run } from '../../records/state';
import type { Item } from './items';

const placeOf = ({ entry }: Item): number => entry?.at ?? -1;

/** The items that are typed before a position, in the order of the line. */
export const typedBefore = (items: readonly Item[], end = Infinity): Item[] =>
  items.filter((item) => placeOf(item) >= 0 && placeOf(item) < end).sort((a, b) => placeOf(a) - placeOf(b));

/** Whether a lazy command goes before the lower layers: an option that seems to name a file may be the value of one of its own. */
export const waitsForLazy = ({ typed }: Run, { isLazyCertain, unknownAt: [unknown = Infinity] }: Survey): boolean =>
  !!isLazyCertain && typed.some(({ argument, at }) => argument.kind === 'option' && at > unknown);

/**
 * What to load once no item stands before the first unknown word: those of a variable or a file, else the typed ones up
 * to the next unknown word, else the defaults. A lazy command that is certain is loaded before the last two kinds, since
 * the unknown words may be its own.
 */
export function nextToLoad(run: Run, { unknownAt, isLazyCertain }: Survey, waiting: readonly Item[]): Item[] {
  // A file that could not be read, or a key that was refused, may have given the option something else.
  const isKnown = ({ argument }: Item) =>
    !run.log.diagnostics.some((one) => isUnread(one) || (isError(one) && one.argument === argument.id));
  const untyped = waiting.filter((item) => placeOf(item) < 0 && isKnown(item));
  const [first] = typedBefore(waiting);
  const kinds = [untyped.filter(({ entry }) => entry)];
  if (!isLazyCertain) kinds.push(typedBefore(waiting, first && unknownAt.find((at) => at > placeOf(first))), untyped);
  return kinds.find(({ length }) => length) ?? [];
}
