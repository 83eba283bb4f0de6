// Turns what commander gave the mounted options back into words, which argloom reads as it would have read the line.

import { addTo } from '@argloom/base';
import { type Command, isPositional, type Option, pathTo } from './commander';

/** One naming of a mounted option, with the values that commander took for it. */
export interface Giving {
  readonly command: Command;
  readonly option: Option;
  /** As it was typed, so that a former name still gets its warning. */
  readonly name: string;
  readonly values: string[];
}

/** The words for argloom, and the index of each among the user's. */
export interface Line {
  readonly words: readonly string[];
  readonly indexes: readonly number[];
}

/** Where a name stands in the line, and whether its word ends with it. */
interface Place {
  readonly at: number;
  readonly endsWord: boolean;
}

const LEADING_DASH = /^-?[\u2010-\u2015\u2212][-\u2010-\u2015\u2212]?/;

/** A word as it was before a word processor put typographic dashes in place of its name's hyphens. */
export function withHyphens(word: string): string {
  if (!LEADING_DASH.test(word)) return word;
  return word.replace(/^[^=]*/, (name) => {
    const bare = name.replace(LEADING_DASH, '').replace(/[\u2010-\u2015]/g, '-');
    return (bare.length === 1 ? '-' : '--') + bare;
  });
}

/** The names in a word of options, and whether nothing is attached to the last. */
function namesIn(word: string, find: (name: string) => Option | undefined): [names: string[], isBare: boolean] {
  if (word.startsWith('--')) return [word.split('=', 1), !word.includes('=')];
  const names: string[] = [];
  for (const letter of word.slice(1)) {
    const option = find(`-${letter}`);
    names.push(`-${letter}`);
    if (!option || option.required || option.optional) break;
  }
  return [names, names.length === word.length - 1];
}

/** One of the user's words, as its neighbours and the chosen command's options make it look. */
interface Word {
  readonly text: string;
  /** The options that it names. */
  readonly options: readonly Option[];
  readonly isBare: boolean;
  /** The option before it, if that needs it as its value. */
  readonly taker: Option | undefined;
}

export function wordsOf(line: readonly string[], chosen: Command): Word[] {
  const path = pathTo(chosen);
  /** How many names of commands have been passed. */
  let depth = 0;
  const find = (name: string) =>
    path
      .flatMap((command, at) => (at < depth && isPositional(command) ? [] : command.options))
      .find((option) => option.is(name));
  let bare: Option | undefined;
  return line.map((text) => {
    const taker = bare?.required ? bare : undefined;
    const next = path[depth + 1];
    if (next && !taker && [next.name(), ...next.aliases()].includes(text)) depth++;
    const [names, isBare]: [string[], boolean] = !taker && text[0] === '-' ? namesIn(text, find) : [[], false];
    bare = isBare ? find(names.at(-1) ?? '') : undefined;
    return { text, options: names.flatMap((name) => find(name) ?? []), isBare, taker };
  });
}

/** The places of each option. They decide only order and spelling: what is given is what commander said. */
function placesIn(line: readonly string[], chosen: Command): Map<Option, Place[]> {
  const places = new Map<Option, Place[]>();
  for (const [at, { options, isBare }] of wordsOf(line, chosen).entries())
    for (const option of options) addTo(places, option, { at, endsWord: isBare });
  return places;
}

function spell({ name, values }: Giving, isSeparate: boolean): string[] {
  const [value] = values;
  if (values.length !== 1 || isSeparate) return [name, ...values];
  if (name.startsWith('--')) return [`${name}=${value}`];
  return value ? [name + value] : [name, ...values];
}

/**
 * The `path` of a command's names, and then what was given. Only an option that a command shadows comes before that one's name.
 *
 * Commander reads all of a command's options before any of its subcommand's. The givings come back in the order typed,
 * which decides between an option and another's subset, and a value stays apart if it was, for the warning on `--out --verbose`.
 */
export function lineOf(
  path: readonly string[],
  givings: readonly Giving[],
  line: readonly string[],
  chosen: Command,
  mounted: readonly { readonly command: Command; readonly names: readonly string[] }[],
): Line {
  const places = placesIn(line, chosen);
  const met = new Map<Option, number>();
  let at = 0;
  const spelled = givings.map((giving) => {
    const nth = met.get(giving.option) ?? 0;
    met.set(giving.option, nth + 1);
    const place = places.get(giving.option)?.[nth];
    at = place?.at ?? at;
    return { at, giving, words: spell(giving, !!place?.endsWord && line[at + 1] === giving.values[0]) };
  });
  spelled.sort((a, b) => a.at - b.at);
  const commands = pathTo(chosen);
  const isShadowed = ({ command, name }: Giving) =>
    mounted.some((one) => commands.indexOf(one.command) > commands.indexOf(command) && one.names.includes(name));
  const stretches: { at: number; words: readonly string[] }[] = [...spelled];
  for (const [depth, name] of [...path.entries()].reverse()) {
    const last = spelled.findLastIndex(({ giving }) => commands.indexOf(giving.command) <= depth && isShadowed(giving));
    // No value comes from a command's name, so nothing tells the index of one.
    stretches.splice(last + 1, 0, { at: 0, words: [name] });
  }
  return {
    words: stretches.flatMap(({ words }) => words),
    indexes: stretches.flatMap(({ at, words }) => words.map((_, nth) => at + nth)),
  };
}
