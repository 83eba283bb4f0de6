// Holds `diff --strict` to its word, on real registries.

import { inspect } from 'node:util';
import { everyNameOf, variablesOf } from '@argloom/base';
import { keyNamesOf } from '@argloom/config/keys/key-names';
import { ARGUMENT_FIELDS, COMMAND_FIELDS as SHOWN_OF_COMMANDS } from '../../core/test/shown';
import { compare } from '../src/diff/compare';
import {
  COMMAND_FIELDS,
  changedProgram,
  declared,
  diceFrom,
  FILES,
  randomProgram,
  SPEC_FIELDS,
  typeOf,
} from './random-programs';

const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const LINES_A_PAIR = 60;
const STRAYS = [
  '--',
  '--',
  'help',
  'x',
  '1',
  '-2',
  'true',
  'false',
  '--unknown',
  '-z',
  '+a',
  `@${FILES.words}`,
  'gett',
  '-',
];

/** Returns a maker of lines: mostly of what the old program knows, and partly of what either version may mistake. */
function linesFor(dice, plan, before, after) {
  const { pick, chance, times } = dice;
  const texts = Object.values(plan.fields).flatMap((one) => typeOf(one)[1]);
  const textFor = ({ id }) => {
    const field = plan.fields[id.replace('-r', 'R')];
    return pick(field && chance(0.9) ? typeOf(field)[1] : [...texts, ...STRAYS]);
  };
  const everyName = [before, after].flatMap((schema) => schema.arguments.flatMap(everyNameOf));
  const everyCommand = [before, after].flatMap(({ commands }) =>
    commands.flatMap(({ name, aliases }) => [name.split(' ').at(-1), ...aliases]),
  );
  const respelled = (name = '--x') =>
    pick([
      name.slice(0, pick([3, 4, 5, 6])),
      name.slice(1),
      `-${name}`,
      name.toUpperCase(),
      name.replace('-r', 'R'),
      name.replace(/^--?/, '--no-'),
      name.replace(/^--?/, '—'),
      name + (pick(everyName) ?? '').slice(1),
      name,
    ]);
  const stray = () =>
    pick([pick(STRAYS), pick(STRAYS), pick(everyCommand), pick(everyName) ?? 'x', respelled(pick(everyName))]);
  function wordsFor(argument) {
    const text = () => (chance(0.08) ? stray() : textFor(argument));
    if (argument.kind === 'positional')
      return [
        ...(argument.takes === 'after-dashes' ? ['--'] : []),
        text(),
        ...(argument.multiple ? times(2, text) : []),
      ];
    if (!argument.names.length) return [];
    const name = chance(0.15) ? respelled(pick(everyNameOf(argument))) : pick(everyNameOf(argument));
    if (argument.kind === 'flag') return chance(0.9) ? [name] : pick([[`${name}=${text()}`], [name, text()]]);
    return pick([
      [name, text()],
      [name, text()],
      [`${name}=${text()}`],
      [name + text()],
      [name],
      [name, text(), text()],
    ]);
  }
  // A variable that only a new argument or name has is no part of an old line, as its new name is none.
  const ids = new Set(before.arguments.map(({ id }) => id));
  const hasOldNames = (one) =>
    before.arguments.some((old) => old.id === one.id && `${everyNameOf(old)}` === `${everyNameOf(one)}`);
  const readers = [...before.arguments, ...after.arguments.filter(hasOldNames)].filter(
    ({ env, builtin }) => env && !builtin,
  );
  return () => {
    const { name: command } = pick(before.commands);
    const own = before.arguments.filter((one) => !one.builtin && `${command} `.startsWith(one.command));
    const given = own.filter(({ required }) => chance(required ? 0.85 : 0.35));
    const parts = [
      ...command
        .split(' ')
        .filter((word) => word && chance(0.9))
        .map((word) => [word]),
      ...given.map(wordsFor),
    ];
    const insert = (part) => parts.splice(pick([...parts.keys(), parts.length]), 0, part);
    if (parts.length && chance(0.4)) insert(parts.splice(pick([...parts.keys()]), 1)[0]);
    if (given.length && chance(0.15)) insert(wordsFor(pick(given)));
    for (const word of chance(0.5) ? times(2, stray) : []) insert([word]);
    const variable = (one) => (name) =>
      chance(0.1) && ids.has(one.id) ? [`${name}_FILE`, FILES.token] : [name, textFor(one)];
    const set = readers.flatMap((one) =>
      variablesOf(one)
        .filter(() => chance(0.3))
        .map(variable(one)),
    );
    // A flat file holds the keys of other commands too.
    const keyed = plan.plugins.flatFile ? before.arguments.filter(({ builtin }) => !builtin) : own;
    return {
      words: parts.flat(),
      variables: Object.fromEntries(set),
      config: Object.fromEntries(
        keyed.filter(() => chance(0.15)).map((one) => [pick(keyNamesOf(one)).text, textFor(one)]),
      ),
    };
  };
}

