// What the user is told when a line breaks a relation.

import { demandsOf, echo, maskIf, type Part, quote, say, sayOfRelation as tell } from '@argloom/base';
import { describeArgument, describeEntry } from '../../model/diagnostics/report';
import { isSetIn } from '../../model/run/run';
import { labelOf, quotedLabel } from '../../model/schema/names';
import { labelWithValues, valueKey } from '../../model/schema/values';
import type { Entry, Finding } from '../../records/run';
import type { Argument, Relation } from '../../records/schema';
import type { SetRule } from '../../records/spec';
import type { Run } from '../../records/state';
import { tipOfNearMiss } from '../near-misses/outcome';
import { looksAtValues } from './relation';

/** Such as `'--mode=tls'`: an argument's name, with the value that it holds if that is what matters. */
export const nameWithValue = (argument: Argument, byValue: boolean): Part =>
  byValue
    ? echo(labelWithValues(argument, [valueKey(argument, argument.target[argument.field])]))
    : quotedLabel(argument);

/** Such as `'--mode=tls' (from APP_MODE)`: one side of a relation. */
function describeSide(run: Run, argument: Argument, byValue: boolean): Part {
  const entry = run.slots[argument.slot];
  const name = nameWithValue(argument, byValue);
  if (entry) return describeEntry(run, entry, name);
  return byValue ? say('byDefault', { name }) : tell('notGivenSide', { name });
}

/** Two arguments that cannot both be set. */
export function bothSet(run: Run, a: Argument, b: Argument): Finding {
  const [first, second] = [a, b].map((argument) => run.slots[argument.slot]) as [Entry, Entry];
  // The message starts with the argument that a subset set, which the user never typed, or else with the later word.
  const leads = Number(!!first.root) - Number(!!second.root) || first.at - second.at;
  const [subject, other] = leads >= 0 ? [first, second] : [second, first];
  return {
    code: 'conflict',
    message: tell('conflict', { subject: describeEntry(run, subject), other: describeEntry(run, other) }),
    tip: a.spec.required === true && b.spec.required === true ? tell('giveExactlyOne') : undefined,
    argument: subject.argument,
    at: Math.max(first.at, second.at),
  };
}

/** A conflict that is about values, or that holds although `argument` is unset. */
export function brokenConflict(run: Run, argument: Argument, relation: Relation): Finding {
  const { other, when, ifValue, hasValue } = relation;
  if (looksAtValues(relation)) {
    const sides = { subject: describeSide(run, argument, !!ifValue), other: describeSide(run, other, !!hasValue) };
    return { code: 'conflict', message: tell('conflict', sides), argument, at: run.slots[argument.slot]?.at };
  }
  const sides = { subject: describeArgument(run, other), other: quotedLabel(argument) };
  const message = tell(when === 'unset' ? 'notWithout' : 'alwaysRuledOut', sides);
  return { code: 'conflict', message, argument: other, at: run.slots[other.slot]?.at };
}

export function brokenDependency(run: Run, argument: Argument, relation: Relation): Finding {
  const { other, when, ifValue, hasValue } = relation;
  const name = quotedLabel(other);
  if (!looksAtValues(relation) && !isSetIn(run, argument)) {
    const message = tell(when === 'unset' ? 'requiredUnless' : 'requiredEitherWay', {
      name,
      other: quotedLabel(argument),
    });
    return { code: 'missing-dependency', message, argument };
  }
  const subject = describeSide(run, argument, !!ifValue);
  const message = hasValue
    ? tell('requiresValue', { subject, name, values: hasValue.map((value) => quote(maskIf(other.secret, value))) })
    : tell('requires', { subjects: [subject], names: [name] });
  return { code: 'missing-dependency', message, argument, at: run.slots[argument.slot]?.at };
}

/** A dependency with `when: 'parse'` that does not stand before `entry`. */
export function notPreceded(run: Run, entry: Entry, other: Argument): Finding {
  const name = quotedLabel(other);
  return {
    code: 'missing-dependency',
    message: tell('requiresBefore', { subject: describeEntry(run, entry), name }),
    tip: isSetIn(run, other) && entry.at >= 0 ? tell('moveBeforeTip', { name }) : undefined,
    argument: entry.argument,
    at: entry.at,
  };
}

/** A required argument that is missing. Any of the `alternatives` would excuse it. */
export function notGiven(run: Run, argument: Argument, alternatives: readonly Argument[]): Finding {
  const names = alternatives.filter(({ hidden }) => !hidden).map(quotedLabel);
  // An option that only a variable can give is called by that already.
  const variable = (argument.env !== labelOf(argument) && argument.env) || '';
  const instead = variable || names.length ? tell('insteadTip', { variable, names }) : undefined;
  const isNameless = argument.kind !== 'positional' && labelOf(argument) === argument.id && !argument.env;
  const tip = tipOfNearMiss(run, [argument]) ?? instead ?? (isNameless ? tell('inConfigFileTip') : undefined);
  return { code: 'missing-required', message: tell('required', { name: quotedLabel(argument) }), tip, argument };
}

/** Arguments of which a rule wants one, and the line has none. */
export function noneGiven(run: Run, rule: SetRule, members: readonly Argument[]): Finding {
  const visible = members.filter(({ hidden }) => !hidden);
  const names = (visible.length ? visible : members).map(quotedLabel);
  const message = tell(demandsOf(rule).includes('at-most-one') ? 'exactlyOneRequired' : 'atLeastOneRequired', {
    names,
  });
  return { code: 'missing-required', message, tip: tipOfNearMiss(run, members), argument: members[0] };
}

const describeAll = (run: Run, given: readonly Argument[]) => given.map((member) => describeArgument(run, member));

/** Several members of a set that allows one. `latest` is the entry to blame. */
export function severalGiven(run: Run, given: readonly Argument[], { argument, at }: Entry): Finding {
  const message = tell('notTogether', { subjects: describeAll(run, given) });
  return { code: 'conflict', message, tip: tell('giveOnlyOne'), argument, at };
}

/** Some members of a set that wants all or none. */
export function someGiven(
  run: Run,
  given: readonly Argument[],
  missing: readonly Argument[],
  { argument, at }: Entry,
): Finding {
  const message = tell('requires', { subjects: describeAll(run, given), names: missing.map(quotedLabel) });
  return { code: 'missing-dependency', message, argument, at };
}
