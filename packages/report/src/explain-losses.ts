// What was given and does not count, and why.

import { addTo, isUnder, MASK, type Message, sayOfExplain, sayOfReport } from '@argloom/base';
import type { ArgumentInfo, TraceEntry, TypeInfo } from 'argloom';
import type { Subject } from './explain-subject';
import { describeValue, type Row } from './text';

/** The entries that count, by argument, and the rank of the layer that gave each: 0 for the line. */
interface Standing {
  readonly subject: Subject;
  readonly bySlot: ReadonlyMap<number, readonly TraceEntry[]>;
  rankOf(entry: TraceEntry): number;
}

/** A value that did not get in: its argument's slot, and the rank of the layer that gave it. */
interface Loss {
  readonly slot: number;
  readonly rank: number;
  readonly isSubset?: true;
}

function whyLost({ subject, bySlot, rankOf }: Standing, { slot, rank, isSubset }: Loss): Message {
  const winner = bySlot.get(slot)?.at(-1);
  if (winner && rankOf(winner) < rank) return sayOfExplain('explainLostToLayer', { place: subject.placeOf(winner) });
  const conflicting = [...bySlot.values()]
    .flatMap((entries) => entries.at(-1) ?? [])
    .find((entry) => entry.on && rankOf(entry) < rank && subject.rehearsal.exclude(slot, entry.argument.slot));
  if (conflicting)
    return sayOfExplain('explainLostToConflict', {
      name: subject.infoOf(conflicting).label,
      place: subject.placeOf(conflicting),
    });
  if (!winner || !isSubset) return sayOfExplain('explainDropped');
  return sayOfExplain(winner.parent ? 'explainLostToSubset' : 'explainLostToValue', { place: subject.placeOf(winner) });
}

const keyOfPair = ({ parts, text }: TraceEntry) => parts?.[0] ?? text?.split('=', 1)[0];

/** How the repeats of an argument add up, if it collects them: as a count, by key, or as items that undo no other. */
const ADDS_UP: Record<TypeInfo['name'], 'count' | 'keys' | 'items'> = {
  count: 'count',
  pairs: 'keys',
  list: 'items',
  // The other types collect only with `multiple`, which makes an item of each repeat.
  string: 'items',
  float: 'items',
  integer: 'items',
  bigInteger: 'items',
  boolean: 'items',
  choice: 'items',
  path: 'items',
  url: 'items',
  date: 'items',
  duration: 'items',
  bytes: 'items',
  json: 'items',
  custom: 'items',
};

/** Pairs each entry that a later one of the same layer undoes with that one. */
function replaced(
  entries: readonly TraceEntry[],
  { repeats, type, multiple }: ArgumentInfo,
): Map<TraceEntry, TraceEntry> {
  const found = new Map<TraceEntry, TraceEntry>();
  if (repeats === 'error' && entries.some(({ failed }) => failed)) return found;
  const addsUp = multiple ? 'items' : ADDS_UP[type.name];
  /** Whether an entry gives the whole value, so that it neither adds to earlier ones nor is added to. */
  function standsAlone({ negated, on, value }: TraceEntry): boolean {
    if (repeats !== 'collect' || negated) return true;
    if (addsUp === 'count') return !on;
    const isBareName = !multiple && value === true;
    return isBareName;
  }
  let standing: TraceEntry[] = [];
  const byKey = new Map<string | undefined, TraceEntry>();
  for (const entry of entries) {
    const [first] = standing;
    if (standsAlone(entry) || (first && standsAlone(first))) {
      for (const earlier of standing) if (!found.has(earlier)) found.set(earlier, entry);
      standing = [];
      byKey.clear();
    }
    standing.push(entry);
    if (addsUp !== 'keys') continue;
    const sameKey = byKey.get(keyOfPair(entry));
    if (sameKey) found.set(sameKey, entry);
    byKey.set(keyOfPair(entry), entry);
  }
  return found;
}

function lostSubsets(standing: Standing, undone: ReadonlyMap<TraceEntry, TraceEntry>): Row[] {
  const { subject } = standing;
  const { plan } = subject.trace.run;
  const all = subject.inside.schema().arguments;
  const slots = new Map(all.map(({ key }, slot) => [key, slot]));
  const won = new Map<TraceEntry, number[]>();
  for (const { parent, argument } of plan) if (parent) addTo(won, parent, argument.slot);
  // The subsets of an entry that is undone go with it, and need no rows of their own.
  const parents = plan.filter((entry) => entry.on && !undone.has(entry));
  return parents.flatMap((parent) => {
    const { subsets, label, kind } = subject.infoOf(parent);
    return subsets.flatMap(({ arg, value }) => {
      const slot = slots.get(arg) ?? -1;
      const other = all[slot];
      if (!other || !isUnder(subject.inside.command(), other.command) || won.get(parent)?.includes(slot)) return [];
      const bare = other.kind === 'flag' || kind === 'flag' ? sayOfExplain('explainOn') : subject.textOf(parent);
      const text = other.secret ? MASK : value === undefined ? bare : describeValue(subject.conceal(value));
      return [
        [
          other.label,
          text,
          sayOfReport('originSetBy', { name: label }),
          whyLost(standing, { slot, rank: standing.rankOf(parent), isSubset: true }),
        ],
      ];
    });
  });
}

/** A row for each value that a later repeat, a higher layer, a conflict or another value for its subset has put aside. */
export function lossRows(subject: Subject): Row[] {
  const { plan, lower } = subject.trace.run;
  const ranks = new Map(lower.flatMap((layer, at) => layer.map((entry) => [entry, at + 1] as const)));
  const bySlot = new Map<number, TraceEntry[]>();
  for (const entry of plan) addTo(bySlot, entry.argument.slot, entry);
  const standing: Standing = { subject, bySlot, rankOf: (entry) => ranks.get(entry.root ?? entry) ?? 0 };
  const row = (entry: TraceEntry, why: Message) => [
    subject.infoOf(entry).label,
    subject.textOf(entry),
    subject.placeOf(entry),
    why,
  ];
  const undone = new Map(
    [...bySlot.values()].flatMap((entries) => [...replaced(entries, subject.infoOf(entries[0] as TraceEntry))]),
  );
  const counted = new Set(plan);
  return [
    ...Array.from(undone, ([entry, later]) =>
      row(entry, sayOfExplain('explainLostToRepeat', { place: subject.placeOf(later) })),
    ),
    ...lostSubsets(standing, undone),
    ...[...ranks].flatMap(([entry, rank]) =>
      counted.has(entry) ? [] : [row(entry, whyLost(standing, { slot: entry.argument.slot, rank }))],
    ),
  ];
}
