// Whether the arguments that are set can be typed in some order. When they cannot, the answer is a new constraint.

import { addTo, reachable } from '@argloom/base';
import type { ArgumentInfo } from 'argloom';
import type { Constraint, Statement } from './constraint';
import { leadersAmong } from './leaders';
import { effectsOf, mustFollow, type Scope } from './scope';
import type { Holds } from './solver';

/** The graph in which an argument points to what must be reached no later than it is. */
function graphOf(scope: Scope, holds: Holds) {
  const named = (keys: string[]) => keys.flatMap((key) => scope.byKey.get(key) ?? []);
  const isSet = (argument: ArgumentInfo) => holds(scope.isSet(argument));
  return {
    isSet,
    needs: (argument: ArgumentInfo) => named(mustFollow(argument)),
    children: ({ subsets }: ArgumentInfo) => named(subsets.filter(({ turnsOff }) => !turnsOff).map(({ arg }) => arg)),
    leaders: leadersAmong(
      scope,
      scope.active.filter((argument) => holds(scope.isTyped(argument))),
    ),
  };
}

type Graph = ReturnType<typeof graphOf>;

/**
 * The set arguments that no order of words can give. It puts each on the line once all that it must follow is there.
 * Placing one early never blocks another, so those left over can never be placed.
 */
function unreachable(scope: Scope, holds: Holds, graph: Graph): Set<ArgumentInfo> {
  const left = new Set(scope.active.filter(graph.isSet));
  const waiting = new Map<ArgumentInfo, ArgumentInfo[]>();
  const queue = [...left].filter((argument) => holds(scope.isTyped(argument)));

  /** Puts an argument and its subsets on the line, or else returns the argument that it has to wait for. */
  function place(word: ArgumentInfo): ArgumentInfo[] {
    const leader = graph.leaders(word).find((other) => left.has(other));
    if (leader) return [leader];
    const reached = new Set<ArgumentInfo>();
    for (const stack = [word]; stack.length; ) {
      const argument = stack.pop() as ArgumentInfo;
      if (!left.has(argument) || reached.has(argument)) continue;
      const missing = graph.needs(argument).find((other) => left.has(other) && !reached.has(other));
      if (missing) return [missing];
      reached.add(argument);
      stack.push(...graph.children(argument).reverse());
    }
    for (const argument of reached) {
      left.delete(argument);
      queue.push(...(waiting.get(argument) ?? []));
    }
    return [];
  }

  for (const word of queue) {
    for (const blocker of place(word)) addTo(waiting, blocker, word);
  }
  return left;
}

/** A part of the stuck arguments that is stuck by itself: they wait only for each other. */
function deadlockIn(
  stuck: ReadonlySet<ArgumentInfo>,
  next: (argument: ArgumentInfo) => ArgumentInfo[],
): Set<ArgumentInfo> {
  let deadlock = new Set(stuck);
  for (let start = [...stuck][0]; start; ) {
    deadlock = reachable([start], next);
    const previous = new Map([...deadlock].map((argument) => [argument, [] as ArgumentInfo[]]));
    for (const argument of deadlock) for (const other of next(argument)) previous.get(other)?.push(argument);
    const leadsBack: Set<ArgumentInfo> = reachable([start], (argument) => previous.get(argument) ?? []);
    start = [...deadlock].findLast((argument) => !leadsBack.has(argument));
  }
  return deadlock;
}

