import { createGroup, type Fields } from '../declare/define';
import { flag } from '../declare/fields';
import { misfits, type Shape, STRING } from '../declare/shape';
import { locate, type Site } from '../declare/site';
import type { Group, State } from '../declare/state';
import { SchemaError } from '../errors';
import { compareText } from '../output/text';
import { createArgument, settle } from './argument';
import { claimNames } from './claims';
import { checkRelations } from './contradictions';
import { complain, type Draft } from './draft';
import { type Argument, type Command, createCommand, type Schema, type TaggedSet, withTables } from './model';
import { applyOrder } from './order';
import { arrangePositionals } from './positionals';
import { notDeclared } from './refs';
import { hasLinks, link } from './relations';

const GROUP: Shape = { title: STRING, prefix: STRING, command: STRING };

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

// Nothing reads the place of a built-in.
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

/** Settles and names each argument. Returns those whose specs have more to resolve. */
function admit(draft: Draft, groups: readonly Members[]): Argument[] {
  const all: Argument[] = [];
  const toLink: Argument[] = [];
  const inCommands: Argument[] = [];
  const admitOne = (argument: Argument) => {
    argument.slot = all.push(argument) - 1;
    settle(draft, argument);
    if (argument.command.parent) inCommands.push(argument);
    else claimNames(draft, argument);
    if (hasLinks(argument.spec)) toLink.push(argument);
  };
  for (const members of groups) members.forEach(admitOne);
  draft.arguments = draft.lists.help = draft.lists.validate = draft.lists.action = all;
  if (draft.root.positionals.length > 1) arrangePositionals(draft, draft.root);
  if (inCommands.length) admitToCommands(draft, inCommands);
  return toLink;
}

function admitToCommands(draft: Draft, inCommands: Argument[]): void {
  // Ancestors come first, so that a clash with an inherited name is seen.
  inCommands.sort((a, b) => a.command.name.length - b.command.name.length);
  for (const argument of inCommands) claimNames(draft, argument);
  for (const command of new Set(inCommands.map((argument) => argument.command))) arrangePositionals(draft, command);
}

function linkAll(draft: Draft, toLink: readonly Argument[]): void {
  const sets = new Map<string, TaggedSet>();
  const related = toLink.filter((argument) => link(draft, argument, sets));
  const moved = toLink.filter(({ spec }) => spec.order);
  draft.state.classes?.attach(draft);
  if (related.length) checkRelations(draft, related);
  if (moved.length) applyOrder(draft, moved);
}

function build(state: State): Schema {
  const root = withTables(createCommand('', undefined));
  const draft: Draft = {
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
  const toLink = admit(draft, collect(draft));
  if (toLink.length) linkAll(draft, toLink);
  else state.classes?.attach(draft);
  if (draft.problems.size) throw new SchemaError([...draft.problems]);
  return draft;
}

/** The schema of everything declared so far. Throws `SchemaError` with every problem in the declarations. */
export function schemaOf(state: State): Schema {
  state.schema ??= build(state);
  return state.schema;
}
