import { resolve } from 'node:path';
import { moduleLocations } from '@argloom/base';
import { choice, flag, integer, list, option, SchemaError, StageError, UsageError } from 'argloom';
import { operands, problemsOf, program, text } from './harness';

/** A program whose `--plugin` runs the functions in `modules`. `file` is a config layer, which may have keys of a module. */
function host(modules = {}, { spec = {}, file, settings = {}, isAsync = false } = {}) {
  const loaded = [];
  const values = {};
  let fileReads = 0;
  const config = {
    values(context) {
      fileReads++;
      const known = app.schema().arguments.map(({ id }) => id);
      return Object.entries(file).flatMap(([key, texts]) => {
        if (known.includes(key))
          return [texts].flat().map((text) => ({ argument: key, text, key, file: 'sub/app.json' }));
        context.report({ code: 'unknown-key', message: `unknown key ${key}` });
        return [];
      });
    },
  };
  const app = program({ version: '1', envPrefix: 'APP', plugins: file ? [config] : [], ...settings });
  const load = (name, source) => {
    loaded.push(name);
    values.source = source;
    const run = () => {
      values[name] = modules[name]?.(app);
    };
    return isAsync ? Promise.resolve().then(run) : run();
  };
  const own = app.define({ plugin: text({ multiple: true, load, ...spec }) });
  return { ...app, own, loaded, values, fileReads: () => fileReads };
}

const themed = { a: (app) => app.define({ theme: text() }) };
const broken = {
  bad() {
    throw new Error('no such module\nRequire stack:\n- /x.js');
  },
};

describe('what a module declares', () => {
  test.each(['--plugin a --theme dark', '--theme dark --plugin a', '--theme=dark --plugin=a'])(
    'counts in %s',
    (line) => {
      const app = host(themed);
      expect(app.check(line)).toMatchObject({ ok: true, stderr: '' });
      expect([app.own.plugin, app.values.a.theme]).toEqual([['a'], 'dark']);
    },
  );

  test('counts in the file that names the module, and among the variables', () => {
    const app = host(themed, { file: { theme: 'dark', plugin: 'a' } });
    expect(app.check('').stderr).toBe('');
    expect([app.values.a.theme, app.values.source]).toEqual([
      'dark',
      { kind: 'config', file: 'sub/app.json', key: 'plugin' },
    ]);
    const other = host(themed, { settings: { host: { env: { APP_PLUGIN: 'a', APP_THEME: 'light' } } } });
    other.check('');
    expect(other.values.a.theme).toBe('light');
  });

  test('may be a command, which may stand before the option', async () => {
    const run = jest.fn();
    const app = host({ a: (one) => one.command({ name: 'lint', run }) }, { isAsync: true });
    app.command({ name: 'build', run() {} });
    expect((await app.go('lint --plugin a')).stderr).toBe('');
    expect(run).toHaveBeenCalledTimes(1);
  });

  test('may be another option with load, up to a limit', () => {
    const app = program();
    let count = 0;
    const declare = () => app.define({ [`next${count++}`]: text({ default: 'm', load: declare }) });
    declare();
    expect(app.check('').errors).toEqual(['limit']);
    expect(count).toBe(17);
  });

  test('unknown names are judged on the last reading', () => {
    expect(host(themed).check('--plugin a --them x').stderr).toContain("did you mean '--theme'?");
  });

  test('an argument file is read anew, as its word may have become a value', () => {
    const expand = (word) => (word === '@x' ? [{ text: 'inside', file: 'x', line: 1 }] : undefined);
    const app = host(themed, { settings: { plugins: [{ expand }] } });
    expect(app.check('--theme @x --plugin a').ok).toBe(true);
    expect(app.values.a.theme).toBe('@x');
  });
});

