// Something new is harmless, unless the old program had a meaning for the word, the key or the variable that it takes.

import { everyNameOf, isUnder, lastWord, parentName, variablesOf } from '@argloom/base';
import { fold, keyNamesOf } from '@argloom/config/keys/key-names';
import type { ArgumentInfo, CommandInfo, SchemaInfo } from 'argloom';
import { type Scope, scopeOf } from '../logic/scope';
import { loadsByDefault } from '../schema/arguments';
import { endOf, nameOf, policiesUnder } from '../schema/commands';
import { ARGUMENT_FIELDS } from './arguments';
import type { Changes } from './changes';
import { differ, type Verdict } from './fields';
import { hasHook, isNegation, type Versions } from './match';

const acceptsExtras = ({ policies }: Scope) => policies.stopAtOperand || policies.extraOperands !== 'error';

const takesEarlyOptions = (schema: SchemaInfo) =>
  schema.commands.some(({ name }) => policiesUnder(schema, name).optionsBeforeCommand);

const takesTable = ({ type }: ArgumentInfo) => type.name === 'json' || type.name === 'pairs';

/** Whether a key of a config file could be meant for an argument. A table may stand for the start of a key. */
const fitsKey = (key: string, isTable: boolean, other: ArgumentInfo) =>
  keyNamesOf(other).some(({ text }) => {
    const [ours, theirs] = [fold(key), fold(text)];
    return ours === theirs || (isTable && theirs.startsWith(ours)) || (takesTable(other) && ours.startsWith(theirs));
  });

/** The form that all spellings of a name and of its negation share, under the loosest syntax. */
const loosely = (name: string) => fold(name).replace(/^(no)+/, '');

const shapeOf = (one: ArgumentInfo, name: string) => [one.kind, isNegation(one, name), one.optionalValue, one.variadic];

/** The old commands whose arguments may stand on one line with a new one, and their policies. */
function neighboursOf(schema: SchemaInfo, now: ArgumentInfo) {
  const isEarly = takesEarlyOptions(schema);
  const isNear = (command: string) => isEarly || isUnder(command, now.command) || isUnder(now.command, command);
  const policies = schema.commands.filter((one) => isNear(one.name)).map((one) => policiesUnder(schema, one.name));
  return { isNear, policies };
}

const judgeKept = ({ before }: Versions, now: ArgumentInfo, name: string): Verdict =>
  neighboursOf(before.schema, now).policies.some(({ unknownOptions }) => unknownOptions === 'keep') && [
    'unknown-option-claimed',
    `takes '${name}', which used to be kept as unknown`,
  ];

/** Whether an old argument is the one that `now` has become, perhaps by moving up from its command. */
const hasBecome = ({ successors, after }: Versions, old: ArgumentInfo, now: ArgumentInfo) =>
  successors.get(old) === now ||
  (old.id === now.id &&
    isUnder(old.command, now.command) &&
    !after.schema.arguments.some(({ key }) => key === old.key));

/** Judges a name that `now` has gained, against each old argument that a line may hold beside it. */
function judgeName(versions: Versions, now: ArgumentInfo, name: string): Verdict {
  const { schema } = versions.before;
  const { isNear, policies } = neighboursOf(schema, now);
  if (/^-\d/.test(name))
    return ['operands-changed', `has the name '${name}', so a negative number is no longer an operand`];
  const abbreviates = policies.some(({ abbreviations }) => abbreviations);
  const { dashes = 'exact', nameCase = 'exact', negations = 'declared' } = schema.syntax ?? {};
  const isLoose = dashes !== 'exact' || nameCase !== 'exact' || negations !== 'declared';
  const startsOf = (word: string) => (isLoose ? [fold(word)[0], loosely(word)[0]] : [word.startsWith('--') && word[2]]);
  for (const other of schema.arguments.filter(({ command }) => isNear(command)))
    for (const taken of everyNameOf(other)) {
      if (hasBecome(versions, other, now) && isNegation(other, taken) === isNegation(now, name)) continue;
      const isSibling = !isUnder(other.command, now.command) && !isUnder(now.command, other.command);
      if (taken === name && isSibling && differ(shapeOf(other, name), shapeOf(now, name)))
        return ['early-option-lost', `keeps ${nameOf(other)} from standing before its command`, other];
      if (taken === name && isSibling) continue;
      if (abbreviates && startsOf(name).some((letter) => letter && startsOf(taken).includes(letter)))
        return [
          'abbreviation-lost',
          `has the new name '${name}', so an abbreviation of '${taken}' may be ambiguous`,
          other,
        ];
      const isCluster = dashes === 'any' && taken === name.slice(1, 3);
      if (taken === name || isCluster || (isLoose && loosely(taken) === loosely(name)))
        return ['word-claimed', `has the new name '${name}', which may take a word that meant '${taken}'`];
    }
  return false;
}

