import { flag, integer, option } from 'argloom';
import fc from 'fast-check';
import { problemsOf, program } from './harness';
import { predict } from './model';

const RUNS = 1500 * Number(process.env.FUZZ_SCALE ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const IDS = ['aa', 'bb', 'cc', 'dd', 'ee'];
const PAIRS = IDS.flatMap((_, from) => IDS.slice(from + 1).map((_, step) => [from, from + step + 1]));

const oneIn = (odds, arbitrary, otherwise = fc.constant(undefined)) =>
  fc.oneof({ arbitrary: otherwise, weight: odds - 1 }, { arbitrary, weight: 1 });
const index = fc.nat(IDS.length - 1);
const pick = fc.nat(29);

const shape = fc.constantFrom(
  { kind: 'flag' },
  { kind: 'flag', negatable: true },
  { kind: 'flag', negatable: true, default: true },
  { kind: 'flag', negatable: true, default: null },
  { kind: 'flag', count: true },
  { kind: 'flag', count: true, negatable: true },
  { kind: 'option' },
  { kind: 'option', lastWins: true, default: 9 },
  { kind: 'option', multiple: true },
  { kind: 'option', multiple: true, default: [9] },
  { kind: 'option', multiple: true, variadic: true, negatable: true },
  { kind: 'option', negatable: true, default: 2 },
  { kind: 'option', implicitValue: true, lastWins: true, negatable: true },
  { kind: 'option', implicitValue: true, multiple: true },
);
const link = fc.oneof(
  fc.record({ relation: fc.constant('subsets'), value: fc.nat(3) }),
  fc.record({
    relation: fc.constantFrom('conflictsWith', 'dependsOn'),
    when: fc.constantFrom('set', 'set', 'set', 'parse', 'parse', 'parse', 'unset', 'always'),
    backwards: fc.boolean(),
    narrowed: oneIn(2, fc.record({ ifValue: pick, hasValue: pick })),
  }),
);
const tagged = fc.record({
  rule: fc.constantFrom('atMostOneOf', 'exactlyOneOf', 'atLeastOneOf', 'allOrNoneOf'),
  members: fc.uniqueArray(index, { minLength: 2, maxLength: 3 }),
});
const lowerLayer = fc.uniqueArray(fc.tuple(index, pick), { maxLength: 3, selector: ([at]) => at });

/** Some texts that a relation may compare an argument's value with, or none. */
function textsFor(arg, choice) {
  const texts = arg.kind === 'flag' && !arg.count ? ['true', 'false'] : ['1', '2', '9'];
  if (arg.kind === 'option') texts.push(...(arg.negatable ? ['false'] : []), ...(arg.implicitValue ? ['true'] : []));
  const chosen = texts.filter((_, at) => choice & (1 << at));
  return arg.multiple || choice % 5 === 0 || chosen.length === 0 ? undefined : chosen;
}

/** One link to a pair, and subsets only from an earlier id to a later, keep most schemas free of schema errors. */
function argumentsOf({ shapes, required, links, sets, declared }) {
  const args = IDS.map((id, at) => ({ id, ...shapes[at], dependsOn: [], conflictsWith: [], subsets: [] }));
  for (const at of required) if (args[at].default === undefined) args[at].required = true;
  for (const [pair, { relation, when, value, backwards, narrowed }] of links) {
    const [from, to] = (backwards ? pair.toReversed() : pair).map((at) => args[at]);
    const passed = from.kind === 'option' && !from.implicitValue ? undefined : '6';
    const last = to.negatable ? 'false' : to.implicitValue ? 'true' : '8';
    const onValues = narrowed &&
      when !== 'parse' && { ifValue: textsFor(from, narrowed.ifValue), hasValue: textsFor(to, narrowed.hasValue) };
    const values = to.kind === 'flag' ? [undefined, undefined, 'true', 'false'] : [passed, passed, '7', last];
    from[relation].push(
      relation === 'subsets' ? { arg: to.id, value: values[value] } : { arg: to.id, when, ...onValues },
    );
  }
  for (const [at, { rule, members }] of sets.entries()) for (const member of members) args[member][rule] = `tag${at}`;
  return { args, declared: declared.map((at) => args[at]) };
}

function entryOf(arg, choice, onLine) {
  const { id } = arg;
  if (arg.kind === 'flag' && onLine) return { id, text: arg.negatable && choice % 3 === 2 ? 'false' : undefined };
  if (choice === 29) return { id, text: 'junk' };
  const bare = [...(arg.negatable ? ['false'] : []), ...(arg.implicitValue ? [onLine ? undefined : 'true'] : [])];
  const texts =
    arg.kind === 'option' ? ['1', '2', '3', ...bare] : ['true', '1', arg.count ? '3' : 'true', 'false', '0'];
  return { id, text: texts[choice % texts.length] };
}

const scenario = fc
  .record({
    shapes: fc.tuple(...IDS.map(() => shape)),
    required: oneIn(3, fc.uniqueArray(index, { maxLength: 2 }), fc.constant([])),
    links: fc.uniqueArray(fc.tuple(fc.constantFrom(...PAIRS), link), { maxLength: 6, selector: ([pair]) => pair }),
    sets: oneIn(2, fc.array(tagged, { maxLength: 2 }), fc.constant([])),
    declared: fc.shuffledSubarray([...IDS.keys()], { minLength: IDS.length }),
    argv: fc.array(fc.tuple(index, pick), { maxLength: 5 }),
    env: lowerLayer,
    config: lowerLayer,
  })
  .map((drawn) => {
    const { args, declared } = argumentsOf(drawn);
    const layer = (name) => drawn[name].map(([at, choice]) => entryOf(args[at], choice, name === 'argv'));
    // Variables have no order of their own, so they take that of the declarations.
    const env = declared.flatMap(({ id }) => layer('env').filter((one) => one.id === id));
    return { args: declared, layers: { argv: layer('argv'), env, config: layer('config') } };
  });

function fieldOf({ id, kind, subsets, ...spec }) {
  const full = { ...spec, subsets: subsets.map((one) => (one.value === undefined ? one.arg : one)) };
  return [id, kind === 'flag' ? flag(full) : option({ ...full, type: integer() })];
}

const wordOf = ({ id, text }) => (text === undefined ? `--${id}` : text === 'false' ? `--no-${id}` : `--${id}=${text}`);

/** What argloom makes of the same input, or nothing if it refuses the schema. */
function observe(args, { argv, env, config }) {
  const variables = Object.fromEntries(env.map(({ id, text }) => [`APP_${id.toUpperCase()}`, text]));
  const file = { values: () => config.map(({ id, text }) => ({ argument: id, text, file: 'app.json', key: id })) };
  const app = program({ envPrefix: 'APP', plugins: [file], host: { env: variables } });
  const values = app.define(Object.fromEntries(args.map(fieldOf)));
  if (problemsOf(app).length > 0) return undefined;
  const { ok, stderr } = app.check(argv.map(wordOf));
  const resultOf = ({ id }) => [id, { value: values[id], set: app.isSet(id), source: app.sourceOf(id).kind }];
  return { ok, stderr, results: ok ? Object.fromEntries(args.map(resultOf)) : undefined };
}

test('the verdict, values, states and sources are those of a naive model of the manual', () => {
  const tally = { accepted: 0, refused: 0, subset: 0, dropped: 0, negated: 0, onValues: 0, stranded: 0 };
  const agrees = fc.property(scenario, ({ args, layers }) => {
    const actual = observe(args, layers);
    fc.pre(actual !== undefined);
    const { ok, results, seen } = predict(args, layers);
    expect(actual).toEqual(ok ? { ok, stderr: '', results } : { ok, stderr: expect.stringContaining('error: ') });
    tally[ok ? 'accepted' : 'refused']++;
    // Values are compared on accepted lines only, so only those show that a rule was tested.
    if (ok) for (const rule of seen) tally[rule]++;
  });
  fc.assert(agrees, { seed: SEED, numRuns: RUNS });

  expect(tally.accepted).toBeGreaterThan(RUNS * 0.3);
  expect(tally.refused).toBeGreaterThan(RUNS * 0.3);
  expect(tally.stranded).toBeGreaterThan(0);
  expect(tally.subset).toBeGreaterThan(RUNS * 0.08);
  for (const rule of ['dropped', 'negated', 'onValues']) expect(tally[rule]).toBeGreaterThan(RUNS * 0.03);
});
