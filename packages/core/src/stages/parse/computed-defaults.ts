// Calls `defaultFrom` for the arguments that nothing gave. One that reads another's field has that computed first.

import { ignore, inOrder, inTurn, isPromise, type Pending } from '@argloom/base';
import { canIntercept, interceptReads } from '../../features/early-reads/intercept';
import { consult, whenReady } from '../../model/calls/callbacks';
import { reportRefusal } from '../../model/diagnostics/refusal';
import { isError } from '../../model/diagnostics/report';
import { declaredAt } from '../../model/draft/complain';
import { SchemaError } from '../../model/errors/errors';
import { keyOf } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { activeIn } from '../../model/schema/view';
import { fillCopies, fresh } from '../../model/state/defaults';
import { isSameValue } from '../../model/state/imprints';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';

/** A read that could only be given the plain default. It is a mistake unless the `reader` comes to the same without it. */
interface Doubt {
  readonly error: unknown;
  readonly reader?: Argument | undefined;
  /** Whether the read was only possible, as that of a sealed object's field cannot be seen. */
  readonly isUnseen?: boolean;
}

interface Computing {
  readonly run: Run;
  /** The arguments that have no computed default yet, each with the function that makes its fields plain again. */
  readonly waiting: Map<Argument, () => void>;
  /** The argument whose `defaultFrom` is running, after those that wait for it. */
  readonly chain: Argument[];
  /** The promises that were asked for out of turn, and are awaited when their turn comes. */
  readonly started: Map<Argument, unknown>;
  readonly doubts: Map<Argument, Doubt>;
  /** What a `defaultFrom` has thrown into another, which may catch it but has no value to go on with. */
  failure?: Doubt | undefined;
}

const valueFor = ({ started }: Computing, argument: Argument) => started.get(argument) ?? argument.spec.defaultFrom?.();

function misread(reader: Argument, argument: Argument, why: string): SchemaError {
  const problem = `'defaultFrom' of ${quotedLabel(reader)} reads ${quotedLabel(argument)}, ${why}`;
  return new SchemaError([[problem, declaredAt(reader), declaredAt(argument)].join('\n    ')]);
}

const orderTip = (argument: Argument) => `first: add order: { validate: { after: '${keyOf(argument)}' } }`;

function take(computing: Computing, argument: Argument, value: unknown): undefined {
  const { run, waiting, chain, failure } = computing;
  if (failure) throw failure.error;
  const computed = value === undefined ? argument.initial : value;
  chain.pop();
  waiting.get(argument)?.();
  waiting.delete(argument);
  argument.target[argument.field] = fresh(computed);
  run.computed = (run.computed ?? new Map()).set(argument, computed);
  fillCopies([argument]);
}

function computeAtOnce(computing: Computing, reader: Argument, argument: Argument): void {
  const { run, chain, started } = computing;
  // A circle is unwound to where it began.
  if (chain.includes(argument)) {
    computing.failure = { error: misread(reader, argument, 'whose own default is waiting for it'), reader: argument };
    return;
  }
  chain.push(argument);
  run.calling = argument;
  const value = valueFor(computing, argument);
  if (isPromise(value)) {
    ignore(value);
    started.set(argument, value);
    const error = misread(reader, argument, `whose default has to be awaited ${orderTip(argument)}`);
    computing.failure ??= { error, reader };
  } else take(computing, argument, value);
}

function beforeRead(computing: Computing, argument: Argument): void {
  const { run, chain, doubts } = computing;
  const depth = chain.length;
  const reader = chain.at(-1);
  // A `defaultFrom` that reads its own field gets the plain default.
  if (!reader || reader === argument || run !== run.state.run) return;
  try {
    if (!computing.failure) computeAtOnce(computing, reader, argument);
  } catch (error) {
    computing.failure ??= { error };
  }
  const { failure } = computing;
  if (failure && failure.reader !== reader) throw failure.error;
  if (failure) doubts.set(reader, failure);
  computing.failure = undefined;
  chain.length = depth;
  run.calling = reader;
}

function compute(computing: Computing, argument: Argument): Pending {
  const { run, waiting, chain } = computing;
  if (!waiting.has(argument) || run.diagnostics.some(isError)) return undefined;
  chain.push(argument);
  // Only a `UsageError` refuses here, so the value is taken before `consult` could mistake a text for a refusal.
  const ask = () =>
    whenReady(run, argument, valueFor(computing, argument), (value) => take(computing, argument, value));
  return consult(run, argument, ask, (refusal) => {
    if (refusal)
      reportRefusal(run, { ...refusal, code: 'invalid', argument: chain.at(-1) ?? argument, entry: undefined });
  });
}

/** Calls a `defaultFrom` again now that every field has its value. One that has only passed on an `undefined` has not done without it. */
function settle(run: Run, argument: Argument, { error, isUnseen }: Doubt): Pending {
  if (run.diagnostics.some(isError)) return undefined;
  return whenReady(run, argument, argument.spec.defaultFrom?.(), (value) => {
    const isSame = isSameValue(run.computed?.get(argument), value === undefined ? argument.initial : value);
    if (!isSame || (value === undefined && !isUnseen)) throw error;
    return undefined;
  });
}

/** An excluded argument keeps its default, so it gets the computed one too. */
export function computeDefaults(run: Run): Pending {
  const { lists, excluded } = run.schema;
  const isDue = (argument: Argument) =>
    argument.spec.defaultFrom && !run.slots[argument.slot] && !run.computed?.has(argument);
  const due = activeIn(run.command, lists.validate.concat(excluded).filter(isDue));
  const computing: Computing = { run, waiting: new Map(), chain: [], started: new Map(), doubts: new Map() };
  const unseen = due.findLast(({ target, field }) => !canIntercept(target, field));
  if (unseen) {
    for (const argument of due.slice(0, due.indexOf(unseen))) {
      const error = misread(argument, unseen, `which is sealed, so must come ${orderTip(unseen)}`);
      computing.doubts.set(argument, { error, isUnseen: true });
    }
  }
  for (const argument of due) {
    const holders = [argument, ...(argument.copies ?? [])];
    const stops = holders.map((holder) => interceptReads(holder, () => beforeRead(computing, argument)));
    computing.waiting.set(argument, () => {
      for (const stop of stops) stop();
    });
  }
  const stopAll = () => {
    for (const stop of computing.waiting.values()) stop();
  };
  let pending: Pending;
  try {
    pending = inOrder(
      () => inTurn(due, (argument) => compute(computing, argument)),
      () => inTurn([...computing.doubts], (doubted) => settle(run, ...doubted)),
    );
  } finally {
    if (!pending) stopAll();
  }
  return pending && Promise.resolve(pending).finally(stopAll);
}
