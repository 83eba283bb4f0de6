import * as argloom from 'argloom';
import { flag, integer, option, pairs, SchemaError, StageError, UsageError } from 'argloom';
import { operands, program, text, withFields } from './harness';

const fail = (error) => () => {
  throw error;
};

describe('parse', () => {
  test('fields hold their defaults before it, and again at each call', () => {
    const app = withFields(
      {
        n: option({ default: 1 }),
        f: flag(),
        tags: text({ multiple: true, default: ['a'] }),
        m: option({ type: pairs() }),
      },
      { earlyReads: 'allow' },
    );
    const defaults = { n: 1, f: false, tags: ['a'], m: new Map() };
    expect(app.values).toEqual(defaults);
    app.values.tags.push('changed');
    app.read('--n 2 --f');
    app.values.tags.push('changed');
    app.values.m.set('changed', '');
    expect(app.read('')).toEqual(defaults);
  });

  test("reads the host's words, and skips to start", () => {
    const app = withFields({ files: operands() }, { host: { argv: ['a'] } });
    expect([app.parse(), app.values.files]).toEqual([true, ['a']]);
    app.parse(Object.freeze(['node', 'app', 'x']), { start: 2 });
    app.parse(Object.freeze(['node', 'app', 'y', '--nope']), { start: 2 });
    expect([app.values.files, app.diagnostics()[0].index]).toEqual([['x'], 3]);
    expect(() => app.parse([undefined, 'lost'])).toThrow(/word 0 is of type undefined/);
    expect(() => app.parse('--a')).toThrow(StageError);
    expect(() => app.parse([], { start: -1 })).toThrow(StageError);
  });

  test('onParse runs in the order typed, sees earlier fields, and may refuse', () => {
    const seen = [];
    const onParse = (value, given) => {
      seen.push([value, given, app.values.unit, app.isSet('unit')]);
      return value === 0 ? 'not zero' : undefined;
    };
    const app = withFields({ unit: text(), n: option({ type: integer(), multiple: true, onParse }) });
    app.read('--n 01 --unit px --n 2');
    expect(seen).toEqual([
      [1, '01', undefined, false],
      [2, '2', 'px', true],
    ]);
    expect(app.check('--n 0')).toMatchObject({
      errors: ['bad-value'],
      stderr: expect.stringContaining("'0' for '--n': not zero"),
    });
  });

  test('occurrences and sourceOf tell what was typed where', () => {
    const app = withFields({
      v: flag({ short: 'v', count: true }),
      n: option({ default: 0, subsets: ['m'] }),
      m: text(),
      x: text(),
      files: operands(),
    });
    app.read('a b -vv --n 07 c');
    expect(app.occurrences()).toEqual([
      { id: 'files', value: 'a', text: 'a', index: 0 },
      { id: 'files', value: 'b', text: 'b', index: 1 },
      { id: 'v', value: 1, text: undefined, index: 2 },
      { id: 'v', value: 2, text: undefined, index: 2 },
      { id: 'n', value: 7, text: '07', index: 3 },
      { id: 'files', value: 'c', text: 'c', index: 5 },
    ]);
    expect([app.sourceOf('n'), app.sourceOf('x')]).toEqual([{ kind: 'argv', index: 3 }, { kind: 'default' }]);
  });
});

