import { groupBy } from '@argloom/base';
import type { ArgumentInfo, CommandInfo, SchemaInfo } from 'argloom';
import type { Attempt } from '../lines/attempt';
import type { Scope } from '../logic/scope';
import { depthOf, nameOf } from '../schema/commands';
import type { Changes } from './changes';

/** Maps each argument of the old schema to the one that takes its place in the new schema. */
export type Successors = ReadonlyMap<ArgumentInfo, ArgumentInfo>;

/** A command, and the schema that it is of. */
export interface Side {
  readonly schema: SchemaInfo;
  readonly command: CommandInfo;
}

/** One command's arguments in the old schema and in the new, and which take the place of which. */
export interface Versions {
  readonly before: Scope;
  readonly after: Scope;
  readonly successors: Successors;
}

/** An argument, and its successor. */
export interface Pair extends Versions {
  readonly old: ArgumentInfo;
  readonly now: ArgumentInfo;
  /** The plainest idea for a line that gives the old one. */
  readonly attempt: Attempt;
}

/** A relation or a subset of the old schema, with the key that its target has now. */
export function relinked<Link extends { arg: string }>({ before, successors }: Versions, link: Link): Link {
  const target = before.byKey.get(link.arg);
  return { ...link, arg: (target && successors.get(target)?.key) ?? link.arg };
}

/** The command that these words choose. */
export function commandFor(schema: SchemaInfo, words: readonly string[]): CommandInfo | undefined {
  let found = schema.commands.find(({ name }) => !name);
  for (const word of words) {
    const start = found?.name ? `${found.name} ` : '';
    const isChild = ({ name }: CommandInfo) => name.startsWith(start) && /^[^ ]+$/.test(name.slice(start.length));
    found &&= schema.commands.find(
      (command) => isChild(command) && (command.name === start + word || command.aliases.includes(word)),
    );
  }
  return found;
}

/** Returns a look-up of what a name means once the line has come `depth` commands deep. The innermost holder wins. */
function holdersIn({ active }: Scope, namesOf: (argument: ArgumentInfo) => readonly string[]) {
  const outermostFirst = active.toSorted((a, b) => depthOf(a.command) - depthOf(b.command));
  const holders = groupBy(outermostFirst, namesOf);
  return (name: string, depth = Infinity) => {
    const all = holders.get(name);
    return all?.findLast(({ command }) => depthOf(command) <= depth) ?? all?.[0];
  };
}

/** Options go by the names that lines use, and positionals by their place. */
export function matchArguments(before: Scope, after: Scope, changes: Changes): Successors {
  const { command } = before;
  const heldBefore = holdersIn(before, ({ names }) => names);
  const byName = holdersIn(after, ({ names }) => names);
  const byId = holdersIn(after, ({ id }) => [id]);
  const successors = new Map<ArgumentInfo, ArgumentInfo>();
  const predecessors = new Map<ArgumentInfo, ArgumentInfo>();

  function checkName(old: ArgumentInfo, now: ArgumentInfo, name: string): void {
    // A name that was shadowed already had this meaning only before the command's name.
    const holder = byName(name, heldBefore(name) === old ? Infinity : depthOf(old.command));
    const isNegation = old.negations.includes(name);
    if (holder === now && now.negations.includes(name) === isNegation) return;
    const isImplied = after.schema.syntax?.negations === 'all' && now.kind === 'flag';
    if (!holder && isNegation && isImplied && now.names.includes(name.replace('no-', ''))) return;
    const isReassigned = holder && holder !== now;
    const newMeaning = isReassigned && (now.names.includes(name) ? nameOf(holder) : `'${holder.label}'`);
    const attempt = { command, subject: old, name };
    changes.add(
      'name-lost',
      `${nameOf(old)} lost the name '${name}'${newMeaning ? `, which now means ${newMeaning}` : ''}`,
      {
        argument: old,
        attempts: [attempt, { ...attempt, place: 'before-commands' }],
      },
    );
  }

  for (const old of before.active) {
    const depth = depthOf(old.command);
    const details = { argument: old, attempts: [{ command, subject: old }] };
    const isPositional = old.kind === 'positional';
    const candidates = isPositional
      ? [old === before.afterDashes ? after.afterDashes : after.dealt[before.dealt.indexOf(old)]]
      : [old.label, ...old.names].map((name) => byName(name, depth));
    const now = candidates.find(Boolean) ?? byId(old.id, depth);
    // What it shadowed has its names back, but is not the same argument.
    const isUncovered = now && old.shadows && now.key !== old.key && before.byKey.has(now.key);
    if (!now || isUncovered) {
      changes.add('argument-removed', `${nameOf(old)} was removed`, { ...details, under: old.command ? '' : command });
      continue;
    }
    const other = predecessors.get(now);
    if (other) changes.add('arguments-merged', `${nameOf(other)} and ${nameOf(old)} are now one argument`, details);
    predecessors.set(now, old);
    successors.set(old, now);
    if (isPositional && now.id !== old.id && byId(old.id, depth)?.kind === 'positional')
      changes.add('argument-moved', `${nameOf(old)} moved: its operand now goes to '${now.label}'`, details);
    for (const name of old.names) checkName(old, now, name);
  }
  return successors;
}