function checkDependencyOrder(scope: Scope, holds: Holds): Constraint | undefined {
  const graph = graphOf(scope, holds);
  const stuck = unreachable(scope, holds, graph);
  if (!stuck.size) return undefined;
  const isTyped = (argument: ArgumentInfo) => holds(scope.isTyped(argument));
  const parents = ({ key }: ArgumentInfo) => scope.parents.get(key) ?? [];
  // What cannot be typed at will waits for the words that the grammar puts before it, or for a parent.
  const hasFixedPlaces = scope.active.some(({ takes, shadows }) => takes || shadows);
  const isPlaced = ({ kind }: ArgumentInfo) => kind === 'positional' || hasFixedPlaces;
  const routesTo = (argument: ArgumentInfo) =>
    isPlaced(argument) ? [...graph.leaders(argument), ...parents(argument)] : [];
  const deadlock = deadlockIn(stuck, (one) =>
    [...graph.needs(one), ...graph.children(one), ...routesTo(one)].filter((other) => stuck.has(other)),
  );
  const members = [...deadlock];
  const placed = members.filter(isPlaced);
  // The new clause must allow lines that escape the deadlock by setting more: a subset that is off, or the parent of
  // one that has a fixed place.
  const family = reachable(deadlock, (argument) => (graph.isSet(argument) ? graph.children(argument) : []));
  const waysOut = [...family, ...placed.flatMap(parents)].filter((argument) => !graph.isSet(argument));
  // Where a remainder starts depends on all the operands.
  const operands = [...new Set([...placed, ...(hasFixedPlaces ? scope.dealt : [])])].map((argument) =>
    isTyped(argument) ? -scope.isTyped(argument) : scope.isTyped(argument),
  );
  const say = (argument: ArgumentInfo, others: readonly ArgumentInfo[], verb: string): Statement[] =>
    others
      .filter((other) => deadlock.has(other))
      .map(({ label }) => ({ text: `'${argument.label}' ${verb} '${label}'`, declaredBy: [argument] }));
  return {
    clauses: [[...members.map((argument) => -scope.isSet(argument)), ...waysOut.map(scope.isSet), ...operands]],
    statements: members.flatMap((argument) => [
      ...say(argument, graph.needs(argument), 'must come after'),
      ...say(argument, graph.children(argument), 'sets, right after itself,'),
      ...say(
        argument,
        graph.leaders(argument),
        argument.kind === 'positional' ? 'takes an operand after' : 'can be typed only after the shadowed',
      ),
    ]),
  };
}

/** A flag without a negation stays unset only if a parent that turns it off comes after all that turn it on. */
function checkOverruling(scope: Scope, holds: Holds): Constraint | undefined {
  const isSet = (argument: ArgumentInfo) => holds(scope.isSet(argument));
  const setOnes = (table: Scope['parents'], { key }: ArgumentInfo) => (table.get(key) ?? []).filter(isSet);
  const contested = new Set(
    scope.active.filter(
      (flag) =>
        scope.offParents.has(flag.key) &&
        !scope.canTurnOff(flag) &&
        !isSet(flag) &&
        setOnes(scope.parents, flag).length,
    ),
  );
  const isFree = (parent: ArgumentInfo) =>
    effectsOf(parent).every(([key, turnsOn]) => !turnsOn || !contested.has(scope.byKey.get(key) as ArgumentInfo));
  // From the end of the line backwards: a parent can go next if all that it turns on has been overruled by then.
  for (let size = -1; size !== contested.size; ) {
    size = contested.size;
    for (const flag of contested) if (setOnes(scope.offParents, flag).some(isFree)) contested.delete(flag);
  }
  if (!contested.size) return undefined;
  const flags = [...contested];
  const parents = flags.flatMap((flag) => [...setOnes(scope.parents, flag), ...(scope.offParents.get(flag.key) ?? [])]);
  const say = (table: Scope['parents'], state: string) =>
    flags.flatMap((flag) =>
      setOnes(table, flag).map((parent) => ({
        text: `'${parent.label}' turns '${flag.label}' ${state}`,
        declaredBy: [parent],
      })),
    );
  return {
    clauses: [
      [
        ...flags.map(scope.isSet),
        ...parents.map((parent) => (isSet(parent) ? -scope.isSet(parent) : scope.isSet(parent))),
      ],
    ],
    statements: [...say(scope.parents, 'on'), ...say(scope.offParents, 'off')],
  };
}

/** Returns a check of the order of words, which is free for a command where order never matters. */
export function wordOrderCheck(scope: Scope): (holds: Holds) => Constraint | undefined {
  const hasOrder = scope.active.some((argument) => mustFollow(argument).length);
  const isFixed = scope.active.some(({ takes, shadows }) => takes || shadows);
  // An option that can stand anywhere may as well be typed, which never makes an order harder to find.
  const free = new Map(
    scope.active
      .filter(({ kind }) => !isFixed && kind !== 'positional')
      .map((one) => [scope.isTyped(one), scope.isSet(one)]),
  );
  return (holds) =>
    (hasOrder ? checkDependencyOrder(scope, (literal) => holds(free.get(literal) ?? literal)) : undefined) ??
    (scope.offParents.size ? checkOverruling(scope, holds) : undefined);
}
