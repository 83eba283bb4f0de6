// Compares an argument with its successor, field by field.

import { isUnder, lastWord, variablesOf } from '@argloom/base';
import { keyNamesOf } from '@argloom/config/keys/key-names';
import type { ArgumentInfo } from 'argloom';
import { depthOf, nameOf } from '../schema/commands';
import { because } from '../schema/tables';
import type { Changes } from './changes';
import { differ, fromTo, judgeFields, type Row, type Verdict } from './fields';
import { hasHook, type Pair } from './match';
import { isLayered, judgeRelations } from './relations';
import { judgeType } from './types';

function judgeId(pair: Pair): Verdict {
  const { old, now, after } = pair;
  // A plugin other than `configFile` may know an argument only by its id.
  const suppliers = after.schema.plugins?.filter(({ hooks }) => hooks.includes('values')) ?? [];
  // A command's section comes before a former name or an alias.
  const isSection = after.schema.commands.some(({ name }) => lastWord(name) === old.id);
  const keepsKey = !isSection && keyNamesOf(now).some(({ text }) => text === old.id);
  return suppliers.every(({ name }) => name === 'configFile' && keepsKey)
    ? ['id-changed', `has the new id '${now.id}'`]
    : ['lower-layers-changed', `has the new id '${now.id}', which config files have to follow`];
}

function judgeCommand(pair: Pair): Verdict {
  const { old, now, before } = pair;
  if (depthOf(now.command) > depthOf(old.command))
    return ['argument-moved', `must now come after the command '${now.command}'`];
  const text = `now belongs to ${now.command ? `'${now.command}'` : 'the program'}`;
  if (hasHook(pair, 'values')) return ['lower-layers-changed', `${text}, which config files have to follow`];
  // The arguments of a default command choose it, and a positional may take a command's name.
  const isRouting = before.schema.commands.some((one) => one.default && isUnder(old.command, one.name));
  return (isRouting || old.kind === 'positional') && ['routing-changed', text];
}

/** A computed default is known only by its text. Any other is compared by value, whatever help calls it. */
function judgeDefault({ old, now }: Pair): Verdict {
  const told = (one: ArgumentInfo, value = one.default) =>
    one.computedDefault ? `a computed one (${one.defaultText ?? 'without a text'})` : one.threeStates ? 'null' : value;
  const exactly = (one: ArgumentInfo) => [told(one, one.defaultLiteral), one.defaultLiteral];
  const [was, is] = differ(told(old), told(now)) ? [told(old), told(now)] : [old.defaultLiteral, now.defaultLiteral];
  return differ(exactly(old), exactly(now)) && ['default-changed', `changed its default ${fromTo(was, is)}`];
}

function judgeRequired(pair: Pair): Verdict {
  const { old, now, before } = pair;
  if (![true, false, 'sometimes'].includes(now.required)) return ['unknown-change', "differs in 'required'"];
  if (old.kind === 'positional' && before.dealt.length > 1)
    return ['operands-redealt', 'has another turn when operands are dealt'];
  const wasAsked = old.required === true && hasHook(pair, 'missing');
  return wasAsked && ['lower-layers-changed', 'is no longer asked for when it is missing'];
}

function judgeChecks({ old, now }: Pair): Verdict {
  const count = ({ checks = [] }: ArgumentInfo, phase: string) => checks.filter((when) => when === phase).length;
  const isAdded =
    now.checks?.some((when) => count(now, when) > count(old, when)) || now.hasValidator > old.hasValidator;
  return isAdded && ['opaque-check-added', 'has a new validator, which may refuse what was accepted'];
}

function judgeNegations(pair: Pair): Verdict {
  const { old, now, before } = pair;
  if (now.kind !== 'option' || old.negations.length) return false;
  const code = isLayered(pair, old) || before.parents.has(old.key) ? 'lower-layers-changed' : 'negation-added';
  return [code, "is now turned off by 'false' in a variable, a file or a subset"];
}

