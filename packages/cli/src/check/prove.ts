import type { ArgumentInfo, SchemaInfo } from 'argloom';
import type { Constraint, Statement } from '../logic/constraint';
import { scopeOf } from '../logic/scope';
import { searchIn } from '../logic/search';
import { type Literal, Solver } from '../logic/solver';
import { identityOf, onceEach } from '../schema/commands';

/** A command with no valid line, or an argument that no valid line sets. */
export interface Finding {
  readonly command: string;
  readonly argument?: ArgumentInfo;
  /** About how many relations its proof takes. */
  readonly size: number;
  /** The relations that prove it, none of which could be left out. */
  explain(): Statement[];
}

/** Longer proofs are left untrimmed: trimming runs the solver once per step, and they are mostly plain chains. */
const LONGEST_TRIMMED = 60;

function trim(proof: readonly Constraint[], goal: Literal | undefined): Statement[] {
  let needed = proof;
  for (const constraint of proof.length > LONGEST_TRIMMED ? [] : proof.toReversed()) {
    const others = needed.filter((other) => other !== constraint);
    if (!new Solver(others).solve(goal).possible) needed = others;
  }
  const statements = fromGoal(needed, goal).flatMap((constraint) => constraint.statements);
  return [...new Map(statements.map((statement) => [statement.text, statement])).values()];
}

/** Orders a proof so that it reads as a chain: each step starts from something that an earlier one has forced. */
function fromGoal(proof: readonly Constraint[], goal: Literal | undefined): Constraint[] {
  const forced = new Set(goal ? [goal] : []);
  const left = new Set(proof);
  const ordered: Constraint[] = [];
  while (left.size && ordered.length < LONGEST_TRIMMED) {
    const next = [...left].reduce((best, other) => (openIn(other, forced) < openIn(best, forced) ? other : best));
    for (const literal of next.clauses.flat()) if (!forced.has(-literal)) forced.add(literal);
    left.delete(next);
    ordered.push(next);
  }
  return [...ordered, ...left];
}

/**
 * Ranks a proof's next step: the fewer literals left undecided, the sooner. A prohibition loses ties, to end the chain.
 */
function openIn({ clauses, atMostOne }: Constraint, forced: ReadonlySet<Literal>): number {
  const open = (clause: readonly Literal[]) => clause.filter((literal) => !forced.has(-literal)).length;
  const isProhibition = !!atMostOne || clauses.flat().every((literal) => literal < 0);
  return clauses.reduce((least, clause) => Math.min(least, open(clause)), Infinity) + (isProhibition ? 0.5 : 0);
}

/**
 * Finds what no command line can do. An argument of several commands has to be settable under one of them only.
 *
 * All the values of a flag, a `choice`, a `boolean` and a small range of integers are known. Any other type is assumed
 * to have one more value than the relations name. Where several parents give different values to a positional, any of
 * them is assumed to be able to come last.
 */
export function prove(schema: SchemaInfo): Finding[] {
  const impossible: Finding[] = [];
  const settable = new Set<ArgumentInfo>();
  const unsettable = new Map<ArgumentInfo, Finding>();
  for (const { name: command } of schema.commands.filter(({ runnable }) => runnable)) {
    const scope = scopeOf(schema, command);
    const search = searchIn(scope);
    const findingOf = (proof: Constraint[], goal?: Literal) => ({
      command,
      size: proof.length,
      explain: () => trim(proof, goal),
    });
    const any = search.solve();
    if (!any.possible) impossible.push(findingOf(any.proof()));
    let open = any.possible ? scope.active.filter((argument) => !settable.has(argument) && !argument.builtin) : [];
    for (let argument = open.pop(); argument; argument = open.pop()) {
      const goal = scope.isSet(argument);
      const answer = search.solve(goal);
      if (answer.possible) {
        // The valid line just found may set other arguments too, which then need no search of their own.
        for (const other of [argument, ...open]) if (answer.holds(scope.isSet(other))) settable.add(other);
        open = open.filter((other) => !settable.has(other));
      } else if (!unsettable.has(argument)) unsettable.set(argument, { ...findingOf(answer.proof(), goal), argument });
    }
  }
  const alive = new Set([...settable].map(identityOf));
  const refuted = schema.arguments.filter((argument) => unsettable.has(argument) && !alive.has(identityOf(argument)));
  const dead = onceEach(refuted).flatMap((argument) => unsettable.get(argument) ?? []);
  // The shortest proofs are the causes, and the longer ones mostly their consequences.
  return [...impossible, ...dead.sort((a, b) => a.size - b.size)];
}
