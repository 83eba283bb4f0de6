import { addTo } from '@argloom/base';
/** A variable's number from 1, or its negative for "is false". */
export type Literal = number;

/** Whether a literal is true in a solution. */
export type Holds = (literal: Literal) => boolean;

/** Clauses that stand or fall together. */
export interface Rule {
  readonly clauses: readonly (readonly Literal[])[];
}

export type Answer<R> =
  | { readonly possible: true; readonly holds: Holds }
  /** The rules that the proof used, nearest the goal first. */
  | { readonly possible: false; readonly proof: () => R[] };

interface Clause<R> {
  /** The first two are watched. A clause that forces a literal holds it first. */
  readonly literals: Literal[];
  readonly rule?: R;
  /** What a learnt clause was derived from. */
  readonly premises: readonly Clause<R>[];
}

/** Decides whether rules can hold together, by conflict-driven clause learning, and keeps the proof when they cannot. */
export class Solver<R extends Rule> {
  readonly #variables = new Set<number>();
  readonly #watchers = new Map<Literal, Clause<R>[]>();
  readonly #units: Clause<R>[] = [];
  /** By variable: the literal that is true, the number of decisions before it, and the clause that forced it. */
  readonly #truth: Literal[] = [];
  readonly #level: number[] = [];
  readonly #reason: (Clause<R> | undefined)[] = [];
  readonly #trail: Literal[] = [];
  /** Where each decision stands on the trail. */
  readonly #decisions: number[] = [];
  #propagated = 0;

  constructor(rules: Iterable<R>) {
    for (const rule of rules) this.add(rule);
  }

  add(rule: R): void {
    this.#undo(0);
    for (const clause of rule.clauses) {
      for (const literal of clause) this.#variables.add(Math.abs(literal));
      this.#watch({ literals: [...new Set(clause)], rule, premises: [] });
    }
  }

  /** Whether the rules can hold with `goal` true, or at all. An answer is good until the next call. */
  solve(goal?: Literal): Answer<R> {
    this.#undo(0);
    let conflict = this.#assertUnits();
    for (let unassigned = this.#variables.values(); ; ) {
      conflict ??= this.#propagate();
      if (conflict && !this.#decisions.length) return this.#refute([conflict, ...this.#reasonsOf(conflict.literals)]);
      if (conflict) {
        this.#learn(conflict);
        conflict = undefined;
        unassigned = this.#variables.values();
      } else if (goal && this.#isTrue(-goal)) return this.#refute(this.#reasonsOf([goal]));
      else {
        let next = goal && !this.#isTrue(goal) ? goal : undefined;
        while (!next) {
          const { value: variable } = unassigned.next();
          if (!variable) return { possible: true, holds: (literal) => this.#isTrue(Math.abs(literal)) === literal > 0 };
          // Guess false first: most rules bind only when an argument is set, so this guess seldom has to be undone.
          if (!this.#truth[variable]) next = -variable;
        }
        this.#decisions.push(this.#trail.length);
        this.#assign(next, undefined);
      }
    }
  }

  #isTrue(literal: Literal): boolean {
    return this.#truth[Math.abs(literal)] === literal;
  }

  #watch(clause: Clause<R>): void {
    if (clause.literals.length < 2) this.#units.push(clause);
    else for (const literal of clause.literals.slice(0, 2)) addTo(this.#watchers, literal, clause);
  }

  #assign(literal: Literal, reason: Clause<R> | undefined): void {
    const variable = Math.abs(literal);
    this.#truth[variable] = literal;
    this.#level[variable] = this.#decisions.length;
    this.#reason[variable] = reason;
    this.#trail.push(literal);
  }

  /** Takes back everything from a place on the trail. */
  #undo(length: number): void {
    for (const literal of this.#trail.splice(length)) this.#truth[Math.abs(literal)] = 0;
    while ((this.#decisions.at(-1) ?? -1) >= length) this.#decisions.pop();
    this.#propagated = length;
  }

  #assertUnits(): Clause<R> | undefined {
    for (const unit of this.#units) {
      const [literal] = unit.literals;
      if (!literal || this.#isTrue(-literal)) return unit;
      if (!this.#isTrue(literal)) this.#assign(literal, unit);
    }
    return undefined;
  }

  /**
   * Makes a literal true where all the others of its clause are false. Returns a wholly false clause, if it meets one.
   */
  #propagate(): Clause<R> | undefined {
    while (this.#propagated < this.#trail.length) {
      const falsified = -(this.#trail[this.#propagated++] as Literal);
      const watchers = this.#watchers.get(falsified) ?? [];
      for (let at = watchers.length - 1; at >= 0; at--) {
        const clause = watchers[at] as Clause<R>;
        const { literals } = clause;
        const other = (literals[0] === falsified ? literals[1] : literals[0]) as Literal;
        if (this.#isTrue(other)) continue;
        const spare = literals.findIndex((literal, place) => place > 1 && !this.#isTrue(-literal));
        literals[0] = other;
        literals[1] = literals[spare] ?? falsified;
        if (spare >= 0) {
          literals[spare] = falsified;
          watchers[at] = watchers.at(-1) as Clause<R>;
          watchers.pop();
          addTo(this.#watchers, literals[1], clause);
        } else if (this.#isTrue(-other)) return clause;
        else this.#assign(other, clause);
      }
    }
    return undefined;
  }

  /** Derives the clause that prevents this conflict, and goes back to where that clause forces something. */
  #learn(conflict: Clause<R>): void {
    const levelOf = (literal: Literal) => this.#level[Math.abs(literal)] as number;
    const seen = new Set<number>();
    const earlier: Literal[] = [];
    const premises: Clause<R>[] = [];
    let open = 0;
    let at = this.#trail.length;
    let pivot = 0;
    for (let clause = conflict; ; clause = this.#reason[Math.abs(pivot)] as Clause<R>) {
      premises.push(clause);
      for (const literal of clause.literals) {
        if (seen.size === seen.add(Math.abs(literal)).size) continue;
        if (levelOf(literal) === this.#decisions.length) open++;
        else earlier.push(literal);
      }
      do pivot = this.#trail[--at] as Literal;
      while (!seen.has(Math.abs(pivot)));
      if (--open === 0) break;
    }
    earlier.sort((a, b) => levelOf(b) - levelOf(a));
    const learnt = { literals: [-pivot, ...earlier], premises };
    this.#undo(this.#decisions[earlier[0] ? levelOf(earlier[0]) : 0] as number);
    this.#watch(learnt);
    this.#assign(-pivot, learnt);
  }

  /** The clauses that forced these literals' variables, and those that forced them in turn. */
  #reasonsOf(literals: readonly Literal[]): Clause<R>[] {
    const variables = new Set(literals.map((literal) => Math.abs(literal)));
    const reasons: Clause<R>[] = [];
    for (const variable of variables) {
      const reason = this.#reason[variable] as Clause<R>;
      reasons.push(reason);
      for (const literal of reason.literals) variables.add(Math.abs(literal));
    }
    return reasons;
  }

  #refute(used: readonly Clause<R>[]): Answer<R> {
    const proof = () => {
      const clauses = new Set(used);
      for (const { premises } of clauses) for (const premise of premises) clauses.add(premise);
      return [...new Set([...clauses].flatMap(({ rule }) => rule ?? []))];
    };
    return { possible: false, proof };
  }
}
