// Joins the parts of a program whose lazy commands cannot all be loaded at once.
import { compareText, isUnder } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';
import { positionalsOf } from '../schema/commands';
import type { Part, Snapshot } from './snapshot';

/** The outermost command under which an argument of `part` exists. */
function ownerOf({ key, command }: ArgumentInfo, part: Part, parts: readonly Part[]): string {
  const holders = parts.filter(
    (other) => isUnder(part.command, other.command) && isUnder(other.command, command) && other.view.keys.includes(key),
  );
  return holders[0]?.command ?? command;
}

/** The arguments that a command adds to its ancestors', as its own, since another command may have the same keys. */
function addedBy(part: Part, parts: readonly Part[]) {
  const { schema, places, command } = part;
  const owners = new Map(schema.arguments.map((one) => [one.key, { id: one.id, owner: ownerOf(one, part, parts) }]));
  const isAdded = (key: string) => owners.get(key)?.owner === command;
  function rekeyed(key: string): string {
    const { owner, id } = owners.get(key) ?? {};
    return owner ? `${owner} ${id}` : key;
  }
  const relinked = <T extends { arg: string }>(links: readonly T[]) =>
    links.map((link) => ({ ...link, arg: rekeyed(link.arg) }));
  const added = schema.arguments.filter(({ key }) => isAdded(key));
  // Operands fill an ancestor's positionals before the command's own.
  const positionals = positionalsOf(added);
  return {
    arguments: added.map(
      (one): ArgumentInfo => ({
        ...one,
        command,
        key: rekeyed(one.key),
        ...(one.kind === 'positional' && { position: positionals.indexOf(one) }),
        dependsOn: relinked(one.dependsOn),
        conflictsWith: relinked(one.conflictsWith),
        subsets: relinked(one.subsets),
      }),
    ),
    places: places.filter((_, at) => isAdded(schema.arguments[at]?.key ?? '')),
    keysOf: (list: keyof typeof schema.order) => schema.order[list].filter(isAdded).map(rekeyed),
  };
}

/** One snapshot of the parts, which are one for each command. */
export function joinParts(unsorted: readonly Part[]): Snapshot {
  const parts = unsorted.toSorted((a, b) => compareText(a.command, b.command));
  const additions = parts.map((part) => addedBy(part, parts));
  const order = (list: 'help' | 'validate' | 'action') => additions.flatMap(({ keysOf }) => keysOf(list));
  return {
    schema: {
      ...(parts[0] as Part).schema,
      commands: parts.flatMap(({ schema, command }) => schema.commands.filter(({ name }) => name === command)),
      arguments: additions.flatMap((added) => added.arguments),
      order: { help: order('help'), validate: order('validate'), action: order('action') },
    },
    pages: parts.map(({ view }) => view.page),
    places: additions.flatMap(({ places }) => places),
    files: [...new Set(parts.flatMap(({ files }) => files))],
    merges: [...new Map(parts.flatMap(({ merges }) => merges))],
    earlyReads: [
      ...new Map(parts.flatMap(({ earlyReads }) => earlyReads).map((one) => [one.declaredAt, one])).values(),
    ],
    plugins: parts.flatMap(({ plugins }) => plugins),
    idle: parts.flatMap(({ idle, command }) => idle.filter(({ name }) => name === command)),
  };
}
