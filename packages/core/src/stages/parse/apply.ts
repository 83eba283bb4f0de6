import { inTurn, isPromise, type Pending, say } from '@argloom/base';
import { consult, waitFor } from '../../model/calls/callbacks';
import { checkStillLatest } from '../../model/calls/progress';
import { reportRefusal } from '../../model/diagnostics/refusal';
import { deprecation, describeEntry, isFlooded, reportEntry } from '../../model/diagnostics/report';
import { declaredAt } from '../../model/draft/complain';
import { reasonOf, SchemaError } from '../../model/errors/errors';
import { hostOf } from '../../model/host/host';
import { identityOf, isReplay } from '../../model/run/run';
import { lastWins } from '../../model/schema/spec-rules';
import { fresh } from '../../model/state/fields';
import { isObject, keepImprint } from '../../model/state/plain-data';
import type { Entry, Reason } from '../../records/run';
import type { Run } from '../../records/state';

/** Marks the entry as refused, along with whatever else the same word set: one mistake gives one error. */
function refuse(run: Run, entry: Entry, refusal: Reason): undefined {
  reportRefusal(run, { ...refusal, code: 'bad-value', argument: entry.argument, entry });
  entry.failed = (entry.root ?? entry).failed = true;
  run.slots[entry.argument.slot] = entry;
}

function refuseText(run: Run, entry: Entry, error: unknown): undefined {
  if (error instanceof SchemaError) throw new SchemaError([`${error.message}\n    ${declaredAt(entry.argument)}`]);
  return refuse(run, entry, reasonOf(error, !isFlooded(run)));
}

/** A variadic option whose `min` is 0, given without values. */
const isEmptyOccurrence = ({ argument: { spec }, text }: Entry): boolean =>
  !!spec.variadic && text === undefined && spec.implicitValue === undefined;

function addItems(run: Run, entry: Entry, earlier: unknown[] | undefined): unknown[] {
  const { at, last } = entry;
  const isStretch = last > at && entry.argument.kind === 'positional' && !entry.parent;
  const items = isStretch ? run.words.slice(at, last + 1) : entry.on && !isEmptyOccurrence(entry) ? [entry.value] : [];
  if (earlier) for (const item of items) earlier.push(item);
  return earlier ?? items;
}

function addToCollection(entry: Entry, earlier: unknown): unknown {
  const { argument, value, on } = entry;
  const { collection } = argument.type;
  const total = (argument.collects && earlier) || collection?.empty();
  if (on && !isEmptyOccurrence(entry)) collection?.add(total, value);
  return total;
}

/** What an entry comes to, with the total of those before it. */
export function totalWith(run: Run, entry: Entry, previous: unknown): unknown {
  const { spec, type } = entry.argument;
  // After `--no-name`, or the name alone, a collection starts afresh.
  const earlier = typeof previous === 'object' ? previous : undefined;
  if (entry.negated) return false;
  if (spec.multiple) return addItems(run, entry, earlier as unknown[] | undefined);
  return type.collection && entry.value !== true ? addToCollection(entry, earlier) : entry.value;
}

function store(run: Run, entry: Entry): undefined {
  const { slot, target, field } = entry.argument;
  entry.total = totalWith(run, entry, run.slots[slot]?.total);
  checkStillLatest(run);
  target[field] = entry.total;
  run.slots[slot] = entry;
}

/** Whether the field will share an object with the entry. Of a list or of pairs, it gets only the items. */
const reachesField = ({ argument: { type, spec }, value }: Entry): boolean =>
  !type.collection || !!spec.multiple || [...(Object(value).values?.() ?? [])].some(isObject);

/** Stores a converted value, unless `onParse` refuses it. */
function accept(run: Run, entry: Entry, value: unknown): Pending {
  const { argument, on, text = '' } = entry;
  const { onParse, count } = argument.spec;
  entry.value = value;
  if (typeof value === 'object' && value && reachesField(entry)) keepImprint(value);
  if (count) entry.value = on ? Number(value) + Number(run.slots[argument.slot]?.total ?? 0) : 0;
  const hasValue = (on || argument.kind === 'flag') && !isEmptyOccurrence(entry);
  if (!onParse || !hasValue || isReplay(run) || run.loading?.judged.has(identityOf(entry))) return store(run, entry);
  const ask = () => onParse(entry.value, text);
  return consult(run, argument, ask, (refusal) => (refusal ? refuse(run, entry, refusal) : store(run, entry)));
}

function checkRepeat(run: Run, entry: Entry, previous: Entry): void {
  const { argument } = entry;
  if (isReplay(run) || argument.collects || entry.negated || previous.negated || lastWins(run.schema, argument)) return;
  if (!previous.repeated)
    reportEntry(run, entry, { code: 'repeated', message: say('repeated', { subject: describeEntry(run, entry) }) });
  entry.repeated = entry.failed = true;
}

function applyEntry(run: Run, entry: Entry): Pending {
  const { argument, text, data } = entry;
  const { type } = argument;
  const { deprecated } = argument.spec;
  checkStillLatest(run);
  const previous = run.slots[argument.slot];
  if (previous) checkRepeat(run, entry, previous);
  else if (deprecated !== undefined && !entry.parent && !isReplay(run))
    reportEntry(run, entry, deprecation(describeEntry(run, entry), deprecated));
  if (entry.failed || entry.root?.failed) {
    // It still counts as set, so that nothing else is blamed for its absence.
    run.slots[argument.slot] = entry;
    return undefined;
  }
  if (entry.objection) return refuse(run, entry, entry.objection);
  const isSwitch = argument.kind === 'flag' || entry.negated;
  if (text === undefined) return accept(run, entry, isSwitch ? entry.on : fresh(argument.spec.implicitValue));
  let value: unknown;
  try {
    value = data !== undefined && type.take ? type.take(data) : type.parse(text, hostOf(run.state), entry.parts);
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
export const applyEntries = (run: Run, entries: readonly Entry[]): Pending =>
  inTurn(entries, (entry) => applyEntry(run, entry));