function judgeKey(versions: Versions, now: ArgumentInfo, key: string): Verdict {
  const { before } = versions;
  const isFlat = before.schema.plugins?.some(({ settings }) => settings?.flat);
  const isNear = ({ command, twins }: ArgumentInfo) =>
    isFlat || twins || isUnder(command, now.command) || isUnder(now.command, command);
  const isTaken =
    before.schema.arguments.some(
      (one) => !hasBecome(versions, one, now) && isNear(one) && fitsKey(key, takesTable(now), one),
    ) ||
    (takesTable(now) && before.schema.commands.some(({ name }) => name.split(' ').map(fold).includes(fold(key))));
  return isTaken && ['lower-layers-changed', `reads the key '${key}' of config files, which may be in use`];
}

/** A further positional is harmless at the end of a line that could hold no further operand. */
function judgePositional({ before }: Versions, { takes }: ArgumentInfo): Verdict {
  const { dealt, schema, command } = before;
  if (dealt.some(({ multiple }) => multiple) || (takes && (dealt.length || acceptsExtras(before))))
    return ['operands-changed', 'takes words that other arguments got'];
  const isRouting = schema.commands.some((one) => (one.name ? parentName(one.name) === command : false) || one.default);
  return (acceptsExtras(before) || isRouting) && ['operands-redealt', "may take an extra operand, or a command's name"];
}

function judgeNewArgument(versions: Versions, now: ArgumentInfo): Verdict[] {
  const { arguments: all, plugins = [] } = versions.before.schema;
  const sharedWith = (one: ArgumentInfo) => variablesOf(now).find((variable) => variablesOf(one).includes(variable));
  const reader = all.find((one) => sharedWith(one) && !hasBecome(versions, one, now));
  return [
    ['argument-added', 'was added'],
    now.kind === 'positional' && judgePositional(versions, now),
    reader && ['variable-added', `reads the variable ${sharedWith(reader)}, which may be set for ${nameOf(reader)}`],
    plugins.some(({ settings }) => lastWord(String(settings?.option)) === now.id) && [
      'lower-layers-changed',
      'names a file that its command did not read',
    ],
    loadsByDefault(now) && ['load-added', 'loads its default, which may fail or declare more'],
    now.checks?.some((when) => when === 'unset' || when === 'always') && [
      'opaque-check-added',
      'has a validator that may refuse lines without it',
    ],
    Object.keys(now).some((field) => !(field in ARGUMENT_FIELDS)) && [
      'unknown-change',
      'has a field that only a later argloom can judge',
    ],
  ];
}

/** Compares the arguments, names and keys that a command has gained. */
export function compareAdditions(versions: Versions, changes: Changes): void {
  const predecessors = new Map([...versions.successors].map(([old, now]) => [now, old]));
  const keysOf = (one: ArgumentInfo) => (hasHook(versions, 'values') ? keyNamesOf(one).map(({ text }) => text) : []);
  for (const now of versions.after.active) {
    const old = predecessors.get(now);
    // What has moved is new to the commands that it has come to.
    const gained = (namesOf: (one: ArgumentInfo) => string[]) =>
      namesOf(now).filter((name) => old?.command !== now.command || !namesOf(old).includes(name));
    const verdicts = [
      ...(old ? [] : judgeNewArgument(versions, now)),
      ...gained(everyNameOf).flatMap((name) => [judgeKept(versions, now, name), judgeName(versions, now, name)]),
      ...gained(keysOf).map((key) => judgeKey(versions, now, key)),
    ];
    for (const verdict of verdicts)
      if (verdict) changes.add(verdict[0], `${nameOf(now)} ${verdict[1]}`, { argument: verdict[2] ?? now });
  }
}

/** Judges a word that has come to name a command under `parent`. */
export function judgeCommandWord(schema: SchemaInfo, parent: CommandInfo, word: string): Verdict {
  const takesOperands = (command: CommandInfo): boolean => {
    const scope = scopeOf(schema, command.name);
    return scope.dealt.length > 0 || acceptsExtras(scope) || scope.policies.unknownOptions === 'keep';
  };
  if ([parent, endOf(schema, parent)].some(takesOperands))
    return ['command-takes-operand', `takes the word '${word}', which may have been an operand`];
  if (word === 'help' || takesEarlyOptions(schema))
    return ['routing-changed', `takes the word '${word}', which may have asked for help or been an option's value`];
  const isKey = schema.plugins?.some(({ hooks }) => hooks.includes('values'));
  const isTaken = isKey && schema.arguments.some((one) => fitsKey(word, true, one));
  return isTaken && ['lower-layers-changed', `has the section '${word}' in config files, which may be in use as a key`];
}
