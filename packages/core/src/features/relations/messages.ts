// What the user is told when a line breaks a relation.

import { enumerate, maskIf, quote, SET_RULES } from '@argloom/base';
import { describeArgument, describeEntry, originOf } from '../../model/diagnostics/report';
import { isSetIn } from '../../model/run/run';
import { quotedLabel } from '../../model/schema/names';
import { labelWithValues, valueKey } from '../../model/schema/values';
import type { Entry, Finding } from '../../records/run';
import type { Argument, Relation } from '../../records/schema';
import type { SetRule } from '../../records/spec';
import type { Run } from '../../records/state';
import { tipOfNearMiss } from '../near-misses/outcome';
import { looksAtValues } from './relation';

/** Such as `'--mode=tls' (from APP_MODE)`: one side of a relation, with its value if that is what matters. */
function describeSide(run: Run, argument: Argument, byValue: boolean): string {
  const entry = run.slots[argument.slot];
  const values = byValue ? [valueKey(argument, argument.target[argument.field])] : undefined;
  const label = quote(labelWithValues(argument, values));
  return entry ? label + originOf(run, entry) : `${label} (${byValue ? 'the default' : 'not given'})`;
}

const conflictText = (subject: string, object: string) => `${subject} conflicts with ${object}`;

/** Two arguments that cannot both be set. */
export function bothSet(run: Run, a: Argument, b: Argument): Finding {
  const [first, second] = [a, b].map((argument) => run.slots[argument.slot]) as [Entry, Entry];
  // The message starts with the argument that a subset set, which the user never typed, or else with the later word.
  const leads = Number(!!first.root) - Number(!!second.root) || first.at - second.at;
  const [subject, object] = leads >= 0 ? [first, second] : [second, first];
  return {
    code: 'conflict',
    message: conflictText(describeEntry(run, subject), describeEntry(run, object)),
    tip: a.spec.required === true && b.spec.required === true ? 'give exactly one of them' : undefined,
    argument: subject.argument,
    at: Math.max(first.at, second.at),
  };
}

/** A conflict that is about values, or that holds although `argument` is unset. */
export function brokenConflict(run: Run, argument: Argument, relation: Relation): Finding {
  const { other, when, ifValue, hasValue } = relation;
  if (looksAtValues(relation)) {
    const message = conflictText(describeSide(run, argument, !!ifValue), describeSide(run, other, !!hasValue));
    return { code: 'conflict', message, argument, at: run.slots[argument.slot]?.at };
  }
  const limit = when === 'unset' ? 'cannot be used without' : 'is always ruled out by';
  const message = `${describeArgument(run, other)} ${limit} ${quotedLabel(argument)}`;
  return { code: 'conflict', message, argument: other, at: run.slots[other.slot]?.at };
}

export function brokenDependency(run: Run, argument: Argument, relation: Relation): Finding {
  const { other, when, ifValue, hasValue } = relation;
  if (!looksAtValues(relation) && !isSetIn(run, argument)) {
    const condition = when === 'unset' ? 'unless' : 'whether or not';
    const message = `${quotedLabel(other)} is required ${condition} ${quotedLabel(argument)} is given`;
    return { code: 'missing-dependency', message, argument };
  }
  const wanted = hasValue ? ` to be ${enumerate(hasValue, (value) => quote(maskIf(other.secret, value)), 'or')}` : '';
  const message = `${describeSide(run, argument, !!ifValue)} requires ${quotedLabel(other)}${wanted}`;
  return { code: 'missing-dependency', message, argument, at: run.slots[argument.slot]?.at };
}

/** A dependency with `when: 'parse'` that does not stand before `entry`. */
export function notPreceded(run: Run, entry: Entry, other: Argument): Finding {
  return {
    code: 'missing-dependency',
    message: `${describeEntry(run, entry)} requires ${quotedLabel(other)} before it`,
    tip: isSetIn(run, other) && entry.at >= 0 ? `move ${quotedLabel(other)} before it` : undefined,
    argument: entry.argument,
    at: entry.at,
  };
}

/** A required argument that is missing. Any of the `alternatives` would excuse it. */
export function notGiven(run: Run, argument: Argument, alternatives: readonly Argument[]): Finding {
  const ways = alternatives.filter(({ hidden }) => !hidden).map((one) => `give ${quotedLabel(one)}`);
  if (argument.env) ways.unshift(`set ${argument.env}`);
  const instead = ways.length ? `you can ${enumerate(ways, String, 'or')} instead` : undefined;
  const tip = tipOfNearMiss(run, [argument]) ?? instead;
  return { code: 'missing-required', message: `${quotedLabel(argument)} is required`, tip, argument };
}

/** Arguments of which a rule wants one, and the line has none. */
export function noneGiven(run: Run, rule: SetRule, members: readonly Argument[]): Finding {
  const visible = members.filter(({ hidden }) => !hidden);
  const names = enumerate(visible.length ? visible : members, quotedLabel, 'or');
  const message = `${SET_RULES[rule].wording} ${names} is required`;
  return { code: 'missing-required', message, tip: tipOfNearMiss(run, members), argument: members[0] };
}

const describeAll = (run: Run, given: readonly Argument[]) =>
  enumerate(given, (member) => describeArgument(run, member), 'and');

/** Several members of a set that allows one. `latest` is the entry to blame. */
export function severalGiven(run: Run, given: readonly Argument[], { argument, at }: Entry): Finding {
  const message = `${describeAll(run, given)} cannot be used together`;
  return { code: 'conflict', message, tip: 'give only one of them', argument, at };
}

/** Some members of a set that wants all or none. */
export function someGiven(
  run: Run,
  given: readonly Argument[],
  missing: readonly Argument[],
  { argument, at }: Entry,
): Finding {
  const verb = given.length > 1 ? 'require' : 'requires';
  const message = `${describeAll(run, given)} ${verb} ${enumerate(missing, quotedLabel, 'and')}`;
  return { code: 'missing-dependency', message, argument, at };
}
