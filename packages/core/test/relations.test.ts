import { flag, integer, option, positional } from 'argloom';
import { program, text, withFields } from './harness';

describe('the four phases', () => {
  const lines = ['', '--a', '--b', '--a --b', '--b --a'];
  const accepted = (field, when) => {
    const app = withFields({ a: flag({ [field]: [{ arg: 'b', when }] }), b: flag() });
    return lines.filter((line) => app.check(line).ok);
  };

  test.each([
    ['dependsOn', 'set', ['', '--b', '--a --b', '--b --a']],
    ['dependsOn', 'parse', ['', '--b', '--b --a']],
    ['dependsOn', 'always', ['--b', '--a --b', '--b --a']],
    ['dependsOn', 'unset', ['--a', '--b', '--a --b', '--b --a']],
    ['conflictsWith', 'set', ['', '--a', '--b']],
    ['conflictsWith', 'parse', ['', '--a', '--b']],
    ['conflictsWith', 'always', ['', '--a']],
    ['conflictsWith', 'unset', ['', '--a', '--a --b', '--b --a']],
  ])('%s when %s', (field, when, expected) => expect(accepted(field, when)).toEqual(expected));

  test("only 'parse' relations stop parse", () => {
    const app = withFields({
      a: flag({ conflictsWith: ['b'] }),
      b: flag(),
      c: flag({ conflictsWith: [{ arg: 'b', when: 'parse' }] }),
    });
    expect([app.parse(['--a', '--b']), app.parse(['--b', '--c'])]).toEqual([true, false]);
  });

  test.each([
    [{ dependsOn: ['b'] }, '--a', "'--a' requires '--b'"],
    [
      { dependsOn: [{ arg: 'b', when: 'parse' }] },
      '--a --b',
      "'--a' requires '--b' before it\n  tip: move '--b' before it",
    ],
    [{ dependsOn: [{ arg: 'b', when: 'unset' }] }, '', "'--b' is required unless '--a' is given"],
    [{ dependsOn: [{ arg: 'b', when: 'always' }] }, '', "'--b' is required whether or not '--a' is given"],
    [{ conflictsWith: ['b'] }, '--a --b', "'--b' conflicts with '--a'"],
    [{ conflictsWith: [{ arg: 'b', when: 'unset' }] }, '--b', "'--b' cannot be used without '--a'"],
    [{ conflictsWith: [{ arg: 'b', when: 'always' }] }, '--b', "'--b' is always ruled out by '--a'"],
  ])('%j on %j says why', (spec, line, message) =>
    expect(withFields({ a: flag(spec), b: flag() }).says(line)).toBe(`error: ${message}`),
  );
});

describe('what counts as set', () => {
  const app = withFields({
    level: option({ type: integer(), default: 3 }),
    color: flag({ default: true }),
    raw: flag({ conflictsWith: ['level', 'color'] }),
    tune: flag({ dependsOn: ['level'] }),
    tint: flag({ dependsOn: [{ arg: 'color', when: 'parse' }] }),
  });

  test('a default does not conflict', () => expect(app.errors('--raw')).toEqual([]));
  test('a default does not satisfy a dependency', () => expect(app.errors('--tune')).toEqual(['missing-dependency']));
  test('a given value that equals the default is set', () =>
    expect(app.errors('--raw --level 3')).toEqual(['conflict']));
  test('a flag that was turned off conflicts with nothing', () =>
    expect(app.errors('--color --raw --no-color')).toEqual([]));
  test('a dependency that is turned off later is missing', () =>
    expect(app.errors('--color --tint --no-color')).toEqual(['missing-dependency']));
});

describe('one mistake gives one error', () => {
  test.each(['set', 'parse'])('a conflict that both sides declare, when %s', (when) => {
    const app = withFields({
      a: flag({ conflictsWith: [{ arg: 'b', when }] }),
      b: flag({ conflictsWith: [{ arg: 'a', when }] }),
    });
    expect(app.errors('--a --b')).toEqual(['conflict']);
  });

  test('a conflict that a tag repeats', () => {
    const app = withFields({ a: flag({ conflictsWith: ['b'], atMostOneOf: 't' }), b: flag({ atMostOneOf: 't' }) });
    expect(app.errors('--a --b')).toEqual(['conflict']);
  });

  test('a dependency that a tag repeats', () => {
    const app = withFields({ a: flag({ dependsOn: ['b'], allOrNoneOf: 't' }), b: flag({ allOrNoneOf: 't' }) });
    expect(app.errors('--a')).toEqual(['missing-dependency']);
  });

  test('a dependency that is also required', () => {
    expect(withFields({ a: flag({ dependsOn: ['b'] }), b: text({ required: true }) }).errors('--a')).toEqual([
      'missing-required',
    ]);
  });

  test('a dependency with a bad value', () => {
    const app = withFields({ a: option({ type: integer() }), b: flag({ dependsOn: [{ arg: 'a', when: 'parse' }] }) });
    expect(app.errors('--a x --b')).toEqual(['bad-value']);
  });
});

