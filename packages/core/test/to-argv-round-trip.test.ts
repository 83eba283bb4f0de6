// Random programs with every way of taking words, on random lines.
import { flag, list, positional, UsageError } from 'argloom';
import fc from 'fast-check';
import { operands, program, text } from './harness';

const RUNS = 1500 * Number(process.env.FUZZ_SCALE ?? 1);
const SEED = Number(process.env.FUZZ_SEED ?? 1);

const NAMED = {
  flag: (spec) => flag({ ...spec, default: true }),
  threeStates: (spec) => flag({ ...spec, default: null }),
  negatable: (spec) => text({ ...spec, negatable: true, default: 'd' }),
  negatableMany: (spec) => text({ ...spec, negatable: true, multiple: true, default: ['d'] }),
  negatableList: (spec) => text({ ...spec, negatable: true, type: list(String) }),
  bare: (spec) => text({ ...spec, implicitValue: true, negatable: true, lastWins: true }),
  bareMany: (spec) => text({ ...spec, implicitValue: true, multiple: true }),
  bareList: (spec) => text({ ...spec, implicitValue: true, type: list(String) }),
  variadic: (spec) => text({ ...spec, multiple: true, variadic: true }),
  bareVariadic: (spec) => text({ ...spec, multiple: true, variadic: true, implicitValue: true }),
  fromNone: (spec) => text({ ...spec, multiple: true, variadic: { min: 0, max: 2 }, default: ['d'] }),
  fromTwo: (spec) => text({ ...spec, multiple: true, variadic: { min: 2, max: 3 }, negatable: true }),
};
const one = () => positional({ type: String });
const POSITIONALS = {
  none: () => ({}),
  many: () => ({ files: operands() }),
  apart: () => ({ first: one(), args: operands({ takes: 'after-dashes' }) }),
  manyAndApart: () => ({ files: operands(), args: operands({ takes: 'after-dashes' }) }),
  remainder: () => ({ cmd: operands({ takes: 'remainder' }) }),
  oneAndRemainder: () => ({ first: one(), cmd: operands({ takes: 'remainder' }) }),
};

const kind = fc.constantFrom(...Object.keys(NAMED));
const drawing = fc.record({
  kinds: fc.tuple(kind, kind, kind),
  positionals: fc.constantFrom(...Object.keys(POSITIONALS)),
  isDefault: fc.boolean(),
  shadows: fc.boolean(),
  env: fc.record(
    { APP_AA: fc.constantFrom('true', 'false'), APP_BB: fc.constantFrom('true', 'false') },
    { requiredKeys: [] },
  ),
});
const word = fc.constantFrom(
  ...['--aa', '--aa', '--bb', '--bb', '--cc', '-a', '--no-aa', '--no-bb', '--aa=v', '--bb=false', '--cc=-x', '--cc='],
  ...['v', 'v', 'w', 'true', '-1', '-x', '@f', '', '--', 'go', 'other'],
);
const line = fc.tuple(fc.array(word, { maxLength: 2 }), fc.boolean(), fc.array(word, { maxLength: 6 }));

function start({ kinds, positionals, isDefault, shadows }, env) {
  const app = program({ envPrefix: 'APP', host: { env } });
  app.command({ name: 'go', default: isDefault, run() {} });
  app.command({ name: 'other', run() {} });
  const [aa, bb, cc] = kinds.map((name) => NAMED[name]);
  const top = app.define({ aa: aa({ short: 'a' }), bb: bb({}) });
  const own = app.define(
    { cc: cc({ ...(shadows && { shadows, aliases: ['bb'] }) }), ...POSITIONALS[positionals]() },
    { command: 'go' },
  );
  const read = (words) => app.check(words).ok && structuredClone({ top, own, command: app.selectedCommand() });
  return { app, read };
}

test('the words of toArgv give the same values, without the variables, whatever kinds a program has', () => {
  const tally = { accepted: 0, unspellable: 0 };
  const holds = fc.property(drawing, line, (drawn, [before, isNamed, after]) => {
    const { app, read } = start(drawn, drawn.env);
    const values = read(isNamed ? [...before, 'go', ...after] : after);
    if (!values) return;
    tally.accepted++;
    let words: string[];
    try {
      words = app.toArgv();
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      // A shadowed option that takes one more word would take the command's name, so no line can say it.
      if (!drawn.shadows) throw error;
      tally.unspellable++;
      return;
    }
    expect([words, start(drawn, {}).read(words)]).toEqual([words, values]);
  });
  fc.assert(holds, { seed: SEED, numRuns: RUNS });
  expect(tally.accepted).toBeGreaterThan(RUNS * 0.15);
  expect(tally.unspellable).toBeLessThan(tally.accepted * 0.02);
});
