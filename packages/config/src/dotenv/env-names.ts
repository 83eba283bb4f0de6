import { groupBy } from '@argloom/base';
import { fold } from '../keys/key-names';
import type { Assignment } from './env-lines';

/** The assignments of a .env file whose names come closest to a variable's. */
export interface Closest {
  readonly assignments: readonly Assignment[];
  /** Whether their words break elsewhere, as in `PGHOST` for `PG_HOST`. Such a name may be another tool's. */
  readonly hasOtherBreaks: boolean;
}

/** The ways to divide a name into words: at its marks alone, and at its capitals too. */
const wordsOf = (name: string): string[] =>
  [/[-_.]/, /[-_.]|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/].map((gap) => name.split(gap).join().toLowerCase());

const hasSameWords = (a: string, b: string) => wordsOf(a).some((words) => wordsOf(b).includes(words));

/** For each of `names`: its exact name, or else its words in another case style, or else its letters alone. */
export function closestTo(names: ReadonlySet<string>, all: readonly Assignment[]): Map<string, Closest> {
  const assignmentsByLetters = groupBy(all, ({ name }) => [fold(name)]);
  const namesByLetters = groupBy([...names], (name) => [fold(name)]);
  const closest = (name: string): Closest => {
    const alike = assignmentsByLetters.get(fold(name)) ?? [];
    const exact = alike.filter((one) => one.name === name);
    if (exact.length) return { assignments: exact, hasOtherBreaks: false };
    // A line that suits another of the program's variables better is that one's.
    const free = alike.filter((one) => !names.has(one.name));
    const restyled = free.filter((one) => hasSameWords(one.name, name));
    if (restyled.length) return { assignments: restyled, hasOtherBreaks: false };
    const others = namesByLetters.get(fold(name)) ?? [];
    const assignments = free.filter((one) => !others.some((other) => hasSameWords(one.name, other)));
    return { assignments, hasOtherBreaks: true };
  };
  return new Map(Array.from(names, (name) => [name, closest(name)]));
}