const shown = (value) => inspect(value, { depth: null, breakLength: Infinity, compact: true });

/** An argument that only the new program has makes no difference. */
const asFarAs = (was, is) =>
  was.values && is?.values
    ? { ...is, values: Object.fromEntries(Object.keys(was.values).map((field) => [field, is.values[field]])) }
    : is;

/** Help is printed whatever is wrong with the rest of a line, which does not make that line valid. */
const onlyAsks = ({ words }, { commands }) =>
  commands.some(({ name }) =>
    [`help ${name}`, `${name} --help`, `${name} -h`, `${name} --version`].some(
      (line) => line.trim() === words.join(' '),
    ),
  );

/** `diff` takes a new argument's variable to be unset, and the .env file of these programs sets one. */
function isNewlyRead(variable, before, after) {
  const isOld = ({ id }) => before.arguments.some((one) => one.id === id);
  return after.arguments.some((one) => variablesOf(one).includes(variable) && !isOld(one));
}

const wordsIn = ({ arguments: all, commands }) => [
  ...all.flatMap((one) =>
    [...everyNameOf(one), ...((one.type.item ?? one.type).choices ?? [])].map((word) => `${one.command} ${word}`),
  ),
  ...commands.flatMap(({ name, aliases }) => [name, ...aliases]),
];

const hasAdditions = (before, after) => wordsIn(after).some((word) => !wordsIn(before).includes(word));

test('the random programs have every field of a spec and of a command', () => {
  expect(Object.keys(SPEC_FIELDS).sort()).toEqual(Object.keys(ARGUMENT_FIELDS).sort());
  expect(Object.keys(SHOWN_OF_COMMANDS).filter((field) => !(field in COMMAND_FIELDS))).toEqual(['load']);
});

test('whenever a random change passes --strict, valid lines give the same values, rest() and command', () => {
  const dice = diceFrom(Number(process.env.FUZZ_SEED ?? 17));
  const counts = { pairs: 0, passed: 0, lines: 0 };
  const faults = [];
  while (counts.pairs < 600 * SCALE && faults.length < 8) {
    const oldPlan = randomProgram(dice);
    const old = declared(oldPlan);
    if (!old) continue;
    expect(compare(old.schema, old.schema)).toEqual([]);
    for (let tries = 0; tries < 10; tries++) {
      const once = changedProgram(dice, oldPlan);
      const newPlan = dice.chance(0.25) ? changedProgram(dice, once) : once;
      const now = shown(newPlan) !== shown(oldPlan) && declared(newPlan);
      if (!now || (oldPlan.plugins.envFile && isNewlyRead('ONE', old.schema, now.schema))) continue;
      counts.pairs++;
      if (compare(old.schema, now.schema).some(({ severity }) => severity !== 'note')) continue;
      counts.passed++;
      const lines = Array.from({ length: LINES_A_PAIR }, linesFor(dice, oldPlan, old.schema, now.schema));
      for (const line of lines) {
        const was = old.read(line);
        if (!was || (was.answer && !onlyAsks(line, old.schema))) continue;
        counts.lines++;
        const is = asFarAs(was, now.read(line));
        // A word that spells something new is refused as a slip, and `diff` does not hold that against an addition.
        if (shown(is) === shown(was) || (!is && hasAdditions(old.schema, now.schema) && now.isSlip(line))) continue;
        const differing = Object.entries(newPlan).filter(([part, value]) => shown(value) !== shown(oldPlan[part]));
        faults.push([oldPlan, Object.fromEntries(differing), line, was, is].map(shown).join('\n'));
        break;
      }
    }
  }
  if (process.env.FUZZ_SCALE) process.stdout.write(`${shown(counts)}\n`);
  expect(faults.join('\n\n')).toBe('');
  // A diff that warned of everything, or lines that were all refused, would prove nothing.
  expect(counts.passed / counts.pairs).toBeGreaterThan(0.25);
  expect(counts.lines / counts.passed).toBeGreaterThan(10);
}, 3_600_000);
