import { flag, integer, json, list, option, pairs, positional } from 'argloom';
import { argFiles, configFile } from 'argloom/config';
import { main } from 'argloom/main';
import { explainOption, reportOption } from 'argloom/report';
import { syntax } from 'argloom/syntax';
import { invoke } from 'argloom/testing';
import fc from 'fast-check';
import { node, project } from '../../../test/project';
import { inFolder } from '../../config/test/saved';
import { operands, program, text, withFields, words } from '../../core/test/harness';

const explaining = (fields, { plugins = [], env = {}, ...settings } = {}) =>
  withFields(fields, { ...settings, plugins: [explainOption(), ...plugins], host: { env } });

/** The rows of one section, with the padding between cells as ` | `. */
const rowsOf = ({ stdout }, title) =>
  (stdout.split('\n\n').find((part) => part.startsWith(title)) ?? '')
    .split('\n')
    .slice(1)
    .map((row) => row.trim().replace(/ {2,}/g, ' | '));

const readings = (app, line) => rowsOf(app.check(line), 'Words');
const losses = (app, line) => rowsOf(app.check(`${line} --explain`), 'Overridden');

describe('the words', () => {
  test('an option before its command is told where it stands, and a stray secret is masked', () => {
    const app = explaining({}, { optionsBeforeCommand: true });
    for (const name of ['get', 'login']) app.command({ name, run() {} });
    app.define({ output: text({ short: 'o' }) }, { command: 'get' });
    app.define({ token: text({ secret: true }) }, { command: 'login' });
    expect(readings(app, '-o yaml get --explain').slice(0, 3)).toEqual([
      '1 | -o | option --output',
      '2 | yaml | value of --output',
      "3 | get | command 'get'",
    ]);
    for (const command of ['get', 'login', 'nothing'])
      expect(JSON.stringify(app.check(`--explain --token hunter2 ${command}`))).not.toContain('hunter2');
  });

  test('names, values, clusters, commands, operands and the dashes are each told', () => {
    const app = explaining({
      verbose: flag({ short: 'v' }),
      jobs: option({ default: 1, short: 'j' }),
      cache: flag({ default: true }),
    });
    app.command({ name: 'push', aliases: ['p'], run() {} });
    app.define({ tags: text({ multiple: true, variadic: true }), files: operands() }, { command: 'push' });
    expect(readings(app, '-vj4 p --tags a b --no-cache --explain x -- --y')).toEqual([
      '1 | -vj4 | flag --verbose; option --jobs with the value 4',
      "2 | p | command 'push'",
      '3 | --tags | option --tags',
      '4 | a | value of --tags',
      '5 | b | value of --tags',
      '6 | --no-cache | flag --cache, turned off',
      '7 | --explain | flag --explain',
      '8 | x | operand for <FILES>',
      '9 | -- | end of the options',
      '10 | --y | operand for <FILES>',
    ]);
  });

  test('kept and ignored words say what becomes of them', () => {
    const app = explaining({ verbose: flag({ short: 'v' }) }, { unknownOptions: 'keep', extraOperands: 'ignore' });
    expect(readings(app, '--explain --other -vx y').slice(1)).toEqual([
      '2 | --other | kept for rest()',
      '3 | -vx | flag --verbose; the rest is kept for rest()',
      '4 | y | extra operand, ignored',
    ]);
  });

  test('the words of argument files stand under the word that named them, with their lines and mistakes', () => {
    inFolder({ a: '--port 1\n@b\n', b: '--prot -vx', empty: '' });
    const app = explaining({ port: option({ default: 0 }), verbose: flag({ short: 'v' }) }, { plugins: [argFiles()] });
    expect(readings(app, '@empty @a @none --explain')).toEqual([
      '1 | @empty | argument file',
      '2 | @a | argument file',
      '--port | option --port (a:1)',
      '1 | value of --port (a:1)',
      '--prot | error: unknown-option (b:1)',
      '-vx | flag --verbose; error: unknown-option (b:1)',
      '3 | @none | argument file; error: bad-file',
      '4 | --explain | flag --explain',
    ]);
  });

  test('a default command is told though no word names it, and a lazy one is loaded first', async () => {
    const app = explaining({});
    const run = jest.fn();
    const load = async () => app.define({ port: option({ default: 1 }) }, { command: 'serve' }) && { run };
    app.command({ name: 'serve', default: true, load });
    const outcome = await app.go('--explain --port=2');
    expect(rowsOf(outcome, 'Words').slice(1)).toEqual([
      '2 | --port=2 | option --port with the value 2',
      "command 'serve', by default",
    ]);
    expect(rowsOf(outcome, 'Would run')).toEqual(["1. | the command 'serve'"]);
    expect(run).not.toHaveBeenCalled();
  });

  test('a line with an unknown command is explained as far as it was read', () => {
    const app = explaining({});
    app.command({ name: 'push', run() {} });
    expect(readings(app, 'psuh x --explain')).toEqual([
      '1 | psuh | error: unknown-command',
      '2 | x | not read',
      '3 | --explain | not read',
    ]);
    expect(app.io.exited).toBe(2);
  });

  test("a plugin's grammar is followed", () => {
    const app = explaining({ dryRun: flag() }, { plugins: [syntax('yargs')] });
    expect(readings(app, '--dryRun false --explain').slice(0, 2)).toEqual([
      '1 | --dryRun | flag --dry-run, turned off',
      '2 | false | value of --dry-run',
    ]);
    expect(app.check('--explain --no-explain')).toMatchObject({ ok: true, stdout: '' });
  });

  test('the words before the start are left out', () => {
    const app = explaining({});
    app.parse(['node', 'app', '--explain'], { start: 2 });
    expect(rowsOf(app.io, 'Words')).toEqual(['1 | --explain | flag --explain']);
  });

  test('as a value, after the dashes or as a variable it asks for nothing, and help wins over it', () => {
    const app = explaining(
      { label: text(), files: operands() },
      { envPrefix: 'APP', env: { APP_EXPLAIN: '1' }, nearMisses: 'allow', optionAsValue: 'allow' },
    );
    for (const line of ['--label --explain', '-- --explain', ''])
      expect(app.check(line)).toMatchObject({ ok: true, stdout: '' });
    expect(app.check('--explain --help').stdout).toMatch(/^Usage/);
  });
});

