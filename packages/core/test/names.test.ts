import { createRegistry, flag, integer, option, positional, ref } from 'argloom';
import { syntax } from 'argloom/syntax';
import { problemsOf, program, text, withCommands, withFields } from './harness';

const withEnv = (fields, env, settings = {}) => withFields(fields, { envPrefix: 'APP', host: { env }, ...settings });
const layerOf = (variables) => ({
  variables: () => new Map(Object.entries(variables).map(([name, text]) => [name, { text, file: '.env', line: 1 }])),
});

describe('former names', () => {
  const fields = () => ({
    output: text({ formerly: ['out-file'] }),
    color: flag({ default: true, formerly: ['tint'] }),
  });

  test('a former name works on the line, with a warning that gives the name of today', () => {
    const app = withFields(fields());
    expect(app.check('--out-file a')).toMatchObject({
      ok: true,
      warnings: ['deprecated'],
      stderr: "warning: '--out-file' is deprecated: use '--output'\n",
    });
    expect(app.values.output).toBe('a');
    expect(app.toArgv()).toEqual(['--output=a']);
    expect(app.check('--output a').stderr).toBe('');
    expect(app.errors('--output a --out-file b')).toEqual(['repeated']);
  });

  test('a former negation turns the flag off', () => {
    const app = withFields(fields());
    expect(app.check('--no-tint').stderr).toBe("warning: '--no-tint' is deprecated: use '--no-color'\n");
    expect(app.values.color).toBe(false);
    expect(app.toArgv()).toEqual(['--no-color']);
  });

  test('help, suggestions and the names in the schema leave them out', () => {
    const app = withFields(fields(), { envPrefix: 'APP' });
    expect(app.help()).not.toMatch(/tint|out.file/i);
    expect(app.says('--out-fle a')).not.toContain('out-file');
    expect(app.schema().arguments[1]).toMatchObject({
      names: ['--color', '--no-color'],
      negations: ['--no-color'],
      formerly: ['--tint', '--no-tint'],
      env: 'APP_COLOR',
      variables: ['APP_COLOR', 'APP_TINT'],
    });
  });

  test('abbreviations and other spellings of a former name still work', () => {
    const app = withFields(fields(), { abbreviations: true, plugins: [syntax('yargs')] });
    for (const line of ['--outFile a', '--out-f a']) {
      expect(app.check(line).warnings).toEqual(['deprecated']);
      expect(app.values.output).toBe('a');
    }
    expect(app.check('--out a')).toMatchObject({ ok: true, warnings: [] });
  });

  test('a former variable works with a warning, and in one layer that of today wins', () => {
    const app = withEnv(fields(), { APP_OUT_FILE: 'old' });
    expect(app.check('').stderr).toBe('warning: the variable APP_OUT_FILE is deprecated: use APP_OUTPUT\n');
    expect(app.sourceOf('output')).toEqual({ kind: 'env', variable: 'APP_OUT_FILE' });
    expect(withEnv(fields(), { APP_OUT_FILE: 'old', APP_OUTPUT: 'new' }).read('').output).toBe('new');
    const plugins = [layerOf({ APP_OUTPUT: 'lower' })];
    expect(withEnv(fields(), { APP_OUT_FILE: 'old' }, { plugins }).read('').output).toBe('old');
  });

  test('beside declared variables it is read if they are under the prefix, and is else a near miss', () => {
    const outcome = (env) => {
      const app = withEnv({ output: text({ formerly: ['out-file'], env }) }, { APP_OUT_FILE: 'a' });
      return [app.check('').warnings, app.values.output];
    };
    expect(outcome(['APP_OUTPUT', 'OUT'])).toEqual([['deprecated'], 'a']);
    expect(outcome('OUT')).toEqual([['near-miss'], undefined]);
  });

  test('a former variable that another argument has is left to that one', () => {
    const app = withEnv({ ...fields(), log: text({ env: 'APP_OUT_FILE' }) }, { APP_OUT_FILE: 'a' });
    expect(app.read('')).toEqual({ output: undefined, color: true, log: 'a' });
  });

  test('a former variable stays shared with a command that has kept the name', () => {
    const app = withCommands({ envPrefix: 'APP', host: { env: { APP_OLD: 'a' } } });
    app.define({ old: text() }, { command: 'fmt' });
    const renamed = app.define({ fresh: text({ formerly: ['old'] }) }, { command: 'serve' });
    expect(app.check('serve').warnings).toEqual(['deprecated']);
    expect(renamed.fresh).toBe('a');
  });

  test("a former name takes its group's prefix, and clashes as any name does", () => {
    const app = program();
    const db = app.define({ host: text({ formerly: ['server'] }) }, { prefix: 'db' });
    app.check('--db-server a');
    expect(db.host).toBe('a');
    app.define({ dbServer: text() });
    expect(problemsOf(app)).toEqual([expect.stringContaining("'--db-server' is declared twice")]);
    expect(problemsOf(withFields({ a: text({ formerly: ['--b'] }) }))[0]).toContain('malformed');
    expect(problemsOf(withFields({ a: text({ long: false, short: 'a', formerly: ['b'] }) }))[0]).toContain('long name');
  });
});

