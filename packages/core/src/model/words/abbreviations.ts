import { addTo, remember } from '@argloom/base';
import type { Command } from '../../records/schema';
import { argumentFor } from '../schema/commands';
import { visibleNames } from '../schema/names';

const prefixTables = new WeakMap<Command, Map<string, string[]>>();

/** The long names that each prefix begins. */
function prefixesOf(command: Command): Map<string, string[]> {
  const prefixes = new Map<string, string[]>();
  for (const name of new Set(visibleNames(command))) {
    for (let end = 3; end < name.length && name[1] === '-'; end++) addTo(prefixes, name.slice(0, end), name);
  }
  return prefixes;
}

/** The long names that `typed` begins. Only the first is given if they all mean the same, as aliases do. */
export function abbreviatedBy(command: Command, typed: string): readonly string[] {
  const names = remember(prefixTables, command, () => prefixesOf(command)).get(typed) ?? [];
  const [first = ''] = names;
  const argument = argumentFor(command, first);
  const meansTheSame = (name: string) =>
    argumentFor(command, name) === argument &&
    argument?.negations.includes(name) === argument?.negations.includes(first);
  return names.every(meansTheSame) ? names.slice(0, 1) : names;
}
