import { addTo, compareText, isUnder } from '@argloom/base';
import { addOwnFlags, withoutIdleFlags } from '../../features/help/flags';
import { hasRepeatedNames, mergeCopies } from '../../features/reruns/copies';
import { complain } from '../../model/draft/complain';
import { BOOLEAN, misfits, type Shape, STRING, STRINGS } from '../../model/errors/shape';
import { locate } from '../../model/errors/site';
import { notDeclared } from '../../model/schema/refs';
import { createGroup, type Fields } from '../../model/state/fields';
import type { FieldDeclaration, Group, Site } from '../../records/declarations';
import type { Argument, Command } from '../../records/schema';
import type { GroupOptions } from '../../records/spec';
import type { Draft } from '../../records/state';
import { createArgument } from './argument';

const GROUP: Shape<GroupOptions> = {
  title: STRING,
  prefix: STRING,
  case: ["'kebab'", "'camel'"],
  command: STRINGS,
  advanced: BOOLEAN,
  key: STRING,
};

function refuseGroup(draft: Draft, { className = 'define()', site }: Group, problem: string): undefined {
  complain(draft, problem, [`${className} (${locate(site)})`]);
}

/** The command that a group belongs to. Complains, and returns nothing, if its options are unsound. */
export function commandOf(draft: Draft, group: Group): Command | undefined {
  const misfit = misfits(group.options, GROUP);
  if (misfit) return refuseGroup(draft, group, misfit);
  const name = group.options.command as string | undefined;
  if (!name) return draft.root;
  const found = draft.state.commands?.router.find(draft, name) ?? notDeclared('command', name, []);
  return typeof found === 'string' ? refuseGroup(draft, group, found) : found;
}

/** A copy of the group for each of its commands, but for those that inherit its arguments from another of them. */
function underEachCommand(draft: Draft, group: Group, command: readonly string[]): Group[] {
  const names: string[] = [...new Set(command)];
  if (!names.length || names.some((name) => typeof name !== 'string')) {
    refuseGroup(draft, group, "'command' must hold at least one name, and only names");
    return [];
  }
  return names
    .filter((name) => !names.some((other) => other !== name && isUnder(name, other)))
    .map((name) => ({ ...group, original: group.original ?? group, options: { ...group.options, command: name } }));
}

/** Gives each argument the list of its twins. An excluded one is in no list, but gets one, so a ref to it finds the rest. */
function linkTwins(draft: Draft, groups: readonly Members[]): void {
  const byDeclaration = new Map<FieldDeclaration, Argument[]>();
  const derived = groups.filter(([first]) => first?.group.original).flat();
  for (const argument of derived) addTo(byDeclaration, argument.declaration, argument);
  for (const argument of derived.concat(draft.excluded)) argument.twins = byDeclaration.get(argument.declaration);
}

/** The arguments of one group. */
type Members = Argument[];

function membersOf(draft: Draft, group: Group): Members {
  const command = commandOf(draft, group);
  return command ? group.fields.map((field) => createArgument(draft, field, group, command)) : [];
}

// Messages call a plugin's or argloom's own argument "built in" and name no file, so an empty `Site` will do.
const builtIn = (draft: Draft, fields: Fields): Members =>
  membersOf(draft, createGroup(fields, { options: {}, site: {} as Site, builtin: true, parses: 0 }));

/** Groups go by the id of their first argument, which neither import order nor a minifier changes. */
function byFirstId(first: Members, second: Members): number {
  const a = first[0];
  const b = second[0];
  if (!a || !b) return first.length - second.length;
  return (
    Number(a.group.builtin) - Number(b.group.builtin) ||
    compareText(a.id, b.id) ||
    compareText(a.command.name, b.command.name)
  );
}

/** Every group's arguments, adjusted and in default order: the program's, the plugins', then help and the version. */
export function collect(draft: Draft): Members[] {
  const { state, settings } = draft;
  draft.groups = (state.groupAdjustments?.apply(draft) ?? state.groups).flatMap((group) =>
    Array.isArray(group.options?.command) ? underEachCommand(draft, group, group.options.command) : group,
  );
  const groups = draft.groups.map((group) => membersOf(draft, group));
  if (hasRepeatedNames(groups)) mergeCopies(draft, groups, !state.adjustments);
  for (const plugin of settings.plugins ?? []) groups.push(builtIn(draft, plugin.arguments ?? {}));
  const own = addOwnFlags(draft, groups, (fields) => builtIn(draft, fields));
  if (state.adjustments) {
    state.adjustments.apply(draft, [...groups, own]);
    mergeCopies(draft, groups, true);
  }
  groups.sort(byFirstId).push(withoutIdleFlags(draft, groups, own));
  if (draft.groups.some(({ original }) => original)) linkTwins(draft, groups);
  return groups;
}
