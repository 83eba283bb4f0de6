// The ways in which a new name reaches words that are not exactly that name.

import { groupBy, lastWord, parentName } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';
import type { Scope } from '../logic/scope';
import { nameOf } from '../schema/commands';
import type { Changes } from './changes';
import type { Versions } from './match';
import { acceptsOperands } from './policies';

interface Name {
  readonly argument: ArgumentInfo;
  readonly name: string;
}

const namesIn = ({ active }: Scope): Name[] =>
  active.flatMap((argument) => argument.names.map((name) => ({ argument, name })));

/** The names of `after` that `before` lacks, among those of the arguments that pass a test. */
function gainedNames({ before, after }: Versions, counts: (argument: ArgumentInfo) => boolean): Name[] {
  const counted = (scope: Scope) => namesIn(scope).filter(({ argument }) => counts(argument));
  const known = new Set(counted(before).map(({ name }) => name));
  return counted(after).filter(({ name }) => !known.has(name));
}

const isVisible = ({ hidden }: ArgumentInfo) => !hidden;

/** Returns a test for whether a long name, typed with one dash, was a valid word of short options. */
function clusterTest(scope: Scope): (name: string) => boolean {
  const kinds = new Map(namesIn(scope).map(({ name, argument }) => [name, argument.kind]));
  return (name) => {
    const end = [...name.slice(2)].map((letter) => kinds.get(`-${letter}`) ?? 'none').find((kind) => kind !== 'flag');
    return name.startsWith('--') && name.length > 3 && end !== 'none';
  };
}

export const hasNameLikeCluster = (scope: Scope): boolean =>
  namesIn(scope)
    .map(({ name }) => name)
    .some(clusterTest(scope));

/** The form that all spellings of a name and of its negation share, under the loosest syntax. */
const folded = (name: string) =>
  name
    .toLowerCase()
    .replaceAll('-', '')
    .replace(/^(no)+/, '');

/** With `argloom/syntax`, a word may have been another spelling, or an abbreviation, of an old name. */
function compareSpellings(versions: Versions, gained: readonly Name[], changes: Changes): void {
  const { before, after, successors } = versions;
  const { dashes = 'exact', nameCase = 'exact', negations = 'declared' } = after.schema.syntax ?? {};
  if (dashes === 'exact' && nameCase === 'exact' && negations === 'declared') return;
  const old = namesIn(before);
  const alike = groupBy(old, ({ name }) => [folded(name)]);
  const isCluster = clusterTest(before);
  for (const { argument, name } of gained) {
    const isAbbreviated = (one: Name) => folded(one.name).startsWith(folded(name));
    const similar = before.policies.abbreviations ? old.filter(isAbbreviated) : (alike.get(folded(name)) ?? []);
    const other = similar.find((one) => successors.get(one.argument) !== argument);
    const meaning = other ? `'${other.name}'` : dashes === 'any' && isCluster(name) && 'short options';
    if (meaning)
      changes.add('word-claimed', `the new name '${name}' may take a spelling that meant ${meaning}`, { argument });
  }
}

/** A kept unknown option may begin a name that abbreviations could not reach while it was hidden. */
function compareRevealed(versions: Versions, changes: Changes): void {
  const { before, after, successors } = versions;
  if (before.policies.unknownOptions !== 'keep' || !after.policies.abbreviations) return;
  for (const [old, now] of successors)
    if (old.hidden && !now.hidden)
      changes.add('word-claimed', `${nameOf(old)} is no longer hidden, so it takes abbreviations that were kept`, {
        argument: old,
      });
}

/** The words that a near miss looks for among operands. */
function wordsOf({ schema, active, command }: Scope): { values: string; commands: string[] } {
  const isUnderDefault = schema.commands.some(({ name, default: isDefault }) => isDefault && name === command);
  const siblings = schema.commands.filter(({ name }) => isUnderDefault && name && command.startsWith(parentName(name)));
  const detachable = active.filter(({ kind, optionalValue }) => kind !== 'option' || optionalValue);
  const values = detachable.flatMap(({ kind, type }) => {
    const { name, choices = name === 'boolean' && kind !== 'flag' ? [name] : [] } = type.item ?? type;
    return choices.map((choice) => `${kind} ${choice}`);
  });
  return {
    values: values.sort().join(),
    commands: siblings.flatMap(({ name, aliases, hidden }) =>
      [lastWord(name), ...aliases].flatMap((word) => (hidden ? [word] : [word, `like ${word}`])),
    ),
  };
}

/** Where a near miss is an error, a line may be refused for a word that looks like something new. */
function compareNearMisses(versions: Versions, changes: Changes): void {
  const { before, after } = versions;
  if (after.schema.nearMisses !== 'error') return;
  const [isCluster, hasOperands] = [clusterTest(before), acceptsOperands(before)];
  const add = (subject: string, argument?: ArgumentInfo) =>
    changes.add('near-miss-added', `a word that looks like ${subject} may now be refused as a near miss`, { argument });
  for (const { argument, name } of gainedNames(versions, isVisible))
    if (hasOperands || isCluster(name)) add(`'${name}'`, argument);
  if (!hasOperands) return;
  const [was, is] = [wordsOf(before), wordsOf(after)];
  if (was.values !== is.values) add("an argument's value");
  if (is.commands.some((word) => !was.commands.includes(word))) add('a command');
}

export function compareLookalikes(versions: Versions, changes: Changes): void {
  const gained = gainedNames(versions, () => true);
  compareSpellings(versions, gained, changes);
  compareRevealed(versions, changes);
  compareNearMisses(versions, changes);
}
