import { choice, flag, integer, list, option, positional, UsageError } from 'argloom';
import { text, withFields } from './harness';

const app = withFields({
  port: option({ type: integer() }),
  dryRun: flag(),
  old: flag({ deprecated: 'use --dry-run' }),
  spying: flag({ hidden: true }),
  count: positional({ type: integer() }),
});

test('an error has one shape, and its value is no second mistake', () => {
  expect(app.check('--prot x80')).toMatchObject({
    exitCode: 2,
    stdout: '',
    stderr: "error: unknown option '--prot'\n  tip: did you mean '--port'?\n\nFor more information, try '--help'.\n",
  });
  expect(app.diagnostics()).toStrictEqual([
    {
      code: 'unknown-option',
      severity: 'error',
      message: "unknown option '--prot'",
      tip: "did you mean '--port'?",
      index: 0,
      source: { kind: 'argv', index: 0 },
      suggestions: ['--port'],
    },
  ]);
});

test.each([
  ['--zzz x 5', ['unknown-option']],
  ['--zzz x', ['unknown-option']],
  ['--zzz=x y', ['unknown-option', 'bad-value']],
  ['--dry-rn y', ['unknown-option', 'bad-value']],
  ['-port 80 5', ['unknown-option']],
  ['-xyz', ['unknown-option']],
])('%j is %j', (line, errors) => expect(app.errors(line)).toEqual(errors));

test.each([
  ['--dryRun', '--dry-run'],
  ['--dry_run', '--dry-run'],
  ['--dry', '--dry-run'],
  ['--PORT', '--port'],
  ['-port', '--port'],
  ['--spyin', undefined],
  ['--zebra', undefined],
  ['-x', undefined],
])('the suggestion for %s is %s', (word, name) => {
  app.check([word]);
  expect(app.diagnostics()[0].tip).toBe(name && `did you mean '${name}'?`);
});

test('a long name with one dash is suggested, even where it reads as a short one', () => {
  expect(withFields({ port: option({ short: 'p', type: integer() }) }).says('-port')).toContain(
    "did you mean '--port'?",
  );
});

test('a typographic dash is pointed out', () => expect(app.says('1 —port')).toContain('typographic dash'));

test('diagnostics come in the order of the line, each pointing at its word', () => {
  app.check('x --port y --nope=1 --old 2');
  expect(app.diagnostics().map(({ code, index, argument }) => [code, index, argument])).toEqual([
    ['bad-value', 0, 'count'],
    ['bad-value', 2, 'port'],
    ['unknown-option', 3, undefined],
    ['deprecated', 4, 'old'],
    ['extra-operand', 5, undefined],
  ]);
});

test('a warning is printed once and stops nothing', () => {
  expect(app.check('--old --old')).toMatchObject({
    ok: true,
    exitCode: undefined,
    stderr: "warning: '--old' is deprecated: use --dry-run\n",
  });
});

test('echoed text is escaped and cut', () => {
  expect(app.says(['--port', '\x1b[2J\n\x9b\u202e\ud800'])).toContain("'\\u001b[2J\\n\\u009b\\u202e\\ud800'");
  expect(app.says(['--port', `a${'x'.repeat(5000)}z`])).toMatch(/^error: invalid value 'ax{79}\.\.\.x{36}z' for/);
  expect(withFields({ a: text({ validate: (value) => `bad ${value}` }) }).says(['--a', '\x07'])).not.toContain('\x07');
});

test('twenty are printed, errors first, then a count', () => {
  const lenient = withFields({}, { extraOperands: 'warn' });
  const { stderr } = lenient.check([...Array(24).fill('x'), '--nope']);
  expect(stderr.match(/^(error|warning):/gm)).toEqual(['error:', ...Array(19).fill('warning:')]);
  expect(stderr).toContain('\n... and 5 more\n');
  expect(lenient.diagnostics()).toHaveLength(25);
});

describe('a secret is in no message', () => {
  const fail = (value) => {
    throw new UsageError(`bad ${value}`, { tip: `not ${value}` });
  };
  test.each([
    [{ type: integer() }, '--key=hunter22'],
    [{ type: Number }, '--key=hunter22 --key=7,22'],
    [{ type: list(integer()) }, '--key=1,hunter22'],
    [{ type: choice(['a']) }, '--key=hunter22'],
    [{ type: JSON.parse }, '--key=hunter22-and-a-long-tail-that-is-cut'],
    [{ type: fail }, '--key=hunter22'],
    [{ onParse: fail }, '--key=hunter22'],
    [{ validate: fail }, '--key=hunter22'],
    [{ action: fail }, '--key=hunter22'],
    [{ subsets: ['n'] }, '--key=hunter22'],
    [{}, '--key=hunter22 --key=hunter22'],
    [{}, '--kye=hunter22'],
    [{}, '--kye hunter22'],
    [{}, '-key=hunter22'],
    [{}, '--key= hunter22'],
    [{}, '--key:hunter22'],
    [{}, 'key=hunter22'],
    [{}, '--n x,hunter22 --key hunter22'],
    [{}, '--n --key hunter22'],
    [{}, '--n --key=hunter22'],
  ])('%j on %s', async (spec, line) => {
    const secretive = withFields({ key: text({ secret: true, ...spec }), n: option({ type: integer() }) });
    expect((await secretive.go(line)).ok).toBe(false);
    expect(secretive.io.stderr + JSON.stringify(secretive.diagnostics())).not.toMatch(/hunter|7\.22/);
  });

  test('nor in help or the schema', () => {
    const secretive = withFields({
      key: text({ secret: true, default: 'hunter2' }),
      demo: flag({ subsets: [{ arg: 'key', value: 'hunter3' }] }),
    });
    expect(secretive.help() + JSON.stringify(secretive.schema())).not.toContain('hunter');
  });
});

