// The checker and the diff reason about schemas. Here their answers are held against every line, really parsed.
import { choice, flag, integer, json, option, positional } from 'argloom';
import { syntax } from 'argloom/syntax';
import fc from 'fast-check';
import { problemsOf, program, text } from '../../core/test/harness';
import { prove } from '../src/check/prove';
import { breaksOf } from './true-lines';

const IDS = ['a', 'b', 'c', 'd'];
const id = fc.constantFrom(...IDS);
const when = fc.constantFrom('set', 'set', 'parse', 'parse', 'parse', 'always', 'unset');
const kinds = fc.array(
  fc.constantFrom('flag', 'flag', 'flag', 'negatable', 'renamed', 'json', 'option', 'positional'),
  {
    minLength: 4,
    maxLength: 4,
  },
);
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
    renamed: (spec, name) => flag({ ...spec, negatable: true, formerly: [`old-${name}`] }),
    json: (spec) => option({ ...spec, type: json() }),
    option: text,
    positional: (spec) => positional({ ...spec, type: String }),
  };
  const app = program();
  app.define(Object.fromEntries(IDS.map((name, at) => [name, make[kindOf[at]](specs[name], name)])));
  fc.pre(!problemsOf(app).length);
  return app;
}

/** Every order of every choice of one word for each argument. */
function linesFor(kindOf) {
  const wordsOf = (name, kind) =>
    ({
      flag: [`--${name}`],
      negatable: [`--${name}`, `--no-${name}`],
      renamed: [`--old-${name}`, `--no-old-${name}`],
      json: [`--${name}=1`],
      option: [`--${name}=1`],
      positional: ['1'],
    })[kind];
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
      if (breaks) expect([...breaksOf(before.schema(), after.schema())]).not.toEqual([]);
      expect([...breaksOf(after.schema(), after.schema())]).toEqual([]);
    }),
    { seed: 5, numRuns: 200 * RUNS },
  );
  expect(broken).toBeGreaterThan(20);
});

/** A kind of argument: its declaration, the texts that relations may name, and every word that gives it. */
const xy = choice(['x', 'y']);
const named = (make, texts, ...endings) => ({
  make,
  texts,
  words: (name) => endings.map((one) => one.replace('N', name)),
});
const XY = ['x', 'y', 'Y'];
const KINDS = {
  flag: named(flag, ['true', 'no'], '--N', '--no-N'),
  on: named((spec) => flag({ ...spec, default: true }), ['yes', 'false'], '--N', '--no-N'),
  stuck: named((spec) => flag({ ...spec, default: true, negatable: false }), ['true', 'false'], '--N', '--no-N'),
  three: named((spec) => flag({ ...spec, default: null }), ['true', 'false'], '--N', '--no-N'),
  choice: named((spec) => option({ ...spec, type: xy }), XY, '--N=x', '--N=y'),
  preset: named((spec) => option({ ...spec, type: xy, default: 'x' }), XY, '--N=x', '--N=y'),
  negatable: named(
    (spec) => option({ ...spec, type: xy, default: 'x', negatable: true }),
    ['x', 'y', 'false'],
    '--N=x',
    '--N=y',
    '--no-N',
  ),
  bare: named((spec) => option({ ...spec, type: choice(['x']), implicitValue: true }), ['x', 'true'], '--N=x', '--N'),
  range: named(
    (spec) => option({ ...spec, type: integer({ min: 0, max: 1 }), default: 0 }),
    ['0', '0x1'],
    '--N=0',
    '--N=1',
  ),
  text: named((spec) => text({ ...spec, default: '' }), ['x', ''], '--N=x', '--N=', '--N=other'),
  operand: named((spec) => positional({ ...spec, type: xy }), XY, 'x', 'y'),
  remainder: named((spec) => positional({ ...spec, type: xy, multiple: true, takes: 'remainder' }), [], 'x'),
  apart: named((spec) => positional({ ...spec, type: xy, multiple: true, takes: 'after-dashes' }), [], '-- x'),
};

const THREE = IDS.slice(0, 3);
const place = fc.nat(2);
const picks = fc.uniqueArray(fc.nat(2), { maxLength: 2 });
const threeOf = (...names) => fc.array(fc.constantFrom(...names), { minLength: 3, maxLength: 3 });
const link = (fields, phases, values) =>
  fc.record({
    from: place,
    to: place,
    field: fc.constantFrom(...fields),
    when: fc.constantFrom(...phases),
    own: values,
    other: values,
  });
const onValues = link(
  ['dependsOn', 'dependsOn', 'dependsOn', 'conflictsWith', 'conflictsWith', 'subsets', 'required'],
  ['set', 'set', 'always', 'unset'],
  picks,
);
const onOrder = link(
  ['dependsOn', 'dependsOn', 'conflictsWith', 'subsets', 'required'],
  ['parse', 'parse', 'set'],
  fc.constant([]),
);
const valued = threeOf(...Object.keys(KINDS).slice(0, -2));

