import { isUnder } from '@argloom/base';
import type { CommandInfo, SchemaInfo } from 'argloom';
import { type Scope, scopeOf, Variables } from '../logic/scope';
import { depthOf, endOf, nameOf, wordsOf } from '../schema/commands';
import { compareAbbreviations, compareCommandWords, compareKeptOptions } from './additions';
import { compareArgument } from './arguments';
import { Changes } from './changes';
import type { Code } from './codes';
import { commandFor, matchArguments } from './match';
import { acceptsOperands, compareNearMisses, comparePolicies } from './policies';
import { compareConstraints } from './relations';
import { compareSyntax } from './syntax';
import { compareOperands } from './words';

function compareLines(before: Scope, after: Scope, changes: Changes): void {
  const successors = matchArguments(before, after, changes);
  for (const old of successors.keys()) compareArgument(old, before, after, successors, changes);
  compareConstraints(before, after, successors, changes);
  const kept = new Set(successors.values());
  const added = after.active.filter((now) => !kept.has(now));
  for (const now of added) changes.add('argument-added', `${nameOf(now)} was added`, { argument: now });
  compareOperands(before, after, added, changes);
  compareAbbreviations(before, after, successors, changes);
  compareKeptOptions(before, after, changes);
}

/** A command, and the schema that it is of. */
interface Side {
  readonly schema: SchemaInfo;
  readonly command: CommandInfo;
}

const subjectOf = ({ name }: CommandInfo) => (name ? `the command '${name}'` : 'the program');
const endSide = ({ schema, command }: Side): Side => ({ schema, command: endOf(schema, command) });

/** Compares how the words after a command's name are read, and with `isEnd` the lines that run it. */
function compareUnder(old: Side, now: Side, isEnd: boolean, changes: Changes): void {
  const variables = new Variables();
  const before = scopeOf(old.schema, old.command.name, variables, 'old ');
  const after = scopeOf(now.schema, now.command.name, variables, 'new ');
  comparePolicies(before, after, isEnd, changes);
  compareSyntax(before, after, changes);
  if (isEnd) compareLines(before, after, changes);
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

function compareCommand(old: Side, now: Side, changes: Changes): void {
  const subject = subjectOf(old.command);
  const [was, is] = [endSide(old), endSide(now)];
  const [hadDefault, hasDefault] = [was.command !== old.command, is.command !== now.command];
  if (!old.command.runnable || !now.command.runnable) compareUnder(old, now, false, changes);
  if (hasDefault && !hadDefault) compareGainedDefault(old, now, is.command, changes);
  compareCommandWords(old.schema, old.command, now.schema, now.command, changes);
  if (!was.command.runnable) return;
  const attempts = [{ command: was.command.name, path: wordsOf(old.command.name) }];
  const add = (code: Code, text: string) =>
    changes.add(code, `${subject} ${text}`, { command: old.command.name, attempts });
  if (!is.command.runnable) add('command-required', 'now needs a command after it');
  else if (hadDefault && hasDefault) {
    // If the default is still the one that its name chooses, its lines are compared under that name.
    const named = commandFor(now.schema, wordsOf(was.command.name));
    if (!named || endOf(now.schema, named) !== is.command)
      add('default-command-changed', `now runs '${is.command.name}' by default, not '${was.command.name}'`);
  } else if (hadDefault) add('default-command-changed', `now runs by itself, not '${was.command.name}' by default`);
  else if (is.command.loaded) compareUnder(was, is, true, changes);
  else add('not-compared', 'was not compared, as a schema was made without loading its default command');
}

export function compare(before: SchemaInfo, after: SchemaInfo): Changes {
  const changes = new Changes();
  const kept = new Set<CommandInfo>();
  const removed: string[] = [];
  compareNearMisses(before, after, changes);
  for (const old of before.commands) {
    const words = wordsOf(old.name);
    const command = old.name;
    const now = commandFor(after, words);
    const subject = subjectOf(old);
    if (!now) {
      if (after.commands.some(({ name, loaded }) => !loaded && isUnder(old.name, name))) continue;
      if (!removed.some((name) => isUnder(old.name, name)))
        changes.add('command-removed', `${subject} was removed`, { command, attempts: [{ command }] });
      removed.push(old.name);
      continue;
    }
    kept.add(now);
    if (now.deprecated !== undefined && old.deprecated === undefined)
      changes.add('deprecated', `${subject} is now deprecated`, { command });
    for (const alias of old.aliases) {
      const path = [...words.slice(0, -1), alias];
      if (commandFor(after, path) !== now)
        changes.add('command-alias-lost', `${subject} lost the alias '${alias}'`, {
          command,
          attempts: [{ command, path }],
        });
    }
    if (!old.loaded || !now.loaded)
      changes.add('not-compared', `${subject} was not compared, as a schema was made without loading it`, { command });
    else compareCommand({ schema: before, command: old }, { schema: after, command: now }, changes);
  }
  for (const now of after.commands)
    if (!kept.has(now)) changes.add('command-added', `the command '${now.name}' was added`, { command: now.name });
  return changes;
}
