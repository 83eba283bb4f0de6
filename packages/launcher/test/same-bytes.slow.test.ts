// Holds a launcher's answers against the program's own, on random programs and lines.
// A revived schema throws when a field that was not recorded is read, so such a read fails here too.
import { HELP_ENGLISH, PLUGIN_HELP_ENGLISH } from '@argloom/base';
import { pack, triggersOf } from '@argloom/launcher/pack';
import {
  boolean,
  choice,
  createRegistry,
  flag,
  introspect,
  json,
  list,
  option,
  positional,
  SchemaError,
} from 'argloom';
import { completion } from 'argloom/completion';
import { argFiles } from 'argloom/config';
import { syntax } from 'argloom/syntax';
import fc from 'fast-check';
import { textFor } from '../src/answer';
import { load, nextLazy, recordSchema, schemaIn } from '../src/record';

// The preview reads copies of the schema and the settings, which have lost the prototype that refuses unrecorded fields.
// They get it back here, at the preview's first call of the router.
jest.mock('@argloom/core/scanning', () => {
  const reading = jest.requireActual('@argloom/core/scanning');
  function chooseDefault(scan, word) {
    const { schema, state } = scan.run;
    for (const copy of [schema, schema.settings]) Object.setPrototypeOf(copy, Object.getPrototypeOf(state.schema));
    return reading.chooseDefault(scan, word);
  }
  return { ...reading, chooseDefault };
});

const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const NAMES = ['all', 'also', 'label', 'dry-run', 'hue', 'out'];
const COMMANDS = ['add', 'remote', 'remote show', 'run'];

const rarely = (arbitrary, freq = 5) => fc.oneof({ arbitrary: fc.constant(undefined), weight: freq - 1 }, arbitrary);
const seldom = (...values) => rarely(fc.constantFrom(...values));
const help = fc.constantFrom(
  undefined,
  'Short',
  'A longer text, which has to wrap on a narrow terminal',
  '漢字 é\nmore',
  '\x1b[31mred\x1b[0m',
);
const TYPES = {
  text: String,
  choice: choice([{ value: 'red', help: 'The colour of a ripe tomato' }, 'rose', 'help']),
  many: choice(Array.from('abcdefghijklmn', (value) => ({ value, help: `Letter ${value}` }))),
  list: list(choice(['x', 'y'])),
  boolean: boolean(),
  json: json(),
};
const type = fc.constantFrom(...Object.values(TYPES));
const other = fc.constantFrom(...NAMES);
const common = {
  help,
  short: seldom('a', 'h', 'l', '1'),
  aliases: rarely(fc.constantFrom(['he'], ['other']), 10),
  hidden: rarely(fc.constant(true), 10),
  advanced: seldom(true),
  formerly: rarely(fc.constantFrom(['old'], ['older'])),
  env: rarely(fc.constantFrom('APP_VALUE', ['APP_VALUE', 'VALUE']), 10),
};
const RELATIONS = {
  conflict: (arg) => ({ conflictsWith: [arg] }),
  lastingConflict: (arg) => ({ conflictsWith: [{ arg, when: 'always' }] }),
  conflictOnValue: (arg) => ({ conflictsWith: [{ arg, when: 'always', hasValue: 'true' }] }),
  dependency: (arg) => ({ dependsOn: [arg] }),
  dependencyOnValue: (arg) => ({ dependsOn: [{ arg, ifValue: 'true' }] }),
  subset: (arg) => ({ subsets: [arg] }),
};
const relation = fc.constantFrom(...Object.keys(RELATIONS), 'atMostOneOf', undefined, undefined);

const named = fc.record({
  command: fc.nat(),
  title: seldom('Colours'),
  prefix: rarely(fc.constantFrom('db', 'db.'), 12),
  case: seldom('camel'),
  relation,
  other: fc.nat(),
  common: fc.record(common),
  kind: fc.oneof(
    fc.record({ spec: fc.constantFrom({}, {}, { default: true }, { default: null }) }),
    fc.record({
      type,
      spec: fc.constantFrom(
        {},
        {},
        { required: true },
        { multiple: true },
        { multiple: true, variadic: true },
        { multiple: true, variadic: { min: 2, max: 2 } },
        { multiple: true, variadic: { max: Infinity } },
        { implicitValue: true },
        { negatable: true },
        { secret: true },
        { long: false, env: 'ONLY' },
        { complete: () => ['computed'] },
      ),
    }),
    rarely(fc.constant({ type: String, spec: { load() {} } }), 12).map(
      (loading) => loading ?? { type: TYPES.list, spec: { variadic: true } },
    ),
  ),
});

