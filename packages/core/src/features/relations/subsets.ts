import { createEntry, entryOfText, isSetIn } from '../../model/run/run';
import { isWithin } from '../../model/schema/commands';
import { turnsOn } from '../../model/schema/spec-rules';
import type { Entry } from '../../records/run';
import type { Argument, Command, Subset } from '../../records/schema';
import type { Run } from '../../records/state';
import { getsText } from './meaning';

function subsetEntry(parent: Entry, subset: Subset): Entry {
  const passed = getsText(parent.argument, subset);
  const entry = passed
    ? createEntry(subset.other, parent.text, parent.on, parent.at)
    : entryOfText(subset.other, subset.value, parent.at);
  entry.last = parent.last;
  entry.parent = parent;
  entry.root = parent.root ?? parent;
  if (passed && subset.other.type.info.name === parent.argument.type.info.name) entry.parts = parent.parts;
  return entry;
}

/** The entries of one layer, each followed by the subsets that it gets to set. */
export function withSubsets(given: Entry[], command: Command, isFree?: (entry: Entry) => boolean): Entry[] {
  return given.some(({ argument }) => argument.links.subsets.length) ? walkSubsets(given, command, isFree) : given;
}

/**
 * The walk goes backwards, so the first claim on an argument is the one that wins. Losers are never expanded, which keeps
 * the cost linear however the subsets join up.
 */
function walkSubsets(given: Entry[], command: Command, isFree: ((entry: Entry) => boolean) | undefined): Entry[] {
  const winners = new Map<Argument, Entry>();
  for (const entry of given) winners.set(entry.argument, entry);
  const turnedOff = new Set<Argument>();
  const entered = new Set<Entry>();
  const reversed: Entry[] = [];
  const stack = given.slice();
  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    if (entered.has(entry)) {
      reversed.push(entry);
      continue;
    }
    const { argument, parent } = entry;
    const winner = winners.get(argument) ?? entry;
    if (parent) {
      const addsUp = argument.collects && winner.parent?.argument === parent.argument;
      if (!(winner === entry || addsUp) || !isWithin(command, argument.command) || isFree?.(entry) === false) continue;
      winners.set(argument, winner);
    }
    entered.add(entry);
    stack.push(entry);
    if (!entry.on) turnedOff.add(argument);
    if (turnedOff.has(argument) || (winner !== entry && !argument.collects)) continue;
    for (const subset of argument.links.subsets) stack.push(subsetEntry(entry, subset));
  }
  return reversed.reverse();
}

/**
 * Numbers the set arguments in the order that the line first gives them, even where a later word overrides the value. A
 * subset counts as typed right after its parent.
 */
export function firstReached(run: Run): Map<Argument, number> {
  const reached = new Map<Argument, number>();
  const turnedOff = new Set<Argument>();
  const stack: Argument[] = [];
  for (const { argument, on } of run.typed.toReversed()) {
    if (!on) turnedOff.add(argument);
    if (!turnedOff.has(argument)) stack.push(argument);
  }
  for (let argument = stack.pop(); argument; argument = stack.pop()) {
    // An argument that ends up turned off gets no number, and its subsets are not followed.
    if (reached.has(argument) || !isSetIn(run, argument)) continue;
    reached.set(argument, reached.size);
    for (const { other, value } of argument.links.subsets.toReversed()) if (turnsOn(other, value)) stack.push(other);
  }
  return reached;
}
