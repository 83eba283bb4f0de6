import type { ArgumentInfo } from 'argloom';
import { effectsOf, mustFollow, type Scope } from '../logic/scope';
import { nameOf } from '../schema/commands';
import type { Changes } from './changes';
import type { Successors } from './relations';
import { narrowings } from './types';

/** Options go by the names that lines use, and positionals by their place. */
export function matchArguments(before: Scope, after: Scope, changes: Changes, command: string): Successors {
  const byName = new Map(
    after.active
      .toSorted((a, b) => a.command.length - b.command.length)
      .flatMap((now) => now.names.map((name) => [name, now])),
  );
  const byId = new Map(after.active.map((now) => [now.id, now]));
  const successors = new Map<ArgumentInfo, ArgumentInfo>();
  for (const old of before.active) {
    const isPositional = old.kind === 'positional';
    const candidates = isPositional
      ? [after.positionals[before.positionals.indexOf(old)]]
      : [old.label, ...old.names].map((name) => byName.get(name));
    const now = candidates.find(Boolean) ?? byId.get(old.id);
    if (!now) {
      changes.addBreak(`${nameOf(old)} was removed`, old.command ? '' : command);
      continue;
    }
    successors.set(old, now);
    if (isPositional && now.id !== old.id && byId.get(old.id)?.kind === 'positional')
      changes.addBreak(`${nameOf(old)} moved: its operand now goes to '${now.label}'`);
    for (const name of old.names) {
      const holder = byName.get(name);
      const isKept = holder === now && now.negations.includes(name) === old.negations.includes(name);
      if (!isKept)
        changes.addBreak(
          `${nameOf(old)} lost the name '${name}'${holder && holder !== now ? `, which now means '${holder.label}'` : ''}`,
        );
    }
  }
  return successors;
}

const withArticle = ({ kind }: ArgumentInfo) => `${kind === 'option' ? 'an' : 'a'} ${kind}`;
const depthOf = ({ command }: ArgumentInfo) => (command ? command.split(' ').length : 0);

function breaksOf(old: ArgumentInfo, now: ArgumentInfo): string[] {
  if (old.kind !== now.kind) return [`changed from ${withArticle(old)} to ${withArticle(now)}`];
  const lostRepeats = old.repeats !== 'error' && now.repeats !== 'collect' && old.repeats !== now.repeats;
  const breaks = [
    old.optionalValue !== now.optionalValue &&
      (now.optionalValue ? 'takes its value only when attached' : 'now needs a value'),
    old.optionalValue &&
      now.optionalValue &&
      old.implicitValue !== now.implicitValue &&
      `now means '${now.implicitValue}' without a value`,
    lostRepeats && (old.repeats === 'collect' ? 'no longer collects several values' : 'can no longer be repeated'),
    !!old.env && old.env !== now.env && `no longer reads the variable ${old.env}`,
    depthOf(now) > depthOf(old) && `must now come after the command '${now.command}'`,
  ];
  return [...(old.kind === 'flag' ? [] : narrowings(old.type, now.type)), ...breaks.filter((text) => text !== false)];
}

/** An argument's subsets, and theirs in turn. */
function allSubsets(scope: Scope, keys: readonly string[]): Set<string> {
  const reached = new Set(keys);
  for (const key of reached) for (const { arg } of scope.byKey.get(key)?.subsets ?? []) reached.add(arg);
  return reached;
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
  for (const key of mustFollow(now)) {
    if (!mustFollow(old).map(successorOf).includes(key)) changes.push(`must now come after ${after.labelOf(key)}`);
  }
  for (const key of added) {
    const earlier = mustFollow(after.byKey.get(key)).find((other) => !added.has(other));
    if (earlier) changes.push(`now sets ${after.labelOf(key)}, which must come after ${after.labelOf(earlier)}`);
  }
  return changes;
}

function notesOn(old: ArgumentInfo, now: ArgumentInfo): string[] {
  const values = ({ subsets }: ArgumentInfo) => subsets.flatMap(({ value }) => value ?? []).join();
  const notes = [
    old.id !== now.id && `has the new id '${now.id}', which config files have to follow`,
    old.default !== now.default && `changed its default from ${old.default ?? 'none'} to ${now.default ?? 'none'}`,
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
  for (const text of [...breaksOf(old, now), ...changedEffects(old, now, before, after, successors)])
    changes.addBreak(`${nameOf(old)} ${text}`);
  for (const text of notesOn(old, now)) changes.notes.add(`${nameOf(old)} ${text}`);
}
