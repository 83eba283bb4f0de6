import { compareText } from '@argloom/base';
import { createGroup, type Fields } from '../declare/define';
import { flag } from '../declare/fields';
import { REVISION } from '../declare/state';
import { SchemaError } from '../errors/errors';
import { misfits, type Shape, STRING } from '../errors/shape';
import { locate } from '../errors/site';
import type { Group, Site } from '../records/declarations';
import type { Argument, Command, Schema, TaggedSet } from '../records/schema';
import type { GroupOptions } from '../records/spec';
import type { Draft, State } from '../records/state';
import { createCommand } from '../schema/commands';
import { notDeclared } from '../schema/refs';
import { createArgument, settle } from './argument';
import { claimNames } from './claims';
import { checkRelations } from './contradictions';
import { complain } from './draft';
import { applyOrder } from './order';
import { arrangePositionals } from './positionals';
import { link } from './relations';

const GROUP: Shape<GroupOptions> = { title: STRING, prefix: STRING, command: STRING };

function findCommand(draft: Draft, group: Group, misfit: string | undefined): Command | undefined {
  const { options, className = 'define()' } = group;
  const name = options.command as string;
  const found = misfit ?? draft.state.commands?.router.find(draft, name) ?? notDeclared('command', name, []);
  if (typeof found === 'object') return found;
  complain(draft, found, [`${className} (${locate(group.site)})`]);
  return undefined;
}

/** The command that a group belongs to. Complains, and returns nothing, if its options are unsound. */
export function commandOf(draft: Draft, group: Group): Command | undefined {
  const misfit = misfits(group.options, GROUP);
  return misfit || group.options.command ? findCommand(draft, group, misfit) : draft.root;
}

/** The arguments of one group. */
type Members = Argument[];

function membersOf(draft: Draft, group: Group): Members {
  const command = commandOf(draft, group);
  return command ? group.fields.map((field) => createArgument(draft, field, group, command)) : [];
}

// Messages call a plugin's or argloom's own argument "built in" and name no file, so an empty `Site` will do.
const builtIn = (draft: Draft, fields: Fields): Members => membersOf(draft, createGroup(fields, {}, {} as Site, true));

/** Groups go by the id of their first argument, which neither import order nor a minifier changes. */
function byFirstId(first: Members, second: Members): number {
  const a = first[0];
  const b = second[0];
  if (!a || !b) return first.length - second.length;
  return (
    Number(!!a.group.builtin) - Number(!!b.group.builtin) ||
    compareText(a.id, b.id) ||
    compareText(a.command.name, b.command.name)
  );
}

/** Every group's arguments, adjusted and in default order: the program's, the plugins', then help and the version. */
function collect(draft: Draft): Members[] {
  const { state, settings } = draft;
  let groups = state.groups.map((group) => membersOf(draft, group));
  if (settings.plugins)
    groups = groups.concat(settings.plugins.map((plugin) => builtIn(draft, plugin.arguments ?? {})));
  const own = builtIn(draft, {
    ...(settings.help !== false && { help: flag({ short: 'h', help: 'Display this help message' }) }),
    ...(settings.version !== undefined && { version: flag({ help: 'Display the version' }) }),
  });
  draft.helpFlag = settings.help === false ? undefined : own[0];
  draft.versionFlag = settings.version === undefined ? undefined : own.at(-1);
  state.adjustments?.apply(draft, [...groups, own]);
  groups.sort(byFirstId).push(own);
  return groups;
}

/** Settles each argument, gives it its names, and puts each command's positionals in order. */
function admit(draft: Draft, all: Argument[]): void {
  draft.arguments = draft.lists.help = draft.lists.validate = draft.lists.action = all;
  for (const [slot, argument] of all.entries()) {
    argument.slot = slot;
    settle(draft, argument);
  }
  // Ancestors come first, so that a clash with an inherited name is seen.
  const ancestorsFirst = all.toSorted((a, b) => a.command.name.length - b.command.name.length);
  for (const argument of ancestorsFirst) claimNames(draft, argument);
  for (const command of new Set(ancestorsFirst.map(({ command }) => command))) arrangePositionals(draft, command);
}

function linkAll(draft: Draft): void {
  const sets = new Map<string, TaggedSet>();
  const related = draft.arguments.filter((argument) => link(draft, argument, sets));
  const moved = draft.arguments.filter(({ spec }) => spec.order);
  draft.state.classes?.attach(draft);
  if (related.length) checkRelations(draft, related);
  if (moved.length) applyOrder(draft, moved);
}

function build(state: State): Schema {
  const root = createCommand('', undefined);
  const draft: Draft = {
    revision: REVISION,
    state,
    problems: new Set(),
    settings: state.settings,
    root,
    commands: new Map<string, Command>().set('', root),
    arguments: [],
    excluded: [],
    lists: { help: [], validate: [], action: [] },
    adjusted: !!state.adjustments,
    helpFlag: undefined,
    versionFlag: undefined,
  };
  state.classes?.finish(draft);
  state.commands?.router.build(draft);
  admit(draft, collect(draft).flat());
  linkAll(draft);
  if (draft.problems.size) throw new SchemaError([...draft.problems]);
  return draft;
}

/** The schema of everything declared so far. Throws `SchemaError` with every problem in the declarations. */
export function schemaOf(state: State): Schema {
  state.schema ??= build(state);
  return state.schema;
}
