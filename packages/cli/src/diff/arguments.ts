import { isUnder } from '@argloom/base';
import type { ArgumentInfo, CommandInfo } from 'argloom';
import { type Attempt, bare, separate, twice, withTexts } from '../lines/attempt';
import type { Scope } from '../logic/scope';
import { isOpaque } from '../logic/values';
import { depthOf, nameOf } from '../schema/commands';
import type { Changes, Remark } from './changes';
import type { Code } from './codes';
import { changedEffects } from './effects';
import type { Successors } from './match';
import { narrowings } from './types';
import { changedReach, withDashedValue } from './words';

const withArticle = ({ kind }: ArgumentInfo) => `${kind === 'option' ? 'an' : 'a'} ${kind}`;

const remark = (applies: unknown, code: Code, text: string, attempts: readonly Attempt[] = []): Remark[] =>
  applies ? [{ code, text, attempts }] : [];

function breaksOf(old: ArgumentInfo, now: ArgumentInfo, before: Scope, after: Scope): Remark[] {
  const attempt = { command: before.command, subject: old };
  const [alone, apart] = [
    { ...attempt, spell: bare },
    { ...attempt, spell: separate(1) },
  ];
  if (old.kind !== now.kind)
    return remark(true, 'kind-changed', `changed from ${withArticle(old)} to ${withArticle(now)}`, [attempt, apart]);
  const lostRepeats = old.repeats !== 'error' && now.repeats !== 'collect' && old.repeats !== now.repeats;
  const takesNext = !!now.variadic || after.schema.syntax?.optionalValues === 'separate';
  const optional = takesNext
    ? "no longer takes a value that starts with '-' as its next word"
    : 'takes its value only when attached';
  // A default command needs no name, so its arguments may stand where its parent's did.
  const isNamed = ({ name, default: isDefault }: CommandInfo) =>
    !isDefault && depthOf(name) > depthOf(old.command) && isUnder(now.command, name);
  const isDeeper =
    depthOf(now.command) > depthOf(old.command) &&
    (depthOf(before.command) > depthOf(old.command) || after.schema.commands.some(isNamed));
  return [
    ...(old.kind === 'flag' ? [] : narrowings(old.type, now.type)).flatMap(({ text, samples }) =>
      remark(true, 'type-narrowed', text, withTexts(attempt, samples)),
    ),
    ...changedReach(old, now, before, after),
    ...remark(
      !old.optionalValue && now.optionalValue,
      'arity-changed',
      optional,
      takesNext ? withDashedValue(attempt) : [apart],
    ),
    ...remark(old.optionalValue && !now.optionalValue, 'arity-changed', 'now needs a value', [alone]),
    ...remark(
      old.optionalValue && now.optionalValue && old.implicitValue !== now.implicitValue,
      'implicit-value-changed',
      `now means '${now.implicitValue}' without a value`,
      [alone],
    ),
    ...remark(
      lostRepeats,
      'repeats-lost',
      old.repeats === 'collect' ? 'no longer collects several values' : 'can no longer be repeated',
      [{ ...attempt, spell: twice(old) }],
    ),
    ...remark(old.env && old.env !== now.env, 'variable-lost', `no longer reads the variable ${old.env}`, [
      { ...attempt, place: 'variable' },
    ]),
    ...remark(isDeeper, 'argument-moved', `must now come after the command '${now.command}'`, [
      { ...attempt, place: 'before-commands' },
    ]),
  ];
}

/** A computed default is known only by its text. Any other is compared by value, whatever help calls it. */
function defaultOf({ kind, default: shown, defaultText, computedDefault, threeStates }: ArgumentInfo): string {
  if (computedDefault) return `a computed one${defaultText ? ` (${defaultText})` : ''}`;
  return shown ?? (threeStates ? 'null' : kind === 'flag' ? 'false' : 'none');
}

const opaqueRelations = (scope: Scope, argument: ArgumentInfo) =>
  [...argument.dependsOn, ...argument.conflictsWith].filter((relation) => isOpaque(scope, argument, relation));

function notesOn(old: ArgumentInfo, now: ArgumentInfo, before: Scope, after: Scope): Remark[] {
  const oldOpaque = opaqueRelations(before, old).map((relation) => JSON.stringify(relation));
  const values = ({ subsets }: ArgumentInfo) => subsets.flatMap(({ value }) => value ?? []).join();
  // A secret's default is not in the schema, and a change of kind is a break already.
  const isComparable = old.kind === now.kind && old.secret === now.secret;
  const [was, is] = [defaultOf(old), defaultOf(now)];
  const attempts = [{ command: before.command, unset: [old] }];
  const text = `changed its default from ${was} to ${is}`;
  return [
    ...(was === is || !isComparable ? [] : [{ code: 'default-changed', text, attempts, about: [old] } as const]),
    ...remark(old.id !== now.id, 'id-changed', `has the new id '${now.id}', which config files have to follow`),
    ...remark(now.env && old.env !== now.env, 'variable-added', `now reads the variable ${now.env}`),
    ...remark(
      now.kind === 'option' && !old.negations.length && now.negations.length,
      'negation-added',
      "is now turned off by 'false' in a variable or a file",
    ),
    ...remark(
      opaqueRelations(after, now).some((relation) => !oldOpaque.includes(JSON.stringify(relation))),
      'opaque-check-added',
      'has a new relation on a secret value, which may refuse what was accepted',
    ),
    ...remark(values(old) !== values(now), 'subset-value-changed', 'sets its subsets to other values'),
    ...remark(
      old.type.name !== 'float' && now.type.name === 'float',
      'number-format-changed',
      'is now a decimal number, without 0x, 0o, 0b or _',
    ),
    ...remark(
      now.hasValidator && !old.hasValidator,
      'opaque-check-added',
      'has a new validator, which may refuse what was accepted',
    ),
    ...remark(now.deprecated !== undefined && old.deprecated === undefined, 'deprecated', 'is now deprecated'),
  ];
}

export function compareArgument(
  old: ArgumentInfo,
  before: Scope,
  after: Scope,
  successors: Successors,
  changes: Changes,
): void {
  const now = successors.get(old) as ArgumentInfo;
  const remarks = [
    ...breaksOf(old, now, before, after),
    ...changedEffects(old, now, before, after, successors),
    ...notesOn(old, now, before, after),
  ];
  for (const { code, text, ...lead } of remarks)
    changes.add(code, `${nameOf(old)} ${text}`, { argument: old, ...lead });
}
