import { abandon, type Scan } from '../parse/scan';
import { contextOf } from './hooks';
import type { FileWord } from './plugin';

/** Where the words came from, once a plugin has moved them from their places in `argv`. */
export interface Expansion {
  readonly argv: readonly string[];
  /** The words read so far, which are the run's `words` from now on. */
  readonly words: string[];
  /** For each word read so far: its place in `argv`, or that of the word it was expanded from. */
  readonly indexes: number[];
  readonly origins: (FileWord | undefined)[];
  /** The place in `argv` that is being read. */
  index: number;
  /** The expansions being read, innermost last. Nothing is ever copied, so each costs only its own words. */
  readonly open: Iterator<FileWord, undefined>[];
}

/** Offers the current word to the plugins. Returns whether one replaced it. */
export function expandWord(scan: Scan): boolean {
  const { run, at } = scan;
  const { diagnostics } = run;
  const known = diagnostics.length;
  let expanded: readonly FileWord[] | undefined;
  run.expanding = at;
  for (const plugin of run.schema.settings.plugins ?? []) {
    expanded ??= plugin.expand?.(run.words[at] as string, run.expansion?.origins[at], contextOf(run));
  }
  run.expanding = -1;
  if (!expanded) return false;
  run.expansion ??= {
    argv: run.words,
    words: run.words.slice(),
    indexes: [...run.words.keys()],
    origins: [],
    index: at,
    open: [],
  };
  const { words, indexes, origins, open } = run.expansion;
  run.words = words;
  words.length = indexes.length = origins.length = at;
  open.push(expanded.values());
  if (diagnostics.length > known && diagnostics.at(-1)?.code === 'limit') abandon(scan);
  return true;
}

/** Moves the next unread word onto the line. */
export function pullWord(expansion: Expansion): string | undefined {
  const { words, open } = expansion;
  let origin: FileWord | undefined;
  while (!origin && open.length) {
    origin = open.at(-1)?.next().value;
    if (!origin) open.pop();
  }
  const word = origin ? origin.text : expansion.argv[++expansion.index];
  if (word !== undefined) {
    words.push(word);
    expansion.indexes.push(expansion.index);
    expansion.origins.push(origin);
  }
  return word;
}
