// Random programs as plain data, small changes to them, and the real registries that they describe.
import { join } from 'node:path';
import * as argloom from 'argloom';
import { completion } from 'argloom/completion';
import { argFiles, configFile, envFile, secretFiles } from 'argloom/config';
import { syntax } from 'argloom/syntax';
import { folderWith } from '../../../test/project';
import { program } from '../../core/test/harness';

const { bigInteger, choice, date, flag, integer, json, list, option, pairs, path, positional } = argloom;

export function diceFrom(seed) {
  let state = seed;
  const next = () => {
    state = (state * 48271) % 2147483647;
    return state / 2147483647;
  };
  const pick = (items) => items[Math.floor(next() * items.length)];
  return {
    pick,
    chance: (odds) => next() < odds,
    times: (most, make) => Array.from({ length: next() * (most + 1) }, make),
  };
}

const folder = folderWith({ words: 'x\n', variables: 'ONE=1\n', token: 'x' });
export const FILES = Object.fromEntries(['words', 'variables', 'token'].map((name) => [name, join(folder, name)]));

const NO_ARRAY = {
  '~standard': {
    version: 1,
    vendor: 'test',
    validate: (value) => (Array.isArray(value) ? { issues: [{ message: 'no array' }] } : { value }),
  },
};

/** Each type, texts to try on it, and values that may be its default. */
export const TYPES = {
  string: [String, ['x', 'y', 'a,b', 'false', '1'], ['x', 'none', '', null, '1', 'a, b']],
  float: [Number, ['1', '-2', '0.5'], [1, 2]],
  integer: [integer(), ['1', '2', '-2', '0x1', '10'], [1, 2]],
  range: [integer({ min: 1, max: 2 }), ['1', '2', '0x1'], [1, 2]],
  decimal: [integer({ radix: 10 }), ['1', '10'], [1]],
  hex: [integer({ radix: 16 }), ['1', '10'], [1]],
  big: [bigInteger(), ['1', '-2'], [1n]],
  boolean: [Boolean, ['true', 'false', 'no'], [true, false]],
  choice: [choice(['x', 'y']), ['x', 'y', 'X'], ['x', 'y']],
  moreChoices: [choice(['x', 'y', 'z']), ['x', 'z', 'X'], ['x', 'y']],
  casedChoices: [choice(['x', 'y', 'X']), ['x', 'X'], ['x']],
  numbers: [choice([1, 2]), ['1', '2'], [1]],
  digits: [choice(['1', '2']), ['1', '2'], ['1']],
  enumeration: [choice({ x: 0, y: 1 }), ['x', 'y'], [0]],
  list: [list(), ['x', 'a,b', ''], [['x'], ['a', 'b'], ['a,b']]],
  colons: [list(String, { separator: ':' }), ['a:b', 'a,b'], [['x']]],
  integers: [list(integer()), ['1', '1,2', '0x1'], [[1]]],
  floats: [list(Number), ['1', '1,2'], [[1]]],
  pairs: [pairs(), ['k=x', 'j=1'], [new Map([['k', 'x']])]],
  path: [path(), ['x', '~/x', '-'], ['x']],
  home: [path({ home: true }), ['x', '~/x'], ['x']],
  file: [path({ kind: 'file', dash: true }), [FILES.token, '-'], ['x']],
  url: [argloom.url(), ['https://example.com'], [new URL('https://example.com')]],
  date: [date(), ['2024-03-31T14:30'], [new Date(0), new Date(1)]],
  utc: [date({ zone: 'utc' }), ['2024-03-31T14:30'], [new Date(0)]],
  duration: [argloom.duration(), ['1s', '0'], [1]],
  bytes: [argloom.bytes(), ['1kB', '1'], [1]],
  json: [json(), ['1', '"x"', '{"k":1}', '[1,2]', 'false'], [1, { k: 1 }, { k: 2 }]],
  checkedJson: [json(NO_ARRAY), ['1', '{"k":1}'], [1, { k: 1 }]],
  custom: [(text) => ({ text }), ['x', '1'], [{ text: 'x' }, { text: 'y' }]],
};

