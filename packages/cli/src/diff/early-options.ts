// Under `optionsBeforeCommand`, whether an option may stand before a command's name depends on all the commands further down.

import { isUnder, lastWord } from '@argloom/base';
import type { ArgumentInfo, SchemaInfo } from 'argloom';
import { type Attempt, bare, separate } from '../lines/attempt';
import { converted } from '../lines/value-types';
import { type Scope, scopeOf } from '../logic/scope';
import { depthOf, nameOf, policiesUnder, wordsOf } from '../schema/commands';
import { meaningsIn, prefixesOf } from './additions';
import type { Changes } from './changes';
import { commandFor, type Side } from './match';

/** How many words a name takes after it. Under `'optional'` it takes the next unless that is an option. */
type Count = number | 'optional' | 'varying';

const isBelow = (command: string, parent: string) => command !== parent && isUnder(command, parent);

/** The flags and options of the commands under `parent`. */
const optionsBelow = (schema: SchemaInfo, parent: string): ArgumentInfo[] =>
  schema.arguments.filter(({ command, names }) => names.length && isBelow(command, parent));

/** Whether a command's option could be typed before the command without the policy, though it meant something else. */
const hasOtherReading = ({ schema, command, policies }: Scope): boolean =>
  policies.unknownOptions === 'keep' ||
  policies.abbreviations ||
  schema.commands.some((one) => one.default && isBelow(one.name, command));

function countOf({ syntax }: SchemaInfo, argument: ArgumentInfo, name: string): Count {
  const { kind, negations, optionalValue, variadic } = argument;
  if (kind === 'flag' || negations.includes(name)) return 0;
  if (variadic) return variadic.min === variadic.max && !optionalValue ? variadic.min : 'varying';
  if (!optionalValue) return 1;
  return syntax?.optionalValues === 'separate' ? 'optional' : 0;
}

/** Returns a look-up of the count that the commands further down agree on for a word, if they do. */
function countsUnder({ schema, command: parent }: Side): (word: string) => Count | undefined {
  const lazy = schema.commands.filter((one) => one.lazy && isBelow(one.name, parent.name));
  const taken = new Set(scopeOf(schema, parent.name).active.flatMap(({ names }) => names));
  const readers = schema.commands
    .filter(({ name }) => isBelow(name, parent.name) && !lazy.some((one) => isUnder(name, one.name)))
    .map(({ name }) => scopeOf(schema, name))
    .map((scope) => ({ meanings: meaningsIn(scope), mayAbbreviate: scope.policies.abbreviations }));
  return (word) => {
    const counts = readers.flatMap(({ meanings, mayAbbreviate }) => {
      const found = meanings(word).filter(({ name }) => name === word || mayAbbreviate);
      const isClear = found.every(({ argument }) => argument === found[0]?.argument);
      const own = isClear ? found.filter(({ name }) => !taken.has(name)) : [];
      return own.map(({ argument, name }) => countOf(schema, argument, name));
    });
    return new Set(counts).size === 1 && counts[0] !== 'varying' ? counts[0] : undefined;
  };
}

/** A line with an option right after the name of `parent`, and its values as words of their own. */
function earlyAttempt(parent: string, subject: ArgumentInfo, name = subject.label): Attempt {
  const takesNone = subject.kind === 'flag' || subject.optionalValue || subject.negations.includes(name);
  const spell = takesNone ? bare : separate(subject.variadic?.min ?? 1);
  return { command: subject.command, subject, name, spell, afterCommand: parent };
}

/** An early value that names a command is refused, so a new command takes a word from each option that could have it. */
function compareEarlyValues(old: Side, now: Side, takers: readonly Attempt[], changes: Changes): void {
  const parent = old.command.name;
  const words = now.schema.commands
    .filter(({ name }) => isUnder(name, now.command.name) && depthOf(name) === depthOf(now.command.name) + 1)
    .flatMap(({ name, aliases }) => [lastWord(name), ...aliases])
    .filter((word) => !commandFor(old.schema, [...wordsOf(parent), word]));
  for (const word of words) {
    const attempts = takers.flatMap(({ subject, ...attempt }): Attempt[] =>
      subject && converted(subject.type, word) ? [{ ...attempt, subject, texts: [[subject, word]] }] : [],
    );
    const text = `'${word}' now names a command, so it can no longer be a separate value before one`;
    if (attempts.length) changes.add('routing-changed', text, { attempts, under: parent });
  }
}

/** Compares two versions of a command that both have the policy. */
function compareCounts(old: Side, now: Side, changes: Changes): void {
  const parent = old.command.name;
  const [was, is] = [countsUnder(old), countsUnder(now)];
  const [before, after] = [optionsBelow(old.schema, parent), optionsBelow(now.schema, now.command.name)];
  const spellingsOf = (names: readonly string[]) => [...names, ...names.flatMap(prefixesOf)];
  // A name that is gone from the commands is told as lost, or else has moved up.
  const remaining = new Set(after.flatMap(({ names }) => names));
  for (const argument of before) {
    const lost = spellingsOf(argument.names.filter((name) => remaining.has(name))).find(
      (word) => was(word) !== undefined && is(word) !== was(word),
    );
    if (!lost) continue;
    const text = `${nameOf(argument)} can no longer stand before its command as '${lost}'`;
    changes.add('early-option-lost', text, { argument, attempts: [earlyAttempt(parent, argument, lost)] });
  }
  const takers = before.flatMap((one) => one.names.filter(was).map((name) => earlyAttempt(parent, one, name)));
  compareEarlyValues(old, now, takers, changes);
  if (!hasOtherReading(scopeOf(old.schema, parent))) return;
  const gained = spellingsOf([...remaining]).find((word) => was(word) === undefined && is(word) !== undefined);
  if (gained)
    changes.add('routing-changed', `'${gained}' before a command's name now waits for the command`, {
      attempts: [{ command: parent, next: [gained] }],
      under: parent,
    });
}

export function compareEarlyOptions(old: Side, now: Side, changes: Changes): void {
  const [had, has] = [old, now].map(({ schema, command }) => policiesUnder(schema, command.name).optionsBeforeCommand);
  const under = old.command.name;
  if ((!had && !has) || !old.schema.commands.some(({ name }) => isBelow(name, under))) return;
  const attempts = optionsBelow(old.schema, under).map((argument) => earlyAttempt(under, argument));
  const text = `the policy optionsBeforeCommand changed from ${had} to ${has}`;
  if (had && has) compareCounts(old, now, changes);
  else if (had) changes.add(attempts.length ? 'policy-changed' : 'reading-changed', text, { attempts, under });
  else if (hasOtherReading(scopeOf(old.schema, under))) changes.add('reading-changed', text, { attempts, under });
}
