// Turns the refs and tags in the specs into links between arguments.

import { remember, SET_RULE_NAMES } from '@argloom/base';
import { complain } from '../../model/draft/complain';
import { linksOf, resolve } from '../../model/draft/links';
import { ANY, misfits, type Shape, STRING, STRINGS, WHEN } from '../../model/errors/shape';
import { twinsSeenFrom } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import type { Ref } from '../../records/ref';
import type { Argument, TaggedSet } from '../../records/schema';
import type { RelationSpec, SetRule, Spec, SubsetSpec } from '../../records/spec';
import type { Draft } from '../../records/state';
import { comparedValues } from './fixed-texts';
import { addRelation } from './relation';

/** The object form of an item. Its ref may be anything here, as resolving it says best what is wrong. */
type ItemShape<T> = Shape<Omit<Extract<T, { arg: Ref }>, 'arg'> & { arg: unknown }>;

const RELATION: ItemShape<RelationSpec> = { arg: ANY, when: [...WHEN, "'parse'"], ifValue: STRINGS, hasValue: STRINGS };
const SUBSET: ItemShape<SubsetSpec> = { arg: ANY, value: STRING };

type Item = Extract<RelationSpec, { arg: Ref }> & Extract<SubsetSpec, { arg: Ref }>;
type RefField = 'dependsOn' | 'conflictsWith' | 'subsets';

const REF_FIELDS: readonly RefField[] = ['dependsOn', 'conflictsWith', 'subsets'];

function linkRelation(argument: Argument, other: Argument, field: RefField, item: Item): void {
  const { when = 'set' } = item;
  if (when === 'parse' && (item.ifValue ?? item.hasValue) !== undefined)
    throw new Error("values are final only in validate(), so 'when' cannot be 'parse'");
  const ifValue = comparedValues(argument, item.ifValue);
  const hasValue = comparedValues(other, item.hasValue);
  addRelation(argument, { other, when, isConflict: field === 'conflictsWith', ifValue, hasValue });
}

function linkItem(draft: Draft, argument: Argument, field: RefField, written: RelationSpec | SubsetSpec): void {
  const item = (Object(written).arg === undefined ? { arg: written } : written) as Item;
  const refuse = (problem: string, ...others: Argument[]) =>
    complain(draft, `'${field}' of ${quotedLabel(argument)}: ${problem}`, [argument, ...others]);
  const problem = item === written && misfits(item, field === 'subsets' ? SUBSET : RELATION);
  if (problem) refuse(problem);
  const named = !problem && resolve(draft, argument, { field, ref: item.arg, isNeeded: field === 'dependsOn' });
  for (const other of named ? twinsSeenFrom(named, argument.command) : []) {
    try {
      if (field === 'subsets') linksOf(argument).subsets.push({ other, value: item.value });
      else linkRelation(argument, other, field, item);
    } catch (error) {
      refuse(Object(error).message, other);
    }
  }
}

function joinSets(argument: Argument, rule: SetRule, sets: Map<string, TaggedSet>): void {
  for (const tag of new Set([argument.spec[rule] ?? []].flat())) {
    const set = remember(sets, `${rule} ${tag}`, (): TaggedSet => ({ rule, tag, members: [] }));
    set.members.push(argument);
    linksOf(argument).sets.push(set);
  }
}

const RELATING_FIELDS = [...REF_FIELDS, ...SET_RULE_NAMES];

/** Whether a spec declares a relation, or says that it has one. */
export const isRelated = (spec: Spec): boolean =>
  spec.required === 'sometimes' || RELATING_FIELDS.some((field) => spec[field]);

export function linkRelations(draft: Draft, related: readonly Argument[]): void {
  const sets = new Map<string, TaggedSet>();
  for (const argument of related) {
    for (const field of REF_FIELDS)
      for (const item of argument.spec[field] ?? []) linkItem(draft, argument, field, item);
    for (const rule of SET_RULE_NAMES) if (argument.spec[rule]) joinSets(argument, rule, sets);
  }
}
