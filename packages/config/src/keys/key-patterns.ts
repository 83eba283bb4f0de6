// Every key that the reader accepts at one place in a file, as regular expressions. What each means is asked of `Keys`.

import { escapeRegExp, groupBy, isUnder } from '@argloom/base';
import { breaksOf, fold, prefixesOf, spellingsOf } from './key-names';
import type { Keys } from './keys';
import { hasCommand, isKnown, isOfFirstRank, type Meaning, type Section } from './meaning';

/** All the spellings of a key that mean one thing. No key matches two patterns of one place. */
export interface KeyPattern extends Meaning {
  readonly folded: string;
  /** The source of a regular expression, to be matched from the key's start. */
  readonly source: string;
  /** For a key after commands and dots: the sources for those, and the key itself. Together they make `source`. */
  readonly dotted?: { readonly head: string; readonly tail: KeyPattern } | undefined;
}

export interface KeyPatterns {
  at(sections: readonly Section[]): KeyPattern[];
  /** A text that is the same for two places if they accept the same keys. */
  identify(sections: readonly Section[]): string;
}

/** Matches a text in any letter case. JSON Schema has no flag for that. */
export const anyCase = (text: string): string =>
  Array.from(text, (character) => {
    const lower = character.toLowerCase();
    const forms = new Set(
      [character, lower, character.toUpperCase()].filter((one) => [...one].length === 1 && one.toLowerCase() === lower),
    );
    return forms.size > 1 ? `[${[...forms].join('')}]` : escapeRegExp(character);
  }).join('');

/** A whole key may hold dots anywhere. The head of a dotted key ends at its first. */
const WHOLE = { gap: '[-_. ]', end: '$' };
const HEAD = { gap: '[-_ ]', end: '\\.' };
type Extent = typeof WHOLE;

const HUMP = '(?<=[a-z0-9])(?=[A-Z])';

const loosely = (folded: string, { gap, end }: Extent) => ['', ...Array.from(folded, anyCase), end].join(`${gap}*`);

const inWords = (words: readonly string[], { gap, end }: Extent) =>
  words.map((word) => Array.from(word, anyCase).join(`(?!${HUMP})`)).join(`(?:${gap}|${HUMP})`) + end;

const unless = (others: readonly { source: string }[] = []) => others.map(({ source }) => `(?!${source})`).join('');

/** The words of a name that make up `folded`, after the start that a prefix has taken. */
function wordsWithin(id: string, prefix: string, folded: string): string[] {
  if (!breaksOf(id).startsWith(breaksOf(prefix))) return [];
  const words = breaksOf(id).slice(breaksOf(prefix).length).split(',');
  const count = words.findIndex((_, last) => words.slice(0, last + 1).join('') === folded) + 1;
  return words.slice(0, count);
}

export function keyPatternsOf(keys: Keys): KeyPatterns {
  const { schema, names } = keys;
  const namePaths = [...new Set(names.flatMap((name) => [fold(name.text), ...prefixesOf(name)]))];
  const commandPaths = schema.commands.flatMap(spellingsOf);
  const byFold = groupBy(new Set(names.map(({ text }) => text)), (text) => [fold(text)]);
  /** The names that only the breaks between their words tell apart, such as `a-b` and `ab`. */
  const contested = [...byFold.values()].filter((texts) => texts.length > 1).flat();
  const after = (start: string, paths: readonly string[]) =>
    paths.filter((path) => path.startsWith(fold(start))).map((path) => path.slice(fold(start).length));

  /** Divides the spellings of a key into those that the reader treats alike, and gives a sample of each. */
  function classesOf(
    sections: readonly Section[],
    folded: string,
    extent: Extent,
  ): { sample: string; source: string }[] {
    const divisions = sections.flatMap(({ prefix }) => contested.map((id) => wordsWithin(id, prefix, folded)));
    const spelled = new Map(divisions.filter(({ length }) => length).map((words) => [words.join('-'), words]));
    const exact = Array.from(spelled, ([sample, words]) => ({ sample, source: inWords(words, extent) }));
    // No name has the breaks of this sample, so it stands for all the other spellings.
    return [
      ...exact,
      { sample: exact.length ? `--${folded}` : folded, source: unless(exact) + loosely(folded, extent) },
    ];
  }

  function at(sections: readonly Section[]): KeyPattern[] {
    const commands = new Set(sections.flatMap(({ command, prefix }) => (prefix ? [] : after(command, commandPaths))));
    const candidates = new Set([...sections.flatMap(({ prefix }) => after(prefix, namePaths)), ...commands]);
    const whole = [...candidates]
      .flatMap((folded) =>
        classesOf(sections, folded, WHOLE).map(({ sample, source }) => ({
          folded,
          source,
          ...keys.meaningOf(sections, sample),
        })),
      )
      .filter(isKnown);
    const wholeByFold = groupBy(whole, ({ folded }) => [folded]);
    // A dot after a prefix is a gap like any other. After a command, it opens the section, unless the whole key comes first.
    const dotted = [...commands].flatMap((head) =>
      classesOf(sections, head, HEAD).flatMap(({ sample, source }) => {
        const inner = keys.meaningOf(sections, sample).inner;
        return (hasCommand(inner) ? at(inner) : []).map((rest) => {
          const folded = head + rest.folded;
          const start =
            unless(wholeByFold.get(folded)?.filter((one) => isOfFirstRank(one) || !isOfFirstRank(rest))) + source;
          const dotted = { head: start + (rest.dotted?.head ?? ''), tail: rest.dotted?.tail ?? rest };
          return { ...rest, folded, source: start + rest.source, dotted };
        });
      }),
    );
    const dottedByFold = groupBy(dotted.filter(isOfFirstRank), ({ folded }) => [folded]);
    const givingWay = (one: KeyPattern) => ({ ...one, source: unless(dottedByFold.get(one.folded)) + one.source });
    return [...whole.map((one) => (isOfFirstRank(one) ? one : givingWay(one))), ...dotted];
  }

  const ofCommands = names.flatMap(({ argument: { key, command }, text }) =>
    command ? { key, command, folded: fold(text) } : [],
  );

  /** How a command stands to the commands' arguments under a prefix. All else under a prefix is the same for each. */
  const reachedFrom = (from: string, prefix: string) =>
    ofCommands
      .filter(({ folded, command }) => folded.startsWith(prefix) && (isUnder(from, command) || isUnder(command, from)))
      .map(({ key, command }) => [key, isUnder(from, command)]);

  return {
    at,
    identify: (sections) =>
      JSON.stringify(
        sections.map(({ command, prefix }) => [
          prefix ? reachedFrom(command, fold(prefix)) : command,
          fold(prefix),
          contested.filter((id) => breaksOf(id).startsWith(breaksOf(prefix))),
        ]),
      ),
  };
}
