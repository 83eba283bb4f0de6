// Changes to which words an option or a positional takes.

import type { ArgumentInfo } from 'argloom';
import { type Attempt, bare, followed, separate, twice, withTexts } from '../lines/attempt';
import type { Scope } from '../logic/scope';
import { nameOf } from '../schema/commands';
import { type Changes, type Remark, remark } from './changes';
import type { Pair, Versions } from './match';
import { acceptsOperands } from './policies';
import { mayPrecedeWord } from './syntax';

/** How many of the words after an option's name it must take, and may. */
function reachOf({ variadic, optionalValue }: ArgumentInfo, { schema }: Scope): { min: number; max: number } {
  if (variadic) return { min: variadic.min, max: variadic.max ?? Infinity };
  return { min: 1, max: optionalValue && schema.syntax?.optionalValues !== 'separate' ? 0 : 1 };
}

/** The most values that a sample line gives to one option, so that a person can still read it. */
const MOST_VALUES = 100;

const values = (count: number) => (count === 1 ? 'one value' : `${count} values`);

const NO_DASHED_VALUE = "no longer takes a value that starts with '-' as its next word";

/** Lines whose option is followed by a value that looks like an option. */
const withDashedValue = (attempt: Attempt): Attempt[] =>
  withTexts({ ...attempt, spell: separate(1) }, ['-x', '--x', '-1']);

export function changedTakes({ old, now, attempt }: Pair): Remark[] {
  if (old.takes === now.takes) return [];
  const taken = { 'after-dashes': "the words after '--'", remainder: 'the remainder of the line' };
  const text = now.takes ? `now takes ${taken[now.takes]}` : `no longer takes ${old.takes && taken[old.takes]}`;
  const endings = [[], ['-x'], ['--', 'WORD'], ['--']].map((last) => ({ ...attempt, last }));
  return [{ code: 'operands-changed', text, attempts: [...endings, { ...attempt, spell: twice(old) }] }];
}

export function changedOptionalValue({ old, now, after, attempt }: Pair): Remark[] {
  if (old.optionalValue)
    return remark(!now.optionalValue, 'arity-changed', 'now needs a value', [{ ...attempt, spell: bare }]);
  if (!now.optionalValue) return [];
  if (now.variadic || after.schema.syntax?.optionalValues === 'separate')
    return [{ code: 'arity-changed', text: NO_DASHED_VALUE, attempts: withDashedValue(attempt) }];
  return [
    {
      code: 'arity-changed',
      text: 'takes its value only when attached',
      attempts: [{ ...attempt, spell: separate(1) }],
    },
  ];
}

export function changedReach({ old, now, before, after, attempt }: Pair): Remark[] {
  if (!old.variadic && !now.variadic) return [];
  const [was, is] = [reachOf(old, before), reachOf(now, after)];
  const taking = (count: number) => ({ ...attempt, spell: separate(Math.min(count, MOST_VALUES)) });
  const arity = (applies: boolean, text: string, attempts: Attempt[]) =>
    remark(applies, 'arity-changed', text, attempts);
  return [
    ...arity(is.min > was.min && (is.min > 1 || !now.optionalValue), `now needs at least ${values(is.min)}`, [
      taking(was.min),
      attempt,
    ]),
    ...arity(!is.min && was.min > 0 && !old.optionalValue, NO_DASHED_VALUE, withDashedValue(attempt)),
    ...arity(
      is.max < was.max,
      is.max ? `now takes at most ${values(is.max)} at a time` : 'takes a value only when attached',
      [taking(Math.max(is.max + 1, was.min))],
    ),
    ...arity(
      is.max > was.max && mayPrecedeWord(before, old),
      'now takes further words, which were operands or commands',
      followed(before, was.max ? taking(was.max) : { ...attempt, spell: bare }),
    ),
  ];
}

/** The words that a new positional takes from something else. */
export function compareOperands({ before, after }: Versions, added: readonly ArgumentInfo[], changes: Changes): void {
  const { command, dealt, active } = before;
  const takesTheRest = dealt.find(({ multiple }) => multiple);
  if (takesTheRest && after.dealt.length > dealt.length) {
    changes.add('operands-changed', `${nameOf(takesTheRest)} loses an operand to a new positional`, {
      argument: takesTheRest,
      attempts: [{ command, subject: takesTheRest, typed: dealt, spell: twice(takesTheRest) }],
      about: dealt,
    });
  }
  const add = (text: string, attempts: Attempt[]) =>
    changes.add('operands-changed', text, { under: command, attempts });
  const [first, last] = [dealt[0], dealt.at(-1)];
  for (const { takes, label } of acceptsOperands(before) ? added : []) {
    if (takes === 'after-dashes') {
      add(`the operands after '--' now go to '${label}'`, [
        last ? { command, subject: last, spell: (_, text) => ['--', text] } : { command, last: ['--', 'WORD'] },
      ]);
    }
    if (takes === 'remainder') {
      const options = active.filter(({ names }) => names.length);
      add(`options after the operands now go to '${label}'`, [
        ...options.map(
          (subject): Attempt => ({
            command,
            subject,
            typed: dealt,
            place: 'after-operands',
            next: first ? [] : ['WORD'],
          }),
        ),
      ]);
    }
  }
  // A value that an option can do without is taken only if it does not look like an option.
  const takesNumber = (option: ArgumentInfo) =>
    !!option.variadic || (option.optionalValue && reachOf(option, before).max > 0);
  const digitsIn = (scope: Scope) => scope.active.flatMap(({ names }) => names.filter((name) => /^-\d$/.test(name)));
  const mayHaveNumber = acceptsOperands(before) || active.some((one) => one.kind === 'option' && takesNumber(one));
  if (mayHaveNumber && digitsIn(after).length && !digitsIn(before).length) {
    add(
      'a digit is now a short option, so negative numbers are no longer operands',
      dealt.flatMap((subject) => withTexts({ command, subject }, [...digitsIn(after), '-1'])),
    );
  }
}
