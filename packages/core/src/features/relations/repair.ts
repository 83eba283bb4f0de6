// An error about a missing argument also tells what giving it would call for, so that mending the line takes one try.

import { addNew, enumerate, quote } from '@argloom/base';
import { describeArgument, describeEntry, type Finding, isFlooded, originOf } from '../../model/diagnostics/report';
import { isSetIn } from '../../model/run/run';
import { isWithin, twinUnder } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { hasOneOf, labelWithValues, valueKey } from '../../model/schema/values';
import type { Entry } from '../../records/run';
import type { Argument, Relation, TaggedSet, ValueRelation } from '../../records/schema';
import type { Run } from '../../records/state';
import { isExclusive, turnsOn } from './meaning';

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
function stepsFrom({ argument: { links }, values }: Step, isNew: (set: TaggedSet) => boolean): Step[] {
  const all = (list: readonly Argument[]) => list.map((argument): Step => ({ argument, verb: 'requires' }));
  const relations: (Relation & Partial<ValueRelation>)[] = [...links.dependsOn, ...(links.onValues ?? [])];
  return [
    ...links.subsets
      .filter(({ other, value }) => turnsOn(other, value))
      .map(({ other }): Step => ({ argument: other, verb: 'sets' })),
    ...relations
      .filter(({ when, isConflict }) => when !== 'unset' && !isConflict)
      .filter(({ ifValue }) => !ifValue || values?.every((value) => ifValue.includes(value)))
      .map(
        ({ other, when, hasValue }): Step => ({
          argument: other,
          verb: when === 'parse' ? 'must follow' : 'requires',
          values: hasValue,
        }),
      ),
    ...all(links.barredBy.filter((other) => !links.rivals.has(other))),
    ...all(links.sets.filter((set) => set.rule === 'allOrNoneOf' && isNew(set)).flatMap(({ members }) => members)),
  ];
}

const labelOfStep = ({ argument, values }: Step): string => quote(labelWithValues(argument, values));

/** Such as `'--b', which requires '--c'`. */
function chainTo(last: Step): string {
  const links: string[] = [];
  for (let step: Step | undefined = last; step; step = step.cause)
    links.push(`${step.cause ? `which ${step.verb} ` : ''}${labelOfStep(step)}`);
  const skipped = links.reverse().length - 2 * SHOWN_STEPS;
  if (skipped > 1) links.splice(SHOWN_STEPS, skipped, `and so on for ${skipped} more`);
  return links.join(', ');
}

/**
 * Adds to an error about `missing` whatever else would then be missing. If the line could never have all of that, it says
 * instead what cannot go together. `subject` is the entry that calls for them, if one does, and `relation` the one on
 * values by which it does.
 */
export function withRepair(
  run: Run,
  finding: Finding,
  missing: readonly Argument[],
  subject?: Entry,
  relation?: ValueRelation,
): Finding {
  if (isFlooded(run)) return finding;
  const reached = new Map(
    missing.map((argument): [Argument, Step] => [argument, { argument, verb: 'requires', values: relation?.hasValue }]),
  );
  const sets = new Set<TaggedSet>();
  const isNew = (set: TaggedSet) => addNew(sets, set);
  const order: string[] = [];
  // A value from a lower layer gives way to one that conflicts with it, so only the line can stand in the way.
  const isTyped = (argument: Argument) => (run.slots[argument.slot]?.at ?? -1) >= 0;
  for (const [argument, step] of reached) {
    const { rivals, sets: own } = argument.links;
    const peers = own.filter((set) => isExclusive(set) && isNew(set)).flatMap(({ members }) => members);
    const rival = [...rivals.keys(), ...peers].find((one) => one !== argument && isSetIn(run, one) && isTyped(one));
    if (rival) {
      const caller = subject?.argument;
      const held = caller && relation?.ifValue && [valueKey(caller, caller.target[caller.field])];
      const label = caller ? quote(labelWithValues(caller, held)) : 'the line';
      const first = subject && (held ? label + originOf(run, subject) : describeEntry(run, subject));
      const other = describeArgument(run, rival);
      const head = first && caller !== rival ? `${first} and ${other} cannot go together` : `${other} cannot be given`;
      const why = `${label} requires ${chainTo(step)}, which conflicts with ${quotedLabel(rival)}`;
      return { ...finding, message: `${head}: ${why}`, tip: undefined };
    }
    for (const next of stepsFrom(step, isNew)) {
      const { verb, values } = next;
      const other = twinUnder(run.command, next.argument);
      if (verb === 'must follow') order.push(`${labelOfStep(next)} before ${labelOfStep(step)}`);
      const isThere = values ? hasOneOf(other, values) : isSetIn(run, other) || (verb === 'sets' && isTyped(other));
      if (!isThere && !reached.has(other) && isWithin(run.command, other.command))
        reached.set(other, { ...next, argument: other, cause: step });
    }
  }
  const further = [...reached.values()].filter(({ cause, verb }) => cause && verb !== 'sets');
  return {
    ...finding,
    message: further.length
      ? `${finding.message}, and with that ${enumerate(further, labelOfStep, 'and')}`
      : finding.message,
    tip: order.length ? `put ${enumerate(order, String, 'and')}` : finding.tip,
  };
}
