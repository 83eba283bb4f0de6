// Test runners, hot reloading and dual packages run a module again. What it declares again is then no duplicate.

import { addNew, quote, remember } from '@argloom/base';
import { complain } from '../../model/draft/complain';
import { converterOf } from '../../model/draft/settle';
import { keyOf } from '../../model/schema/commands';
import { quotedLabel } from '../../model/schema/names';
import { defaultOf } from '../../model/state/fields';
import { isPlainData, isSameValue } from '../../model/state/plain-data';
import { parsesEnded } from '../../model/state/state';
import type { CommandDeclaration, Group, Site } from '../../records/declarations';
import type { Plugin } from '../../records/plugin';
import type { Argument } from '../../records/schema';
import type { Draft, State } from '../../records/state';
import { type Declared, declaredGroup, type Evidence, evidenceOfRerun, noteMerge } from './evidence';
import { originAt } from './origin';

export const looksAlike = (a: Argument, b: Argument): boolean => a.field === b.field && a.kind === b.kind;

/** How `later` is `earlier` declared again, if it is. */
export function evidenceForArguments(earlier: Argument, later: Argument): Evidence | undefined {
  if (earlier.group.builtin || later.group.builtin || earlier.group === later.group) return undefined;
  return evidenceOfRerun(declaredGroup(earlier.group), declaredGroup(later.group));
}

/** All that is known of the values that an argument's field can hold. Two functions cannot be compared, so custom types are all alike. */
function typeOf(argument: Argument): string {
  const { kind, spec } = argument;
  const canBeFalse = kind === 'option' && !!spec.negatable;
  return JSON.stringify([kind, converterOf(argument)?.info, !!spec.multiple, canBeFalse]);
}

const defaultsOf = ({ kind, spec, initial }: Argument): unknown[] => [
  defaultOf(kind, spec, initial),
  spec.implicitValue,
  !!spec.defaultFrom,
];

/** Each copy makes its own functions and instances, so only plain data can show that two defaults differ. */
const differ = (a: unknown, b: unknown): boolean => (isPlainData(a) || isPlainData(b)) && !isSameValue(a, b);

/** Copies get one value between them, which would be a wrong one for a copy that has declared another type or default. */
function checkAgreement(draft: Draft, a: Argument, b: Argument): void {
  const others = defaultsOf(b);
  const hasOtherDefault = defaultsOf(a).some((value, at) => differ(value, others[at]));
  const what = typeOf(a) === typeOf(b) ? hasOtherDefault && 'defaults' : 'types';
  if (!what) return;
  const copies = `the copies of ${quotedLabel(a)} under the key ${quote(String(a.group.options.key))}`;
  complain(draft, `${copies} have different ${what}: install one version of their package`, [a, b]);
}

const shortKeyOf = ({ command, short }: Argument): string => (short ? `${command.name} -${short}` : '');

/** Takes out of one group's `members` those that have a copy among the `latest` arguments, which are listed by id and by short name. */
function dropReplaced(draft: Draft, members: Argument[], latest: ReadonlyMap<string, Argument>): void {
  const judged = new Map<Group, Evidence | 'none'>();
  const kept = members.filter((argument) => {
    const withSameId = latest.get(keyOf(argument));
    const later = withSameId ?? latest.get(shortKeyOf(argument));
    if (!later) return true;
    const evidence = remember(judged, later.group, () => evidenceForArguments(argument, later) ?? 'none');
    if (evidence === 'none' || (!withSameId && evidence !== 'reload')) return true;
    noteMerge(draft.state, quotedLabel(later), declaredGroup(argument.group), declaredGroup(later.group));
    if (evidence === 'key') checkAgreement(draft, argument, later);
    if (withSameId) withSameId.copies = [...withSameId.copies, argument, ...argument.copies];
    return false;
  });
  members.length = 0;
  if (![...judged.values()].includes('reload')) for (const argument of kept) members.push(argument);
}

/**
 * Takes out of `groups`, which are in the order declared, each argument that a later copy replaces. A reloaded group goes
 * whole, as what it no longer declares is gone. Unless `isFinal`, those without a `key` are left for `adjust` to tell apart.
 */
export function mergeCopies(draft: Draft, groups: readonly Argument[][], isFinal: boolean): void {
  const latest = new Map<string, Argument>();
  const gone = new Set<Group>();
  for (const members of groups.toReversed()) {
    const group = members[0]?.group;
    if (isFinal || group?.options.key) dropReplaced(draft, members, latest);
    if (group && !members.length) gone.add(group);
    for (const argument of members) {
      remember(latest, keyOf(argument), () => argument);
      if (argument.short) remember(latest, shortKeyOf(argument), () => argument);
    }
  }
  draft.groups = draft.groups.filter((group) => !gone.has(group));
}

/** For a clash of two arguments that one line declared: the two places that led to it. */
export function callersOfBoth(a: Argument, b: Argument): string[] {
  const [first = [], second = []] = [a, b].map(({ declaration }) =>
    originAt(declaration.site).path.map(({ file, position }) => file + position),
  );
  const fork = first.findIndex((place, at) => place !== second[at]);
  return fork > 0 && second[fork] ? [`called from ${first[fork]} and from ${second[fork]}`] : [];
}

/** Whether any id or short name stands twice. If none does, nothing has been declared again. */
export function hasRepeatedNames(groups: readonly Argument[][]): boolean {
  const names = new Set<string>();
  const isRepeated = ({ id, short }: Argument) => !addNew(names, id) || (!!short && !addNew(names, `-${short}`));
  return groups.length > 1 && groups.some((members) => members.some(isRepeated));
}

const declaredCommand = ({ site, parses, spec }: CommandDeclaration): Declared => ({
  site,
  parses,
  key: spec?.key,
});

/** Forgets each command's declaration that a later run of the same module has made again. */
export function dropCopies(state: State): void {
  const declared = state.commands?.declared ?? [];
  const latest = new Map<string, CommandDeclaration>();
  const kept = declared.toReversed().filter((declaration) => {
    const { load, name } = declaration.spec ?? {};
    const later = remember(latest, `${!load} ${name}`, () => declaration);
    const pair = [declaredCommand(declaration), declaredCommand(later)] as const;
    if (later === declaration || !evidenceOfRerun(...pair)) return true;
    noteMerge(state, `the command ${quote(String(name))}`, ...pair);
    return false;
  });
  if (kept.length < declared.length) declared.splice(0, Infinity, ...kept.reverse());
}

const outlineOf = (plugin: Plugin): string =>
  `${plugin.name} ${Object.keys(plugin)} ${Object.keys(plugin.arguments ?? {})}`;

/** The configured plugins and then the `added` ones. A `configure` call whose file is loaded anew replaces all those of its earlier run. */
export function addPlugins(state: State, added: readonly Plugin[], site: Site): Plugin[] {
  const call = { site, parses: parsesEnded(state) };
  const { pluginCalls: calls, settings } = state;
  const { plugins = [] } = settings;
  const repeated = new Set<Declared | undefined>();
  for (const old of plugins) {
    const earlier = calls.get(old);
    const isGivenAgain = added.some((one) => one !== old && outlineOf(one) === outlineOf(old));
    if (!earlier || !isGivenAgain || !evidenceOfRerun(earlier, call)) continue;
    repeated.add(earlier);
    noteMerge(state, old.name ? `the plugin ${quote(old.name)}` : 'a plugin', earlier, call);
  }
  const kept = plugins.filter((old) => !repeated.has(calls.get(old)));
  for (const plugin of added) calls.set(plugin, call);
  return [...new Set([...kept, ...added])];
}
