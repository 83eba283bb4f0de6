import { addTo } from '@argloom/base';
import type { ArgumentInfo, RelationInfo } from 'argloom';
import { withValues } from '../schema/commands';
import { atMostOne, type Constraint, constraint, mechanism } from './constraint';
import { effectsOf, type Scope } from './scope';
import type { Literal } from './solver';
import { isOnValues, isOpaque, valueRules, watchedIn } from './values';

const listOf = (items: readonly ArgumentInfo[], joint: string): string =>
  `${items
    .slice(0, 8)
    .map(({ label }) => `'${label}'`)
    .join(joint)}${items.length > 8 ? `${joint}${items.length - 8} more` : ''}`;

function relation(scope: Scope, argument: ArgumentInfo, info: RelationInfo, isDependency: boolean): Constraint[] {
  const { arg, when, ifValue, hasValue } = info;
  const other = scope.byKey.get(arg);
  if ((!other && (!isDependency || scope.isTwin(arg))) || isOpaque(scope, argument, info)) return [];
  const phase = when === 'always' ? [] : [when === 'unset' ? scope.isSet(argument) : -scope.isSet(argument)];
  const conditions = ifValue?.map((value) => [...phase, -scope.has(argument, value)]) ?? [phase];
  const ways: Literal[] = other ? (hasValue?.map((value) => scope.has(other, value)) ?? [scope.isSet(other)]) : [];
  const demands = isDependency ? [ways] : ways.map((way) => [-way]);
  const verb = `${when === 'always' ? 'always ' : ''}${isDependency ? (when === 'parse' ? 'must come after' : 'requires') : 'conflicts with'}`;
  const object = other ? `'${withValues(other.label, hasValue)}'` : scope.labelOf(arg);
  const text = `'${withValues(argument.label, ifValue)}'${when === 'unset' ? ', when unset,' : ''} ${verb} ${object}`;
  const clauses = conditions.flatMap((condition) => demands.map((demand) => [...condition, ...demand]));
  return [constraint(text, [argument], ...clauses)];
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
  return scope.dealt.flatMap((argument, place) => {
    const typed = scope.isTyped(argument);
    return scope.dealt.flatMap((other, at) => {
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
  });
}

/** What a valid line of the command has to satisfy, apart from the order of its words. */
export function encode(scope: Scope, watched = watchedIn(scope)): Constraint[] {
  const sets = new Map<string, ArgumentInfo[]>();
  const rivals = new Map<string, ArgumentInfo[]>();
  const namesOfSets = ({ sets: own }: ArgumentInfo) => own.map(({ rule, tag }) => `${rule}: '${tag}'`);
  for (const argument of scope.active) {
    for (const name of namesOfSets(argument)) addTo(sets, name, argument);
    for (const { arg, when } of argument.conflictsWith.filter((conflict) => !isOnValues(conflict))) {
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
      ...sources(scope, argument),
    ]),
    ...[...sets].flatMap(([name, members]) => taggedSet(scope, name, members)),
    ...operands(scope, excusers),
    ...dashesBeforeRemainder(scope),
    ...valueRules(scope, watched),
  ];
}