const policies = {
  stopAtOperand: seldom(true),
  abbreviations: seldom(true),
  unknownOptions: seldom('keep'),
  extraOperands: seldom('keep'),
  optionAsValue: seldom('error'),
  optionsBeforeCommand: fc.constantFrom(undefined, true),
};

const marked = Object.fromEntries(
  Object.entries({ ...HELP_ENGLISH, ...PLUGIN_HELP_ENGLISH }).map(([id, english]) => [
    id,
    typeof english === 'string' ? `訳${english}` : (parameters) => `訳${english(parameters)}`,
  ]),
);

const programs = fc.record({
  settings: fc.record({
    ...policies,
    name: seldom('app'),
    envPrefix: seldom('APP'),
    version: fc.constantFrom('1.2', undefined),
    description: help,
    footer: help,
    messages: fc.constantFrom(undefined, marked, marked, { usageHeading: 'Aufruf' }),
    diagnostics: seldom({ formatter: ({ code }) => code }),
    styles: seldom({ heading: ['bold', 'green'], name: 'cyan' }, { value: 'yellow', note: 'dim' }),
  }),
  hasManyGlobals: seldom(true),
  layout: seldom({ indent: 4, gap: 1 }, { gap: Infinity }, { usage: 'app THINGS', headings: { usage: 'Use' } }),
  syntax: seldom('yargs', 'go', 'commander', 'pflag'),
  hasArgFiles: fc.boolean(),
  commands: fc.uniqueArray(
    fc.record({
      name: fc.constantFrom(...COMMANDS),
      isLazy: seldom(true),
      spec: fc.record({
        ...policies,
        help,
        default: seldom(true),
        deprecated: seldom('use another'),
        hidden: rarely(fc.constant(true), 10),
      }),
    }),
    { selector: ({ name }) => name },
  ),
  named: fc.array(named, { maxLength: NAMES.length, size: 'max' }),
  operands: fc.array(
    fc.record({
      command: fc.nat(),
      type,
      spec: fc.constantFrom(
        {},
        { required: true },
        { multiple: true },
        { multiple: true, onParse() {} },
        { multiple: true, takes: 'remainder' },
        { multiple: true, takes: 'after-dashes' },
      ),
    }),
    { maxLength: 2 },
  ),
});

function relationOf({ relation, other }, at, all, commandOf) {
  const to = other % all.length;
  const isReachable =
    to !== at && !all[to].prefix && !all[to].case && ['', commandOf(all[at])].includes(commandOf(all[to]));
  if (relation === 'atMostOneOf') return { atMostOneOf: 'tag' };
  if (!relation || !isReachable) return {};
  return RELATIONS[relation](NAMES[to]);
}

/** A fresh registry with the program's declarations. A lazy command declares its arguments as it loads. */
function declare(program, host = {}) {
  const registry = createRegistry();
  const plugins = [completion(), program.syntax && syntax(program.syntax), program.hasArgFiles && argFiles()];
  registry.configure({ ...program.settings, help: program.layout, plugins: plugins.filter(Boolean), host });
  const commandOf = ({ command }) => program.commands[command % (program.commands.length + 1)]?.name ?? '';
  function defineUnder(command) {
    program.named.forEach((one, at, all) => {
      const { kind, common, title, prefix } = one;
      const spec = { ...common, ...kind.spec, ...relationOf(one, at, all, commandOf) };
      const field = kind.type ? option({ ...spec, type: kind.type }) : flag(spec);
      if (commandOf(one) === command)
        registry.define({ [NAMES[at]]: field }, { command, title, prefix, case: one.case });
    });
    const operands = program.operands.flatMap((one, at) =>
      commandOf(one) === command ? [[`operand${at}`, positional({ ...one.spec, type: one.type })]] : [],
    );
    registry.define(Object.fromEntries(operands), { command });
  }
  defineUnder('');
  if (program.hasManyGlobals)
    registry.define(Object.fromEntries(Array.from({ length: 16 }, (_, nth) => [`wide${nth}`, flag()])));
  for (const { name, isLazy, spec } of program.commands) {
    const how = isLazy ? { load: async () => defineUnder(name) ?? { run() {} } } : {};
    registry.command({ name, aliases: [name.at(-1) + name.length], ...spec, ...how });
    if (!isLazy) defineUnder(name);
  }
  return registry;
}

async function schemaOf(program, loads = []) {
  const registry = declare(program);
  for (const command of loads) await load(registry, command);
  const schema = schemaIn(registry);
  const loaded = loads.at(-1) ?? '';
  const next = nextLazy(schema, loaded).map(async (command) => [command, await schemaOf(program, [...loads, command])]);
  return { ...recordSchema(schema, introspect(registry), loaded), afterLoading: await Promise.all(next) };
}

