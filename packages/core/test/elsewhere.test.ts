// Values that come from elsewhere than the line: computed defaults, and plugins that wait or ask.
import { flag, integer, option, StageError, UsageError } from 'argloom';
import { text, withFields } from './harness';

const later = (value) => new Promise((resolve) => setImmediate(resolve, value));

function gate() {
  const opened = {};
  opened.promise = new Promise((resolve, reject) => Object.assign(opened, { resolve, reject }));
  return opened;
}

describe('defaultFrom', () => {
  test('is called once in each parse that does not give the argument, which stays unset', () => {
    let calls = 0;
    const app = withFields({ jobs: option({ type: integer(), defaultFrom: () => ++calls }) });
    expect(['', '--jobs 9', ''].map((line) => app.read(line).jobs)).toEqual([1, 9, 2]);
    expect([app.isSet('jobs'), app.sourceOf('jobs')]).toEqual([false, { kind: 'default' }]);
  });

  test('is not called for help, a refused line, a variable, a negation or another command', () => {
    const defaultFrom = jest.fn();
    const app = withFields(
      { a: text({ defaultFrom, env: 'A' }), b: text({ defaultFrom, negatable: true }) },
      { host: { env: { A: 'a' } } },
    );
    for (const name of ['one', 'two']) app.command({ name });
    app.define({ c: text({ defaultFrom }) }, { command: 'two' });
    for (const line of ['two --help', 'two --nonsense', 'one --no-b']) app.check(line);
    expect(defaultFrom).not.toHaveBeenCalled();
  });

  test('goes in validate order, so it reads what was given and what was computed before it', async () => {
    const app = withFields({
      log: text({ defaultFrom: () => `${app.values.cache}/log`, order: { validate: 'last' } }),
      cache: text({ defaultFrom: () => later(`${app.values.root}/cache`) }),
      root: text(),
    });
    await app.go('--root r');
    expect(app.values.log).toBe('r/cache/log');
  });

  test('undefined leaves the declared default, and an adjusted default replaces it', () => {
    const app = withFields({
      a: text({ default: 'declared', defaultFrom: () => undefined }),
      b: text({ defaultFrom: () => 'computed', defaultText: 'computed' }),
    });
    app.adjust('b', { default: 'adjusted' });
    expect(app.read('')).toEqual({ a: 'declared', b: 'adjusted' });
    expect(app.help()).toContain('[default: adjusted]');
  });

  test('satisfies no requirement, but is what a relation on values compares', () => {
    const app = withFields({
      user: text({ required: true, defaultFrom: () => 'me' }),
      format: text({ defaultFrom: () => 'json' }),
      pretty: flag({ dependsOn: [{ arg: 'format', hasValue: 'json' }] }),
    });
    expect([app.errors(''), app.errors('--user u --pretty')]).toEqual([['missing-required'], []]);
  });

  test('a promise needs parseAsync', () => {
    const app = withFields({ a: text({ defaultFrom: () => Promise.reject(new Error('unheard')) }) });
    expect(() => app.parse([])).toThrow(/a callback of '--a' returned a promise: use await parseAsync/);
  });

  test.each([
    [
      'throws',
      (error) => () => {
        throw error;
      },
    ],
    ['rejects with', (error) => () => Promise.reject(error)],
  ])('a UsageError that it %s is a refusal, and any other error goes on its way', async (_, failing) => {
    const refusing = withFields({ a: text({ defaultFrom: failing(new UsageError('not in a repository')) }) });
    expect((await refusing.go('')).stderr).toContain("'--a': not in a repository");
    await expect(withFields({ a: text({ defaultFrom: failing(new RangeError()) }) }).go('')).rejects.toThrow(
      RangeError,
    );
  });

  test('help and the schema show defaultText, and never the value that it would replace', () => {
    const app = withFields({
      a: text({ default: 'x', defaultFrom: () => 'y', defaultText: 'the branch' }),
      b: text({ default: 'x', defaultFrom: () => 'y' }),
      c: text({ default: 'x', defaultText: 'an x' }),
    });
    expect(app.help().match(/\[default.*/g)).toEqual(['[default: the branch]', '[default: an x]']);
    const [a, , c] = app.schema().arguments;
    expect([a.default, a.defaultText, a.computedDefault, c.default]).toEqual([undefined, 'the branch', true, 'x']);
  });

  test('toArgv spells it only once the program has changed it', () => {
    const shared = ['a'];
    const app = withFields({
      tags: text({ multiple: true, defaultFrom: () => shared }),
      color: flag({ negatable: true, defaultFrom: () => true }),
    });
    app.check('');
    expect(app.toArgv()).toEqual([]);
    app.values.tags.push('b');
    app.values.color = false;
    expect([app.toArgv(), shared]).toEqual([['--tags=a', '--tags=b', '--no-color'], ['a']]);
  });

  test("a secret's computed default is masked in what a validator says", () => {
    const app = withFields({
      token: text({
        secret: true,
        defaultFrom: () => 'hunter22',
        validateWhen: 'always',
        validate: (token) => `${token} expired`,
      }),
    });
    expect(app.says('')).toMatch(/expired/);
    expect(app.says('')).not.toContain('hunter22');
  });
});

describe('plugins that wait', () => {
  const variables = new Map([['A', { text: 'variable', file: 'vault' }]]);
  const supplied = (text) => ['a', 'b'].map((argument) => ({ argument, text, file: 'remote', key: argument }));
  const fields = () => ({ a: text({ env: 'A' }), b: text({ required: true }) });

  test('keep their ranks, whichever answers first', async () => {
    const plugins = [
      { values: () => later(supplied('first')) },
      { values: () => supplied('second'), variables: () => later(variables) },
    ];
    const app = withFields(fields(), { plugins });
    await app.go('');
    expect({ ...app.values }).toEqual({ a: 'variable', b: 'first' });
  });

  test.each(['variables', 'values', 'missing'])('a promise from %s needs parseAsync', (hook) => {
    const app = withFields(fields(), { plugins: [{ [hook]: () => Promise.reject(new Error('unheard')) }] });
    expect(() => app.parse([])).toThrow(/a plugin returned a promise: use await parseAsync/);
  });

  test.each([
    ['variables', variables],
    ['values', supplied('old')],
    ['missing', { text: 'old', file: 'prompt' }],
    ['defaultFrom', 'old'],
  ])('a run that is overtaken while %s waits writes nothing', async (hook, answer) => {
    const { promise, resolve } = gate();
    const wait = jest.fn().mockReturnValueOnce(promise);
    const app = withFields(
      { ...fields(), c: text({ defaultFrom: hook === 'defaultFrom' ? wait : undefined }) },
      { plugins: [{ [hook]: wait }] },
    );
    const first = app.parseAsync([]);
    await app.parseAsync(['--b', 'new']);
    resolve(answer);
    await expect(first).rejects.toThrow(StageError);
    expect([{ ...app.values }, app.validate()]).toEqual([{ b: 'new' }, true]);
  });
});

describe('the missing hook', () => {
  const answering = (...texts) =>
    jest.fn(() => (texts.length ? { text: texts.shift(), file: 'prompt', mayRetry: true } : undefined));
  const port = (spec) => option({ type: integer(), required: true, ...spec });

  test('is asked only for what is required and missing on a line without mistakes', () => {
    const missing = answering('1', '2');
    const app = withFields(
      { a: port({ conflictsWith: ['b'] }), b: port(), c: port(), d: text() },
      { plugins: [{ missing }] },
    );
    for (const line of ['--help', '--c x']) app.check(line);
    expect(app.read('--c 3')).toEqual({ a: 1, c: 3 });
    expect(missing.mock.calls.map(([key]) => key)).toEqual(['a']);
    expect(app.sourceOf('a')).toMatchObject({ file: 'prompt' });
  });

  test('is asked again after a refusal, which it is told with secrets masked', () => {
    const missing = answering('hunter22', '2');
    const app = withFields({ pin: port({ secret: true }) }, { plugins: [{ missing }] });
    expect(app.check('')).toMatchObject({ ok: true, stderr: '' });
    expect(missing.mock.calls[1][2]).toMatchObject({
      code: 'bad-value',
      message: expect.not.stringContaining('hunter22'),
    });
  });

  test('giving up leaves it to the next plugin, and then to validate', () => {
    const plugins = [{ missing: answering('x') }, { missing: answering('1') }];
    const app = withFields({ a: port(), b: port() }, { plugins });
    expect([app.errors(''), app.values.a]).toEqual([['missing-required'], 1]);
  });

  test('an answer sets subsets, and a computed default sees it', () => {
    const app = withFields(
      { a: port({ subsets: ['b'] }), b: port(), c: text({ defaultFrom: () => `:${app.values.b}` }) },
      { plugins: [{ missing: answering('1', '2') }] },
    );
    expect(app.read('')).toEqual({ a: 1, b: 1, c: ':1' });
  });

  test('a run that is overtaken while its answer is refused neither asks again nor resets the field', async () => {
    const { promise, reject } = gate();
    const missing = answering('old', 'again');
    const app = withFields(
      { a: port({ type: (word) => (word === 'old' ? promise : word) }) },
      { plugins: [{ missing }] },
    );
    const first = app.parseAsync([]);
    await app.parseAsync(['--a', 'new']);
    reject(new Error('no'));
    await expect(first).rejects.toThrow(StageError);
    expect([app.values.a, missing.mock.calls.length]).toEqual(['new', 1]);
  });
});
