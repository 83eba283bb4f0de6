import { complain } from '../../model/draft/complain';
import { ANY, misfits, type Shape, STRING, STRINGS, WHEN } from '../../model/errors/shape';
import { canMeet, twinsSeenFrom } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { findRef, unknownRef, waitsForLoad } from '../../model/schema/refs';
import type { Ref } from '../../records/ref';
import type { Argument, TaggedSet } from '../../records/schema';
import type { Phase, RelationSpec, SetRule, SubsetSpec } from '../../records/spec';
import type { Draft } from '../../records/state';
import { linksOf } from '../../stages/build/argument';
import { linkValues } from './compared-values';
import { appliesTo } from './meaning';

/** The object form of an item. Its ref may be anything here, as resolving it says best what is wrong. */
type ItemShape<T> = Shape<Omit<Extract<T, { arg: Ref }>, 'arg'> & { arg: unknown }>;

const RELATION: ItemShape<RelationSpec> = { arg: ANY, when: [...WHEN, "'parse'"], ifValue: STRINGS, hasValue: STRINGS };
const SUBSET: ItemShape<SubsetSpec> = { arg: ANY, value: STRING };
const SET_RULES: readonly SetRule[] = ['exactlyOneOf', 'atMostOneOf', 'atLeastOneOf', 'allOrNoneOf'];

/** After this many problems, an unknown ref gets no "did you mean", as each compares the ref with every id. */
const MOST_TIPS = 20;

type Item = Extract<RelationSpec, { arg: Ref }> & Extract<SubsetSpec, { arg: Ref }>;

/** Resolves a ref in the spec field `field`. Complains, and returns nothing, unless a tie between the two can hold. */
export function resolve(draft: Draft, argument: Argument, field: string, ref: Ref): Argument | undefined {
  const { command } = argument;
  const other = findRef(draft, ref, command, { group: argument.group, site: argument.declaration.site });
  const isDependency = field === 'dependsOn';
  let problem: string;
  if (!other) {
    // A ref into a lazy command that is not loaded is skipped for now. A dependency is skipped only while its own
    // command is unloaded (the empty ref asks just that), or a line could run with the dependency unchecked.
    if (waitsForLoad(draft, isDependency ? '' : ref, command)) return undefined;
    problem = unknownRef(draft, ref, draft.problems.size < MOST_TIPS);
  } else if (other === argument) problem = 'it refers to itself';
  else if (other.excluded) {
    if (!isDependency) return undefined;
    problem = `adjust() excluded ${quotedLabel(other)}; exclude both or neither`;
  } else if (canMeet(command, other.command)) return other;
  else problem = `${quotedLabel(other)} belongs to another command, so they are never on one line`;
  const involved = other && other !== argument ? [argument, other] : [argument];
  complain(draft, `'${field}' of ${quotedLabel(argument)}: ${problem}`, involved);
  return undefined;
}

function eachItem(
  draft: Draft,
  argument: Argument,
  field: 'dependsOn' | 'conflictsWith' | 'subsets',
  add: (other: Argument, item: Item) => void,
): void {
  for (const written of argument.spec[field] ?? []) {
    const item = (Object(written).arg === undefined ? { arg: written } : written) as Item;
    const problem = item === written && misfits(item, field === 'subsets' ? SUBSET : RELATION);
    if (problem) complain(draft, `'${field}' of ${quotedLabel(argument)}: ${problem}`, [argument]);
    const other = !problem && resolve(draft, argument, field, item.arg);
    for (const one of other ? twinsSeenFrom(other, argument.command) : []) {
      if ((item.ifValue ?? item.hasValue) === undefined) add(one, item);
      else linkValues(draft, argument, one, field, item);
    }
  }
}

function addRival(argument: Argument, other: Argument, when: Phase): void {
  const { rivals } = linksOf(argument);
  rivals.set(other, when === 'parse' || !!rivals.get(other));
}

function linkRelations(draft: Draft, argument: Argument): void {
  const links = linksOf(argument);
  eachItem(draft, argument, 'dependsOn', (other, { when = 'set' }) => {
    links.dependsOn.push({ other, when });
    linksOf(other).needed = true;
  });
  eachItem(draft, argument, 'conflictsWith', (other, { when = 'set' }) => {
    links.conflictsWith.push({ other, when });
    if (appliesTo(when, false)) linksOf(other).barredBy.push(argument);
    if (when === 'unset') return;
    addRival(argument, other, when);
    addRival(other, argument, when);
  });
  eachItem(draft, argument, 'subsets', (other, { value }) => links.subsets.push({ other, value }));
}

function joinSets(argument: Argument, sets: Map<string, TaggedSet>): void {
  for (const rule of SET_RULES) {
    for (const tag of new Set([argument.spec[rule] ?? []].flat())) {
      const set = sets.get(`${rule} ${tag}`) ?? { rule, tag, members: [] };
      sets.set(`${rule} ${tag}`, set);
      set.members.push(argument);
      linksOf(argument).sets.push(set);
    }
  }
}

function linkCallback(draft: Draft, argument: Argument, stage: 'validate' | 'action'): void {
  const call = argument.spec[stage];
  const when = argument.spec[`${stage}When`];
  if (call) linksOf(argument)[stage].push({ call, when: when ?? 'set', command: argument.command });
  else if (when) complain(draft, `${quotedLabel(argument)} has '${stage}When' but no '${stage}'`, [argument]);
}

/** Turns the refs, tags and callbacks in an argument's spec into links. Returns whether its relations need checking. */
export function link(draft: Draft, argument: Argument, sets: Map<string, TaggedSet>): boolean {
  const { spec } = argument;
  const isRelated = !!(spec.dependsOn || spec.conflictsWith || spec.subsets);
  if (isRelated) linkRelations(draft, argument);
  if (spec.exactlyOneOf ?? spec.atMostOneOf ?? spec.atLeastOneOf ?? spec.allOrNoneOf) joinSets(argument, sets);
  if (spec.validate || spec.validateWhen) linkCallback(draft, argument, 'validate');
  if (spec.action || spec.actionWhen) linkCallback(draft, argument, 'action');
  return isRelated || spec.required === 'sometimes';
}
