import { integer, json, list, option, pairs } from 'argloom';
import { text, withFields } from './harness';

const given = (spec, V) => withFields({ v: option({ ...spec, env: 'V' }) }, { host: { env: { V } } });
const many = (type) => ({ type, multiple: true });
const map = (object) => new Map(Object.entries(object));

test.each([
  [{ type: list() }, '["a,b", "c\\"]"]', ['a,b', 'c"]']],
  [{ type: list() }, ' [1.10, 9007199254740993] ', ['1.10', '9007199254740993']],
  [{ type: list(), default: ['x'] }, '[]', []],
  [{ type: list(integer()) }, '[1, "2"]', [1, 2]],
  [{ type: list(Boolean) }, '[true, false]', [true, false]],
  [{ type: list(json()) }, '[{"a": [1, 2]}, null]', [{ a: [1, 2] }, null]],
  [{ type: list() }, '[::1]:80,[::2]:80', ['[::1]:80', '[::2]:80']],
  [{ type: list() }, 'a,b', ['a', 'b']],
  [many(String), '["a", "b"]', ['a', 'b']],
  [{ ...many(String), negatable: true }, '["false"]', ['false']],
  [many(String), '{a,b}.txt', ['{a,b}.txt']],
  [many(json()), '{"a": 1}', [{ a: 1 }]],
  [
    many(list()),
    '[["a", "b"], "c,d"]',
    [
      ['a', 'b'],
      ['c', 'd'],
    ],
  ],
  [{ type: pairs() }, '{"a": "1,b=2", "c=": 3}', map({ a: '1,b=2', 'c=': '3' })],
  [{ type: pairs() }, '["a=1", "b=2"]', map({ a: '1', b: '2' })],
  [{ type: pairs() }, 'a=1,2', map({ a: '1,2' })],
  [{ type: String }, '["a"]', '["a"]'],
])('%#: a variable gives %s', (spec, variable, value) => {
  expect(given(spec, variable).read('').v).toEqual(value);
});

test.each([
  [{ type: list() }, '["a", "b"', 'expected JSON'],
  [{ type: list() }, "['a', 'b']", 'double quotes'],
  [{ type: list() }, '["a", false]', 'neither a text'],
  [{ type: list() }, '[["a"]]', 'neither a text'],
  [{ type: list() }, '{"a": 1, "b": 2}', 'neither a text'],
  [{ type: pairs() }, '{"a": 1, "a": 2}', 'given twice'],
  [{ type: pairs() }, 'a=1,b=2', 'for several, write {"a":"1","b":"2"}, and for one {"a":"1,b=2"}'],
  [{ ...many(String), variadic: { min: 2, max: 2 } }, '["a", "b", "c"]', 'needs 2 values'],
])('%#: a variable is refused, with its name', (spec, variable, why) => {
  const said = given(spec, variable).says('');
  expect(said).toContain('(from V)');
  expect(said).toContain(why);
});

test('an unclear variable is no mistake where the line overrides it', () => {
  expect(given({ type: pairs() }, 'a=1,b=2').read('--v c=3').v).toEqual(map({ c: '3' }));
});

test.each(['a=hunter2,b=2', '{"a": ["hunter2"]}'])('the refusal of the secret %s does not show it', (variable) => {
  expect(given({ type: pairs(), secret: true }, variable).says('')).toMatch(/^error(?!.*hunter2)/s);
});

test("a subset's values have to make up a variadic option's count", () => {
  const at = text({ multiple: true, variadic: { min: 2, max: 2 } });
  const app = withFields({ at, size: text({ subsets: ['at'] }), pair: text({ multiple: true, subsets: ['at'] }) });
  expect(app.says('--size 1')).toMatch("'--at' (set by '--size') needs 2 values at a time, but has 1");
  expect(app.read('--pair 1 --pair 2').at).toEqual(['1', '2']);
});
