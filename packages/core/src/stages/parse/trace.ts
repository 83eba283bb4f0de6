// What a plugin's `rehearse` hook is shown of a run. It is handed out before the parse has ended, so later parts are getters.

import { remember } from '@argloom/base';
import { allDiagnostics } from '../../model/diagnostics/print';
import type { Entry } from '../../records/run';
import type { Scan } from '../../records/state';
import type { Trace, TraceEntry } from '../../records/trace';

export function traceOf({ run, dashesAt, lost, items }: Scan, start: number): Trace {
  const { words, expansion } = run;
  const entries = new Map<Entry, TraceEntry>();
  const lists = new Map<readonly Entry[], TraceEntry[]>();

  function copyOf(entry: Entry): TraceEntry {
    const { argument, text, parts, on, at, last, source, parent, root, negated = false } = entry;
    return {
      argument: { slot: argument.slot, declaredId: argument.declaredId },
      text,
      parts: parts?.slice(),
      on,
      at,
      last,
      ...(source && { source: { ...source } }),
      parent: parent && show(parent),
      root: root && show(root),
      negated,
      get value() {
        return entry.value;
      },
      get failed() {
        return !!entry.failed;
      },
    };
  }
  const show = (entry: Entry): TraceEntry => remember(entries, entry, () => copyOf(entry));
  const showAll = (list: readonly Entry[]) => remember(lists, list, () => list.map(show));

  return {
    start,
    dashesAt,
    lost,
    items: items.flatMap((item) => {
      if (item.argument) return [];
      return item.kept === undefined ? { at: item.at, end: item.end } : { at: item.at, kept: item.kept };
    }),
    run: {
      words: words.slice(),
      expansion: expansion && {
        argv: expansion.argv.slice(),
        indexes: expansion.indexes.slice(),
        origins: expansion.origins.map((from) => from && { file: from.file, line: from.line }),
      },
      typed: showAll(run.typed),
      get lower() {
        return run.lower.map(showAll);
      },
      get plan() {
        return showAll(run.plan);
      },
      get diagnostics() {
        return allDiagnostics(run);
      },
    },
  };
}
