// What a key may stand for, and which of that counts once a command is chosen.

import { isUnder } from '@argloom/base';
import type { TypeInfo } from 'argloom';
import { breaksOf, fold, type KeyName } from './key-names';

/** One way to read the keys above a place in the file: as a command's name, then as the start of a name. */
export interface Section {
  readonly command: string;
  readonly prefix: string;
  /** Whether its keys also give the flags and options of the commands below. */
  readonly flat: boolean;
}

/** Where a file starts. */
export const topOf = (flat: boolean): readonly Section[] => [{ command: '', prefix: '', flat }];

/** The order in which a key is tried. A flat key is the id of an argument of a command below the section. */
export const RANK = { id: 0, flat: 1, alias: 2, former: 3 } as const;

/** A name that a key spells, or spells the start of, in a section. */
export interface Candidate extends KeyName {
  readonly section: Section;
  readonly rank: number;
}

/** All that one key may stand for. With no `named` and no `inner`, it is unknown unless a dot divides it. */
export interface Meaning {
  readonly key: string;
  /** The names that it spells, by rank, and then the innermost command's first. */
  readonly named: readonly Candidate[];
  /** The names that it is a prefix of, by rank. */
  readonly started: readonly Candidate[];
  /** The sections that a table under it would open, commands first. */
  readonly inner: readonly Section[];
}

export const isKnown = ({ named, inner }: Meaning): boolean => named.length + inner.length > 0;

export const hasCommand = (sections: readonly Section[]): boolean => sections.some(({ prefix }) => !prefix);

/** Whether the key is an id, a command or the prefix of an id, which no flat key, alias or former name can take over. */
export const isOfFirstRank = ({ named, started, inner }: Meaning): boolean =>
  named[0]?.rank === RANK.id || started[0]?.rank === RANK.id || hasCommand(inner);

/** Whether a table is a value of the type. */
export const takesTable = ({ name, item }: TypeInfo): boolean => name === 'pairs' || (item ?? { name }).name === 'json';

const appliesUnder = (command: string) => (one: Candidate) =>
  isUnder(command, one.section.command) && isUnder(command, one.argument.command);

/** The name that a key gives when `command` is chosen. There is none if the key is for others, and several if it is ambiguous. */
export function choose({ key, named }: Meaning, command: string): Candidate[] {
  const usable = named.filter(appliesUnder(command));
  const [first, second] = usable;
  if (!first || !second || first.rank === RANK.id) return usable.slice(0, 1);
  const best = usable.filter(({ rank }) => rank === first.rank);
  const exact = best.filter(({ text, section }) => breaksOf(text) === breaksOf(section.prefix + key));
  // Of those that share a name, the innermost command's shadows the others.
  return (exact.length ? exact : best).filter(
    (one, _, all) => one === all.find(({ argument, text }) => argument === one.argument || text === one.text),
  );
}

/** The candidates that a key spells letter for letter, or all of them if it spells none that way. */
export function preferExact(all: Candidate[], key: string): Candidate[] {
  const isExact = ({ text, section: { prefix } }: Candidate) =>
    [prefix, prefix.replace(/-$/, '.')].some((start) => text === start + key);
  return all.some(isExact) ? all.filter(isExact) : all;
}

/** Whether a table under the key holds more keys when `command` is chosen, and not an argument's value. */
export function opensSection(meaning: Meaning, command: string): boolean {
  const { named, started, inner } = meaning;
  const [first] = named;
  if (!first || !inner.length) return inner.length > 0;
  const wantsTable = ({ argument }: Candidate) => takesTable(argument.type);
  // What the commands below can also be given in their own sections never takes the place of such a section.
  const isOwnId = first.rank === RANK.id && isUnder(first.section.command, first.argument.command);
  if (hasCommand(inner)) return !(isOwnId && wantsTable(first));
  const { flat } = first.section;
  // An id for other commands may hold anything, which an alias that starts like it does not change.
  const isUnusedId = first.rank === RANK.id && !choose(meaning, command).length;
  if (!flat && isUnusedId && started.every(({ kind }) => kind === 'alias')) return false;
  // In a flat file, what the chosen command has goes before what only others have.
  const [chosen] = flat ? choose(meaning, command).filter(wantsTable) : [];
  const chosenStart = flat ? started.find(appliesUnder(command)) : undefined;
  const [value, start] =
    chosen || chosenStart ? [chosen, chosenStart] : [(flat ? named : [first]).find(wantsTable), started[0]];
  return !value || (!!start && start.rank < value.rank);
}

/**
 * Whether a key that gives no argument is a mistake unless it holds a table. If not, it is an unknown key: any word
 * before a hyphen may open a table, but where unknown keys are let through, it is likely another program's.
 */
export function needsTable({ key, started, inner }: Meaning, isStrict: boolean): boolean {
  const isGroup = ({ argument: { prefix = '' }, section }: Candidate) => fold(prefix) === fold(section.prefix + key);
  return hasCommand(inner) || started.some(isGroup) || (isStrict && started[0]?.rank === RANK.id);
}
