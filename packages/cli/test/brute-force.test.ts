// The checker and the diff reason about schemas. Here their answers are held against every line, really parsed.
import { flag, positional } from 'argloom';
import fc from 'fast-check';
import { problemsOf, program, text } from '../../core/test/harness';
import { prove } from '../src/check/prove';
import { compare } from '../src/diff/compare';

const IDS = ['a', 'b', 'c', 'd'];
const id = fc.constantFrom(...IDS);
const when = fc.constantFrom('set', 'set', 'parse', 'parse', 'parse', 'always', 'unset');
const kinds = fc.array(fc.constantFrom('flag', 'flag', 'flag', 'negatable', 'option', 'positional'), {
  minLength: 4,
  maxLength: 4,
});
const relation = fc.oneof(
  { weight: 4, arbitrary: fc.record({ id, field: fc.constant('dependsOn'), arg: id, when }) },
  { weight: 2, arbitrary: fc.record({ id, field: fc.constant('conflictsWith'), arg: id, when }) },
  {
    weight: 3,
    arbitrary: fc.record({ id, field: fc.constant('subsets'), arg: id, value: fc.constantFrom('1', '1', '1', '0') }),
  },
  { weight: 1, arbitrary: fc.record({ id, field: fc.constant('required') }) },
  {
    weight: 1,
    arbitrary: fc.record({
      id,
      field: fc.constantFrom('exactlyOneOf', 'atMostOneOf', 'atLeastOneOf', 'allOrNoneOf'),
      arg: id,
    }),
  },
);

function build(kindOf, relations) {
  const specs = Object.fromEntries(IDS.map((name) => [name, { dependsOn: [], conflictsWith: [], subsets: [] }]));
  for (const { id: name, field, ...item } of relations) {
    if (field === 'required') specs[name].required = true;
    else if (field.endsWith('Of')) for (const member of [name, item.arg]) specs[member][field] = 'tag';
    else if (item.arg !== name) specs[name][field].push(item);
  }
  const make = {
    flag,
    negatable: (spec) => flag({ ...spec, negatable: true }),
    option: text,
    positional: (spec) => positional({ ...spec, type: String }),
  };
  const app = program();
  app.define(Object.fromEntries(IDS.map((name, at) => [name, make[kindOf[at]](specs[name])])));
  fc.pre(!problemsOf(app).length);
  return app;
}

/** Every order of every choice of one word for each argument. */
function linesFor(kindOf) {
  const wordsOf = (name, kind) =>
    ({ flag: [`--${name}`], negatable: [`--${name}`, `--no-${name}`], option: [`--${name}=1`], positional: ['1'] })[
      kind
    ];
  const extend = (line, left) => [
    line,
    ...left.flatMap((at) =>
      wordsOf(IDS[at], kindOf[at]).flatMap((word) =>
        extend(
          [...line, word],
          left.filter((other) => other !== at),
        ),
      ),
    ),
  ];
  return extend([], [0, 1, 2, 3]);
}

const RUNS = Number(process.env.RUNS ?? 1);

test('the checker finds exactly what no line can do', () => {
  const seen = { sound: 0, unsettable: 0, unsatisfiable: 0 };
  fc.assert(
    fc.property(kinds, fc.array(relation, { minLength: 2, maxLength: 7 }), (kindOf, relations) => {
      const app = build(kindOf, relations);
      const valid = linesFor(kindOf).flatMap((line) => (app.check(line).ok ? [IDS.filter(app.isSet)] : []));
      const expected = valid.length ? IDS.filter((name) => !valid.flat().includes(name)) : ['the program'];
      const findings = prove(app.schema());
      expect(findings.map(({ argument }) => argument?.id ?? 'the program').sort()).toEqual(expected);
      expect(findings.filter((finding) => !finding.explain().length)).toEqual([]);
      seen[valid.length ? (expected.length ? 'unsettable' : 'sound') : 'unsatisfiable']++;
    }),
    { seed: 4, numRuns: 500 * RUNS },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(5);
});

test('the diff misses no line that a new relation breaks', () => {
  let broken = 0;
  fc.assert(
    fc.property(kinds, fc.array(relation, { maxLength: 3 }), relation, (kindOf, relations, added) => {
      const [before, after] = [relations, [...relations, added]].map((all) => build(kindOf, all));
      const breaks = linesFor(kindOf).some((line) => before.check(line).ok && !after.check(line).ok);
      broken += Number(breaks);
      if (breaks) expect([...compare(before.schema(), after.schema()).breaking]).not.toEqual([]);
      expect([...compare(after.schema(), after.schema()).breaking]).toEqual([]);
    }),
    { seed: 5, numRuns: 200 * RUNS },
  );
  expect(broken).toBeGreaterThan(20);
});
