import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bytes, choice, date, duration, flag, integer, list, option, pairs, url } from 'argloom';
import { argFiles, configFile, envFile } from 'argloom/config';
import fc from 'fast-check';
import { parse as parseYaml } from 'yaml';
import { folderWith } from '../../../test/project';
import { operands, problemsOf, program, text } from './harness';

const SCALE = Number(process.env.FUZZ_SCALE ?? 1);
const runs = (count) => ({ seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: count * SCALE });

describe('import order', () => {
  const IDS = ['port', 'cache', 'zone', 'auth', 'log', 'mode', 'debug', 'user'];
  const id = fc.constantFrom(...IDS);
  const sometimes = (arbitrary) => fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, { arbitrary, weight: 1 });
  const place = sometimes(
    fc.oneof(fc.constantFrom('first', 'last'), fc.record({ after: id }), fc.record({ before: id })),
  );
  const member = fc.record({
    order: fc.record({ help: place, validate: place, action: place }),
    atLeastOneOf: sometimes(fc.constant('tag')),
    rival: sometimes(id),
  });
  const group = fc.record({
    title: sometimes(fc.constantFrom('Network', 'Storage')),
    command: sometimes(fc.constantFrom('push', 'remote', 'remote add')),
  });
  const drawing = fc.record({
    ids: fc.shuffledSubarray(IDS, { minLength: IDS.length }),
    members: fc.tuple(...IDS.map(() => member)),
    groups: fc.tuple(group, group, group, group),
    watched: id,
  });
  const COMMANDS = ['push', 'pull', 'remote add', 'remote drop'];

  /** Each function stands for a module, and declares what importing it would. */
  function modulesOf({ ids, members, groups, watched }, app, calls) {
    const note = (call) => () => void calls.push(call);
    const fieldOf = (at) => {
      const { rival, ...spec } = members[at];
      const callbacks = { validate: note(`validate ${ids[at]}`), action: note(`action ${ids[at]}`) };
      const conflictsWith = rival && rival !== ids[at] ? [rival] : [];
      return [ids[at], flag({ ...spec, ...callbacks, conflictsWith, validateWhen: 'always', actionWhen: 'always' })];
    };
    return [
      ...groups.map((options, at) => () => app.define(Object.fromEntries([2 * at, 2 * at + 1].map(fieldOf)), options)),
      ...COMMANDS.map((name) => () => app.command({ name, run: note(`run ${name}`) })),
      // Siblings that reuse a name leave the order nothing to go by but their commands.
      ...['push', 'pull'].map((command) => () => app.define({ force: flag() }, { command })),
      () =>
        class Audit {
          @app.Validate(watched, { when: 'always' })
          @app.Action(watched, { when: 'always' })
          static audit() {
            calls.push('audit');
          }
        },
      () =>
        class Trace {
          @app.Validate(watched, { when: 'always' })
          @app.Action(watched, { when: 'always' })
          static trace() {
            calls.push('trace');
          }
        },
    ];
  }

  async function behaviourOf(drawn, order) {
    const app = program();
    const calls = [];
    const modules = modulesOf(drawn, app, calls);
    for (const at of order) modules[at]();
    if (problemsOf(app).length > 0) return undefined;
    const outcomes = [];
    for (const name of COMMANDS) outcomes.push(await app.go(name), await app.go(`${name} --port --zone --log`));
    const help = [undefined, 'remote', ...COMMANDS].map((name) => app.help(name));
    return { help, schema: JSON.stringify(app.schema(), undefined, 1), calls, outcomes };
  }

  test('changes neither help, the schema, the messages nor the order of callbacks', async () => {
    const written = [...Array(12).keys()];
    let valid = 0;
    const shuffled = fc.shuffledSubarray(written, { minLength: written.length });
    const same = fc.asyncProperty(drawing, shuffled, async (drawn, order) => {
      const expected = await behaviourOf(drawn, written);
      expect(await behaviourOf(drawn, order)).toEqual(expected);
      if (expected?.calls.length > 0) valid++;
    });
    await fc.assert(same, runs(80));
    expect(valid).toBeGreaterThan(16 * SCALE);
  });
});

