import fc from 'fast-check';
import { Solver } from '../src/logic/solver';

const VARIABLES = 7;
const literal = fc
  .tuple(fc.integer({ min: 1, max: VARIABLES }), fc.constantFrom(1, -1))
  .map(([variable, sign]) => variable * sign);
const rules = fc.array(
  fc.array(literal, { minLength: 2, maxLength: 3 }).map((clause) => ({ clauses: [clause] })),
  { minLength: 10, maxLength: 35, size: 'max' },
);

const satisfies = (holds, all) => all.every(({ clauses }) => clauses[0].some(holds));
const isPossible = (all, goal) =>
  Array.from(
    { length: 2 ** VARIABLES },
    (_, bits) => (one) => Boolean(bits & (1 << (Math.abs(one) - 1))) === one > 0,
  ).some((holds) => holds(goal) && satisfies(holds, all));

test('each answer is a model, or a proof that holds by itself', () => {
  fc.assert(
    fc.property(rules, fc.array(literal, { minLength: 4 }), (all, goals) => {
      const solver = new Solver(all);
      for (const goal of goals) {
        const answer = solver.solve(goal);
        expect(
          answer.possible ? answer.holds(goal) && satisfies(answer.holds, all) : !isPossible(answer.proof(), goal),
        ).toBe(true);
      }
    }),
    { seed: 6, numRuns: 400 },
  );
});