describe('a list of variables', () => {
  const fields = () => ({
    token: text({ env: ['GH_TOKEN', 'GITHUB_TOKEN'], secret: true }),
    port: option({ type: integer() }),
  });

  test('the layer decides first, then the order of the list', () => {
    expect(withEnv(fields(), { GITHUB_TOKEN: 'b', GH_TOKEN: 'a' }).read('').token).toBe('a');
    const app = withEnv(fields(), { GITHUB_TOKEN: 'b', GH_TOKEN: '' }, { plugins: [layerOf({ GH_TOKEN: 'a' })] });
    expect(app.check('').stderr).toBe('');
    expect([app.values.token, app.sourceOf('token')]).toEqual(['b', { kind: 'env', variable: 'GITHUB_TOKEN' }]);
  });

  test('help and the schema have the first name', () => {
    const app = withEnv(fields(), {});
    expect(app.help()).toContain('[env: GH_TOKEN]');
    expect(app.schema().arguments[0]).toMatchObject({ env: 'GH_TOKEN', variables: ['GH_TOKEN', 'GITHUB_TOKEN'] });
  });

  test('a secret in a variable that loses is masked too', () => {
    const app = withEnv(fields(), { GH_TOKEN: 'first-secret', GITHUB_TOKEN: 'second-secret' });
    expect(app.says('--port second-secret')).not.toContain('second-secret');
  });

  test('adjust gives a list, and replaces one', () => {
    const app = withEnv(fields(), { B: '2', GITHUB_TOKEN: 'b' });
    app.adjust('port', { env: ['A', 'B'] });
    app.adjust('token', { env: 'OTHER' });
    expect(app.read('')).toEqual({ token: undefined, port: 2 });
  });

  test.each([[[]], [['']], [['A', 1]]])('%j is no list of names', (env) => {
    expect(problemsOf(withFields({ a: text({ env }) }))).toEqual([expect.stringContaining('only names')]);
  });
});

