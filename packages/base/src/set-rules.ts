// What the rules of tagged sets mean. Validation, layers, completion and the checker read it here, and compare no rule's name.

/**
 * One thing that a rule can demand of the members of its set:
 * - `at-least-one`: some member is set.
 * - `at-most-one`: no two members are set, so they all conflict with each other.
 * - `all-if-any`: once one member is set, so is every other.
 */
export type SetDemand = 'at-least-one' | 'at-most-one' | 'all-if-any';

interface SetRuleMeaning {
  /** What the `argloom` command's diagram calls it. */
  readonly wording: string;
  readonly demands: readonly [SetDemand, ...SetDemand[]];
}

export const SET_RULES = {
  exactlyOneOf: { wording: 'exactly one of', demands: ['at-least-one', 'at-most-one'] },
  atMostOneOf: { wording: 'at most one of', demands: ['at-most-one'] },
  atLeastOneOf: { wording: 'at least one of', demands: ['at-least-one'] },
  allOrNoneOf: { wording: 'all or none of', demands: ['all-if-any'] },
} as const satisfies Record<string, SetRuleMeaning>;

type RuleName = keyof typeof SET_RULES;

export const SET_RULE_NAMES = Object.keys(SET_RULES) as RuleName[];

export const demandsOf = (rule: RuleName): readonly SetDemand[] => SET_RULES[rule].demands;

/** The rules that make their members conflict, and so may excuse a required one. */
export type ExclusiveRule = {
  [Rule in RuleName]: 'at-most-one' extends (typeof SET_RULES)[Rule]['demands'][number] ? Rule : never;
}[RuleName];
