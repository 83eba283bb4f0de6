import { contextOf } from '../../model/calls/plugins';
import { indexAt, sourceAt } from '../../model/run/run';
import { abandon } from '../../model/words/scan';
import { isOptionWord } from '../../model/words/word';
import type { FileWord } from '../../records/plugin';
import type { Survey } from '../../records/scan';
import type { Run, Scan } from '../../records/state';

/** A module that is still to be loaded may declare the unknown option before a word, and take the word as its value. */
const mayBeUnknownsValue = ({ expandsAfterUnknown, unknownAt }: Survey, { words }: Run, at: number): boolean =>
  !expandsAfterUnknown && unknownAt.at(-1) === at - 1 && /^-[^=]*$/.test(`${words[at - 1]}`);

/** Offers the word at a position to the plugins, unless it is an option. Returns whether one replaced it. */
export function expandWord(scan: Scan, at: number): boolean {
  const { run } = scan;
  const { plugins } = run.schema.settings;
  const word = run.words[at] as string;
  if (!plugins || isOptionWord(run.command, word)) return false;
  if (scan.survey && mayBeUnknownsValue(scan.survey, run, at)) {
    scan.survey.hasUnexpanded = true;
    return false;
  }
  const { findings } = run.log;
  const known = findings.length;
  let expanded: readonly FileWord[] | undefined;
  for (const plugin of plugins) expanded ??= plugin.expand?.(word, run.expansion?.origins[at], contextOf(run));
  // What a plugin has reported meanwhile is about this word.
  for (const { source = sourceAt(run, at), ...found } of findings.splice(known)) {
    const index = indexAt(run, at);
    findings.push({ ...found, index, source: source.kind === 'argv' ? { ...source, index } : source });
  }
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
  if (findings.length > known && findings.at(-1)?.code === 'limit') abandon(scan);
  return true;
}
