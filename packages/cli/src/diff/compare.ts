import { isUnder } from '@argloom/base';
import type { CommandInfo, SchemaInfo } from 'argloom';
import { type Scope, scopeOf, Variables } from '../logic/scope';
import { formerIdsOf } from '../schema/arguments';
import { depthOf, endOf, type PolicyName, wordsOf } from '../schema/commands';
import { unknownsOfCommand, unknownsOfSettings } from '../schema/stored';
import { because, type FieldTable, workIn } from '../schema/tables';
import { compareAbbreviations, compareAdded, compareCommandWords, compareKeptOptions } from './additions';
import { compareArguments } from './arguments';
import { Changes } from './changes';
import type { Code } from './codes';
import { compareConfigKeys } from './config-keys';
import { compareDealing } from './dealing';
import { compareEarlyOptions } from './early-options';
import { withFormerNames } from './former-names';
import { compareLaterArguments, compareUnknowns } from './later';
import { compareLookalikes } from './lookalikes';
import { commandFor, matchArguments, type Side, type Versions } from './match';
import { comparePlugins } from './plugins';
import { acceptsOperands, compareNearMisses, comparePolicies } from './policies';
import { comparePrecedence } from './precedence';
import { compareConstraints } from './relations';
import { childrenOf, compareHelpWord, compareRouting } from './routing';
import { compareSyntax } from './syntax';
import { compareOperands } from './words';

/** Compares which words are names. That matters before the name of a further command too. */
function compareNames(versions: Versions, changes: Changes): void {
  compareAbbreviations(versions, changes);
  compareKeptOptions(versions.before, versions.after, changes);
  compareLookalikes(versions, changes);
}

function compareLines(before: Scope, after: Scope, changes: Changes): void {
  const successors = matchArguments(before, after, changes);
  const versions = { before, after, successors };
  compareArguments(versions, changes);
  compareConstraints(versions, changes);
  comparePrecedence(versions, changes);
  compareConfigKeys(versions, changes);
  const kept = new Set(successors.values());
  const added = after.active.filter((now) => !kept.has(now));
  compareAdded(versions, added, changes);
  compareOperands(versions, added, changes);
  compareDealing(versions, changes);
  compareNames(versions, changes);
  compareLaterArguments(versions, added, changes);
}

const subjectOf = ({ name }: CommandInfo) => (name ? `the command '${name}'` : 'the program');
const endSide = ({ schema, command }: Side): Side => ({ schema, command: endOf(schema, command) });

/** Compares how the words after a command's name are read, and with `isEnd` the lines that run it. */
function compareUnder(old: Side, now: Side, changes: Changes, { isEnd }: { isEnd: boolean }): void {
  const variables = new Variables();
  const before = scopeOf(old.schema, old.command.name, variables, 'old ');
  const after = scopeOf(now.schema, now.command.name, variables, 'new ');
  comparePolicies(before, after, changes, { isEnd });
  compareSyntax(before, after, changes);
  if (isEnd) compareLines(before, after, changes);
  else if (childrenOf(old).length)
    compareNames({ before, after, successors: matchArguments(before, after, new Changes()) }, changes);
}

/** The lines with a command's name that a new default one takes for its own. */
function compareGainedDefault(old: Side, now: Side, end: CommandInfo, changes: Changes): void {
  const [before, after] = [scopeOf(old.schema, old.command.name), scopeOf(now.schema, end.name)];
  const ownNames = after.active
    .filter((one) => depthOf(one.command) > depthOf(now.command.name))
    .flatMap(({ names }) => names);
  const hadChildren = old.schema.commands.some(
    ({ name }) => name !== old.command.name && isUnder(name, old.command.name),
  );
  const { command } = before;
  changes.add('default-command-added', `${subjectOf(end)} is now the default`, { command: end.name });
  if (!hadChildren) return;
  if (before.policies.unknownOptions === 'keep' && ownNames.length)
    changes.add(
      'default-command-changed',
      `an option of '${end.name}' before a command's name now chooses '${end.name}', the default`,
      { command, attempts: ownNames.map((name) => ({ command, next: [name] })) },
    );
  if (!old.command.runnable && !before.dealt.length && (acceptsOperands(after) || after.afterDashes))
    changes.add(
      'default-command-changed',
      `a command's name after '--' is now an operand of '${end.name}', the default`,
      { command, attempts: [{ command, next: ['--'] }] },
    );
}

/** Compares what runs when a line names a command, and how that line is read. */
function compareRunning(old: Side, now: Side, changes: Changes): void {
  if (!old.command.loaded || !now.command.loaded) return;
  const subject = subjectOf(old.command);
  const [was, is] = [endSide(old), endSide(now)];
  const [hadDefault, hasDefault] = [was.command !== old.command, is.command !== now.command];
  if (!old.command.runnable || !now.command.runnable) compareUnder(old, now, changes, { isEnd: false });
  if (hasDefault && !hadDefault) compareGainedDefault(old, now, is.command, changes);
  compareCommandWords(old, now, changes);
  compareRouting(old, now, changes);
  compareEarlyOptions(old, now, changes);
  compareHelpWord(old, now, changes);
  if (!was.command.runnable) return;
  const attempts = [{ command: was.command.name, path: wordsOf(old.command.name) }];
  const add = (code: Code, text: string) =>
    changes.add(code, `${subject} ${text}`, { command: old.command.name, attempts });
  if (!hadDefault && is.command.runnable && is.command.name !== old.command.name)
    add('command-renamed', `now runs as '${is.command.name}', which is what selectedCommand() gives`);
  if (!is.command.runnable) add('command-required', 'now needs a command after it');
  else if (hadDefault && hasDefault) {
    // If the default is still the one that its name chooses, its lines are compared under that name.
    const named = commandFor(now.schema, wordsOf(was.command.name));
    if (!named || endOf(now.schema, named) !== is.command)
      add('default-command-changed', `now runs '${is.command.name}' by default, not '${was.command.name}'`);
  } else if (hadDefault) add('default-command-changed', `now runs by itself, not '${was.command.name}' by default`);
  else if (is.command.loaded) compareUnder(was, is, changes, { isEnd: true });
  else add('not-compared', 'was not compared, as a schema was made without loading its default command');
}

