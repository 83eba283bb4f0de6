import type { ArgumentInfo, RelationInfo } from 'argloom';

/** An argument's dependencies and conflicts. */
export const relationsOf = ({ dependsOn, conflictsWith }: ArgumentInfo): RelationInfo[] => [
  ...dependsOn,
  ...conflictsWith,
];

/** One side of a relation, and the values that it is compared with. */
export interface ComparedSide {
  readonly argument: ArgumentInfo;
  readonly values: readonly string[];
}

/** The sides whose values a relation of `owner` compares. There are none if it only asks what is set. */
export function comparedSides(
  owner: ArgumentInfo,
  { arg, ifValue, hasValue }: RelationInfo,
  byKey: ReadonlyMap<string, ArgumentInfo>,
): ComparedSide[] {
  const side = (argument?: ArgumentInfo, values?: readonly string[]) =>
    argument && values ? [{ argument, values }] : [];
  return [...side(owner, ifValue), ...side(byKey.get(arg), hasValue)];
}

/** Whether a conflict says just that two arguments cannot both be set, so that it holds in both directions. */
export const isMutual = ({ when, ifValue, hasValue }: RelationInfo): boolean =>
  when !== 'unset' && !ifValue && !hasValue;
