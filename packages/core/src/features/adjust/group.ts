import { quote } from '@argloom/base';
import { complain } from '../../model/draft/complain';
import { BOOLEAN, misfits, type Shape, STRING, STRINGS } from '../../model/errors/shape';
import { locate } from '../../model/errors/site';
import { hasUnloaded } from '../../model/schema/commands';
import { ownNameOf, withPrefix } from '../../model/schema/names';
import { notDeclared } from '../../model/schema/refs';
import { invalidate } from '../../model/state/state';
import type { Group, Site } from '../../records/declarations';
import type { GroupAdjustment, GroupRef } from '../../records/spec';
import type { Draft, State } from '../../records/state';
import { type Evidence, evidenceOfRerun, originOfGroup } from '../reruns/evidence';
import { adjustmentsOf } from './argument';

const CHANGES: Shape<GroupAdjustment> = {
  title: STRING,
  prefix: STRING,
  command: STRINGS,
  advanced: BOOLEAN,
  hidden: BOOLEAN,
  exclude: BOOLEAN,
};

const idsOf = ({ options, fields }: Group): string[] =>
  fields.map((declaration) => withPrefix(options.prefix, ownNameOf(declaration)));

/** How two groups are one module run twice, if they are. */
function evidenceForGroups(a: Group, b: Group): Evidence | undefined {
  const ids = new Set(idsOf(a));
  return idsOf(b).some((id) => ids.has(id)) ? evidenceOfRerun(originOfGroup(a), originOfGroup(b)) : undefined;
}

/** Groups that only share a site may come from a function that makes several, and only their owners tell those apart. */
function isSurelyCopy(group: Group, original: Group): boolean {
  const evidence = evidenceForGroups(original, group);
  return evidence === 'key' || evidence === 'reload';
}

/** The group that `which` names, with its copies, or else why there is none. */
function find(draft: Draft, which: GroupRef): Group[] | string {
  const { groups } = draft.state;
  const mayStillCome = draft.isPartial || hasUnloaded(draft);
  const owned = groups.find(({ owner }) => owner === which);
  if (owned) return groups.filter((group) => group === owned || isSurelyCopy(group, owned));
  const { key, has }: { key?: unknown; has?: unknown } = typeof which === 'object' ? Object(which) : {};
  if (typeof key === 'string') {
    const found = groups.filter(({ options }) => options.key === key);
    return found.length || mayStillCome
      ? found
      : notDeclared(
          'group key',
          key,
          groups.flatMap(({ options }) => options.key ?? []),
        );
  }
  if (typeof has !== 'string')
    return 'name the group by its class, by what define() returned, or with { key } or { has }';
  const found = groups.filter((group) => idsOf(group).includes(has));
  const [first] = found;
  if (!first) return mayStillCome ? [] : notDeclared('argument', has, groups.flatMap(idsOf));
  if (found.every((group) => group === first || evidenceForGroups(first, group))) return found;
  const places = found.map(({ site }) => `\n    ${locate(site)}`).join('');
  return `several groups declare ${quote(has)}: name an id that only one of them has${places}`;
}

/** A program that excludes a group need not have the commands that its library meant it for. */
function withKnownCommands({ commands }: Draft, group: Group): Group {
  const command = [group.options.command ?? []].flat().filter((name) => commands.has(name));
  return { ...group, options: { ...group.options, command: command.length ? command : undefined } };
}

function apply(draft: Draft): Group[] {
  const adjusted = new Map(draft.state.groups.map((group) => [group, group]));
  for (const { which, changes, site } of draft.state.groupAdjustments?.declared ?? []) {
    const found = misfits(changes, CHANGES) ?? find(draft, which);
    if (typeof found === 'string') {
      complain(draft, found, [`adjustGroup() (${locate(site)})`]);
      continue;
    }
    const { hidden, exclude, ...rest } = changes;
    const options = Object.fromEntries(Object.entries(rest).filter(([, value]) => value !== undefined));
    for (const original of found) {
      const group = adjusted.get(original) as Group;
      adjusted.set(original, {
        ...group,
        original,
        options: { ...group.options, ...options },
        hidden: hidden ?? group.hidden,
        excluded: exclude ?? group.excluded,
      });
    }
  }
  return [...adjusted.values()].map((group) => (group.excluded ? withKnownCommands(draft, group) : group));
}

export function adjustGroup(state: State, which: GroupRef, changes: GroupAdjustment, site: Site): void {
  // Excluded arguments are set aside by the code that `adjust` brings.
  adjustmentsOf(state);
  state.groupAdjustments ??= { declared: [], apply };
  state.groupAdjustments.declared.push({ which, changes, site });
  invalidate(state, site);
}
