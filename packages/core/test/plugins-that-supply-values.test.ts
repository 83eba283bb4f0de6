import { integer, option, StageError } from 'argloom';
import { operands, program, text, withFields } from './harness';

const later = (value) => new Promise((resolve) => setImmediate(resolve, value));

function gate() {
  const opened = {};
  opened.promise = new Promise((resolve, reject) => Object.assign(opened, { resolve, reject }));
  return opened;
}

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

test('what a plugin does to its trace changes nothing in the parse', () => {
  const app = program({
    plugins: [
      {
        rehearse({ run }) {
          Object.assign(run.typed[0], { text: 'changed' });
          run.words.fill('changed');
        },
      },
    ],
  });
  const values = app.define({ name: text(), files: operands() });
  app.check('--name typed a b');
  expect(values).toEqual({ name: 'typed', files: ['a', 'b'] });
});
