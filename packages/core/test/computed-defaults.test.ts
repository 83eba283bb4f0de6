import { flag, integer, option, UsageError } from 'argloom';
import { text, withFields } from './harness';

const later = (value) => new Promise((resolve) => setImmediate(resolve, value));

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