/** A program with every kind of argument, and the words that it knows. */
function everything(settings) {
  const app = program({ envPrefix: 'APP', version: '1.0', ...settings });
  const values = app.define({
    verbose: flag({ short: 'v', count: true }),
    color: flag({ default: true }),
    tls: flag({
      subsets: [
        { arg: 'port', value: '443' },
        { arg: 'tag', value: 'secure' },
      ],
    }),
    port: option({
      short: 'p',
      type: integer(),
      default: 80,
      validate: (port) => (port > 999 ? 'too high' : undefined),
    }),
    socket: text({ conflictsWith: ['port'], deprecated: 'use --port' }),
    tag: text({ multiple: true, default: ['base'] }),
    sizes: option({ type: list(bytes()) }),
    set: option({ type: pairs(String), default: new Map([['a', 'b']]) }),
    mode: option({ type: choice(['fast', 'safe']), implicitValue: 'fast', lastWins: true }),
    only: option({ type: list(String), implicitValue: ['all'] }),
    token: text({ secret: true, dependsOn: [{ arg: 'tls', when: 'parse' }] }),
    name: text({ validate: (name) => (name.length > 3 ? `${name} is too long` : undefined) }),
    json: option({ type: (source) => JSON.parse(source) }),
    since: option({ type: date() }),
    wait: option({ type: duration() }),
    home: option({ type: url() }),
    config: text({ negatable: true }),
    at: option({ type: integer(), multiple: true, variadic: { max: 2 }, implicitValue: true }),
    pager: flag({ default: null, conflictsWith: [{ arg: 'mode', hasValue: 'safe' }] }),
  });
  return { app, values };
}

describe('a parse', () => {
  const piece = fc.constantFrom(
    ...['-v', '-vv', '--no-color', '--tls', '-p 1', '-p 1000', '--socket s', '--tag t', '--tag u', '--sizes 1,2'],
    ...[
      '--set k=v',
      '--mode',
      '--mode=safe',
      '--only',
      '--only=x',
      '--token hunter22',
      '--json [1]',
      '--name overlong',
    ],
    ...['--no-config', '--at 1 2', '--at', '--pager', '--no-pager', '-tls'],
    ...['push', 'push', 'push f', 'push --force', 'pull', '--', '--prot', '-p', '--help', '--version'],
  );
  const env = fc.record(
    { APP_PORT: fc.constantFrom('2', 'x'), APP_TAG: fc.constant('e'), APP_TLS: fc.constantFrom('1', '0') },
    { requiredKeys: [] },
  );
  const input = fc.record({ line: fc.array(piece, { maxLength: 5 }).map((pieces) => pieces.join(' ')), env });
  const policies = fc.record({
    extraOperands: fc.constantFrom('keep', 'warn', 'error'),
    unknownOptions: fc.constantFrom('keep', 'error'),
  });

  function start(settings) {
    const variables = {};
    const { app, values } = everything({ ...settings, host: { env: variables } });
    for (const name of ['', 'push', 'pull']) app.command({ name, run() {} });
    const push = app.define({ force: flag(), files: operands() }, { command: 'push' });
    return async ({ line, env }) => {
      for (const name of Object.keys(variables)) delete variables[name];
      Object.assign(variables, env);
      const outcome = await app.go(line);
      const states = Object.keys(values).map((key) => [app.isSet(key), app.sourceOf(key)]);
      const lists = { diagnostics: app.diagnostics(), rest: app.rest(), occurrences: app.occurrences() };
      return { outcome, values, push, states, lists, command: app.selectedCommand(), help: app.help() };
    };
  }

  /** Does to the results what a careless program might. */
  function spoil({ values, push, lists }) {
    for (const owner of [values, push, { ...lists }]) {
      for (const [key, value] of Object.entries(owner)) {
        if (value instanceof Map) value.set('stale', 'stale');
        else if (!Array.isArray(value)) owner[key] = 'stale';
        else if (!Object.isFrozen(value)) value.push('stale');
      }
    }
  }

  test('leaves no trace in the next, even if it failed or its results were changed', async () => {
    const verdicts = [];
    const fresh = fc.asyncProperty(policies, input, input, async (settings, first, second) => {
      const used = start(settings);
      const earlier = await used(first);
      verdicts.push(earlier.outcome.ok);
      spoil(earlier);
      const [again, alone] = [await used(second), await start(settings)(second)];
      // A line that is not accepted leaves the fields as they were.
      if (alone.outcome.ok || !earlier.outcome.ok) expect(again).toEqual(alone);
      else expect(again.outcome).toEqual(alone.outcome);
    });
    await fc.assert(fresh, runs(150));
    for (const verdict of [true, false]) {
      expect(verdicts.filter((ok) => ok === verdict).length).toBeGreaterThan(verdicts.length / 5);
    }
  });
});

