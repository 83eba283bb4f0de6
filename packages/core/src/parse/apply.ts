import { fresh } from '../declare/define';
import { SchemaError, UsageError } from '../errors';
import { describeEntry, isFlooded, reportEntry } from '../output/diagnostics';
import { reportRefusal } from '../output/refusal';
import { inTurn, isPromise, type Pending } from '../pending';
import { declaredAt } from '../schema/draft';
import type { Argument } from '../schema/model';
import { consult, waitFor } from '../stages/callbacks';
import { checkLatest } from '../stages/progress';
import { type Entry, hostOf, type Run } from './run';

export function restoreDefaults(list: readonly Argument[]): void {
  for (let at = 0; at < list.length; at++) {
    const { target, field, initial } = list[at] as Argument;
    target[field] = typeof initial === 'object' ? fresh(initial) : initial;
  }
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
    error instanceof UsageError && !isFlooded(run) ? error.tip : undefined,
  );
}

function addItems(run: Run, entry: Entry, earlier: unknown[] | undefined): unknown[] {
  const { at, last } = entry;
  const isStretch = last > at && entry.argument.kind === 'positional' && !entry.parent;
  const items = isStretch ? run.words.slice(at, last + 1) : entry.on ? [entry.value] : [];
  if (earlier) for (const item of items) earlier.push(item);
  return earlier ?? items;
}

function addToCollection({ argument, value, on }: Entry, earlier: unknown): unknown {
  const { collection } = argument.type;
  const total = (argument.collects && earlier) || collection?.empty();
  if (on) collection?.add(total, value);
  return total;
}

function write(run: Run, entry: Entry, total: unknown): undefined {
  const { argument } = entry;
  if (run.mayWait) checkLatest(run);
  argument.target[argument.field] = total;
  run.slots[argument.slot] = entry;
}

/** Writes what the earlier entries and this one come to. */
function store(run: Run, entry: Entry): undefined {
  const { spec, type, slot } = entry.argument;
  const earlier = run.slots[slot]?.total;
  if (spec.multiple) entry.total = addItems(run, entry, earlier as unknown[] | undefined);
  else entry.total = type.collection ? addToCollection(entry, earlier) : entry.value;
  return write(run, entry, entry.total);
}

function askOnParse(run: Run, entry: Entry): Pending {
  const { argument, value, text = '' } = entry;
  const ask = () => argument.spec.onParse?.call(undefined, value, text);
  return consult(run, argument, ask, (reason, tip) => (reason ? refuse(run, entry, reason, tip) : store(run, entry)));
}

function accept(run: Run, entry: Entry, value: unknown): Pending {
  const { argument, on } = entry;
  entry.value = value;
  if (argument.isPlain) return write(run, entry, value);
  const { onParse, count } = argument.spec;
  if (count) entry.value = on ? Number(value) + Number(run.slots[argument.slot]?.total ?? 0) : 0;
  return onParse && (on || argument.kind === 'flag') ? askOnParse(run, entry) : store(run, entry);
}

function acceptLater(run: Run, entry: Entry, value: PromiseLike<unknown>): Pending {
  return waitFor(run, entry.argument, value).then(
    (parsed) => accept(run, entry, parsed),
    (error) => refuseText(run, entry, error),
  );
}

function checkRepeat(run: Run, entry: Entry, previous: Entry): void {
  const { kind, collects, spec } = entry.argument;
  if (kind === 'flag' || collects || spec.lastWins) return;
  if (!previous.repeated) reportEntry(run, 'repeated', `${describeEntry(run, entry)} is given more than once`, entry);
  entry.repeated = entry.failed = true;
}

function warnOfDeprecation(run: Run, entry: Entry): void {
  const { deprecated } = entry.argument.spec;
  const message = `${describeEntry(run, entry)} is deprecated${deprecated && `: ${deprecated}`}`;
  reportEntry(run, 'deprecated', message, entry, undefined, 'warning');
}

function applyEntry(run: Run, entry: Entry): Pending {
  const { argument, text } = entry;
  const previous = run.slots[argument.slot];
  if (previous) checkRepeat(run, entry, previous);
  else if (!argument.isPlain && argument.spec.deprecated !== undefined && !entry.parent) warnOfDeprecation(run, entry);
  if (entry.failed || entry.root?.failed) {
    // It still counts as set, so that nothing else is blamed for its absence.
    run.slots[argument.slot] = entry;
    return undefined;
  }
  if (text === undefined)
    return accept(run, entry, argument.kind === 'flag' ? entry.on : fresh(argument.spec.implicitValue));
  let value: unknown;
  try {
    value = argument.type.parse(text, hostOf(run.state), entry.parts);
  } catch (error) {
    return refuseText(run, entry, error);
  }
  return isPromise(value) ? acceptLater(run, entry, value) : accept(run, entry, value);
}

/** Converts the planned entries and writes them to their fields, lowest layer first, then in the order typed. */
export const applyPlan = (run: Run): Pending => inTurn(run, run.plan, applyEntry);
