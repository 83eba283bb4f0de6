import type { ArgumentInfo } from 'argloom';
import { type Constraint, encode } from '../logic/encode';
import type { Scope } from '../logic/scope';
import { type Literal, type Rule, Solver } from '../logic/solver';

/** Maps each argument of the old schema to the one that takes its place in the new schema. */
export type Successors = ReadonlyMap<ArgumentInfo, ArgumentInfo>;

/** Says what an old line sets now: what it set before, and the subsets that have been added to those. */
function translation(before: Scope, after: Scope, successors: Successors): Rule {
  const predecessors = new Map([...successors].map(([old, now]) => [now, old]));
  const clauses = after.active.flatMap((argument) => {
    const old = predecessors.get(argument);
    const oldParents = (old && before.parents.get(old.key)?.map((parent) => successors.get(parent))) ?? [];
    const addedParents = (after.parents.get(argument.key) ?? []).filter((parent) => !oldParents.includes(parent));
    const causes = [...(old ? [before.isSet(old)] : []), ...addedParents.map(after.isSet)];
    return [[-after.isSet(argument), ...causes], ...causes.map((cause) => [-cause, after.isSet(argument)])];
  });
  return { clauses };
}

/** Each way to fail a constraint, as clauses that have to hold together. */
function violationsOf({ atMostOne, clauses }: Constraint): Literal[][][] {
  if (atMostOne) return atMostOne.slice(1).map((member, at) => [[member], atMostOne.slice(0, at + 1)]);
  return clauses.map((clause) => clause.map((literal) => [-literal]));
}

/** The new schema's checks that some line which used to be valid would fail. The scopes must share their variables. */
export function newlyFailed(before: Scope, after: Scope, successors: Successors): string[] {
  const solver = new Solver<Rule>([...encode(before), translation(before, after, successors)]);
  const isPossible = (clauses: Literal[][]) => {
    const goal = after.variables.fresh();
    solver.add({ clauses: clauses.map((clause) => [-goal, ...clause]) });
    const { possible } = solver.solve(goal);
    solver.add({ clauses: [[-goal]] });
    return possible;
  };
  return encode(after)
    .filter((constraint) => !constraint.isMechanism && violationsOf(constraint).some(isPossible))
    .flatMap(({ statements }) => statements.map(({ text }) => text));
}