export const NAMED = ['all', 'alpha', 'dry', 'dryRun', 'mode', 'verb', 'verbose'];
const PLACED = ['first', 'second', 'third'];
export const COMMANDS = ['get', 'put', 'get all', 'help'];
export const VARIABLES = ['ONE', 'TWO', 'THREE'];
const NAMES = ['al', 'ab', 'a', 'dryrun', 'no-all', 'modes', 'verb', 'all', 'version'];

const oneOf =
  (...values) =>
  ({ pick }) =>
    pick(values);
const yes = oneOf(true);
const nothing = () => {};
function refuseY(name) {
  if (name === 'y') throw new Error('no such module');
}
const index = oneOf(0, 1, 2, 3, 4, 5);
const tag = oneOf('s', 't');
const when = oneOf('set', 'unset', 'always');
const relations = ({ pick, chance }) => [
  {
    arg: pick(chance(0.8) ? NAMED : PLACED),
    when: pick([undefined, undefined, undefined, undefined, 'parse', 'unset', 'always']),
    ...(chance(0.25) && { [pick(['ifValue', 'hasValue'])]: pick([0, 1]) }),
  },
];
const subsets = ({ pick, chance }) =>
  Array.from({ length: pick([1, 1, 2]) }, () => ({ arg: pick(NAMED), value: chance(0.5) ? pick([0, 1]) : undefined }));

/** For each spec field: the kinds that have it, how often it is there at first, and a value. A number picks from the type's. */
export const SPEC_FIELDS = {
  help: ['fop', 0.1, oneOf('Some help', 'Other help')],
  default: ['fop', 0.2, index],
  defaultFrom: ['op', 0.04, yes],
  defaultText: ['op', 0.04, oneOf('usual', 'none')],
  required: ['opp', 0.06, oneOf(true, true, 'sometimes')],
  hidden: ['fop', 0.1, yes],
  advanced: ['fo', 0.04, yes],
  deprecated: ['fop', 0.04, oneOf('gone')],
  secret: ['op', 0.05, yes],
  shadows: ['fo', 0.15, yes],
  env: ['fop', 0.2, oneOf(...VARIABLES, false, ['ONE', 'TWO'], ['TWO', 'ONE'], ['TWO', 'THREE'])],
  short: ['fo', 0.3, oneOf('a', 'b', 'l', 'v', 'h', '2')],
  long: ['fo', 0.04, oneOf(...NAMES, 'dryRun', false)],
  aliases: ['fo', 0.1, (dice) => [dice.pick(NAMES)]],
  formerly: ['fo', 0.1, (dice) => [dice.pick(NAMES)]],
  load: ['o', 0.03, oneOf(refuseY)],
  negatable: ['fo', 0.15, oneOf(true, true, false)],
  type: ['op', 0.6, oneOf(...Object.keys(TYPES))],
  count: ['f', 0.15, yes],
  multiple: ['op', 0.2, yes],
  lastWins: ['o', 0.1, yes],
  valueName: ['op', 0.05, oneOf('WHAT')],
  implicitValue: ['o', 0.15, oneOf(true, 0, 1)],
  variadic: ['o', 0.12, oneOf(true, { min: 0 }, { max: 2 }, { min: 2, max: 3 }, { min: 0, max: 1 })],
  index: ['p', 0.02, oneOf(0, 1, 2)],
  takes: ['p', 0.12, oneOf('after-dashes', 'remainder')],
  dependsOn: ['fop', 0.08, relations],
  conflictsWith: ['fop', 0.15, relations],
  subsets: ['fop', 0.12, subsets],
  exactlyOneOf: ['fop', 0.02, tag],
  atMostOneOf: ['fop', 0.12, tag],
  atLeastOneOf: ['fop', 0.02, tag],
  allOrNoneOf: ['fop', 0.04, tag],
  onParse: ['fop', 0.03, oneOf((value) => (value === 'y' ? 'refused' : undefined))],
  validate: ['fop', 0.05, oneOf((value) => (value ? undefined : 'refused'))],
  order: ['fo', 0.03, oneOf({ validate: 'first' }, { help: 'last' }, { action: 'last' })],
  validateWhen: ['fop', 0.01, when],
  action: ['fop', 0.03, oneOf(nothing)],
  actionWhen: ['fop', 0.01, when],
  complete: ['op', 0.02, oneOf(() => [])],
};

