// Declarations that must neither vanish nor pass for something else.
import { flag, option, SchemaError } from 'argloom';
import { reportable } from 'argloom/report';
import { Schema } from 'effect';
import * as v from 'valibot';
import { z } from 'zod';
import { problemsOf, text, withFields } from './harness';

test.each([z.string, z.coerce.number, z.email, z.enum, z.object, z.array, z.literal, v.string])(
  'a schema maker that is not called is refused: %#',
  (type) => {
    const read = () => withFields({ a: option({ type }) }).check('--a 1');
    expect(read).toThrow(SchemaError);
    expect(read).toThrow(/must be called/);
  },
);

test('a parser may return a schema', () => {
  const schemas = { name: z.string() };
  expect(withFields({ a: option({ type: (word) => schemas[word] }) }).read('--a name').a).toBe(schemas.name);
  const oneOf = (word) => z.enum(word.split(','));
  expect(withFields({ a: option({ type: oneOf }) }).read('--a x,y').a.options).toEqual(['x', 'y']);
});

test.each([Schema.String, Schema.NumberFromString, Schema.Literal('a')])(
  'an Effect schema has to be converted',
  (type) =>
    expect(problemsOf(withFields({ a: option({ type }) }))).toEqual([expect.stringContaining('standardSchemaV1')]),
);

test('a converted Effect schema is a type, and a class is not', () => {
  const type = Schema.standardSchemaV1(Schema.Literal('a', 'b'));
  expect(withFields({ a: option({ type }) }).read('--a b')).toEqual({ a: 'b' });
  expect(problemsOf(withFields({ a: option({ type: class {} }) }))).toEqual([expect.stringContaining('is not a type')]);
});

test.each([
  z
    .string()
    .transform((json) => JSON.parse(json))
    .pipe(z.object({ db: z.object({ ports: z.array(z.number()) }) })),
  v.pipe(v.string(), v.parseJson(), v.object({ db: v.object({ ports: v.array(v.number()) }) })),
])("an issue's path is in the message: %#", (type) =>
  expect(withFields({ a: option({ type }) }).says(['--a', '{"db":{"ports":[1,"x"]}}'])).toContain(
    "'--a': db.ports.1: ",
  ),
);

test.each([
  ['its own onParse', { a: text({ required: 'sometimes', onParse() {} }) }],
  ["another argument's validator", { a: text({ required: 'sometimes' }), b: flag({ validate() {} }) }],
])("'sometimes' may be enforced by %s", (_, fields) => expect(problemsOf(withFields(fields))).toEqual([]));

test('reportable returns its value', () => {
  const counts = { lines: 0 };
  expect(reportable('counts', counts)).toBe(counts);
});

test.each([
  [(_, frames) => frames, /declaration-pitfalls|harness/],
  [() => undefined, /an unknown file/],
  [() => ({}), /an unknown file/],
])('a replaced Error.prepareStackTrace still gives the SchemaError: %#', (prepare, place) => {
  const original = Error.prepareStackTrace;
  Error.prepareStackTrace = prepare;
  let problems = [];
  try {
    problems = problemsOf(withFields({ a: flag({ dependsOn: ['b'] }) }));
  } finally {
    Error.prepareStackTrace = original;
  }
  expect(problems).toEqual([expect.stringMatching(place)]);
});