describe('validate', () => {
  test.each([
    ['set', ['given']],
    ['unset', ['default']],
    ['always', ['given', 'default']],
  ])('callbacks for %s', async (when, expected) => {
    const [validate, action] = [jest.fn(), jest.fn()];
    const app = withFields({ a: text({ default: 'default', validate, validateWhen: when, action, actionWhen: when }) });
    await app.go('--a given');
    await app.go('');
    expect([validate.mock.calls.flat(), action.mock.calls.flat()]).toEqual([expected, expected]);
  });

  test('reports all refusals, returned or thrown', () => {
    const app = withFields({
      a: text({ validate: () => new Error('too dull') }),
      b: flag({ validate: fail(new UsageError('not today', { tip: 'wait' })) }),
      c: text({ required: true }),
    });
    expect(app.says('--a x --b')).toBe(
      "error: invalid value 'x' for '--a': too dull\nerror: '--b': not today\n  tip: wait\nerror: '--c' is required",
    );
    expect(app.errors('--a x --b')).toEqual(['invalid', 'invalid', 'missing-required']);
  });

  test('no validator runs for an argument that failed its checks', () => {
    const validate = jest.fn();
    const spec = { validate, validateWhen: 'always' };
    const app = withFields({
      a: flag(spec),
      b: flag({ ...spec, conflictsWith: ['a'] }),
      c: text({ ...spec, required: true }),
      d: flag({ ...spec, dependsOn: ['c'] }),
      e: flag({ ...spec, atLeastOneOf: 't' }),
    });
    expect(app.errors('--a --b --d')).toEqual(['conflict', 'missing-required', 'missing-required']);
    expect(validate).not.toHaveBeenCalled();
  });

  test('a bug in a callback propagates, and stops the run', () => {
    const app = withFields({
      a: flag({ validate: fail(new TypeError('bug')) }),
      b: flag({ onParse: fail(new TypeError('bug')) }),
    });
    expect(() => app.check('--a')).toThrow(TypeError);
    expect(() => app.actions()).toThrow(/did not succeed/);
    expect(() => app.check('--b')).toThrow(TypeError);
    expect(() => app.validate()).toThrow(/did not succeed/);
  });

  test('asynchronous validators run in turn, and need validateAsync', async () => {
    const slow = (ms, verdict) => () => new Promise((resolve) => setTimeout(resolve, ms, verdict));
    const app = withFields({
      a: flag({ validate: slow(5, 'first') }),
      b: flag({ validate: async () => fail(new UsageError('second'))() }),
    });
    expect(() => app.check('--b')).toThrow(/use await validateAsync/);
    expect((await app.go('--b --a')).stderr).toMatch(/first\n.*second\n/);
  });
});

describe('actions', () => {
  test('are synchronous until one returns a promise, which is awaited', async () => {
    const log = [];
    const app = withFields({
      a: flag({ action: () => log.push('a') }),
      b: flag({ action: () => new Promise((resolve) => setTimeout(() => resolve(log.push('b')))) }),
      c: flag({ action: () => log.push('c') }),
    });
    app.check('--c --a');
    app.actions();
    expect(log.splice(0)).toEqual(['a', 'c']);
    app.check('--a --b --c');
    const done = app.actions();
    expect(log).toEqual(['a']);
    await done;
    expect(log).toEqual(['a', 'b', 'c']);
  });

  test('a failure stops the rest and rejects; run reports a UsageError', async () => {
    const later = jest.fn();
    const app = withFields({
      a: flag({ action: fail(new UsageError('no disk')) }),
      b: flag({ action: fail(new Error('bug')) }),
      c: flag({ action: later }),
    });
    app.check('--a --c');
    await expect(app.actions()).rejects.toThrow(UsageError);
    expect(await app.go('--a --c')).toMatchObject({
      ok: false,
      exitCode: 2,
      errors: ['invalid'],
      stderr: expect.stringMatching(/^error: no disk\n/),
    });
    await expect(app.go('--b --c')).rejects.toThrow('bug');
    expect(later).not.toHaveBeenCalled();
  });
});

describe('a stage at the wrong time says how to mend it', () => {
  test.each([
    [(app) => app.validate(), /call parse\(\) first/],
    [(app) => app.isSet('a'), /isSet\(\) was called before parse/],
    [(app) => app.parse([]) && app.actions(), /call validate\(\) first/],
    [(app) => app.parse(['--x']) || app.validate(), /only if it returns true/],
    [(app) => app.parse(['--help']) || app.validate(), /only if it returns true/],
    [(app) => app.check('') && app.validate(), /has run already/],
    [(app) => app.check('') && app.actions() && app.actions(), /has run already/],
    [(app) => app.parse([]) && app.validateAsync() && app.actions(), /await it/],
    [
      (app) => app.parse([]) && app.define({ late: flag() }) && app.help() && app.validate(),
      /declared or configured at .*stages\.test\.ts:\d+:\d+ after parse/,
    ],
  ])('%s', (misuse, pattern) => {
    expect(() => misuse(withFields({ a: flag() }))).toThrow(pattern);
    expect(() => misuse(withFields({ a: flag() }))).toThrow(StageError);
  });

  test('but the host may change between stages', () => {
    const app = program();
    app.parse([]);
    app.configure({ host: { columns: 40 } });
    expect(app.validate()).toBe(true);
  });
});

