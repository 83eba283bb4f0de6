// Compares an argument with its successor, field by field.

import { isUnder } from '@argloom/base';
import type { ArgumentInfo, CommandInfo, RelationInfo } from 'argloom';
import { bare, separate, twice, withTexts } from '../lines/attempt';
import { isOpaque } from '../logic/values';
import { depthOf, nameOf } from '../schema/commands';
import { relationsOf } from '../schema/relations';
import { type FieldTable, workIn } from '../schema/tables';
import { type Changes, type Remark, remark } from './changes';
import type { Code } from './codes';
import { changedEffects } from './effects';
import type { Pair, Versions } from './match';
import { narrowings } from './types';
import { changedOptionalValue, changedReach, changedTakes } from './words';

const withArticle = ({ kind }: ArgumentInfo) => `${kind === 'option' ? 'an' : 'a'} ${kind}`;

function changedType({ old, now, attempt }: Pair): Remark[] {
  const narrower = old.kind === 'flag' ? [] : narrowings(old.type, now.type);
  const isNewlyDecimal = old.type.name !== 'float' && now.type.name === 'float';
  return [
    ...narrower.map(
      ({ text, samples }): Remark => ({ code: 'type-narrowed', text, attempts: withTexts(attempt, samples) }),
    ),
    ...remark(isNewlyDecimal, 'number-format-changed', 'is now a decimal number, without 0x, 0o, 0b or _'),
  ];
}

function lostRepeats({ old, now, attempt }: Pair): Remark[] {
  const isLost = old.repeats !== 'error' && now.repeats !== 'collect' && old.repeats !== now.repeats;
  const text = old.repeats === 'collect' ? 'no longer collects several values' : 'can no longer be repeated';
  return remark(isLost, 'repeats-lost', text, [{ ...attempt, spell: twice(old) }]);
}

function movedDeeper({ old, now, before, after, attempt }: Pair): Remark[] {
  const isDeeper = (command: string) => depthOf(command) > depthOf(old.command);
  // A default command needs no name, so its arguments may stand where its parent's did.
  const mustBeNamed = (command: CommandInfo) =>
    !command.default && isDeeper(command.name) && isUnder(now.command, command.name);
  const hasMoved = isDeeper(now.command) && (isDeeper(before.command) || after.schema.commands.some(mustBeNamed));
  return remark(hasMoved, 'argument-moved', `must now come after the command '${now.command}'`, [
    { ...attempt, place: 'before-commands' },
  ]);
}

/** A computed default is known only by its text. Any other is compared by value, whatever help calls it. */
function defaultOf({ kind, default: shown, defaultText, computedDefault, threeStates }: ArgumentInfo): string {
  if (computedDefault) return `a computed one${defaultText ? ` (${defaultText})` : ''}`;
  return shown ?? (threeStates ? 'null' : kind === 'flag' ? 'false' : 'none');
}

function changedDefault({ old, now, before }: Pair): Remark[] {
  // A secret's default is not in the schema, and a change of kind is a break already.
  const isComparable = old.kind === now.kind && old.secret === now.secret;
  const [was, is] = [defaultOf(old), defaultOf(now)];
  if (was === is || !isComparable) return [];
  const attempts = [{ command: before.command, unset: [old] }];
  return [{ code: 'default-changed', text: `changed its default from ${was} to ${is}`, attempts, about: [old] }];
}

/** `compareConstraints` judges every relation but those on a secret's values, which the schema masks. */
function addedSecretRelation({ old, now, before, after }: Pair, relations: readonly RelationInfo[]): Remark[] {
  const known = relationsOf(old)
    .filter((one) => isOpaque(before, old, one))
    .map((one) => JSON.stringify(one));
  const isAdded = relations.some((one) => isOpaque(after, now, one) && !known.includes(JSON.stringify(one)));
  return remark(
    isAdded,
    'opaque-check-added',
    'has a new relation on a secret value, which may refuse what was accepted',
  );
}

function changedSubsets(pair: Pair): Remark[] {
  const values = ({ subsets }: ArgumentInfo) => subsets.flatMap(({ value }) => value ?? []).join();
  return [
    ...changedEffects(pair),
    ...remark(values(pair.old) !== values(pair.now), 'subset-value-changed', 'sets its subsets to other values'),
  ];
}

type Comparison = (pair: Pair) => Remark[];

const MATCHED = '`matchArguments` compares it, as it finds the successor.';
const SOLVED = '`compareConstraints` compares it, together with those of the other arguments.';
const WITH_DEFAULT = 'It is compared with `default`.';
const ONLY_HELP = 'Only help shows it.';

