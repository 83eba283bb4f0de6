import { contextOf } from '../plugins/hooks';
import type { FileWord } from '../records/plugin';
import { abandon, type Scan } from './scan';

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