function specsOf(kindOf, links, keys = THREE) {
  const specs = THREE.map(() => ({ dependsOn: [], conflictsWith: [], subsets: [] }));
  const textsOf = (at, picked) => {
    const { texts } = KINDS[kindOf[at]];
    return picked.length ? picked.map((nth) => texts[nth % texts.length]) : undefined;
  };
  for (const { from, to, field, when: phase, own, other } of links) {
    const arg = keys[to];
    if (field === 'required') specs[from].required = true;
    else if (from === to) continue;
    else if (field === 'subsets') specs[from].subsets.push({ arg, value: textsOf(to, other)?.[0] });
    else specs[from][field].push({ arg, when: phase, ifValue: textsOf(from, own), hasValue: textsOf(to, other) });
  }
  return specs;
}

function buildThree(kindOf, links, settings) {
  const app = program(settings);
  app.define(Object.fromEntries(specsOf(kindOf, links).map((spec, at) => [THREE[at], KINDS[kindOf[at]].make(spec)])));
  fc.pre(!problemsOf(app).length);
  return app;
}

/** Every order of at most one word from each list. */
const arrangements = (lists) => [
  '',
  ...lists.flatMap((words, at) =>
    arrangements(lists.toSpliced(at, 1)).flatMap((rest) => words.map((word) => `${word} ${rest}`)),
  ),
];
const linesOfThree = (kindOf) => arrangements(kindOf.map((kind, at) => KINDS[kind].words(THREE[at])));

/** Holds the checker against some lines. */
function expectExact(app, lines, seen, keys = THREE) {
  const valid = lines.flatMap((line) => (app.check(line).ok ? [keys.filter((key) => app.isSet(key))] : []));
  const expected = valid.length ? keys.filter((key) => !valid.flat().includes(key)) : ['the program'];
  const findings = prove(app.schema());
  expect(findings.map(({ argument }) => argument?.key ?? 'the program').sort()).toEqual(expected.sort());
  expect(findings.filter((finding) => !finding.explain().length)).toEqual([]);
  seen[valid.length ? (expected.length ? 'unsettable' : 'sound') : 'unsatisfiable']++;
}

function forAll(arbitraries, seed, numRuns, check) {
  const seen = { sound: 0, unsettable: 0, unsatisfiable: 0 };
  fc.assert(
    fc.property(...arbitraries, (...drawn) => check(seen, ...drawn)),
    { seed, numRuns: numRuns * RUNS },
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(1);
}

test('the checker is exact about values, with or without a negation for every flag', () =>
  forAll(
    [valued, fc.array(onValues, { minLength: 2, maxLength: 7 }), fc.boolean()],
    6,
    400,
    (seen, kindOf, links, negates) => {
      const app = buildThree(kindOf, links, { plugins: negates ? [syntax({ negations: 'all' })] : [] });
      expectExact(app, linesOfThree(kindOf), seen);
    },
  ));

test('the checker knows that no option follows a remainder or the dashes', () =>
  forAll(
    [threeOf('flag', 'three', 'operand', 'remainder', 'apart'), fc.array(onOrder, { minLength: 1, maxLength: 5 })],
    7,
    400,
    (seen, kindOf, links) => expectExact(buildThree(kindOf, links), linesOfThree(kindOf), seen),
  ));

test('the checker knows that a shadowed option goes before the name of a default command', () =>
  forAll([fc.array(onOrder, { minLength: 1, maxLength: 5 })], 8, 200, (seen, links) => {
    const keys = ['a', 'b', 'go c'];
    const [a, b, c] = specsOf(['flag', 'flag', 'flag'], links, keys);
    const app = program();
    app.command({ name: 'go', default: true });
    app.define({ a: flag(a), b: flag(b) });
    app.define({ c: flag({ ...c, aliases: ['a'], shadows: true }) }, { command: 'go' });
    fc.pre(!problemsOf(app).length);
    expectExact(app, arrangements([['--a'], ['--b'], ['--c'], ['go']]), seen, keys);
  }));

test('the diff says that a relation on values breaks a line exactly when it does', () => {
  let broken = 0;
  fc.assert(
    fc.property(valued, fc.array(onValues, { maxLength: 3 }), onValues, (kindOf, links, added) => {
      const [before, after] = [links, [...links, added]].map((all) => buildThree(kindOf, all));
      const breaks = linesOfThree(kindOf).some((line) => before.check(line).ok && !after.check(line).ok);
      const breaking = breaksOf(before.schema(), after.schema());
      broken += Number(breaks);
      // A new subset is reported whatever it does, since it changes values.
      if (added.field !== 'subsets') expect(breaking.length > 0).toBe(breaks);
      expect(breaksOf(after.schema(), after.schema())).toEqual([]);
    }),
    { seed: 9, numRuns: 300 * RUNS },
  );
  expect(broken).toBeGreaterThan(20);
});
