import { createGroup } from '../declare/define';
import { type Field, flag } from '../declare/fields';
import { misfits, type Shape, STRING } from '../declare/shape';
import { locate } from '../declare/site';
import type { Group, State } from '../declare/state';
import { SchemaError } from '../errors';
import { compareText } from '../output/text';
import { createArgument, settle } from './argument';
import { checkRelations } from './contradictions';
import { complain, type Draft } from './draft';
import { type Argument, type Command, createCommand, type Schema, type TaggedSet } from './model';
import { claimNames } from './names';
import { applyOrder } from './order';
import { arrangePositionals } from './positionals';
import { notDeclared } from './refs';
import { link } from './relations';

const GROUP: Shape = { title: STRING, prefix: STRING, command: STRING };

/** The command that a group belongs to. Complains, and returns nothing, if its options are unsound. */
export function commandOf(draft: Draft, group: Group): Command | undefined {
  const { options, className = 'define()' } = group;
  const misfit = misfits(options, GROUP);
  if (!misfit && !options.command) return draft.root;
  const found = misfit ?? draft.state.commands?.router.find(draft, options.command as string);
  if (typeof found === 'object') return found;
  const problem = found ?? notDeclared('command', options.command as string, []);
  complain(draft, problem, [`${className} (${locate(group.site)})`]);
  return undefined;
}

function builtinGroups({ settings }: Draft): Group[] {
  const own: Record<string, Field> = {};
  if (settings.help !== false) own.help = flag({ short: 'h', help: 'Display this help message' });
  if (settings.version !== undefined) own.version = flag({ help: 'Display the version' });
  // Nothing reads the place of a built-in.
  const site = {} as Error;
  const fieldSets = settings.plugins?.map((plugin) => plugin.arguments ?? {}) ?? [];
  return [...fieldSets, own].map((fields) => createGroup(fields, {}, site, true));
}

/** Groups go by the id of their first argument, which neither import order nor a minifier changes. Built-ins go last. */
function sortByGroup(all: readonly Argument[]): Argument[] {
  const groups: [Argument, ...Argument[]][] = [];
  for (const argument of all) {
    const last = groups.at(-1);
    if (last?.[0].group === argument.group) last.push(argument);
    else groups.push([argument]);
  }
  const rank = ({ group }: Argument) => (group.builtin ? (group === all.at(-1)?.group ? 2 : 1) : 0);
  groups.sort(
    ([a], [b]) => rank(a) - rank(b) || compareText(a.id, b.id) || compareText(a.command.name, b.command.name),
  );
  return groups.flat();
}

function collectArguments(draft: Draft): void {
  const { state } = draft;
  const builtins = builtinGroups(draft);
  for (const group of state.groups.concat(builtins)) {
    const command = commandOf(draft, group);
    if (!command) continue;
    for (const field of group.fields) draft.arguments.push(createArgument(draft, field, group, command));
  }
  state.adjustments?.apply(draft);
  const kept: Argument[] = [];
  for (const argument of draft.arguments) {
    settle(draft, argument);
    (argument.excluded ? draft.excluded : kept).push(argument);
    if (argument.group === builtins.at(-1)) draft[argument.field === 'help' ? 'helpFlag' : 'versionFlag'] = argument;
  }
  draft.arguments = sortByGroup(kept);
}

function nameArguments(draft: Draft): void {
  // Ancestors come first, so that a clash with an inherited name is seen.
  const outsideIn =
    draft.commands.size > 1
      ? draft.arguments.toSorted((a, b) => a.command.name.length - b.command.name.length)
      : draft.arguments;
  for (const argument of outsideIn) {
    claimNames(draft, argument);
    if (argument.kind === 'positional') argument.command.positionals.push(argument);
  }
  for (const command of draft.commands.values()) arrangePositionals(draft, command);
}

function linkArguments(draft: Draft): void {
  const sets = new Map<string, TaggedSet>();
  const related: Argument[] = [];
  const moved: Argument[] = [];
  let slot = 0;
  for (const argument of draft.arguments) {
    argument.slot = slot++;
    if (link(draft, argument, sets)) related.push(argument);
    if (argument.spec.order) moved.push(argument);
  }
  draft.state.classes?.attach(draft);
  if (related.length) checkRelations(draft, related);
  draft.lists.help = draft.lists.validate = draft.lists.action = draft.arguments;
  if (moved.length) applyOrder(draft, moved);
}

function build(state: State): Schema {
  const root = createCommand('', undefined);
  const draft: Draft = {
    state,
    problems: new Set(),
    settings: state.settings,
    root,
    commands: new Map([['', root]]),
    arguments: [],
    excluded: [],
    lists: { help: [], validate: [], action: [] },
    adjusted: !!state.adjustments,
  };
  state.classes?.finish(draft);
  state.commands?.router.build(draft);
  collectArguments(draft);
  nameArguments(draft);
  linkArguments(draft);
  if (draft.problems.size) throw new SchemaError([...draft.problems]);
  return draft;
}

/** The schema of everything declared so far. Throws `SchemaError` with every problem in the declarations. */
export function schemaOf(state: State): Schema {
  state.schema ??= build(state);
  return state.schema;
}
