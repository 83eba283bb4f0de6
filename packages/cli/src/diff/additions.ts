// The ways in which something new can take a word that had a meaning already.

import { addTo, lastWord, parentName, variablesOf } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';
import { converted } from '../lines/value-types';
import { type Scope, scopeOf } from '../logic/scope';
import { loadsByDefault } from '../schema/arguments';
import { endOf, nameOf, wordsOf } from '../schema/commands';
import type { Changes } from './changes';
import type { Code } from './codes';
import { commandFor, type Side, type Versions } from './match';
import { acceptsExtras } from './policies';

/** The names of commands under `now` that were operands after `old`. */
export function compareCommandWords(
  { schema: before, command: old }: Side,
  { schema: after, command: now }: Side,
  changes: Changes,
): void {
  const path = wordsOf(old.name);
  const added = after.commands
    .filter(({ name }) => name && parentName(name) === now.name)
    .flatMap(({ name, aliases }) => [lastWord(name), ...aliases].map((word) => ({ name, word })))
    .filter(({ word }) => !commandFor(before, [...path, word]));
  if (!added.length) return;
  const end = endOf(before, old);
  const scope = scopeOf(before, end.name);
  const { dealt, command } = scope;
  for (const { name, word } of added) {
    const fitting = dealt.filter(({ type }) => converted(type, word));
    if (!fitting.length && !(end.runnable && acceptsExtras(scope))) continue;
    const attempts = [
      ...fitting.map((subject) => ({ command, path, subject, texts: [[subject, word] as const] })),
      { command, path, next: [word] },
    ];
    const owner = old.name && ` of '${old.name}'`;
    changes.add('command-takes-operand', `'${word}' was an operand${owner}, and now names the command '${name}'`, {
      command: name,
      attempts,
    });
  }
}

type Meaning = { readonly argument: ArgumentInfo; readonly name: string };

/** Returns the long names that a word can stand for: itself, or the visible ones that it begins. */
export function meaningsIn({ active }: Scope): (word: string) => Meaning[] {
  const exact = new Map<string, Meaning>();
  const begun = new Map<string, Meaning[]>();
  for (const argument of active.toSorted((a, b) => a.command.length - b.command.length))
    for (const name of argument.names) exact.set(name, { argument, name });
  for (const [name, meaning] of exact)
    for (const prefix of meaning.argument.hidden ? [] : prefixesOf(name)) addTo(begun, prefix, meaning);
  return (word) => [exact.get(word) ?? begun.get(word) ?? []].flat();
}

/** The longest first. */
export const prefixesOf = (name: string): string[] =>
  name.startsWith('--') ? Array.from({ length: name.length - 3 }, (_, cut) => name.slice(0, -cut - 1)) : [];

const isLike = (a: Meaning) => (b: Meaning) =>
  a.argument === b.argument && a.argument.negations.includes(a.name) === b.argument.negations.includes(b.name);

export function compareAbbreviations({ before, after, successors }: Versions, changes: Changes): void {
  if (!before.policies.abbreviations || !after.policies.abbreviations) return;
  const [meant, means] = [meaningsIn(before), meaningsIn(after)];
  for (const [old, now] of successors) {
    for (const name of old.names.filter((one) => now.names.includes(one))) {
      const standsFor = (found: Meaning[], argument: ArgumentInfo) =>
        found.length > 0 && found.every(isLike({ argument, name }));
      const lost = prefixesOf(name).find(
        (prefix) => !old.names.includes(prefix) && standsFor(meant(prefix), old) && !standsFor(means(prefix), now),
      );
      if (!lost) continue;
      const competitor = means(lost).find((one) => !isLike({ argument: now, name })(one));
      const cause = competitor ? `because of '${competitor.name}'` : 'as it is hidden';
      const spelling = old.negations.includes(name) ? { name, spell: () => [lost] } : { name: lost };
      const attempts = [{ command: before.command, subject: old, ...spelling }];
      changes.add('abbreviation-lost', `'${lost}' is no longer short for '${name}', ${cause}`, {
        argument: old,
        attempts,
      });
    }
  }
}

/** What a new argument does to lines that do not name it. */
export function compareAdded({ before }: Versions, added: readonly ArgumentInfo[], changes: Changes): void {
  const variables = new Set(before.schema.arguments.flatMap(variablesOf));
  for (const argument of added) {
    const add = (code: Code, text: string) => changes.add(code, `${nameOf(argument)} ${text}`, { argument });
    add('argument-added', 'was added');
    if (argument.checks?.some((when) => when === 'unset' || when === 'always'))
      add('opaque-check-added', 'has a validator that may refuse lines without it');
    for (const variable of variablesOf(argument).filter((one) => variables.has(one)))
      add('variable-added', `reads the variable ${variable}, which is in use`);
    if (loadsByDefault(argument)) add('load-added', 'loads its default, which may fail or declare more');
  }
}

/** A program that keeps unknown options hands them on, and stops doing so for a name that it declares. */
export function compareKeptOptions(before: Scope, after: Scope, changes: Changes): void {
  if (before.policies.unknownOptions !== 'keep') return;
  const { command } = before;
  const known = new Set(before.active.flatMap(({ names }) => names));
  for (const argument of after.active) {
    const names = argument.names.filter((name) => !known.has(name));
    if (!names.length) continue;
    const attempts = names.flatMap((name) => [
      { command, last: [name] },
      { command, next: [name] },
    ]);
    const text = `${nameOf(argument)} takes ${names.map((name) => `'${name}'`).join(', ')}, which used to be kept as unknown`;
    changes.add('unknown-option-claimed', text, { argument, attempts, about: [argument] });
  }
}
