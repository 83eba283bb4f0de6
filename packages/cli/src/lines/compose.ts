// Turns an attempt into whole lines. They are likely to be valid, and only running them tells.

import { isUnder, reachable } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';
import { leadersAmong } from '../logic/leaders';
import { mustFollow, receiversOf, type Scope } from '../logic/scope';
import { type Search, solutionsOf } from '../logic/search';
import type { Holds } from '../logic/solver';
import { depthOf, wordsOf } from '../schema/commands';
import { type Attempt, plainly } from './attempt';
import type { Line } from './shell';
import { converted, isCustom, samplesFor } from './value-types';

export interface Composed extends Line {
  /** The words that the attempt itself asked for. */
  readonly own: readonly string[];
}

/** Two texts for an argument: with the value that the solution gives it, and fit for the subsets that get them too. */
function textsFor({ scope, watched }: Search, holds: Holds, argument: ArgumentInfo): string[] {
  const named = [...(watched.get(argument) ?? [])];
  const wanted = named.filter((value) => holds(scope.has(argument, value)));
  if (wanted.length || argument.kind === 'flag') return wanted;
  const readers = [argument, ...receiversOf(scope, argument)];
  const found = new Set<string>();
  for (const text of readers.flatMap(samplesFor))
    if (found.size < 2 && !named.includes(text) && readers.every(({ type }) => converted(type, text))) found.add(text);
  return [...found];
}

function wordsFor(argument: ArgumentInfo, texts: readonly string[], { name, spell }: Partial<Attempt>): string[] {
  const { names, label, type, optionalValue, implicitValue } = argument;
  const [text = 'VALUE', other = text] = texts;
  const chosen = name ?? (names.includes(label) ? label : (names[0] ?? ''));
  if (spell) return spell(chosen, text, other);
  if (type.name === 'count' && Number(text) < 100) return Array.from({ length: Number(text) }, () => chosen);
  if (optionalValue && text === implicitValue && !converted(type, text)) return [chosen];
  return plainly(argument)(chosen, text, other);
}

/** Keeps to the order given, but for moving up what an argument, or one of its subsets, has to follow. */
function inValidOrder(scope: Scope, typed: readonly ArgumentInfo[]): ArgumentInfo[] {
  const leaders = leadersAmong(scope, typed);
  const isTyped = new Set(typed);
  const familyOf = (start: ArgumentInfo, next: (one: ArgumentInfo) => readonly ArgumentInfo[]) => [
    ...reachable([start], next),
  ];
  const named = (keys: readonly string[]) => keys.flatMap((key) => scope.byKey.get(key) ?? []);
  const settersOf = (one: ArgumentInfo) =>
    familyOf(one, (child) => (isTyped.has(child) ? [] : (scope.parents.get(child.key) ?? [])));
  const earlier = (argument: ArgumentInfo) => {
    const family = familyOf(argument, ({ subsets }) => named(subsets.map(({ arg }) => arg)));
    const needed = named(family.flatMap(mustFollow)).flatMap(settersOf);
    return [...leaders(argument), ...needed.filter((one) => isTyped.has(one))];
  };
  const [seen, ordered] = [new Set<ArgumentInfo>(), new Set<ArgumentInfo>()];
  for (const stack = typed.toReversed(); stack.length; ) {
    const argument = stack.at(-1) as ArgumentInfo;
    if (seen.has(argument)) ordered.add(stack.pop() as ArgumentInfo);
    else {
      seen.add(argument);
      for (const other of earlier(argument).toReversed()) if (!seen.has(other)) stack.push(other);
    }
  }
  return [...ordered];
}

/** The words that turn off what the solution has off, though a default or a subset would have it on. */
function negationsIn(
  { active, parents, isSet, isOff, canTurnOff, schema }: Scope,
  holds: Holds,
  subject?: ArgumentInfo,
): string[] {
  const isOverruled = (one: ArgumentInfo) =>
    holds(isOff(one)) || (!holds(isSet(one)) && parents.get(one.key)?.some((parent) => holds(isSet(parent))));
  return active
    .filter((one) => one !== subject && canTurnOff(one) && isOverruled(one))
    .map(
      ({ negations, label }) =>
        negations[0] ?? (schema.syntax?.flagValues ? `${label}=false` : `--no-${label.slice(2)}`),
    );
}

/** A subject that is given by its negation ends up not set, so the solution does not have it typed. */
const isNegated = ({ subject, name = '' }: Attempt) => !!subject?.negations.includes(name);

/** The order in which arguments stand on a line, where no relation demands another. */
const SLOTS = [
  'first',
  'early operands',
  'options',
  'options that turn off',
  'subject',
  'late operands',
  'after-operands',
] as const;