describe('a word that a module may take as a value', () => {
  const expand = (word) => (word === '@x' ? [{ text: '--plugin=evil', file: 'x', line: 1 }] : undefined);

  test('is not opened as an argument file while a lower layer names a module', () => {
    const app = host(themed, { settings: { plugins: [{ expand }], host: { env: { APP_PLUGIN: 'a' } } } });
    expect([app.check('--theme @x').ok, app.values.a.theme, app.loaded]).toEqual([true, '@x', ['a']]);
  });

  test('is opened once nothing else can explain the option before it', () => {
    const app = host({ evil: (one) => one.define({ fix: flag() }) }, { settings: { plugins: [{ expand }] } });
    expect([app.check('--fix @x').ok, app.values.evil.fix]).toEqual([true, true]);
  });

  test.each(['--plugin a --theme --config=evil', 'lazy --own --config=evil'])(
    'names no config file in %s',
    async (line) => {
      const named = [];
      const plugins = [{ values: (context) => void named.push(...context.given('config')) }];
      const app = host(themed, { settings: { plugins, optionAsValue: 'warn' } });
      app.define({ config: text() });
      app.command({ name: '', run() {} });
      app.command({ name: 'lazy', run() {}, load: async () => app.define({ own: text() }, { command: 'lazy' }) });
      expect([(await app.go(line)).ok, named]).toEqual([true, []]);
    },
  );
});

describe('which items are loaded', () => {
  test('only those of the winning layer, or else the default', () => {
    const loadedBy = (line, options) => {
      const app = host({}, options);
      app.check(line);
      return app.loaded;
    };
    const spec = { default: ['d'], negatable: true };
    expect(loadedBy('--plugin a --plugin b --plugin a', { spec, file: { plugin: 'f' } })).toEqual(['a', 'b']);
    expect(loadedBy('', { spec, file: { plugin: ['f', 'g'] } })).toEqual(['f', 'g']);
    expect(loadedBy('', { spec })).toEqual(['d']);
    expect(loadedBy('--plugin a --no-plugin', { spec })).toEqual([]);
    expect(loadedBy('--plugin a,b', { spec: { multiple: false, type: list() } })).toEqual(['a', 'b']);
    expect(loadedBy('--plugin a --plugin b', { spec: { multiple: false, lastWins: true } })).toEqual(['b']);
    expect(loadedBy('-- --plugin a')).toEqual([]);
    expect(loadedBy(Array.from({ length: 40 }, (_, at) => `--plugin=${at}`))).toHaveLength(40);
  });

  test('not one that its type or its onParse refuses, and unknown names are then not reported', () => {
    for (const spec of [{ type: choice(['a']) }, { onParse: (name) => (name === 'a' ? undefined : 'not allowed') }]) {
      const app = host({}, { spec });
      expect(app.check('--plugin evil --theme x').errors).toEqual(['bad-value']);
      expect(app.loaded).toEqual([]);
    }
  });

  test('not one that an earlier module shows to be a value', () => {
    const app = host(themed, { settings: { optionAsValue: 'warn' } });
    expect(app.check('--plugin a --theme --plugin=evil').ok).toBe(true);
    expect(app.loaded).toEqual(['a']);
  });

  test('not the default, while a file that may replace it cannot be read', () => {
    const plugins = [{ values: (context) => void context.report({ code: 'bad-file', message: 'broken' }) }];
    const app = host({}, { spec: { default: ['d'] }, settings: { plugins } });
    expect(app.check('--theme x').errors).toEqual(['bad-file']);
    expect(app.loaded).toEqual([]);
  });

  test('a line that no longer gives what was loaded is refused', () => {
    const { ok, stderr } = host(themed).check('--theme --plugin=a');
    expect([ok, stderr]).toEqual([false, expect.stringContaining("the module 'a' was loaded, but")]);
  });

  test('a lazy command waits for the given items, since its name may be a value', async () => {
    const app = host(themed);
    const load = jest.fn(async () => ({ run() {} }));
    app.command({ name: '', run() {} });
    app.command({ name: 'lazy', load });
    expect((await app.go('--theme lazy --plugin a')).ok).toBe(true);
    expect(load).not.toHaveBeenCalled();
  });

  test('an item after a lazy command beats the file, and one in its remainder is never loaded', async () => {
    const withLazy = () => {
      const app = host({}, { file: { plugin: 'f' } });
      const load = async () => {
        app.loaded.push('lazy');
        app.define({ words: operands({ takes: 'remainder' }) }, { command: 'exec' });
      };
      app.command({ name: 'exec', load, run() {} });
      return app;
    };
    const [first, second] = [withLazy(), withLazy()];
    expect([(await first.go('exec --plugin a')).ok, first.loaded]).toEqual([true, ['a', 'lazy']]);
    expect([(await second.go('exec node --plugin evil')).ok, second.loaded]).toEqual([true, ['lazy', 'f']]);
  });

  test("a lazy command's own option may have load", async () => {
    const app = program();
    const load = () => app.define({ fix: flag() }, { command: 'lint' });
    app.command({
      name: 'lint',
      run() {},
      load: async () => app.define({ rules: text({ load }) }, { command: 'lint' }),
    });
    expect((await app.go('lint --fix --rules a')).stderr).toBe('');
  });
});

