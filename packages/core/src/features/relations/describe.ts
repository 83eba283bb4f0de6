import { maskIf } from '@argloom/base';
import { keyOf } from '../../model/schema/commands';
import { turnsOn } from '../../model/schema/spec-rules';
import type { ArgumentInfo, Complete, RelationInfo } from '../../records/info';
import type { Argument, Relation } from '../../records/schema';
import { conflictsOf, dependenciesOf, looksAtValues } from './relation';

type RelationFields = 'dependsOn' | 'conflictsWith' | 'subsets' | 'sets';

/** Whether some relation may compare the argument's value. */
export const mayBeCompared = (argument: Argument): boolean =>
  argument.links.needed || argument.links.relations.some(looksAtValues);

/** An argument's relations, as `schema()` gives them. */
export function describeRelations(argument: Argument): Complete<Pick<ArgumentInfo, RelationFields>> {
  const shown = (owner: Argument, values: readonly string[]) => values.map((value) => maskIf(owner.secret, value));
  const describeOne = ({ other, when, ifValue, hasValue }: Relation): Complete<RelationInfo> => ({
    arg: keyOf(other),
    when,
    ifValue: ifValue && shown(argument, ifValue),
    hasValue: hasValue && shown(other, hasValue),
  });
  return {
    dependsOn: dependenciesOf(argument).map(describeOne),
    conflictsWith: conflictsOf(argument).map(describeOne),
    subsets: argument.links.subsets.map(({ other, value }) => ({
      arg: keyOf(other),
      value: value === undefined ? undefined : maskIf(other.secret, value),
      turnsOff: !turnsOn(other, value) || undefined,
    })),
    sets: argument.links.sets.map(({ rule, tag }) => ({ rule, tag })),
  };
}
