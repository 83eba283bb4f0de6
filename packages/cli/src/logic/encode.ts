import { addTo, demandsOf, remember, type SetDemand } from '@argloom/base';
import type { ArgumentInfo, RelationInfo } from 'argloom';
import { inFillOrder, isRequired } from '../schema/arguments';
import { withValues } from '../schema/commands';
import { isMutual } from '../schema/relations';
import { atMostOne, type Constraint, constraint, mechanism } from './constraint';
import { effectsOf, type Scope } from './scope';
import type { Literal } from './solver';
import { isOpaque, valueRules, watchedIn } from './values';

const listOf = (items: readonly ArgumentInfo[], joint: string): string =>
  `${items
    .slice(0, 8)
    .map(({ label }) => `'${label}'`)
    .join(joint)}${items.length > 8 ? `${joint}${items.length - 8} more` : ''}`;

function wordingOf(
  scope: Scope,
  owner: ArgumentInfo,
  { arg, when, ifValue, hasValue }: RelationInfo,
  verb: string,
): string {
  const other = scope.byKey.get(arg);
  const subject = `'${withValues(owner.label, ifValue)}'${when === 'unset' ? ', when unset,' : ''}`;
  const object = other ? `'${withValues(other.label, hasValue)}'` : scope.labelOf(arg);
  return `${subject} ${when === 'always' ? 'always ' : ''}${verb} ${object}`;
}

/**
 * A relation, with or without values. It has a case for each value of its owner that it holds for, as the literals that
 * would exempt a line from that case. The other argument meets it if one of `matches` holds.
 */
function termsOf(scope: Scope, owner: ArgumentInfo, { arg, when, ifValue, hasValue }: RelationInfo) {
  const other = scope.byKey.get(arg);
  const literals = {
    when: when === 'always' ? [] : [when === 'unset' ? scope.isSet(owner) : -scope.isSet(owner)],
    ifValue: ifValue?.map((value) => -scope.has(owner, value)),
    hasValue: other && hasValue?.map((value) => scope.has(other, value)),
    arg: other && !hasValue ? [scope.isSet(other)] : [],
  } satisfies Record<keyof RelationInfo, Literal[] | undefined>;
  return {
    cases: literals.ifValue?.map((differs) => [...literals.when, differs]) ?? [literals.when],
    matches: literals.hasValue ?? literals.arg,
  };
}

function dependency(scope: Scope, owner: ArgumentInfo, relation: RelationInfo): Constraint[] {
  if (scope.isTwin(relation.arg) && !scope.byKey.has(relation.arg)) return [];
  if (isOpaque(scope, owner, relation)) return [];
  const { cases, matches } = termsOf(scope, owner, relation);
  const text = wordingOf(scope, owner, relation, relation.when === 'parse' ? 'must come after' : 'requires');
  return [constraint(text, [owner], ...cases.map((exempt) => [...exempt, ...matches]))];
}

function conflict(scope: Scope, owner: ArgumentInfo, relation: RelationInfo): Constraint[] {
  if (!scope.byKey.has(relation.arg) || isOpaque(scope, owner, relation)) return [];
  const { cases, matches } = termsOf(scope, owner, relation);
  const clauses = cases.flatMap((exempt) => matches.map((match) => [...exempt, -match]));
  return [constraint(wordingOf(scope, owner, relation, 'conflicts with'), [owner], ...clauses)];
}

/** An argument is set by a word of its own, or by a parent. */
function sources(scope: Scope, argument: ArgumentInfo): Constraint[] {
  const [set, typed] = [scope.isSet(argument), scope.isTyped(argument)];
  const parents = (scope.parents.get(argument.key) ?? []).map(scope.isSet);
  const clauses = [
    [-typed, set],
    [-set, typed, ...parents],
  ];
  return set === typed ? [] : [{ statements: [], isMechanism: true, clauses }];
}

/** Once a remainder has begun, `--` is one of its words. */
function dashesBeforeRemainder({ dealt, afterDashes, isTyped }: Scope): Constraint[] {
  const remainder = dealt.at(-1);
  if (!afterDashes || !remainder?.takes) return [];
  const openers = dealt.slice(0, Math.max(1, dealt.length - 1));
  const text = `'${afterDashes.label}' gets no word once '${remainder.label}' takes the remainder`;
  return [
    mechanism(
      text,
      [afterDashes, remainder],
      [afterDashes, ...openers].map((one) => -isTyped(one)),
    ),
  ];
}

function subsets(scope: Scope, parent: ArgumentInfo): Constraint[] {
  return effectsOf(parent).flatMap(([key, turnsOn]) => {
    const child = scope.byKey.get(key);
    // The user can overrule a subset that has a negation.
    if (!child || !turnsOn || scope.canTurnOff(child)) return [];
    const overruled = (scope.offParents.get(key) ?? []).map(scope.isSet);
    return mechanism(
      `'${parent.label}' sets '${child.label}'`,
      [parent],
      [-scope.isSet(parent), scope.isSet(child), ...overruled],
    );
  });
}