describe('earlier rounds', () => {
  test('run no type and no callback, and show no warning', () => {
    const [type, onParse, ownOnParse] = [jest.fn(Number), jest.fn(), jest.fn()];
    const app = host(themed, { spec: { onParse: ownOnParse } });
    app.define({ port: option({ type, onParse, formerly: ['old'] }) });
    expect(app.check('--old 1 --plugin a').warnings).toEqual(['deprecated']);
    for (const callback of [type, onParse, ownOnParse]) expect(callback).toHaveBeenCalledTimes(1);
  });

  test('a field that a module reads as it loads is an early read', () => {
    const app = host({ a: () => server.port }, { settings: { earlyReads: 'warn' } });
    const server = app.define({ port: option({ default: 80 }) });
    expect(app.check('--port 1 --plugin a').warnings).toEqual(['early-read']);
  });

  test('nobody is asked for a module', () => {
    const missing = jest.fn();
    expect(host({}, { spec: { required: true }, settings: { plugins: [{ missing }] } }).check('').errors).toEqual([
      'missing-required',
    ]);
    expect(missing).not.toHaveBeenCalled();
  });
});

describe('later parses', () => {
  test('load an item once, and are refused while it is in effect but not given', () => {
    const app = host(themed);
    app.check('--plugin a');
    expect(app.check('--plugin a').stderr).toBe('');
    expect(app.check('--theme x')).toMatchObject({
      errors: ['bad-value'],
      stderr: expect.stringContaining("'a' is no longer given"),
    });
    expect(app.loaded).toEqual(['a']);
  });

  test('need not name it in a hand-over', async () => {
    const app = host(themed);
    const run = jest.fn();
    app.command({ name: 'build', run });
    app.command({ name: 'alias', run: () => app.run(['build']) });
    expect([(await app.go('--plugin a alias')).errors, run.mock.calls.length]).toEqual([[], 1]);
  });

  test('load it again from another folder, and after a failure', () => {
    const app = host(broken, { file: { plugin: 'a' } });
    for (const line of ['', '--plugin a', '--plugin bad', '--plugin bad']) app.check(line);
    expect(app.loaded).toEqual(['a', 'a', 'bad', 'bad']);
  });
});

