// Flat files and aliases, held against yargs' own `.config()`.

import { readFileSync, writeFileSync } from 'node:fs';
import { flag, option } from 'argloom';
import fc from 'fast-check';
import yargs from 'yargs/yargs';
import { withFile } from './keyed';

const COMMANDS = ['beacon', 'dev', 'validator', 'validator import'];
const OWNERS = [[], ['beacon'], ['beacon', 'dev'], ['validator'], ['validator import'], ['dev', 'validator import']];

const FIELDS = {
  boolean: (spec) => flag(spec),
  string: (spec) => option({ type: String, ...spec }),
  number: (spec) => option({ type: Number, ...spec }),
  array: (spec) => option({ type: String, multiple: true, ...spec }),
};

const word = fc.constantFrom('a', 'b,c', '0xab', 'two words', 'http://example.com');
const VALUES = {
  boolean: fc.boolean(),
  string: word,
  number: fc.oneof(fc.integer({ min: -9, max: 9000 }), fc.constant(1.5)),
  array: fc.oneof(word, fc.array(word, { minLength: 1, maxLength: 3 })),
};

const isUnder = (command, above) => `${command} `.startsWith(`${above} `);
const appliesTo = (command) => (one) => !one.owners.length || one.owners.some((owner) => isUnder(command, owner));

function readByYargs(options, command, line = []) {
  const declare = (parser, owner) => {
    const own = options.filter(({ owners }) => (owner ? owners.includes(owner) : !owners.length));
    for (const { name, type, aliases, short = [] } of own)
      parser.option(name, { type, alias: aliases.concat(short), ...(type === 'array' && { string: true }) });
    for (const below of COMMANDS.filter((one) => one.split(' ').slice(0, -1).join(' ') === owner))
      parser.command(below.split(' ').at(-1), '', (inner) => declare(inner, below));
    return parser;
  };
  const argv = declare(yargs().parserConfiguration({ 'dot-notation': false }).exitProcess(false), '')
    // yargs keeps each file that it has loaded, unless it is given a way to read it.
    .config('rc', (file) => JSON.parse(readFileSync(file, 'utf8')))
    .parseSync([...command.split(' '), '--rc', 'app.json', ...line]);
  const unset = { boolean: false, array: [] };
  return options.filter(appliesTo(command)).map(({ name, type }) => [name, argv[name] ?? unset[type]]);
}

function programOf(options) {
  const app = withFile({}, { flat: true, commands: COMMANDS });
  const groups = options.map(({ name, type, aliases, short, owners }) =>
    app.define({ value: FIELDS[type]({ long: name, aliases, short }) }, owners.length ? { command: owners } : {}),
  );
  return (command, line = []) => {
    const { errors, warnings } = app.check([...command.split(' '), ...line]);
    if (errors.length || warnings.length) return [...errors, ...warnings].join();
    return options.flatMap((one, at) => (appliesTo(command)(one) ? [[one.name, groups[at].value]] : []));
  };
}

/** Compares both on random files, and returns how many values were given. */
function agree(options, numRuns, seed) {
  const read = programOf(options);
  let given = 0;
  const entries = options.map(({ name, type, aliases }) =>
    fc.tuple(fc.constantFrom(name, ...aliases), VALUES[type]).map((entry) => ({ name, entry })),
  );
  const files = fc.uniqueArray(fc.oneof(...entries), { selector: ({ name }) => name, maxLength: 40, size: 'max' });
  const property = fc.property(files, fc.constantFrom(...options), (file, typed) => {
    writeFileSync('app.json', JSON.stringify(Object.fromEntries(file.map(({ entry }) => entry))));
    for (const command of COMMANDS) {
      const isTyped = appliesTo(command)(typed) && typed.type !== 'array';
      const line = isTyped ? [`--${typed.name}${typed.type === 'boolean' ? '' : '=7'}`] : [];
      const expected = readByYargs(options, command, line);
      expect(read(command, line)).toEqual(expected);
      given += expected.filter(([, value]) => value && String(value)).length;
    }
  });
  fc.assert(property, { seed, numRuns });
  return given;
}

const PREFIXES = ['', 'rest.', 'metrics.', 'network.', 'chain.', 'eth1.', 'builder.', 'sync.', 'keymanager.', 'log'];
const ENDINGS = 'port address url maxPeers dataDir timeout fee level cors headers mode enabled interval graffiti file'
  .split(' ')
  .concat('min-size', 'dry-run', 'retries', 'seed', 'limit');
const NAMES = PREFIXES.flatMap((prefix) =>
  ENDINGS.map((ending) => (prefix === 'log' ? `log${ending[0].toUpperCase()}${ending.slice(1)}` : prefix + ending)),
).concat('rest', 'metrics', 'network', 'builder', 'dev', 'import');

/** Each name goes to one of `places`: the owners of each of the options that have it. */
const optionsOf = (names, places) =>
  fc
    .tuple(
      ...names.map(() => fc.tuple(fc.constantFrom(...Object.keys(FIELDS)), fc.constantFrom(...places), fc.nat(15))),
    )
    .map((choices) =>
      choices.flatMap(([type, place, bits], at) =>
        place.map((owners, turn) => {
          const aliases = [`${names[at]}Alias`, `old.name${at}`].filter((_, one) => bits & (1 << (2 * turn + one)));
          return { name: names[at], type, owners, aliases };
        }),
      ),
    );

const SAME_NAME = [['beacon', 'dev'], ['validator']];

test('random programs read random flat files as yargs does', () => {
  const places = [...OWNERS.map((owners) => [owners]), SAME_NAME, [['beacon'], ['validator import']]];
  const programs = fc.subarray(NAMES, { minLength: 3, maxLength: 12 }).chain((names) => optionsOf(names, places));
  const given = fc.sample(programs, { seed: 18, numRuns: 30 }).map((options, seed) => agree(options, 3, seed));
  expect(given.reduce((total, count) => total + count)).toBeGreaterThan(400);
}, 60_000);

test('a program with 200 names, in groups that two commands share and a third repeats, reads them as yargs does', () => {
  const places = [[[]], [['beacon', 'dev']], [['beacon', 'dev']], [['dev']], [['validator']], SAME_NAME];
  const [options] = fc.sample(optionsOf(NAMES, places), { seed: 18, numRuns: 1 });
  expect(options.length).toBeGreaterThan(200);
  expect(agree(options, 6, 18)).toBeGreaterThan(100);
}, 60_000);

test.each([
  ['a short name', { p: 1 }, 1, 'unknown-key'],
  ['a name in another case style', { REST_PORT: 1 }, undefined, 1],
  ['a table for a dotted name', { rest: { port: 1 } }, undefined, 1],
  ['an unknown key', { other: 1 }, undefined, 'unknown-key'],
  ['two names of one option', { 'rest.port': 1, api: 2 }, 1, 'bad-file'],
  ['a value of another type', { api: 'x' }, Number.NaN, 'bad-value'],
  ["a command's section", { beacon: { api: 1 } }, undefined, 1],
])('on purpose, %s is read otherwise', (_, file, theirs, ours) => {
  const options = [{ name: 'rest.port', type: 'number', aliases: ['api'], short: 'p', owners: ['beacon'] }];
  const read = programOf(options);
  writeFileSync('app.json', JSON.stringify(file));
  expect(readByYargs(options, 'beacon')).toEqual([['rest.port', theirs]]);
  expect(read('beacon')).toEqual(typeof ours === 'string' ? ours : [['rest.port', ours]]);
});