describe('required', () => {
  test.each(['set', 'parse', 'always'])("is excused by the other side's conflict when %s", (when) => {
    const app = withFields({ out: text({ required: true }), dry: flag({ conflictsWith: [{ arg: 'out', when }] }) });
    expect(app.errors('--dry')).toEqual([]);
    expect(app.says('')).toBe("error: '--out' is required\n  tip: you can give '--dry' instead");
  });

  test('is excused by its own conflict, and by an exclusive tag', () => {
    const app = withFields({
      out: text({ required: true, conflictsWith: ['dry'], atMostOneOf: 't' }),
      dry: flag(),
      pipe: flag({ atMostOneOf: 't' }),
    });
    expect([app.errors('--dry'), app.errors('--pipe')]).toEqual([[], []]);
  });

  test("is not excused by an 'unset' conflict", () => {
    const app = withFields({
      out: text({ required: true }),
      dry: flag({ conflictsWith: [{ arg: 'out', when: 'unset' }] }),
    });
    expect(app.errors('--dry')).toEqual(['missing-required']);
  });

  test('on both sides of a conflict means exactly one', () => {
    const app = withFields({ a: text({ required: true, conflictsWith: ['b'] }), b: text({ required: true }) });
    expect(app.says('')).toBe("error: exactly one of '--a' or '--b' is required");
    expect(app.says('--a 1 --b 2')).toContain('give exactly one');
    expect(app.errors('--b 2')).toEqual([]);
  });

  test("'sometimes' leaves it to the relations", () => {
    const app = withFields({ cert: text({ required: 'sometimes' }), tls: flag({ dependsOn: ['cert'] }) });
    expect([app.errors(''), app.errors('--tls')]).toEqual([[], ['missing-dependency']]);
  });
});

describe('subsets', () => {
  const app = withFields({
    size: option({ type: integer(), subsets: ['width', 'height'], lastWins: true }),
    width: option({ type: integer({ max: 100 }) }),
    height: option({ type: integer({ max: 100 }) }),
    icon: flag({ negatable: true, subsets: [{ arg: 'size', value: '16' }, 'color'] }),
    poster: flag({
      subsets: [
        { arg: 'size', value: '90' },
        { arg: 'color', value: 'off' },
      ],
    }),
    color: flag({ negatable: true, subsets: ['bold'] }),
    bold: flag(),
    plain: flag({ conflictsWith: ['color'] }),
    gap: flag({ dependsOn: [{ arg: 'width', when: 'parse' }] }),
  });

  test.each([
    ['--size 5', { width: 5, height: 5 }],
    ['--icon', { size: 16, width: 16, color: true, bold: true }],
    ['--icon --width 2', { width: 2, height: 16 }],
    ['--width 2 --icon', { width: 2, height: 16 }],
    ['--size 3 --icon', { size: 3, width: 3 }],
    ['--size 500 --width 1 --height 2', { size: 500, width: 1 }],
    ['--size 1 --size 2', { width: 2 }],
    ['--icon --poster', { size: 90, width: 90, color: false, bold: false }],
    ['--poster --icon', { size: 16, width: 16, color: true }],
    ['--no-color --icon --plain', { color: false, bold: false, size: 16 }],
    ['--icon --no-color', { color: false, bold: false }],
    ['--icon --no-icon', { size: undefined, color: false }],
    ['--icon --gap --width 1', { gap: true, width: 1 }],
  ])('%s', (line, expected) => expect(app.read(line)).toMatchObject(expected));

  test('a subset counts as typed right after its parent', () =>
    expect(app.errors('--gap --icon')).toEqual(['missing-dependency']));

  test('a parent that is turned off again puts nothing early on the line', () =>
    expect(app.errors('--icon --no-icon --gap --width 1')).toEqual(['missing-dependency']));

  test('a message names what the user typed', () => {
    expect(app.says('--icon --plain')).toBe("error: '--color' (set by '--icon') conflicts with '--plain'");
    expect(app.says('--size 500')).toBe(
      "error: invalid value '500' for '--width' (set by '--size'): must be at most 100",
    );
    expect(app.errors('--size x')).toEqual(['bad-value']);
  });

  test('a subset is set, and knows its parent', () => {
    app.read('--icon');
    expect([app.isSet('width'), app.sourceOf('width')]).toEqual([true, { kind: 'subset', parent: 'size' }]);
  });

  test("a subset gets the parent's text, not its value, and runs its own callbacks", () => {
    const onParse = jest.fn();
    const other = withFields({
      n: option({ type: integer(), subsets: ['label', 'on'] }),
      label: text({ onParse }),
      on: flag(),
    });
    expect(other.read('--n 0x10')).toEqual({ n: 16, label: '0x10', on: true });
    expect(other.read('--n 0').on).toBe(true);
    expect(onParse.mock.calls).toEqual([
      ['0x10', '0x10'],
      ['0', '0'],
    ]);
  });

  test('repeats of one parent add up, while a later parent or a typed value replaces them', () => {
    const other = withFields({
      a: text({ multiple: true, subsets: ['all'] }),
      b: flag({
        subsets: [
          { arg: 'all', value: 'x' },
          { arg: 'all', value: 'y' },
        ],
      }),
      all: text({ multiple: true }),
      files: positional({ type: String, multiple: true, subsets: ['all'] }),
    });
    const all = (line) => other.read(line).all;
    expect([all('--a 1 --a 2'), all('--a 1 --b'), all('--all z --b'), all('f g')]).toEqual([
      ['1', '2'],
      ['x', 'y'],
      ['z'],
      ['f', 'g'],
    ]);
  });
});

