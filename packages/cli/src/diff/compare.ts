import { isUnder } from '@argloom/base';
import type { CommandInfo, SchemaInfo } from 'argloom';
import { type Scope, scopeOf, Variables } from '../logic/scope';
import { depthOf, endOf, nameOf } from '../schema/commands';
import { compareArgument } from './arguments';
import { Changes } from './changes';
import { matchArguments } from './match';
import { acceptsOperands, compareNearMisses, comparePolicies } from './policies';
import { newlyFailed } from './relations';
import { compareSyntax } from './syntax';
import { compareOperands } from './words';

/** The command that these words choose. */
function commandFor(schema: SchemaInfo, words: readonly string[]): CommandInfo | undefined {
  let found = schema.commands.find(({ name }) => !name);
  for (const word of words) {
    const start = found?.name ? `${found.name} ` : '';
    const isChild = ({ name }: CommandInfo) => name.startsWith(start) && /^[^ ]+$/.test(name.slice(start.length));
    found &&= schema.commands.find(
      (command) => isChild(command) && (command.name === start + word || command.aliases.includes(word)),
    );
  }
  return found;
}

function compareLines(before: Scope, after: Scope, changes: Changes): void {
  const { command } = before;
  const successors = matchArguments(before, after, changes, command);
  for (const old of successors.keys()) compareArgument(old, before, after, successors, changes);
  for (const text of newlyFailed(before, after, successors)) changes.addBreak(text, command);
  const kept = new Set(successors.values());
  const added = after.active.filter((now) => !kept.has(now));
  for (const now of added) changes.notes.add(`${nameOf(now)} was added`);
  compareOperands(before, after, added, changes);
}

/** A command, and the schema that it is of. */
interface Side {
  readonly schema: SchemaInfo;
  readonly command: CommandInfo;
}

const subjectOf = ({ name }: CommandInfo) => (name ? `the command '${name}'` : 'the program');
const wordsOf = ({ name }: CommandInfo) => (name ? name.split(' ') : []);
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
  const hasOwnNames = after.active.some(
    ({ command, names }) => depthOf(command) > depthOf(now.command.name) && names.length,
  );
  const hadChildren = old.schema.commands.some(
    ({ name }) => name !== old.command.name && isUnder(name, old.command.name),
  );
  changes.notes.add(`${subjectOf(end)} is now the default`);
  if (!hadChildren) return;
  if (before.policies.unknownOptions === 'keep' && hasOwnNames)
    changes.addBreak(`an option of '${end.name}' before a command's name now chooses '${end.name}', the default`);
  if (!old.command.runnable && !before.dealt.length && (acceptsOperands(after) || after.afterDashes))
    changes.addBreak(`a command's name after '--' is now an operand of '${end.name}', the default`);
}

function compareCommand(old: Side, now: Side, changes: Changes): void {
  const subject = subjectOf(old.command);
  const [was, is] = [endSide(old), endSide(now)];
  const [hadDefault, hasDefault] = [was.command !== old.command, is.command !== now.command];
  if (!old.command.runnable || !now.command.runnable) compareUnder(old, now, false, changes);
  if (hasDefault && !hadDefault) compareGainedDefault(old, now, is.command, changes);
  if (!was.command.runnable) return;
  if (!is.command.runnable) changes.addBreak(`${subject} now needs a command after it`);
  else if (hadDefault && hasDefault) {
    // If the default is still the one that its name chooses, its lines are compared under that name.
    const named = commandFor(now.schema, wordsOf(was.command));
    if (!named || endOf(now.schema, named) !== is.command)
      changes.addBreak(`${subject} now runs '${is.command.name}' by default, not '${was.command.name}'`);
  } else if (hadDefault) changes.addBreak(`${subject} now runs by itself, not '${was.command.name}' by default`);
  else if (is.command.loaded) compareUnder(was, is, true, changes);
  else changes.notes.add(`${subject} was not compared, as a schema was made without loading its default command`);
}

export function compare(before: SchemaInfo, after: SchemaInfo): Changes {
  const changes = new Changes();
  const { notes } = changes;
  const kept = new Set<CommandInfo>();
  const removed: string[] = [];
  compareNearMisses(before, after, changes);
  for (const old of before.commands) {
    const words = wordsOf(old);
    const now = commandFor(after, words);
    const subject = subjectOf(old);
    if (!now) {
      if (after.commands.some(({ name, loaded }) => !loaded && isUnder(old.name, name))) continue;
      if (!removed.some((name) => isUnder(old.name, name))) changes.addBreak(`${subject} was removed`);
      removed.push(old.name);
      continue;
    }
    kept.add(now);
    if (now.deprecated !== undefined && old.deprecated === undefined) notes.add(`${subject} is now deprecated`);
    for (const alias of old.aliases) {
      if (commandFor(after, [...words.slice(0, -1), alias]) !== now)
        changes.addBreak(`${subject} lost the alias '${alias}'`);
    }
    if (!old.loaded || !now.loaded) notes.add(`${subject} was not compared, as a schema was made without loading it`);
    else compareCommand({ schema: before, command: old }, { schema: after, command: now }, changes);
  }
  for (const now of after.commands) if (!kept.has(now)) notes.add(`the command '${now.name}' was added`);
  return changes;
}
