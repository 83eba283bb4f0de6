import type { ArgumentInfo } from 'argloom';
import { nameOf } from '../commands';
import { effectsOf, type Scope } from '../logic/scope';
import type { Changes } from './compare';
import type { Successors } from './relations';
import { narrowings } from './types';

/** Options go by the names that lines use, and positionals by their place. */
export function matchArguments(before: Scope, after: Scope, { breaking }: Changes, where: string): Successors {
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
      breaking.add(`${nameOf(old)} was removed${where && !old.command ? where : ''}`);
      continue;
    }
    successors.set(old, now);
    if (isPositional && now.id !== old.id && byId.get(old.id)?.kind === 'positional')
      breaking.add(`${nameOf(old)} moved: its operand now goes to '${now.label}'`);
    for (const name of old.names) {
      const holder = byName.get(name);
      const isKept = holder === now && now.negations.includes(name) === old.negations.includes(name);
      if (!isKept)
        breaking.add(
          `${nameOf(old)} lost the name '${name}'${holder && holder !== now ? `, which now means '${holder.label}'` : ''}`,
        );
    }
  }
  return successors;
}

function breaksOf(old: ArgumentInfo, now: ArgumentInfo): string[] {
  if (old.kind !== now.kind)
    return [
      `changed from ${old.kind === 'option' ? 'an' : 'a'} ${old.kind} to ${now.kind === 'option' ? 'an' : 'a'} ${now.kind}`,
    ];
  const lostRepeats = old.repeats !== 'error' && now.repeats !== 'collect' && old.repeats !== now.repeats;
  return [
    ...(old.kind === 'flag' ? [] : narrowings(old.type, now.type)),
    ...(old.optionalValue === now.optionalValue
      ? []
      : [now.optionalValue ? 'takes its value only when attached' : 'now needs a value']),
    ...(lostRepeats
      ? [old.repeats === 'collect' ? 'no longer collects several values' : 'can no longer be repeated']
      : []),
    ...(old.env && old.env !== now.env ? [`no longer reads the variable ${old.env}`] : []),
  ];
}

export function compareArgument(
  old: ArgumentInfo,
  before: Scope,
  after: Scope,
  successors: Successors,
  { breaking, notes }: Changes,
): void {
  const now = successors.get(old) as ArgumentInfo;
  const say = (set: Set<string>, text: string) => set.add(`${nameOf(old)} ${text}`);
  const successorOf = (key: string) => successors.get(before.byKey.get(key) as ArgumentInfo)?.key;
  for (const text of breaksOf(old, now)) say(breaking, text);
  for (const { arg, value } of old.subsets.filter((subset) => successorOf(subset.arg))) {
    const kept = now.subsets.filter((subset) => subset.arg === successorOf(arg));
    if (!kept.length) say(breaking, `no longer sets ${before.labelOf(arg)}`);
    else if (!kept.some((subset) => subset.value === value)) say(notes, `sets ${before.labelOf(arg)} to another value`);
  }
  const turnedOff = (argument: ArgumentInfo) => effectsOf(argument).flatMap(([key, turnsOn]) => (turnsOn ? [] : key));
  const survivors = () => [...successors.values()].map(({ key }) => key);
  for (const key of turnedOff(now).filter((one) => survivors().includes(one))) {
    if (!turnedOff(old).map(successorOf).includes(key)) say(breaking, `now turns ${after.labelOf(key)} off`);
  }
  for (const key of turnedOff(old).filter(successorOf)) {
    const isOn = effectsOf(now).some(([other, turnsOn]) => turnsOn && other === successorOf(key));
    if (isOn) say(breaking, `no longer turns ${before.labelOf(key)} off`);
  }
  const ordered = ({ dependsOn }: ArgumentInfo) =>
    dependsOn.filter(({ when }) => when === 'parse').map(({ arg }) => arg);
  for (const key of ordered(now)) {
    if (!ordered(old).map(successorOf).includes(key)) say(breaking, `must now come after ${after.labelOf(key)}`);
  }
  const reached = new Set(
    now.subsets.map(({ arg }) => arg).filter((key) => !old.subsets.some(({ arg }) => successorOf(arg) === key)),
  );
  for (const key of reached) {
    const subset = after.byKey.get(key);
    for (const { arg } of subset?.subsets ?? []) reached.add(arg);
    const [earlier] = subset ? ordered(subset).filter((other) => !reached.has(other)) : [];
    if (earlier) say(breaking, `now sets ${after.labelOf(key)}, which must come after ${after.labelOf(earlier)}`);
  }
  if (old.id !== now.id) say(notes, `has the new id '${now.id}', which config files have to follow`);
  if (old.default !== now.default)
    say(notes, `changed its default from ${old.default ?? 'none'} to ${now.default ?? 'none'}`);
  if (now.hasValidator && !old.hasValidator) say(notes, 'has a new validator, which may refuse what was accepted');
  if (now.deprecated !== undefined && old.deprecated === undefined) say(notes, 'is now deprecated');
}