interface Demand {
  /** The demand in words, given the list of the members. */
  say(members: string): string;
  encode(members: Literal[], scope: Scope): Pick<Constraint, 'clauses' | 'atMostOne'>;
  /** Whether it makes each member conflict with every other. */
  readonly isConflict: boolean;
}

const DEMANDS: Record<SetDemand, Demand> = {
  'at-least-one': {
    say: (members) => `one of ${members} must be set`,
    encode: (members) => ({ clauses: [members] }),
    isConflict: false,
  },
  'at-most-one': {
    say: (members) => `only one of ${members} may be set`,
    encode: (members, scope) => ({ clauses: atMostOne(scope, members), atMostOne: members }),
    isConflict: true,
  },
  'all-if-any': {
    say: (members) => `all or none of ${members} must be set`,
    // Each member requires the one before it, and the first the last.
    encode: (members) => ({ clauses: members.map((member, at) => [-member, members.at(at - 1) as Literal]) }),
    isConflict: false,
  },
};

interface TaggedSet {
  readonly name: string;
  readonly demands: readonly Demand[];
  readonly members: ArgumentInfo[];
}

function emptySet(name: string, rule: ArgumentInfo['sets'][number]['rule']): TaggedSet {
  return { name, demands: demandsOf(rule).map((demand) => DEMANDS[demand]), members: [] };
}

const taggedSet = (scope: Scope, { name, demands, members }: TaggedSet): Constraint[] =>
  demands.map((demand) => ({
    statements: [{ text: `${demand.say(listOf(members, ', '))} (${name})`, declaredBy: members }],
    ...demand.encode(members.map(scope.isSet), scope),
  }));

/** Operands fill the required positionals that are not excused, then the others, each from the left. */
function operands(scope: Scope, excusers: (argument: ArgumentInfo) => ArgumentInfo[]): Constraint[] {
  const { dealt } = scope;
  const fillOrder = inFillOrder(dealt);
  return dealt.flatMap((argument, place) => {
    const typed = scope.isTyped(argument);
    const filledSooner = new Set(fillOrder.slice(0, fillOrder.indexOf(argument)));
    return dealt.flatMap((other, at) => {
      if (!filledSooner.has(other)) return [];
      // Once it is excused, a required positional keeps its turn only before the optional ones to its right.
      const mayLoseTurn = isRequired(other) && (isRequired(argument) || at > place);
      const excuses = mayLoseTurn
        ? excusers(other)
            .filter(({ kind }) => kind !== 'positional')
            .map(scope.isSet)
        : [];
      const text = `'${argument.label}' gets an operand only after '${other.label}' has one`;
      return mechanism(text, [argument], [-typed, scope.isTyped(other), ...excuses]);
    });
  });
}

/** What a valid line of the command has to satisfy, apart from the order of its words. */
export function encode(scope: Scope, watched = watchedIn(scope)): Constraint[] {
  const sets = new Map<string, TaggedSet>();
  const setsOf = (argument: ArgumentInfo) =>
    argument.sets.map(({ rule, tag }) => {
      const name = `${rule}: '${tag}'`;
      return remember(sets, name, () => emptySet(name, rule));
    });
  const conflicting = new Map<string, ArgumentInfo[]>();
  for (const argument of scope.active) {
    for (const { members } of setsOf(argument)) members.push(argument);
    for (const { arg } of argument.conflictsWith.filter(isMutual)) {
      const other = scope.byKey.get(arg);
      if (!other) continue;
      addTo(conflicting, arg, argument);
      addTo(conflicting, argument.key, other);
    }
  }
  /** A required argument need not be set if one that it conflicts with is. */
  const excusers = (argument: ArgumentInfo) => {
    const exclusive = setsOf(argument).filter(({ demands }) => demands.some(({ isConflict }) => isConflict));
    const all = new Set([...(conflicting.get(argument.key) ?? []), ...exclusive.flatMap(({ members }) => members)]);
    return [...all].filter((other) => other !== argument);
  };
  const required = (argument: ArgumentInfo) => {
    const others = excusers(argument);
    const text = `'${argument.label}' is required${others.length ? `, unless ${listOf(others, ' or ')} is set` : ''}`;
    return constraint(text, [argument], [argument, ...others].map(scope.isSet));
  };
  return [
    ...scope.active.flatMap((argument) => [
      ...(argument.required === true ? [required(argument)] : []),
      ...argument.dependsOn.flatMap((relation) => dependency(scope, argument, relation)),
      ...argument.conflictsWith.flatMap((relation) => conflict(scope, argument, relation)),
      ...subsets(scope, argument),
      ...sources(scope, argument),
    ]),
    ...[...sets.values()].flatMap((set) => taggedSet(scope, set)),
    ...[...operands(scope, excusers), ...dashesBeforeRemainder(scope)].map((one) => ({ ...one, isOfOperands: true })),
    ...valueRules(scope, watched),
  ];
}
