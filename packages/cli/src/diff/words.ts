// Changes to which words an option or a positional takes.

import type { ArgumentInfo } from 'argloom';
import type { Scope } from '../logic/scope';
import { nameOf } from '../schema/commands';
import type { Changes } from './changes';
import { acceptsOperands } from './policies';
import { mayPrecedeWord } from './syntax';

/** How many of the words after an option's name it must take, and may. */
function reachOf({ variadic, optionalValue }: ArgumentInfo, { schema }: Scope): { min: number; max: number } {
  if (variadic) return { min: variadic.min, max: variadic.max ?? Infinity };
  return { min: 1, max: optionalValue && schema.syntax?.optionalValues !== 'separate' ? 0 : 1 };
}

const values = (count: number) => (count === 1 ? 'one value' : `${count} values`);

export function changedReach(old: ArgumentInfo, now: ArgumentInfo, before: Scope, after: Scope): string[] {
  if (old.takes !== now.takes) {
    const taken = { 'after-dashes': "the words after '--'", remainder: 'the remainder of the line' };
    return [now.takes ? `now takes ${taken[now.takes]}` : `no longer takes ${old.takes && taken[old.takes]}`];
  }
  if (!old.variadic && !now.variadic) return [];
  const [was, is] = [reachOf(old, before), reachOf(now, after)];
  const breaks = [
    is.min > was.min && (is.min > 1 || !now.optionalValue) && `now needs at least ${values(is.min)}`,
    !is.min && was.min > 0 && !old.optionalValue && "no longer takes a value that starts with '-' as its next word",
    is.max < was.max && (is.max ? `now takes at most ${values(is.max)} at a time` : 'takes a value only when attached'),
    is.max > was.max && mayPrecedeWord(before, old) && 'now takes further words, which were operands or commands',
  ];
  return breaks.filter((text) => text !== false);
}

/** The words that a new positional takes from something else. */
export function compareOperands(before: Scope, after: Scope, added: readonly ArgumentInfo[], changes: Changes): void {
  const takesTheRest = before.dealt.find(({ multiple }) => multiple);
  if (takesTheRest && after.dealt.length > before.dealt.length)
    changes.addBreak(`${nameOf(takesTheRest)} loses an operand to a new positional`);
  for (const { takes, label } of acceptsOperands(before) ? added : []) {
    if (takes === 'after-dashes') changes.addBreak(`the operands after '--' now go to '${label}'`, before.command);
    if (takes === 'remainder') changes.addBreak(`options after the operands now go to '${label}'`, before.command);
  }
  const hasDigit = ({ active }: Scope) => active.some(({ names }) => names.some((name) => /^-\d$/.test(name)));
  if (before.dealt.length && hasDigit(after) && !hasDigit(before))
    changes.addBreak('a digit is now a short option, so negative numbers are no longer operands', before.command);
}