describe('tagged sets', () => {
  test.each([
    ['exactlyOneOf', ['missing-required', undefined, 'conflict', 'conflict']],
    ['atMostOneOf', [undefined, undefined, 'conflict', 'conflict']],
    ['atLeastOneOf', ['missing-required', undefined, undefined, undefined]],
    ['allOrNoneOf', [undefined, 'missing-dependency', 'missing-dependency', undefined]],
  ])('%s, joined from three modules', (rule, expected) => {
    const app = program();
    for (const name of ['a', 'b', 'c']) app.define({ [name]: flag({ [rule]: 'tag' }) });
    const seen = ['', '--b', '--a --c', '--a --b --c'].map((line) => app.check(line).errors);
    expect(seen).toEqual(expected.map((code) => (code ? [code] : [])));
  });

  test('the messages name the members', () => {
    const app = withFields({
      json: flag({ exactlyOneOf: 'format' }),
      yaml: flag({ exactlyOneOf: ['format'] }),
      spy: flag({ exactlyOneOf: 'format', hidden: true }),
      user: text({ allOrNoneOf: 'login' }),
      pass: text({ allOrNoneOf: 'login' }),
    });
    expect(app.says('--user u')).toBe(
      "error: exactly one of '--json' or '--yaml' is required\nerror: '--user' requires '--pass'",
    );
    expect(app.says('--yaml --json')).toBe(
      "error: '--json' and '--yaml' cannot be used together\n  tip: give only one of them",
    );
  });
});

describe('corners', () => {
  test('only exclusive tags excuse, and only rivals of each other are one choice', () => {
    const app = withFields({ a: text({ required: true, atLeastOneOf: 't' }), b: flag({ atLeastOneOf: 't' }) });
    expect([app.errors('--b'), app.errors('')]).toEqual([['missing-required'], ['missing-required']]);
    const star = withFields({
      a: text({ required: true, conflictsWith: ['b', 'c'] }),
      b: text({ required: true }),
      c: text({ required: true }),
    });
    expect(star.says('')).toMatch(/^error: exactly one of '--a' or '--b' is required\nerror: '--c' is required/);
    const tagged = withFields({
      a: text({ required: true, exactlyOneOf: 't' }),
      b: text({ required: true, exactlyOneOf: 't' }),
    });
    expect(tagged.says('')).toBe("error: exactly one of '--a' or '--b' is required");
  });

  test('a conflict is reported beside a tag that both are in, and each pair apart', () => {
    const app = withFields({
      a: flag({ conflictsWith: ['b', 'c'], atLeastOneOf: 't' }),
      b: flag({ atLeastOneOf: 't' }),
      c: flag({ conflictsWith: ['b'] }),
    });
    expect(app.errors('--a --b --c')).toEqual(['conflict', 'conflict', 'conflict']);
    expect(app.says('')).toBe("error: at least one of '--a' or '--b' is required");
  });

  test("a plain dependency beside a 'parse' one may come later", () => {
    const app = withFields({
      a: flag({ dependsOn: ['b', { arg: 'c', when: 'parse' }], conflictsWith: ['d'] }),
      b: flag(),
      c: flag(),
      d: flag(),
    });
    expect([app.errors('--c --a --b'), app.parse(['--c', '--a', '--d'])]).toEqual([[], true]);
  });

  test("neither a cancelled word nor a subset that turns it off puts a 'parse' dependency early", () => {
    const app = withFields({
      a: flag({ dependsOn: [{ arg: 'b', when: 'parse' }] }),
      b: flag({ negatable: true }),
      off: flag({ subsets: [{ arg: 'b', value: '0' }] }),
    });
    expect([app.errors('--b --no-b --a --b'), app.errors('--off --a --b')]).toEqual([
      ['missing-dependency'],
      ['missing-dependency'],
    ]);
  });

  test('a parent that does not collect passes on only its last value', () => {
    const app = withFields({ a: text({ lastWins: true, subsets: ['all'] }), all: text({ multiple: true }) });
    expect(app.read('--a 1 --a 2').all).toEqual(['2']);
  });

  test("an option is set by any text, and a flag's subset gets its implicit value", () => {
    const app = withFields({
      a: flag({ subsets: [{ arg: 'b', value: 'false' }, 'c'] }),
      b: text(),
      c: text({ implicitValue: 'implied' }),
    });
    expect([app.read('--a'), app.isSet('b')]).toEqual([{ a: true, b: 'false', c: 'implied' }, true]);
  });
});