const POLICIES = {
  extraOperands: [0.25, oneOf('error', 'warn', 'keep', 'ignore')],
  unknownOptions: [0.15, oneOf('error', 'keep', 'keep')],
  stopAtOperand: [0.08, oneOf(true, false)],
  abbreviations: [0.25, oneOf(true, true, false)],
  optionAsValue: [0.15, oneOf('warn', 'error', 'allow')],
  optionsBeforeCommand: [0.4, oneOf(true, true, false)],
};

/** A lazy command needs `parseAsync`, and its schema once loaded is that of any other. So `load` is left out. */
export const COMMAND_FIELDS = {
  ...POLICIES,
  name: [0, oneOf('fetch')],
  help: [0.1, oneOf('Some help')],
  title: [0.05, oneOf('Fetching')],
  description: [0.1, oneOf('More help')],
  deprecated: [0.05, oneOf('gone')],
  default: [0.3, yes],
  aliases: [0.2, oneOf(['g'], ['x'], ['get'], ['put', 'p'])],
  hidden: [0.1, yes],
  run: [0.6, oneOf(nothing)],
  examples: [0.05, oneOf('app get')],
  footer: [0.05, oneOf('The end')],
  key: [0.05, oneOf('library')],
};

const TRAITS = {
  flagValues: [0.3, oneOf('attached', 'separate')],
  optionalValues: [0.3, oneOf('separate', 'separate', 'equals')],
  shortEquals: [0.3, yes],
  dashes: [0.3, oneOf('double', 'any')],
  clusters: [0.2, oneOf(false)],
  nameCase: [0.3, oneOf('camel', 'any')],
  negations: [0.3, oneOf('all')],
  repeats: [0.3, oneOf('last')],
  unknownValues: [0.3, yes],
  greedyValues: [0.3, yes],
};

const SETTINGS = {
  ...POLICIES,
  name: [0, oneOf('other')],
  version: [0.2, oneOf('1', '2')],
  description: [0.1, oneOf('Does things')],
  nearMisses: [0.2, oneOf('warn', 'error', 'allow')],
  help: [0.05, oneOf(false)],
  envPrefix: [0.15, oneOf('APP', 'MY')],
};

/** Each is made from the config layer of the line that is being read. */
const PLUGINS = {
  argFiles: () => argFiles(),
  secretFiles: () => secretFiles(),
  completion: () => completion(),
  envFile: () => envFile(FILES.variables),
  nestedFile: (stored) => configFile({ paths: [FILES.token], parsers: { '': stored } }),
  flatFile: (stored) => configFile({ paths: [FILES.token], parsers: { '': stored }, flat: true }),
  plus: () => ({ read: (word) => (word === '+a' ? [{ name: '--all' }] : undefined) }),
  store: (stored) => ({
    name: 'store',
    values: (context) =>
      argloom
        .introspect(context)
        .schema()
        .arguments.filter(({ id }) => id in stored())
        .map(({ key, id }) => ({ argument: key, text: stored()[id], file: 'store', key: id })),
  }),
};
const PLUGIN_FIELDS = Object.fromEntries(Object.keys(PLUGINS).map((name) => [name, [0.08, yes]]));

const specFieldsOf = (kind) =>
  Object.fromEntries(
    Object.entries(SPEC_FIELDS)
      .filter(([, [kinds]]) => kinds.includes(kind[0]))
      .map(([name, [, odds, make]]) => [name, [name === 'required' && kind === 'positional' ? 0.4 : odds, make]]),
  );

