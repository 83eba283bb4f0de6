// Under a command that has others, what decides whether a word names one of them, or chooses the default.

import { lastWord, parentName } from '@argloom/base';
import type { CommandInfo } from 'argloom';
import { type Scope, scopeOf } from '../logic/scope';
import { wordsOf } from '../schema/commands';
import { meaningsIn, prefixesOf } from './additions';
import type { Changes } from './changes';
import { commandFor, type Side } from './match';
import { acceptsOperands } from './policies';

export const childrenOf = ({ schema, command }: Side): CommandInfo[] =>
  schema.commands.filter(({ name }) => name && parentName(name) === command.name);

/** The default command, its own default, and so on. */
function defaultsUnder({ schema, command }: Side): Scope[] {
  const child = childrenOf({ schema, command }).find((one) => one.default);
  return child ? [scopeOf(schema, child.name), ...defaultsUnder({ schema, command: child })] : [];
}

/** All that decides whether a command's name after `--`, or after an operand, is an operand itself. */
function roomOf(side: Side, { dealt, afterDashes }: Scope, defaults: readonly Scope[]): string {
  const defaultTakesWords = defaults.some((scope) => acceptsOperands(scope) || scope.afterDashes);
  const shapes = dealt.map(({ multiple, takes }) => [multiple, takes]);
  return JSON.stringify([side.command.runnable, shapes, !!afterDashes, defaultTakesWords]);
}

const namesIn = (scopes: readonly Scope[]) => scopes.flatMap(({ active }) => active.flatMap(({ names }) => names));

function knownIn(scope: Scope): (word: string) => boolean {
  const meanings = meaningsIn(scope);
  return (word) => meanings(word).some(({ name }) => name === word || scope.policies.abbreviations);
}

const keepsUnknown = ({ policies }: Scope) => policies.unknownOptions === 'keep';

/** Returns a look-up of who reads an option that stands where a command could. A default that does is chosen by it. */
function readerIn(own: Scope, defaults: readonly Scope[]): (word: string) => 'parent' | 'default' | undefined {
  const [isOwn, tests] = [knownIn(own), defaults.map(knownIn)];
  return (word) => {
    if (isOwn(word)) return 'parent';
    if (defaults.some(keepsUnknown) || tests.some((isKnown) => isKnown(word))) return 'default';
    return keepsUnknown(own) ? 'parent' : undefined;
  };
}

/** Whether the word `help` after the command's name asks for help. */
function offersHelp(side: Side): boolean {
  const { schema, command } = side;
  return (
    childrenOf(side).length > 0 &&
    schema.arguments.some(({ builtin, key }) => builtin && key === 'help') &&
    !commandFor(schema, [...wordsOf(command.name), 'help']) &&
    !scopeOf(schema, command.name).dealt.length
  );
}

export function compareHelpWord(old: Side, now: Side, changes: Changes): void {
  const [offered, offers] = [offersHelp(old), offersHelp(now)];
  if (offered === offers) return;
  const command = old.command.name;
  const wasOperand = [scopeOf(old.schema, command), ...defaultsUnder(old)].some(acceptsOperands);
  const text = `'${[...wordsOf(command), 'help'].join(' ')}' ${offers ? 'now' : 'no longer'} asks for help`;
  if (offered || wasOperand) changes.add('routing-changed', text, { command, attempts: [{ command, next: ['help'] }] });
}

export function compareRouting(old: Side, now: Side, changes: Changes): void {
  if (!childrenOf(old).length) return;
  const command = old.command.name;
  const [before, after] = [scopeOf(old.schema, command), scopeOf(now.schema, now.command.name)];
  const [was, is] = [defaultsUnder(old), defaultsUnder(now)];
  const place = command ? `after '${command}'` : 'at the start of a line';
  const attempts = childrenOf(old).map(({ name }) => ({
    command: name,
    path: [...wordsOf(command), '--', lastWord(name)],
  }));
  const add = (text: string) => changes.add('routing-changed', text, { command, attempts });
  if (roomOf(old, before, was) !== roomOf(now, after, is))
    add(
      `the operands that may stand ${place} have changed, so a command's name after '--' or an operand may be read otherwise`,
    );
  if (!was.length && !is.length) return;
  const [read, reads] = [readerIn(before, was), readerIn(after, is)];
  const names = [...new Set(namesIn([before, ...was, ...is])), '--unknown'];
  // A word that nobody reads any more is told as a lost name.
  const word = [...names, ...names.flatMap(prefixesOf)].find(
    (one) => read(one) && reads(one) && read(one) !== reads(one),
  );
  if (word) add(`'${word}' ${place} ${read(word) === 'default' ? 'no longer' : 'now'} chooses the default command`);
}
