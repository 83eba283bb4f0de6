// Files as other tools ship them, and as editors damage them.
import { bigInteger, bytes, choice, date, duration, flag, json, list, option, path, url } from 'argloom';
import fc from 'fast-check';
import { text } from '../../core/test/harness';
import { configured } from './configured';

const reading = (content, fields = {}, file = 'app.yaml') =>
  configured({ [file]: content }, { paths: [file] }, { fields });

describe('an empty text', () => {
  test.each([
    ['a path', option({ type: path(), default: 'own' }), 'own'],
    ['several paths', option({ type: path(), multiple: true, default: ['own'] }), ['own']],
    ['a URL', option({ type: url() }), undefined],
    ['a number', option({ type: Number, default: 8 }), 8],
    ['a big integer', option({ type: bigInteger() }), undefined],
    ['a duration', option({ type: duration() }), undefined],
    ['a size', option({ type: bytes() }), undefined],
    ['a date', option({ type: date() }), undefined],
    ['a choice', option({ type: choice(['a', 'b']), default: 'b' }), 'b'],
    ['a flag', flag({ default: true }), true],
  ])('leaves %s at its default', (_, value, expected) => {
    expect(reading('value: ""', { value }).read('').value).toEqual(expected);
    expect(reading('{ "value": "" }', { value }, 'app.json').read('').value).toEqual(expected);
  });

  test.each([
    ['a text', text({ default: 'own' }), ''],
    ['a choice that lists it', option({ type: choice(['a', '']), default: 'a' }), ''],
    ['a list', option({ type: list(path()), default: ['own'] }), []],
    ['JSON', option({ type: json() }), ''],
    ["a type of the program's", option({ type: (word) => `<${word}>` }), '<>'],
  ])('is a value for %s', (_, value, expected) =>
    expect(reading('value: ""', { value }).read('').value).toEqual(expected),
  );

  test('neither gives a required argument nor conflicts with another', () => {
    expect(reading('cert: ""', { cert: option({ type: path(), required: true }) }).errors('')).toHaveLength(1);
    expect(reading('port: ""\nsocket: s').read('')).toMatchObject({ port: undefined, socket: 's' });
  });

  test('is still no path among the items of an array', () =>
    expect(reading('dirs: [a, ""]', { dirs: option({ type: list(path()) }) }).errors('')).toEqual(['bad-value']));
});

describe("a key that starts with 'x-'", () => {
  const fields = { databaseHost: text(), xAxis: text() };

  test.each([
    'x-shared:\n  - &base\n    host: a',
    'x-shared:\n  deep:\n    er: &base {host: a}',
    'x-database: &base\n  host: a',
    'x-spare: &spare {host: b}\nx-used: &base {host: a}',
    'x-first: [&base {host: b}]\nx-second: [&base {host: a}]',
  ])('may hold the anchors in %j', (head) =>
    expect(reading(`${head}\ndatabase:\n  <<: *base`, fields).read('').databaseHost).toBe('a'),
  );

  test("gives the program's own argument of that name", () =>
    expect(reading('x-axis: &v time\na: *v', fields).read('')).toMatchObject({ xAxis: 'time', a: 'time' }));

  test.each(['x-shared: 1', 'x-axsi: &v time\na: *v', 'db:\n  host: &v a\na: *v'])(
    'leaves %j an unknown key',
    (content) => expect(reading(content, fields).errors('')).toEqual(['unknown-key']),
  );
});

describe('U+FFFD', () => {
  const ENCODINGS = [
    (whole) => Buffer.from(whole),
    (whole) => Buffer.from(`\ufeff${whole}`, 'utf16le'),
    (whole) => Buffer.from(`\ufeff${whole}`, 'utf16le').swap16(),
  ];

  test('is kept where a sound file spells it', () => {
    const letters = fc.string({ unit: fc.constantFrom('\ufffd', '\ufffc', '½', 'ý', '\ufdfd', '\u{1f7ff}', 'a') });
    fc.assert(
      fc.property(letters, fc.constantFrom(...ENCODINGS), (a, encode) => {
        expect(reading(encode(JSON.stringify({ a })), {}, 'app.json').read('').a).toBe(a);
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test('does not hide a bad byte in the same file', () => {
    const content = Buffer.concat([Buffer.from('a: \ufffd\n'), Buffer.from('b: \xbd', 'latin1')]);
    expect(reading(content).says('')).toContain('app.yaml:2: not valid UTF-8');
  });
});
