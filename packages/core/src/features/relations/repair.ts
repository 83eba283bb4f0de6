// An error about a missing argument also tells what giving it would call for, so that mending the line takes one try.

import { addNew, type Message, prose, quote, sayOfRelation as tell } from '@argloom/base';
import { describeArgument, describeEntry, isFlooded } from '../../model/diagnostics/report';
import { isSetIn } from '../../model/run/run';
import { isWithin, twinUnder } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { appliesTo, turnsOn } from '../../model/schema/spec-rules';
import { hasOneOf, labelWithValues } from '../../model/schema/values';
import type { Entry, Finding } from '../../records/run';
import type { Argument, Relation, TaggedSet } from '../../records/schema';
import type { Run } from '../../records/state';
import { demands, isExclusive } from './meaning';
import { nameWithValue } from './messages';
import { dependenciesOf } from './relation';

/** An argument that would have to be set, and the step that calls for it. */
interface Step {
  readonly argument: Argument;
  readonly verb: 'requires' | 'must follow' | 'sets';
  readonly values?: readonly string[] | undefined;
  readonly cause?: Step;
}

/** How many steps of a chain are spelled out at each of its ends. */
const SHOWN_STEPS = 4;

/** What setting an argument calls for, or does. `isNew` passes each tagged set once, as all its members lead to each other. */
function stepsFrom({ argument, values }: Step, isNew: (set: TaggedSet) => boolean): Step[] {
  const { links } = argument;
  const all = (list: readonly Argument[]) => list.map((other): Step => ({ argument: other, verb: 'requires' }));
  return [
    ...links.subsets
      .filter(({ other, value }) => turnsOn(other, value))
      .map(({ other }): Step => ({ argument: other, verb: 'sets' })),
    ...dependenciesOf(argument)
      .filter(({ when }) => appliesTo(when, true))
      .filter(({ ifValue }) => !ifValue || values?.every((value) => ifValue.includes(value)))
      .map(
        ({ other, when, hasValue }): Step => ({
          argument: other,
          verb: when === 'parse' ? 'must follow' : 'requires',
          values: hasValue,
        }),
      ),
    ...all(links.barredBy.filter((other) => !links.rivals.has(other))),
    ...all(links.sets.filter((set) => demands(set, 'all-if-any') && isNew(set)).flatMap(({ members }) => members)),
  ];
}

const labelOfStep = ({ argument, values }: Step): string => quote(labelWithValues(argument, values));

const STEPS = { requires: 'stepRequires', 'must follow': 'stepFollows', sets: 'stepSets' } as const;

/** The argument that a chain starts with, and the steps from there to `last`. */
function chainTo(last: Step): { first: string; steps: Message[] } {
  const steps: Message[] = [];
  let step = last;
  for (; step.cause; step = step.cause) steps.push(tell(STEPS[step.verb], { name: labelOfStep(step) }));
  const count = steps.reverse().length + 1 - 2 * SHOWN_STEPS;
  if (count > 1) steps.splice(SHOWN_STEPS - 1, count, tell('stepsSkipped', { count }));
  return { first: labelOfStep(step), steps };
}

/** What a line lacks. */
interface Lack {
  readonly missing: readonly Argument[];
  /** The entry that calls for them, if one does. */
  readonly cause?: Entry | undefined;
  /** The relation by which it does, where that may be about values. */
  readonly relation?: Relation;
}

/** Says that what the line lacks leads, by the steps up to `step`, to a conflict with `typed`, which the line has. */
function describeImpasse(run: Run, { cause, relation }: Lack, step: Step, typed: Argument): Message {
  const caller = cause ? nameWithValue(cause.argument, !!relation?.ifValue) : '';
  return tell('impasse', {
    ...chainTo(step),
    caller,
    subject: cause ? describeEntry(run, cause, caller) : '',
    given: describeArgument(run, typed),
    name: quotedLabel(typed),
    isItself: !cause || cause.argument === typed,
  });
}

/**
 * Adds to an error about missing arguments whatever else would then be missing. If the line could never have all of that,
 * it says instead what cannot go together.
 */
export function withRepair(run: Run, finding: Finding, lack: Lack): Finding {
  const { missing, relation } = lack;
  if (isFlooded(run)) return finding;
  const reached = new Map(
    missing.map((argument): [Argument, Step] => [argument, { argument, verb: 'requires', values: relation?.hasValue }]),
  );
  const sets = new Set<TaggedSet>();
  const isNew = (set: TaggedSet) => addNew(sets, set);
  const orders: Message[] = [];
  // A value from a lower layer gives way to one that conflicts with it, so only the line can stand in the way.
  const isTyped = (argument: Argument) => (run.slots[argument.slot]?.at ?? -1) >= 0;
  for (const [argument, step] of reached) {
    const { rivals, sets: own } = argument.links;
    const peers = own.filter((set) => isExclusive(set) && isNew(set)).flatMap(({ members }) => members);
    const typed = [...rivals.keys(), ...peers].find((one) => one !== argument && isSetIn(run, one) && isTyped(one));
    if (typed) return { ...finding, message: describeImpasse(run, lack, step, typed), tip: undefined };
    for (const next of stepsFrom(step, isNew)) {
      const { verb, values } = next;
      const other = twinUnder(run.command, next.argument);
      if (verb === 'must follow') orders.push(tell('before', { first: labelOfStep(next), second: labelOfStep(step) }));
      const isThere = values ? hasOneOf(other, values) : isSetIn(run, other) || (verb === 'sets' && isTyped(other));
      if (!isThere && !reached.has(other) && isWithin(run.command, other.command))
        reached.set(other, { ...next, argument: other, cause: step });
    }
  }
  const further = [...reached.values()].filter(({ cause, verb }) => cause && verb !== 'sets');
  return {
    ...finding,
    message: further.length
      ? tell('alsoMissing', { problem: prose(finding.message), names: further.map(labelOfStep) })
      : finding.message,
    tip: orders.length ? tell('putInOrderTip', { orders }) : finding.tip,
  };
}
