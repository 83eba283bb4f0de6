import { choice, duration, flag, integer, list, option } from 'argloom';
import { problemsOf, program, text } from './harness';

function withCopies(...fields) {
  const app = program();
  return { app, copies: fields.map((ttl) => app.define({ ttl }, { key: 'acme' })) };
}

test.each([
  ['types', option({ type: integer() }), option({ type: duration() })],
  ['types', option({ type: integer({ max: 9 }) }), option({ type: integer() })],
  ['types', option({ type: choice(['a']) }), option({ type: choice(['a', 'b']) })],
  ['types', option({ type: list() }), option({ type: list(Number) })],
  ['types', option({ default: 1 }), option({ default: '1' })],
  ['types', text(), text({ multiple: true })],
  ['types', text(), text({ negatable: true })],
  ['types', text(), option({ type: (word) => word })],
  ['types', flag(), flag({ count: true })],
  ['types', flag(), option({ default: false })],
  ['defaults', option({ default: 60 }), option({ default: 60_000 })],
  ['defaults', text(), text({ default: '' })],
  ['defaults', option({ type: RegExp, default: /a/ }), option({ type: RegExp, default: /b/ })],
  ['defaults', text({ multiple: true, default: ['a'] }), text({ multiple: true, default: ['b'] })],
  ['defaults', text({ implicitValue: 'a' }), text({ implicitValue: 'b' })],
  ['defaults', text(), text({ defaultFrom: () => 'a' })],
])('copies under one key with different %s are refused in either order (%#)', (what, a, b) => {
  for (const { app } of [withCopies(a, b), withCopies(b, a)]) {
    const problem = `the copies of '--ttl' under the key 'acme' have different ${what}`;
    expect(problemsOf(app)).toEqual([expect.stringContaining(problem)]);
  }
});

class Clock {}

test.each([
  ['a type that one only implies', () => [option({ default: 1 }), option({ type: Number, default: 1 })], 5],
  ['other help', () => [text({ help: 'Old' }), text({ help: 'New' })], '5'],
  [
    'an empty default that one spells out',
    () => [text({ multiple: true }), text({ multiple: true, default: [] })],
    ['5'],
  ],
  [
    'functions and instances of their own',
    () => [0, 1].map(() => option({ type: (word) => +word, default: new Clock() })),
    5,
  ],
])('copies under one key may have %s', (_, fields, value) => {
  const { app, copies } = withCopies(...fields());
  expect(app.check('--ttl 5').ok).toBe(true);
  expect(copies).toEqual([{ ttl: value }, { ttl: value }]);
});