export const ARGUMENT_FIELDS: Record<keyof ArgumentInfo, Row<Pair>> = {
  id: judgeId,
  command: judgeCommand,
  type: ({ old, now }) => judgeType({ old: old.type, now: now.type }),
  takes: ({ old, now }) => [
    'operands-changed',
    `changed the words that it takes ${fromTo(old.takes ?? 'operands', now.takes ?? 'operands')}`,
  ],
  variadic: ({ now: { variadic } }) => [
    'arity-changed',
    `now takes ${variadic ? `${variadic.min} ${variadic.max ? `to ${variadic.max}` : 'or more'} values` : 'one value'} at a time`,
  ],
  optionalValue: ({ now }) => [
    'arity-changed',
    now.optionalValue ? 'may now stand without a value' : 'now needs a value',
  ],
  implicitValue: ({ old, now }) =>
    old.optionalValue &&
    now.optionalValue && ['implicit-value-changed', `now means '${now.implicitValue}' without a value`],
  implicitLiteral: ({ old, now }) =>
    old.implicitValue === now.implicitValue && ['value-changed', `now gives ${now.implicitLiteral} without a value`],
  multiple: ({ now }) => [
    'value-changed',
    `${now.multiple ? 'now' : 'no longer'} gives an array, with an item for each word`,
  ],
  repeats: ({ old, now }) =>
    old.repeats !== 'error' &&
    now.repeats !== 'collect' && [
      'repeats-lost',
      old.repeats === 'collect' ? 'no longer collects several values' : 'can no longer be repeated',
    ],
  loads: ({ now }) =>
    now.loads
      ? ['load-added', 'now loads what it names, which may fail or declare more']
      : ['load-lost', 'no longer loads modules, so what they declare is unknown'],
  builtin: { always: 'value-changed' },
  negations: judgeNegations,
  required: judgeRequired,
  default: judgeDefault,
  defaultLiteral: judgeDefault,
  defaultText: judgeDefault,
  computedDefault: judgeDefault,
  threeStates: judgeDefault,
  checks: judgeChecks,
  hasValidator: judgeChecks,
  secret: (pair) =>
    hasHook(pair, 'variable') && ['lower-layers-changed', 'changed its secrecy, so a plugin may read another variable'],
  hidden: ({ before }) =>
    before.policies.abbreviations || before.policies.unknownOptions === 'keep'
      ? ['abbreviation-lost', "changed 'hidden', which decides what abbreviations mean"]
      : false,
  deprecated: ({ old }) => old.deprecated === undefined && ['deprecated', 'is now deprecated'],
  kind: '`compareArgument` tells it in place of all the others.',
  ...because('`compareVariables` compares them.', 'env', 'variables'),
  ...because(
    'The relations and the solver compare them.',
    'dependsOn',
    'conflictsWith',
    'subsets',
    'sets',
    'defaultValue',
  ),
  ...because('The successor is found by them.', 'names', 'formerly', 'position', 'shadows'),
  ...because('They follow from other fields.', 'key', 'label', 'prefix', 'twins', 'defaultIsFunction'),
  ...because('Only help shows them.', 'help', 'title', 'placeholder', 'advanced'),
};

const lettersOf = (name: string) => name.toUpperCase().replace(/[^A-Z\d]/g, '');

function compareVariables({ old, now, before }: Pair, changes: Changes): void {
  const [was, is] = [variablesOf(old), variablesOf(now)];
  if (!differ(was, is)) return;
  const details = { argument: old };
  for (const variable of was.filter((one) => !is.includes(one))) {
    const lead = { command: before.command, subject: old, variable };
    changes.add('variable-lost', `${nameOf(old)} no longer reads the variable ${variable}`, { ...details, lead });
  }
  // The variable of a new name or spelling is taken to be unset, like that of a new argument.
  const prefix = lettersOf(old.env ?? '').replace(new RegExp(`${lettersOf(old.id)}$`), '');
  const named = old.env ? keyNamesOf(now).map(({ text }) => prefix + lettersOf(text)) : [];
  const inUse = (variable: string) => before.schema.arguments.some((one) => variablesOf(one).includes(variable));
  for (const variable of is.filter((one) => !was.includes(one) && (!named.includes(lettersOf(one)) || inUse(one))))
    changes.add('variable-added', `${nameOf(old)} now reads the variable ${variable}`, details);
  if (
    differ(
      was.filter((one) => is.includes(one)),
      is.filter((one) => was.includes(one)),
    )
  )
    changes.add('precedence-changed', `${nameOf(old)} reads its variables in another order`, details);
}

const withArticle = ({ kind }: ArgumentInfo) => `${kind === 'option' ? 'an' : 'a'} ${kind}`;

export function compareArgument(pair: Pair, changes: Changes): void {
  const { old, now } = pair;
  const verdicts: Verdict[] =
    old.kind === now.kind
      ? [...judgeFields(ARGUMENT_FIELDS, pair), ...judgeRelations(pair)]
      : [['kind-changed', `changed from ${withArticle(old)} to ${withArticle(now)}`]];
  for (const verdict of verdicts)
    if (verdict) changes.add(verdict[0], `${nameOf(old)} ${verdict[1]}`, { argument: old });
  compareVariables(pair, changes);
}