function layOut(search: Search, holds: Holds, attempt: Attempt, operands: 'first' | 'last'): Composed {
  const { scope } = search;
  const { subject, place, next = [], last = [] } = attempt;
  const given = new Map(attempt.texts);
  const slotOf = (one: ArgumentInfo): (typeof SLOTS)[number] => {
    if (one.kind === 'positional') return operands === 'first' ? 'early operands' : 'late operands';
    if (one === subject) return place === 'first' || place === 'after-operands' ? place : 'subject';
    return one.subsets.some(({ turnsOff }) => turnsOff) ? 'options that turn off' : 'options';
  };
  const typed = [...scope.active.filter(({ kind }) => kind !== 'positional'), ...scope.positionals]
    .filter((one) => holds(scope.isTyped(one)) || (one === subject && isNegated(attempt)))
    .sort((a, b) => SLOTS.indexOf(slotOf(a)) - SLOTS.indexOf(slotOf(b)));
  const path = [
    ...(attempt.path ?? wordsOf(attempt.command)),
    ...wordsOf(scope.command).slice(depthOf(attempt.command)),
  ];
  // What stands after so many of the command's words.
  const parts = Array.from({ length: path.length + 1 }, (): string[] => []);
  const put = (depth: number, words: readonly string[]) => parts[Math.min(depth, path.length)]?.push(...words);
  const variables: Record<string, string> = {};
  const own = [...(subject || next.length || last.length ? [] : path), ...next, ...last];
  const nextAt = attempt.path?.length ?? depthOf(attempt.command);
  const endsOptions = next.includes('--');
  if (!endsOptions) put(nextAt, next);
  put(Infinity, negationsIn(scope, holds, subject));
  for (const argument of inValidOrder(scope, typed)) {
    const text = given.get(argument);
    const texts = text === undefined ? textsFor(search, holds, argument) : [text];
    const how: Partial<Attempt> = argument === subject ? attempt : {};
    const words = wordsFor(argument, texts, how);
    const isNameless = argument.kind !== 'positional' && !argument.names.length;
    const isShadowed = (other: ArgumentInfo) =>
      other.shadows &&
      other !== argument &&
      isUnder(other.command, argument.command) &&
      other.names.includes(how.name ?? argument.label);
    if (argument === subject) own.push(...words);
    const followsOwnCommand =
      how.place === 'before-commands' || (endsOptions && argument.names.length > 0) || scope.active.some(isShadowed);
    const givers = how.variables?.length ? how.variables : isNameless && argument.env ? [argument.env] : [];
    if (givers.length) for (const [at, name] of givers.entries()) variables[name] = texts[at] ?? (at ? '0' : '1');
    else if (argument === scope.afterDashes) put(Infinity, ['--', ...words]);
    else if (how.afterCommand !== undefined) put(depthOf(how.afterCommand), words);
    else put(followsOwnCommand ? depthOf(argument.command) : Infinity, words);
  }
  if (endsOptions) put(nextAt, next);
  const words = [...parts.flatMap((part, at) => [...part, ...path.slice(at, at + 1)]), ...last];
  return { words, variables, own };
}

/** Whether giving it makes a line depend on more than the schema. */
const isRisky = ({ type, builtin, loads }: ArgumentInfo) =>
  builtin || loads || isCustom(type) || (type.item ?? type).kind === 'file';

export function* compose(search: Search, attempt: Attempt): Generator<Composed> {
  const { scope } = search;
  const { subject, typed = [], unset = [], texts = [], goal } = attempt;
  const wanted = subject && !isNegated(attempt) ? [subject, ...typed] : typed;
  const clauses = [
    ...(goal?.clauses ?? []),
    ...wanted.map((one) => [scope.isTyped(one)]),
    ...(subject && isNegated(attempt) ? [[-scope.isSet(subject)], [scope.isOff(subject)]] : []),
    ...unset.flatMap((one) => [[-scope.isSet(one)], [-scope.isOff(one)]]),
    ...texts.flatMap(([one, text]) =>
      [...(search.watched.get(one) ?? [])].map((value) => [(value === text ? 1 : -1) * scope.has(one, value)]),
    ),
  ];
  const others = scope.active.filter((one) => one !== subject && !wanted.includes(one));
  const certain = others.flatMap((one) => {
    if (isRisky(one)) return [[-scope.isSet(one)]];
    // Only a value that is given can be counted on.
    const values = one.computedDefault && !unset.includes(one) ? [...(search.watched.get(one) ?? [])] : [];
    return values.map((value) => [-scope.has(one, value), scope.isSet(one)]);
  });
  // The plainest line lets defaults and subsets take their course.
  const plain = others
    .filter(({ key }) => !scope.offParents.has(key))
    .flatMap((one) => [
      [-scope.isOff(one)],
      ...(scope.parents.get(one.key) ?? []).map((parent) => [-scope.isSet(parent), scope.isSet(one)]),
    ]);
  for (const wishes of [[...certain, ...plain], certain, ...(certain.length ? [[]] : [])]) {
    for (const holds of solutionsOf(search, [...clauses, ...wishes]))
      yield* [layOut(search, holds, attempt, 'last'), layOut(search, holds, attempt, 'first')];
  }
}
