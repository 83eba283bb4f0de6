// For each trait of `argloom/syntax`, the spellings whose reading depends on it.

import type { ArgumentInfo } from 'argloom';
import type { Traits } from 'argloom/syntax';
import { type Attempt, attached, bare, followed, separate, withTexts } from '../lines/attempt';
import type { Scope } from '../logic/scope';

type Speller = (attempt: Attempt & { readonly subject: ArgumentInfo }, scope: Scope) => Attempt[];

const shortOf = ({ names }: ArgumentInfo) => names.filter((name) => !name.startsWith('--'));
const longOf = ({ names }: ArgumentInfo) => names.filter((name) => name.startsWith('--'));

/** Each name as the argument's, and as a word of its own, which may have been a cluster or an unknown option. */
const respelled = (attempt: Attempt, names: readonly string[]): Attempt[] =>
  names.flatMap((name) => [
    { ...attempt, name, ...(attempt.subject?.kind === 'option' && { spell: separate(1) }) },
    { command: attempt.command, next: [name] },
  ]);

const withShortEquals: Speller = (attempt) =>
  shortOf(attempt.subject).map((short) => ({ ...attempt, spell: (_, text) => [`${short}=${text}`] }));

const SPELLERS: Record<keyof Traits, Speller> = {
  flagValues: (attempt, scope) =>
    attempt.subject.kind === 'flag'
      ? [
          { ...attempt, spell: (name) => [`${name}=true`] },
          { ...attempt, spell: (name) => [name, 'true'] },
          ...followed(scope, attempt, 'true'),
        ]
      : [],
  optionalValues: (attempt, scope) =>
    attempt.subject.optionalValue
      ? [
          { ...attempt, spell: separate(1) },
          ...followed(scope, { ...attempt, spell: bare }),
          ...shortOf(attempt.subject).flatMap((name) => [
            { ...attempt, name, spell: attached },
            { ...attempt, spell: () => [name + name.slice(1)] },
          ]),
        ]
      : [],
  greedyValues: (attempt, scope) =>
    attempt.subject.variadic
      ? [
          { ...attempt, spell: (name, text, other) => [...attached(name, text, other), other] },
          ...followed(scope, { ...attempt, spell: attached }),
        ]
      : [],
  shortEquals: withShortEquals,
  dashes: (attempt) =>
    respelled(attempt, [
      ...longOf(attempt.subject).map((name) => name.slice(1)),
      ...shortOf(attempt.subject).map((name) => `-${name}`),
    ]),
  clusters: (attempt, { active }) =>
    shortOf(attempt.subject).flatMap((name): Attempt | Attempt[] => {
      if (attempt.subject.kind === 'option') return { ...attempt, name, spell: attached };
      const others = active.filter(({ kind }) => kind === 'flag').flatMap(shortOf);
      return others.map((other) => ({ ...attempt, spell: () => [name + other.slice(1)] }));
    }),
  nameCase: (attempt) =>
    respelled(
      attempt,
      longOf(attempt.subject)
        .flatMap((name) => [
          name.replace(/(?<=\w)-(\w)/g, (_, letter: string) => letter.toUpperCase()),
          name.replace(/[A-Z]/g, '-$&').toLowerCase(),
          name.toUpperCase(),
        ])
        .filter((name) => !attempt.subject.names.includes(name)),
    ),
  negations: (attempt) =>
    attempt.subject.kind === 'flag'
      ? respelled(
          attempt,
          longOf(attempt.subject).map((name) => `--no-${name.slice(2)}`),
        )
      : [],
  repeats: () => [],
  warnsOfSlips: withShortEquals,
  octal: (attempt) => withTexts(attempt, ['010']),
  splitsPairs: (attempt) => withTexts(attempt, ['a=1,b=2']),
  unknownValues: ({ command }) => [{ command, next: ['--unknown', 'WORD'] }],
};

export const spellingsFor = (trait: keyof Traits, scope: Scope): Attempt[] =>
  scope.active
    .filter(({ names }) => names.length)
    .flatMap((subject) => SPELLERS[trait]({ command: scope.command, subject }, scope));
