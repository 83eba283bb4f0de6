// Calls `defaultFrom` for the arguments that nothing gave. One that reads another's field has that computed first.

import { ignore, inTurn, isPromise, type Pending } from '@argloom/base';
import { interceptReads } from '../../features/early-reads/intercept';
import { consult, whenReady } from '../../model/calls/callbacks';
import { reportRefusal } from '../../model/diagnostics/refusal';
import { isRefused } from '../../model/diagnostics/report';
import { declaredAt } from '../../model/draft/complain';
import { SchemaError } from '../../model/errors/errors';
import { keyOf } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { activeIn } from '../../model/schema/view';
import { fillCopies, fresh } from '../../model/state/fields';
import type { Argument } from '../../records/schema';
import type { Run } from '../../records/state';

interface Computing {
  readonly run: Run;
  /** The arguments that have no computed default yet, each with the function that makes its fields plain again. */
  readonly waiting: Map<Argument, () => void>;
  /** The argument whose `defaultFrom` is running, after those that wait for it. */
  readonly chain: Argument[];
  /** What one `defaultFrom` has thrown into another, which may catch it but has no value to go on with. */
  failure?: { readonly error: unknown };
}

function misread(reader: Argument, argument: Argument, problem: string): SchemaError {
  const lines = [`'defaultFrom' of ${quotedLabel(reader)} ${problem}`, declaredAt(reader), declaredAt(argument)];
  return new SchemaError([lines.join('\n    ')]);
}

const placedAfter = (argument: Argument) => `order: { validate: { after: '${keyOf(argument)}' } }`;

function take(computing: Computing, argument: Argument, value: unknown): undefined {
  const { run, waiting, chain, failure } = computing;
  if (failure) throw failure.error;
  const computed = value === undefined ? argument.initial : value;
  chain.pop();
  waiting.get(argument)?.();
  waiting.delete(argument);
  argument.target[argument.field] = fresh(computed);
  run.computed.set(argument, computed);
  fillCopies([argument]);
}

function computeAtOnce(computing: Computing, reader: Argument, argument: Argument): void {
  const { run, chain } = computing;
  const refuse = (why: string) => misread(reader, argument, `reads ${quotedLabel(argument)}, ${why}`);
  if (chain.includes(argument)) throw refuse('whose own default is waiting for it');
  chain.push(argument);
  run.calls.latest = argument;
  const value = argument.spec.defaultFrom?.();
  if (isPromise(value)) {
    ignore(value);
    throw refuse(`whose default has to be awaited first: add ${placedAfter(argument)}`);
  }
  take(computing, argument, value);
  run.calls.latest = reader;
}

function beforeRead(computing: Computing, argument: Argument): void {
  const { run, chain } = computing;
  const reader = chain.at(-1);
  // A `defaultFrom` that reads its own field gets the plain default.
  if (!reader || reader === argument || run !== run.state.run) return;
  try {
    if (!computing.failure) computeAtOnce(computing, reader, argument);
  } catch (error) {
    computing.failure ??= { error };
  }
  if (computing.failure) throw computing.failure.error;
}

/** Has a read of an argument's fields compute its default first. `previous` is the argument whose turn comes before. */
function computeOnRead(computing: Computing, argument: Argument, previous: Argument | undefined): void {
  const stops = [argument, ...argument.copies].map((one) => interceptReads(one, () => beforeRead(computing, argument)));
  computing.waiting.set(argument, () => {
    for (const stop of stops) stop?.();
  });
  // Where reads cannot be seen, only the program can say that the turns are right.
  if (!previous || !stops.includes(undefined) || [previous, argument].some(({ spec }) => spec.order?.validate)) return;
  const cure = `give that order: { validate: 'first' } if it does, or else ${placedAfter(previous)}`;
  throw misread(previous, argument, `may read ${quotedLabel(argument)} unseen, as its object is sealed: ${cure}`);
}

function compute(computing: Computing, argument: Argument): Pending {
  const { run, waiting, chain } = computing;
  if (!waiting.has(argument) || isRefused(run)) return undefined;
  chain.push(argument);
  // Only a `UsageError` refuses here, so the value is taken before `consult` could mistake a text for a refusal.
  const ask = () =>
    whenReady(run, argument, argument.spec.defaultFrom?.(), (value) => take(computing, argument, value));
  return consult(run, argument, ask, (refusal) => {
    if (refusal)
      reportRefusal(run, { ...refusal, code: 'invalid', argument: chain.at(-1) ?? argument, entry: undefined });
  });
}

/** An excluded argument keeps its default, so it gets the computed one too. */
export function computeDefaults(run: Run): Pending {
  const { lists, excluded } = run.schema;
  const isDue = (argument: Argument) =>
    argument.spec.defaultFrom && !run.slots[argument.slot] && !run.computed.has(argument);
  const due = activeIn(run.command, lists.validate.concat(excluded).filter(isDue));
  const computing: Computing = { run, waiting: new Map(), chain: [] };
  const stopAll = () => {
    for (const stop of computing.waiting.values()) stop();
  };
  let pending: Pending;
  try {
    for (const [at, argument] of due.entries()) computeOnRead(computing, argument, due[at - 1]);
    pending = inTurn(due, (argument) => compute(computing, argument));
  } finally {
    if (!pending) stopAll();
  }
  return pending && Promise.resolve(pending).finally(stopAll);
}