describe('arbitrary text', () => {
  const KEYS = [
    'verbose',
    'color',
    'port',
    'tag',
    'sizes',
    'set',
    'mode',
    'token',
    'name',
    'json',
    'since',
    'wait',
    'home',
    'at',
    'pager',
  ];
  const key = fc.constantFrom(...KEYS);
  // Uniform code units would hardly ever be a control character, or mean anything to a file's syntax.
  const unit = fc.oneof(
    fc.nat(0xffff).map((code) => String.fromCharCode(code)),
    fc.nat(0x9f).map((code) => String.fromCharCode(code)),
    fc.constantFrom(...'-=,:"\'\\#@{}[]*&!|% \t\r\n1e', '\x1b[2J', '\x9b', '\ud800', '__proto__', 'constructor'),
  );
  const noise = fc.string({ unit, maxLength: 8 });
  const name = fc.oneof({ arbitrary: key, weight: 3 }, { arbitrary: noise, weight: 1 });
  const joined = (...parts) =>
    fc.tuple(...parts.map((one) => (typeof one === 'string' ? fc.constant(one) : one))).map((all) => all.join(''));
  const word = fc.oneof(
    noise,
    joined(fc.constantFrom('-', '-v', '-p', '--', '--help=', '\u2014', '-p=', '--no-'), noise),
    joined('--', name),
    joined('--', name, '=', noise),
  );

  function expectCalm({ ok, stdout, stderr, exitCode, exited }) {
    expect(stdout + stderr).not.toMatch(/(?!\n)\p{Cc}/u);
    if (!ok && exited === undefined) expect([exitCode, stderr]).toEqual([2, expect.stringContaining('error: ')]);
  }

  test('in words and variables never throws, and has no control character printed', () => {
    const variable = key.map((one) => `APP_${one.toUpperCase()}`);
    const policies = fc.record({
      abbreviations: fc.boolean(),
      extraOperands: fc.constantFrom('error', 'warn'),
      unknownOptions: fc.constantFrom('error', 'keep'),
    });
    const input = [fc.array(word, { maxLength: 4 }), fc.dictionary(variable, noise, { maxKeys: 3 })];
    const calm = fc.property(...input, policies, fc.boolean(), (line, env, settings, hasCommands) => {
      const { app } = everything({ ...settings, host: { env } });
      if (hasCommands) app.command({ name: 'push', default: settings.abbreviations, run() {} });
      expectCalm(app.check(line));
    });
    fc.assert(calm, runs(400));
  });

  const lines = (line) => fc.array(line, { maxLength: 4 }).map((all) => all.join('\n'));
  const quoted = fc.oneof(
    noise,
    joined('"', noise, '"'),
    joined("'", noise, "'"),
    noise.map((one) => JSON.stringify(one)),
  );
  const leaf = fc.oneof(noise, fc.constantFrom(null, true, 1, -1.5, 1e300));
  const value = fc.oneof(leaf, fc.array(leaf, { maxLength: 2 }), fc.dictionary(noise, leaf, { maxKeys: 2 }));
  const json = fc.dictionary(name, value, { maxKeys: 3 }).map((table) => JSON.stringify(table, undefined, 1));
  const damaged = (source) =>
    fc.tuple(source, fc.nat(), noise).map(([whole, at, extra]) => {
      const cut = at % (whole.length + 1);
      return whole.slice(0, cut) + extra + whole.slice(cut);
    });
  const saved = (source) =>
    fc.oneof(
      { arbitrary: source.map((whole) => Buffer.from(whole)), weight: 4 },
      { arbitrary: damaged(source).map((whole) => Buffer.from(whole)), weight: 3 },
      { arbitrary: source.map((whole) => Buffer.from(`\ufeff${whole}`, 'utf16le')), weight: 1 },
      { arbitrary: fc.uint8Array(), weight: 1 },
    );
  const assignment = joined(
    name.map((one) => `APP_${one.toUpperCase()}`),
    '=',
    quoted,
  );

  test.each([
    ['app.json', json],
    ['app.yaml', fc.oneof(json, lines(joined(name, ': ', quoted)))],
    ['.env', lines(assignment)],
    ['app.args', lines(fc.oneof(word, joined('--', name, ' ', quoted)))],
  ])('in %s never throws, and has no control character printed', (file, source) => {
    const path = join(folderWith({}), file);
    // The YAML parser's own warnings would go to the process, past the host.
    const parsers = { '.yaml': (whole) => parseYaml(whole, { logLevel: 'error' }) };
    const plugin = { '.env': envFile(path), 'app.args': argFiles() }[file] ?? configFile({ paths: [path], parsers });
    const { app } = everything({ plugins: [plugin] });
    const codes = new Set();
    const calm = fc.property(saved(source), (content) => {
      writeFileSync(path, content);
      const outcome = app.check(file === 'app.args' ? [`@${path}`] : []);
      expectCalm(outcome);
      for (const code of outcome.errors) codes.add(code);
    });
    fc.assert(calm, runs(200));
    // A bad value shows that some files got past their syntax.
    expect([...codes]).toEqual(expect.arrayContaining(['bad-file', 'bad-value']));
  });
});
