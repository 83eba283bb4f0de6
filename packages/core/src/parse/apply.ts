import { fresh } from '../declare/define';
import { SchemaError, UsageError } from '../errors';
import { describeEntry, reportEntry } from '../output/diagnostics';
import { reportRefusal } from '../output/refusal';
import { inTurn, isPromise, type Pending } from '../pending';
import { declaredAt } from '../schema/draft';
import type { Argument } from '../schema/model';
import { consult, waitFor } from '../stages/callbacks';
import { type Entry, hostOf, type Run } from './run';

export function restoreDefaults(list: readonly Argument[]): void {
  for (const { target, field, initial } of list) target[field] = fresh(initial);
}

/** Marks the entry as refused, along with whatever else the same word set: one mistake gives one error. */
function refuse(run: Run, entry: Entry, reason: string, tip?: string): undefined {
  reportRefusal(run, 'bad-value', entry.argument, entry, reason, tip);
  entry.failed = (entry.root ?? entry).failed = true;
  run.slots[entry.argument.slot] = entry;
}

function refuseText(run: Run, entry: Entry, error: unknown): undefined {
  if (error instanceof SchemaError) throw new SchemaError([`${error.message}\n    ${declaredAt(entry.argument)}`]);
  return refuse(
    run,
    entry,
    String(Object(error).message ?? error),
    error instanceof UsageError ? error.tip : undefined,
  );
}

/** The field's value once `entry` is added to what the earlier entries came to. */
function accumulate(run: Run, entry: Entry, earlier: unknown): unknown {
  const { argument, value } = entry;
  const { collection } = argument.type;
  if (argument.spec.multiple) {
    const items = (earlier ?? []) as unknown[];
    if (!entry.on) return items;
    if (argument.kind === 'positional' && entry.last > entry.at && !entry.parent) {
      if (!earlier) return run.words.slice(entry.at, entry.last + 1);
      for (let at = entry.at; at <= entry.last; at++) items.push(run.words[at]);
    } else items.push(value);
    return items;
  }
  if (!collection) return value;
  const total = (argument.collects && earlier) || collection.empty();
  if (entry.on) collection.add(total, value);
  return total;
}

function store(run: Run, entry: Entry): undefined {
  const { argument } = entry;
  entry.total = accumulate(run, entry, run.slots[argument.slot]?.total);
  argument.target[argument.field] = entry.total;
  run.slots[argument.slot] = entry;
}

function accept(run: Run, entry: Entry, value: unknown): Pending {
  const { argument } = entry;
  const { onParse, count } = argument.spec;
  entry.value = count ? (entry.on ? Number(value) + Number(run.slots[argument.slot]?.total ?? 0) : 0) : value;
  if (!onParse || !(entry.on || argument.kind === 'flag')) return store(run, entry);
  return consult(
    run,
    argument,
    () => onParse(entry.value, entry.text ?? ''),
    (reason, tip) => (reason ? refuse(run, entry, reason, tip) : store(run, entry)),
  );
}

function reportRepeat(run: Run, entry: Entry, previous: Entry): void {
  if (!previous.repeated) reportEntry(run, 'repeated', `${describeEntry(run, entry)} is given more than once`, entry);
  entry.repeated = entry.failed = true;
}

function applyEntry(run: Run, entry: Entry): Pending {
  const { argument, text } = entry;
  const { spec, kind } = argument;
  const previous = run.slots[argument.slot];
  if (previous && kind !== 'flag' && !argument.collects && !spec.lastWins) reportRepeat(run, entry, previous);
  if (spec.deprecated !== undefined && !previous && !entry.parent) {
    const advice = spec.deprecated && `: ${spec.deprecated}`;
    reportEntry(run, 'deprecated', `${describeEntry(run, entry)} is deprecated${advice}`, entry, undefined, 'warning');
  }
  if (entry.failed || entry.root?.failed) {
    // It still counts as set, so that nothing else is blamed for its absence.
    run.slots[argument.slot] = entry;
    return undefined;
  }
  if (text === undefined) return accept(run, entry, kind === 'flag' ? entry.on : fresh(spec.implicitValue));
  let value: unknown;
  try {
    value = argument.type.parse(text, hostOf(run.state), entry.parts);
  } catch (error) {
    return refuseText(run, entry, error);
  }
  if (!isPromise(value)) return accept(run, entry, value);
  return waitFor(run, argument, value).then(
    (parsed) => accept(run, entry, parsed),
    (error) => refuseText(run, entry, error),
  );
}

/** Converts the planned entries and writes them to their fields, lowest layer first, then in the order typed. */
export const applyPlan = (run: Run): Pending => inTurn(run, run.plan, applyEntry);