/** Changes of one severity are told in the order of the rows. */
const COMPARISONS = workIn<Comparison>({
  id: ({ old, now }) =>
    remark(old.id !== now.id, 'id-changed', `has the new id '${now.id}', which config files have to follow`),
  kind: ({ old, now, attempt }) =>
    remark(old.kind !== now.kind, 'kind-changed', `changed from ${withArticle(old)} to ${withArticle(now)}`, [
      attempt,
      { ...attempt, spell: separate(1) },
    ]),
  takes: changedTakes,
  variadic: changedReach,
  optionalValue: changedOptionalValue,
  implicitValue: ({ old, now, attempt }) =>
    remark(
      old.optionalValue && now.optionalValue && old.implicitValue !== now.implicitValue,
      'implicit-value-changed',
      `now means '${now.implicitValue}' without a value`,
      [{ ...attempt, spell: bare }],
    ),
  repeats: lostRepeats,
  env: ({ old, now, attempt }) => [
    ...remark(old.env && old.env !== now.env, 'variable-lost', `no longer reads the variable ${old.env}`, [
      { ...attempt, place: 'variable' },
    ]),
    ...remark(now.env && old.env !== now.env, 'variable-added', `now reads the variable ${now.env}`),
  ],
  command: movedDeeper,
  negations: ({ old, now }) =>
    remark(
      now.kind === 'option' && !old.negations.length && now.negations.length,
      'negation-added',
      "is now turned off by 'false' in a variable or a file",
    ),
  dependsOn: (pair) => addedSecretRelation(pair, pair.now.dependsOn),
  conflictsWith: (pair) => addedSecretRelation(pair, pair.now.conflictsWith),
  subsets: changedSubsets,
  type: changedType,
  default: changedDefault,
  hasValidator: ({ old, now }) =>
    remark(
      now.hasValidator && !old.hasValidator,
      'opaque-check-added',
      'has a new validator, which may refuse what was accepted',
    ),
  deprecated: ({ old, now }) =>
    remark(now.deprecated !== undefined && old.deprecated === undefined, 'deprecated', 'is now deprecated'),
  names: MATCHED,
  position: MATCHED,
  shadows: MATCHED,
  required: SOLVED,
  sets: SOLVED,
  defaultValue: SOLVED,
  defaultLiteral: WITH_DEFAULT,
  implicitLiteral: 'It is compared with `implicitValue`.',
  validatesUnset: 'It is compared with `hasValidator`.',
  defaultText: WITH_DEFAULT,
  computedDefault: WITH_DEFAULT,
  threeStates: WITH_DEFAULT,
  multiple: 'It shows in `repeats`.',
  hidden: 'It decides only which abbreviations work, and `compareAbbreviations` compares those.',
  key: 'It follows from `id` and `command`.',
  label: 'It follows from `names` or `placeholder`.',
  prefix: 'It shows in `id` and `names`.',
  twins: 'The argument is compared under each of its commands.',
  secret: 'It changes what is printed, and not how a line is read.',
  builtin: 'It says who declared the argument, and not how a line is read.',
  defaultIsFunction: 'It serves a warning of `check`, and does not change how a line is read.',
  placeholder: ONLY_HELP,
  help: ONLY_HELP,
  title: ONLY_HELP,
  advanced: ONLY_HELP,
} satisfies FieldTable<ArgumentInfo, Comparison>);

/** The breaks in how an argument is given. A change of its kind is told in place of them. */
const OF_GIVING: readonly Code[] = [
  'type-narrowed',
  'operands-changed',
  'arity-changed',
  'implicit-value-changed',
  'repeats-lost',
  'variable-lost',
  'argument-moved',
];

/** A narrower type is told before an argument's other breaks. */
const rankOf = ({ code }: Remark) => (code === 'type-narrowed' ? 0 : 1);

export function compareArguments(versions: Versions, changes: Changes): void {
  for (const [old, now] of versions.successors) {
    const pair = { ...versions, old, now, attempt: { command: versions.before.command, subject: old } };
    const remarks = COMPARISONS.flatMap((compare) => compare(pair))
      .filter(({ code }) => old.kind === now.kind || !OF_GIVING.includes(code))
      .sort((a, b) => rankOf(a) - rankOf(b));
    for (const { code, text, ...lead } of remarks)
      changes.add(code, `${nameOf(old)} ${text}`, { argument: old, ...lead });
  }
}
