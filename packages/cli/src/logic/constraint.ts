import type { ArgumentInfo } from 'argloom';
import type { Scope } from './scope';
import type { Literal, Rule } from './solver';

/** Something that the declarations say, in words, and the arguments whose declarations say it. */
export interface Statement {
  readonly text: string;
  readonly declaredBy: readonly ArgumentInfo[];
}

export interface Constraint extends Rule {
  readonly statements: readonly Statement[];
  /** Present when the clauses say, through variables of their own, that at most one of these holds. */
  readonly atMostOne?: readonly Literal[];
  /** Whether it follows from what setting an argument does, rather than being a check that a line can fail. */
  readonly isMechanism?: boolean;
  /** Whether it follows from how operands are dealt, so that it does not bind a positional that a variable or a file gives. */
  readonly isOfOperands?: boolean;
}

export const constraint = (text: string, declaredBy: readonly ArgumentInfo[], ...clauses: Literal[][]): Constraint => ({
  statements: [{ text, declaredBy }],
  clauses,
});

export const mechanism = (...parts: Parameters<typeof constraint>): Constraint => ({
  ...constraint(...parts),
  isMechanism: true,
});

/** Clauses for "at most one is set". To avoid one per pair, each new variable says that a member so far is set. */
export function atMostOne(scope: Scope, members: readonly Literal[]): Literal[][] {
  let earlier = 0;
  return members.flatMap((member) => {
    const soFar = scope.variables.fresh();
    const clauses = earlier
      ? [
          [-member, soFar],
          [-earlier, soFar],
          [-earlier, -member],
        ]
      : [[-member, soFar]];
    earlier = soFar;
    return clauses;
  });
}