describe('the values', () => {
  function layered(env = {}) {
    inFolder({ 'app.json': '{\n"port": 3,\n"host": "h"\n}' });
    const fields = {
      port: option({ type: integer(), env: 'PORT' }),
      socket: text({ conflictsWith: ['port'] }),
      host: text(),
      level: text({ lastWins: true }),
      fast: flag({ env: 'FAST', subsets: [{ arg: 'level', value: '1' }] }),
      small: flag({ subsets: [{ arg: 'level', value: '9' }] }),
      tls: flag({ env: 'TLS', subsets: [{ arg: 'port', value: '443' }] }),
      tags: option({ type: list(), negatable: true }),
      vars: option({ type: pairs() }),
      user: text({ defaultFrom: () => 'kim' }),
    };
    return explaining(fields, { env, plugins: [configFile({ paths: ['app.json'] })] });
  }

  test('each has its source', () => {
    expect(rowsOf(layered({ PORT: '2' }).check('--explain --fast'), 'Values')).toEqual(
      expect.arrayContaining([
        '--port | 2 | PORT',
        '--socket | (none) | default',
        '--host | h | host in app.json:3',
        '--level | 1 | set by --fast',
        '--fast | true | word 2',
        '--user | kim | computed default',
      ]),
    );
  });

  test('a higher layer overrides, and a conflict drops', () => {
    const app = layered({ PORT: 'broken' });
    expect(losses(app, '--port 1')).toEqual([
      '--port | broken | PORT | overridden by a higher layer (word 1)',
      '--port | 3 | port in app.json:2 | overridden by a higher layer (word 1)',
    ]);
    expect(losses(app, '--socket s')[0]).toBe('--port | broken | PORT | dropped: conflicts with --socket (word 1)');
  });

  test('a later repeat replaces a value, a key of pairs or a whole list, while values that add up are no loss', () => {
    const app = layered();
    expect(losses(app, '--level=a --level=b --tags=x --tags=y --vars=a=1 --vars=b=1 --vars=a=2')).toEqual([
      '--level | a | word 1 | replaced by a later repeat (word 2)',
      '--vars | a=1 | word 5 | replaced by a later repeat (word 7)',
    ]);
    expect(losses(app, '--tags=x --no-tags --tags=y')).toEqual([
      '--tags | x | word 1 | replaced by a later repeat (word 2)',
      '--tags | off | word 2 | replaced by a later repeat (word 3)',
    ]);
  });

  test('a subset loses to a given value, a later subset, a higher layer or a conflict', () => {
    expect(losses(layered(), '--level=5 --fast')).toEqual([
      '--level | 1 | set by --fast | overridden by a given value (word 1)',
    ]);
    expect(losses(layered(), '--fast --small')).toEqual([
      '--level | 1 | set by --fast | overridden by another subset (set by --small)',
    ]);
    expect(losses(layered({ FAST: '1' }), '--level=5')).toEqual([
      '--level | 1 | set by --fast | overridden by a higher layer (word 1)',
    ]);
    expect(losses(layered({ TLS: '1' }), '--socket=s')[0]).toBe(
      '--port | 443 | set by --tls | dropped: conflicts with --socket (word 1)',
    );
  });

  test('a refused value is not passed off as the default', () => {
    expect(rowsOf(layered().check('--port=x --explain'), 'Values')).toEqual(
      expect.arrayContaining(['--port | (refused) | word 1', '--user | (unknown) | computed default']),
    );
  });
});

