// Asks the solver whether a line that was valid would fail one of the new schema's checks.

import type { Constraint } from '../logic/constraint';
import { encode } from '../logic/encode';
import { type Search, searchIn } from '../logic/search';
import { type Literal, type Rule, Solver } from '../logic/solver';
import { valueRules, type Watched, watchedIn } from '../logic/values';
import type { Changes } from './changes';
import { relinked, type Versions } from './match';
import { isLayered } from './relations';

/** Says what an old line sets now: what it set before, and the subsets that have been added to those. */
function translation({ before, after, successors }: Versions): Rule {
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

/** Says which values an old line gives now. Those that it does not give follow from the new defaults and subsets. */
function valueTranslation(versions: Versions, watched: Watched): Rule {
  const { before, after, successors } = versions;
  const predecessors = new Map([...successors].map(([old, now]) => [now, old]));
  const hasSameSubsets = [...successors].every(
    ([old, now]) => JSON.stringify(old.subsets.map((one) => relinked(versions, one))) === JSON.stringify(now.subsets),
  );
  const clauses = [...watched].flatMap(([now, values]) => {
    const old = predecessors.get(now);
    const offParents = (after.offParents.get(now.key) ?? []).map(after.isSet);
    if (!old) return [[-after.isTyped(now)], [-after.isOff(now), ...offParents]];
    const isKept = hasSameSubsets ? before.isSet(old) : before.isTyped(old);
    // What is computed in both versions is taken to come out the same.
    const givens = [before.isSet(old), after.isSet(now), after.isOff(now)];
    const unless = [[-isKept], ...(old.computedDefault && now.computedDefault ? [givens] : [])];
    return [
      [-before.isTyped(old), after.isTyped(now)],
      [-after.isTyped(now), isKept],
      [-before.isOff(old), after.isSet(now), after.isOff(now)],
      [-after.isOff(now), before.isOff(old), ...offParents],
      ...[...values].flatMap((value) =>
        unless.flatMap((excuses) => [
          [...excuses, -before.has(old, value), after.has(now, value)],
          [...excuses, before.has(old, value), -after.has(now, value)],
        ]),
      ),
    ];
  });
  return { clauses };
}

/** The values that either schema names, for each of them: what a line gives in one has to be told in the other. */
function watchedInBoth({ before, after, successors }: Versions): [old: Watched, now: Watched] {
  const [was, is] = [watchedIn(before), watchedIn(after)];
  const shared = [...successors]
    .filter(([, now]) => is.has(now))
    .map(([old, now]) => ({ old, now, values: [...(was.get(old) ?? []), ...(is.get(now) ?? [])] }));
  const now = watchedIn(
    after,
    shared.map(({ now, values }) => [now, values]),
  );
  return [
    watchedIn(
      before,
      shared.map((one) => [one.old, now.get(one.now) ?? []]),
    ),
    now,
  ];
}

/** Each way to fail a constraint, as clauses that have to hold together. */
function violationsOf({ atMostOne, clauses }: Constraint): Literal[][][] {
  if (atMostOne) return atMostOne.slice(1).map((member, at) => [[member], atMostOne.slice(0, at + 1)]);
  return clauses.map((clause) => clause.map((literal) => [-literal]));
}

/** Records the new schema's checks that some line which used to be valid would fail. The scopes must share their variables. */
export function compareConstraints(versions: Versions, changes: Changes): void {
  const { before, after } = versions;
  const [was, is] = watchedInBoth(versions);
  const translations = [translation(versions), ...valueRules(after, is), valueTranslation(versions, is)];
  const holdsInLayers = ({ isOfOperands, statements }: Constraint) =>
    !isOfOperands || !statements.some(({ declaredBy }) => declaredBy.some((one) => isLayered(versions, one)));
  const solver = new Solver<Rule>([...encode(before, was).filter(holdsInLayers), ...translations]);
  let search: Search | undefined;
  const leadTo = (clauses: Literal[][]) => {
    if (!search) {
      search = searchIn(before, was);
      for (const rule of translations) search.add(rule);
    }
    return { command: before.command, goal: { search, clauses } };
  };
  const isPossible = (clauses: Literal[][]) => {
    const goal = after.variables.fresh();
    solver.add({ clauses: clauses.map((clause) => [-goal, ...clause]) });
    const { possible } = solver.solve(goal);
    solver.add({ clauses: [[-goal]] });
    return possible;
  };
  for (const constraint of encode(after).filter(({ isMechanism }) => !isMechanism)) {
    const violation = violationsOf(constraint).find(isPossible);
    if (!violation) continue;
    for (const { text, declaredBy } of constraint.statements) {
      const argument = declaredBy.length === 1 ? declaredBy[0] : undefined;
      changes.add('constraint-added', text, { under: before.command, argument, lead: leadTo(violation) });
    }
  }
}
