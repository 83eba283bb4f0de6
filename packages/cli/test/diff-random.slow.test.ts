import {
  bigInteger,
  boolean,
  choice,
  date,
  duration,
  flag,
  integer,
  json,
  list,
  option,
  pairs,
  path,
  positional,
  SchemaError,
  url,
} from 'argloom';
import { syntax } from 'argloom/syntax';
import { standInFor } from '../src/lines/stand-in';
import { build, expectTrueLines } from './true-lines';

const TYPES = [
  String,
  Number,
  integer(),
  integer({ min: 2, max: 5 }),
  integer({ radix: 16, max: 255 }),
  bigInteger({ min: 0 }),
  boolean(),
  choice(['x', 'y']),
  choice(['y', "it's z"]),
  list(),
  list(integer({ max: 3 }), { separator: ':' }),
  pairs(),
  path({ home: true }),
  path({ kind: 'file', dash: true }),
  url(),
  date(),
  duration(),
  json(),
];
const NAMES = ['all', 'alpha', 'dry-run', 'dry', 'mode'];

/** A program that depends on a sequence of numbers, so that changing a few of them changes a few things. */
function programFrom(numbers) {
  let at = 0;
  const next = () => numbers[at++];
  const pick = (...items) => items[Math.floor(next() * items.length)];
  const maybe = (chance, value) => (next() < chance ? value : undefined);
  const relation = (own) => {
    const arg = pick(...NAMES.filter((name) => name !== own));
    return [pick(arg, arg, { arg, when: pick('parse', 'parse', 'unset') }, { arg: 'mode', hasValue: pick('x', 'y') })];
  };
  function field(name) {
    const variable = name.toUpperCase().replace('-', '_');
    const common = {
      short: maybe(0.4, name.at(-1) === 'l' ? 'a' : name.at(-1)),
      aliases: maybe(0.15, [`${name}s`]),
      formerly: maybe(0.15, [`old-${name}`]),
      env: maybe(0.25, pick(variable, [variable, `${variable}2`], [`${variable}2`, variable])),
      dependsOn: maybe(0.15, relation(name)),
      conflictsWith: maybe(0.1, relation(name)),
      subsets: maybe(0.1, [pick('dry', 'all', { arg: 'dry', value: 'no' }, { arg: 'mode', value: 'y' })]),
      [pick('exactlyOneOf', 'atMostOneOf', 'allOrNoneOf', 'atLeastOneOf')]: maybe(0.12, 't'),
    };
    const ofFlag = pick({}, {}, { default: true }, { count: true }, { default: null });
    const many = { multiple: true, variadic: pick(false, true, { min: 0 }, { min: 2, max: 3 }) };
    const shape = pick(
      {},
      {},
      {},
      { required: true },
      { lastWins: true },
      { implicitValue: true },
      { negatable: true },
      many,
    );
    const [type, initial, isFlag] = [
      pick(...TYPES),
      pick(undefined, 'x', 'y'),
      next() < (/^(all|dry)$/.test(name) ? 0.9 : 0.2),
    ];
    if (name === 'mode') return option({ ...common, type: choice(['x', 'y']), default: initial });
    if (isFlag) return flag({ ...common, ...ofFlag });
    return option({ ...common, ...shape, type, ...(shape.variadic && type.info?.separator && { multiple: false }) });
  }
  const operand = (chance, name, ...shapes) =>
    maybe(chance, { [name]: positional({ type: pick(String, String, integer()), ...pick(...shapes) }) });
  const policies = () => ({
    extraOperands: maybe(0.2, 'keep'),
    unknownOptions: maybe(0.12, 'keep'),
    abbreviations: maybe(0.3, true),
    stopAtOperand: maybe(0.08, true),
    optionAsValue: maybe(0.1, 'error'),
    optionsBeforeCommand: maybe(0.3, true),
  });
  const operands = () => ({
    ...operand(0.5, 'source', {}, { required: true }),
    ...operand(
      0.4,
      'more',
      {},
      { multiple: true },
      { multiple: true, takes: 'remainder' },
      { multiple: true, takes: 'after-dashes' },
    ),
  });
  const command = (name, chance) =>
    maybe(chance, {
      [name]: {
        ...maybe(0.3, policies()),
        aliases: maybe(0.3, [name.at(-1)]),
        default: maybe(0.15, true),
        fields: {
          ...operands(),
          ...maybe(0.5, { force: field('force') }),
          ...maybe(0.15, { alpha: flag({ shadows: true }) }),
        },
      },
    });
  const commands = { ...command('get', 0.7), ...command('put', 0.6), ...command('tag add', 0.3) };
  const own = operands();
  return {
    $: {
      ...policies(),
      version: maybe(0.2, '1'),
      plugins: maybe(0.2, [syntax(pick('yargs', 'go', 'commander', 'pflag'))]),
    },
    ...Object.fromEntries(NAMES.map((name) => [name, maybe(0.93, field(name))]).filter(([, declared]) => declared)),
    ...(next() < 0.5 ? { commands } : own),
  };
}

function soundProgram(numbers) {
  try {
    return build(programFrom(numbers));
  } catch (error) {
    if (error instanceof SchemaError) return undefined;
    throw error;
  }
}

test('for random pairs of programs, each line is valid in the old one, and refused or read otherwise in the new', () => {
  let seed = Number(process.env.FUZZ_SEED ?? 13);
  const random = () => {
    seed = (seed * 48271) % 2147483647;
    return seed / 2147483647;
  };
  const breaks = [];
  for (let pairs = 0; pairs < 200 * Number(process.env.FUZZ_SCALE ?? 1); ) {
    const numbers = Array.from({ length: 450 }, random);
    const before = soundProgram(numbers);
    const after = before && soundProgram(numbers.map((number) => (random() < 0.06 ? random() : number)));
    if (!after) continue;
    pairs++;
    expect(standInFor(after.schema)).toBeDefined();
    breaks.push(...expectTrueLines(before, after).changes.filter(({ severity }) => severity !== 'note'));
  }
  const led = breaks.filter(({ hasLead }) => hasLead);
  const shown = led.filter(({ line }) => line);
  expect(new Set(shown.map(({ code }) => code)).size).toBeGreaterThan(4);
  // Some of the old programs have no valid line with the argument.
  expect(shown.length / led.length).toBeGreaterThan(0.7);
}, 600_000);