describe('what runs', () => {
  test('the actions that are due and the command are listed in the order of a real run, and none is called', async () => {
    const calls = [];
    const acting = (name, spec) => flag({ action: () => void calls.push(`the action of --${name}`), ...spec });
    const app = explaining({ a: acting('aa', { long: 'aa' }), bb: acting('bb'), cc: acting('cc') });
    app.command({ name: 'go', run: () => calls.push("the command 'go'") });
    const outcome = await app.go('go --cc --aa --explain');
    expect([outcome.ok, outcome.exited, calls]).toEqual([false, 0, []]);
    await app.go('go --cc --aa');
    expect(calls).toHaveLength(3);
    expect(rowsOf(outcome, 'Would run')).toEqual(calls.map((call, at) => `${at + 1}. | ${call}`));
  });

  test('validation counts, also where it waits', async () => {
    const app = explaining({
      name: text({ required: true, validate: async (name) => (name === 'bad' ? 'no' : undefined) }),
    });
    expect(await app.go('--explain --name ok')).toMatchObject({ exited: 0, errors: [] });
    expect(await app.go('--explain --name bad')).toMatchObject({ exited: 2, errors: ['invalid'] });
    expect((await app.go('--explain')).stdout).toContain(
      'The line is refused (missing-required), so nothing would run.',
    );
  });

  test('a parse that cannot wait says which validator it passed over, and checks the rest', () => {
    const app = explaining({
      name: text({ validate: () => Promise.reject(new Error('late')) }),
      id: text({ required: true }),
    });
    const outcome = app.check('--explain --name x');
    expect(outcome).toMatchObject({ exited: 2, errors: ['missing-required'] });
    expect(outcome.stdout).toContain("Not checked, as parse() cannot wait for a validator: '--name'.");
  });

  test('no plugin is asked for a missing value, or told of the parse', async () => {
    const plugin = { missing: jest.fn(), parsed: jest.fn() };
    const app = explaining({ name: text({ required: true }) }, { plugins: [plugin, reportOption()] });
    expect((await app.go('--explain')).stdout).toContain('A real run may ask for what is missing.');
    await app.go('--explain --name x');
    expect([plugin.missing.mock.calls, plugin.parsed.mock.calls]).toEqual([[], []]);
  });

  test('under invoke, main stops before its body', async () => {
    const registry = program({ plugins: [explainOption()] });
    const body = jest.fn();
    const go = (line) => invoke(words(line), { registry, main: () => main(body, { registry }) });
    expect(await go('--explain')).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining('is accepted'),
      stderr: '',
    });
    expect(await go('--explain x')).toMatchObject({ exitCode: 2, stdout: expect.stringContaining('is refused') });
    expect(body).not.toHaveBeenCalled();
  });

  test.each(['await run()', 'await main()', 'parse() && validate()', 'parse()'])(
    'a process that calls %s ends there',
    (call) => {
      const folder = project({
        'app.mjs': `import { configure, define, option, parse, run, validate } from 'argloom';
        import { main } from 'argloom/main';
        import { explainOption } from 'argloom/report';
        configure({ plugins: [explainOption()] });
        define({ name: option({ type: String, required: true, action: () => console.log('RAN') }) });
        ${call};
        console.log('RAN');`,
      });
      const outcomes = ['--name x', '', '--bogus'].map((line) =>
        node(folder, ['app.mjs', '--explain', ...words(line)]),
      );
      expect(outcomes.map(({ status }) => status)).toEqual([0, 2, 2]);
      for (const { stdout } of outcomes)
        expect([stdout.startsWith('Words:'), stdout.includes('RAN')]).toEqual([true, false]);
    },
  );
});

