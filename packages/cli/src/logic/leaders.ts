import { everyNameOf, remember } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';
import { formerNegationsOf } from '../schema/arguments';
import { depthOf } from '../schema/commands';
import type { Scope } from './scope';

/** The depth of the command after whose name an option has no name left, or infinity. */
function shadowedAt(argument: ArgumentInfo, shadows: readonly ArgumentInfo[]): number {
  const { command } = argument;
  const [names, negations] = [everyNameOf(argument), [...argument.negations, ...formerNegationsOf(argument)]];
  const deeper = shadows.filter((other) => depthOf(other.command) > depthOf(command));
  const lostAt = (name: string) =>
    Math.min(...deeper.filter((other) => everyNameOf(other).includes(name)).map((other) => depthOf(other.command)));
  return names.length ? Math.max(...names.filter((name) => !negations.includes(name)).map(lostAt)) : Infinity;
}

/** Returns, for an argument that is typed, the others of `typed` that the grammar puts before it. */
export function leadersAmong(scope: Scope, typed: readonly ArgumentInfo[]): (argument: ArgumentInfo) => ArgumentInfo[] {
  const { dealt, afterDashes } = scope;
  const options = typed.filter(({ names }) => names.length);
  const operands = scope.positionals.filter((argument) => typed.includes(argument));
  // No option can follow `--`, or the operand that starts a remainder.
  const closers = [afterDashes, ...(dealt.at(-1)?.takes ? operands.slice(Math.max(0, dealt.length - 2)) : [])];
  const shadows = scope.active.filter((argument) => argument.shadows);
  const shadowed = options.map((one) => [one, shadowedAt(one, shadows)] as const).filter(([, at]) => at < Infinity);
  const known = new Map<ArgumentInfo, ArgumentInfo[]>();
  return (argument) =>
    remember(known, argument, () => [
      ...operands.slice(0, Math.max(0, operands.indexOf(argument))),
      ...(closers.includes(argument)
        ? options
        : shadowed.filter(([, at]) => depthOf(argument.command) >= at).map(([one]) => one)),
    ]);
}
