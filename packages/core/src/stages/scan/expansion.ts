import { contextOf } from '../../model/calls/plugins';
import { abandon, type Scan } from '../../model/words/scan';
import { isOptionWord } from '../../model/words/word';
import type { FileWord } from '../../records/plugin';

/** Offers the word at a position to the plugins, unless it is an option. Returns whether one replaced it. */
export function expandWord(scan: Scan, at: number): boolean {
  const { run } = scan;
  const { plugins } = run.schema.settings;
  const word = run.words[at] as string;
  if (!plugins || isOptionWord(run.command, word)) return false;
  const { survey } = scan;
  if (
    survey &&
    !survey.opensDoubtfulFiles &&
    survey.unknownAt.at(-1) === at - 1 &&
    /^-[^=]*$/.test(`${run.words[at - 1]}`)
  ) {
    survey.hasDoubtfulWord = true;
    return false;
  }
  const { diagnostics } = run;
  const known = diagnostics.length;
  let expanded: readonly FileWord[] | undefined;
  run.expanding = at;
  for (const plugin of plugins) {
    expanded ??= plugin.expand?.(word, run.expansion?.origins[at], contextOf(run));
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
