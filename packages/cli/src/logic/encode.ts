import { addTo } from '@argloom/base';
import type { ArgumentInfo, RelationInfo } from 'argloom';
import { effectsOf, type Scope } from './scope';
import type { Literal, Rule } from './solver';

/** Something that the declarations say, in words, and the arguments whose declarations say it. */
export interface Statement {
  readonly text: string;
  readonly declaredBy: readonly ArgumentInfo[];
}

export interface Constraint extends Rule {
  readonly statements: readonly Statement[];
  /** Present when the clauses say, through variables of their own, that at most one of these holds. */
  readonly atMostOne?: readonly Literal[];
  /** Whether it follows from what setting an argument does, rather than being a check that a line can fail. */
  readonly isMechanism?: boolean;
}

const listOf = (items: readonly ArgumentInfo[], joint: string): string =>
  `${items
    .slice(0, 8)
    .map(({ label }) => `'${label}'`)
    .join(joint)}${items.length > 8 ? `${joint}${items.length - 8} more` : ''}`;

const constraint = (text: string, declaredBy: readonly ArgumentInfo[], ...clauses: Literal[][]): Constraint => ({
  statements: [{ text, declaredBy }],
  clauses,
});

const mechanism = (...parts: Parameters<typeof constraint>): Constraint => ({
  ...constraint(...parts),
  isMechanism: true,
});

function relation(
  scope: Scope,
  argument: ArgumentInfo,
  { arg, when }: RelationInfo,
  isDependency: boolean,
): Constraint[] {
  const other = scope.byKey.get(arg);
  if (!other && !isDependency) return [];
  const condition = when === 'always' ? [] : [when === 'unset' ? scope.isSet(argument) : -scope.isSet(argument)];
  const demand = other ? [isDependency ? scope.isSet(other) : -scope.isSet(other)] : [];
  const verb = `${when === 'always' ? 'always ' : ''}${isDependency ? (when === 'parse' ? 'must come after' : 'requires') : 'conflicts with'}`;
  const text = `'${argument.label}'${when === 'unset' ? ', when unset,' : ''} ${verb} ${scope.labelOf(arg)}`;
  return [constraint(text, [argument], [...condition, ...demand])];
}

function subsets(scope: Scope, parent: ArgumentInfo): Constraint[] {
  return effectsOf(parent).flatMap(([key, turnsOn]) => {
    const child = scope.byKey.get(key);
    // The user can overrule a subset that has a negation.
    if (!child || !turnsOn || child.negations.length) return [];
    const overruled = (scope.offParents.get(key) ?? []).map(scope.isSet);
    return mechanism(
      `'${parent.label}' sets '${child.label}'`,
      [parent],
      [-scope.isSet(parent), scope.isSet(child), ...overruled],
    );
  });
}

/** Clauses for "at most one is set". To avoid one per pair, each new variable says that a member so far is set. */
function atMostOne(scope: Scope, members: readonly Literal[]): Literal[][] {
  let earlier = 0;
  return members.flatMap((member) => {
    const soFar = scope.variables.fresh();
    const clauses = earlier
      ? [
          [-member, soFar],
          [-earlier, soFar],
          [-earlier, -member],
        ]
      : [[-member, soFar]];
    earlier = soFar;
    return clauses;
  });
}

function taggedSet(scope: Scope, name: string, members: readonly ArgumentInfo[]): Constraint[] {
  const rule = name.slice(0, name.indexOf(':'));
  const literals = members.map(scope.isSet);
  const say = (amount: string, verb: string) => `${amount} of ${listOf(members, ', ')} ${verb} be set (${name})`;
  const constraints: Constraint[] = [];
  if (rule === 'exactlyOneOf' || rule === 'atLeastOneOf')
    constraints.push(constraint(say('one', 'must'), members, literals));
  if (rule === 'exactlyOneOf' || rule === 'atMostOneOf') {
    constraints.push({
      statements: [{ text: say('only one', 'may'), declaredBy: members }],
      clauses: atMostOne(scope, literals),
      atMostOne: literals,
    });
  }
  if (rule === 'allOrNoneOf') {
    const ring = literals.map((literal, at) => [-literal, literals.at(at - 1) as Literal]);
    constraints.push({ statements: [{ text: say('all or none', 'must'), declaredBy: members }], clauses: ring });
  }
  return constraints;
}

/** Operands fill the required positionals that are not excused, then the others, each from the left. */
function operands(scope: Scope, excusers: (argument: ArgumentInfo) => ArgumentInfo[]): Constraint[] {
  return scope.positionals.flatMap((argument, place) => {
    const typed = scope.isTyped(argument);
    const setOtherwise = (scope.parents.get(argument.key) ?? []).map(scope.isSet);
    const sources = {
      statements: [],
      isMechanism: true,
      clauses: [
        [-typed, scope.isSet(argument)],
        [-scope.isSet(argument), typed, ...setOtherwise],
      ],
    };
    const before = scope.positionals.flatMap((other, at) => {
      const isRequired = other.required === true;
      if (other === argument || !(argument.required === true ? isRequired && at < place : isRequired || at < place))
        return [];
      const isPassedBy = isRequired && (argument.required === true || at > place);
      const excuses = isPassedBy
        ? excusers(other)
            .filter(({ kind }) => kind !== 'positional')
            .map(scope.isSet)
        : [];
      const text = `'${argument.label}' gets an operand only after '${other.label}' has one`;
      return mechanism(text, [argument], [-typed, scope.isTyped(other), ...excuses]);
    });
    return [sources, ...before];
  });
}

/** What a valid line of the command has to satisfy, apart from the order of its words. */
export function encode(scope: Scope): Constraint[] {
  const sets = new Map<string, ArgumentInfo[]>();
  const rivals = new Map<string, ArgumentInfo[]>();
  const namesOfSets = ({ sets: own }: ArgumentInfo) => own.map(({ rule, tag }) => `${rule}: '${tag}'`);
  for (const argument of scope.active) {
    for (const name of namesOfSets(argument)) addTo(sets, name, argument);
    for (const { arg, when } of argument.conflictsWith) {
      const other = scope.byKey.get(arg);
      if (!other || when === 'unset') continue;
      addTo(rivals, arg, argument);
      addTo(rivals, argument.key, other);
    }
  }
  const excusers = (argument: ArgumentInfo) => {
    const peers = namesOfSets(argument)
      .filter((name) => /^(exactly|atMost)/.test(name))
      .flatMap((name) => sets.get(name) ?? []);
    return [...new Set([...(rivals.get(argument.key) ?? []), ...peers])].filter((other) => other !== argument);
  };
  const required = (argument: ArgumentInfo) => {
    const others = excusers(argument);
    const text = `'${argument.label}' is required${others.length ? `, unless ${listOf(others, ' or ')} is set` : ''}`;
    return constraint(text, [argument], [argument, ...others].map(scope.isSet));
  };
  return [
    ...scope.active.flatMap((argument) => [
      ...(argument.required === true ? [required(argument)] : []),
      ...argument.dependsOn.flatMap((dependency) => relation(scope, argument, dependency, true)),
      ...argument.conflictsWith.flatMap((conflict) => relation(scope, argument, conflict, false)),
      ...subsets(scope, argument),
    ]),
    ...[...sets].flatMap(([name, members]) => taggedSet(scope, name, members)),
    ...operands(scope, excusers),
  ];
}
