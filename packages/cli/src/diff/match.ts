// Finds the command and the argument that take the place of each old one.

import { everyNameOf, groupBy } from '@argloom/base';
import type { ArgumentInfo, CommandInfo, SchemaInfo } from 'argloom';
import type { Scope } from '../logic/scope';
import { formerNegationsOf } from '../schema/arguments';
import { depthOf, nameOf } from '../schema/commands';
import type { Changes } from './changes';

/** One command's arguments in the old schema and in the new, and which take the place of which. */
export interface Versions {
  readonly before: Scope;
  readonly after: Scope;
  readonly successors: ReadonlyMap<ArgumentInfo, ArgumentInfo>;
}

/** An argument, and its successor. */
export interface Pair extends Versions {
  readonly old: ArgumentInfo;
  readonly now: ArgumentInfo;
}

/** A relation or a subset of the old schema, with the key that its target has now. */
export function relinked<Link extends { arg: string }>({ before, successors }: Versions, link: Link): Link {
  const target = before.byKey.get(link.arg);
  return { ...link, arg: (target && successors.get(target)?.key) ?? link.arg };
}

/** Whether a plugin of either version has this hook. */
export const hasHook = ({ before, after }: Versions, hook: string): boolean =>
  [before, after].some(({ schema }) => schema.plugins?.some(({ hooks }) => hooks.includes(hook)));

/** The command that these words choose. */
export function commandFor({ commands }: SchemaInfo, words: readonly string[]): CommandInfo | undefined {
  let found = commands.find(({ name }) => !name);
  for (const word of words) {
    const start = found?.name ? `${found.name} ` : '';
    const isChild = ({ name }: CommandInfo) => name.startsWith(start) && /^[^ ]+$/.test(name.slice(start.length));
    found &&= commands.find((one) => one.name === start + word || (one.aliases.includes(word) && isChild(one)));
  }
  return found;
}

/** Returns a look-up of what a name means once the line has come `depth` commands deep. The innermost holder wins. */
function holdersIn({ active }: Scope, namesOf: (argument: ArgumentInfo) => readonly string[]) {
  const outermostFirst = active.toSorted((a, b) => a.command.length - b.command.length);
  const holders = groupBy(outermostFirst, namesOf);
  return (name: string, depth = Infinity) => {
    const all = holders.get(name);
    return all?.findLast(({ command }) => depthOf(command) <= depth) ?? all?.[0];
  };
}

export const isNegation = (argument: ArgumentInfo, name: string): boolean =>
  argument.negations.includes(name) || formerNegationsOf(argument).includes(name);

/** Options go by the names that lines use, and positionals by their place. What has no successor is reported. */
export function matchArguments(before: Scope, after: Scope, changes: Changes): Versions {
  const { command } = before;
  const [heldBefore, byName] = [holdersIn(before, everyNameOf), holdersIn(after, everyNameOf)];
  const byId = holdersIn(after, ({ id }) => [id]);
  const successors = new Map<ArgumentInfo, ArgumentInfo>();
  const predecessors = new Map<ArgumentInfo, ArgumentInfo>();

  function checkName(old: ArgumentInfo, now: ArgumentInfo, name: string): void {
    // A name that was shadowed already had this meaning only before the command's name.
    const holder = byName(name, heldBefore(name) === old ? Infinity : depthOf(old.command));
    if (holder === now && isNegation(now, name) === isNegation(old, name)) return;
    const meaning = holder && holder !== now ? `, which now means ${nameOf(holder)}` : '';
    const lead = { command, subject: old, name };
    changes.add('name-lost', `${nameOf(old)} lost the name '${name}'${meaning}`, { argument: old, lead });
  }

  for (const old of before.active) {
    const depth = depthOf(old.command);
    const isPositional = old.kind === 'positional';
    const candidates = isPositional
      ? [old === before.afterDashes ? after.afterDashes : after.dealt[before.dealt.indexOf(old)]]
      : [old.label, ...everyNameOf(old)].map((name) => byName(name, depth));
    const now = candidates.find(Boolean) ?? byId(old.id, depth);
    const details = { argument: old };
    // What it shadowed has its names back, but is not the same argument.
    if (!now || (old.shadows && now.key !== old.key && before.byKey.has(now.key))) {
      const lead = { command, subject: old };
      changes.add('argument-removed', `${nameOf(old)} was removed`, {
        ...details,
        under: old.command ? '' : command,
        lead,
      });
      continue;
    }
    const other = predecessors.get(now);
    if (other) changes.add('arguments-merged', `${nameOf(other)} and ${nameOf(old)} are now one argument`, details);
    predecessors.set(now, old);
    successors.set(old, now);
    if (isPositional && now.id !== old.id && byId(old.id, depth)?.kind === 'positional')
      changes.add('argument-moved', `${nameOf(old)} moved: its operand now goes to '${now.label}'`, details);
    for (const name of everyNameOf(old)) checkName(old, now, name);
  }
  return { before, after, successors };
}
