// Compares two schemas, command by command.

import { isUnder, lastWord, parentName } from '@argloom/base';
import type { CommandInfo, SchemaInfo } from 'argloom';
import { scopeOf, Variables } from '../logic/scope';
import { wordsOf } from '../schema/commands';
import { comparable } from '../schema/stored';
import { because } from '../schema/tables';
import { compareAdditions, judgeCommandWord } from './additions';
import { compareArgument } from './arguments';
import { type Change, Changes } from './changes';
import { compareConstraints } from './constraints';
import { differ, judgeFields, type Row, type Verdict } from './fields';
import { commandFor, matchArguments } from './match';
import { comparePrecedence } from './relations';
import { comparePlugins, comparePolicies, compareSyntax } from './settings';

interface Comparison {
  readonly before: SchemaInfo;
  readonly after: SchemaInfo;
  readonly changes: Changes;
  /** The key that each old argument has now, as far as the commands have been compared. */
  readonly keys: Map<string, string>;
}

const COMMAND_FIELDS: Record<keyof CommandInfo, Row<{ old: CommandInfo; now: CommandInfo }>> = {
  name: ({ now }) => ['command-renamed', `now runs as '${now.name}', which is what selectedCommand() gives`],
  runnable: ({ now }) =>
    now.runnable ? ['routing-changed', 'now runs by itself'] : ['command-required', 'now needs a command after it'],
  default: ({ now }) =>
    now.default ? ['routing-changed', 'is now the default'] : ['default-command-changed', 'is no longer the default'],
  lazy: ({ now }) =>
    now.lazy
      ? ['early-option-lost', 'is now lazy, so its options follow its name']
      : ['routing-changed', 'is no longer lazy'],
  deprecated: ({ old }) => old.deprecated === undefined && ['deprecated', 'is now deprecated'],
  ...because('`compareCommand` compares them.', 'aliases', 'loaded', 'policies'),
  ...because('Only help and tips show them.', 'help', 'description', 'hidden'),
};

const SCHEMA_FIELDS: Record<keyof SchemaInfo, string> = {
  ...because('`compare` compares them.', 'commands', 'arguments', 'syntax', 'plugins', 'order'),
  ...because('They are compared under each command.', 'extraOperands', 'unknownOptions', 'stopAtOperand'),
  ...because('So are these.', 'abbreviations', 'optionAsValue', 'optionsBeforeCommand', 'nearMisses'),
  ...because('No line depends on them.', 'formatVersion', 'name', 'version', 'description'),
};

function tell({ name }: CommandInfo, verdicts: readonly Verdict[], changes: Changes): void {
  const subject = name ? `the command '${name}'` : 'the program';
  for (const verdict of verdicts) if (verdict) changes.add(verdict[0], `${subject} ${verdict[1]}`, { command: name });
}

function compareCommand(old: CommandInfo, now: CommandInfo, { before, after, changes, keys }: Comparison): void {
  const command = old.name;
  tell(old, judgeFields(COMMAND_FIELDS, { old, now }), changes);
  for (const alias of old.aliases) {
    const lead = { command, path: [...wordsOf(parentName(command)), alias] };
    if (commandFor(after, lead.path) !== now)
      changes.add('command-alias-lost', `the command '${command}' lost the alias '${alias}'`, { command, lead });
  }
  if (!old.loaded || !now.loaded) {
    tell(old, [['not-compared', 'was not compared, as a schema was made without loading it']], changes);
    return;
  }
  const variables = new Variables();
  const [was, is] = [scopeOf(before, command, variables, 'old '), scopeOf(after, now.name, variables, 'new ')];
  comparePolicies(was, is, changes);
  if (!differ([was.active, before.syntax], [is.active, after.syntax])) return;
  // A command that cannot run has its arguments compared in those under it. Only what it gains is its own matter.
  const versions = matchArguments(was, is, old.runnable ? changes : new Changes());
  compareAdditions(versions, changes);
  if (!old.runnable) return;
  for (const [one, successor] of versions.successors) {
    keys.set(one.key, successor.key);
    compareArgument({ ...versions, old: one, now: successor }, changes);
  }
  comparePrecedence(versions, changes);
  compareConstraints(versions, changes);
}

function compareCommands(comparison: Comparison): void {
  const { before, after, changes } = comparison;
  const predecessors = new Map<string, CommandInfo>();
  const removed: string[] = [];
  for (const old of before.commands) {
    const command = old.name;
    const now = commandFor(after, wordsOf(command));
    const mayBeUnloaded = after.commands.some(({ name, loaded }) => !loaded && isUnder(command, name));
    if (now) {
      predecessors.set(now.name, old);
      compareCommand(old, now, comparison);
    } else if (!mayBeUnloaded && !removed.some((name) => isUnder(command, name))) {
      changes.add('command-removed', `the command '${command}' was removed`, { command, lead: { command } });
      removed.push(command);
    }
  }
  for (const now of after.commands.filter(({ name }) => name)) {
    const parent = predecessors.get(parentName(now.name));
    const isNew = (word: string) => parent && !commandFor(before, [...wordsOf(parent.name), word]);
    for (const word of [lastWord(now.name), ...now.aliases].filter(isNew))
      tell(now, [parent && judgeCommandWord(before, parent, word)], changes);
    if (predecessors.has(now.name)) continue;
    tell(
      now,
      [['command-added', 'was added'], parent && now.default && ['routing-changed', 'is now the default']],
      changes,
    );
  }
}

/** Of the three lists, only that of the validators bears on values: defaults are computed in its order. */
function compareOrder({ before, after, changes, keys }: Comparison): void {
  const computedIn = ({ arguments: all, order }: SchemaInfo) => {
    const computed = new Set(all.filter((one) => one.computedDefault).map(({ key }) => key));
    return order.validate.filter((key) => computed.has(key));
  };
  const [was, is] = [computedIn(before).map((key) => keys.get(key) ?? key), computedIn(after)];
  if (
    differ(
      was.filter((key) => is.includes(key)),
      is.filter((key) => was.includes(key)),
    )
  )
    changes.add('default-changed', 'the computed defaults are worked out in another order');
}

export function compare(old: SchemaInfo, now: SchemaInfo): Change[] {
  const { before, after, gap } = comparable(old, now);
  const comparison = { before, after, changes: new Changes(), keys: new Map<string, string>() };
  const { changes, keys } = comparison;
  compareCommands(comparison);
  compareSyntax(before, after, changes);
  comparePlugins(before, after, (key) => keys.get(key) ?? key, changes);
  compareOrder(comparison);
  for (const [code, text] of judgeFields(SCHEMA_FIELDS, { old: before, now: after }))
    changes.add(code, `the program ${text}`);
  if (gap) changes.add(gap.hidesPlugins ? 'not-recorded' : 'older-schema', gap.message);
  return changes.all;
}