const REQUESTS = ['--help', '--help', '-h', 'help', '--help-all', '--help=a', '--help=colours', '--help=', '--version'];
const word = fc.oneof(
  fc.constantFrom('add', 'remote', 'show', 'run', 'd3', 'n3'),
  other.map((name) => `--${name}`),
  fc.constantFrom(
    ...REQUESTS,
    ...[
      '--',
      '-',
      '-1',
      '-a',
      '-l',
      '-ah',
      '-lh',
      '-h=x',
      '--he',
      '--al',
      '--no-all',
      '--all=false',
      '--dryRun',
      '-label',
      '--db-out',
      '--db.out',
      '--old',
      '--old=x',
      '--no-old',
      '--older',
      '--no-out',
      '-a=x',
      '–all',
    ],
    ...['--label=x', '--nothing', 'red', 'true', 'x', '@file', '--completion'],
  ),
);
const before = fc.array(word, { maxLength: 3 });
const current = fc.constantFrom(
  '',
  '',
  '-',
  '--',
  '--a',
  'r',
  '-l',
  '-a',
  '-al',
  '--label=',
  '--also=r',
  '--lab=',
  '--ol',
  '--old=',
  '--hue=x,',
  '-la',
);

const lines = fc.oneof(
  fc.tuple(before, fc.constantFrom(...REQUESTS), fc.array(word, { maxLength: 2 })).map((parts) => parts.flat()),
  fc.tuple(fc.constantFrom('bash', 'zsh', 'fish', 'powershell'), before, current).map(([shell, words, last]) => {
    const whole = ['app', ...words, last].join(' ');
    const passed = {
      bash: [' =:', whole],
      zsh: [...words, last],
      fish: ['--argloom-line', whole],
      powershell: [Buffer.from([last.length, 'app', ...words, last].join('\0')).toString('base64')],
    };
    return ['--completion=candidates', shell, ...passed[shell]];
  }),
);
const screens = fc.record({
  COLUMNS: fc.constantFrom('1', '24', '40', '80', '200'),
  FORCE_COLOR: fc.constantFrom('0', '1'),
});

async function programSays(program, words, env) {
  let text = '';
  let exited = -1;
  let warned = false;
  const host = {
    env,
    out: (more) => (text += more),
    err: (more) => (warned ||= !!more),
    setExitCode() {},
    exit: (code) => (exited = code),
  };
  await declare(program, host).parseAsync(words);
  // A launcher prints no warning, so it must not answer a line that gets one.
  return exited === 0 && !warned ? text : undefined;
}

test('whatever a launcher answers, the program answers with the same bytes, and little is left to the program', async () => {
  const counts = { help: 0, tab: 0, programOnly: 0, noAnswer: 0 };
  const saved = process.env;
  const property = fc.asyncProperty(
    programs,
    fc.array(fc.tuple(lines, screens), { minLength: 25, maxLength: 25 }),
    async (program, tries) => {
      const start = await schemaOf(program).catch((error) => {
        if (!(error instanceof SchemaError)) throw error;
      });
      fc.pre(!!start);
      const recording = JSON.parse(JSON.stringify(pack(start, '1')));
      for (const [words, env] of tries) {
        process.env = { ...saved, ...env };
        const own = await programSays(program, words, env);
        const isRead = words.some((one) => triggersOf(start).includes(one.split('=')[0]));
        const answered = isRead ? textFor(recording, words) : undefined;
        if (answered !== undefined) expect({ words, text: answered }).toEqual({ words, text: own });
        // Only the program can say in its language that a search has found nothing.
        if (program.settings.messages && /No\s+entry/.test(own ?? '')) continue;
        const kind = words[0] === '--completion=candidates' ? 'tab' : 'help';
        counts[own === undefined ? 'noAnswer' : answered === undefined ? 'programOnly' : kind]++;
      }
    },
  );
  await fc.assert(property, { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: 150 * SCALE }).finally(() => {
    process.env = saved;
  });
  for (const kind of ['help', 'tab', 'noAnswer']) expect(counts[kind]).toBeGreaterThan(200 * SCALE);
  expect(counts.programOnly).toBeLessThan((counts.help + counts.tab) / 15);
});

test('a program whose language a function chooses answers help and Tab itself', async () => {
  const program = {
    settings: { name: 'app', version: '1', messages: () => marked },
    commands: [],
    named: [],
    operands: [],
  };
  const recording = pack(await schemaOf(program), '1');
  const tries = [['--help'], ['--completion=candidates', 'zsh', '--'], ['--version']];
  expect(tries.map((words) => textFor(recording, words))).toEqual([undefined, undefined, 'app 1\n']);
});