const filled = (dice, table, scale = 1) =>
  Object.fromEntries(
    Object.entries(table).flatMap(([name, [odds, make]]) => (dice.chance(odds * scale) ? [[name, make(dice)]] : [])),
  );

function changed(dice, table, part) {
  const present = Object.keys(part);
  const name = dice.pick(present.length && dice.chance(0.4) ? present : Object.keys(table));
  const { [name]: old, ...others } = part;
  return old !== undefined && dice.chance(0.5) ? others : { ...others, [name]: table[name][1](dice) };
}

function randomArgument(dice, field, commands) {
  const kind = PLACED.includes(field) ? 'positional' : dice.pick(['flag', 'option']);
  const command = dice.pick(['', ...Object.keys(commands)]);
  return { kind, command, spec: filled(dice, specFieldsOf(kind)) };
}

export function randomProgram(dice) {
  const some = (names, odds, make) =>
    Object.fromEntries(names.filter(() => dice.chance(odds)).map((name) => [name, make(name)]));
  // Most faults need two or three unusual settings at once.
  const density = dice.pick([1, 2.5]);
  const commands = some(COMMANDS.slice(0, 3), dice.pick([0, 0.7]), () =>
    filled(dice, COMMAND_FIELDS, 0.7 * Math.sqrt(density)),
  );
  return {
    settings: filled(dice, SETTINGS, density),
    plugins: filled(dice, PLUGIN_FIELDS, density),
    traits: dice.chance(0.25 * density) ? filled(dice, TRAITS) : {},
    runs: dice.chance(0.3),
    commands,
    fields: some([...NAMED, ...PLACED], 0.5, (field) => randomArgument(dice, field, commands)),
  };
}

/** The program with one thing added, taken away or replaced. */
export function changedProgram(dice, old) {
  const { commands, fields } = old;
  const withEntry = (part, name, value) => ({
    [part]: Object.fromEntries(Object.entries({ ...old[part], [name]: value }).filter(([, one]) => one)),
  });
  const inSpec = () => {
    const [field, one] = dice.pick(Object.entries(fields)) ?? [];
    return one && withEntry('fields', field, { ...one, spec: changed(dice, specFieldsOf(one.kind), one.spec) });
  };
  const renamed = () => {
    const [field, one] = dice.pick(Object.entries(fields).filter(([name]) => NAMED.includes(name))) ?? [];
    const formerly = [one?.spec.long || field?.replace('R', '-r')];
    return one && withEntry('fields', field, { ...one, spec: { ...one.spec, long: dice.pick(NAMES), formerly } });
  };
  const [field, command] = [dice.pick([...NAMED, ...PLACED]), dice.pick(COMMANDS)];
  const change = dice.pick([
    ...Array.from({ length: 8 }, () => inSpec),
    renamed,
    () => withEntry('fields', field, randomArgument(dice, field, commands)),
    () => withEntry('fields', field, fields[field] ? undefined : randomArgument(dice, field, commands)),
    () =>
      withEntry(
        'fields',
        field,
        fields[field] && { ...fields[field], command: dice.pick(['', ...Object.keys(commands)]) },
      ),
    () => withEntry('commands', command, commands[command] ? undefined : filled(dice, COMMAND_FIELDS)),
    () => withEntry('commands', command, changed(dice, COMMAND_FIELDS, commands[command] ?? {})),
    () => withEntry('commands', command, commands[command] && changed(dice, COMMAND_FIELDS, commands[command])),
    () => ({ settings: changed(dice, SETTINGS, old.settings) }),
    () => ({ traits: changed(dice, TRAITS, old.traits) }),
    () => (dice.chance(0.7) ? { plugins: changed(dice, PLUGIN_FIELDS, old.plugins) } : { runs: !old.runs }),
  ]);
  return { ...old, ...change() };
}

/** A schema does not show a secret's choices, so no secret has any. */
export function typeOf({ kind, spec }) {
  const row = kind === 'flag' ? [undefined, ['true', 'false'], [true, null]] : TYPES[spec.type ?? 'string'];
  return spec.secret && row[0]?.info?.choices ? TYPES.string : row;
}

