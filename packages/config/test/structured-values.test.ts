import { resolve } from 'node:path';
import { integer, json, list, option, pairs, path } from 'argloom';
import { parse } from 'yaml';
import { text } from '../../core/test/harness';
import { treeOfValue } from '../src/formats/js-values';
import { supply } from '../src/keys/supply';
import { withFile } from './keyed';

/** The value of the option `rules`, or the message that refuses it. */
function read(content, spec = {}, settings = {}) {
  const app = withFile(content, settings);
  const values = app.define({ rules: option({ type: json(), ...spec }), rulesMax: text() });
  return app.check('').ok ? values.rules : app.io.stderr;
}

const YAML = { file: 'app.yaml' };

describe('json()', () => {
  test.each([
    [{ max: 1, a: [true, null, 'x', -1.5e-7, {}] }],
    [[[], 'true']],
    ['{"a": 1}'],
    [''],
    [0],
    [false],
    [{}],
    [[]],
  ])('takes %j whole', (rules) => expect(read({ rules })).toEqual(rules));

  test('a number that may be a text without its quotes is refused', () => {
    const errors = ['rules: {fee: 0xdEaD}', 'rules: [007]', 'rules: [0, 0.5, "0xdEaD"]'].map((content) => {
      const app = withFile(content, YAML);
      app.define({ rules: option({ type: json() }) });
      return app.check('').errors;
    });
    expect(errors).toEqual([['bad-value'], ['bad-value'], []]);
  });

  test('null is not given', () => expect(read({ rules: null }, { default: 1 })).toBe(1));

  test('only a boolean stands for the name alone', () => {
    const spec = { negatable: true, implicitValue: true };
    expect(['false', 'true', false, true].map((rules) => read({ rules }, spec))).toEqual([
      'false',
      'true',
      false,
      true,
    ]);
    const app = withFile({ rules: false });
    app.define({ rules: option({ type: json(), negatable: true }) });
    expect([app.check('').ok, app.isSet('rules')]).toEqual([true, false]);
  });

  test('with multiple, each item of an array is one value', () => {
    const rules = [{ a: 1 }, false, [1, 2], null, 'false'];
    expect(read({ rules }, { multiple: true, negatable: true })).toEqual(rules);
    expect(read({ rules: { a: 1 } }, { multiple: true })).toEqual([{ a: 1 }]);
  });

  test('in a list or in pairs, each item stays whole', () => {
    const items = [{ a: 1, b: 2 }, 'x,y', [1, 2]];
    for (const variadic of [false, true])
      expect(read({ rules: items }, { type: list(json()), variadic })).toEqual(items);
    for (const rules of items.slice(0, 2)) expect(read({ rules }, { type: list(json()) })).toEqual([rules]);
    const entries = (rules) => [...read({ rules }, { type: pairs(json()) })];
    expect(entries({ a: { b: 1 }, c: '1' })).toEqual(Object.entries({ a: { b: 1 }, c: '1' }));
    for (const rules of ['a=[1]', ['a=[1]']]) expect(entries(rules)).toEqual([['a', [1]]]);
  });

  test("YAML's numbers keep their value, and its dates and keys their spelling", () => {
    expect(read('rules: {1.10: 0o37, true: +.5, ~: 2024-01-02 03:04:05, no: True, e: +1.e30}', {}, YAML)).toEqual({
      ...{ '1.10': 31, true: 0.5, '~': '2024-01-02 03:04:05', no: true, e: 1e30 },
    });
  });

  test.each([
    ['{"rules": [9007199254740993]}', {}, 'would be rounded'],
    ['rules: [0o400000000000000001]', YAML, 'would be rounded'],
    ['rules: [9007199254740993]', { ...YAML, parsers: { yaml: parse } }, 'would be rounded'],
    ['rules: [9007199254740993, 9007199254740992]', { ...YAML, parsers: { yaml: parse } }, 'may have been rounded'],
    ['rules: {a: .inf}', YAML, 'JSON has no number for Infinity'],
    ['rules: {[a]: 1}', YAML, 'a key must be a single value'],
  ])('%s is refused', (content, settings, cause) => expect(read(content, {}, settings)).toContain(cause));

  test('comments and last commas are dropped, and what only looks like them is kept', () => {
    const content = '{"rules": { // a, "b\n"url": "http://a/*b*/ ,]", /* ] */ "n": [1, /**/ ], "q": "\\" ,}", // }\n}}';
    expect(read(content)).toEqual({ url: 'http://a/*b*/ ,]', n: [1], q: '" ,}' });
  });

  test.each([
    [
      '{"rules": [{"a": 1},\n{"b": {"a": 1,\n"\\u0061": 2}}]}',
      "app.json:3: the key 'a' is given twice, first on line 2",
    ],
    ['{"rules": [[{\n"a" 1}]]}', "app.json:2: not valid JSON: expected ':'"],
    ['{"rules": [{\n"a": "C:\\temp"}]}', 'app.json:2: a Windows path'],
    ['{\n"rules": [{"a": 1e999}]}', 'in app.json:2): the number 1e999 would be rounded'],
  ])('a mistake deep inside %j has its line', (content, message) => expect(read(content)).toContain(message));

  test('__proto__ is an ordinary key', () => {
    const rules = read('{"rules": {"__proto__": {"polluted": 1}}}');
    expect([Object.keys(rules), rules.polluted]).toEqual([['__proto__'], undefined]);
  });
});

describe('from a JavaScript config', () => {
  const given = (value, spec) => {
    const app = withFile({});
    app.define({ rules: option(spec) });
    return supply(
      treeOfValue(value),
      app.schema().arguments.find(({ id }) => id === 'rules'),
    );
  };

  test('json() gets the original only where that holds more than data', () => {
    expect(given({ a: [1] }, { type: json() })).toEqual([{ text: '{"a":[1]}' }]);
    for (const value of [{ a: [/x/] }, () => {}, new Date(0), { a: 1n }, { a: Number.NaN }])
      expect(given(value, { type: json() })[0].data).toStrictEqual(value);
    expect(given([1, /x/], { type: json(), multiple: true })).toEqual([{ text: '1' }, { text: '{...}', data: /x/ }]);
  });

  test.each([[String], [list()], [list(json())]])('any other type says what is not data', (type) =>
    expect(() => given([() => {}], { type, multiple: true })).toThrow('expected data, not a function'),
  );
});

describe('a variadic list', () => {
  const words = (type, spec) => ({ type: list(type), variadic: true, ...spec });

  test("splits each of an array's items as a word", () => {
    expect(read({ rules: ['a,b', 'c', 'false'] }, words(String, { negatable: true }))).toEqual([
      'a',
      'b',
      'c',
      'false',
    ]);
    expect(read({ rules: ['1,2', 3] }, words(integer()))).toEqual([1, 2, 3]);
    expect(read({ rules: 'a,b' }, words(String))).toEqual(['a', 'b']);
  });

  test('is emptied by an empty array, and takes no array inside one', () => {
    expect(read({ rules: [] }, words(String, { default: ['x'] }))).toEqual([]);
    expect(read({ rules: [['a']] }, words(String))).toContain('expected a single value, not an array');
  });

  test("starts each path from the file's folder, even if that holds the separator", () => {
    const rules = read({ rules: ['a,b', 'c'] }, words(path()), { file: 'x,y/app.json', relativePaths: 'file' });
    expect(rules).toEqual(['a', 'b', 'c'].map((name) => resolve('x,y', name)));
  });
});