describe('masking', () => {
  const says = (spec, line, more = {}) => withFields({ key: text({ secret: true, ...spec }), ...more }).says(line);
  const throwing = (message) => () => {
    throw new Error(message);
  };

  test.each([
    [{ type: throwing('saw "correct h" in it') }, ['--key=correct horse'], 'saw "***" in it'],
    [{ type: throwing('12 is not 13') }, '--key=12', '*** is not 13'],
    [{ validate: (value) => `${value.slice(2)}!` }, '--key=abcdefgh', '***!'],
    [{ onParse: (value) => `${value.slice(2)}!` }, '--key=abcdefgh', '***!'],
    [{ type: list(integer()) }, '--key=1,x', 'expected an integer'],
  ])('leaves the rest of a message: %#', (spec, line, reason) => {
    expect(says(spec, line)).toBe(`error: invalid value '***' for '--key': ${reason}`);
  });

  test("reaches a parser's message, and a short name with its value attached", () => {
    const refusing = option({ type: (value) => JSON.parse(value) });
    expect(says({ short: 'k' }, '--n -kabc', { n: refusing })).not.toContain('abc');
  });

  test('leaves other words alone', () => {
    expect(says({}, '--key=abc --keys --nope-long=1 --n=abcd', { nope: flag(), n: option({ default: 1 }) })).toMatch(
      /'--keys'[\s\S]*'--nope-long'[\s\S]*'abcd'/,
    );
  });

  test('reaches every message of a flood', () => {
    const flooded = withFields({ key: text({ secret: true }), n: option({ type: integer(), multiple: true }) });
    flooded.check(['--key=hunter2', ...Array(150).fill('--n=hunter2')]);
    const messages = flooded.diagnostics().map(({ message }) => message);
    expect(messages[149]).toBe("invalid value '***' for '--n': expected an integer");
    expect(messages.join()).not.toContain('hunter');
  });
});

describe('the word after a mistake', () => {
  const fields = {
    name: text(),
    color: text({ implicitValue: '' }),
    colt: flag({ default: true }),
    n: positional({ type: integer() }),
    m: positional({ type: integer() }),
  };

  test.each([
    ['--nmae 1 x', ['unknown-option', 'bad-value']],
    ['--colour 1 x', ['unknown-option', 'bad-value']],
    ['--zzz a --yyy b 1 x', ['unknown-option', 'unknown-option', 'bad-value']],
    ['--zzz 1 x', ['unknown-option', 'bad-value']],
    ['--col=1 x', ['ambiguous-option', 'bad-value']],
    ['--col x', ['ambiguous-option']],
  ])('%s is %j', (line, errors) => expect(withFields(fields, { abbreviations: true }).errors(line)).toEqual(errors));

  test.each([
    ['--colt=no', "error: '--colt' takes no value\n  tip: '--no-colt' turns it off"],
    [
      '--name --colt',
      "error: the option '--colt' is taken as the value of '--name'\n  tip: give it a value, as in '--name VALUE --colt'. If that is the value, write '--name=--colt'",
    ],
    ['-name', "error: unknown option '-name'\n  tip: did you mean '--name'?"],
    ['1 2 --color=x 3', "error: unexpected operand '3'"],
  ])('%s says %j', (line, message) => expect(withFields(fields).says(line)).toBe(message));
});

test('a diagnostic without a word has no index, and a conflict points at the later word', () => {
  const related = withFields({
    a: flag({ conflictsWith: ['b'] }),
    b: flag(),
    c: flag({ atMostOneOf: 't' }),
    d: flag({ atMostOneOf: 't' }),
    e: text({ required: true }),
  });
  related.check('--b --a --d --c');
  expect(related.diagnostics().map(({ index }) => index)).toEqual([1, 3, undefined]);
});

test('a long list is cut, and of equally near names the first in the alphabet is suggested', () => {
  const many = withFields({
    cz: flag(),
    cb: flag(),
    x: option({ type: choice(Array.from({ length: 40 }, (_, n) => n)) }),
  });
  expect(many.says('--x=99')).toMatch(/'29' or 10 more/);
  expect(many.says('--ca')).toContain("'--cb'");
});

test("a guess at an option for a secret's file is echoed whole, unlike what may hold the secret", () => {
  const withSecret = withFields({ token: text({ secret: true }) });
  expect(withSecret.check('--token-file=a.txt').stderr).toContain("unknown option '--token-file'");
  expect(withSecret.check('--token-hunter2-file').stderr).toContain("unknown option '--token***'");
});
