// Which positional each operand goes to.

import type { ArgumentInfo } from 'argloom';
import type { Scope } from '../logic/scope';
import { inFillOrder, isRequired } from '../schema/arguments';
import type { Changes } from './changes';
import type { Versions } from './match';
import { acceptsExtras } from './policies';
import { conflictsIn, givenIndirectly } from './precedence';

/** The place of the positional that each of so many operands goes to. Those that none takes are left out. */
function placesOf({ dealt }: Scope, count: number): number[] {
  const served = inFillOrder(dealt).slice(0, count);
  const shareOf = (one: ArgumentInfo) => Number(served.includes(one)) + (one.multiple ? count - served.length : 0);
  return dealt.flatMap((one, place) => Array.from({ length: shareOf(one) }, () => place));
}

export function compareDealing(versions: Versions, changes: Changes): void {
  const { before, after } = versions;
  const { command, dealt } = before;
  // With fewer positionals, one of them has a break of its own.
  if (after.dealt.length < Math.max(1, dealt.length)) return;
  const [conflictsWith, indirect] = [conflictsIn(before), givenIndirectly(versions)];
  const mayBeFreed = (one: ArgumentInfo) => conflictsWith(one).length > 0;
  const least = dealt.filter((one) => isRequired(one) && !mayBeFreed(one) && !indirect.has(one.key)).length;
  const isEndless = acceptsExtras(before) || dealt.some(({ multiple }) => multiple);
  const most = isEndless ? Math.max(dealt.length, after.dealt.length) + 1 : dealt.length;
  const counts = Array.from({ length: most - least + 1 }, (_, more) => least + more);
  const count = counts.find((one) => placesOf(before, one).join() !== placesOf(after, one).join());
  // A conflict takes a required positional out of its turn on some lines, so the same ones have to be required.
  const hasOtherTurns =
    dealt.length > 1 && dealt.some(mayBeFreed) && dealt.some((one, at) => one.required !== after.dealt[at]?.required);
  if (count === undefined && !hasOtherTurns) return;
  const typed = dealt.filter((_, place) => placesOf(before, count ?? 1).includes(place));
  const operands = count === undefined ? 'operands' : count === 1 ? 'one operand' : `${count} operands`;
  changes.add('operands-redealt', `a line with ${operands} now fills other positionals`, {
    under: command,
    attempts: [[], ['EXTRA'], ['1']].map((last) => ({ command, typed, last })),
  });
}