/** A schema shows none of a secret's values, so two versions of a secret always get the same ones. */
const nth = (items, at, { secret }) => items[secret ? 0 : at % items.length];

function specOf(field, fields, refTo) {
  const own = fields[field];
  const { spec, kind } = own;
  const [type, , values] = typeOf(own);
  const textOf = (owner, at) => (at === undefined ? undefined : nth(typeOf(owner)[1], at, owner.spec));
  const linked = (links) =>
    links
      ?.filter(({ arg }) => fields[arg] && arg !== field)
      .map(({ arg, ifValue, hasValue, value, ...rest }) => ({
        ...rest,
        arg: refTo(arg),
        ...(ifValue !== undefined && { ifValue: textOf(own, ifValue) }),
        ...(hasValue !== undefined && { hasValue: textOf(fields[arg], hasValue) }),
        ...(value !== undefined && { value: textOf(fields[arg], value) }),
      }));
  const multiple = spec.multiple || !!spec.takes || (!!spec.variadic && !['list', 'integers'].includes(spec.type));
  const whole = (value) => (multiple ? [value] : value);
  return {
    ...spec,
    ...(kind !== 'flag' && { type, multiple }),
    ...(spec.default !== undefined && { default: spec.count ? spec.default : whole(nth(values, spec.default, spec)) }),
    ...(spec.defaultFrom && { defaultFrom: () => whole(values[0]) }),
    ...(typeof spec.implicitValue === 'number' && { implicitValue: nth(values, spec.implicitValue, spec) }),
    ...(spec.secret && spec.implicitValue !== undefined && { implicitValue: true }),
    dependsOn: linked(spec.dependsOn),
    conflictsWith: linked(spec.conflictsWith),
    subsets: linked(spec.subsets),
  };
}

/** The registry, or `undefined` if argloom refuses the declarations. `read` gives all that a valid line leaves the program with. */
export function declared({ settings, plugins, traits, runs, commands, fields }) {
  let stored = {};
  const grammar = Object.keys(traits).length ? [syntax(traits)] : [];
  const others = Object.keys(plugins).map((name) => PLUGINS[name](() => stored));
  const app = program({ ...settings, earlyReads: 'allow', plugins: [...grammar, ...others] });
  const groups = {};
  const nameOf = (command) => commands[command]?.name ?? command;
  const refTo = (field) => argloom.ref(() => groups[fields[field].command], field);
  try {
    if (runs) app.command({ name: '', run: nothing });
    for (const [name, spec] of Object.entries(commands)) app.command({ name, ...spec });
    for (const command of new Set(Object.values(fields).map((one) => one.command))) {
      const own = [...NAMED, ...PLACED].filter((field) => fields[field]?.command === command);
      const specs = own.map((field) => [
        field,
        { flag, option, positional }[fields[field].kind](specOf(field, fields, refTo)),
      ]);
      groups[command] = app.define(Object.fromEntries(specs), { command: nameOf(command) });
    }
    app.schema();
  } catch (error) {
    if (error instanceof argloom.SchemaError) return undefined;
    throw error;
  }
  function read({ words, variables, config }) {
    stored = config;
    app.configure({ host: { env: { HOME: '/home/user', ...variables } } });
    const { ok, errors } = app.check(words);
    if (!ok) return errors.length ? undefined : { answer: /Usage/.test(app.io.stdout) ? 'help' : 'other' };
    const command = app.selectedCommand() ?? '';
    const applies = (one) => !one.command || `${command} `.startsWith(`${nameOf(one.command)} `);
    const values = Object.entries(fields).flatMap(([field, one]) =>
      applies(one) ? [[field, groups[one.command][field]]] : [],
    );
    return { command, rest: app.rest(), values: Object.fromEntries(values) };
  }
  const isSlip = ({ words }) =>
    app.check(words).errors.every((code) => ['near-miss', 'option-as-value'].includes(code));
  return { schema: JSON.parse(JSON.stringify(app.schema())), read, isSlip };
}
