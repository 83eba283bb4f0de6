import { flag } from 'argloom';
import { text, withFields } from './harness';

function ask(fields, line) {
  const missing = jest.fn(() => ({ text: 'x', file: 'prompt' }));
  const app = withFields({ password: text({ required: true }), b: flag(), ...fields }, { plugins: [{ missing }] });
  return { errors: app.errors(line), isAsked: missing.mock.calls.length > 0 };
}

test.each([
  ['a conflict', { a: flag({ conflictsWith: ['b'] }) }, '--a --b', 'conflict'],
  ['a tagged set', { a: flag({ atMostOneOf: 't' }), c: flag({ atMostOneOf: 't' }) }, '--a --c', 'conflict'],
  ['a set with none given', { a: flag({ atLeastOneOf: 't' }) }, '', 'missing-required'],
  ['a dependency', { a: flag({ dependsOn: ['b'] }) }, '--a', 'missing-dependency'],
  ['a value', { a: text({ conflictsWith: [{ arg: 'b', ifValue: '1' }] }) }, '--a 1 --b', 'conflict'],
  ['an order', { a: flag({ dependsOn: [{ arg: 'b', when: 'parse' }] }) }, '--a --b', 'missing-dependency'],
])('nothing is asked for on a line that %s refuses anyway', (_, fields, line, code) => {
  expect(ask(fields, line)).toEqual({ errors: expect.arrayContaining([code]), isAsked: false });
});

test.each([
  ['the answer itself', { a: flag({ dependsOn: ['password'] }) }],
  ['its value', { a: flag({ dependsOn: [{ arg: 'password', hasValue: 'x' }] }) }],
  ['its subset', { a: flag({ dependsOn: ['b'] }), password: text({ required: true, subsets: ['b'] }) }],
  ['its tag', { a: flag({ allOrNoneOf: 't' }), password: text({ required: true, allOrNoneOf: 't' }) }],
  [
    'a computed default',
    { a: flag({ dependsOn: [{ arg: 'c', hasValue: '1' }] }), c: text({ defaultFrom: () => '1' }) },
  ],
])('a required argument is asked for where %s may mend the line', (_, fields) => {
  expect(ask(fields, '--a')).toEqual({ errors: [], isAsked: true });
});
