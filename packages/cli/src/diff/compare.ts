import { isUnder } from '@argloom/base';
import type { CommandInfo, SchemaInfo } from 'argloom';
import { type Scope, scopeOf, Variables } from '../logic/scope';
import { nameOf } from '../schema/commands';
import { compareArgument, matchArguments } from './arguments';
import { Changes } from './changes';
import { newlyFailed } from './relations';

/** From the most lenient value to the strictest. */
const POLICIES = {
  extraOperands: [['keep', 'warn'], ['ignore'], ['error']],
  unknownOptions: [['keep'], ['error']],
  optionAsValue: [['allow', 'warn'], ['error']],
  abbreviations: [[true], [false]],
} as const;

function compareSettings(before: SchemaInfo, after: SchemaInfo, changes: Changes): void {
  const say = (name: keyof SchemaInfo) =>
    changes.addBreak(`the setting ${name} changed from ${before[name]} to ${after[name]}`);
  for (const name of Object.keys(POLICIES) as (keyof typeof POLICIES)[]) {
    const rank = (schema: SchemaInfo) =>
      POLICIES[name].findIndex((values: readonly unknown[]) => values.includes(schema[name]));
    if (rank(after) > rank(before)) say(name);
  }
  // Turning `stopAtOperand` off is always a break. Turning it on changes only lines with an extra operand, so it is a
  // break only if those were accepted before.
  if (before.stopAtOperand ? !after.stopAtOperand : after.stopAtOperand && before.extraOperands !== 'error')
    say('stopAtOperand');
}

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

function compareLines(before: Scope, after: Scope, changes: Changes, command: string): void {
  const successors = matchArguments(before, after, changes, command);
  for (const old of successors.keys()) compareArgument(old, before, after, successors, changes);
  for (const text of newlyFailed(before, after, successors)) changes.addBreak(text, command);
  const kept = new Set(successors.values());
  for (const now of after.active) if (!kept.has(now)) changes.notes.add(`${nameOf(now)} was added`);
  const takesTheRest = before.positionals.find(({ multiple }) => multiple);
  if (takesTheRest && after.positionals.length > before.positionals.length) {
    changes.addBreak(`${nameOf(takesTheRest)} loses an operand to a new positional`);
  }
  const hasDigit = ({ active }: Scope) => active.some(({ names }) => names.some((name) => /^-\d$/.test(name)));
  if (before.positionals.length && hasDigit(after) && !hasDigit(before)) {
    changes.addBreak('a digit is now a short option, so negative numbers are no longer operands', command);
  }
}

export function compare(before: SchemaInfo, after: SchemaInfo): Changes {
  const changes = new Changes();
  const { notes } = changes;
  const kept = new Set<CommandInfo>();
  const removed: string[] = [];
  compareSettings(before, after, changes);
  for (const old of before.commands) {
    const words = old.name ? old.name.split(' ') : [];
    const now = commandFor(after, words);
    const subject = old.name ? `the command '${old.name}'` : 'the program';
    if (!now) {
      if (after.commands.some(({ name, loaded }) => !loaded && isUnder(old.name, name))) continue;
      if (!removed.some((name) => isUnder(old.name, name))) changes.addBreak(`${subject} was removed`);
      removed.push(old.name);
      continue;
    }
    kept.add(now);
    for (const alias of old.aliases) {
      if (commandFor(after, [...words.slice(0, -1), alias]) !== now)
        changes.addBreak(`${subject} lost the alias '${alias}'`);
    }
    if (!old.loaded || !now.loaded) notes.add(`${subject} was not compared, as a schema was made without loading it`);
    else if (old.runnable && !now.runnable) changes.addBreak(`${subject} now needs a command after it`);
    else if (old.runnable) {
      const variables = new Variables();
      compareLines(
        scopeOf(before, old.name, variables, 'old '),
        scopeOf(after, now.name, variables, 'new '),
        changes,
        old.name,
      );
    }
  }
  for (const now of after.commands) if (!kept.has(now)) notes.add(`the command '${now.name}' was added`);
  return changes;
}
