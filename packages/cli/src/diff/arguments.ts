// Compares an argument with its successor, field by field.

import { isUnder } from '@argloom/base';
import type { ArgumentInfo, CommandInfo, RelationInfo, TypeInfo } from 'argloom';
import { separate, twice, withTexts } from '../lines/attempt';
import { isOpaque } from '../logic/values';
import { depthOf, nameOf } from '../schema/commands';
import { relationsOf } from '../schema/relations';
import { type FieldTable, workIn } from '../schema/tables';
import { type Changes, type Remark, remark } from './changes';
import { type Code, severityOf } from './codes';
import { changedEffects } from './effects';
import { addedNegation, changedId, changedSecrecy, changedSection, changedSplitting, lostPrompt } from './layers';
import { type Pair, relinked, type Versions } from './match';
import { narrowings } from './types';
import { changedDefault, changedImplicitValue, changedMultiple, changedValues } from './values';
import { changedVariables } from './variables';
import { changedOptionalValue, changedReach, changedTakes } from './words';

const withArticle = ({ kind }: ArgumentInfo) => `${kind === 'option' ? 'an' : 'a'} ${kind}`;

function changedType(pair: Pair): Remark[] {
  const { old, now, attempt } = pair;
  const narrower = old.kind === 'flag' ? [] : narrowings(old.type, now.type);
  const breaks = narrower.map(
    ({ text, samples }): Remark => ({ code: 'type-narrowed', text, attempts: withTexts(attempt, samples) }),
  );
  if (old.type.name !== 'integer' || now.type.name !== 'float') return breaks.length ? breaks : changedValues(pair);
  const text = 'is now a decimal number, without 0x, 0o, 0b or _';
  return [...breaks, { code: 'number-format-changed', text, attempts: withTexts(attempt, ['0x1', '1_0']) }];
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

/** `compareConstraints` judges every relation but those on a secret's values, which the schema masks. */
function addedSecretRelation(pair: Pair, relations: readonly RelationInfo[]): Remark[] {
  const { old, now, before, after } = pair;
  const known = relationsOf(old)
    .filter((one) => isOpaque(before, old, one))
    .map((one) => JSON.stringify(relinked(pair, one)));
  const isAdded = relations.some((one) => isOpaque(after, now, one) && !known.includes(JSON.stringify(one)));
  return remark(
    isAdded,
    'opaque-check-added',
    'has a new relation on a secret value, which may refuse what was accepted',
  );
}

function addedCheck({ old, now }: Pair): Remark[] {
  const count = ({ checks = [] }: ArgumentInfo, phase: string) => checks.filter((when) => when === phase).length;
  // An older schema says only whether there is any.
  const isAdded =
    old.checks && now.checks
      ? now.checks.some((when) => count(now, when) > count(old, when))
      : now.hasValidator && !old.hasValidator;
  return remark(isAdded, 'opaque-check-added', 'has a new validator, which may refuse what was accepted');
}

const hasSchema = ({ isChecked, item }: TypeInfo): boolean => !!isChecked || (!!item && hasSchema(item));

const addedSchema = ({ old, now }: Pair): Remark[] =>
  remark(
    hasSchema(now.type) && !hasSchema(old.type),
    'opaque-check-added',
    'now has a schema for its JSON, which may refuse what was accepted',
  );

type Comparison = (pair: Pair) => Remark[];

const MATCHED = '`matchArguments` compares it, as it finds the successor.';
const WITH_DEFAULT = 'It is compared with `default`.';
const ONLY_HELP = 'Only help shows it.';

/** Changes of one severity are told in the order of the rows. */
const COMPARISONS = workIn<Comparison>({
  id: changedId,
  kind: ({ old, now, attempt }) =>
    remark(old.kind !== now.kind, 'kind-changed', `changed from ${withArticle(old)} to ${withArticle(now)}`, [
      attempt,
      { ...attempt, spell: separate(1) },
    ]),
  takes: changedTakes,
  variadic: (pair) => [...changedReach(pair), ...changedSplitting(pair)],
  optionalValue: changedOptionalValue,
  implicitValue: changedImplicitValue,
  multiple: changedMultiple,
  repeats: lostRepeats,
  env: changedVariables,
  variables: 'They are compared with `env`.',
  loads: ({ old, now }) => [
    ...remark(old.loads && !now.loads, 'load-lost', 'no longer loads modules, so what they declare is unknown'),
    ...remark(now.loads && !old.loads, 'load-added', 'now loads what it names, which may fail or declare more'),
  ],
  command: (pair) => [...movedDeeper(pair), ...changedSection(pair)],
  negations: addedNegation,
  dependsOn: (pair) => addedSecretRelation(pair, pair.now.dependsOn),
  conflictsWith: (pair) => addedSecretRelation(pair, pair.now.conflictsWith),
  subsets: changedEffects,
  type: (pair) => [...changedType(pair), ...addedSchema(pair)],
  default: changedDefault,
  hasValidator: addedCheck,
  deprecated: ({ old, now }) =>
    remark(now.deprecated !== undefined && old.deprecated === undefined, 'deprecated', 'is now deprecated'),
  names: MATCHED,
  formerly: '`withFormerNames` has put them among the names.',
  position: MATCHED,
  shadows: MATCHED,
  // `compareConstraints` and `compareDealing` judge the rest of it.
  required: lostPrompt,
  // What it hides of defaults and relations is compared with those.
  secret: changedSecrecy,
  builtin: ({ old, now }) =>
    remark(old.builtin !== now.builtin, 'value-changed', `is ${now.builtin ? 'now' : 'no longer'} built in`),
  sets: '`compareConstraints` and `comparePrecedence` compare them, together with those of the other arguments.',
  defaultValue: '`compareConstraints` compares it, where a relation does.',
  defaultLiteral: WITH_DEFAULT,
  implicitLiteral: 'It is compared with `implicitValue`.',
  checks: 'It is compared with `hasValidator`.',
  defaultText: WITH_DEFAULT,
  computedDefault: WITH_DEFAULT,
  threeStates: WITH_DEFAULT,
  hidden:
    'It decides which abbreviations and near misses there are: see `compareAbbreviations` and `compareLookalikes`.',
  key: 'It follows from `id` and `command`.',
  label: 'It follows from `names` or `placeholder`.',
  prefix: 'It shows in `id` and `names`.',
  twins: 'The argument is compared under each of its commands.',
  defaultIsFunction: WITH_DEFAULT,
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
    // That a value changes goes without saying where a line is refused.
    const isBroken = remarks.some(({ code }) => severityOf(code) === 'breaking');
    for (const { code, text, ...lead } of remarks.filter((one) => !isBroken || one.code !== 'value-changed'))
      changes.add(code, `${nameOf(old)} ${text}`, { argument: old, ...lead });
  }
}