describe('the global registry', () => {
  afterEach(argloom.reset);

  test('is shared by two copies of the package, as are the error classes', async () => {
    let copy = argloom;
    jest.isolateModules(() => {
      copy = require('argloom');
    });
    expect(copy.define).not.toBe(argloom.define);
    const action = jest.fn();
    const values = copy.define({ n: copy.option({ type: copy.integer(), action }) });
    expect([await argloom.run(['--n=5']), values.n, copy.isSet('n'), action.mock.calls]).toEqual([
      true,
      5,
      true,
      [[5]],
    ]);
    class _Late {
      @copy.Action('plain') static act() {
        action('attached');
      }
    }
    argloom.define({ plain: flag(), other: flag() });
    await argloom.run(['--plain', '--other']);
    expect(action.mock.calls).toEqual([[5], ['attached']]);
    expect(new copy.UsageError('x')).toBeInstanceOf(UsageError);
    expect(new copy.UsageError('x')).not.toBeInstanceOf(SchemaError);
    expect(new UsageError('x')).not.toBeInstanceOf(class extends UsageError {});
  });

  test('is apart from private ones, and reset empties it', () => {
    const values = argloom.define({ a: flag() });
    argloom.configure({ version: '1' });
    expect(program().check('--a').ok).toBe(false);
    argloom.parse(['--a']);
    argloom.reset();
    expect([values.a, argloom.schema().order.help, argloom.diagnostics()]).toEqual([false, ['help'], []]);
  });
});

test('each global function works on the global registry', async () => {
  const host = { out() {}, err() {}, exit() {}, setExitCode() {} };
  argloom.configure({ extraOperands: 'keep', host });
  argloom.command({ name: 'go' });
  argloom.define({ n: option({ default: 1 }) });
  argloom.adjust('n', { short: 'n' });
  expect([
    await argloom.parseAsync(['go', '-n2', 'x']),
    await argloom.validateAsync(),
    await argloom.actions(),
  ]).toEqual([true, true, undefined]);
  argloom.rest().pop();
  expect([
    argloom.sourceOf('n').kind,
    argloom.rest(),
    argloom.occurrences().length,
    argloom.selectedCommand(),
    argloom.toArgv(),
  ]).toEqual(['argv', ['x'], 1, 'go', ['go', '--n=2']]);
  expect([argloom.help('go').includes('-n, --n'), argloom.parse(['go']) && argloom.validate()]).toEqual([true, true]);
  argloom.reset();
});

test('onParse sees a flag being turned off, and the count so far', () => {
  const onParse = jest.fn();
  withFields({ v: flag({ short: 'v', count: true, negatable: true, onParse }) }).read('-vv --no-v');
  expect(onParse.mock.calls).toEqual([
    [1, ''],
    [2, ''],
    [0, ''],
  ]);
});

test("a bug in an asynchronous validator rejects, and an action's tip is printed", async () => {
  const app = withFields({
    a: flag({ validate: async () => JSON.parse('') }),
    b: flag({ action: fail(new UsageError('no', { tip: 'yes' })) }),
  });
  await expect(app.go('--a')).rejects.toThrow('JSON');
  expect((await app.go('--b')).stderr).toContain('tip: yes');
});

test('plugins add up across calls, and one may take over the line', async () => {
  const intercept = jest.fn((given) => given[0] === 'mine');
  const app = program({ plugins: [{ intercept }] });
  app.configure({ plugins: [{ arguments: { extra: flag() } }] });
  expect([await app.parseAsync(['node', 'mine'], { start: 1 }), app.check('--extra').ok]).toEqual([false, true]);
  app.reset();
  expect(app.schema().order.help).toEqual(['help']);
});

test('a run that another overtakes rejects, and writes nothing more', async () => {
  const action = jest.fn();
  const app = withFields({ slow: option({ type: async (given) => given }), n: text({ action }) });
  for (const first of [['--n=old'], ['--slow=x', '--n=old']]) {
    const results = await Promise.allSettled([app.run(first), app.run(['--n=new'])]);
    expect(results).toEqual([
      { status: 'rejected', reason: expect.any(StageError) },
      { status: 'fulfilled', value: true },
    ]);
    expect(app.values).toEqual({ slow: undefined, n: 'new' });
  }
  expect(action.mock.calls).toEqual([['new'], ['new']]);
});

test("no validator runs for an argument that another's conflict rules out", () => {
  const app = withFields({
    a: flag({ validate: () => 'no' }),
    z: flag({ conflictsWith: [{ arg: 'a', when: 'unset' }] }),
  });
  expect([app.errors('--a'), app.errors('--a --z')]).toEqual([['conflict'], ['invalid']]);
});