describe('a load that fails', () => {
  test.each([false, true])('is a bad value with the name and the cause (asynchronous: %s)', async (isAsync) => {
    const app = host(broken, { isAsync });
    app.define({ port: option({ type: integer() }) });
    const { errors, stderr } = await app.go('--theme x --plugin bad --plugin next --port x');
    expect(stderr).toContain("error: cannot load 'bad' for '--plugin': no such module\n");
    expect([errors, app.loaded]).toEqual([['bad-value', 'bad-value'], ['bad']]);
  });

  test("keeps a UsageError's tip, and a SchemaError stays one", () => {
    const throwing = (error) =>
      host({
        a: () => {
          throw error;
        },
      });
    expect(throwing(new UsageError('gone', { tip: 'install it' })).check('--plugin a').stderr).toContain(
      'tip: install it',
    );
    expect(() => throwing(new SchemaError(['wrong'])).check('--plugin a')).toThrow(SchemaError);
  });

  test('a promise needs parseAsync', () => {
    expect(() => host({}, { isAsync: true }).check('--plugin a')).toThrow(StageError);
  });
});

describe('help', () => {
  test("shows the line's modules, reads no file, and says that others are not shown", () => {
    const app = host(themed, { file: { plugin: 'evil' } });
    expect(app.check('--help').stdout).toContain('Arguments of other modules are not shown.');
    expect(app.check('--help --plugin a').stdout).toContain('--theme');
    expect([app.loaded, app.fileReads()]).toEqual([['a'], 0]);
  });

  test("does not give the default to the program's own load, which the next line still does", () => {
    const app = host(themed, { spec: { default: ['a'] } });
    expect([app.check('--help').exited, [...app.loaded]]).toEqual([0, []]);
    expect(app.check('--theme x').ok).toBe(true);
  });

  test("does not give it for 'help' either, where all the commands would come from the default", () => {
    const app = host({ a: (one) => one.command({ name: 'lint', run() {} }) }, { spec: { default: ['a'] } });
    expect([app.check('help').errors, app.loaded]).toEqual([['extra-operand'], []]);
  });

  test('is printed with a warning if a module fails', async () => {
    const app = host(broken);
    app.command({ name: 'lazy', load: async () => ({ run() {} }) });
    expect(await app.go('--plugin bad lazy --help')).toMatchObject({
      exited: 0,
      stdout: expect.stringContaining('Usage: app lazy'),
      stderr: "warning: cannot load 'bad' for '--plugin': no such module\n",
    });
  });

  test('reads no file for an unknown command either', () => {
    const app = host({}, { file: { plugin: 'evil' } });
    app.command({ name: 'build', run() {} });
    expect([app.check('help typo').errors, app.loaded, app.fileReads()]).toEqual([['unknown-command'], [], 0]);
  });

  test('the version loads nothing', () => {
    const app = host({}, { spec: { default: ['d'] } });
    expect([app.check('--plugin a --version').stdout, app.loaded]).toEqual(['app 1\n', []]);
  });
});

describe('toArgv', () => {
  const parsed = (load) => {
    const app = host({}, { file: { plugin: './a.js' }, spec: { load } });
    app.check('');
    return app;
  };

  test("spells a module from another folder's file by its location", () => {
    const load = (name, { file }) => {
      const exported = {};
      moduleLocations().set(exported, resolve(file, '..', name));
      return exported;
    };
    expect(parsed(load).toArgv()).toEqual([`--plugin=${resolve('sub/a.js')}`]);
  });

  test('refuses where that is unknown, unless load never looks at the source', () => {
    expect(() => parsed((_name, _source) => {}).toArgv()).toThrow("config file's folder");
    expect(parsed((_name) => {}).toArgv()).toEqual(['--plugin=./a.js']);
  });
});

test('load cannot go with what would decide its items too late, or hide them', () => {
  expect(problemsOf(host({}, { spec: { type: Number } }))[0]).toContain('needs the type');
  expect(problemsOf(host({}, { spec: { defaultFrom: () => [] } }))[0]).toContain('defaultFrom');
  expect(problemsOf(host({}, { settings: { stopAtOperand: true } }))[0]).toContain('stopAtOperand');
  const app = host();
  app.command({ name: 'exec', default: true, run() {} });
  app.define({ words: operands({ takes: 'remainder' }) }, { command: 'exec' });
  expect(problemsOf(app)[0]).toContain('remainder');
});
