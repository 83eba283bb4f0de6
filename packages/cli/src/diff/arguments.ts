import { isUnder } from '@argloom/base';
import type { ArgumentInfo, CommandInfo } from 'argloom';
import { effectsOf, mustFollow, type Scope } from '../logic/scope';
import { isOpaque } from '../logic/values';
import { depthOf, nameOf } from '../schema/commands';
import type { Changes } from './changes';
import type { Successors } from './relations';
import { narrowings } from './types';
import { changedReach } from './words';

const withArticle = ({ kind }: ArgumentInfo) => `${kind === 'option' ? 'an' : 'a'} ${kind}`;

function breaksOf(old: ArgumentInfo, now: ArgumentInfo, before: Scope, after: Scope): string[] {
  if (old.kind !== now.kind) return [`changed from ${withArticle(old)} to ${withArticle(now)}`];
  const lostRepeats = old.repeats !== 'error' && now.repeats !== 'collect' && old.repeats !== now.repeats;
  const takesNext = !!now.variadic || after.schema.syntax?.optionalValues === 'separate';
  const optional = takesNext
    ? "no longer takes a value that starts with '-' as its next word"
    : 'takes its value only when attached';
  // A default command needs no name, so its arguments may stand where its parent's did.
  const isNamed = ({ name, default: isDefault }: CommandInfo) =>
    !isDefault && depthOf(name) > depthOf(old.command) && isUnder(now.command, name);
  const isDeeper =
    depthOf(now.command) > depthOf(old.command) &&
    (depthOf(before.command) > depthOf(old.command) || after.schema.commands.some(isNamed));
  const breaks = [
    ...changedReach(old, now, before, after),
    old.optionalValue !== now.optionalValue && (now.optionalValue ? optional : 'now needs a value'),
    old.optionalValue &&
      now.optionalValue &&
      old.implicitValue !== now.implicitValue &&
      `now means '${now.implicitValue}' without a value`,
    lostRepeats && (old.repeats === 'collect' ? 'no longer collects several values' : 'can no longer be repeated'),
    !!old.env && old.env !== now.env && `no longer reads the variable ${old.env}`,
    isDeeper && `must now come after the command '${now.command}'`,
  ];
  return [...(old.kind === 'flag' ? [] : narrowings(old.type, now.type)), ...breaks.filter((text) => text !== false)];
}

/** An argument's subsets, and theirs in turn. */
function allSubsets(scope: Scope, keys: readonly string[]): Set<string> {
  const reached = new Set(keys);
  for (const key of reached) for (const { arg } of scope.byKey.get(key)?.subsets ?? []) reached.add(arg);
  return reached;
}

/** The arguments that get this one's text, directly or through others. */
function receiversOf(scope: Scope, argument: ArgumentInfo): ArgumentInfo[] {
  const reached = new Set(argument.kind === 'flag' ? [] : [argument]);
  for (const { subsets } of reached) {
    for (const { arg, value } of subsets) {
      const child = scope.byKey.get(arg);
      if (child && child.kind !== 'flag' && value === undefined) reached.add(child);
    }
  }
  return [...reached].slice(1);
}

/** The changes to what an argument sets and follows, which alter a line without any check having to fail. */
function changedEffects(
  old: ArgumentInfo,
  now: ArgumentInfo,
  before: Scope,
  after: Scope,
  successors: Successors,
): string[] {
  const successorOf = (key: string) => successors.get(before.byKey.get(key) as ArgumentInfo)?.key;
  const effects = new Map(effectsOf(now));
  const oldEffects = new Map(effectsOf(old).map(([key, turnsOn]) => [successorOf(key), turnsOn]));
  const reached = allSubsets(after, [...effects.keys()]);
  const added = allSubsets(
    after,
    [...effects.keys()].filter((key) => !oldEffects.has(key)),
  );
  const existed = (key: string) => [...successors.values()].some((one) => one.key === key);
  const changes: string[] = [];
  for (const [key, turnsOn] of oldEffects) {
    if (key && !reached.has(key)) changes.push(`no longer sets ${after.labelOf(key)}`);
    else if (key && !turnsOn && effects.get(key)) changes.push(`no longer turns ${after.labelOf(key)} off`);
  }
  for (const [key, turnsOn] of effects) {
    if (!turnsOn && oldEffects.get(key) !== false && existed(key)) changes.push(`now turns ${after.labelOf(key)} off`);
  }
  for (const key of mustFollow(now).filter((one) => after.byKey.has(one))) {
    if (!mustFollow(old).map(successorOf).includes(key)) changes.push(`must now come after ${after.labelOf(key)}`);
  }
  const oldReceivers = receiversOf(before, old).map(({ key }) => successorOf(key));
  for (const { key, type } of receiversOf(after, now)) {
    if (!oldReceivers.includes(key) && narrowings(old.type, type).length)
      changes.push(`now passes its value to ${after.labelOf(key)}, which may refuse it`);
  }
  for (const key of added) {
    const earlier = mustFollow(after.byKey.get(key)).find((other) => !added.has(other) && !after.isTwin(other));
    if (earlier) changes.push(`now sets ${after.labelOf(key)}, which must come after ${after.labelOf(earlier)}`);
  }
  return changes;
}

/** A computed default is known only by its text. Any other is compared by value, whatever help calls it. */
function defaultOf({ default: shown, defaultText, computedDefault, threeStates }: ArgumentInfo): string {
  if (computedDefault) return `a computed one${defaultText ? ` (${defaultText})` : ''}`;
  return shown ?? (threeStates ? 'null' : 'none');
}

const opaqueRelations = (scope: Scope, argument: ArgumentInfo) =>
  [...argument.dependsOn, ...argument.conflictsWith].filter((relation) => isOpaque(scope, argument, relation));

function notesOn(old: ArgumentInfo, now: ArgumentInfo, before: Scope, after: Scope): string[] {
  const oldOpaque = opaqueRelations(before, old).map((relation) => JSON.stringify(relation));
  const values = ({ subsets }: ArgumentInfo) => subsets.flatMap(({ value }) => value ?? []).join();
  const notes = [
    old.id !== now.id && `has the new id '${now.id}', which config files have to follow`,
    defaultOf(old) !== defaultOf(now) && `changed its default from ${defaultOf(old)} to ${defaultOf(now)}`,
    !!now.env && old.env !== now.env && `now reads the variable ${now.env}`,
    now.kind === 'option' &&
      !old.negations.length &&
      now.negations.length > 0 &&
      "is now turned off by 'false' in a variable or a file",
    opaqueRelations(after, now).some((relation) => !oldOpaque.includes(JSON.stringify(relation))) &&
      'has a new relation on a secret value, which may refuse what was accepted',
    values(old) !== values(now) && 'sets its subsets to other values',
    old.type.name !== 'float' && now.type.name === 'float' && 'is now a decimal number, without 0x, 0o, 0b or _',
    now.hasValidator && !old.hasValidator && 'has a new validator, which may refuse what was accepted',
    now.deprecated !== undefined && old.deprecated === undefined && 'is now deprecated',
  ];
  return notes.filter((note) => note !== false);
}

export function compareArgument(
  old: ArgumentInfo,
  before: Scope,
  after: Scope,
  successors: Successors,
  changes: Changes,
): void {
  const now = successors.get(old) as ArgumentInfo;
  for (const text of [...breaksOf(old, now, before, after), ...changedEffects(old, now, before, after, successors)])
    changes.addBreak(`${nameOf(old)} ${text}`);
  for (const text of notesOn(old, now, before, after)) changes.notes.add(`${nameOf(old)} ${text}`);
}
