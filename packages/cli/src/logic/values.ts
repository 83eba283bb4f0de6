// The final values of the arguments that relations compare. Only the values that something names get a variable.

import { remember } from '@argloom/base';
import type { ArgumentInfo, RelationInfo } from 'argloom';
import { comparedSides, relationsOf } from '../schema/relations';
import { atMostOne, type Constraint, mechanism } from './constraint';
import type { Scope } from './scope';
import type { Literal } from './solver';
import { factsOf } from './value-types';

/** For each argument whose value matters, the values that have to be told apart. */
export type Watched = Map<ArgumentInfo, Set<string>>;

/** Every value that an argument can have while it is set, if there are few. */
function domainOf({ kind, type, optionalValue, implicitValue }: ArgumentInfo): readonly string[] | undefined {
  if (kind === 'flag') return type.name === 'count' ? undefined : ['true'];
  const members = factsOf(type).members?.(type) ?? type.choices;
  if (!members || !optionalValue) return members;
  return implicitValue === undefined ? undefined : [...members, implicitValue];
}

const offValueOf = ({ type }: ArgumentInfo) => factsOf(type).offValue ?? 'false';

/** Whether a value is one that only turning the argument off gives. */
const isOnlyOff = (argument: ArgumentInfo, value: string) =>
  value === offValueOf(argument) && value !== argument.implicitValue && !factsOf(argument.type).mayLookOff;

/** The value that a subset's text gives, where that can be told without running the type. */
function valueOfText({ type, implicitValue }: ArgumentInfo, text: string): string | undefined {
  const { choices } = type;
  if (choices?.includes(text) || (text === 'true' && implicitValue === text)) return text;
  return factsOf(type).read?.(text, type) ?? choices?.find((choice) => choice.toLowerCase() === text.toLowerCase());
}

/** What a parent passes to its subset: a known value, the parent's own value, or neither if it cannot be told. */
function passedDown(parent: ArgumentInfo, child: ArgumentInfo): { value?: string | undefined; isOwn?: boolean } {
  const text = parent.subsets.findLast(({ arg }) => arg === child.key)?.value;
  if (child.kind === 'flag') return {};
  if (text !== undefined) return { value: valueOfText(child, text) };
  if (parent.kind === 'flag') return { value: child.implicitValue };
  const readsAlike =
    parent.type.choices?.every((choice) => child.type.choices?.includes(choice)) ??
    (!factsOf(parent.type).isOpaque && JSON.stringify(parent.type) === JSON.stringify(child.type));
  return { isOwn: readsAlike && !parent.optionalValue && !parent.multiple };
}

/** Whether a relation compares a secret. The schema masks those values, so it is as opaque as a validator. */
export const isOpaque = ({ byKey }: Scope, owner: ArgumentInfo, relation: RelationInfo): boolean =>
  comparedSides(owner, relation, byKey).some(({ argument }) => argument.secret);

/** The values that relations name, `more`, and those that an argument can get without being given them. */
export function watchedIn(scope: Scope, more: Iterable<[ArgumentInfo, Iterable<string>]> = []): Watched {
  const watched: Watched = new Map();
  function watch(argument: ArgumentInfo, values: Iterable<string>): void {
    if (argument.secret) return;
    const known = watched.get(argument)?.size;
    const own = remember(watched, argument, () => new Set<string>());
    const parents = scope.parents.get(argument.key) ?? [];
    const given = parents.flatMap((parent) => passedDown(parent, argument).value ?? []);
    for (const value of [...values, ...given]) own.add(value);
    if (own.size !== known) for (const parent of parents) if (passedDown(parent, argument).isOwn) watch(parent, own);
  }
  for (const owner of scope.active) {
    const sides = relationsOf(owner).flatMap((relation) => comparedSides(owner, relation, scope.byKey));
    for (const { argument, values } of sides) watch(argument, values);
  }
  for (const [argument, values] of more) watch(argument, values);
  return watched;
}

/** While it is not set, an argument has its default, unless it has been turned off. A computed one may be any value. */
function whileUnset(scope: Scope, argument: ArgumentInfo, values: readonly string[]): Constraint[] {
  const { key, label, defaultValue, computedDefault } = argument;
  const [set, off] = [scope.isSet(argument), scope.isOff(argument)];
  const only = (wanted: string | undefined, ...unless: Literal[]) =>
    values.map((value) => [...unless, (value === wanted ? 1 : -1) * scope.has(argument, value)]);
  const offParents = (scope.offParents.get(key) ?? []).map(scope.isSet);
  const parents = [...(scope.parents.get(key) ?? []).map(scope.isSet), ...offParents];
  const isFree = scope.canTurnOff(argument) || (argument.kind === 'flag' && !!argument.env);
  const unless = isFree || offParents.length ? 'set or turned off' : 'set';
  const lacking = computedDefault ? 'has a computed value' : 'has no value';
  const state = defaultValue === undefined ? lacking : `is '${defaultValue}'`;
  return [
    mechanism(
      `'${label}' ${state} unless it is ${unless}`,
      [argument],
      ...(computedDefault ? [] : only(defaultValue, set, off)),
      ...only(offValueOf(argument), -off),
      [-off, -set],
      ...(isFree ? [] : [[-off, ...offParents]]),
      ...parents.map((parent) => [-parent, set, off]),
    ),
  ];
}

/** While it is set, an argument has one value of its type. */
function whileSet(scope: Scope, argument: ArgumentInfo, values: readonly string[]): Constraint[] {
  const { label } = argument;
  const set = scope.isSet(argument);
  const has = (value: string) => scope.has(argument, value);
  const domain = domainOf(argument);
  const barred = values.filter((value) => (domain ? !domain.includes(value) : isOnlyOff(argument, value)));
  const quoted = (some: readonly string[]) => some.map((value) => `'${value}'`).join(' or ');
  return [
    mechanism(`'${label}' has one value at a time`, [argument], ...atMostOne(scope, values.map(has))),
    ...barred.map((value) => mechanism(`'${label}', when set, is never '${value}'`, [argument], [-set, -has(value)])),
    ...(domain?.every((value) => values.includes(value))
      ? [mechanism(`'${label}', when set, is ${quoted(domain)}`, [argument], [-set, ...domain.map(has)])]
      : []),
  ];
}

/** What the user does not give gets its value from one of its parents. */
function fromParents(scope: Scope, argument: ArgumentInfo, values: readonly string[]): Constraint[] {
  const parents = scope.parents.get(argument.key) ?? [];
  if (!parents.length) return [];
  const winners = parents.map(() => scope.variables.fresh());
  const clauses = parents.flatMap((parent, at) => {
    const loses = -(winners[at] as Literal);
    const { value, isOwn } = passedDown(parent, argument);
    const passed = (isOwn ? values : []).flatMap((one) => [
      [loses, -scope.has(parent, one), scope.has(argument, one)],
      [loses, scope.has(parent, one), -scope.has(argument, one)],
    ]);
    return [[loses, scope.isSet(parent)], ...(value === undefined ? passed : [[loses, scope.has(argument, value)]])];
  });
  const text = `'${argument.label}', unless given, takes its value from ${parents.map(({ label }) => `'${label}'`).join(' or ')}`;
  return [mechanism(text, parents, [-scope.isSet(argument), scope.isTyped(argument), ...winners], ...clauses)];
}

/** How the watched arguments come by their values. */
export const valueRules = (scope: Scope, watched: Watched): Constraint[] =>
  [...watched].flatMap(([argument, values]) =>
    [whileUnset, whileSet, fromParents].flatMap((rules) => rules(scope, argument, [...values])),
  );