function compareAliases({ command: old }: Side, now: Side, changes: Changes): void {
  const command = old.name;
  for (const alias of old.aliases) {
    const path = [...wordsOf(command).slice(0, -1), alias];
    if (commandFor(now.schema, path) !== now.command)
      changes.add('command-alias-lost', `${subjectOf(old)} lost the alias '${alias}'`, {
        command,
        attempts: [{ command, path }],
      });
  }
}

type Comparison<Of> = (old: Of, now: Of, changes: Changes) => void;

const COMMAND_COMPARISONS = workIn<Comparison<Side>>({
  name: '`compareCommands` finds the successor by it, and `compareRunning` tells of a new one.',
  deprecated({ command: old }, { command: now }, changes) {
    if (now.deprecated !== undefined && old.deprecated === undefined)
      changes.add('deprecated', `${subjectOf(old)} is now deprecated`, { command: old.name });
  },
  aliases: compareAliases,
  loaded({ command: old }, { command: now }, changes) {
    const text = `${subjectOf(old)} was not compared, as a schema was made without loading it`;
    if (!old.loaded || !now.loaded) changes.add('not-compared', text, { command: old.name });
  },
  runnable: compareRunning,
  ...because('They are compared with `runnable`.', 'default', 'policies', 'lazy'),
  hidden: 'It decides which near misses there are, and `compareLookalikes` compares those.',
  ...because('Only help shows them.', 'help', 'description'),
} satisfies FieldTable<CommandInfo, Comparison<Side>>);

function compareCommands(before: SchemaInfo, after: SchemaInfo, changes: Changes): void {
  const kept = new Set<CommandInfo>();
  const removed: string[] = [];
  for (const old of before.commands) {
    const command = old.name;
    const now = commandFor(after, wordsOf(command));
    if (now) {
      kept.add(now);
      compareUnknowns(subjectOf(old), [unknownsOfCommand(old), unknownsOfCommand(now)], changes, { command });
      for (const comparison of COMMAND_COMPARISONS)
        comparison({ schema: before, command: old }, { schema: after, command: now }, changes);
      continue;
    }
    const mayBeUnloaded = after.commands.some(({ name, loaded }) => !loaded && isUnder(command, name));
    if (mayBeUnloaded || removed.some((name) => isUnder(command, name))) continue;
    changes.add('command-removed', `${subjectOf(old)} was removed`, { command, attempts: [{ command }] });
    removed.push(command);
  }
  for (const now of after.commands.filter((one) => !kept.has(one))) {
    changes.add('command-added', `${subjectOf(now)} was added`, { command: now.name });
    compareUnknowns(subjectOf(now), [new Map(), unknownsOfCommand(now)], changes, { command: now.name });
  }
}

/** Of the three lists, only that of the validators bears on values: defaults are computed in its order. */
function compareOrder(before: SchemaInfo, after: SchemaInfo, changes: Changes): void {
  const renamed = new Map(
    after.arguments.flatMap((one) => formerIdsOf(one).map((id) => [`${one.command} ${id}`.trimStart(), one.key])),
  );
  const [was = [], is = []] = [before, after].map((schema) => {
    const computed = new Set(schema.arguments.filter((one) => one.computedDefault).map(({ key }) => key));
    return schema.order.validate.filter((key) => computed.has(key)).map((key) => renamed.get(key) ?? key);
  });
  if (was.filter((key) => is.includes(key)).join() !== is.filter((key) => was.includes(key)).join())
    changes.add('default-changed', 'the computed defaults are worked out in another order');
}

/** The policies have a table of their own, as a command may set them too. */
const SCHEMA_COMPARISONS = workIn<Comparison<SchemaInfo>>({
  nearMisses: compareNearMisses,
  commands: compareCommands,
  plugins: comparePlugins,
  order: compareOrder,
  ...because('They are compared under each command.', 'arguments', 'syntax'),
  version: 'Whether there is one shows as `--version` among the arguments.',
  formatVersion: '`readSchema` opens only one.',
  ...because('Only help and messages show them.', 'name', 'description'),
} satisfies FieldTable<Omit<SchemaInfo, PolicyName>, Comparison<SchemaInfo>>);

export function compare(old: SchemaInfo, now: SchemaInfo): Changes {
  const [before, after] = [withFormerNames(old), withFormerNames(now)];
  const changes = new Changes();
  for (const comparison of SCHEMA_COMPARISONS) comparison(before, after, changes);
  compareUnknowns('the program', [unknownsOfSettings(before), unknownsOfSettings(after)], changes);
  return changes;
}