describe('the variables of a name in camel case', () => {
  const fields = () => ({ dir: text({ long: 'dataDir' }) });

  test('both spellings are read, and help shows the one in words', () => {
    for (const name of ['APP_DATA_DIR', 'APP_DATADIR']) {
      const app = withEnv(fields(), { [name]: 'a' });
      expect(app.check('').stderr).toBe('');
      expect([app.values.dir, app.sourceOf('dataDir').variable]).toEqual(['a', name]);
      expect(app.help()).toContain('[env: APP_DATA_DIR]');
    }
  });

  test('two that differ are an error, unless the line gives the argument or the program allows it', () => {
    const differing = (settings) => withEnv(fields(), { APP_DATADIR: 'a', APP_DATA_DIR: 'b' }, settings);
    expect(differing().says('')).toMatch(/^error: .*APP_DATA_DIR gives '--dataDir' another value than APP_DATADIR/);
    expect(differing().check('--dataDir c').stderr).toBe('');
    expect(differing({ nearMisses: 'warn' }).read('').dir).toBe('a');
    expect(withEnv(fields(), { APP_DATADIR: 'a', APP_DATA_DIR: 'a' }).check('').stderr).toBe('');
  });

  test("a sibling command's argument takes no variable away", () => {
    const app = withCommands({ envPrefix: 'APP', host: { env: { APP_DATA_DIR: 'a' } } });
    app.define({ dataDir: text() }, { command: 'fmt' });
    const camel = app.define(fields(), { command: 'serve' });
    app.check('serve');
    expect(camel.dir).toBe('a');
    expect(app.help('serve')).toContain('[env: APP_DATA_DIR]');
  });

  test("a command's argument takes a global one's variable only on its own lines", () => {
    const app = withCommands({ envPrefix: 'APP', host: { env: { APP_DATA_DIR: 'a' } } });
    const [global, own] = [app.define(fields()), app.define({ dataDir: text() }, { command: 'fmt' })];
    const valuesOn = (line) => app.check(line).ok && [global.dir, own.dataDir];
    expect(['serve', 'fmt'].map(valuesOn)).toEqual([
      ['a', undefined],
      [undefined, 'a'],
    ]);
  });

  test('a variable that two arguments would gain goes to neither, and is a near miss', () => {
    const app = withEnv(
      { a: text({ long: 'rest.dataDir' }), b: text({ long: 'restData.dir' }) },
      { APP_REST_DATA_DIR: 'x' },
    );
    expect(app.check('').warnings).toEqual(['near-miss']);
    expect({ ...app.values }).toEqual({ a: undefined, b: undefined });
  });

  test('a dot may be two underscores, as under yargs', () => {
    const app = withEnv({ dir: text({ long: 'rest.dataDir' }) }, { APP_REST__DATA_DIR: 'a' });
    expect([app.check('').stderr, app.values.dir]).toEqual(['', 'a']);
  });

  test('an alias has its variable, without a warning, and the long name wins', () => {
    const nodes = (env) => withEnv({ beaconNodes: text({ aliases: ['server'] }) }, env);
    expect(nodes({ APP_SERVER: 'a' }).check('').stderr).toBe('');
    expect(nodes({ APP_SERVER: 'a' }).read('')).toEqual({ beaconNodes: 'a' });
    expect(nodes({ APP_SERVER: 'a', APP_BEACON_NODES: 'b' }).read('')).toEqual({ beaconNodes: 'b' });
    expect(nodes({ APP_SREVER: 'a' }).says('')).toMatch(/^warning.*\n.*did you mean APP_BEACON_NODES/);
  });
});

describe("a group's case and prefix", () => {
  test.each([
    [{ case: 'camel' }, ['--dataDir', '--dir'], 'APP_DATA_DIR'],
    [{ case: 'camel', prefix: 'db' }, ['--dbDataDir', '--dbDir'], 'APP_DB_DATA_DIR'],
    [{ case: 'camel', prefix: 'rest.' }, ['--rest.dataDir', '--rest.dir'], 'APP_REST_DATA_DIR'],
    [{ prefix: 'rest.' }, ['--rest.data-dir', '--rest.dir'], 'APP_REST_DATA_DIR'],
    [{ case: 'kebab', prefix: 'db' }, ['--db-data-dir', '--db-dir'], 'APP_DB_DATA_DIR'],
  ])('%j gives %j, also through adjustGroup', (options, names, env) => {
    const app = program({ envPrefix: 'APP' });
    app.define({ dataDir: text({ aliases: ['dir'] }) }, options);
    const adjusted = program({ envPrefix: 'APP' });
    adjusted.adjustGroup(adjusted.define({ dataDir: text({ aliases: ['dir'] }) }), options);
    for (const one of [app, adjusted]) expect(one.schema().arguments[0]).toMatchObject({ names, env });
  });

  test('refs within such a group use the names of its fields', () => {
    const app = program();
    const db = app.define(
      { dataDir: text(), readOnly: flag({ dependsOn: ['dataDir'] }), inFile: positional({ type: String }) },
      { case: 'camel', prefix: 'db' },
    );
    expect(app.check('--dbReadOnly').stderr).toContain("'--dbReadOnly' requires '--dbDataDir'");
    expect(app.isSet(ref(db, 'readOnly'))).toBe(true);
    expect(app.help()).toMatch(/\[DB_IN_FILE\][\s\S]*--dbDataDir <DB_DATA_DIR>/);
  });

  test('a class takes the case too', () => {
    const app = createRegistry();
    @app.Group({ case: 'camel' })
    class Paths {
      @app.Option() static dataDir = 'a';
    }
    app.parse(['--dataDir', 'b']);
    expect(Paths.dataDir).toBe('b');
  });
});

test('adjusting an inherited argument under one command says that it is inherited', () => {
  const app = withCommands();
  app.define({ network: text() });
  app.adjust('serve network', { default: 'dev' });
  const [problem] = problemsOf(app);
  expect(problem).toMatch(/only inherits that argument: write 'network', which changes it under every command/);
  expect(problem).not.toContain('imported');
});
