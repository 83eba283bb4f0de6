import { choice, flag, integer, list, option, positional } from 'argloom';
import { operands, text, withFields } from './harness';

const basic = (settings?) =>
  withFields(
    {
      all: flag({ short: 'a' }),
      verbose: flag({ short: 'v', count: true }),
      out: text({ short: 'o' }),
      files: operands(),
    },
    settings,
  );

describe('the getopt grammar', () => {
  test.each([
    ['-avvo x y', { all: true, verbose: 2, out: 'x', files: ['y'] }],
    ['-aointel', { all: true, out: 'intel' }],
    ['-o =v', { out: '=v' }],
    ['--out=a=b', { out: 'a=b' }],
    ['--out= y', { out: '', files: ['y'] }],
    [['--out', '', ''], { out: '', files: [''] }],
    ['x -a y z -v w', { all: true, files: ['x', 'y', 'z', 'w'] }],
    ['x - -- -a --', { all: false, files: ['x', '-', '-a', '--'] }],
    ['--out -- -a', { out: '--', all: true }],
    ['--out 007 1e3', { out: '007', files: ['1e3'] }],
    ['-a -a --all', { all: true }],
    ['-5 -1.5 -.5 -1e3 -0x1F', { files: ['-5', '-1.5', '-.5', '-1e3', '-0x1F'] }],
  ])('reads %j', (line, expected) => expect(basic().read(line)).toMatchObject(expected));

  test.each([
    ['--all=yes', ['unwanted-value']],
    ['--all=', ['unwanted-value']],
    ['-a=1', ['unwanted-value']],
    ['-a -o', ['missing-value']],
    ['-o a --out b', ['repeated']],
    ['-o a -o b -o c', ['repeated']],
    ['--constructor --__proto__=1 --toString', ['unknown-option', 'unknown-option', 'unknown-option']],
    ['--nope --all=1 -o', ['unknown-option', 'unwanted-value', 'missing-value']],
    ['---all', ['unknown-option']],
    ['--=x', ['unknown-option']],
    ['-=', ['unknown-option']],
    ['-5x', ['unknown-option']],
    ['--al', ['unknown-option']],
  ])('refuses %j', (line, errors) =>
    expect(basic().check(line)).toMatchObject({ ok: false, exitCode: 2, stdout: '', errors }),
  );

  test('a negative number is an option once any digit is one', () => {
    const app = withFields({ one: flag({ short: '1' }), files: operands() });
    expect(app.read('-1')).toEqual({ one: true, files: [] });
    expect(app.errors('-5')).toEqual(['unknown-option']);
  });

  test('a short name may lie outside the basic plane', () => {
    expect(withFields({ a: flag({ short: 'a' }), fire: text({ short: '🔥' }) }).read('-a🔥x')).toEqual({
      a: true,
      fire: 'x',
    });
  });

  test('an optional value must be attached', () => {
    const color = option({
      short: 'c',
      type: choice(['auto', 'always', 'never']),
      default: 'auto',
      implicitValue: 'always',
    });
    const app = withFields({ color, files: operands() }, { nearMisses: 'warn' });
    expect(app.read('--color never')).toEqual({ color: 'always', files: ['never'] });
    expect(app.read('-c never')).toEqual({ color: 'always', files: ['never'] });
    expect(app.read('-cnever').color).toBe('never');
    expect(app.errors('--color=')).toEqual(['bad-value']);
    expect(withFields({ color }).says('--color never')).toContain('must be attached');
  });

  test('aliases, another long name and no long name', () => {
    const app = withFields({ a: text({ long: 'first', aliases: ['1st'] }), n: text({ short: 'n', long: false }) });
    expect(app.read('--1st x -n y')).toEqual({ a: 'x', n: 'y' });
    expect(app.errors('--a=x --n=y')).toEqual(['unknown-option', 'unknown-option']);
    expect([app.check('--first=x').ok, app.isSet('first'), app.isSet('n')]).toEqual([true, true, false]);
  });

  test.each([
    ['dryRun', 'dry-run'],
    ['dry_run', 'dry-run'],
    ['DRY_RUN', 'dry-run'],
    ['maxHTTPConns', 'max-http-conns'],
    ['ipv6', 'ipv6'],
    ['s3Bucket', 's3-bucket'],
    ['baseURL', 'base-url'],
    ['userIDs', 'user-ids'],
    ['_private', 'private'],
    ['constructor', 'constructor'],
  ])('the field %s is --%s', (field, id) => expect(withFields({ [field]: flag() }).read(`--${id}`)[field]).toBe(true));
});

describe('repeats', () => {
  test('collected values replace the default', () => {
    const app = withFields({
      tag: text({ multiple: true, default: ['latest'] }),
      ports: option({ type: list(integer()), default: [1] }),
    });
    expect(app.read('')).toEqual({ tag: ['latest'], ports: [1] });
    expect(app.read('--tag a --ports 80,443 --tag b --ports 22')).toEqual({ tag: ['a', 'b'], ports: [80, 443, 22] });
  });

  test('with lastWins the last counts, and the others are still checked', () => {
    const app = withFields({
      n: option({ type: integer(), lastWins: true }),
      l: option({ type: list(), lastWins: true }),
    });
    expect(app.read('--n 1 --n 2 --l a,b --l c')).toEqual({ n: 2, l: ['c'] });
    expect(app.errors('--n x --n 2')).toEqual(['bad-value']);
  });

  test('a flag that is on by default can be turned off, and is then not set', () => {
    const app = withFields({
      cache: flag({ default: true, aliases: ['memo'] }),
      noProxy: flag(),
      pin: flag({ default: true, negatable: false }),
    });
    expect(app.read('--no-memo --no-proxy')).toEqual({ cache: false, noProxy: true, pin: true });
    expect(app.isSet('cache')).toBe(false);
    expect(app.read('--no-cache --cache').cache).toBe(true);
    expect(app.errors('--no-pin --proxy')).toEqual(['unknown-option', 'unknown-option']);
  });

  test('a count starts from zero, and negation returns it there', () => {
    const app = withFields({ v: flag({ short: 'v', count: true, negatable: true, default: 5 }) });
    expect([app.read('').v, app.read('-vv').v, app.read('-vv --no-v -v').v]).toEqual([5, 2, 1]);
  });
});