describe('what is shown', () => {
  const guarded = (settings) =>
    explaining(
      {
        token: text({ secret: true, short: 't', env: 'TOKEN', lastWins: true }),
        label: text(),
        verbose: flag({ short: 'v' }),
        file: positional({ type: String }),
      },
      { env: { TOKEN: 'older-secret' }, ...settings },
    );

  test.each([
    '--token hunter2',
    '--token=hunter2 --token=other',
    '-vthunter2',
    '-xthunter2',
    '--tokn hunter2',
    '--tokn=hunter2',
    '--token:hunter2',
    '--token= hunter2',
    '--label --token hunter2',
    '--label --token=hunter2',
    '--token hunter2 --label a-hunter2-b',
    '--label=older-secret --token hunter2',
    '-- --token hunter2',
  ])('no secret of %s', (line) => {
    for (const settings of [{}, { unknownOptions: 'keep', extraOperands: 'keep' }, { plugins: [syntax('yargs')] }]) {
      const { stdout } = guarded(settings).check(`--explain ${line}`);
      expect(stdout).toContain('***');
      expect(stdout).not.toMatch(/hunter2|older-secret/);
    }
  });

  test('a short secret is masked too', () => {
    expect(guarded().check('--explain -tq7 --token q8').stdout).not.toMatch(/q\d/);
  });

  test("control characters in a user's words are spelled out", () => {
    const { stdout } = explaining({ label: text() }).check(['--explain', '--label', 'a\x1b[2J\nWould run:', '']);
    expect(stdout).toContain('a\\u001b[2J\\nWould run:');
    expect(stdout).toContain('""');
    expect(stdout).not.toContain('\x1b');
  });
});

test('any line gets a reading for each word, and the verdict and the mistakes of a real run', async () => {
  const pool = words('-v -vj2 -vx --jobs 3 x -- --no-cache --cache=1 --tags --nope push p - --json --name --name=a');
  const lines = fc.array(fc.constantFrom(...pool), { maxLength: 6 });
  const settings = fc.constantFrom(
    {},
    { unknownOptions: 'keep', extraOperands: 'warn' },
    { stopAtOperand: true },
    { plugins: [syntax('yargs')] },
  );
  const property = fc.asyncProperty(lines, settings, async (line, chosen) => {
    const fields = {
      verbose: flag({ short: 'v' }),
      jobs: option({ default: 1, short: 'j' }),
      cache: flag({ default: true }),
    };
    const app = explaining(
      { ...fields, tags: text({ multiple: true, variadic: true }), json: flag({ conflictsWith: ['verbose'] }) },
      chosen,
    );
    app.command({ name: 'push', aliases: ['p'], run() {} });
    app.define({ name: text(), file: positional({ type: String }) }, { command: 'push' });
    const real = await app.go(line);
    const explained = await app.go(['--explain', ...line]);
    expect([explained.exited, explained.errors]).toEqual([real.ok ? 0 : 2, real.errors]);
    const rows = rowsOf(explained, 'Words').map((row) => row.split(' | '));
    expect(rows.map(([, word, reading]) => reading && word)).toEqual(['--explain', ...line]);
    if (real.ok) expect(explained.stdout).not.toMatch(/not read|error/);
  });
  await fc.assert(property, { seed: 13, numRuns: 500 });
});

describe('former names, lists of variables, json() and load', () => {
  test("a former name is told by today's, and its secret stays masked after a slip", () => {
    const app = explaining({ token: text({ secret: true, formerly: ['password'] }), files: operands() });
    expect(readings(app, '--password hunter2 --explain').slice(0, 2)).toEqual([
      '1 | --password | option --token; warning: deprecated',
      '2 | *** | value of --token',
    ]);
    for (const slip of ['--pasword hunter2', '--password-hunter2'])
      expect(app.check(`${slip} --explain`).stdout).not.toContain('hunter2');
  });

  test('a value names the variable that was really read', () => {
    const fields = { a: text({ env: ['A', 'B'] }), dir: text({ long: 'dataDir' }), c: text({ formerly: ['old'] }) };
    const app = explaining(fields, { envPrefix: 'APP', env: { B: '1', APP_DATADIR: '2', APP_OLD: '3' } });
    expect(rowsOf(app.check('--explain'), 'Values')).toEqual([
      '--a | 1 | B',
      '--dataDir | 2 | APP_DATADIR',
      '--c | 3 | APP_OLD',
    ]);
  });

  test('JSON is shown as JSON, and a variadic list as one list', () => {
    const app = explaining({ limits: option({ type: json() }), urls: option({ type: list(), variadic: true }) });
    const outcome = app.check('--limits {"a":[1]} --urls a,b c --explain');
    expect(rowsOf(outcome, 'Values')).toEqual(['--limits | {"a":[1]} | word 1', '--urls | ["a","b","c"] | word 3']);
    expect(rowsOf(outcome, 'Overridden')).toEqual([]);
  });

  test('a line is explained once, with what its modules declare', () => {
    const app = explaining({ plugin: text({ load: () => app.define({ theme: text() }) }) });
    const outcome = app.check('--theme=dark --plugin a --explain');
    expect(rowsOf(outcome, 'Values')).toContain('--theme | dark | word 1');
    expect([outcome.exited, outcome.stdout.match(/Words:/g).length]).toEqual([0, 1]);
  });
});
