// Looks for the valid lines of a command.

import type { Constraint } from './constraint';
import { encode } from './encode';
import type { Scope } from './scope';
import { type Answer, type Holds, type Literal, type Rule, Solver } from './solver';
import { type Watched, watchedIn } from './values';
import { wordOrderCheck } from './word-order';

export interface Search {
  readonly scope: Scope;
  readonly watched: Watched;
  add(rule: Rule): void;
  /** Whether a line exists on which `goal` holds, and whose words can be put in order. */
  solve(goal?: Literal): Answer<Constraint>;
}

export function searchIn(scope: Scope, watched = watchedIn(scope)): Search {
  const solver = new Solver(encode(scope, watched));
  const checkOrder = wordOrderCheck(scope);
  return {
    scope,
    watched,
    add: ({ clauses }) => solver.add({ clauses, statements: [] }),
    solve(goal) {
      for (;;) {
        const answer = solver.solve(goal);
        const objection = answer.possible && checkOrder(answer.holds);
        if (!objection) return answer;
        solver.add(objection);
      }
    },
  };
}

const MOST_SOLUTIONS = 3;

/** A few solutions that satisfy `clauses` too, each typing other arguments. One is good until the next is asked for. */
export function* solutionsOf(search: Search, clauses: readonly (readonly Literal[])[]): Generator<Holds> {
  const { active, isTyped, variables } = search.scope;
  const goal = variables.fresh();
  search.add({ clauses: clauses.map((clause) => [-goal, ...clause]) });
  try {
    for (let count = 0; count < MOST_SOLUTIONS; count++) {
      const answer = search.solve(goal);
      if (!answer.possible) return;
      const typed = active.map(isTyped).filter(answer.holds);
      yield answer.holds;
      search.add({ clauses: [[-goal, ...typed.map((literal) => -literal)]] });
    }
  } finally {
    search.add({ clauses: [[-goal]] });
  }
}