describe('positionals', () => {
  const one = (spec = {}) => positional({ type: String, ...spec });

  test('the multiple one takes what the others leave', () => {
    const app = withFields({
      mode: one({ required: true }),
      sources: operands({ required: true }),
      dest: one({ required: true }),
      f: flag(),
    });
    expect(app.read('m a --f b c d')).toMatchObject({ mode: 'm', sources: ['a', 'b', 'c'], dest: 'd' });
    expect(app.says('m a')).toBe("error: '<DEST>' is required");
  });

  test('a required one is served before an optional multiple one', () => {
    expect(withFields({ sources: operands(), dest: one({ required: true }) }).read('d')).toEqual({
      sources: [],
      dest: 'd',
    });
  });

  test('one that is conflicted out leaves its operand to a required one', () => {
    const app = withFields({
      stdin: flag({ conflictsWith: ['source'] }),
      pipe: flag({ subsets: ['stdin'] }),
      source: one({ required: true }),
      dest: one({ required: true }),
    });
    expect(app.read('--pipe d')).toEqual({ stdin: true, pipe: true, source: undefined, dest: 'd' });
    expect(app.errors('--stdin s d')).toEqual(['conflict']);
  });

  test('each operand is converted, and a bad one is pointed at', () => {
    const app = withFields({ n: positional({ type: integer(), multiple: true }) });
    expect(app.read('1 -2 3').n).toEqual([1, -2, 3]);
    app.check('1 x 3 y');
    expect(app.diagnostics().map(({ index }) => index)).toEqual([1, 3]);
  });

  test('index orders positionals across groups', () => {
    const app = withFields({ a: one({ index: 1 }) });
    const other = app.define({ b: one({ index: 0 }) });
    expect([app.read('x y').a, other.b]).toEqual(['y', 'x']);
  });
});

describe('policies', () => {
  test.each([
    ['error', false, [], []],
    ['warn', true, ['b', 'c'], ['extra-operand', 'extra-operand']],
    ['keep', true, ['b', 'c'], []],
    ['ignore', true, [], []],
  ])('extraOperands: %s', (extraOperands, ok, rest, warnings) => {
    const app = withFields({ first: positional({ type: String }) }, { extraOperands });
    expect(app.check('a b -- c')).toMatchObject({ ok, warnings });
    expect(app.rest()).toEqual(rest);
  });

  test('kept options and operands stay in the order typed', () => {
    const app = withFields({ all: flag({ short: 'a' }) }, { unknownOptions: 'keep', extraOperands: 'keep' });
    expect(app.read('x --foo=1 y -axz -za --bar').all).toBe(true);
    expect(app.rest()).toEqual(['x', '--foo=1', 'y', '-xz', '-za', '--bar']);
  });

  test('stopAtOperand hands on everything from the first spare operand', () => {
    const app = withFields(
      { quiet: flag({ short: 'q' }), host: positional({ type: String }) },
      { stopAtOperand: true },
    );
    expect(app.read('box -q node -q --help -- x')).toEqual({ quiet: true, host: 'box' });
    expect(app.rest()).toEqual(['node', '-q', '--help', '--', 'x']);
    app.read('box -- -q');
    expect(app.rest()).toEqual(['-q']);
  });

  test('abbreviations must be unique, and an exact name wins', () => {
    const fields = {
      verb: flag(),
      verbose: flag(),
      color: flag({ aliases: ['colour'], negatable: true }),
      out: text(),
      spy: flag({ hidden: true }),
    };
    const app = withFields(fields, { abbreviations: true });
    expect(app.read('--verb --col --o=x')).toMatchObject({ verb: true, verbose: false, color: true, out: 'x' });
    expect(app.read('--color --no-c').color).toBe(false);
    expect(app.says('--ver x')).toBe("error: '--ver' is ambiguous\n  tip: it could be '--verb' or '--verbose'");
    expect(app.errors('--sp')).toEqual(['unknown-option']);
  });

  test.each([
    [undefined, { ok: false, errors: ['option-as-value'] }],
    ['warn', { ok: true, warnings: ['option-as-value'], exitCode: undefined }],
    ['error', { ok: false, errors: ['option-as-value'] }],
    ['allow', { ok: true, stderr: '' }],
  ])('optionAsValue: %s', (optionAsValue, outcome) => {
    const app = basic({ optionAsValue });
    expect(app.check('--out --all')).toMatchObject(outcome);
    expect(app.values.all).toBe(false);
    expect(app.check('--out=--all')).toMatchObject({ ok: true, stderr: '' });
    expect(app.check('--out --other')).toMatchObject({ ok: true, stderr: '' });
  });
});
