import { quote } from '@argloom/base';
import { checkCycles, complain } from '../../model/draft/complain';
import { hasUnloaded } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { appliesTo, turnsOn } from '../../model/schema/spec-rules';
import type { Argument, Relation, Subset } from '../../records/schema';
import type { Draft } from '../../records/state';
import { parseFixed } from './fixed-texts';
import { exclude, getsText, mayBeExcused } from './meaning';
import { dependenciesOf, looksAtValues } from './relation';

function checkDependencies(draft: Draft, argument: Argument): void {
  const relations = argument.links.relations.filter((relation) => !looksAtValues(relation));
  const barredWhileUnset = new Set(
    relations.flatMap(({ other, when, isConflict }) => (isConflict && appliesTo(when, false) ? other : [])),
  );
  for (const { other, when, isConflict } of relations) {
    const failsWhileSet = appliesTo(when, true) && argument.links.rivals.has(other);
    const failsWhileUnset = appliesTo(when, false) && barredWhileUnset.has(other);
    if (isConflict || !(failsWhileSet || failsWhileUnset)) continue;
    const message = `${quotedLabel(argument)} both depends on and conflicts with ${quotedLabel(other)}`;
    complain(draft, message, [argument, other]);
  }
}

/** How many subsets a fixed value is checked against, as many long chains would take quadratic time. `parse` checks the rest. */
const FARTHEST_FOLLOWED = 100;

/** Checks a fixed value against its subset, and against each further subset that it is passed on to. */
function checkFixedValue(draft: Draft, parent: Argument, first: Argument, value: string): void {
  const reached = new Set([first]);
  for (const argument of reached) {
    const reason = parseFixed(argument, value).refusal;
    if (reason === undefined) {
      if (reached.size >= FARTHEST_FOLLOWED) continue;
      for (const subset of argument.links.subsets) if (getsText(argument, subset)) reached.add(subset.other);
    } else {
      const what = argument.secret ? 'a value that it refuses' : `${quote(value)}, which it refuses: ${reason}`;
      complain(draft, `${quotedLabel(parent)} sets ${quotedLabel(argument)} to ${what}`, [parent, argument]);
    }
  }
}

function checkSubset(draft: Draft, parent: Argument, subset: Subset): void {
  const { other, value } = subset;
  const refuse = (problem: string) =>
    complain(draft, `${quotedLabel(other)} is a subset of ${quotedLabel(parent)}, but ${problem}`, [parent, other]);
  const sets = turnsOn(other, value);
  const parentMayLackText = parent.kind !== 'positional' && !parent.needsValue;
  if (sets && exclude(parent, other)) refuse('they conflict');
  const isOnParent = (relation: Relation) =>
    relation.other === parent && appliesTo(relation.when, true) && !looksAtValues(relation);
  if (sets && dependenciesOf(other).some(isOnParent)) refuse('it depends on its parent');
  if (value !== undefined) checkFixedValue(draft, parent, other, value);
  else if (other.kind !== 'flag' && other.spec.implicitValue === undefined && parentMayLackText) {
    refuse(`it needs a value that its parent may lack: write { arg: '${other.id}', value: '...' }`);
  }
}

/** A secret's text stays secret in the subsets that it is passed on to. */
function spreadSecrets(related: readonly Argument[]): void {
  const secrets = new Set(related.filter((argument) => argument.secret));
  for (const argument of secrets) {
    argument.secret = true;
    for (const subset of argument.links.subsets) if (getsText(argument, subset)) secrets.add(subset.other);
  }
}

function checkSometimes(draft: Draft, all: readonly Argument[]): void {
  // What a callback reads cannot be seen from here, so any may be the one that says when an argument is required.
  if (draft.arguments.some(({ spec, links }) => spec.onParse || links.validate.length) || hasUnloaded(draft)) return;
  for (const argument of all) {
    if (argument.links.needed || mayBeExcused(argument) || argument.links.relations.length) continue;
    const message = `${quotedLabel(argument)} is required 'sometimes', but has no relation or validator to say when`;
    complain(draft, message, [argument]);
  }
}

/** Finds the relations that no command line could satisfy, as far as two arguments show it. */
export function findContradictions(draft: Draft, related: readonly Argument[]): void {
  spreadSecrets(related);
  for (const argument of related) {
    checkDependencies(draft, argument);
    for (const subset of argument.links.subsets) checkSubset(draft, argument, subset);
  }
  checkSometimes(
    draft,
    related.filter(({ spec }) => spec.required === 'sometimes'),
  );
  checkCycles(draft, related, (from, nth) => from.links.subsets[nth]?.other, 'subsets');
}
